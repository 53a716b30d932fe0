//! The public face: text in, answers out.

mod approximate;
mod by_method;
mod constant;
mod factor;
mod inspect;
mod minimal_polynomial;
mod number;
mod plot;
mod reading;
mod root;
mod simplify;
mod solve;
mod solver;

pub use number::Number;
pub use solve::solve;
pub use solver::Solver;
