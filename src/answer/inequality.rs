//! The solutions of an inequality on the page: as inequalities, and in interval notation.

use super::Solution;
use crate::form::{Bracket, Form, Node, Relation, Sentence, Statement};
use crate::print::{Document, Format, Line, Style};
use crate::solution::{End, Interval, Root};

impl Solution {
    pub(super) fn inequality_results(&self, document: Document, style: &Style) -> Document {
        let shows_notation = matches!(
            style.format(),
            Format::Text | Format::Latex | Format::Blocks
        ) && !style.is_bare;
        let pieces = self.pieces(style.format.shows_cosines());
        let x = Form::from(self.variable());
        let mut statements = pieces
            .iter()
            .filter_map(|piece| piece.statement(self.variable()));
        let first = statements.next().map(Line::new);
        let mut lines = Vec::from_iter(
            first.map(|first| statements.fold(first, |line, next| line.joined("or", next))),
        );
        let mut document = document.describing_set();
        if pieces == [Interval::ALL] {
            document =
                document.paragraph(Sentence::new("Every real {} is a solution.").with(x.clone()));
            if style.format.is_script() {
                lines.push(Line::new(whole_line(x.clone())));
            }
        }
        if !self.set.is_periodic() && (shows_notation || lines.is_empty()) && !pieces.is_empty() {
            let relations = std::iter::once(Relation::In).chain(std::iter::repeat(Relation::Union));
            let sets = relations.zip(pieces.iter().map(notation));
            lines.push(Line::new(
                sets.fold(Statement::from(x), |all, (relation, set)| {
                    all.then(relation, set)
                }),
            ));
        }
        let mut ends = pieces.iter().flat_map(Interval::ends);
        document = match ends.any(|end| end.point.exact.is_none()) {
            true => document
                .spelled_out(lines)
                .paragraph("An end in decimals is rounded: no closed form was found for it."),
            false => document.results(lines),
        };
        let ends = pieces.iter().flat_map(Interval::ends).map(End::point);
        document.paragraphs(in_decimals(ends, style).as_slice())
    }

    /// The intervals of an equation, for the styles that show no notes.
    pub(super) fn interval_lines(&self, style: &Style) -> impl Iterator<Item = Line> {
        let is_shown = style.is_bare || style.format.is_script();
        let statement = |interval: &Interval| interval.statement(self.variable());
        let statements = self
            .intervals()
            .iter()
            .filter(move |_| is_shown)
            .map(statement);
        statements.map(|statement| {
            Line::new(statement.unwrap_or_else(|| whole_line(self.variable().into())))
        })
    }

    /// The intervals, with each isolated point as one that ends where it begins, from left to
    /// right. A real end is written without i where cosines allow it.
    fn pieces(&self, takes_cosines: bool) -> Vec<Interval> {
        let alone = |point: &Root| {
            Interval::between(
                Some(End::closed(point.clone())),
                Some(End::closed(point.clone())),
            )
        };
        let repeated = self.families().iter().map(|family| Interval {
            period: Some(family.period().clone()),
            ..alone(family.first())
        });
        let mut pieces = self.intervals().to_vec();
        for (point, &below) in self.roots().iter().zip(&self.set.intervals_below).rev() {
            pieces.insert(below, alone(point));
        }
        pieces.extend(repeated);
        for end in pieces
            .iter_mut()
            .flat_map(Interval::ends_mut)
            .filter(|_| takes_cosines)
        {
            end.point.exact = end.point.cosines.take().or(end.point.exact.take());
        }
        pieces
    }
}

/// The digits of numbers that stand within a longer statement, unless they are fractions.
pub(super) fn in_decimals<'a>(
    numbers: impl Iterator<Item = &'a Root>,
    style: &Style,
) -> Option<Sentence> {
    let mut decimals: Vec<Statement> = Vec::new();
    for Root { exact, digits, .. } in numbers {
        if let (Some(exact), Some(digits)) = (exact, digits)
            && (exact.depth() > 0
                || !exact.is_radical()
                || matches!(exact.node(), Node::RootOf(..)))
            && decimals.iter().all(|known| known.first != *exact)
        {
            decimals.push(exact.clone().is(Relation::About, digits.to_form()));
        }
    }
    (!decimals.is_empty() && style.shows_decimals())
        .then(|| Sentence::listing("In decimals, {}.", decimals, "and"))
}

fn whole_line(unknown: Form) -> Statement {
    let infinity = Form::infinity();
    (-infinity.clone())
        .is(Relation::Less, unknown)
        .then(Relation::Less, infinity)
}

/// As [0, 1), or {2} for a point.
fn notation(piece: &Interval) -> Form {
    if let Some(point) = piece.as_point() {
        return Form::new(Node::Bracketed(
            Bracket::Curly,
            vec![point.form().clone()],
            Bracket::Curly,
        ));
    }
    let infinity = Form::infinity();
    let form = |end: &End| end.point.form().clone();
    let bracket = |end: Option<&End>| match end.is_some_and(End::is_closed) {
        true => Bracket::Square,
        false => Bracket::Round,
    };
    let ends = vec![
        piece.low().map_or(-infinity.clone(), form),
        piece.high().map_or(infinity, form),
    ];
    Form::new(Node::Bracketed(
        bracket(piece.low()),
        ends,
        bracket(piece.high()),
    ))
}
