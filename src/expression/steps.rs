//! The working: one step for each operation that changes how its operands are written.

use super::term::Term;
use super::write::{Notation, Writer};
use crate::arith::{Int, Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Function, Node, Statement, Step};
use crate::radical::{Side, Surd};
use crate::syntax::Kind;

/// An operation of the input, with the values of its operands.
pub(super) struct Operation<'a> {
    pub(super) kind: &'a Kind,
    pub(super) operands: &'a [Term],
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
            before,
            after,
        } = operation;
        if marks(&before) == marks(&after) {
            return Ok(None);
        }
        let has_denominator = |term: &Term| term.exponents.values().any(Rational::is_negative);
        let uses_exponents = self.notation != Notation::Radicals;
        let (sentence, middle) = match (kind, operands) {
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
            (Kind::Power(..), [base]) if !base.sum.has_letters() => (
                "Raise each factor to the power, multiplying the exponents:",
                None,
            ),
            (Kind::Root(..), _) => (
                "Raise each factor to the power, multiplying the exponents:",
                None,
            ),
            (Kind::Power(..), _) => ("Work out the power:", None),
            (Kind::Sum(_), _) if operands.iter().any(has_denominator) => (
                "Put the terms over their least common denominator, and collect like terms:",
                Some(self.over_common_denominator(operands)?),
            ),
            (Kind::Sum(_), _) => ("Collect like terms:", None),
            (Kind::Quotient(..), [_, below])
                if !uses_exponents
                    && below.exponents.values().any(|e| e.as_integer().is_none()) =>
            {
                (
                    "Divide, and multiply above and below by what clears the radical from the denominator:",
                    None,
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
            (Kind::Quotient(..), _) => ("Divide, subtracting the exponents of like factors:", None),
            (Kind::Product(_), _) if operands.iter().any(has_denominator) => {
                let factors = operands.iter().map(|factor| self.in_factors(factor));
                (
                    "Multiply, and cancel common factors:",
                    Some(Form::product(factors.collect::<Result<Vec<_>>>()?)),
                )
            }
            (Kind::Product(_), _) if operands.iter().any(|factor| factor.sum.term_count() > 1) => {
                ("Multiply out:", None)
            }
            (Kind::Product(_), _) => ("Multiply, adding the exponents of like factors:", None),
            (Kind::Call(..), _) => (
                "Take out of the bars each factor whose sign is known:",
                None,
            ),
            _ => return Ok(None),
        };
        let middle = middle.filter(|middle| ![&before, &after].map(marks).contains(&marks(middle)));
        let chain = middle
            .into_iter()
            .chain([after])
            .fold(Statement::from(before), Statement::equals);
        Ok(Some(Step::new(sentence).show(chain)))
    }

    /// √(25x²y²)·√(2x) for √(50x³y²), or √((x + 3)²) where nothing else is left.
    fn split_radicand(&mut self, radicand: &Term, index: u32) -> Result<Option<Form>> {
        let mut rest = self.bases.factored(radicand)?;
        let (Some(number), false) = (rest.sum.as_rational(), rest.sum.is_zero()) else {
            return Ok(None);
        };
        let outside = Surd::from(number.abs())
            .plain_root(Side::Positive, index)
            .content();
        let mut perfect = Term::from(Surd::from(outside.pow(index)));
        for (&base, exponent) in &rest.exponents {
            let whole = (exponent * Rational::new(1, index)).floor();
            perfect.push_power(base, &(whole * i64::from(index)));
        }
        rest.push_factors(&perfect, &Int::from(-1));
        rest.sum = rest.sum.scaled(&outside.pow(index).reciprocal());
        let parts = [self.in_factors(&perfect)?, self.in_factors(&rest)?];
        let roots = parts.into_iter().filter(|part| !part.is_integer(1));
        Ok(Some(Form::product(roots.map(|part| part.root(index)))))
    }

    fn over_common_denominator(&mut self, terms: &[Term]) -> Result<Form> {
        let (mut common, _) = self.bases.over_common_factor(terms)?;
        let mut below = common.clear_denominator();
        let denominators = terms
            .iter()
            .map(|term| term.sum.content().denominator().clone());
        below.sum = denominators
            .fold(Int::ONE, |lcm, denominator| lcm.lcm(&denominator))
            .into();
        let mut numerators = Vec::new();
        for term in terms {
            numerators.push(self.in_factors(&self.bases.product(term, &below)?)?);
        }
        Ok(Form::sum(numerators) / self.in_factors(&below)?)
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
            factors.push(form.negated_part().unwrap_or(&form).clone());
        }
        let (conjugate, size) = (
            Form::product(factors),
            before.negated_part().unwrap_or(&before),
        );
        let (above, below) = match size.node() {
            Node::Quotient(above, below) => (above.clone(), below.clone()),
            _ => (size.clone(), 1.into()),
        };
        let middle = (above * conjugate.clone() / (below * conjugate)).negated_if(*size != before);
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
        Node::Power(..) | Node::Quotient(..) | Node::Call(..) | Node::Named(..) => {
            marks.push(String::new())
        }
        leaf => marks.push(format!("{leaf:?}")),
    }
    marks.sort();
    marks
}

fn shows_bars(form: &Form) -> bool {
    matches!(form.node(), Node::Call(Function::Abs, _)) || form.node().children().any(shows_bars)
}
