//! From guesses to proof.
//!
//! Since f′/f = Σ 1/(z − ζ), some root lies within n·|f/f′| of any point z. If n such discs are
//! disjoint, each holds exactly one root, and the root in a disc about a real point is real.

use num_complex::Complex64;

use super::estimate::{Estimate, POINTS_PER_POLL, slope_among};
use super::machine::MachinePoly;
use super::newton::{self, Isolated, Tangent};
use super::secular;
use super::starts::on_circles;
use crate::arith::{ComplexBall, Int, Rational, Ring, Scaled};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::Result;
use crate::poly::IntPoly;

/// One step from an `f64` gives about this many bits.
const FIRST_PRECISION: u32 = 112;
/// The first precision above the machine's that [`Budget::refine`] tries.
const SECOND_ATTEMPT: u32 = 128;
/// The bits to which the step from a centre is found, as in `f64`s.
const STEP_BITS: i64 = 56;

/// The real roots of a square-free polynomial and those above the real axis, in no order.
pub(super) fn isolate(polynomial: &IntPoly, budget: &Budget) -> Result<Vec<Isolated>> {
    if let [constant, leading] = polynomial.coefficients() {
        let root = Rational::new(-constant, leading.clone());
        return Ok(vec![Isolated::new(
            ComplexBall::from_rational(&root, MACHINE_PRECISION),
            Scaled::INFINITY,
            Scaled::power_of_two(leading.bits() as i64 - 1),
        )]);
    }
    let starts = || {
        on_circles(&Vec::from_iter(
            polynomial.coefficients().iter().map(rough_log2),
        ))
    };
    let machine = MachinePoly::new(polynomial);
    let mut estimates = match &machine {
        Some(machine) => machine.estimates(starts, budget)?,
        None => starts()
            .iter()
            .map(|start| Estimate::new(start.to_ball(FIRST_PRECISION), Scaled::INFINITY))
            .collect(),
    };
    budget.refine(|bits| {
        if bits > SECOND_ATTEMPT {
            // The guesses seemed sharp and were not, so all move again, and further.
            estimates
                .iter_mut()
                .for_each(|estimate| estimate.radius = Scaled::INFINITY);
        }
        if let Some(extra) = bits.checked_sub(SECOND_ATTEMPT) {
            secular::converge(polynomial, &mut estimates, extra.into(), budget)?;
        }
        prove(polynomial, machine.as_ref(), &estimates, budget)
    })
}

fn rough_log2(value: &Int) -> f64 {
    value
        .to_i64()
        .map_or(value.bits() as f64, |small| (small as f64).abs().log2())
}

struct Disc {
    centre: ComplexBall,
    tangent: Tangent,
    radius: Scaled,
    /// About the real part of the centre, and at least twice the radius and the error in that.
    projection: [f64; 2],
}

impl Disc {
    /// A quick test that no point of `other` is within `distance`. It fails on an overflow.
    fn is_far_from(&self, other: &Self, distance: f64) -> bool {
        let ([own, own_reach], [others, reach]) = (self.projection, other.projection);
        (own - others).abs() > 2.0 * distance + own_reach + reach
    }
}

fn prove(
    polynomial: &IntPoly,
    machine: Option<&MachinePoly>,
    estimates: &[Estimate],
    budget: &Budget,
) -> Result<Option<Vec<Isolated>>> {
    let degree = polynomial.degree();
    let Some(centres) = upper_half(estimates) else {
        return Ok(None);
    };
    let mut discs = Vec::with_capacity(centres.len());
    for (index, centre) in centres {
        let (re, im) = centre.midpoint_f64();
        let machine = machine.filter(|_| centre.bits() <= MACHINE_PRECISION);
        let tangent = match machine.map(|machine| machine.tangent(Complex64::new(re, im))) {
            Some(tangent) if tangent.quotient.is_bounded() => tangent,
            _ => {
                let (slope, radius) = (
                    slope_among(polynomial, estimates, index).size(),
                    estimates[index].radius,
                );
                Tangent::at(polynomial, &centre, slope, radius, STEP_BITS, budget)?
            }
        };
        if !tangent.quotient.is_bounded() {
            return Ok(None);
        }
        let radius = (tangent.quotient.abs_upper() * Scaled::from(degree as f64)).rounded_up();
        let reach = 2.0 * radius.to_f64() + 8.0 * f64::EPSILON * re.abs() + f64::MIN_POSITIVE;
        discs.push(Disc {
            projection: [re, reach],
            centre,
            tangent,
            radius,
        });
    }
    let mut roots = Vec::with_capacity(discs.len());
    for (i, disc) in discs.iter().enumerate() {
        if i % POINTS_PER_POLL == POINTS_PER_POLL - 1 {
            budget.check()?;
        }
        // A disc below the axis is further than its mirror image, unless that is this disc.
        let mut clearance = match disc.centre.is_real() {
            true => Scaled::INFINITY,
            false => disc
                .centre
                .im
                .abs_lower()
                .shifted(1)
                .saturating_sub(disc.radius),
        };
        // Neighbours in the list are mostly near, so they come first and rule out the rest.
        let mut distance = clearance.to_f64();
        for other in discs[..i].iter().rev().chain(&discs[i + 1..]) {
            if !disc.is_far_from(other, distance) {
                let between = (&disc.centre - &other.centre).abs_lower();
                clearance = clearance.min(between.saturating_sub(other.radius));
                distance = clearance.to_f64();
            }
        }
        // The factor of 16 puts the centre where Newton's method converges quickly.
        if clearance <= disc.radius.shifted(4) {
            return Ok(None);
        }
        let bits = disc.centre.bits() + FIRST_PRECISION - MACHINE_PRECISION;
        let centre = match disc.centre.is_real() {
            true => disc.centre.re.with_bits(bits).into(),
            false => disc.centre.with_bits(bits),
        };
        let is_zero =
            polynomial.coefficient(0).is_zero() && centre.abs_upper() < clearance.rounded_down();
        let ball = if is_zero {
            ComplexBall::zero()
        } else {
            newton::step(&centre, &disc.tangent.quotient, degree, clearance)
        };
        roots.push(Isolated::new(
            ball,
            clearance
                .rounded_down()
                .saturating_sub(disc.radius)
                .rounded_down(),
            disc.tangent.slope,
        ));
    }
    Ok(Some(roots))
}

/// The points on or above the real axis, after their indices, with those that look real put exactly
/// on it. `None` unless they and their mirror images are as many as the roots.
fn upper_half(estimates: &[Estimate]) -> Option<Vec<(usize, ComplexBall)>> {
    let (mut centres, mut count) = (Vec::with_capacity(estimates.len()), 0);
    for (index, estimate) in estimates.iter().enumerate() {
        let (point, radius) = (estimate.point(), estimate.radius);
        if !radius.is_finite() {
            return None;
        } else if point.im.size() <= radius.shifted(2) {
            centres.push((index, point.re.clone().into()));
            count += 1;
        } else if point.im.is_positive() {
            centres.push((index, point.clone()));
            count += 2;
        }
    }
    (count == estimates.len()).then_some(centres)
}
