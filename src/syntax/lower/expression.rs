//! Sums and products, by the Pratt parser. Both are kept flat as they grow.

use super::Reader;
use super::joint::Term;
use crate::budget::MAX_NESTING;
use crate::error::{Error, Result};
use crate::form::Symbol;
use crate::syntax::grammar::{Navigate, PRECEDENCE, Pair, Rule};
use crate::syntax::tree::Parts;
use crate::syntax::{Expr, Kind, diagnosis};

/// An operand that the next operator may extend.
enum Open<'i> {
    Sum(Parts),
    Term(Term<'i>),
}

impl Reader<'_> {
    pub(super) fn expression(&self, pair: Pair) -> Result<Expr> {
        let parts = pair.into_inner();
        match parts.peek() {
            Some(first) if first.is(Rule::monomial) => {
                let mut terms = Vec::with_capacity(parts.len());
                for term in parts {
                    terms.push(self.monomial(term)?);
                }
                return Ok(Expr::sum(terms));
            }
            Some(factor) if parts.len() == 1 => return self.factor(factor),
            _ => {}
        }
        // TeX allows one \over in a group, and a chain of them would nest without limit.
        if self.has_over
            && let Some(second) = parts.clone().filter(|part| part.is(Rule::over)).nth(1)
        {
            return Err(self.misplaced(&second));
        }
        let whole = PRECEDENCE
            .map_primary(|factor| Ok(Open::Term(Term::new(self.factor(factor.clone())?, factor))))
            .map_prefix(|sign, operand: Result<Open>| {
                Ok(Open::Sum(
                    [self.signed(&sign, self.close(operand?))?].into(),
                ))
            })
            .map_infix(|left, operator, right| self.apply(left?, &operator, right?))
            .parse(parts);
        Ok(self.close(whole?))
    }

    /// A term of a polynomial that is written out.
    fn monomial(&self, term: Pair) -> Result<Expr> {
        let (text, start) = (term.as_str().as_bytes(), term.range().start);
        let span = |from, to| self.source.span(start + from..start + to);
        let natural = |from: usize| {
            let length = text[from..]
                .iter()
                .take_while(|byte| byte.is_ascii_digit())
                .count();
            (length > 0).then(|| {
                self.natural(
                    &term.as_str()[from..from + length],
                    span(from, from + length),
                )
            })
        };
        let first = text.iter().position(u8::is_ascii_alphanumeric).unwrap_or(0);
        let coefficient = natural(first).transpose()?;
        let mut power = None;
        if let Some(place) = text.iter().position(u8::is_ascii_alphabetic) {
            let letter = Expr::new(
                Kind::Letter(Symbol::new(text[place].into())),
                span(place, place + 1),
            );
            power = Some(match natural(text.len().min(place + 2)).transpose()? {
                Some(exponent) => letter.raised(exponent),
                None => letter,
            });
        }
        let magnitude = match (coefficient, power) {
            (Some(coefficient), Some(power)) => Expr::product(vec![coefficient, power]),
            (Some(only), None) | (None, Some(only)) => only,
            (None, None) => return Err(Error::internal("a term is empty")),
        };
        Ok(match text[0] {
            b'-' => magnitude.negated(span(0, 1)),
            _ => magnitude,
        })
    }

    fn apply<'i>(&self, left: Open<'i>, operator: &Pair, right: Open<'i>) -> Result<Open<'i>> {
        Ok(match (left, operator.as_rule(), right) {
            (Open::Term(mut term), Rule::multiply | Rule::beside, Open::Term(factor)) => {
                self.join(&mut term, operator, factor)?;
                Open::Term(term)
            }
            (left, Rule::add, right) => {
                let mut terms = match left {
                    Open::Sum(terms) => terms,
                    term => [self.close(term)].into(),
                };
                terms.push(self.signed(operator, self.close(right))?);
                Open::Sum(terms)
            }
            (left, _, right) => Open::Sum([self.close(left).over(self.close(right))].into()),
        })
    }

    fn close(&self, open: Open) -> Expr {
        match open {
            Open::Sum(terms) => Expr::sum(terms),
            Open::Term(term) => self.product(term),
        }
    }

    /// The operand with a run of signs before it.
    pub(super) fn signed(&self, signs: &Pair, operand: Expr) -> Result<Expr> {
        let (text, start) = (signs.as_str(), signs.range().start);
        if text.len() > MAX_NESTING && text.matches(['+', '-']).count() > MAX_NESTING {
            return Err(diagnosis::too_deep(self.span(signs)));
        }
        if text.trim_end().len() > 1 && text.contains("+-") {
            self.note("+- is read as a minus sign, not as ±.");
        }
        let mut is_negative = false;
        for (offset, sign) in text.char_indices() {
            is_negative ^= match sign {
                '±' | '∓' => self.is_minus(sign, start + offset)?,
                _ => sign == '-',
            };
        }
        Ok(match is_negative {
            true => operand.negated(self.span(signs)),
            false => operand,
        })
    }

    /// The one expression in a bracket.
    pub(super) fn group(&self, group: &Pair) -> Result<Expr> {
        let mut inside = group.clone().into_inner();
        let clause = inside.next().ok_or_else(|| self.misplaced(group))?;
        if let Some(connective) = inside.next() {
            return Err(self.misplaced(&connective));
        }
        let mut contents = self.lone_expression(&clause)?;
        contents.span = self.span(group);
        Ok(contents)
    }

    /// A clause in which nothing is compared.
    pub(super) fn lone_expression(&self, clause: &Pair) -> Result<Expr> {
        let expression = clause.only(Rule::expression).ok_or_else(|| {
            let relation = clause.clone().into_inner().nth(1);
            self.misplaced(relation.as_ref().unwrap_or(clause))
        })?;
        self.expression(expression)
    }
}
