//! A fresh start inside a cluster of roots. All of it is guessing.
//!
//! Aberth's iteration nears a cluster by only a bit or so in each sweep. So each cluster of blurred
//! points is moved to the circles that suit the polynomial expanded about its centre.

use super::estimate::{Estimate, leading};
use super::starts::{Start, on_circles};
use crate::arith::{ComplexBall, RealBall, Ring, Scaled};
use crate::budget::{Budget, MAX_PRECISION};
use crate::error::Result;
use crate::poly::IntPoly;

/// Points form a cluster when the rest are 2 to this power times further away.
const CLUSTER_GAP: i64 = 5;
/// Circles overstate the distance of roots fourfold at most, so points move to them only if they
/// are this many bits smaller than the cluster.
const LEAST_GAIN: i64 = 4;
/// The bits that an expansion carries beyond what its cancellation takes.
const GUARD_BITS: f64 = 64.0;

pub(super) struct Reopening<'a> {
    polynomial: &'a IntPoly,
    /// For each point, the extent of its cluster when that was last tried.
    tried: Vec<Scaled>,
}

impl<'a> Reopening<'a> {
    pub(super) fn new(polynomial: &'a IntPoly) -> Self {
        Self {
            polynomial,
            tried: vec![Scaled::INFINITY; polynomial.degree()],
        }
    }

    /// Tries the cluster of each seed, if it has shrunk since the last time. Returns whether any
    /// point moved.
    pub(super) fn reopen(
        &mut self,
        estimates: &mut [Estimate],
        seeds: impl Iterator<Item = usize>,
        budget: &Budget,
    ) -> Result<bool> {
        let mut has_moved = false;
        for seed in seeds {
            budget.check()?;
            let Some(cluster) = Cluster::around(seed, estimates) else {
                continue;
            };
            let is_resolved = estimates[seed].blur.shifted(LEAST_GAIN) < cluster.extent;
            if is_resolved
                || cluster.extent.is_zero()
                || cluster.extent.shifted(2) >= self.tried[seed]
            {
                continue;
            }
            let points = cluster.fresh_points(self.polynomial, estimates, budget)?;
            for &member in &cluster.members {
                self.tried[member] = cluster.extent;
            }
            for (&member, point) in cluster.members.iter().zip(points.into_iter().flatten()) {
                estimates[member] = Estimate::new(point, Scaled::INFINITY);
                has_moved = true;
            }
        }
        Ok(has_moved)
    }
}

struct Cluster {
    /// The seed comes first.
    members: Vec<usize>,
    /// The distance from the seed to the furthest member.
    extent: Scaled,
    /// The distance to the nearest other point, or to zero.
    room: Scaled,
    /// The product of the distances to the other points.
    outside: Scaled,
}

impl Cluster {
    fn around(seed: usize, estimates: &[Estimate]) -> Option<Self> {
        let own = &estimates[seed];
        let distance = |other: usize| match other == seed {
            true => Scaled::ZERO,
            false => own.minus(&estimates[other]).size(),
        };
        let distances: Vec<Scaled> = (0..estimates.len()).map(distance).collect();
        let is_near =
            |&other: &usize| distances[other].exponent() + CLUSTER_GAP <= own.size().exponent();
        let mut members: Vec<usize> = (0..estimates.len()).filter(is_near).collect();
        let beyond = (0..estimates.len()).filter(|other| !is_near(other));
        let beyond = beyond.fold(own.size(), |least, other| least.min(distances[other]));
        members.sort_by(|&a, &b| distances[a].total_cmp(&distances[b]));
        let room = |count: usize| members.get(count).map_or(beyond, |&next| distances[next]);
        let extent = |count: usize| distances[members[count - 1]];
        let count =
            (2..=members.len()).find(|&count| extent(count).shifted(CLUSTER_GAP) < room(count))?;
        let (room, extent) = (room(count), extent(count));
        members.truncate(count);
        let outside = distances.iter().filter(|&&distance| distance > extent);
        let outside = outside.fold(Scaled::ONE, |product, &distance| product * distance);
        Some(Self {
            members,
            extent,
            room,
            outside,
        })
    }

    /// The precision at which the expansion shows twice as many bits of the roots as they now share.
    fn precision(&self, polynomial: &IntPoly, modulus: Scaled) -> u32 {
        let terms = (0..)
            .zip(polynomial.coefficients())
            .filter(|(_, c)| !c.is_zero());
        let sizes = terms.map(|(power, c)| c.bits() as f64 + f64::from(power) * modulus.log2());
        let radius = self.extent * self.extent / modulus;
        let value = (leading(polynomial).size() * self.outside).log2()
            + self.members.len() as f64 * radius.log2();
        let lost = (sizes.fold(value, f64::max) - value).max((modulus / radius).log2());
        ((lost + GUARD_BITS) as u32).min(2 * MAX_PRECISION)
    }

    /// The centre of m close roots is near a simple root of the (m − 1)th derivative.
    fn fresh_points(
        &self,
        polynomial: &IntPoly,
        estimates: &[Estimate],
        budget: &Budget,
    ) -> Result<Option<Vec<ComplexBall>>> {
        let count = self.members.len();
        let bits = self.precision(polynomial, estimates[self.members[0]].size());
        let coefficients = polynomial.map(|c| RealBall::from_int(c, bits));
        let points = self.members.iter().map(|&member| estimates[member].point());
        let sum = points.fold(ComplexBall::zero().with_bits(bits), |sum, point| {
            sum + point
        });
        let mut centre = (sum / count as i64).midpoint();
        let mut last_step = self.room;
        let floor = centre.size().shifted(8 - i64::from(bits));
        let terms = loop {
            let terms = expansion(coefficients.coefficients(), &centre, count, budget)?;
            let step = &terms[count - 1] / (&terms[count] * count as i64);
            if !step.is_bounded() || step.size().shifted(1) >= last_step || step.size() <= floor {
                break terms;
            }
            (centre, last_step) = ((centre - &step).midpoint(), step.size());
        };
        let heights: Vec<f64> = terms.iter().map(|term| term.size().log2()).collect();
        let mut starts = on_circles(&heights);
        for (k, start) in starts.iter_mut().enumerate() {
            if start.log2_modulus < floor.log2() {
                *start = Start {
                    log2_modulus: floor.log2(),
                    angle: 1.0 + k as f64,
                };
            }
        }
        let largest = self.extent.shifted(-LEAST_GAIN).log2();
        let fits = starts.len() == count && starts.iter().all(|start| start.log2_modulus < largest);
        let point = |start: &Start| (&centre + start.to_ball(bits)).midpoint();
        Ok(fits.then(|| starts.iter().map(point).collect()))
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
