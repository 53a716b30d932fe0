//! The roots of a curve, with proof.
//!
//! Denominators are cleared and each factor is searched by itself: exactly if it is a polynomial
//! over radicals, and else by interval arithmetic. A root of a factor is kept if the equation is
//! defined there, so neither a pole nor a gap is ever a root.

mod cells;
mod derivatives;
mod findings;
mod plane;
mod rolle;

use std::sync::Arc;

pub(crate) use findings::Findings;

use crate::arith::Ring;
use crate::budget::Budget;
use crate::curve::{Curve, VanishingFactor, Verdict};
use crate::error::{Error, Result, within_limits};
use crate::form::Form;
use crate::numeric::distinct_roots;
use crate::poly::{AlgebraicRoot, Power};
use crate::solution::Interval;
use crate::solution::{Place, Root};
use findings::Obstacle;

/// A factor of higher degree is not multiplied out in exact arithmetic.
const MAX_EXACT_DEGREE: usize = 200;

/// The real roots in an interval; with none, all roots of a rational function. They are in order.
/// `None` if the equation holds wherever it is defined.
pub(crate) fn roots(
    equation: &Curve,
    interval: Option<&Interval>,
    budget: &Budget,
) -> Result<Option<Findings>> {
    refuse_zero_divisors(equation, budget)?;
    let mut all = Findings::default();
    for factor in equation.vanishing_factors(budget)? {
        let Some(Findings { roots, stretches }) =
            roots_of_factor(equation, &factor.curve, interval, budget)?
        else {
            return Ok(None);
        };
        all.stretches.extend(stretches);
        for root in roots {
            let is_inside = interval.map_or(Ok(Some(true)), |interval| {
                interval.contains(&root.place, budget)
            })?;
            if is_inside == Some(false) {
                continue;
            }
            match (
                is_inside,
                is_defined_at(equation, &factor, &root.place, budget)?,
            ) {
                (_, Some(false)) => {}
                (None, _) => all.doubt(&root, Obstacle::End, budget)?,
                (_, None) => all.doubt(&root, Obstacle::Domain, budget)?,
                _ => {
                    let multiplicity = factor.exponent.map_or(NOT_SMOOTH, |exponent| {
                        exponent.saturating_mul(root.multiplicity)
                    });
                    all.roots.push(Root::at(root.place, multiplicity));
                }
            }
        }
    }
    all.order(
        |a, b| {
            if a.min(b) == NOT_SMOOTH {
                NOT_SMOOTH
            } else {
                a.saturating_add(b)
            }
        },
        budget,
    )?;
    all.roots
        .iter_mut()
        .for_each(|root| root.multiplicity = root.multiplicity.max(1));
    Ok(Some(all))
}

/// The multiplicity of a real root with this form, if it is proved.
pub(crate) fn multiplicity_at(
    curve: &Curve,
    root: &Form,
    budget: &Budget,
) -> Result<Option<usize>> {
    const BITS: u32 = 128;
    let x = (&root.enclose(BITS, budget)?.re).into();
    match curve.derivative(budget)?.image(&x, BITS, budget)? {
        Some(slope) if !slope.range.contains_zero() => Ok(Some(1)),
        _ => derivatives::Derivatives::new(curve.clone().into())
            .multiplicity(&Curve::of_constant(root)?, budget),
    }
}

/// Clearing a denominator whose terms cancel would make the equation an identity.
fn refuse_zero_divisors(equation: &Curve, budget: &Budget) -> Result<()> {
    for divisor in equation.divisors() {
        for factor in divisor.vanishing_factors(budget)? {
            if factor.curve.as_rational().is_some_and(Ring::is_zero) {
                return Err(Error::division_by_zero());
            }
        }
    }
    Ok(())
}

/// Stands for the multiplicity of a root under a radical or between bars, until that becomes 1.
const NOT_SMOOTH: usize = 0;

/// `None` if the factor is 0.
fn roots_of_factor(
    equation: &Curve,
    factor: &Curve,
    interval: Option<&Interval>,
    budget: &Budget,
) -> Result<Option<Findings>> {
    let mut findings = Findings::default();
    match exact_roots(factor, budget)? {
        Exactly::Everywhere => return Ok(None),
        Exactly::At(roots) => {
            for Power { base, multiplicity } in roots {
                findings
                    .roots
                    .push(Root::at(Place::of_algebraic(&base, budget)?, multiplicity));
            }
        }
        Exactly::Unknown => {
            let factor = Arc::new(factor.clone());
            // With i the equation has no ranges on the real line.
            findings = match interval.filter(|_| !equation.has_imaginary_unit()) {
                Some(interval) => cells::roots(
                    equation,
                    factor,
                    &interval.to_range(interval.bits(), budget)?,
                    budget,
                )?,
                None => plane::roots(&factor, budget)?,
            };
            for root in &mut findings.roots {
                root.place = root.place.recognised(budget)?;
            }
            findings.order(usize::max, budget)?;
        }
    }
    Ok(Some(findings))
}

/// Where exact arithmetic says that a curve vanishes.
enum Exactly {
    Everywhere,
    At(Vec<Power<AlgebraicRoot>>),
    Unknown,
}

fn exact_roots(curve: &Curve, budget: &Budget) -> Result<Exactly> {
    if curve.is_constant() {
        match curve.verdict_at(&Curve::number(Ring::zero()), budget)? {
            Verdict::Zero => return Ok(Exactly::Everywhere),
            Verdict::NotZero | Verdict::Undefined => return Ok(Exactly::At(Vec::new())),
            Verdict::Unknown if !curve.enclose(64, budget)?.is_bounded() => {
                return Err(Error::limit(
                    "a constant here is too large to compute, or has no value",
                ));
            }
            Verdict::Unknown => {
                return Err(Error::limit(
                    "a constant factor seems to be 0, which cannot be proved",
                ));
            }
        }
    }
    let Some(polynomial) = curve
        .expanded(budget)?
        .filter(|polynomial| polynomial.degree() <= MAX_EXACT_DEGREE)
    else {
        return Ok(Exactly::Unknown);
    };
    let polynomial = polynomial.without_hidden_zeros(budget)?;
    if polynomial.is_zero() {
        return Ok(Exactly::Everywhere);
    }
    Ok(within_limits(distinct_roots(&polynomial, budget))?.map_or(Exactly::Unknown, Exactly::At))
}

/// Whether the equation has a value at a root of its factor; `None` if that is undecided.
fn is_defined_at(
    equation: &Curve,
    factor: &VanishingFactor,
    root: &Place,
    budget: &Budget,
) -> Result<Option<bool>> {
    for bits in equation.precisions(64) {
        let ball = root.enclose(bits, budget)?;
        if equation.is_rational_function() {
            if equation.complex_value(&ball, budget)?.is_bounded() {
                return Ok(Some(true));
            }
        } else {
            match equation.image_at_root(factor, &(&ball.re).into(), bits, budget)? {
                None => return Ok(Some(false)),
                Some(image) if image.is_whole() => return Ok(Some(true)),
                Some(_) => {}
            }
        }
        match root
            .exact_value(bits, budget)?
            .map(|value| equation.verdict_at(&value, budget))
            .transpose()?
        {
            Some(Verdict::Zero) => return Ok(Some(true)),
            Some(Verdict::Undefined) => return Ok(Some(false)),
            _ => {}
        }
    }
    Ok(is_root_of_divisor(equation, root, budget)?.then_some(false))
}

/// Whether it is proved to be.
fn is_root_of_divisor(equation: &Curve, root: &Place, budget: &Budget) -> Result<bool> {
    for divisor in equation.divisors() {
        for factor in divisor.vanishing_factors(budget)? {
            if root.is_root_of(&factor.curve) {
                return Ok(true);
            }
            if let (Place::Algebraic(root), Exactly::At(poles)) =
                (root, exact_roots(&factor.curve, budget)?)
            {
                for pole in poles {
                    if pole.base.compare(root, budget)?.is_eq() {
                        return Ok(true);
                    }
                }
            }
        }
    }
    Ok(false)
}
