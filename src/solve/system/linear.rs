//! Linear systems, by fraction-free elimination (Bareiss 1968).
//!
//! Each step multiplies the other rows by the pivot, takes a multiple of the pivot's row away, and
//! divides by the pivot before. That division is exact, since every entry is a minor of the system.
//! In the end each pivot is the determinant, and the solution is Cramer's.

use super::super::literal::{Provisos, roots_in_letters};
use super::polynomials::{Polynomial, Polynomials};
use crate::arith::Ring;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::poly::Variable;
use crate::solution::{Root, Tuple};
use crate::sorting::Arrange;

/// `None` if the equations contradict each other. The last unknowns are those left free.
pub(super) fn solve(
    system: &Polynomials,
    provisos: &mut Provisos,
    budget: &Budget,
) -> Result<Option<Tuple>> {
    let coefficient = |row: &Polynomial, v: Variable| row.in_powers_of(v).coefficient(1);
    let (mut rest, mut solved) = (
        system.equations.clone(),
        Vec::<(Variable, Polynomial)>::new(),
    );
    let mut determinant = Polynomial::one();
    for v in system.unknowns.clone() {
        let mut candidates = Vec::new();
        for (place, row) in rest.iter().enumerate() {
            let pivot = coefficient(row, v);
            if !system.vanishes(&pivot, budget)? {
                let size = (pivot.total_degree(), pivot.terms().len());
                candidates.push((size, place, pivot));
            }
        }
        let Some((_, place, pivot)) = candidates.into_iter().min() else {
            continue;
        };
        let pivot_row = rest.remove(place);
        for row in rest.iter_mut().chain(solved.iter_mut().map(|(_, row)| row)) {
            let multiplier = coefficient(row, v).negated();
            let combined =
                pivot
                    .checked_times(row, budget)?
                    .plus_product(&multiplier, &pivot_row, budget)?;
            *row = combined.cofactor(&determinant, budget)?;
        }
        solved.push((v, pivot_row));
        determinant = pivot;
    }
    rest.arrange_by_key(|row| (row.total_degree(), row.terms().len()));
    for row in &rest {
        if !system.vanishes(row, budget)? {
            provisos.require(&system.value(row), budget)?;
            return Ok(None);
        }
    }
    provisos.require(&system.value(&determinant), budget)?;

    // The determinant times an equation must be its own combination of the solved rows.
    for equation in &system.equations {
        let mut residue = determinant.negated().checked_times(equation, budget)?;
        for (v, row) in &solved {
            residue = residue.plus_product(&coefficient(equation, *v), row, budget)?;
        }
        if !system.vanishes(&residue, budget)? {
            return Err(Error::internal("a tuple does not satisfy its system"));
        }
    }
    let mut tuple = Tuple::new(Vec::new());
    for v in system.unknowns.clone() {
        let letter = system.letters[v];
        if let Some((_, row)) = solved.iter().find(|(own, _)| *own == v) {
            let roots = roots_in_letters(&system.value(row), letter, budget)?;
            tuple
                .values
                .extend(roots.into_iter().flat_map(|found| found.roots));
        } else {
            tuple.free.push(letter);
            tuple.values.push(Root::free(letter));
        }
    }
    Ok(Some(tuple))
}
