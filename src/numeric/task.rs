//! What one request carries through a numerical method.

use super::curve::Curve;
use super::{Interval, NumericalMethod};
use crate::budget::Budget;
use crate::form::{Sentence, Symbol, Working};

pub(crate) struct Task<'a> {
    pub(crate) budget: &'a Budget,
    pub(crate) unknown: Symbol,
    pub(crate) digits: usize,
    pub(crate) method: Option<NumericalMethod>,
    /// Constants, in the order in which they were given.
    pub(crate) starts: Vec<Curve>,
    /// If there is one, only the real roots in it are wanted.
    pub(crate) interval: Option<Interval>,
    pub(crate) working: Working,
    pub(crate) notes: Vec<Sentence>,
}
