//! Taking the root of both sides, and the quadratic formula.

use super::algebra::{beyond_school, small};
use super::board::{Board, Found, Line, listing};
use super::moves::on_both_sides;
use super::radicand::{power_name, root_by_stages};
use super::terms::{Term, as_power, branches, spelled_product, terms};
use crate::arith::{Field, Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Function, Node, Sentence};
use crate::formula::Quadratic;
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
        let stages = root_by_stages(&self.algebra, &value, index)?;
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
            let letter = self.fresh("uvwt");
            let power = Form::from(letter).pow(i64::from(index));
            return self.solve_for(letter, base, Line::equation(power, line.right.clone()));
        }
        if index.is_multiple_of(2) && side == Side::Negative {
            let polynomial = self.standard_form(&mut line.clone())?;
            return self.hand_over(&polynomial);
        }
        let stages = root_by_stages(&self.algebra, &self.value(&line.right)?, index)?;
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
        self.say(listing(
            &words,
            [],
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
            self.say(on_both_sides(&terms(&self.sum(&shift))));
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

    pub(super) fn by_formula(&mut self, polynomial: &Poly<Surd>) -> Result<Found> {
        let quadratic = Quadratic::new(polynomial);
        let names = [['a', 'b', 'c'], ['A', 'B', 'C'], ['α', 'β', 'γ']].into_iter();
        let mut names = names.filter(|names| !names.iter().any(|name| self.is_taken(*name)));
        let names = names.next().ok_or_else(beyond_school)?.map(Form::letter);
        let values = [&quadratic.a, &quadratic.b, &quadratic.c].map(|value| self.number(value));
        let general = Form::polynomial(names.iter().rev().cloned(), &self.x());
        let sentence = Sentence::new("This is {} with {}, {} and {}. Its discriminant is");
        let named =
            (names.iter().zip(&values)).map(|(name, value)| name.clone().equals(value.clone()));
        self.say(named.fold(sentence.with(general.equals(0)), Sentence::with));

        let discriminant_of = |[a, b, c]: [Form; 3]| {
            Form::new(Node::Power(b, 2.into())) - spelled_product([4.into(), a, c])
        };
        let discriminant = self.value(&discriminant_of(values.clone()))?;
        let symbolic = discriminant_of(names.clone());
        let stages = [
            discriminant_of(values.clone()),
            self.positive_first(self.sum(&discriminant)),
        ];
        self.show_value_of(&symbolic, stages)?;
        let side = self.algebra.side(&discriminant)?;
        if side == Side::Negative && self.is_real {
            self.say("It is negative, so this has no real solution.");
            return Ok(Found::NOTHING);
        }

        self.say(match side {
            Side::Negative => "It is negative, so the roots are complex. By the quadratic formula,",
            _ => "By the quadratic formula,",
        });
        let formula = |[a, b, _]: [Form; 3], radical: Form| {
            let above = Form::new(Node::Negation(b)) + radical.plus_minus();
            Form::new(Node::Quotient(above, spelled_product([2.into(), a])))
        };
        let stages = root_by_stages(&self.algebra, &discriminant, 2)?;
        let [first, last] = [&stages[0], &stages[stages.len() - 1]];
        let (middle, below) = (-&quadratic.b, &quadratic.a * 2);
        let worked = |board: &Self, middle: &Surd, radical: &Form, below: &Surd| {
            let above = board.sum(middle) + radical.clone().plus_minus();
            Form::new(Node::Quotient(above, board.number(below)))
        };
        let plain = worked(self, &middle, first, &below);
        self.show(self.x().equals(formula(names, symbolic.sqrt())));
        self.show_value_of(&self.x(), [formula(values, first.clone()), plain.clone()])?;

        let radical = self.value(last)?;
        if first != last {
            let sentence = Sentence::new("Since {},").with(self.algebra.chain(stages.clone())?);
            let common = (middle.content().gcd(&radical.content())).gcd(&below.content());
            let [middle_part, radical_part, below_part] =
                [&middle, &radical, &below].map(|value| value.scaled(&common.reciprocal()));
            let cancelled = (self.sum(&middle_part) + self.number(&radical_part).plus_minus())
                / self.number(&below_part);
            self.say(sentence);
            self.show_value_of(&self.x(), [worked(self, &middle, last, &below), cancelled])?;
        }
        let roots =
            [&middle - &radical, &middle + &radical].map(|top| top.over(&below, self.budget));
        Ok(Found::NOTHING.or(Found::Values(roots.into_iter().collect::<Result<_>>()?)))
    }
}
