//! Letters in denominators: the excluded values, and the least common denominator.

use super::algebra::{beyond_school, small};
use super::board::{Board, Found, Line};
use super::factoring::{Pieces, once};
use super::terms::{Term, as_power, is_sum, parts};
use crate::arith::{Field, Int, Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Relation, Sentence, Statement};
use crate::poly::Power;
use crate::radical::Surd;
use crate::solve::{all_radicals, as_integral, over_surds};
use crate::sorting::Arrange;

/// A term whose denominator is in factors, each primitive and opening with a positive term.
struct Fraction {
    numerator: Term,
    factors: Pieces,
}

/// Both sides of a line over their least common denominator.
pub(super) struct Common {
    pub(super) denominator: Form,
    pub(super) numerators: [Form; 2],
    /// The factors of the denominator that hold the unknown.
    pub(super) poles: Vec<Surd>,
}

fn multiplicity(factors: &Pieces, base: &Surd) -> usize {
    let same = factors.iter().filter(|factor| factor.base == *base);
    same.map(|factor| factor.multiplicity).sum()
}

fn has_denominator(form: &Form) -> bool {
    let below = |part: Form| Term::of(&part).below;
    (parts(form).into_iter().flat_map(below)).any(|divisor| divisor.has_symbol())
}

impl Board<'_> {
    /// Whether a letter stands in a denominator, other than in the value found for the unknown.
    pub(super) fn has_denominators(&self, line: &Line) -> bool {
        let is_solved = line.left == self.x() && !self.holds_unknown(&line.right);
        !is_solved && line.sides().into_iter().any(has_denominator)
    }

    pub(super) fn with_fractions(&mut self, mut line: Line) -> Result<Found> {
        let poles = self.clear_denominators(&mut line)?;
        let is_identity = self.difference(&line)?.is_zero();
        let Found::Values(values) = self.solve(line)? else {
            if is_identity {
                self.say("So every value is a solution, but for the excluded ones.");
            }
            return Ok(Found::Unlisted);
        };
        let (mut kept, mut excluded) = (Vec::new(), Vec::new());
        for value in values {
            let mut is_excluded = false;
            for pole in &poles {
                let there = pole.to_polynomial(self.unknown)?.evaluate(&value);
                is_excluded |= there.vanishes(self.budget)?;
            }
            (if is_excluded {
                &mut excluded
            } else {
                &mut kept
            })
            .push(value);
        }
        let statements = excluded.iter().map(|value| self.x_is(value));
        match (excluded.len(), kept.len()) {
            _ if poles.is_empty() || kept.iter().any(|value| self.algebra.is_literal(value)) => {}
            (0, 0) => {}
            (0, 1) => self.say("This is not an excluded value."),
            (0, _) => self.say("None of these is an excluded value."),
            (1, _) => self.say(Sentence::listing(
                "But {} is excluded: it makes a denominator 0.",
                statements,
                "and",
            )),
            _ => self.say(Sentence::listing(
                "But {} are excluded: they make a denominator 0.",
                statements,
                "and",
            )),
        }
        Ok(Found::Values(kept))
    }

    /// Multiplies through by the least common denominator, and returns its factors that hold the
    /// unknown.
    pub(super) fn clear_denominators(&mut self, line: &mut Line) -> Result<Vec<Surd>> {
        let Common {
            denominator,
            numerators,
            poles,
        } = self.common_denominator(line)?;
        let words = "Multiply every term by the least common denominator, {}, and cancel.";
        self.say(Sentence::new(words).with(denominator.clone()));
        self.follow(line, &self.value(&denominator)?, numerators)?;
        Ok(poles)
    }

    /// Shows the factors of the denominators, and the values that they exclude.
    pub(super) fn common_denominator(&mut self, line: &Line) -> Result<Common> {
        let mut factorings = Vec::new();
        let mut fractions = |side: &Form| -> Result<Vec<Fraction>> {
            side.terms()
                .iter()
                .map(|term| self.fraction(term, &mut factorings))
                .collect()
        };
        let sides = [fractions(&line.left)?, fractions(&line.right)?];
        if !factorings.is_empty() {
            self.say("Factor the denominators.");
            factorings
                .into_iter()
                .for_each(|factoring| self.show(factoring));
        }
        let (mut number, mut common) = (Int::ONE, Pieces::new());
        for fraction in sides.iter().flatten() {
            number = number.lcm(fraction.numerator.coefficient.denominator());
            for Power { base, .. } in &fraction.factors {
                let needed = multiplicity(&fraction.factors, base);
                match common.iter_mut().find(|known| known.base == *base) {
                    Some(known) => known.multiplicity = known.multiplicity.max(needed),
                    None => common.push(Power {
                        base: base.clone(),
                        multiplicity: needed,
                    }),
                }
            }
        }
        common.arrange_by_key(|factor| (factor.base.term_count(), factor.base.letters()));
        self.exclude(&common)?;

        let denominator = Form::from(&number) * self.product_of(&common);
        let cleared = |fraction: &Fraction| {
            let mut term = fraction.numerator.clone().scaled(&number.clone().into());
            for Power {
                base,
                multiplicity: all,
            } in &common
            {
                let left = all - multiplicity(&fraction.factors, base);
                term.above.push(self.sum(base).pow(left as i64));
            }
            let brackets: Vec<Form> = term.above.extract_if(.., |f| f.has_part(is_sum)).collect();
            Ok(self.collected(&term.form())? * Form::product(brackets))
        };
        let numerator = |side: &[Fraction]| {
            side.iter()
                .map(cleared)
                .collect::<Result<Vec<_>>>()
                .map(Form::sum)
        };
        let numerators = [numerator(&sides[0])?, numerator(&sides[1])?];
        let bases = common.into_iter().map(|factor| factor.base);
        let poles = bases
            .filter(|base| base.degree_in(self.unknown) > 0)
            .collect();
        Ok(Common {
            denominator,
            numerators,
            poles,
        })
    }

    fn exclude(&mut self, factors: &Pieces) -> Result<()> {
        let mut conditions = Vec::new();
        for Power { base, .. } in factors {
            match base.letters()[..] {
                [letter]
                    if base.degree_in(letter) <= 2
                        && self.number(&Surd::letter(letter)) == letter.into() =>
                {
                    for root in all_radicals(&base.to_polynomial(letter)?, self.budget)? {
                        if self.is_real && !root.is_real(self.budget)? {
                            continue;
                        }
                        conditions
                            .push(Form::from(letter).is(Relation::NotEqual, self.number(&root)));
                    }
                }
                _ if !self.sum(base).has_symbol() => {}
                _ => conditions.push(self.sum(base).is(Relation::NotEqual, 0)),
            }
        }
        self.say(match conditions.is_empty() {
            true => "No denominator is 0 for any real value.".into(),
            false => Sentence::listing("No denominator may be 0, so {}.", conditions, "and"),
        });
        Ok(())
    }

    /// Adds to `factorings` each denominator that is not written in its factors.
    fn fraction(&self, term: &Form, factorings: &mut Vec<Statement>) -> Result<Fraction> {
        let mut numerator = Term::of(term);
        let below = std::mem::take(&mut numerator.below);
        if numerator.above.iter().chain(&below).any(has_denominator) {
            return Err(beyond_school());
        }
        let mut factors = Pieces::new();
        for divisor in &below {
            let (base, times) = match as_power(divisor) {
                Some((base, exponent)) if exponent.as_integer().is_some() => {
                    (base, small(exponent.numerator())?)
                }
                _ => (divisor, 1),
            };
            let (number, pieces) = self.factors_of(&self.value(base)?)?;
            let factored = Form::from(&number) * self.product_of(&pieces);
            if !is_sum(&factored) {
                let chain = self.algebra.chain([base.clone(), factored])?;
                if is_sum(base) && !factorings.contains(&chain) {
                    factorings.push(chain);
                }
            }
            numerator = numerator.scaled(&number.pow(times).reciprocal());
            (0..times).for_each(|_| factors.extend(pieces.iter().cloned()));
        }
        Ok(Fraction { numerator, factors })
    }

    /// The content and the factors. A sum in several letters is left whole.
    pub(super) fn factors_of(&self, value: &Surd) -> Result<(Rational, Pieces)> {
        let monomial = value.common_factor();
        let mut number = monomial.content();
        let mut rest = value.over(&monomial, self.budget)?;
        if self.sum(&rest).opens_negative() {
            (number, rest) = (-number, -rest);
        }
        let power = |letter| Power {
            base: Surd::letter(letter),
            multiplicity: monomial.degree_in(letter) as usize,
        };
        let mut pieces: Pieces = monomial.letters().into_iter().map(power).collect();
        if let [letter] = rest.letters()[..]
            && let Some(integral) = as_integral(&rest.to_polynomial(letter)?)
        {
            pieces.extend(
                integral
                    .factor(self.budget)?
                    .into_iter()
                    .map(|factor| Power {
                        base: over_surds(&factor.base).evaluate(&Surd::letter(letter)),
                        multiplicity: factor.multiplicity,
                    }),
            );
        } else if rest != Surd::one() {
            pieces.push(once(rest));
        }
        Ok((number, pieces))
    }
}
