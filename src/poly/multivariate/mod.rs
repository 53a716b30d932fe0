//! Polynomials in several variables: arithmetic, gcds, factoring, ideals and their zeros, over any field.

mod factor;
mod gcd;
mod groebner;
mod hensel;
mod monomial;
mod sparse;
#[cfg(test)]
mod tests;
mod zeros;

pub(crate) use groebner::{Ideal, MonomialOrder};
pub(crate) use monomial::{Monomial, Variable};
pub(crate) use sparse::MultiPoly;
pub(crate) use zeros::{MAX_ZEROS, Zeros};
