//! The value of an expression tree as a term.

use super::arithmetic::OddRoot;
use super::sign::Sign;
use super::steps::{Operation, RECIPROCAL};
use super::term::Term;
use super::write::{Notation, Writer};
use crate::arith::{Int, Rational, Ring};
use crate::error::{Error, Result};
use crate::form::{Form, Function, Step};
use crate::radical::Surd;
use crate::syntax::{Expr, Kind};

/// Gives the value of a part that has no letters.
pub(crate) type Constants<'a> = &'a mut dyn FnMut(&Expr) -> Result<Surd>;

pub(super) struct Evaluation<'a, 'c> {
    pub(super) writer: Writer<'a>,
    pub(super) constants: Constants<'c>,
    /// `None` unless the working is wanted.
    pub(super) steps: Option<Vec<Step>>,
}

/// A value, and how the working has last written it.
pub(super) struct Value {
    pub(super) term: Term,
    pub(super) shown: Option<Form>,
}

/// A power as it was typed.
struct Power<'e> {
    base: &'e Expr,
    exponent: Rational,
    odd_root: OddRoot,
}

impl Evaluation<'_, '_> {
    pub(super) fn value(&mut self, expression: &Expr) -> Result<Value> {
        self.evaluate(expression)
            .map_err(|error| error.at(expression.span))
    }

    fn evaluate(&mut self, expression: &Expr) -> Result<Value> {
        self.writer.bases.budget.check()?;
        if !expression.has_letter() {
            let term = (self.constants)(expression)?.into();
            let shown = self.steps.is_some().then(|| expression.to_form());
            return Ok(Value { term, shown });
        }
        let power = self.as_power(expression)?;
        let children = match &power {
            Some(power) => vec![power.base],
            None => expression.children().collect(),
        };
        let (mut operands, mut forms) = (Vec::new(), Vec::new());
        for child in children {
            let told = self.steps.as_ref().map_or(0, Vec::len);
            let Value { term, mut shown } = self.value(child)?;
            if let Some(steps) = &mut self.steps
                && let [only] = &steps[told..]
                && is_premature(only, child, &expression.kind)
            {
                steps.pop();
                shown = Some(child.to_form());
            }
            operands.push(term);
            forms.extend(shown);
        }
        let term = match &power {
            Some(power) => self.rational_power(&operands[0], power)?,
            None => self.apply(&expression.kind, &operands)?,
        };
        if self.steps.is_none() {
            return Ok(Value { term, shown: None });
        }
        let before = match &power {
            Some(power) => forms.swap_remove(0).pow(&power.exponent),
            None => expression.form_from(forms),
        };
        let lowest = self.writer.bases.in_lowest_terms(&term)?;
        let after = self.writer.best(&lowest)?;
        let operation = Operation {
            kind: &expression.kind,
            operands: &operands,
            exponent: power.as_ref().map(|power| &power.exponent),
            before: before.clone(),
            after: after.clone(),
        };
        let step = self.writer.step(operation)?;
        let shown = Some(if step.is_some() { after } else { before });
        self.steps.get_or_insert_default().extend(step);
        Ok(Value { term, shown })
    }

    fn apply(&mut self, kind: &Kind, operands: &[Term]) -> Result<Term> {
        let bases = &mut self.writer.bases;
        match (kind, operands) {
            (Kind::Letter(letter), _) => bases.factored(&Surd::letter(*letter).into()),
            (Kind::Named(..), [value]) => Ok(value.clone()),
            (Kind::Negation(_), [value]) => {
                let mut opposite = value.clone();
                opposite.push_sign(&Sign::constant(true));
                Ok(opposite)
            }
            (Kind::Sum(_), terms) => bases.sum(terms),
            (Kind::Product(_), factors) => {
                factors.iter().try_fold(Term::one(), |product, factor| {
                    bases.product(&product, factor)
                })
            }
            (Kind::Quotient(..), [above, below]) => {
                let inverse = self.power(below, &Int::from(-1))?;
                self.writer.bases.product(above, &inverse)
            }
            (Kind::Root(index, _), [radicand]) => bases.root(radicand, *index, OddRoot::Real),
            (Kind::Call(Function::Abs, _), [value]) => bases.absolute_value(value),
            _ => Err(Error::unsupported(
                "letters are simplified in sums, products, fractions, radicals and absolute values, but not inside other functions",
            )),
        }
    }

    fn as_power<'e>(&mut self, expression: &'e Expr) -> Result<Option<Power<'e>>> {
        let (base, exponent) = match &expression.kind {
            Kind::Power(base, exponent) if !exponent.has_letter() => {
                (&**base, (self.constants)(exponent)?.as_rational())
            }
            Kind::Power(base, _) => (&**base, None),
            _ if is_typed_as_power(expression) => (expression, Some(Rational::ONE)),
            _ => return Ok(None),
        };
        let exponent = exponent.ok_or_else(|| {
            Error::unsupported("beside letters, an exponent must be a rational number")
        })?;
        Ok(Some(match &base.kind {
            Kind::Root(index, radicand)
                if is_typed_as_power(base) && base.span == expression.span =>
            {
                Power {
                    base: radicand,
                    exponent: exponent * Rational::new(1, *index),
                    odd_root: OddRoot::Real,
                }
            }
            _ => Power {
                base,
                exponent,
                odd_root: OddRoot::Principal,
            },
        }))
    }

    fn rational_power(&mut self, base: &Term, power: &Power) -> Result<Term> {
        let index = power.exponent.denominator().to_i64();
        let root = match index.and_then(|index| u32::try_from(index).ok()) {
            Some(1) => base.clone(),
            Some(index) => self.writer.bases.root(base, index, power.odd_root)?,
            None => return Err(Error::limit("the index of a radical is out of range")),
        };
        self.power(&root, power.exponent.numerator())
    }

    /// Only a positive power has a value where its base is zero.
    fn power(&mut self, base: &Term, exponent: &Int) -> Result<Term> {
        let bases = &mut self.writer.bases;
        let base = bases.factored(base)?;
        if exponent.is_negative() || exponent.is_zero() {
            if base.sum.is_zero() {
                return Err(Error::division_by_zero());
            }
            bases.divisors.extend(base.exponents.keys());
        }
        bases.power(&base, exponent)
    }
}

/// Exponents if letters have fractional powers in the expression, and stand under no radical sign.
pub(super) fn notation_of(expression: &Expr, is_textbook: bool) -> Notation {
    let has = |test: fn(&Expr) -> bool| expression.has_part(|part| test(part) && part.has_letter());
    let is_fractional = |part: &Expr| match &part.kind {
        Kind::Power(_, exponent) => {
            let is_fraction = &mut |part: &Expr| match &part.kind {
                Kind::Number(number) => number.as_integer().is_none(),
                kind => matches!(kind, Kind::Quotient(..)),
            };
            exponent.find(is_fraction).is_some()
        }
        _ => is_typed_as_power(part),
    };
    if has(|part| matches!(part.kind, Kind::Root(..)) && !is_typed_as_power(part))
        || !has(is_fractional)
    {
        Notation::Radicals
    } else if is_textbook {
        Notation::RealExponents
    } else {
        Notation::Exponents
    }
}

/// Whether the `step` on an operand is better left to the operation. Brackets are not multiplied out
/// only to be factored again, and a negative exponent stays while a law of exponents is to use it.
fn is_premature(step: &Step, operand: &Expr, operation: &Kind) -> bool {
    let is_product_of_sums = matches!(operand.kind, Kind::Product(_) | Kind::Power(..))
        && operand
            .children()
            .any(|part| matches!(part.kind, Kind::Sum(_)));
    is_product_of_sums && matches!(operation, Kind::Quotient(..) | Kind::Root(..))
        || step.sentence.words == RECIPROCAL
            && matches!(
                operation,
                Kind::Product(_) | Kind::Quotient(..) | Kind::Power(..)
            )
}

/// A textbook's x^(1/3) is read as a real root, which has no sign in front of its radicand.
fn is_typed_as_power(expression: &Expr) -> bool {
    matches!(&expression.kind, Kind::Root(_, radicand) if radicand.span.start() == expression.span.start())
}
