//! Roots to any number of proved digits, and the classical ways of reaching them.
//!
//! The roots are always located first, with proof: those of a polynomial by [`crate::poly`], and
//! those of any other curve by [`crate::search`]. A method then does its own work, and a root
//! counts as reached only if the method's result agrees with it to every digit that is printed.

mod polynomial;
mod transcendental;

pub(crate) use polynomial::solve_polynomial;
pub(crate) use transcendental::solve_curve;
