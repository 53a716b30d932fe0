//! Certified roots of integer polynomials.
//!
//! Aberth's iteration guesses all the roots: on the polynomial while `f64`s suffice, and on a secular
//! equation for the roots that they leave inaccurate. Disjoint discs then prove the guesses, and
//! Newton's step with a proved error sharpens each root on demand. Whatever a ball cannot settle,
//! such as two equal real parts, is settled in exact arithmetic.

mod algebraic;
mod axis;
mod clusters;
mod digits;
mod estimate;
mod extended;
mod isolate;
mod machine;
mod newton;
mod order;
mod parts;
mod secular;
mod starts;
#[cfg(test)]
mod tests;

pub(crate) use algebraic::AlgebraicRoot;
