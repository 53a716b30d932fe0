//! Polynomial equations: the linear one, and the way from any other to its factors.

use super::algebra::beyond_school;
use super::board::{Board, Found, Line};
use super::moves::on_both_sides;
use super::terms::{Term, as_power};
use crate::arith::{Field, Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Relation, Sentence, Working};
use crate::poly::Poly;
use crate::radical::Surd;
use crate::solve::{Context, as_integral, solve_algebraic};

/// Nobody factors a polynomial of higher degree by hand.
pub(super) const HIGHEST_DEGREE: usize = 12;
/// A factor that no school method solves is solved a second time, for the solver's own working.
/// Up to this degree that takes no time to speak of.
const HIGHEST_DEGREE_HANDED_OVER: usize = 6;

impl Board<'_> {
    pub(super) fn polynomial(&mut self, mut line: Line) -> Result<Found> {
        let polynomial = self.difference(&line)?.to_polynomial(self.unknown)?;
        if polynomial.degree() > HIGHEST_DEGREE {
            return Err(beyond_school());
        }
        self.work_out_numbers(&mut line)?;
        if let Some(factors) = self.factors_set_to_zero(&line) {
            return self.zero_product(factors);
        }
        if let Some(power) = self.lone_power(&line) {
            return self.by_roots(line, &power);
        }
        if polynomial.degree() <= 1 {
            return self.linear(line);
        }
        self.tidy(&mut line)?;
        if let Some(power) = self.lone_power(&line).filter(|_| polynomial.stride() > 1) {
            return self.by_roots(line, &power);
        }
        let polynomial = self.standard_form(&mut line)?;
        self.standard(&polynomial)
    }

    /// The root of a line that is of the first degree and needs no tidying.
    pub(super) fn root_at_sight(&self, line: &Line) -> Result<Option<Surd>> {
        if line.parts().iter().any(|part| self.is_hard(part)) || self.has_denominators(line) {
            return Ok(None);
        }
        match self
            .difference(line)?
            .to_polynomial(self.unknown)?
            .coefficients()
        {
            [constant, leading] => Ok(Some((-constant).over(leading, self.budget)?)),
            _ => Ok(None),
        }
    }

    /// For an inequality too. Higher powers may stand on both sides, if they cancel.
    pub(super) fn linear(&mut self, mut line: Line) -> Result<Found> {
        let x = self.x();
        self.tidy(&mut line)?;
        let unknown = self.unknown;
        let is_constant = self.difference(&line)?.degree_in(unknown) == 0;
        let is_idle = |term: &Surd| term.degree_in(unknown) > u64::from(!is_constant);
        let idle: Surd = self.value(&line.left)?.summands().filter(is_idle).sum();
        let sides = line.try_map(|side| Ok(self.sum(&(self.value(side)? - &idle))))?;
        if !idle.is_zero() {
            self.rewrite(&mut line, on_both_sides(&self.sum(&idle).terms()), sides)?;
        }
        if is_constant {
            return self.without_unknown(&line);
        }
        self.isolate(&mut line, &x)?;
        Ok(match line.relation {
            Relation::Equal => Found::Values(vec![self.value(&line.right)?]),
            _ => Found::Unlisted,
        })
    }

    pub(super) fn without_unknown(&mut self, line: &Line) -> Result<Found> {
        let difference = self.difference(line)?;
        if difference.has_letters() {
            return Err(beyond_school());
        }
        let holds = match line.relation {
            Relation::Less => difference.sign(self.budget)?.is_lt(),
            Relation::AtMost => difference.sign(self.budget)?.is_le(),
            Relation::Greater => difference.sign(self.budget)?.is_gt(),
            Relation::AtLeast => difference.sign(self.budget)?.is_ge(),
            relation => difference.vanishes(self.budget)? == (relation == Relation::Equal),
        };
        let (words, found) = match holds {
            true => ("That is true, whatever {} is.", Found::Unlisted),
            false => ("That is false, whatever {} is.", Found::NOTHING),
        };
        self.say(Sentence::new(words).with(self.x()));
        Ok(found)
    }

    /// The power whose root can be taken at once, if the unknown stands in its multiples only.
    fn lone_power(&self, line: &Line) -> Option<Form> {
        let moving = self.terms_with_unknown(line);
        let power =
            (Term::of(moving.first()?).above.into_iter()).find(|f| self.holds_unknown(f))?;
        let (base, exponent) = as_power(&power)?;
        let mut total = Surd::zero();
        for term in &moving {
            let rest = Term::of(term).without(&power)?;
            total += self
                .value(Some(&rest).filter(|rest| !self.holds_unknown(rest))?)
                .ok()?;
        }
        // A difference of cubes or of fourth powers is better factored.
        let factors = || {
            let polynomial = self
                .difference(line)
                .ok()?
                .to_polynomial(self.unknown)
                .ok()?;
            as_integral(&polynomial)?.factor(self.budget).ok()
        };
        let is_plain = exponent == Rational::from(2) || self.is_real || *base != self.x();
        let is_lone = is_plain || factors().is_none_or(|factors| factors.len() == 1);
        (!total.is_zero() && is_lone).then(|| power.clone())
    }

    /// Brings everything to the left, in descending powers, with coprime whole coefficients where
    /// they are rational, and the first of them positive.
    pub(super) fn standard_form(&mut self, line: &mut Line) -> Result<Poly<Surd>> {
        let mut polynomial = self.difference(line)?.to_polynomial(self.unknown)?;
        let sides = |board: &Self, polynomial: &Poly<Surd>| {
            [
                board.algebra.polynomial(polynomial, board.unknown),
                0.into(),
            ]
        };
        let is_negative = |board: &Self, polynomial: &Poly<Surd>| {
            board.number(&polynomial.leading()).opens_negative()
        };
        if !line.right.is_integer(0) && is_negative(self, &polynomial) {
            self.say(
                "Bring all terms to the side of the highest power, and write that side first.",
            );
            polynomial = polynomial.negated();
            self.follow(line, &Surd::from(-1), sides(self, &polynomial))?;
        } else {
            let sentence = match line.right.is_integer(0) {
                true => "Write the terms in descending powers.".into(),
                false => on_both_sides(&line.right.terms()),
            };
            let ordered = sides(self, &polynomial);
            if !line.right.is_integer(0) || ordered[0].to_string() != line.left.to_string() {
                self.rewrite(line, sentence, ordered)?;
            }
        }
        let content = self.difference(line)?.content();
        let divisor = if is_negative(self, &polynomial) {
            -content
        } else {
            content
        };
        if !divisor.is_one() {
            let inverse = Surd::from(divisor.reciprocal());
            let words = match divisor.is_negative() && line.relation != Relation::Equal {
                true => "Divide both sides by {}. It is negative, so the inequality turns round.",
                false => "Divide both sides by {}.",
            };
            self.say(Sentence::new(words).with(Form::from(&divisor)));
            polynomial = polynomial.scaled(&inverse);
            self.follow(line, &inverse, sides(self, &polynomial))?;
        }
        Ok(polynomial)
    }

    /// Solves a polynomial that stands on the board in standard form.
    pub(super) fn standard(&mut self, polynomial: &Poly<Surd>) -> Result<Found> {
        let form = self.algebra.polynomial(polynomial, self.unknown);
        let (value, degree) = (self.value(&form)?, polynomial.degree());
        let line = Line::equation(form, 0);
        let has_constant = !polynomial.coefficient(0).is_zero();
        let is_binomial = polynomial.stride() == degree;
        if let Some(power) = self.lone_power(&line) {
            return self.by_roots(line, &power);
        }
        if has_constant && !is_binomial && polynomial.stride() > 1 {
            return self.in_a_power(polynomial, polynomial.stride());
        }
        if let Some(pieces) = self.split(&value)? {
            let mut factors = Vec::new();
            for piece in pieces {
                if piece.base.degree_in(self.unknown) > 0 {
                    factors.push(self.sum(&piece.base));
                } else if piece.base.has_letters() {
                    return Err(beyond_school());
                }
            }
            return self.zero_product(factors);
        }
        match degree {
            2 => self.by_formula(polynomial),
            _ => self.hand_over(polynomial),
        }
    }

    /// The solver's own working takes over: Cardan's rule, a resolvent, or Galois theory.
    pub(super) fn hand_over(&mut self, polynomial: &Poly<Surd>) -> Result<Found> {
        let has_letters = polynomial.coefficients().iter().any(Surd::has_letters);
        if has_letters || polynomial.degree() > HIGHEST_DEGREE_HANDED_OVER {
            return Err(beyond_school());
        }
        if let Some(integral) = as_integral(polynomial).filter(|_| polynomial.stride() == 1) {
            self.no_rational_root(&integral)?;
        }
        let mut context = Context::quiet(self.budget);
        (context.unknown, context.working) = (self.unknown, Working::new(true));
        let roots = solve_algebraic(polynomial, &mut context)?;
        self.steps.extend_from_slice(context.working.steps());
        let wanted = roots
            .iter()
            .filter(|root| !self.is_real || root.is_real() == Some(true));
        let values: Option<Vec<Surd>> = wanted.map(|root| root.value.clone()).collect();
        Ok(values.map_or(Found::Unlisted, Found::Values))
    }
}
