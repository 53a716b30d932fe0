//! Certified roots of integer polynomials.
//!
//! Aberth's iteration guesses all the roots, in `f64`s while those suffice and at doubling
//! precision for the roots that they leave blurred. Disjoint discs then prove the guesses, and
//! Newton's step with a proved error sharpens each root on demand. Whatever a ball cannot settle,
//! such as two equal real parts, is settled in exact arithmetic.

mod aberth;
mod algebraic;
mod digits;
mod isolate;
mod machine;
mod newton;
mod order;
mod parts;
mod starts;
#[cfg(test)]
mod tests;

pub(crate) use algebraic::AlgebraicRoot;
