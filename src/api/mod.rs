//! The public face: text in, answers out.

mod approximate;
mod by_method;
mod conditional;
mod constant;
mod factor;
mod inspect;
mod number;
mod plot;
mod solve;
mod solver;

pub use number::Number;
pub use solve::solve;
pub use solver::Solver;
