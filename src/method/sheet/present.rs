//! How formulas and values appear on a sheet.

use super::Sheet;
use crate::arith::{ComplexBall, RealBall};
use crate::error::Result;
use crate::form::{Form, Node, Relation, Sentence, Statement, Symbol};
use crate::radical::Surd;

/// The significant digits of a decimal in working.
const DIGITS: usize = 7;
/// The precisions at which a decimal is sought. It is only an aid, and may be left out.
const PRECISIONS: [u32; 3] = [53, 256, 4096];
/// A longer value with radicals is shown only by its formula and its decimal.
const LONGEST_VALUE: u64 = 40;
/// The same for one with several nested radicals, which the symbols in its formula show more
/// clearly.
const LONGEST_NESTED_SUM: u64 = 18;

impl Sheet<'_> {
    /// A formula with the equation's own letters, and values in place of `[…]`.
    pub(super) fn present(&mut self, form: &Form) -> Result<Form> {
        let parts = |sheet: &mut Self, parts: &[Form]| -> Result<Vec<Form>> {
            parts.iter().map(|part| sheet.present(part)).collect()
        };
        Ok(match form.node() {
            Node::Symbol(symbol) => self.present_symbol(*symbol),
            Node::Named(_, inner) => self.evaluate(inner)?.to_form(),
            Node::Negation(inner) => -self.present(inner)?,
            Node::Sum(terms) => Form::sum(parts(self, terms)?),
            Node::Product(factors) => Form::product(parts(self, factors)?),
            Node::Quotient(above, below) => self.present(above)? / self.present(below)?,
            Node::Power(base, exponent) => self.present(base)?.pow(self.present(exponent)?),
            Node::PlusMinus(inner) => self.present(inner)?.plus_minus(),
            Node::Root(index, radicand) => self.present(radicand)?.root(*index),
            Node::Call(function, argument) => self.present(argument)?.apply(*function),
            _ => form.clone(),
        })
    }

    /// An author's symbol that is the unknown changes places with x. One that is a letter of the
    /// coefficients gets a prime, unless it stands for that very letter.
    fn present_symbol(&self, symbol: Symbol) -> Form {
        if let Some(alias) = self.aliases.get(&symbol) {
            return alias.clone();
        }
        let own = if symbol == self.unknown {
            Symbol::new('x')
        } else {
            symbol
        };
        let is_itself = || self.values.get(&symbol.into()) == Some(&Surd::letter(own));
        if self.letters.contains(&own) && !is_itself() {
            own.primed().into()
        } else {
            own.into()
        }
    }

    pub(super) fn present_statement(&mut self, statement: &Statement) -> Result<Statement> {
        let mut shown = Statement::from(self.present(&statement.first)?);
        for (relation, form) in &statement.rest {
            shown = shown.then(*relation, self.present(form)?);
        }
        Ok(shown)
    }

    /// Words with formulas between dollar signs.
    pub(crate) fn sentence(&mut self, text: &str) -> Result<Sentence> {
        let (mut words, mut mathematics) = (String::new(), Vec::new());
        for (place, stretch) in text.split('$').enumerate() {
            if place % 2 == 0 {
                words.push_str(stretch);
            } else {
                words.push_str("{}");
                let mut statement = self.statement(stretch)?;
                // The author's p may be the equation's own p.
                if matches!(&statement.rest[..], [(Relation::Equal, value)] if *value == statement.first)
                    && matches!(statement.first.node(), Node::Symbol(_))
                {
                    statement.rest.clear();
                    words.push_str(" as given");
                }
                mathematics.push(statement);
            }
        }
        Ok(Sentence {
            words: words.into(),
            mathematics,
        })
    }

    /// `statement`, continued by the value: exactly if that is short or nothing else defines it,
    /// and as a decimal if its radicals are nested.
    pub(super) fn concluded(&self, mut statement: Statement, value: &Surd) -> Result<Statement> {
        let form = value.to_form();
        let longest = if nested_radicals(&form, value.has_letters()) > 1 {
            LONGEST_NESTED_SUM
        } else {
            LONGEST_VALUE
        };
        let is_short = form.ink() <= longest || value.is_flat() && value.term_count() <= 2;
        let is_undefined =
            statement.rest.is_empty() && !matches!(statement.first.node(), Node::Root(..));
        let last = statement
            .rest
            .last()
            .map_or(&statement.first, |(_, last)| last);
        if *last != form && (is_short || is_undefined) {
            statement = statement.equals(form);
        }
        if !value.has_letters()
            && (value.depth() > 1 || !is_short)
            && let Some(decimal) = decimal(|bits| value.enclose(bits, self.budget))?
        {
            statement = statement.then(Relation::About, decimal);
        }
        Ok(statement)
    }
}

/// How many of its radicals hold other radicals, or letters; a long form counts as having many.
fn nested_radicals(form: &Form, has_letters: bool) -> usize {
    if form.ink() > LONGEST_VALUE {
        return usize::MAX;
    }
    let is_nested = matches!(form.node(), Node::Root(..)) && (has_letters || form.depth() > 1);
    let inside = form
        .node()
        .children()
        .filter(|_| !matches!(form.node(), Node::Named(..)));
    usize::from(is_nested)
        + inside
            .map(|child| nested_radicals(child, has_letters))
            .sum::<usize>()
}

/// A value to a few digits.
pub(crate) fn decimal(enclose: impl Fn(u32) -> Result<ComplexBall>) -> Result<Option<Form>> {
    for bits in PRECISIONS {
        if let Some(decimal) = decimal_to(DIGITS, &enclose(bits)?) {
            return Ok(Some(decimal));
        }
    }
    Ok(None)
}

/// The decimal to which every point rounds, if there is one. A part that lies beyond the last
/// digit of the other is left out.
pub(crate) fn decimal_to(digits: usize, ball: &ComplexBall) -> Option<Form> {
    if !ball.is_bounded() {
        return None;
    }
    let negligible = ball.log2_upper() - 4.0 * digits as f64;
    let part = |part: &RealBall| match part.log2_upper() <= negligible {
        true => Some(Form::from(0)),
        false => Some(Form::decimal(&part.to_decimal(digits)?)),
    };
    Some(part(&ball.re)? + part(&ball.im)? * Form::imaginary_unit())
}
