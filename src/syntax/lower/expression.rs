//! Sums and products, by the Pratt parser. Both are kept flat as they grow.

use super::Reader;
use super::joint::Term;
use crate::budget::MAX_NESTING;
use crate::error::Result;
use crate::syntax::grammar::{Navigate, PRECEDENCE, Pair, Rule};
use crate::syntax::tree::Parts;
use crate::syntax::{Expr, diagnosis};

/// An operand that the next operator may extend.
enum Open<'i> {
    Sum(Parts),
    Term(Term<'i>),
}

impl Reader<'_> {
    pub(super) fn expression(&self, pair: Pair) -> Result<Expr> {
        let parts = pair.into_inner();
        if let Some(factor) = parts.peek().filter(|_| parts.len() == 1) {
            return self.factor(factor);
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
