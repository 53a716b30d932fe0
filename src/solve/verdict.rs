//! Whether radicals exist, for a caller that will not print them.

use super::{Context, Solvability, tower};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::AlgebraicRoot;

/// `roots` are all the roots of one irreducible polynomial of degree 5 or more.
pub(crate) fn solvability(roots: &[AlgebraicRoot], budget: &Budget) -> Result<Solvability> {
    tower::solve(roots, &mut Context::quiet(budget))
}
