//! Polynomials in one variable or several: arithmetic, factoring and certified roots.

mod cyclotomic;
mod dense;
mod euclid;
mod factor;
mod gcd;
mod integral;
mod modular;
mod multivariate;
mod resultant;
mod roots;
mod sizes;
mod sturm;

pub(crate) use cyclotomic::totient;
pub(crate) use dense::Poly;
pub(crate) use euclid::Power;
pub(crate) use integral::IntPoly;
pub(crate) use modular::{DistinctDegrees, ModPoly, Modulo, rising_moduli};
pub(crate) use multivariate::{
    Ideal, MAX_ZEROS, Monomial, MonomialOrder, MultiPoly, Variable, Zeros,
};
pub(crate) use roots::AlgebraicRoot;
pub(crate) use sizes::newton_polygon;
pub(crate) use sturm::{SturmChain, sign_changes};
