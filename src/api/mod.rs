//! The public face: text in, answers out.

mod approximate;
mod by_method;
mod constant;
mod factor;
mod inspect;
mod number;
mod plot;
mod root;
mod solve;
mod solver;

pub use number::Number;
pub use solve::solve;
pub use solver::Solver;
