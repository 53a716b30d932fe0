//! What the sizes of the coefficients say about those of the roots and the factors.

use super::IntPoly;
use crate::arith::Int;

/// A pass over this many bits of coefficients takes less time than reading the clock is worth.
pub(super) const UNPOLLED_BITS: u64 = 1 << 11;

impl IntPoly {
    /// The length in bits of the longest coefficient.
    pub(crate) fn height_bits(&self) -> u64 {
        self.coefficients().iter().map(Int::bits).max().unwrap_or(0)
    }

    /// No coefficient of a divisor of degree `degree`, even when it is scaled to this leading
    /// coefficient, is longer: it is at most 2^degree times the Euclidean norm (Mignotte).
    pub(crate) fn divisor_bits(&self, degree: usize) -> u64 {
        self.height_bits() + degree as u64 + u64::from((self.degree() + 1).ilog2() / 2 + 1)
    }

    /// Every root is at most 2·max |aₙ₋ₖ/aₙ|^(1/k) in modulus (Fujiwara), and so below 2 to this
    /// power.
    pub(crate) fn root_bound_bits(&self) -> u64 {
        let leading = self.leading().bits();
        let lower = self.coefficients().iter().rev().skip(1).zip(1..);
        let bits = lower.map(|(c, k)| (c.bits() + 1).saturating_sub(leading).div_ceil(k));
        bits.max().unwrap_or(0) + 1
    }
}

/// The corners of the upper convex hull of the points (power, height), where a height is the binary
/// logarithm of a coefficient, and −∞ for a zero. An edge of width k and slope −s stands for k
/// roots of modulus about 2ˢ (Bini 1996). This only guesses.
pub(crate) fn newton_polygon(heights: &[f64]) -> Vec<usize> {
    let slope = |from: usize, to: usize| (heights[to] - heights[from]) / (to - from) as f64;
    let mut hull: Vec<usize> = Vec::with_capacity(heights.len());
    for power in (0..heights.len()).filter(|&power| heights[power] != f64::NEG_INFINITY) {
        while matches!(hull[..], [.., a, b] if slope(a, b) <= slope(b, power)) {
            hull.pop();
        }
        hull.push(power);
    }
    hull
}
