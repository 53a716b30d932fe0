//! Zassenhaus's recombination: try the subsets of the lifted factors, smallest first.

use super::hensel::Lifted;
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::IntPoly;

/// The irreducible factors of `f`. A divisor is irreducible because no smaller subset gave one.
pub(super) fn recombine(mut f: IntPoly, lifted: &Lifted, budget: &Budget) -> Result<Vec<IntPoly>> {
    let count = lifted.factors.len();
    let mut unused: u32 = (1 << count) - 1;
    let mut factors = Vec::new();
    for size in 1..=count as u32 / 2 {
        for subset in (1u32..1 << count).filter(|subset| subset.count_ones() == size) {
            if subset & !unused != 0 || 2 * size > unused.count_ones() {
                continue;
            }
            if size > 1 {
                budget.check()?;
            }
            let chosen = (0..count).filter(|k| subset >> k & 1 == 1);
            if let Some((divisor, cofactor)) = lifted.divide(&f, chosen, budget)? {
                factors.push(divisor);
                f = cofactor;
                unused &= !subset;
            }
        }
    }
    factors.push(f);
    Ok(factors)
}
