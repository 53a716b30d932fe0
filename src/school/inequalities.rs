//! Inequalities: linear ones like equations, bars by their two signs, and others by a table of the
//! signs of their factors.

use super::algebra::beyond_school;
use super::bars::contents;
use super::board::{Board, Found, Line};
use super::equation::{is_radical, is_transcendental};
use super::factoring::{Pieces, once};
use super::fractions::Common;
use super::moves::on_both_sides;
use super::terms::Term;
use crate::arith::{Int, Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Relation, Sentence, Statement};
use crate::radical::{Side, Surd};
use crate::solve::all_radicals;

fn is_upper_bound(relation: Relation) -> bool {
    matches!(relation, Relation::Less | Relation::AtMost)
}

fn is_strict(relation: Relation) -> bool {
    matches!(relation, Relation::Less | Relation::Greater)
}

impl Board<'_> {
    pub(super) fn inequality(&mut self, mut line: Line) -> Result<()> {
        if line.relation == Relation::Equal {
            return self.solve(line).map(drop);
        }
        let is_hard =
            |part: &Form| self.holds_unknown(part) && (is_radical(part) || is_transcendental(part));
        let has_letters = line
            .sides()
            .into_iter()
            .flat_map(Form::letters)
            .any(|l| l != self.unknown);
        if has_letters || line.relation == Relation::NotEqual || line.parts().iter().any(is_hard) {
            return Err(beyond_school());
        }
        match &self.bars(&line)[..] {
            [] => {}
            [bars] => return self.bounded_size(line, bars),
            _ => return Err(beyond_school()),
        }
        if self.has_denominators(&line) {
            return self.fractional(line);
        }
        if self.difference(&line)?.degree_in(self.unknown) <= 1 {
            return self.linear(line).map(drop);
        }
        if self.factors_set_to_zero(&line).is_none() || !line.right.is_integer(0) {
            self.tidy(&mut line)?;
            self.standard_form(&mut line)?;
        }
        self.by_signs(line.clone(), &line.left, &1.into())
    }

    /// Solves each line, and says how their solutions are put together.
    pub(super) fn several(&mut self, lines: Vec<Line>, needs_all: bool) -> Result<()> {
        for line in &lines {
            // A bound such as 0 ≤ x needs no work.
            if line.right == self.x() && !self.holds_unknown(&line.left) {
                continue;
            }
            let first = self.steps.len();
            self.inequality(line.clone())?;
            self.name_case(first, line.statement());
        }
        self.say(match (needs_all, lines.len()) {
            (true, 2) => "Both must hold, so keep the values that the two have in common.",
            (true, _) => "All must hold, so keep the values that they have in common.",
            (false, _) => "One of them is enough, so take their values together.",
        });
        Ok(())
    }

    fn bounded_size(&mut self, mut line: Line, bars: &Form) -> Result<()> {
        self.isolate(&mut line, bars)?;
        let (inner, relation) = (contents(bars), line.relation);
        let is_upper = is_upper_bound(relation);
        let side = self.value(&line.right)?.side(self.budget)?;
        match side {
            Side::Zero if is_upper != is_strict(relation) => {
                let words = match is_upper {
                    true => "An absolute value is never negative, so this holds only where {}.",
                    false => "An absolute value is never negative, so this fails only where {}.",
                };
                self.say(Sentence::new(words).with(inner.clone().equals(0)));
                return self.solve(Line::equation(inner, 0)).map(drop);
            }
            Side::Negative | Side::Zero => {
                self.say(match is_upper {
                    true => "An absolute value is never negative, so this never holds.",
                    false => "An absolute value is never negative, so this holds wherever it has a meaning.",
                });
                return Ok(());
            }
            Side::Positive | Side::Elsewhere => {}
        }
        let bound = |relation, right| Line {
            left: inner.clone(),
            relation,
            right,
        };
        let lines = vec![
            bound(relation.reversed(), -line.right.clone()),
            bound(relation, line.right.clone()),
        ];
        let (words, conjunction) = match is_upper {
            true => (
                "What stands between the bars lies between the right side and its negative: {}.",
                "and",
            ),
            false => (
                "What stands between the bars lies beyond the right side or its negative: {}.",
                "or",
            ),
        };
        self.say(Sentence::listing(
            words,
            lines.iter().map(Line::statement),
            conjunction,
        ));
        self.several(lines, is_upper)
    }

    /// A denominator may be negative, so it is not multiplied away.
    fn fractional(&mut self, mut line: Line) -> Result<()> {
        let moved = line.right.terms();
        let left = Form::sum(
            [line.left.clone()]
                .into_iter()
                .chain(moved.iter().map(|term| -term.clone())),
        );
        self.rewrite(&mut line, on_both_sides(&moved), [left, 0.into()])?;
        let Common {
            denominator,
            numerators: [above, _],
            ..
        } = self.common_denominator(&line)?;
        let numerator = self.collected(&above)?;
        if numerator.is_integer(0) {
            return Err(beyond_school());
        }
        if line.left.terms().len() > 1 {
            self.say("A denominator may be negative, so do not multiply by it. Make one fraction instead.");
            for above in [above, numerator.clone()] {
                self.follow(
                    &mut line,
                    &Surd::one(),
                    [above / denominator.clone(), 0.into()],
                )?;
            }
        }
        self.by_signs(line, &numerator, &denominator)
    }

    /// For a line that compares `above`/`below` with 0.
    fn by_signs(&mut self, mut line: Line, above: &Form, below: &Form) -> Result<()> {
        let relation = line.relation;
        let (number, factors) = self.factors_of(&self.value(above)?)?;
        let (scale, divisors) = self.factors_of(&self.value(below)?)?;
        let whole = Form::from(&number) * self.product_of(&factors)
            / (Form::from(&scale) * self.product_of(&divisors));
        let [old, new] = [&line.left, &whole].map(Term::of);
        let is_known = |factor: &Form| old.above.contains(factor) || old.below.contains(factor);
        if !new.above.iter().chain(&new.below).all(is_known) {
            self.rewrite(&mut line, "Factor.", [whole, 0.into()])?;
        }
        let mut columns = Pieces::new();
        let sign = number * scale;
        if sign.is_negative() {
            columns.push(once(Surd::from(-1)));
        }
        columns.extend(factors.iter().chain(&divisors).cloned());
        let (zeros, poles) = (self.real_zeros(&factors)?, self.real_zeros(&divisors)?);
        let Found::Values(mut points) =
            Found::Values(poles.clone()).or(Found::Values(zeros.clone()))
        else {
            return Err(beyond_school());
        };
        self.sort(&mut points)?;
        let points_named = points.iter().map(|point| self.x_is(point));
        self.say(match points.is_empty() {
            true => {
                "The left side is never 0, so it has one sign throughout. Test one value.".into()
            }
            false => Sentence::listing(
                "The sign can change only at {}. Test one value in each interval.",
                points_named,
                "and",
            ),
        });
        self.sign_table(&columns, &points, relation)?;
        let zeros = points.iter().filter(|point| !poles.contains(point));
        let zeros: Vec<Statement> = zeros.map(|zero| self.x_is(zero)).collect();
        if !zeros.is_empty() {
            let words = match is_strict(relation) {
                true => "The left side is 0 at {}, where the inequality fails.",
                false => "The left side is 0 at {}, where the inequality holds.",
            };
            self.say(Sentence::listing(words, zeros, "and"));
        }
        Ok(())
    }

    /// Those of a quadratic factor are worked out on the board.
    fn real_zeros(&mut self, factors: &Pieces) -> Result<Vec<Surd>> {
        let mut zeros = Vec::new();
        for factor in factors {
            let polynomial = factor.base.to_polynomial(self.unknown)?;
            if polynomial.degree() == 1 {
                zeros.extend(all_radicals(&polynomial, self.budget)?);
                continue;
            }
            let line = Line::equation(self.sum(&factor.base), 0);
            self.say(Sentence::new("Find where {}.").with(line.statement()));
            match self.solve(line)? {
                Found::Values(values) if values.iter().all(Surd::is_flat) => zeros.extend(values),
                _ => return Err(beyond_school()),
            }
        }
        Ok(zeros)
    }

    fn sign_table(&mut self, columns: &Pieces, points: &[Surd], relation: Relation) -> Result<()> {
        let sign = |is_negative: bool| Some(Sentence::new(if is_negative { "−" } else { "+" }));
        let mut rows = Vec::new();
        for place in 0..=points.len() {
            let (from, to) = (
                place.checked_sub(1).map(|before| &points[before]),
                points.get(place),
            );
            let sample = Surd::from(self.simplest_between(from, to)?);
            let interval = match (
                from.map(|from| self.number(from)),
                to.map(|to| self.number(to)),
            ) {
                (Some(from), Some(to)) => {
                    Sentence::of(from.is(Relation::Less, self.x()).then(Relation::Less, to))
                }
                (Some(from), None) => Sentence::of(self.x().is(Relation::Greater, from)),
                (None, Some(to)) => Sentence::of(self.x().is(Relation::Less, to)),
                (None, None) => Sentence::new("every {}").with(self.x()),
            };
            let (mut row, mut is_negative) = (
                vec![Some(interval), Some(Sentence::of(self.number(&sample)))],
                false,
            );
            for factor in columns {
                let value = factor.base.to_polynomial(self.unknown)?.evaluate(&sample);
                let turns = value.sign(self.budget)?.is_lt() && factor.multiplicity % 2 == 1;
                is_negative ^= turns;
                row.extend((columns.len() > 1).then(|| sign(turns)));
            }
            let holds = is_negative == is_upper_bound(relation);
            row.extend([
                sign(is_negative),
                Some(Sentence::new(if holds { "holds" } else { "fails" })),
            ]);
            rows.push(row);
        }
        let factors = columns.iter().filter(|_| columns.len() > 1);
        let factors = factors
            .map(|factor| Sentence::of(self.sum(&factor.base).pow(factor.multiplicity as i64)));
        let headings = ["interval".into(), Sentence::new("test {}").with(self.x())]
            .into_iter()
            .chain(factors);
        let headings = headings
            .chain(["left side".into(), "verdict".into()])
            .collect();
        self.tabulate(headings, rows);
        Ok(())
    }

    /// 0, or else a whole number or a binary fraction near it, strictly between two ends.
    fn simplest_between(&self, from: Option<&Surd>, to: Option<&Surd>) -> Result<Rational> {
        let compare =
            |end: &Surd, sample: &Rational| (end - Surd::from(sample.clone())).sign(self.budget);
        if let Some(to) =
            to.filter(|to| compare(to, &Rational::ZERO).is_ok_and(|order| order.is_le()))
        {
            return Ok(-self.simplest_between(Some(&-to), from.map(|from| -from).as_ref())?);
        }
        let Some(from) =
            from.filter(|from| compare(from, &Rational::ZERO).is_ok_and(|order| order.is_ge()))
        else {
            return Ok(Rational::ZERO);
        };
        let near = self.algebra.enclose(&self.number(from))?.midpoint_f64().0;
        for places in 0..20 {
            let unit = Int::from(2).pow(places);
            let sample = Rational::new((near * unit.to_f64()).floor() as i64, unit.clone())
                + Rational::new(1, unit);
            if compare(from, &sample)?.is_lt()
                && to.map_or(Ok(true), |to| {
                    compare(to, &sample).map(|order| order.is_gt())
                })?
            {
                return Ok(sample);
            }
        }
        Err(beyond_school())
    }
}
