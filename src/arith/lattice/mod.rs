//! An integer lattice, reduced by the algorithm of Lenstra, Lenstra and Lovász.
//!
//! The rows are independent vectors of machine words. Floating point chooses the row operations,
//! which are exact and keep the lattice. A row is dropped only on a proved bound.

mod orthogonal;
mod reduction;

use super::{RealBall, Ring};
use crate::budget::Budget;
use crate::error::Result;
use reduction::reduce;

pub(crate) struct Lattice {
    rows: Vec<Vec<i64>>,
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
        let orthogonal = reduce(&mut self.rows, budget)?;
        let is_long = |length: f64| length * length > (bound as f64).next_up();
        if orthogonal.lengths().next_back().is_some_and(is_long) {
            let share = orthogonal.proved_share(&self.rows, budget)?;
            let lengths = orthogonal.lengths().rev();
            let dropped = lengths.take_while(|length| is_long(share * length)).count();
            self.rows.truncate(self.rows.len() - dropped);
        }
        Ok(())
    }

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
            reduce(&mut lattice.rows, budget)?;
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
