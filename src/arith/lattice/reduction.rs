//! Reduction with the coordinates updated in place: a swap of two rows is followed by one plane
//! rotation. Rounding errors gather, so the coordinates are computed afresh until no swap is left.

use super::orthogonal::{Orthogonalization, subtract};
use crate::budget::Budget;
use crate::error::{Error, Result};

/// Lovász's condition: a swap must shrink a squared orthogonal length to this fraction.
const LOVASZ: f64 = 0.9;
/// A row is size-reduced when it has at most this multiple of each earlier orthogonal part.
const SIZE_REDUCED: f64 = 0.51;
/// More passes than this mean that `f64` has run out of bits.
const MAX_PASSES: usize = 64;
/// Entries stay below this, which is half the range of an `i64`, so rounding hides no overflow.
const MAX_ENTRY: f64 = (1u64 << 62) as f64;
/// A step takes well under a microsecond.
const STEPS_PER_POLL: usize = 64;

fn too_hard() -> Error {
    Error::limit("a lattice is too large to reduce")
}

/// Reduces independent rows, and returns their orthogonalisation.
pub(super) fn reduce(rows: &mut [Vec<i64>], budget: &Budget) -> Result<Orthogonalization> {
    for _ in 0..MAX_PASSES {
        let mut pass = Pass {
            coordinates: Orthogonalization::of(rows, budget)?.coordinates,
            heights: rows.iter().map(|row| height(row)).collect(),
            rows,
            is_settled: true,
        };
        pass.run(budget)?;
        if pass.is_settled {
            return Ok(Orthogonalization {
                coordinates: pass.coordinates,
            });
        }
    }
    Err(too_hard())
}

fn height(row: &[i64]) -> f64 {
    row.iter()
        .fold(0, |bits, entry| bits | entry.unsigned_abs()) as f64
}

struct Pass<'a> {
    rows: &'a mut [Vec<i64>],
    coordinates: Vec<Vec<f64>>,
    /// A bound on the entries of each row.
    heights: Vec<f64>,
    /// Whether the coordinates have met no swap and no cancellation.
    is_settled: bool,
}

impl Pass<'_> {
    fn run(&mut self, budget: &Budget) -> Result<()> {
        let (mut k, mut steps) = (1, 0);
        while k < self.rows.len() {
            steps = (steps + 1) % STEPS_PER_POLL;
            if steps == 0 {
                budget.spend((STEPS_PER_POLL * k) as u64)?;
            }
            // The test needs one coordinate reduced. The rest wait, unless they have grown much.
            let has_grown = self.size_reduce(k, k - 1)?;
            let (before, own) = (
                self.coordinates[k - 1][k - 1],
                &self.coordinates[k][k - 1..],
            );
            let must_swap = own[0] * own[0] + own[1] * own[1] < LOVASZ * before * before;
            if has_grown || !must_swap {
                for j in (0..k - 1).rev() {
                    self.size_reduce(k, j)?;
                }
            }
            if must_swap {
                self.swap(k);
                k = (k - 1).max(1);
            } else {
                k += 1;
            }
        }
        Ok(())
    }

    /// Takes the nearest multiple of row j from row k. Returns whether it was more than the double.
    #[inline]
    fn size_reduce(&mut self, k: usize, j: usize) -> Result<bool> {
        let (coordinate, length) = (self.coordinates[k][j], self.coordinates[j][j]);
        if coordinate.abs() <= SIZE_REDUCED * length {
            return Ok(false);
        }
        let ratio = coordinate / length;
        let multiple = (ratio + 0.5f64.copysign(ratio)) as i64;
        self.subtract(k, multiple, j)?;
        let is_large = multiple.unsigned_abs() > 2;
        self.is_settled &= !is_large;
        Ok(is_large)
    }

    fn subtract(&mut self, k: usize, multiple: i64, j: usize) -> Result<()> {
        let grown = |heights: &[f64]| heights[k] + (multiple as f64).abs() * heights[j];
        if grown(&self.heights) > MAX_ENTRY {
            (self.heights[k], self.heights[j]) = (height(&self.rows[k]), height(&self.rows[j]));
            if grown(&self.heights) > MAX_ENTRY {
                return Err(too_hard());
            }
        }
        self.heights[k] = grown(&self.heights);
        let (earlier, later) = self.rows.split_at_mut(k);
        let pairs = later[0].iter_mut().zip(&earlier[j]);
        // Nearly every multiple is ±1, and sums of words are vectorised where products are not.
        match multiple {
            1 => pairs.for_each(|(slot, entry)| *slot -= entry),
            -1 => pairs.for_each(|(slot, entry)| *slot += entry),
            _ => pairs.for_each(|(slot, entry)| *slot -= multiple * entry),
        }
        let (earlier, later) = self.coordinates.split_at_mut(k);
        subtract(&mut later[0], multiple as f64, &earlier[j]);
        Ok(())
    }

    /// Exchanges rows k − 1 and k, and turns their plane so that the coordinates stay triangular.
    fn swap(&mut self, k: usize) {
        self.is_settled = false;
        self.rows.swap(k - 1, k);
        self.heights.swap(k - 1, k);
        self.coordinates.swap(k - 1, k);
        self.coordinates[k].push(0.0);
        let (along, across) = (self.coordinates[k - 1][k - 1], self.coordinates[k - 1][k]);
        let length = (along * along + across * across).sqrt();
        let (cos, sin) = (along / length, across / length);
        for row in &mut self.coordinates[k - 1..] {
            let (x, y) = (row[k - 1], row[k]);
            (row[k - 1], row[k]) = (cos * x + sin * y, sin * x - cos * y);
        }
        self.coordinates[k - 1].pop();
    }
}
