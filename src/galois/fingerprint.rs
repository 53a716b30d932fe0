//! A quick test of whether a sum of algebraic integers can be rational.
//!
//! If the group keeps a set of tuples of roots, any polynomial summed over them is an integer. So
//! each tuple's term is stored modulo 1 in a word, and a search adds words. The test never rejects
//! a true integer, which makes an exhaustive search a proof; it passes a false one about once in
//! 2⁵⁰ times, and what passes is then proved by other means.

use std::num::Wrapping;

use super::Conjugates;
use super::conjugates::{Attempt, values_at};
use crate::arith::{ComplexBall, Int};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::IntPoly;

/// The real part plus the imaginary part, modulo 1, in units of 2⁻⁶⁴ and to within two units.
pub(super) type Fingerprint = Wrapping<u64>;

/// Whether a sum of at most 2¹¹ fingerprints may be that of an integer.
pub(super) fn may_be_integer(sum: Fingerprint) -> bool {
    (sum + Wrapping(1 << 12)).0 <= 1 << 13
}

impl Conjugates {
    /// The fingerprints of `terms`, each a product of `factors` scrambled roots. Scrambling is one
    /// fixed polynomial map; it keeps symmetric roots from giving integer sums by accident.
    pub(super) fn fingerprints(
        &self,
        factors: u32,
        budget: &Budget,
        terms: impl Fn(&[ComplexBall]) -> Result<Vec<ComplexBall>>,
    ) -> Result<Vec<Fingerprint>> {
        let scrambler = IntPoly::from_integers(&[1, 7, -3, 1]);
        let size = f64::from(factors) * (3.0 * self.log2_radius(budget)? + 4.0);
        self.refine((size as u32).saturating_add(80), budget, |roots| {
            let mut fingerprints = Vec::new();
            for term in terms(&values_at(&scrambler, roots))? {
                let units = (term.re + term.im).shifted(64);
                let lack = units.radius().log2();
                let Some(units) = units.nearest_integer().filter(|_| lack < 0.0) else {
                    return Ok(Attempt::Short(lack));
                };
                fingerprints.push(Wrapping(low_word(&units)));
            }
            Ok(Attempt::Done(fingerprints))
        })
    }
}

fn low_word(value: &Int) -> u64 {
    let magnitude = value.to_big().iter_u64_digits().next().unwrap_or(0);
    if value.is_negative() {
        magnitude.wrapping_neg()
    } else {
        magnitude
    }
}

/// Calls `visit` on every order of `items`, by Heap's algorithm, until it returns something.
pub(super) fn find_permutation<T>(
    items: &mut [usize],
    mut visit: impl FnMut(&[usize]) -> Result<Option<T>>,
) -> Result<Option<T>> {
    let mut counters = vec![0; items.len()];
    loop {
        if let Some(found) = visit(items)? {
            return Ok(Some(found));
        }
        let Some(k) = (1..items.len()).find(|&k| counters[k] < k) else {
            return Ok(None);
        };
        items.swap(if k % 2 == 0 { 0 } else { counters[k] }, k);
        counters[k] += 1;
        counters[..k].fill(0);
    }
}
