//! The real roots of a polynomial whose coefficients may hold π, logarithms or letters.

use super::super::field::{self, FieldFactor};
use super::super::literal::factor_polynomial;
use super::super::locate::own_roots;
use super::super::{Context, RootForm, solve_algebraic};
use super::multiples::out_of_reach;
use super::reduction::Reduction;
use crate::arith::{Field, RealBall, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::Function;
use crate::poly::{AlgebraicRoot, Poly};
use crate::radical::{Requirement, Surd};
use crate::solution::Place;

/// A longer binomial gains nothing from being factored.
const MAX_FACTORED_BINOMIAL: usize = 4;
/// The precision at which an angle is guessed.
const GUESSING_BITS: u32 = 96;

impl Reduction<'_> {
    /// The distinct real roots. They are to be values of `function`, so those that it cannot take
    /// may be left out.
    pub(super) fn real_roots(
        &mut self,
        polynomial: &Poly<Surd>,
        function: Option<Function>,
    ) -> Result<Vec<Surd>> {
        let budget = self.budget;
        let is_plain = |polynomial: &Poly<Surd>| {
            polynomial
                .coefficients()
                .iter()
                .all(|c| c.is_algebraic() && !c.has_letters())
        };
        // A short binomial is factored first, so that x² = (π − 3)² needs no radical.
        let is_binomial = polynomial.degree() > 1
            && polynomial.stride() == polynomial.degree()
            && !polynomial.coefficient(0).is_zero();
        if polynomial.degree() <= 1
            || is_binomial && (is_plain(polynomial) || polynomial.degree() > MAX_FACTORED_BINOMIAL)
        {
            return self.roots_by_formula(polynomial);
        }
        let factors = match is_plain(polynomial) {
            true => vec![polynomial.clone()],
            false => factor_polynomial(polynomial, budget)?
                .into_iter()
                .map(|power| power.base)
                .collect(),
        };
        self.reals
            .require(&polynomial.leading(), Requirement::Divisor)?;
        let mut roots = Vec::new();
        for factor in factors {
            if is_plain(&factor) {
                for irreducible in field::factor(&factor, budget)? {
                    roots.extend(algebraic_roots(&irreducible, function, budget)?);
                }
            } else {
                roots.extend(self.roots_by_formula(&factor)?);
            }
        }
        Ok(roots)
    }

    /// Of a polynomial that is linear or quadratic in some power.
    fn roots_by_formula(&mut self, polynomial: &Poly<Surd>) -> Result<Vec<Surd>> {
        let budget = self.budget;
        self.reals
            .require(&polynomial.leading(), Requirement::Divisor)?;
        if polynomial.degree() == 0 {
            return Ok(Vec::new());
        }
        let stride = polynomial.stride();
        let quotient = |above: Surd, below: &Surd| above.over(below, budget)?.cancelled(budget);
        let powers = match polynomial.deflated(stride).coefficients() {
            [b, a] => vec![quotient(-b, a)?],
            [c, b, a] => {
                let discriminant = b.checked_pow(2, budget)? - a.checked_times(c, budget)? * 4;
                let roots = self.real_roots_of(&discriminant, 2)?.into_iter();
                roots
                    .map(|root| quotient(root - b, &(a * 2)))
                    .collect::<Result<_>>()?
            }
            _ => return Err(out_of_reach()),
        };
        let roots = powers
            .iter()
            .map(|power| self.real_roots_of(power, stride as u32));
        Ok(roots.collect::<Result<Vec<_>>>()?.concat())
    }

    /// The real numbers whose power of this index is the value.
    fn real_roots_of(&mut self, value: &Surd, index: u32) -> Result<Vec<Surd>> {
        if index == 1 || value.vanishes(self.budget)? {
            return Ok(vec![value.clone()]);
        }
        // A printed radical is the principal one, which is real only for such a radicand.
        let is_even = index.is_multiple_of(2);
        if (is_even || value.has_letters()) && !self.reals.allows(value, Requirement::Radicand)? {
            return if is_even {
                Ok(Vec::new())
            } else {
                Ok(vec![-self.reals.root(&-value, index)?])
            };
        }
        let root = self.reals.root(value, index)?;
        Ok(if is_even {
            vec![-&root, root]
        } else {
            vec![root]
        })
    }
}

fn algebraic_roots(
    factor: &FieldFactor,
    function: Option<Function>,
    budget: &Budget,
) -> Result<Vec<Surd>> {
    let conjugates = AlgebraicRoot::all(&factor.minimal, budget)?;
    let mut places = Vec::new();
    for place in own_roots(factor, &conjugates, budget)?
        .into_iter()
        .filter(AlgebraicRoot::is_real)
    {
        let ball = place.enclose(GUESSING_BITS, budget)?.re;
        let is_out_of_range = match function {
            Some(Function::Exp) => ball.is_negative(),
            Some(Function::Sin | Function::Cos) => (ball.abs() - 1).is_positive(),
            _ => false,
        };
        if factor.polynomial.degree() <= 2 || !is_out_of_range {
            places.push(place);
        }
    }
    if let Some(function) = function.filter(|_| factor.polynomial.degree() > 2) {
        let values = places
            .iter()
            .map(|place| at_rational_angle(place, function, budget));
        if let Some(values) = values.collect::<Result<Option<Vec<_>>>>()? {
            return Ok(values);
        }
    }
    let values_in = |form| -> Result<Vec<Surd>> {
        let mut roots = solve_algebraic(
            &factor.polynomial,
            &mut Context {
                form,
                ..Context::quiet(budget)
            },
        )?;
        roots.retain(|root| matches!(&root.place, Place::Algebraic(own) if places.iter().any(|place| place.index() == own.index())));
        roots
            .into_iter()
            .map(|root| root.value.ok_or_else(out_of_reach))
            .collect()
    };
    if places.is_empty() {
        return Ok(Vec::new());
    }
    let mut values = values_in(RootForm::RadicalOnly)?;
    if values.iter().any(|value| value.to_form().has_i()) {
        values = values_in(RootForm::Trig)?;
    }
    let real = |value: Surd| {
        if value.is_plainly_real() {
            value
        } else {
            value.held_real()
        }
    };
    Ok(values.into_iter().map(real).collect())
}

/// The root as the sine, cosine or tangent of a rational multiple of π, if it is proved to be one.
fn at_rational_angle(
    root: &AlgebraicRoot,
    function: Function,
    budget: &Budget,
) -> Result<Option<Surd>> {
    let inverse = match function {
        Function::Sin => Function::Asin,
        Function::Cos => Function::Acos,
        Function::Tan => Function::Atan,
        _ => return Ok(None),
    };
    let ball = root.enclose(GUESSING_BITS, budget)?;
    let half_turns = inverse.of_real(&ball.re, budget)? / RealBall::pi(GUESSING_BITS, budget)?;
    let Some(half_turns) = half_turns.short_fraction(budget)? else {
        return Ok(None);
    };
    let value = Surd::pi()
        .scaled(&half_turns)
        .apply(function, None, budget)?;
    let in_radicals = value.in_exponentials(budget)?.held_whole(true);
    let residue = field::over_surds(root.polynomial()).evaluate(&in_radicals);
    let is_near = (value.enclose(GUESSING_BITS, budget)? - ball).abs_upper() < root.gap();
    Ok((is_near && residue.vanishes(budget)?).then_some(value))
}
