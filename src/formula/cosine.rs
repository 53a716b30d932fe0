//! Roots written with cosines, and with hyperbolic functions (Merriman, Art. 12).
//!
//! With r = √|B|, the elements of a real equation of De Moivre's form are r·e^(±iθ) where
//! cos nθ = −E/rⁿ, if all its roots are real; else they are ±r·e^(±θ), with cosh nθ or sinh nθ in
//! its place. Each function value keeps its exact value in radicals behind the writing.

use super::elements::cubic_roots;
use super::{DeMoivre, Elements};
use crate::arith::{Field, Rational};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::Result;
use crate::form::{Form, Function};
use crate::poly::IntPoly;
use crate::radical::{Side, Surd};

/// The highest denominator of a multiple of π that is recognised from its cosine.
const MAX_DENOMINATOR: u32 = 60;

/// An angle in [0, π].
pub(crate) enum Angle {
    /// That multiple of π.
    Rational(Rational),
    ArcCosine(Surd),
}

impl Angle {
    /// The angle of a cosine in [−1, 1]. A ball proposes the multiple of π; it is kept if the
    /// cosine is exactly a root of its minimal polynomial, and none of the other roots.
    pub(crate) fn of_cosine(cosine: &Surd, budget: &Budget) -> Result<Self> {
        let doubled = cosine * 2;
        let turns = cosine
            .enclose(MACHINE_PRECISION, budget)?
            .re
            .midpoint_f64()
            .clamp(-1.0, 1.0)
            .acos()
            / std::f64::consts::PI;
        let is_near = |denominator: &u32| {
            (turns * f64::from(*denominator) - (turns * f64::from(*denominator)).round()).abs()
                < 1e-6
        };
        if let Some(denominator) = (1..=MAX_DENOMINATOR).find(is_near) {
            let multiple =
                Rational::new((turns * f64::from(denominator)).round() as i64, denominator);
            let order = if multiple.numerator().residue(2) == 0 {
                denominator
            } else {
                2 * denominator
            };
            // Roots of these polynomials lie more than 1e-3 apart, so nearness tells which it is.
            if IntPoly::of_doubled_cosine(order as usize)
                .map(|c| Surd::from(c.clone()))
                .evaluate(&doubled)
                .vanishes(budget)?
            {
                return Ok(Self::Rational(multiple));
            }
        }
        Ok(Self::ArcCosine(cosine.clone()))
    }

    pub(crate) fn to_form(&self) -> Form {
        match self {
            Self::Rational(multiple) => multiple_of_pi(multiple),
            Self::ArcCosine(cosine) => cosine.to_form().apply(Function::Acos),
        }
    }

    /// (angle + 2πk)/n for k < n, less a whole turn if that brings it nearer to 0.
    pub(super) fn part(&self, k: u32, n: u32) -> Form {
        match self {
            Self::Rational(multiple) => {
                let multiple = (multiple + i64::from(2 * k)) * Rational::new(1, n);
                multiple_of_pi(&if multiple > Rational::ONE {
                    multiple - 2
                } else {
                    multiple
                })
            }
            Self::ArcCosine(_) => {
                let k = if 2 * k > n {
                    i64::from(k) - i64::from(n)
                } else {
                    k.into()
                };
                (self.to_form() + Form::from(2 * k) * Form::pi()) / i64::from(n)
            }
        }
    }

    fn cosine_of_part(&self, k: u32, n: u32) -> Form {
        let part = self.part(k, n);
        part.negated_part()
            .unwrap_or(&part)
            .clone()
            .apply(Function::Cos)
    }
}

pub(super) fn multiple_of_pi(multiple: &Rational) -> Form {
    Form::from(multiple.numerator()) * Form::pi() / multiple.denominator()
}

impl DeMoivre {
    /// r = √|B|, and −E/rⁿ, which is the cosine, cosh or sinh of nθ. B must be real and not zero.
    pub(super) fn radius_and_ratio(&self, budget: &Budget) -> Result<[Surd; 2]> {
        let size = if self.b.sign(budget)?.is_lt() {
            -&self.b
        } else {
            self.b.clone()
        };
        let radius = size.root_on(Side::Positive, 2, budget)?;
        let ratio = (-&self.e).over(&radius.checked_pow(self.degree, budget)?, budget)?;
        Ok([radius, ratio])
    }

    /// The `roots`, which are εᵏs + ε⁻ᵏt for k = 0, 1, …, as 2r·cos((angle + 2πk)/n), where all are
    /// real and distinct.
    pub(crate) fn with_cosines(&self, roots: &[Surd], budget: &Budget) -> Result<Vec<Surd>> {
        let [radius, ratio] = self.radius_and_ratio(budget)?;
        let (angle, diameter) = (Angle::of_cosine(&ratio, budget)?, radius * 2);
        let inverse = diameter.inverse(budget)?;
        Ok(roots
            .iter()
            .zip(0..)
            .map(|(root, k)| {
                (root * &inverse).written_as(angle.cosine_of_part(k, self.degree)) * &diameter
            })
            .collect())
    }

    /// s + t and s − t with cosh θ and sinh θ, where the elements are real and distinct and B ≠ 0.
    pub(super) fn hyperbolic_parts(
        &self,
        elements: &Elements,
        budget: &Budget,
    ) -> Result<[Surd; 2]> {
        let [radius, ratio] = self.radius_and_ratio(budget)?;
        let is_negative = ratio.sign(budget)?.is_lt();
        let (inverse, of_sum, of_difference) = match self.b.sign(budget)?.is_lt() {
            true => (Function::Acosh, Function::Cosh, Function::Sinh),
            false => (Function::Asinh, Function::Sinh, Function::Cosh),
        };
        let theta = if is_negative { -ratio } else { ratio }
            .to_form()
            .apply(inverse)
            / i64::from(self.degree);
        let write = |value: Surd, function, scale: Surd| {
            Ok(value
                .over(&scale, budget)?
                .written_as(theta.clone().apply(function))
                * scale)
        };
        Ok([
            write(
                &elements.s + &elements.t,
                of_sum,
                &radius * if is_negative { -2 } else { 2 },
            )?,
            write(&elements.s - &elements.t, of_difference, &radius * 2)?,
        ])
    }

    /// The roots of a cubic in the order of [`Elements::cubic_roots`], written with circular or
    /// hyperbolic functions; `None` where it is not real, is a binomial or has a repeated root.
    pub(crate) fn trigonometric_cubic_roots(
        &self,
        elements: &Elements,
        budget: &Budget,
    ) -> Result<Option<Vec<Surd>>> {
        Ok(match elements.side {
            Side::Negative => Some(self.with_cosines(&elements.cubic_roots(), budget)?),
            Side::Positive if !self.b.vanishes(budget)? && !self.e.vanishes(budget)? => {
                let [sum, difference] = self.hyperbolic_parts(elements, budget)?;
                Some(cubic_roots(sum, &difference).into())
            }
            _ => None,
        })
    }
}
