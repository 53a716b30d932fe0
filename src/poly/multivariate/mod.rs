//! Polynomials in several variables: arithmetic, gcds and factoring over any field.

mod factor;
mod gcd;
mod hensel;
mod monomial;
mod sparse;
#[cfg(test)]
mod tests;

pub(crate) use monomial::Monomial;
pub(crate) use sparse::MultiPoly;
