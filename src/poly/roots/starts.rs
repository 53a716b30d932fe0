//! Where the iteration starts, and where it starts afresh inside a cluster. All of it is guessing.

use std::f64::consts::TAU;

use super::aberth::Estimate;
use crate::arith::{ComplexBall, RealBall, Ring, Scaled};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::newton_polygon;

/// Points form a cluster when the rest are 2 to this power times further away.
const CLUSTER_GAP: i64 = 5;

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

/// Aberth's iteration nears a cluster by only a bit or so in each sweep. So each cluster of m
/// blurred points is moved to the circles that suit the polynomial expanded about its centre.
pub(super) fn reopen_clusters(
    coefficients: &[RealBall],
    estimates: &mut [Estimate],
    bits: u32,
    budget: &Budget,
) -> Result<()> {
    let mut is_moved = vec![false; estimates.len()];
    for seed in 0..estimates.len() {
        if is_moved[seed] || estimates[seed].is_settled {
            continue;
        }
        budget.check()?;
        let Some(cluster) = Cluster::around(seed, estimates) else {
            continue;
        };
        if cluster.members.iter().any(|&member| is_moved[member]) {
            continue;
        }
        let Some(points) = cluster.fresh_points(coefficients, estimates, bits, budget)? else {
            continue;
        };
        for (&member, point) in cluster.members.iter().zip(points) {
            estimates[member] = Estimate::new(point);
            is_moved[member] = true;
        }
    }
    Ok(())
}

struct Cluster {
    members: Vec<usize>,
    /// The distance to the nearest other point, or to zero.
    room: Scaled,
}

impl Cluster {
    fn around(seed: usize, estimates: &[Estimate]) -> Option<Self> {
        let point = &estimates[seed].point;
        let distances: Vec<Scaled> = estimates
            .iter()
            .map(|other| (point - &other.point).size())
            .collect();
        let mut members: Vec<usize> = (0..estimates.len()).collect();
        members.sort_by(|&a, &b| distances[a].total_cmp(&distances[b]));
        let room = |count: usize| {
            members
                .get(count)
                .map_or(Scaled::INFINITY, |&next| distances[next])
                .min(point.size())
        };
        let count = (2..=members.len())
            .find(|&count| distances[members[count - 1]].shifted(CLUSTER_GAP) < room(count))?;
        let room = room(count);
        members.truncate(count);
        Some(Self { members, room })
    }

    /// The centre of m close roots is near a simple root of the (m − 1)th derivative.
    fn fresh_points(
        &self,
        coefficients: &[RealBall],
        estimates: &[Estimate],
        bits: u32,
        budget: &Budget,
    ) -> Result<Option<Vec<ComplexBall>>> {
        let count = self.members.len();
        let sum = self
            .members
            .iter()
            .fold(ComplexBall::zero().with_bits(bits), |sum, &member| {
                sum + &estimates[member].point
            });
        let mut centre = (sum / count as i64).midpoint();
        let mut last_step = self.room;
        loop {
            let terms = expansion(coefficients, &centre, count, budget)?;
            let step = &terms[count - 1] / (&terms[count] * count as i64);
            let floor = centre.size().shifted(8 - i64::from(bits));
            if step.is_bounded() && step.size().shifted(1) < last_step && step.size() > floor {
                (centre, last_step) = ((centre - &step).midpoint(), step.size());
                continue;
            }
            let heights: Vec<f64> = terms.iter().map(|term| term.size().log2()).collect();
            let mut starts = on_circles(&heights);
            for (k, start) in starts
                .iter_mut()
                .enumerate()
                .filter(|(_, start)| start.log2_modulus < floor.log2())
            {
                *start = Start {
                    log2_modulus: floor.log2(),
                    angle: 1.0 + k as f64,
                };
            }
            let fits = starts.len() == count
                && starts
                    .iter()
                    .all(|start| start.log2_modulus + 1.0 < self.room.log2());
            return Ok(fits.then(|| {
                starts
                    .iter()
                    .map(|start| (&centre + start.to_ball(bits)).midpoint())
                    .collect()
            }));
        }
    }
}

/// About the coefficients of f(centre + h), up to that of `h^highest`.
fn expansion(
    coefficients: &[RealBall],
    centre: &ComplexBall,
    highest: usize,
    budget: &Budget,
) -> Result<Vec<ComplexBall>> {
    let mut terms = vec![ComplexBall::zero(); highest + 1];
    for coefficient in coefficients.iter().rev() {
        budget.check()?;
        let mut carry = ComplexBall::from(coefficient.clone());
        for term in &mut terms {
            carry = std::mem::replace(term, (&*term * centre + carry).midpoint());
        }
    }
    Ok(terms)
}
