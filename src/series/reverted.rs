//! The reverted series about one point: its terms, and a bound on them.
//!
//! If a = F(y) = y + by² + cy³ + …, the root that vanishes with a is the sum of the terms
//! aᵐ/m·[yᵐ⁻¹](y/F)ᵐ (Lagrange). Where |F| ≥ L > |a| on the circle |y| = r and F has no other zero
//! inside, that root stays inside for all |a| < L, so term m is at most r·(|a|/L)ᵐ (Rouché,
//! Cauchy).

use super::summation::Summation;
use super::terms::Majorant;
use crate::arith::{ComplexBall, Int, Ring, Scaled};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::Poly;
use crate::radical::Surd;

/// The equation about `start`, as a = y + Σ `higher`[j]·yʲ⁺².
pub(super) struct Series {
    pub(super) start: Surd,
    pub(super) origin: ComplexBall,
    pub(super) a: ComplexBall,
    pub(super) higher: Vec<ComplexBall>,
    has_first_power: bool,
    pub(super) majorant: Majorant,
}

impl Series {
    pub(super) fn at(
        equation: &Poly<ComplexBall>,
        start: &Surd,
        summation: &Summation,
    ) -> Result<Self> {
        let origin = summation.enclose(start)?;
        let shifted = equation.shifted(&origin, summation.budget)?;
        let slope = shifted.coefficient(1);
        let a = -shifted.coefficient(0) / &slope;
        let higher = shifted.coefficients().iter().skip(2);
        let higher: Vec<_> = higher.map(|value| value / &slope).collect();
        let has_first_power = !slope.contains_zero();
        let majorant = match has_first_power {
            true => majorant(&a, &higher),
            false => Majorant {
                size: Scaled::ONE,
                ratio: Scaled::INFINITY,
            },
        };
        Ok(Self {
            start: start.clone(),
            origin,
            a,
            higher,
            has_first_power,
            majorant,
        })
    }

    pub(super) fn last_term(&self, summation: &Summation, most: usize) -> Option<usize> {
        self.majorant
            .last_term(summation.tail_under(&ComplexBall::one()), most)
    }

    pub(super) fn unknown(&self) -> &'static str {
        if self.start.is_zero() { "x" } else { "y" }
    }

    /// Why it is not summed.
    pub(super) fn fault(&self) -> &'static str {
        match (self.has_first_power, self.majorant.converges()) {
            (false, _) => "cannot be formed, for there is no term of the first degree",
            (true, false) => "is not sure to converge, for that term is too large",
            (true, true) => "converges too slowly for so many digits",
        }
    }
}

/// From the circle on which r − Σ|higher[j]|·rʲ⁺², a lower bound of |F|, is greatest.
fn majorant(a: &ComplexBall, higher: &[ComplexBall]) -> Majorant {
    let sizes: Vec<_> = higher.iter().map(ComplexBall::abs_upper).collect();
    let least_value = |radius: Scaled| {
        let horner = |sum: Scaled, size: &Scaled| ((sum + *size) * radius).rounded_up();
        let perturbation = sizes.iter().rev().fold(Scaled::ZERO, horner);
        (Scaled::ONE.saturating_sub(perturbation) * radius).rounded_down()
    };
    // At this radius one term alone is as large as y, and at a third of it all are below y/2.
    let limits = sizes.iter().zip(1..).filter(|(size, _)| !size.is_zero());
    let limit = limits
        .map(|(size, j)| -size.log2() / f64::from(j))
        .reduce(f64::min);
    let Some(limit) = limit else {
        // F = y, and the series is its first term.
        return Majorant {
            size: a.abs_upper().shifted(1) + Scaled::ONE,
            ratio: Scaled::ZERO,
        };
    };
    let radii = (0..=32).map(|step| Scaled::from_log2(limit - f64::from(step) / 12.0));
    let radius = radii.max_by(|r, s| least_value(*r).total_cmp(&least_value(*s)));
    let size = radius.unwrap_or(Scaled::ONE);
    let ratio = match least_value(size) {
        least if least.is_zero() || !limit.is_finite() => Scaled::INFINITY,
        least => (a.abs_upper() / least).rounded_up(),
    };
    Majorant { size, ratio }
}

/// The terms in a, a², …, aᶜᵒᵘⁿᵗ. With g(t) = F(at)/(at), term m is a/m times the coefficient of
/// tᵐ⁻¹ in w = g⁻ᵐ, and gw′ = −mg′w gives k·wₖ = −Σ (k + (m − 1)j)·gⱼ·wₖ₋ⱼ.
pub(super) fn reverted<T: Ring>(
    a: &T,
    higher: &[T],
    count: usize,
    divide: impl Fn(T, i64) -> T,
    budget: &Budget,
) -> Result<Vec<T>> {
    let mut power = T::one();
    let scale = |value: &T| {
        power = power.times(a);
        value.times(&power)
    };
    let g: Vec<_> = higher.iter().take(count).map(scale).collect();
    let term = |m: usize| {
        let mut w = vec![T::one()];
        for k in 1..m {
            budget.check()?;
            let pairs = g.iter().zip(w.iter().rev()).zip(1..);
            let sum = pairs.fold(T::zero(), |sum, ((g, w), j)| {
                sum.plus(&g.times(w).times(&T::from_int(Int::from(k + (m - 1) * j))))
            });
            w.push(divide(sum, -(k as i64)));
        }
        Ok(divide(a.times(&w[m - 1]), m as i64))
    };
    (1..=count).map(term).collect()
}
