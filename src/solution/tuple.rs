//! A solution of a system.

use super::root::Root;
use crate::form::{Statement, Symbol};

/// A value for each unknown of a system. With free unknowns it stands for infinitely many solutions.
///
/// ```
/// let solution = surds::solve("x + y + z = 6, x - y = 1")?;
/// let tuple = &solution.tuples()[0];
/// assert_eq!(tuple.values()[0].form().to_string(), "(7 − z)/2");
/// assert_eq!(tuple.free(), ['z'.into()]);
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tuple {
    pub(crate) values: Vec<Root>,
    pub(crate) free: Vec<Symbol>,
    pub(crate) conditions: Vec<Statement>,
}

impl Tuple {
    pub(crate) fn new(values: Vec<Root>) -> Self {
        Self {
            values,
            free: Vec::new(),
            conditions: Vec::new(),
        }
    }

    /// In the order of [`Solution::variables`](crate::Solution::variables). The value of a free
    /// unknown is its own letter.
    pub fn values(&self) -> &[Root] {
        &self.values
    }

    /// The unknowns that may have any value, in terms of which the others are given.
    pub fn free(&self) -> &[Symbol] {
        &self.free
    }

    /// What the free unknowns must satisfy, such as `y ≠ 0`.
    pub fn conditions(&self) -> &[Statement] {
        &self.conditions
    }
}
