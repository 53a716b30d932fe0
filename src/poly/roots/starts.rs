//! Where the iteration starts. All of it is guessing.

use std::f64::consts::TAU;

use crate::arith::{ComplexBall, RealBall, Scaled};
use crate::poly::newton_polygon;

/// A point in polar form.
pub(super) struct Start {
    pub(super) log2_modulus: f64,
    pub(super) angle: f64,
}

impl Start {
    pub(super) fn to_ball(&self, bits: u32) -> ComplexBall {
        let modulus = RealBall::from_scaled(Scaled::from_log2(self.log2_modulus), bits);
        ComplexBall::direction(self.angle)
            .scaled(&modulus)
            .midpoint()
    }
}

/// One start for each root, from the binary logarithms of the coefficients: a circle for each edge
/// of their Newton polygon.
pub(super) fn on_circles(heights: &[f64]) -> Vec<Start> {
    let slope = |from: usize, to: usize| (heights[to] - heights[from]) / (to - from) as f64;
    let hull = newton_polygon(heights);
    let zero = |_| Start {
        log2_modulus: f64::NEG_INFINITY,
        angle: 0.0,
    };
    let mut starts = Vec::with_capacity(heights.len());
    starts.extend((0..hull.first().copied().unwrap_or(0)).map(zero));
    for edge in hull.windows(2) {
        let (from, width) = (edge[0], edge[1] - edge[0]);
        // The offset keeps the points off every axis of symmetry, which they could never leave.
        starts.extend((0..width).map(|k| Start {
            log2_modulus: -slope(from, from + width),
            angle: (TAU * k as f64 + 0.9) / width as f64 + 2.4 * from as f64,
        }));
    }
    starts
}
