//! Polynomials in one unknown: arithmetic, factoring and certified roots.

mod dense;
mod euclid;
mod integral;

pub(crate) use dense::Poly;
pub(crate) use euclid::Power;
pub(crate) use integral::IntPoly;
