//! Equations whose roots must meet conditions: the unknown stands in a denominator, under a radical
//! or between bars, or the coefficients are letters.

mod crossing;
mod fractions;
mod point;
mod radicals;

use super::{Context, literal};
use crate::equation::Conditional;
use crate::error::Result;
use crate::solution::SolutionSet;

pub(crate) fn solve_conditional(
    equation: &Conditional,
    context: &mut Context,
) -> Result<SolutionSet> {
    if equation.has_literal_coefficients() {
        literal::solve(equation, context)
    } else if equation.radicals.is_empty() {
        fractions::solve(equation, context)
    } else {
        radicals::solve(equation, context)
    }
}
