//! A fresh start inside a cluster of roots. All of it is guessing.
//!
//! Aberth's iteration nears a cluster by only a bit or so in each sweep. So each cluster of inaccurate
//! points is moved to the circles that suit the polynomial expanded about its centre.

use super::estimate::{Estimate, leading};
use super::starts::{Start, on_circles};
use crate::arith::{ComplexBall, Int, Ring, Scaled};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::IntPoly;
use crate::sorting::Arrange;

/// Points form a cluster when the rest are 2 to this power times further away.
const CLUSTER_GAP: i64 = 5;
/// Circles overstate the distance of roots fourfold at most, so points move to them only if they
/// are this many bits smaller than the cluster.
const LEAST_GAIN: i64 = 4;
/// The bits that an expansion carries beyond the radius that it aims at.
const GUARD_BITS: i64 = 24;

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
            let is_resolved = estimates[seed].radius.shifted(LEAST_GAIN) < cluster.extent;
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
        members.arrange_by(|&a, &b| distances[a].total_cmp(&distances[b]));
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

    /// The centre of m close roots is near a simple root of the (m − 1)th derivative. The expansion
    /// about it is precise enough to show twice as many bits of the roots as the points now share.
    fn fresh_points(
        &self,
        polynomial: &IntPoly,
        estimates: &[Estimate],
        budget: &Budget,
    ) -> Result<Option<Vec<ComplexBall>>> {
        let count = self.members.len();
        let modulus = estimates[self.members[0]].size();
        let radius = (self.extent * self.extent / modulus).min(self.extent.shifted(-GUARD_BITS));
        let spacing = radius.shifted(-GUARD_BITS);
        let bits = (modulus.exponent() - spacing.exponent()) as u32 + u64::BITS;
        // The coefficient of hᵏ in f(centre + h), to a small part of the top term at that radius.
        let top = (leading(polynomial).size() * self.outside).shifted(-GUARD_BITS);
        let term = |k: usize, derivative: &[Int], centre: &ComplexBall| {
            let error = top.shifted((count - k) as i64 * radius.exponent());
            centre.polynomial_value(derivative, error, budget)
        };
        let [lower, upper] = [count - 1, count].map(|k| divided_derivative(polynomial, k));
        let points = self.members.iter().map(|&member| estimates[member].point());
        let sum = points.fold(ComplexBall::zero().with_bits(bits), |sum, point| {
            sum + point
        });
        let (mut centre, mut last_step) = ((sum / count as i64).on_grid(spacing), self.room);
        loop {
            let (value, slope) = (
                term(count - 1, &lower, &centre)?,
                term(count - 1, &upper, &centre)?,
            );
            let step = value / (slope * count as i64);
            if !step.is_bounded()
                || step.size().shifted(1) >= last_step
                || step.size() <= radius.shifted(-LEAST_GAIN)
            {
                break;
            }
            (centre, last_step) = ((centre - &step).on_grid(spacing), step.size());
        }
        let height = |k| {
            Ok(term(k, &divided_derivative(polynomial, k), &centre)?
                .abs_upper()
                .log2())
        };
        let mut starts = on_circles(&(0..=count).map(height).collect::<Result<Vec<f64>>>()?);
        for (k, start) in starts.iter_mut().enumerate() {
            if start.log2_modulus < spacing.log2() {
                *start = Start {
                    log2_modulus: spacing.log2(),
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

/// The coefficients of the k-th derivative over k!, which are C(k + j, k)·aₖ₊ⱼ.
fn divided_derivative(polynomial: &IntPoly, k: usize) -> Vec<Int> {
    let mut binomial = Int::ONE;
    let term = |(j, coefficient): (usize, &Int)| {
        if j > 0 {
            binomial = (&binomial * (k + j) as i64).div_floor(&j.into());
        }
        coefficient * &binomial
    };
    polynomial.coefficients()[k..]
        .iter()
        .enumerate()
        .map(term)
        .collect()
}
