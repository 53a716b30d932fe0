//! The moves that every kind of exercise uses: clear numerical fractions, multiply out, collect,
//! bring terms across, and divide.

use super::algebra::beyond_school;
use super::board::{Board, Line};
use super::terms::{Term, as_power, is_sum, whole};
use crate::arith::{Field, Int, Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Node, Relation, Sentence};
use crate::radical::{Side, Surd};

fn is_fraction_or_decimal(form: &Form) -> bool {
    matches!(form.node(), Node::Quotient(..) | Node::Decimal(_))
}

fn is_bracket(factor: &Form) -> bool {
    match factor.node() {
        Node::Power(base, exponent) => {
            whole(exponent).is_some() && matches!(base.node(), Node::Sum(_) | Node::Product(_))
        }
        _ => is_sum(factor),
    }
}

/// Whether a term with letters has a bracket that can be multiplied out.
fn has_bracket(term: &Form) -> bool {
    term.has_symbol() && Term::of(term).above.iter().any(is_bracket)
}

impl Board<'_> {
    /// Leaves each side a sum of unlike terms with whole coefficients.
    pub(super) fn tidy(&mut self, line: &mut Line) -> Result<()> {
        if !line
            .factors()
            .iter()
            .any(|factor| factor.has_part(is_fraction_or_decimal))
        {
            self.clear_numbers(line)?;
        }
        self.multiply_out(line)?;
        self.clear_numbers(line)?;
        self.collect(line)
    }

    /// Multiplies through by the common denominator of the numerical coefficients.
    pub(super) fn clear_numbers(&mut self, line: &mut Line) -> Result<()> {
        let coefficients = line
            .terms()
            .into_iter()
            .map(|term| Term::of(&term).coefficient);
        let common = coefficients.fold(Int::ONE, |common, c| common.lcm(c.denominator()));
        let moving = self.terms_with_unknown(line);
        if common.is_one() || moving == [self.x()] || moving == [-self.x()] {
            return Ok(());
        }
        let has_decimal = (line.parts().iter()).any(|part| matches!(part.node(), Node::Decimal(_)));
        let mut powers = (1..=common.bits() as u32).map(|places| Int::from(10).pow(places));
        let (factor, words) =
            match powers.find(|ten| has_decimal && ten.exact_quotient(&common).is_some()) {
                Some(ten) => (ten, "Multiply both sides by {} to clear the decimals."),
                None => (common, "Multiply both sides by {} to clear the fractions."),
            };
        self.say(Sentence::new(words).with(Form::from(&factor)));
        let factor = Rational::from(factor);
        let scaled = |term: &Form| Term::of(term).scaled(&factor).form();
        let sides = line.map(|side| Form::sum(side.terms().iter().map(scaled)));
        self.follow(line, &factor.clone().into(), sides)
    }

    /// Each term by itself, so that the reader sees where every new term comes from.
    pub(super) fn multiply_out(&mut self, line: &mut Line) -> Result<()> {
        let sides = line.try_map(|side| {
            let expanded = side
                .terms()
                .into_iter()
                .map(|term| match has_bracket(&term) {
                    true => self.distributed(&term),
                    false => Ok(term),
                });
            Ok(Form::sum(expanded.collect::<Result<Vec<_>>>()?))
        })?;
        self.rewrite(line, "Multiply out the brackets.", sides)
    }

    /// The terms of one or two brackets keep their order, and are not yet joined: 5(4 − x) gives
    /// 20 − 5x, and (x + 1)(x + 2) gives x² + 2x + x + 2.
    fn distributed(&self, term: &Form) -> Result<Form> {
        let mut outside = Term::of(term);
        let brackets: Vec<Form> = outside.above.extract_if(.., |f| is_bracket(f)).collect();
        let products = match &brackets[..] {
            [only] if is_sum(only) => only.terms(),
            [first, second] if is_sum(first) && is_sum(second) => {
                let row = |a: Form| second.terms().into_iter().map(move |b| a.clone() * b);
                first.terms().into_iter().flat_map(row).collect()
            }
            [square] => match as_power(square).map(|(base, power)| (base.terms(), power)) {
                Some((pair, power)) if pair.len() == 2 && power == Rational::from(2) => {
                    let [a, b] = [0, 1].map(|place| pair[place].clone());
                    vec![a.clone().pow(2), a * b.clone() * 2, b.pow(2)]
                }
                _ => return self.collected(term),
            },
            _ => return self.collected(term),
        };
        let products = products
            .into_iter()
            .map(|inner| self.collected(&(outside.form() * inner)));
        Ok(Form::sum(products.collect::<Result<Vec<_>>>()?))
    }

    /// Replaces each term that is a number with a bracket in it by its value.
    pub(super) fn work_out_numbers(&mut self, line: &mut Line) -> Result<()> {
        let is_pending = |term: &Form| {
            !term.has_symbol()
                && term.depth() == 0
                && !term.has_i()
                && Term::of(term).above.iter().any(is_bracket)
        };
        if !line.terms().iter().any(is_pending) {
            return Ok(());
        }
        let worked = |term: Form| {
            if is_pending(&term) {
                self.worked_out(&term)
            } else {
                Ok(term)
            }
        };
        let sides = line.try_map(|side| {
            Ok(Form::sum(
                side.terms()
                    .into_iter()
                    .map(worked)
                    .collect::<Result<Vec<_>>>()?,
            ))
        })?;
        self.rewrite(line, "Work out the numbers.", sides)
    }

    /// A number as it is written in an answer, and anything else term by term.
    fn worked_out(&self, form: &Form) -> Result<Form> {
        match form.letters().first().copied() {
            Some(_) => self.collected(form),
            None => Ok(self.number(&self.value(form)?)),
        }
    }

    /// A side with nothing to join keeps its order.
    pub(super) fn collect(&mut self, line: &mut Line) -> Result<()> {
        let sides = line.try_map(|side| {
            let collected = self.worked_out(side)?;
            let (old, new) = (side.terms(), collected.terms());
            let is_idle = old.len() == new.len() && side.ink() <= collected.ink() + 1;
            Ok(if is_idle { side.clone() } else { collected })
        })?;
        let is_joined = sides.iter().flat_map(Form::terms).count() < line.terms().len();
        let words = if is_joined {
            "Collect like terms."
        } else {
            "Work out each term."
        };
        self.rewrite(line, words, sides)
    }

    pub(super) fn exchange_sides(&mut self, line: &mut Line) -> Result<()> {
        self.say("Exchange the sides.");
        let sides = [line.right.clone(), line.left.clone()];
        self.follow(line, &Surd::from(-1), sides)
    }

    /// Leaves a multiple of `part` alone on the left, and returns what multiplies it. Every term
    /// must have it as a factor or be free of it.
    pub(super) fn gather(&mut self, line: &mut Line, part: &Form) -> Result<Surd> {
        // With letters, the side is chosen that spares a minus sign in front of the divisor.
        let multipliers = |side: &Form| {
            Form::sum(
                side.terms()
                    .iter()
                    .filter_map(|term| Term::of(term).without(part)),
            )
        };
        let excess = self.collected(&(multipliers(&line.left) - multipliers(&line.right)))?;
        let is_awkward = is_sum(&excess) && excess.opens_negative() && line.right.contains(part);
        if is_awkward || !line.left.contains(part) {
            self.exchange_sides(line)?;
        }
        let Crossing { sides, moved } = Crossing::of(line, |term| term.contains(part));
        let multiplier =
            |term: &Form| self.value(&Term::of(term).without(part).ok_or_else(beyond_school)?);
        let coefficient: Surd = sides[0].terms().iter().map(multiplier).sum::<Result<_>>()?;
        let joined = [
            self.multiple(&coefficient, part),
            self.positive_first(self.worked_out(&sides[1])?),
        ];
        if moved.is_empty() {
            if is_sum(&line.left) {
                let sentence = Sentence::new("Collect the terms in {}.").with(part.clone());
                self.rewrite(line, sentence, joined)?;
            }
            return Ok(coefficient);
        }
        self.rewrite(line, on_both_sides(&moved), sides)?;
        if joined.iter().flat_map(Form::terms).count() < line.terms().len()
            || joined[1].ink() + 1 < line.right.ink()
            || line.terms().iter().any(has_bracket)
            || is_sum(&line.right) && !is_sum(&joined[1])
        {
            self.follow(line, &Surd::one(), joined)?;
        }
        Ok(coefficient)
    }

    /// d − b for −b + d. A polynomial in the unknown keeps its descending powers.
    pub(super) fn positive_first(&self, sum: Form) -> Form {
        let mut terms = sum.terms();
        let first = terms.iter().position(|term| term.negated_part().is_none());
        if let Some(first) = first.filter(|_| terms.len() == 2 || !self.holds_unknown(&sum)) {
            terms[..=first].rotate_right(1);
        }
        Form::sum(terms)
    }

    fn multiple(&self, coefficient: &Surd, part: &Form) -> Form {
        let mut term = Term::of(&self.sum(coefficient));
        term.above.push(part.clone());
        term.form()
    }

    /// From `coefficient`·`part` on the left to `part` alone.
    pub(super) fn divide(
        &mut self,
        line: &mut Line,
        coefficient: &Surd,
        part: &Form,
    ) -> Result<()> {
        let divisor = self.sum(coefficient);
        if divisor.is_integer(1) {
            return self.rewrite(line, "So", [part.clone(), line.right.clone()]);
        }
        let inverse = coefficient.inverse(self.budget)?;
        let has_letters = divisor.has_symbol();
        let is_reversed =
            line.relation != Relation::Equal && self.algebra.side(coefficient)? == Side::Negative;
        let remark = match () {
            () if has_letters => ", which must not be 0",
            () if is_reversed => ". It is negative, so the inequality turns round",
            () => "",
        };
        self.say(match divisor.unsigned().node() {
            Node::Quotient(..) => Sentence::new(format!("Multiply both sides by {{}}{remark}."))
                .with(self.number(&inverse)),
            _ => Sentence::new(format!("Divide both sides by {{}}{remark}.")).with(divisor.clone()),
        });
        let quotient = self.algebra.times(&self.value(&line.right)?, &inverse)?;
        let right = if coefficient.has_letters() && coefficient.term_count() > 1 {
            line.right.clone() / divisor
        } else if coefficient.as_rational().is_none() && !coefficient.has_letters() {
            let sides = [part.clone(), line.right.clone() / divisor];
            self.follow(line, &inverse, sides)?;
            let sides = [part.clone(), self.number(&quotient)];
            return self.rewrite(line, "Make the denominator rational.", sides);
        } else if quotient.content().as_integer().is_some() && !coefficient.has_letters() {
            self.positive_first(self.sum(&quotient))
        } else {
            self.number(&quotient)
        };
        self.follow(line, &inverse, [part.clone(), right])
    }

    /// Leaves `part` alone on the left.
    pub(super) fn isolate(&mut self, line: &mut Line, part: &Form) -> Result<()> {
        let coefficient = self.gather(line, part)?;
        if coefficient.is_zero() || self.holds_unknown(&self.number(&coefficient)) {
            return Err(beyond_school());
        }
        self.divide(line, &coefficient, part)
    }
}

/// "Subtract 5x from both sides, and add 6."
pub(super) fn on_both_sides(moved: &[Form]) -> Sentence {
    let (negative, positive): (Vec<Form>, Vec<Form>) =
        (moved.iter().cloned()).partition(|term| term.negated_part().is_some());
    let added = Form::sum(negative.into_iter().map(|term| -term));
    let subtracted = Form::sum(positive);
    match (subtracted.is_integer(0), added.is_integer(0)) {
        (true, _) => Sentence::new("Add {} to both sides.").with(added),
        (_, true) => Sentence::new("Subtract {} from both sides.").with(subtracted),
        _ => Sentence::new("Subtract {} from both sides, and add {}.")
            .with(subtracted)
            .with(added),
    }
}

/// A line with some of its terms on the left, and all others on the right.
pub(super) struct Crossing {
    pub(super) sides: [Form; 2],
    /// The terms that have changed sides, as they stood.
    pub(super) moved: Vec<Form>,
}

impl Crossing {
    pub(super) fn of(line: &Line, goes_left: impl Fn(&Form) -> bool) -> Self {
        let divided = |side: &Form| -> (Vec<Form>, Vec<Form>) {
            side.terms().into_iter().partition(&goes_left)
        };
        let ((staying, leaving), (coming, others)) = (divided(&line.left), divided(&line.right));
        let across = |kept: Vec<Form>, moved: &[Form]| {
            Form::sum(
                kept.into_iter()
                    .chain(moved.iter().map(|term| -term.clone())),
            )
        };
        Self {
            sides: [across(staying, &coming), across(others, &leaving)],
            moved: [coming, leaving].concat(),
        }
    }
}
