//! Taking the root of both sides, and the quadratic formula.

use super::algebra::{beyond_school, small};
use super::board::{Board, Found, Line};
use super::moves::on_both_sides;

use super::terms::{Term, as_power, branches, power_name};
use crate::arith::{Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Function, Sentence, Step};
use crate::method::{Sheet, quadratic_formula, root_by_stages};
use crate::poly::Poly;
use crate::radical::{Side, Surd};

impl Board<'_> {
    /// For a line whose unknown stands in multiples of one `power` only.
    pub(super) fn by_roots(&mut self, mut line: Line, power: &Form) -> Result<Found> {
        self.isolate(&mut line, power)?;
        let (base, exponent) = as_power(power).ok_or_else(beyond_school)?;
        let index = small(exponent.numerator())?;
        let value = self.value(&line.right)?;
        let side = self.algebra.side(&value)?;
        if side == Side::Zero {
            return self.zero_product(vec![base.clone()]);
        }
        let is_even = index % 2 == 0;
        if self.is_real && side == Side::Negative && is_even {
            self.say(match index {
                2 => "The square of a real number is never negative, so this has no real solution.",
                _ => "An even power of a real number is never negative, so this has no real solution.",
            });
            return Ok(Found::NOTHING);
        }
        if index > 2 && !self.is_real {
            return self.all_roots(line, index, side);
        }
        let name = power_name(index).replace(" power", "");
        let signs = if is_even { ", with either sign" } else { "" };
        self.say(Sentence::new(format!(
            "Take the {name} root of both sides{signs}."
        )));
        let stages = self.root_by_stages(&value, index)?;
        let root = stages.last().cloned().ok_or_else(beyond_school)?;
        let signed = |form: Form| if is_even { form.plus_minus() } else { form };
        self.show_value_of(base, stages.into_iter().map(signed))?;
        if is_even {
            self.with_either_sign(base, &root)
        } else {
            self.solve(Line::equation(base.clone(), root))
        }
    }

    /// The complex solutions of `line`, which gives a power above the square its value.
    fn all_roots(&mut self, line: Line, index: u32, side: Side) -> Result<Found> {
        let (base, _) = as_power(&line.left).ok_or_else(beyond_school)?;
        if *base != self.x() {
            let letter = self.fresh_unknown();
            let power = Form::from(letter).pow(i64::from(index));
            return self.solve_for(letter, base, Line::equation(power, line.right.clone()));
        }
        if index.is_multiple_of(2) && side == Side::Negative {
            let polynomial = self.standard_form(&mut line.clone())?;
            return self.hand_over(&polynomial);
        }
        let stages = self.root_by_stages(&self.value(&line.right)?, index)?;
        let root = self.value(&stages[0])?;
        self.say("One solution is");
        self.show_value_of(&self.x(), stages)?;
        let unities = (1..index).map(|k| Surd::flat_unity(k.into(), index));
        let Some(unities) = unities
            .collect::<Option<Vec<Surd>>>()
            .filter(|_| index <= 6)
        else {
            let angle = Term::of(&Form::pi())
                .scaled(&Rational::new(2, index))
                .form();
            let unity = angle.clone().apply(Function::Cos)
                + Form::imaginary_unit() * angle.apply(Function::Sin);
            let words = format!(
                "The other {} are that times the powers of {{}}, whose {} is 1.",
                index - 1,
                power_name(index)
            );
            self.say(Sentence::new(words).with(unity));
            return Ok(Found::Unlisted);
        };
        let words = format!(
            "The others are that times {{}}, the other numbers whose {} is 1.",
            power_name(index)
        );
        self.say(Sentence::listing(
            &words,
            unities.iter().map(Surd::to_form),
            "and",
        ));
        let others = unities.iter().map(|unity| unity * &root);
        Ok(Found::Values(others.chain([root.clone()]).collect()))
    }

    /// Shows `subject = a = b`, where the caller vouches for the first equality.
    pub(super) fn show_value_of(
        &mut self,
        subject: &Form,
        forms: impl IntoIterator<Item = Form>,
    ) -> Result<()> {
        let chain = self.algebra.chain(forms)?;
        let mut statement = subject.clone().equals(chain.first);
        statement.rest.extend(chain.rest);
        self.show(statement);
        Ok(())
    }

    /// Solves `base` = ±`root`. An irrational root keeps its ± to the end.
    fn with_either_sign(&mut self, base: &Form, root: &Form) -> Result<Found> {
        let cases = [root.clone(), -root.clone()].map(|root| Line::equation(base.clone(), root));
        let roots = [
            self.root_at_sight(&cases[0])?,
            self.root_at_sight(&cases[1])?,
        ];
        let is_rational = self.value(root)?.as_rational().is_some();
        let ([Some(upper), Some(lower)], false) = (roots, is_rational) else {
            return self.solve_cases(cases.into());
        };
        let linear = self.value(base)?.to_polynomial(self.unknown)?;
        let (shift, scale) = (linear.coefficient(0), self.number(&linear.leading()));
        let mut right = root.clone().plus_minus();
        if !shift.is_zero() {
            self.say(on_both_sides(&self.sum(&shift).terms()));
            right = self.sum(&-shift) + right;
            self.show((scale.clone() * self.x()).equals(right.clone()));
        }
        if !scale.is_integer(1) {
            self.say(Sentence::new("Divide both sides by {}.").with(scale.clone()));
            right = right / scale;
            self.show(self.x().equals(right.clone()));
        }
        for (form, root) in branches(&right).iter().zip([&upper, &lower]) {
            self.algebra.confirm_zero(&(self.value(form)? - root))?;
        }
        Ok(Found::Values(vec![lower, upper]))
    }

    pub(super) fn by_formula(&mut self, quadratic: &Poly<Surd>) -> Result<Found> {
        let sheet = &mut Sheet::new(quadratic, self.unknown, true, self.budget);
        let discriminant = quadratic_formula::find_discriminant(sheet, quadratic)?;
        let roots = if self.is_real && self.algebra.side(&discriminant)? == Side::Negative {
            sheet.say("It is negative, so this has no real solution.")?;
            Vec::new()
        } else {
            quadratic_formula::find_roots(sheet)?
        };
        let restored = |step: Step| step.map_forms(|form| self.algebra.restored(form));
        self.steps.extend(sheet.take_steps().map(restored));
        let values = roots
            .iter()
            .rev()
            .map(|root| self.value(&self.number(root)));
        Ok(Found::NOTHING.or(Found::Values(values.collect::<Result<_>>()?)))
    }

    /// The root as it is first written, then any stages, then its simplest form.
    fn root_by_stages(&self, value: &Surd, index: u32) -> Result<Vec<Form>> {
        let first = self.number(value).root(index);
        let root = self.value(&first)?;
        Ok(match value.has_letters() {
            true => vec![first, self.number(&root)],
            false => root_by_stages(value, index, &root),
        })
    }
}
