//! An integer lattice, reduced by the algorithm of Lenstra, Lenstra and Lovász.
//!
//! The rows are independent vectors of machine words. Floating point chooses the row operations,
//! which are exact and keep the lattice. Whether a row may be dropped is decided in integers.

use super::{Int, RealBall, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};

/// Lovász's condition asks each orthogonal length to be nearly this fraction of the one before.
const LOVASZ: f64 = 0.9;
/// More rounds of size reduction than this on one row mean that `f64` has run out of bits.
const MAX_ROUNDS: usize = 64;

pub(crate) struct Lattice {
    rows: Vec<Vec<i64>>,
}

fn too_hard() -> Error {
    Error::limit("a lattice is too large to reduce")
}

impl Lattice {
    pub(crate) fn scaled_identity(dimension: usize, scale: i64) -> Self {
        let row = |i| (0..dimension).map(|j| scale * i64::from(i == j)).collect();
        Self {
            rows: (0..dimension).map(row).collect(),
        }
    }

    pub(crate) fn rows(&self) -> &[Vec<i64>] {
        &self.rows
    }

    /// Gives each row one more coordinate, which matters only modulo `modulus`.
    pub(crate) fn add_congruence(&mut self, entries: &[i64], modulus: i64) {
        let mut multiple = vec![0; self.rows.first().map_or(0, Vec::len)];
        multiple.push(modulus);
        for (row, &entry) in self.rows.iter_mut().zip(entries) {
            row.push(entry);
        }
        self.rows.insert(0, multiple);
    }

    /// Passes to a sublattice that still holds every vector of squared length at most `bound`.
    /// A vector that involves the last row is at least as long as that row's orthogonal part.
    pub(crate) fn keep_vectors_within(&mut self, bound: i64, budget: &Budget) -> Result<()> {
        if self.reduce(budget)? > bound as f64 {
            let minors = self.gram_minors(budget)?;
            let is_long = |pair: &&[Int]| pair[1] > &pair[0] * bound;
            let dropped = minors.windows(2).rev().take_while(is_long).count();
            self.rows.truncate(self.rows.len() - dropped);
        }
        Ok(())
    }

    /// The leading minors of the Gram matrix, from the empty one on, by Bareiss's elimination.
    /// Their successive ratios are the squared lengths of the orthogonalised rows.
    fn gram_minors(&self, budget: &Budget) -> Result<Vec<Int>> {
        let mut minors = vec![Int::ONE];
        let mut lower: Vec<Vec<Int>> = Vec::new();
        for (i, row) in self.rows.iter().enumerate() {
            budget.spend((i * i) as u64)?;
            let mut entries: Vec<Int> = Vec::with_capacity(i + 1);
            for j in 0..=i {
                let products = row.iter().zip(&self.rows[j]);
                let mut entry = products.fold(Int::ZERO, |sum, (&a, &b)| sum + Int::from(a) * b);
                let other = lower.get(j).unwrap_or(&entries);
                for k in 0..j {
                    entry =
                        (entry * &minors[k + 1] - &entries[k] * &other[k]).div_floor(&minors[k]);
                }
                entries.push(entry);
            }
            minors.push(entries.last().cloned().unwrap_or_else(Int::one));
            lower.push(entries);
        }
        Ok(minors)
    }

    /// Returns an estimate of the squared length of the last orthogonalised row.
    fn reduce(&mut self, budget: &Budget) -> Result<f64> {
        let dimension = self.rows.len();
        let mut mu = vec![vec![0.0; dimension]; dimension];
        let mut lengths = vec![0.0; dimension];
        let mut k = 0;
        while k < dimension {
            budget.spend((k * k / 16) as u64)?;
            let mut remaining = self.size_reduce(k, &mut mu, &lengths)?;
            // The row sinks to the first place at which Lovász's condition holds.
            let mut tails = Vec::with_capacity(k + 1);
            for j in 0..k {
                tails.push(remaining);
                remaining -= mu[k][j] * mu[k][j] * lengths[j];
            }
            tails.push(remaining);
            let mut place = k;
            while place > 0 && tails[place - 1] < LOVASZ * lengths[place - 1] {
                place -= 1;
            }
            self.rows[place..=k].rotate_right(1);
            mu[place..=k].rotate_right(1);
            lengths[place] = tails[place];
            k = place + 1;
        }
        Ok(lengths.last().copied().unwrap_or(0.0))
    }

    /// Makes row k's coefficients along the earlier rows about ½ at most; returns its squared
    /// length.
    fn size_reduce(&mut self, k: usize, mu: &mut [Vec<f64>], lengths: &[f64]) -> Result<f64> {
        let dot = |a: &[i64], b: &[i64]| -> f64 {
            a.iter().zip(b).map(|(&a, &b)| a as f64 * b as f64).sum()
        };
        let (earlier, rest) = self.rows.split_at_mut(k);
        let (known, current) = mu.split_at_mut(k);
        let (row, current) = (&mut rest[0], &mut current[0]);
        let mut projections = vec![0.0; k];
        for _ in 0..MAX_ROUNDS {
            for j in 0..k {
                let shared = known[j].iter().zip(&projections[..j]).map(|(m, r)| m * r);
                projections[j] = dot(row, &earlier[j]) - shared.sum::<f64>();
                current[j] = projections[j] / lengths[j];
            }
            if current[..k].iter().all(|m| m.abs() <= 0.51) {
                return Ok(dot(row, row));
            }
            for j in (0..k).rev() {
                let multiple = current[j].round();
                if multiple == 0.0 {
                    continue;
                }
                for (slot, &entry) in row.iter_mut().zip(&earlier[j]) {
                    let step = entry.checked_mul(multiple as i64);
                    *slot = step
                        .and_then(|step| slot.checked_sub(step))
                        .ok_or_else(too_hard)?;
                }
                for (slot, m) in current[..j].iter_mut().zip(&known[j]) {
                    *slot -= multiple * m;
                }
            }
        }
        Err(too_hard())
    }
}

impl Lattice {
    /// A guess at small integers c, not all zero, with Σ cᵢ·valuesᵢ = 0; the caller proves it.
    /// The values are fed in a few bits at a time, so that the rows stay within machine words.
    pub(crate) fn relation(values: &[RealBall], budget: &Budget) -> Result<Option<Vec<i64>>> {
        const BITS_A_ROUND: i64 = 12;
        let combination = |row: &[i64]| {
            let terms = row.iter().zip(values).map(|(&c, value)| value * c);
            terms.fold(RealBall::zero(), |sum, term| sum + term)
        };
        let mut lattice = Self::scaled_identity(values.len(), 1);
        let mut shift = -values.iter().map(RealBall::log2_upper).fold(0.0, f64::max) as i64;
        loop {
            let sums: Vec<RealBall> = lattice.rows.iter().map(|row| combination(row)).collect();
            if let Some(found) = sums.iter().position(RealBall::contains_zero) {
                return Ok(Some(lattice.rows.swap_remove(found)));
            }
            shift += BITS_A_ROUND;
            for (row, sum) in lattice.rows.iter_mut().zip(sums) {
                match sum
                    .shifted(shift)
                    .nearest_integer()
                    .and_then(|entry| entry.to_i64())
                {
                    Some(entry) => row.push(entry),
                    None => return Ok(None),
                }
            }
            lattice.reduce(budget)?;
            lattice
                .rows
                .iter_mut()
                .for_each(|row| row.truncate(values.len()));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keeps_only_the_planted_relation() {
        let mut lattice = Lattice::scaled_identity(3, 1);
        lattice.add_congruence(&[123_456_789, 271_828_183, -395_284_972], 1 << 30);
        lattice
            .keep_vectors_within(3, &Budget::unlimited())
            .unwrap();
        assert!(lattice.rows() == [[1, 1, 1, 0]] || lattice.rows() == [[-1, -1, -1, 0]]);
    }
}
