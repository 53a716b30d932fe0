//! Aberth's iteration on a secular equation that is regenerated as it converges (Bini and Robol 2014).
//!
//! For any n distinct nodes bⱼ, f(x) = aₙ·Π(x − bⱼ)·(1 + Σ wⱼ/(x − bⱼ)), where the weight wⱼ is
//! f(bⱼ)/(aₙ·Π(bⱼ − bₖ)). The nearer the nodes are to the roots, the better conditioned the last
//! factor is, however ill conditioned the coefficients are. So the iteration runs in `f64`s, its
//! results are the next nodes, and only the f(bⱼ) need long numbers, each as long as it needs itself.
//! A node that has reached its root has the weight 0, and leaves the sum. All of this is guessing.

use super::clusters::Reopening;
use super::estimate::{Estimate, POINTS_PER_POLL, SHARED_BITS, most_sweeps, others, slope_among};
use super::extended::Extended;
use crate::arith::{ComplexBall, Ring, Scaled};
use crate::budget::{Budget, MAX_PRECISION};
use crate::error::{Error, Result};
use crate::poly::IntPoly;

/// A point rests once its radius is this many bits below the distance to its neighbours and to 0.
const RESTING_BITS: i64 = 30;
/// The bits of a node that stands alone, which make it an `f64` and its products short.
const NODE_BITS: i64 = 51;
/// Rounding errors hide what lies this many bits below the terms of the secular sum.
const NOISE_BITS: i64 = 49;
/// The weights are trusted to this many bits, since the resting points are not quite roots.
const TRUSTED_BITS: i64 = 28;

/// Moves the points until each is sharp for the distance to its neighbours, by `extra` more bits
/// than usual.
pub(super) fn converge(
    polynomial: &IntPoly,
    estimates: &mut [Estimate],
    extra: i64,
    budget: &Budget,
) -> Result<()> {
    let mut reopening = Reopening::new(polynomial);
    loop {
        let mut nodes = place_nodes(polynomial, estimates, extra, budget)?;
        if nodes.is_empty() {
            return Ok(());
        }
        if reopening.reopen(estimates, nodes.iter().map(|node| node.index), budget)? {
            continue;
        }
        for node in &mut nodes {
            budget.check()?;
            let slope = slope_among(polynomial, estimates, node.index);
            let error = (slope.size() * node.spacing).shifted(-NOISE_BITS);
            let point = estimates[node.index].point();
            let value = point.polynomial_value(polynomial.coefficients(), error, budget)?;
            node.weight = Extended::of(&value) * slope.reciprocal();
        }
        iterate(&mut nodes, estimates, budget)?;
        for node in &nodes {
            estimates[node.index] = node.moved(&estimates[node.index]);
        }
    }
}

struct Node {
    /// Its place among the estimates.
    index: usize,
    /// Of the grid that it lies on.
    spacing: Scaled,
    weight: Extended,
    /// From the node to the point that moves.
    offset: Extended,
    radius: Scaled,
}

/// Makes a node of each point that must still move, with no more bits than part it from the rest.
fn place_nodes(
    polynomial: &IntPoly,
    estimates: &mut [Estimate],
    extra: i64,
    budget: &Budget,
) -> Result<Vec<Node>> {
    let mut nodes = Vec::new();
    let mut is_zero_wanted = polynomial.coefficient(0).is_zero();
    for index in 0..estimates.len() {
        budget.check()?;
        if estimates[index].size().is_zero() && std::mem::take(&mut is_zero_wanted) {
            estimates[index].radius = Scaled::ZERO;
            continue;
        }
        let room = loop {
            let own = &estimates[index];
            let distances = others(estimates, index).map(|other| own.minus(other).size());
            let room = distances.fold(own.size(), Scaled::min);
            if !room.is_zero() {
                break room;
            }
            estimates[index] = nudged(own, index, polynomial);
        };
        let own = &estimates[index];
        if own.radius.shifted(RESTING_BITS + extra) <= room {
            continue;
        }
        let stands_alone = room.shifted(SHARED_BITS) > own.size();
        let spacing = (if stands_alone { own.size() } else { room }).shifted(-NODE_BITS - extra);
        if own.size().exponent() - spacing.exponent() > MAX_PRECISION.into() {
            return Err(Error::limit(format!(
                "two roots agree to more than {MAX_PRECISION} bits"
            )));
        }
        estimates[index] = Estimate::new(own.point().on_grid(spacing), own.radius);
        nodes.push(Node {
            index,
            spacing,
            weight: Extended::ZERO,
            offset: Extended::ZERO,
            radius: Scaled::INFINITY,
        });
    }
    Ok(nodes)
}

/// A point a few last places away, for one that lies on another, or on 0 where no root is.
fn nudged(estimate: &Estimate, index: usize, polynomial: &IntPoly) -> Estimate {
    let (point, bits) = (estimate.point(), estimate.point().bits());
    let exponent = match estimate.size() {
        size if size.is_zero() => -(polynomial.height_bits() as i64),
        size => size.exponent() + 4 - i64::from(bits),
    };
    let nudge = ComplexBall::direction(1.0 + index as f64).with_bits(bits + 8);
    Estimate::new(
        (point + nudge.shifted(exponent)).midpoint(),
        Scaled::INFINITY,
    )
}

/// Moves the points until rounding errors hide the way.
fn iterate(nodes: &mut [Node], estimates: &[Estimate], budget: &Budget) -> Result<()> {
    let mut moving: Vec<usize> = (0..nodes.len()).collect();
    for _ in 0..most_sweeps(nodes.len()) {
        let mut still_moving = Vec::with_capacity(moving.len());
        for (count, i) in moving.into_iter().enumerate() {
            if count % POINTS_PER_POLL == POINTS_PER_POLL - 1 {
                budget.check()?;
            }
            if step(nodes, i, estimates) {
                still_moving.push(i);
            }
        }
        moving = still_moving;
    }
    Ok(())
}

/// Aberth's step for the point x = b + δ of one node. Returns whether it should take another.
///
/// With R = Σ wⱼ/(x − bⱼ) over the other nodes, f is T = δ·(1 + R) + w times their Π(x − bⱼ). So the
/// step is T/(T′ + T·P), with P = Σ 1/(x − bⱼ) − 1/(x − xⱼ).
fn step(nodes: &mut [Node], i: usize, estimates: &[Estimate]) -> bool {
    let (own, offset, weight) = (&estimates[nodes[i].index], nodes[i].offset, nodes[i].weight);
    let (mut sum, mut majorant) = (Extended::ONE, Extended::ONE);
    let (mut derivative, mut repulsion) = (Extended::ZERO, Extended::ZERO);
    for other in nodes[..i].iter().chain(&nodes[i + 1..]) {
        let from_node = own.minus(&estimates[other.index]) + offset;
        let reciprocal = from_node.reciprocal();
        let term = other.weight * reciprocal;
        (sum, majorant) = (sum + term, majorant + term.l1_norm());
        derivative = derivative - term * reciprocal;
        repulsion = repulsion + other.offset * reciprocal * (from_node - other.offset).reciprocal();
    }
    let (value, slope) = (offset * sum + weight, sum + offset * derivative);
    let step = value * (slope - value * repulsion).reciprocal();
    let terms = offset.size() * majorant.size() + weight.size();
    let node = &mut nodes[i];
    node.radius = match slope.size().shifted(TRUSTED_BITS) > majorant.size() {
        true => (value.size() + terms.shifted(-TRUSTED_BITS)) / slope.size(),
        false => Scaled::INFINITY,
    };
    if !step.size().is_finite() || value.size() <= terms.shifted(-NOISE_BITS) {
        return false;
    }
    node.offset = offset - step;
    step.size() > offset.size().shifted(-NOISE_BITS)
}

impl Node {
    /// Where the iteration has led. The point is jolted by about its rounding error, in case the
    /// points lie in a symmetry that the roots do not share.
    fn moved(&self, from: &Estimate) -> Estimate {
        let spacing = self.offset.size().max(self.spacing).shifted(-NODE_BITS - 4);
        let bits = (from.size().exponent() - spacing.exponent()).max(0) as u32 + u64::BITS;
        let jolt = match self.radius.is_finite() {
            true => spacing.shifted(4),
            false => spacing.max(self.spacing).shifted(4),
        };
        let direction = ComplexBall::direction(1.0 + self.index as f64).with_bits(bits);
        let point = from.point() + self.offset.to_ball(bits) + direction.shifted(jolt.exponent());
        Estimate::new(point.on_grid(spacing), self.radius + spacing.shifted(8))
    }
}
