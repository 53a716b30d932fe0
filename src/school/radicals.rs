//! The unknown under a radical: isolate it, raise both sides, and test what comes out.

use super::algebra::{beyond_school, small};
use super::board::{Board, Found, Line};
use super::equation::is_radical;
use super::terms::{Term, as_power, power_name};
use crate::arith::{Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Node, Sentence};
use crate::radical::{Side, Surd};

/// That frees an equation from three square roots. With more, each squaring makes new ones.
const MOST_RAISINGS: usize = 3;

impl Board<'_> {
    pub(super) fn with_radicals(&mut self, typed: Line) -> Result<Found> {
        let mut line = typed.clone();
        if self.has_denominators(&line) {
            self.clear_denominators(&mut line)?;
        }
        let (mut raisings, mut is_one_way) = (0, false);
        while let Some(radical) = self.radical_to_isolate(&mut line)? {
            raisings += 1;
            if raisings > MOST_RAISINGS {
                return Err(beyond_school());
            }
            let index = self.index_of(&radical)?;
            if !self.is_ready(&line, &radical) {
                self.set_apart(&mut line, &radical)?;
            }
            is_one_way |= index % 2 == 0;
            if line.left == radical && self.is_never_met(&line)? {
                return Ok(Found::NOTHING);
            }
            self.raise(&mut line, index)?;
        }
        let found = self.solve(line)?;
        // √a = c with c ≥ 0 says no more than a = c², which a mere case need not confirm.
        let is_equivalent =
            matches!(typed.left.node(), Node::Root(..)) && !self.holds_unknown(&typed.right);
        if is_equivalent && raisings == 1 && self.depth > 1 {
            return Ok(found);
        }
        let reason = "An even power can bring in false solutions";
        self.test(&typed, found, is_one_way.then_some(reason))
    }

    /// The factors of terms that are radicals of the unknown, or whole powers of such.
    fn radicals(&self, line: &Line) -> Vec<Form> {
        let factors = line.factors().into_iter();
        let is_power = |factor: &Form| as_power(factor).is_some_and(|(base, _)| is_radical(base));
        factors
            .filter(|f| self.holds_unknown(f) && (is_radical(f) || is_power(f)))
            .collect()
    }

    fn index_of(&self, radical: &Form) -> Result<u32> {
        let (base, exponent) = as_power(radical).ok_or_else(beyond_school)?;
        match exponent.as_integer() {
            Some(_) => self.index_of(base),
            None => small(exponent.denominator()),
        }
    }

    /// One that is alone on its side already, or else the longest, once no bracket hides any.
    fn radical_to_isolate(&mut self, line: &mut Line) -> Result<Option<Form>> {
        let has_radical = |part: &Form| is_radical(part) && self.holds_unknown(part);
        if !line.parts().iter().any(has_radical) {
            return Ok(None);
        }
        let factors = line.factors().into_iter();
        let visible = self.radicals(line);
        let mut hiding = factors.filter(|factor| !visible.contains(factor));
        if hiding.any(|factor| factor.has_part(has_radical)) {
            self.multiply_out(line)?;
            self.collect(line)?;
        }
        let radicals = self.radicals(line).into_iter().rev();
        let best = radicals.max_by_key(|radical| (self.is_ready(line, radical), radical.ink()));
        best.map(Some).ok_or_else(beyond_school)
    }

    /// Whether one side is a single term with the radical, and the other side is free of it and
    /// no mere number that its coefficient should divide.
    fn is_ready(&self, line: &Line, radical: &Form) -> bool {
        [[&line.left, &line.right], [&line.right, &line.left]]
            .into_iter()
            .any(|[own, other]| {
                let is_alone = own == radical || own.terms().len() == 1 && own.contains(radical);
                is_alone && !other.contains(radical) && self.holds_unknown(other)
            })
    }

    fn set_apart(&mut self, line: &mut Line, radical: &Form) -> Result<()> {
        let coefficient = self.gather(line, radical)?;
        let Some(number) = coefficient.as_rational().filter(|number| !number.is_zero()) else {
            return Ok(());
        };
        let right = self.value(&line.right)?;
        let divides = (right.content() * number.reciprocal())
            .as_integer()
            .is_some();
        if divides || !self.holds_unknown(&line.right) {
            self.divide(line, &coefficient, radical)?;
        }
        Ok(())
    }

    /// Says so, if a root that is never negative is to equal a negative number.
    fn is_never_met(&mut self, line: &Line) -> Result<bool> {
        let is_never_negative = match line.left.node() {
            Node::Root(index, _) => index % 2 == 0,
            Node::Power(_, exponent) => exponent
                .as_rational()
                .is_some_and(|e| e.denominator().residue(2) == 0),
            _ => false,
        };
        let is_never_met =
            is_never_negative && self.value(&line.right)?.side(self.budget)? == Side::Negative;
        if is_never_met {
            self.say(
                Sentence::new("As {} is never negative, this has no solution.")
                    .with(line.left.clone()),
            );
        }
        Ok(is_never_met)
    }

    fn raise(&mut self, line: &mut Line, index: u32) -> Result<()> {
        self.say(match index {
            2 => "Square both sides.".into(),
            3 => "Cube both sides.".into(),
            _ => Sentence::new(format!("Raise both sides to the {}.", power_name(index))),
        });
        let sides = line.try_map(|side| self.raised(side, index))?;
        *line = line.changed(|side| side.clone().pow(i64::from(index)));
        self.show(line.statement());
        self.follow(line, &Surd::one(), sides)
    }

    /// Factor by factor, with radical signs undone and brackets left standing.
    fn raised(&self, side: &Form, index: u32) -> Result<Form> {
        if !self.holds_unknown(side) {
            return self.collected(&side.clone().pow(i64::from(index)));
        }
        let mut term = Term::of(side);
        term.coefficient = term.coefficient.pow(index);
        for factor in term.above.iter_mut().chain(&mut term.below) {
            let (mut base, mut exponent) = (factor.clone(), Rational::from(index));
            while let Some((inner, own)) = as_power(&base)
                && let product = &exponent * own
                && product.as_integer().is_some()
            {
                (base, exponent) = (inner.clone(), product);
            }
            *factor = base.pow(&exponent);
        }
        Ok(term.form())
    }
}
