//! Expressions with relations between them, the double signs in them, and intervals.

use super::Reader;
use crate::budget::MAX_INPUT_BYTES;
use crate::error::{Error, Result};
use crate::syntax::diagnosis::ONLY_REAL;
use crate::syntax::grammar::{Navigate, Pair, Rule};
use crate::syntax::{Bound, Bounds, Comparison, Expr, Kind, Relation, Statement, unknown};

/// Each doubles the statement.
const MOST_DOUBLE_SIGNS: usize = 8;

impl Reader<'_> {
    /// The parts of a clause.
    pub(super) fn comparison(&self, parts: &[Pair]) -> Result<Statement> {
        let [before @ .., membership] = parts else {
            return Err(Error::internal("a clause is empty"));
        };
        if !membership.is(Rule::membership) {
            return self.each_choice_of_signs(parts);
        }
        let (statement, bounds) = (self.comparison(before)?, self.bounds(membership)?);
        let whole_line = || self.source.error(ONLY_REAL, membership.range());
        let is_in_words = !self
            .source
            .typed(membership.range())
            .starts_with(['∈', '\\']);
        match statement {
            Statement::Expression(member) if !is_in_words || member.as_letter().is_some() => {
                Ok(bounds.around(member).ok_or_else(whole_line)?.into())
            }
            // As in "sin x = 1/2 on [0, π]".
            _ => {
                let named = self.conventions.unknowns.first().copied();
                let unknown = unknown::choose(named, statement.sides().into_iter())?;
                let member = Expr::new(Kind::Letter(unknown), self.span(membership));
                let condition = bounds.around(member).ok_or_else(whole_line)?;
                Ok(Statement::All(vec![statement, condition.into()]))
            }
        }
    }

    pub(super) fn bounds(&self, membership: &Pair) -> Result<Bounds> {
        let parts: Vec<Pair> = membership.clone().into_inner().collect();
        let bound = |end: &Pair, is_closed, wrong_sign| match end.as_rule() {
            Rule::infinity if end.as_str().starts_with(wrong_sign) => Err(self.misplaced(end)),
            Rule::infinity => Ok(None),
            _ => self
                .expression(end.clone())
                .map(|value| Some(Bound { value, is_closed })),
        };
        Ok(Bounds {
            low: bound(&parts[1], parts[0].as_str() == "[", '+')?,
            high: bound(&parts[2], parts[3].as_str() == "]", '-')?,
            in_degrees: self.in_degrees.get(),
        })
    }

    /// Each ± is chosen freely; but beside ∓, all upper signs go together, and all lower ones.
    fn each_choice_of_signs(&self, parts: &[Pair]) -> Result<Statement> {
        let range = parts[0].range().start..parts[parts.len() - 1].range().end;
        let text = &self.source.text()[range.clone()];
        if text.is_ascii() || !text.contains(['±', '∓']) {
            return self.chain(parts);
        }
        let places = |sign| {
            Vec::from_iter(
                text.match_indices(sign)
                    .map(|(place, _)| range.start + place),
            )
        };
        let (plus_first, minus_first) = (places('±'), places('∓'));
        let refusal = |message: &str| Err(self.source.error(message, range.clone()));
        if text.contains(['<', '≤', '>', '≥']) {
            return refusal("± is not read in an inequality: give both, with \"and\" or \"or\"");
        }
        if plus_first.is_empty() {
            return refusal("∓ is read only beside a ± in the same equation");
        }
        let free = if minus_first.is_empty() {
            plus_first.len()
        } else {
            1
        };
        let again = self.bytes_written_out.get() + (text.len() << free.min(MOST_DOUBLE_SIGNS));
        self.bytes_written_out.set(again);
        if free > MOST_DOUBLE_SIGNS || again > MAX_INPUT_BYTES {
            let message = format!(
                "written out, the signs ± pass the limit of {MOST_DOUBLE_SIGNS} in an equation or 1 MB in all"
            );
            return Err(Error::limit(message).at(self.source.span(range)));
        }
        if free > 1 {
            self.note("Each ± is read as chosen apart from the others.");
        }
        let subset = |bits: usize| {
            (0..free)
                .filter(|k| bits >> k & 1 == 1)
                .map(|k| plus_first[k])
                .collect()
        };
        let choices: Vec<Vec<usize>> = match minus_first.is_empty() {
            true => (0..1 << free).map(subset).collect(),
            false => vec![minus_first, plus_first],
        };
        let mut statements = Vec::new();
        for choice in choices {
            self.minus_signs.replace(Some(choice));
            statements.push(self.chain(parts)?);
        }
        self.minus_signs.replace(None);
        Ok(if text.contains('≠') {
            Statement::All(statements)
        } else {
            Statement::Any(statements)
        })
    }

    /// Whether the double sign at this place is now taken as minus.
    pub(super) fn is_minus(&self, sign: char, place: usize) -> Result<bool> {
        let choice = self.minus_signs.borrow();
        choice
            .as_ref()
            .map(|places| places.binary_search(&place).is_ok())
            .ok_or_else(|| {
                let message = format!("{sign} stands for two values, and one is needed here");
                self.source.error(message, place..place + sign.len_utf8())
            })
    }

    /// Of expressions with relations between them.
    fn chain(&self, parts: &[Pair]) -> Result<Statement> {
        if let [only] = parts {
            return self.expression(only.clone()).map(Statement::Expression);
        }
        if let [_, _, _, _, end] = parts
            && self.has_circular
        {
            self.doubt_radians(end.as_str());
        }
        let signs = || parts.iter().skip(1).step_by(2);
        let relations: Vec<_> = signs()
            .map(|sign| Relation::spelled(sign.as_str()))
            .collect();
        let mut later = signs().zip(&relations).skip(1);
        if let Some((sign, &relation)) =
            later.find(|(_, relation)| !relation.chains_with(relations[0]))
        {
            if relation == Relation::Equal && relations[0] == Relation::Equal {
                return Err(self.misplaced(sign));
            }
            let message =
                "the signs of a chain must point one way: join its parts by \"and\" or \"or\"";
            return Err(self.source.error(message, sign.range()));
        }
        let sides = parts
            .iter()
            .step_by(2)
            .map(|side| self.expression(side.clone()));
        Ok(Comparison::new(sides.collect::<Result<_>>()?, relations).into())
    }
}
