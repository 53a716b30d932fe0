//! The working: one step for each operation that changes how its operands are written.

use std::slice::from_ref;

use super::stages::{extended, term_by_term, under_one_sign};
use super::term::Term;
use super::write::{Notation, Writer};
use crate::arith::Rational;
use crate::error::Result;
use crate::form::{Form, Function, Node, Statement, Step};
use crate::sorting::Arrange;
use crate::syntax::Kind;

pub(super) const RECIPROCAL: &str = "A negative exponent gives the reciprocal:";

/// An operation of the input, with the values of its operands.
pub(super) struct Operation<'a> {
    pub(super) kind: &'a Kind,
    pub(super) operands: &'a [Term],
    /// Of a power.
    pub(super) exponent: Option<&'a Rational>,
    /// On the simplified forms of the operands.
    pub(super) before: Form,
    pub(super) after: Form,
}

impl Writer<'_> {
    /// `None` if the operation only reorders what is written.
    pub(super) fn step(&mut self, operation: Operation) -> Result<Option<Step>> {
        let Operation {
            kind,
            operands,
            exponent,
            before,
            after,
        } = operation;
        if marks(&before) == marks(&after) {
            return Ok(None);
        }
        let has_denominator = |term: &Term| term.exponents.values().any(Rational::is_negative);
        let uses_exponents = self.notation != Notation::Radicals;
        let exponents = match (kind, operands) {
            (Kind::Product(_), _) => self.exponents_added(operands, &[]),
            (Kind::Quotient(..), [above, below]) => {
                self.exponents_added(from_ref(above), from_ref(below))
            }
            _ => None,
        };
        let (sentence, middle) = match (kind, operands) {
            (Kind::Product(_), _) if exponents.is_some() => {
                ("Multiply, adding the exponents of like factors:", exponents)
            }
            _ if exponents.is_some() => (
                "Divide, subtracting the exponents of like factors:",
                exponents,
            ),
            (Kind::Power(base, _), _)
                if base.as_letter().is_some() && matches!(after.node(), Node::Quotient(..)) =>
            {
                (RECIPROCAL, None)
            }
            (Kind::Root(index, _), [radicand]) if !uses_exponents => {
                let sentence = match shows_bars(&after) && !shows_bars(&before) {
                    true => {
                        "Take the perfect powers out of the radical. An even root is never negative, so the bars are needed:"
                    }
                    false if has_denominator(radicand) => {
                        "Take the perfect powers out of the radical, and leave no fraction under it:"
                    }
                    false => "Take the perfect powers out of the radical:",
                };
                (sentence, self.split_radicand(radicand, *index)?)
            }
            (Kind::Power(..) | Kind::Root(..), [base])
                if !base.sum.has_letters() || matches!(kind, Kind::Root(..)) =>
            {
                (
                    "Raise each factor to the power, multiplying the exponents:",
                    exponent.and_then(|exponent| self.exponents_multiplied(base, exponent)),
                )
            }
            (Kind::Power(..), _) => match before.node() {
                Node::Power(base, two) if two.is_integer(2) => (
                    "Multiply out the square:",
                    term_by_term(&(base.clone() * base.clone())),
                ),
                _ => ("Work out the power:", None),
            },
            (Kind::Sum(_), _) if operands.iter().any(has_denominator) => (
                "Put the terms over their least common denominator, and collect like terms:",
                Some(self.over_common_denominator(operands)?),
            ),
            (Kind::Sum(_), _) => ("Collect like terms:", None),
            (Kind::Quotient(..), [_, below])
                if !uses_exponents && after.depth() > 0 && has_radical_factor(below) =>
            {
                (
                    "Multiply above and below by what clears the radical from the denominator:",
                    self.cleared(&before, below)?,
                )
            }
            (Kind::Quotient(..), [above, below])
                if above.sum.has_letters() || below.sum.has_letters() =>
            {
                (
                    "Factor the numerator and the denominator, and cancel what they share:",
                    Some(self.in_factors(above)? / self.in_factors(below)?),
                )
            }
            (Kind::Product(_) | Kind::Quotient(..), _)
                if before.has_part(has_negative_exponent) =>
            {
                (RECIPROCAL, None)
            }
            (Kind::Quotient(..), _) => ("Divide, and cancel common factors:", None),
            (Kind::Product(_), _) if operands.iter().any(has_denominator) => {
                let factors = operands.iter().map(|factor| self.in_factors(factor));
                (
                    "Multiply, and cancel common factors:",
                    Some(Form::product(factors.collect::<Result<Vec<_>>>()?)),
                )
            }
            (Kind::Product(_), _) if operands.iter().any(|factor| factor.sum.term_count() > 1) => {
                ("Multiply out:", term_by_term(&before))
            }
            (Kind::Product(_), _) => match under_one_sign(&before) {
                None => ("Multiply the factors, and simplify:", None),
                joined => (
                    "Multiply the radicands, and take out the perfect powers:",
                    joined,
                ),
            },
            (Kind::Call(..), _) => (
                "Take out of the bars each factor whose sign is known:",
                None,
            ),
            _ => return Ok(None),
        };
        let middle = middle.filter(|middle| ![&before, &after].map(marks).contains(&marks(middle)));
        let chain = Statement::chain(before, middle.into_iter().chain([after]));
        Ok(Some(Step::new(sentence).show(chain)))
    }

    /// The step that multiplies both parts of a fraction by its `conjugates`.
    pub(super) fn rationalising_step(
        &mut self,
        before: Form,
        conjugates: &[Term],
        after: Form,
    ) -> Result<Step> {
        let mut factors = Vec::new();
        for conjugate in conjugates {
            let form = self.best(conjugate)?;
            factors.push(form.unsigned().clone());
        }
        let middle = extended(&before, &Form::product(factors));
        let sentence = "Multiply above and below by the conjugate of the denominator:";
        Ok(Step::new(sentence).show(before.equals(middle).equals(after)))
    }
}

/// Its numbers, letters, radical signs and bars, in no order.
fn marks(form: &Form) -> Vec<String> {
    let mut marks = Vec::from_iter(form.node().children().flat_map(marks));
    match form.node() {
        Node::Sum(_) | Node::Product(_) | Node::Negation(_) => {}
        Node::Root(index, _) => marks.push(format!("√{index}")),
        Node::Quotient(..) => marks.push("/".into()),
        Node::Power(..) | Node::Call(..) | Node::Named(..) => marks.push(String::new()),
        leaf => marks.push(format!("{leaf:?}")),
    }
    marks.arrange();
    marks
}

fn shows_bars(form: &Form) -> bool {
    form.has_part(|part| matches!(part.node(), Node::Call(Function::Abs, _)))
}

fn has_radical_factor(term: &Term) -> bool {
    term.exponents.values().any(|e| e.as_integer().is_none())
        || term.sum.term_count() == 1 && term.sum.depth() > 0
}

fn has_negative_exponent(form: &Form) -> bool {
    matches!(form.node(), Node::Power(_, exponent) if exponent.negated_part().is_some())
}
