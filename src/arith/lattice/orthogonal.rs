//! Gram and Schmidt's orthogonalisation in floating point, and a proof of how far it can be trusted.

use crate::budget::Budget;
use crate::error::Result;

/// About the coordinates of each row of a basis, along the orthogonalised rows up to its own. The
/// last one is the length of its orthogonal part.
pub(super) struct Orthogonalization {
    pub(super) coordinates: Vec<Vec<f64>>,
}

/// In four running sums, which a processor keeps side by side.
fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<4>(), b.as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (a, b) in a.iter().zip(b) {
        sums = std::array::from_fn(|lane| sums[lane] + a[lane] * b[lane]);
    }
    let rest = a_rest.iter().zip(b_rest).map(|(a, b)| a * b);
    rest.chain(sums).sum()
}

/// row −= multiple·other, as far as both go.
pub(super) fn subtract(row: &mut [f64], multiple: f64, other: &[f64]) {
    for (slot, entry) in row.iter_mut().zip(other) {
        *slot -= multiple * entry;
    }
}

fn floats(row: &[i64]) -> Vec<f64> {
    row.iter().map(|&entry| entry as f64).collect()
}

/// Scales a vector to length 1, and returns the length that it had.
fn normalize(vector: &mut [f64]) -> f64 {
    let length = dot(vector, vector).sqrt();
    vector.iter_mut().for_each(|entry| *entry /= length);
    length
}

impl Orthogonalization {
    /// Each projection is taken off before the next is measured, which makes the coordinates as
    /// accurate as Householder's reflections would.
    pub(super) fn of(rows: &[Vec<i64>], budget: &Budget) -> Result<Self> {
        let mut directions: Vec<Vec<f64>> = Vec::with_capacity(rows.len());
        let mut coordinates = Vec::with_capacity(rows.len());
        for row in rows {
            budget.spend((directions.len() * row.len() / 16) as u64)?;
            let (mut rest, mut along) = (floats(row), Vec::with_capacity(rows.len()));
            for direction in &directions {
                let coordinate = dot(&rest, direction);
                subtract(&mut rest, coordinate, direction);
                along.push(coordinate);
            }
            along.push(normalize(&mut rest));
            directions.push(rest);
            coordinates.push(along);
        }
        Ok(Self { coordinates })
    }

    /// About the length of each row's orthogonal part.
    pub(super) fn lengths(&self) -> impl DoubleEndedIterator<Item = f64> {
        self.coordinates.iter().map(|along| along[along.len() - 1])
    }

    /// A number σ ≥ 0 such that each true length is at least σ times its estimate.
    ///
    /// Let B be the rows, and X any lower triangular matrix whose diagonal has the reciprocals of
    /// the estimates. The orthogonal parts of the rows of XB are those of B over the estimates, and
    /// none is shorter than the least singular value of XB. With X about the inverse of the
    /// coordinates, the computed product C is nearly orthonormal, and that value is at least
    /// 1 − ‖CCᵀ − I‖ − ‖C − XB‖. A sum of k products errs by under kε times its terms' sizes.
    pub(super) fn proved_share(&self, rows: &[Vec<i64>], budget: &Budget) -> Result<f64> {
        let rows: Vec<Vec<f64>> = rows.iter().map(|row| floats(row)).collect();
        let norms: Vec<f64> = rows.iter().map(|row| dot(row, row).sqrt()).collect();
        let width = rows.first().map_or(0, Vec::len);
        let rounding = (rows.len() + width + 4) as f64 * f64::EPSILON;
        let mut inverse: Vec<Vec<f64>> = Vec::with_capacity(rows.len());
        let mut products: Vec<Vec<f64>> = Vec::with_capacity(rows.len());
        // The squares of the two norms, bounded by Frobenius's.
        let (mut skew, mut drift) = (0.0, 0.0);
        let square = |error: f64| error * error;
        for (i, along) in self.coordinates.iter().enumerate() {
            budget.spend((i * width / 16) as u64)?;
            let mut weights = vec![0.0; i + 1];
            weights[i] = 1.0;
            for (&coordinate, earlier) in along.iter().zip(&inverse) {
                subtract(&mut weights, coordinate, earlier);
            }
            weights.iter_mut().for_each(|weight| *weight /= along[i]);
            let (mut product, mut terms) = (vec![0.0; width], 0.0);
            for ((weight, row), norm) in weights.iter().zip(&rows).zip(&norms) {
                subtract(&mut product, -weight, row);
                terms += weight.abs() * norm;
            }
            drift += square(rounding * terms);
            skew += square((dot(&product, &product) - 1.0).abs() + rounding);
            for earlier in &products {
                skew += 2.0 * square(dot(&product, earlier).abs() + rounding);
            }
            inverse.push(weights);
            products.push(product);
        }
        // Twice the norms covers the rounding of the bound itself, and of its use.
        Ok((1.0 - 2.0 * (f64::sqrt(skew) + f64::sqrt(drift))).max(0.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_proved_share_never_overstates_a_length() {
        let budget = Budget::unlimited();
        // The determinant is 1, so the second row's orthogonal part is the reciprocal of the first.
        for size in (1..62).map(|bits| (1i64 << bits) + 1) {
            let rows = [vec![size, size - 1], vec![size + 1, size]];
            let orthogonal = Orthogonalization::of(&rows, &budget).unwrap();
            let share = orthogonal.proved_share(&rows, &budget).unwrap();
            let lengths: Vec<f64> = orthogonal.lengths().collect();
            assert!(share == 0.0 || share * lengths[0] * lengths[1] <= 1.0);
            assert!(share > 0.99 || size > 1 << 16);
        }
    }
}
