//! The unknown in an exponent: a common base, logarithms, or a letter for the power.

use super::algebra::beyond_school;
use super::board::{Board, Found, Line};
use super::moves::on_both_sides;
use super::terms::{Term, is_sum};
use crate::arith::{Int, Rational, factor_bounded};
use crate::error::Result;
use crate::form::{Form, Function, Node, Sentence};
use crate::radical::{Side, Surd};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Base {
    E,
    /// Positive, and not 1.
    Number(Rational),
}

impl Base {
    pub(super) fn raised(&self, exponent: Form) -> Form {
        match self {
            _ if exponent.is_integer(0) => 1.into(),
            Self::E => exponent.apply(Function::Exp),
            Self::Number(base) => Form::from(base).pow(exponent),
        }
    }

    /// The base above 1 that is no power itself, and the exponent that gives this one: 1/8 = 2⁻³.
    fn lowest(&self) -> (Self, Rational) {
        let Self::Number(number) = self else {
            return (Self::E, Rational::ONE);
        };
        let primes = [number.numerator(), number.denominator()]
            .into_iter()
            .flat_map(factor_bounded);
        let exponent = primes.fold(0, |common, prime| num_integer::gcd(common, prime.exponent));
        let root = number
            .exact_root(exponent.max(1))
            .unwrap_or_else(|| number.clone());
        match root < Rational::ONE {
            true => (Self::Number(root.reciprocal()), -Rational::from(exponent)),
            false => (Self::Number(root), exponent.into()),
        }
    }
}

/// A factor base^exponent.
struct Exponential {
    base: Base,
    exponent: Form,
}

impl Exponential {
    /// A positive number other than 1 is its own first power.
    fn of(form: &Form) -> Option<Self> {
        let base = |form: &Form| {
            form.as_rational()
                .filter(|base| base.sign().is_gt() && !base.is_one())
                .map(Base::Number)
        };
        let (base, exponent) = match form.node() {
            Node::Call(Function::Exp, exponent) => (Base::E, exponent.clone()),
            Node::Power(inner, exponent) => {
                let inner = Self::of(inner)?;
                (inner.base, inner.exponent * exponent.clone())
            }
            Node::Root(index, inner) => {
                let inner = Self::of(inner)?;
                (inner.base, inner.exponent / i64::from(*index))
            }
            _ => (base(form)?, 1.into()),
        };
        Some(Self { base, exponent })
    }

    /// The factors of a positive term, with those below the bar as negative powers.
    fn all(side: &Form) -> Option<Vec<Self>> {
        let Term {
            coefficient,
            above,
            below,
        } = Term::of(side);
        let number = Some(Form::from(&coefficient)).filter(|_| !coefficient.is_one());
        let inverse = |factor| {
            Self::of(factor).map(|Self { base, exponent }| Self {
                base,
                exponent: -exponent,
            })
        };
        (number.iter().chain(&above).map(Self::of))
            .chain(below.iter().map(inverse))
            .collect()
    }
}

fn times(number: &Rational, form: &Form) -> Form {
    match is_sum(form) {
        true => Form::from(number) * form.clone(),
        false => Term::of(form).scaled(number).form(),
    }
}

impl Board<'_> {
    pub(super) fn exponential(&mut self, mut line: Line) -> Result<Found> {
        let powers =
            line.outermost(|part| self.holds_unknown(part) && Exponential::of(part).is_some());
        if let [power] = &powers[..]
            && let Some(isolated) = self.attempt(|board| {
                let mut line = line.clone();
                board.isolate(&mut line, power).map(|()| line)
            })?
        {
            line = isolated;
            if !self.holds_unknown(&line.right)
                && matches!(
                    self.algebra.side(&self.value(&line.right)?)?,
                    Side::Negative | Side::Zero
                )
            {
                self.say(
                    Sentence::new(
                        "A power such as {} is always positive, so this has no solution.",
                    )
                    .with(power.clone()),
                );
                return Ok(Found::NOTHING);
            }
            let Exponential { base, exponent } =
                Exponential::of(power).ok_or_else(beyond_school)?;
            if Exponential::all(&line.right).is_none() && !self.holds_unknown(&line.right) {
                let left = self.logarithm_of(&[Exponential { base, exponent }], Function::Log);
                return self
                    .after_logarithms(Function::Log, [left, line.right.apply(Function::Log)]);
            }
        } else if let ([first, second], true) = (&line.left.terms()[..], line.right.is_integer(0)) {
            let sentence = on_both_sides(std::slice::from_ref(second));
            self.rewrite(&mut line, sentence, [first.clone(), -second.clone()])?;
        }
        match line.sides().map(Exponential::all) {
            [Some(left), Some(right)] => self.between_powers([left, right]),
            _ => self.by_naming_a_power(&line, &powers),
        }
    }

    /// For a product of powers on each side.
    fn between_powers(&mut self, sides: [Vec<Exponential>; 2]) -> Result<Found> {
        let mut lowest = sides.iter().flatten().map(|power| power.base.lowest().0);
        let base = lowest.next().ok_or_else(beyond_school)?;
        if lowest.any(|other| other != base) {
            let moving = sides
                .iter()
                .flatten()
                .filter(|power| self.holds_unknown(&power.exponent));
            let is_decimal = moving
                .into_iter()
                .all(|power| power.base == Base::Number(10.into()));
            let function = if is_decimal {
                Function::Log10
            } else {
                Function::Log
            };
            let sides = sides.map(|powers| self.logarithm_of(&powers, function));
            return self.after_logarithms(function, sides);
        }
        // The base of the exercise serves if it is the only one.
        let mut typed = sides.iter().flatten().map(|power| &power.base);
        let only = typed
            .next()
            .filter(|first| typed.all(|other| other == *first))
            .cloned();
        let is_ready = only.is_some() && sides.iter().all(|side| side.len() == 1);
        let exponent = |power: &Exponential| match only {
            Some(_) => power.exponent.clone(),
            None => times(&power.base.lowest().1, &power.exponent),
        };
        let [left, right] = sides
            .each_ref()
            .map(|side| Form::sum(side.iter().map(exponent)));
        let base = only.clone().unwrap_or(base);
        if !is_ready {
            let words = match sides.iter().any(|side| side.len() > 1) {
                true => "Write each side as one power of {}, adding the exponents of a product.",
                false => "Write each side as a power of {}.",
            };
            self.say(Sentence::new(words).with(base.raised(1.into())));
            let power = |exponent: &Form| match &base {
                Base::E => exponent.clone().apply(Function::Exp),
                Base::Number(base) => Form::new(Node::Power(base.into(), exponent.clone())),
            };
            self.show(power(&left).equals(power(&right)));
        }
        self.say("Equal powers of one base have equal exponents.");
        self.show_and_solve(Line::equation(left, right))
    }

    /// log(a^u·b^v) = u·log a + v·log b.
    fn logarithm_of(&self, powers: &[Exponential], function: Function) -> Form {
        let own = if function == Function::Log {
            Base::E
        } else {
            Base::Number(Int::from(10).into())
        };
        Form::sum(
            powers
                .iter()
                .map(|Exponential { base, exponent }| match *base == own {
                    true => exponent.clone(),
                    false => exponent.clone() * base.raised(1.into()).apply(function),
                }),
        )
    }

    fn after_logarithms(&mut self, function: Function, [left, right]: [Form; 2]) -> Result<Found> {
        self.say(match function {
            Function::Log => {
                "Take the natural logarithm of both sides, which brings each exponent down."
            }
            _ => "Take the common logarithm of both sides, which brings each exponent down.",
        });
        self.show_and_solve(Line::equation(left, right))
    }

    /// For powers of one base whose exponents are of the first degree: g^(kx + m) = g^m·(g^x)^k.
    fn by_naming_a_power(&mut self, line: &Line, powers: &[Form]) -> Result<Found> {
        let mut readings = Vec::new();
        for power in powers {
            let Exponential { base, exponent } =
                Exponential::of(power).ok_or_else(beyond_school)?;
            let (base, scale) = base.lowest();
            let exponent = self
                .value(&exponent)?
                .scaled(&scale)
                .to_polynomial(self.unknown)?;
            let slope = exponent
                .leading()
                .as_rational()
                .filter(|_| exponent.degree() == 1);
            readings.push((
                base,
                slope.ok_or_else(beyond_school)?,
                exponent.coefficient(0),
            ));
        }
        let (base, ..) = readings.first().cloned().ok_or_else(beyond_school)?;
        let step = readings
            .iter()
            .fold(Rational::ZERO, |step, (_, slope, _)| step.gcd(slope));
        let is_falling = readings.iter().all(|(_, slope, _)| slope.is_negative());
        let step = if is_falling { -step } else { step };
        let letter = self.fresh_unknown();
        let mut writings = Vec::new();
        for (own, slope, shift) in &readings {
            let factor = self.number(&self.value(&base.raised(self.number(shift)))?);
            let power = Form::from(letter).pow(&(slope * step.reciprocal()));
            writings.push(
                Some(Term::of(&(factor * power)).form())
                    .filter(|_| *own == base)
                    .ok_or_else(beyond_school)?,
            );
        }
        let line = line.replaced(|part| {
            Some(writings[powers.iter().position(|power| power == part)?].clone())
        });
        let meaning = base.raised(self.number(&Surd::letter(self.unknown).scaled(&step)));
        if self.is_in_unknown(&line) {
            return Err(beyond_school());
        }
        let first = self.steps.len();
        let found = self.solve_for(letter, &meaning, line)?;
        let others = powers
            .iter()
            .zip(writings)
            .filter(|(power, _)| **power != meaning);
        let others: Vec<_> = others
            .map(|(power, writing)| power.clone().equals(writing))
            .collect();
        if !others.is_empty() {
            let definition = Form::from(letter).equals(meaning);
            self.steps[first].sentence = Sentence::new("Put {}, so that {}. The equation becomes")
                .with(definition)
                .with_list(others, "and");
        }
        Ok(found)
    }
}
