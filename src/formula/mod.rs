//! The classical formulas, each written once, for coefficients of every kind: rational, surd,
//! complex or literal. They return every root, as often as it repeats, in no particular order.

mod cosine;
mod elements;
mod periods;
mod polar;
mod quadratic;
mod quartic;
mod reduced;

pub(crate) use cosine::Angle;
pub(crate) use elements::{DeMoivre, Denesting, Elements};
pub(crate) use periods::as_periods;
pub(crate) use polar::polar_roots;
pub(crate) use quadratic::Quadratic;
pub(crate) use quartic::Quartic;
pub(crate) use reduced::Reduced;
