//! The joints of a product. Most misreadings lie at one without a sign, so each is examined here.

use std::ops::Range;

use super::Reader;
use super::factor::FACTOR_NOT_FUNCTION;
use crate::error::Result;
use crate::syntax::grammar::{Navigate, Pair, Rule};
use crate::syntax::tree::Parts;
use crate::syntax::{Expr, Kind};

/// A term as it grows: a/b·c/d is kept as (a·c)/(b·d), so that a long chain stays flat.
pub(super) struct Term<'i> {
    above: Parts,
    below: Vec<Expr>,
    /// Where it starts in the respelled text.
    start: usize,
    latest: Pair<'i>,
    /// The division sign before the latest factor, if there is one.
    division: Option<Range<usize>>,
    /// The words of a note that is to show the whole term.
    doubt: Option<&'static str>,
    /// Whether |a| has been followed by factors without a sign.
    follows_bars: bool,
}

impl<'i> Term<'i> {
    pub(super) fn new(value: Expr, factor: Pair<'i>) -> Self {
        Self {
            above: [value].into(),
            below: Vec::new(),
            start: factor.range().start,
            latest: factor,
            division: None,
            doubt: None,
            follows_bars: false,
        }
    }
}

impl Reader<'_> {
    /// Extends a term by another of one factor.
    pub(super) fn join<'i>(&self, term: &mut Term<'i>, joint: &Pair, next: Term<'i>) -> Result<()> {
        let factor = Expr::product(next.above);
        if joint.is(Rule::beside) {
            self.check_juxtaposition(term, &next.latest)?;
        } else {
            term.follows_bars = false;
        }
        term.doubt = self
            .check_reach(&term.latest, joint, &next.latest, &factor)?
            .or(term.doubt);
        term.latest = next.latest;
        term.division = (joint.as_str() == "/").then(|| joint.range());
        match term.division {
            Some(_) => term.below.push(factor),
            None => term.above.push(factor),
        }
        Ok(())
    }

    pub(super) fn product(&self, term: Term) -> Expr {
        let mut whole = Expr::product(term.above);
        if !term.below.is_empty() {
            whole = whole.over(Expr::product(term.below));
        }
        if let Some(words) = term.doubt {
            self.show_reading(words, &whole);
        }
        whole
    }

    fn check_juxtaposition(&self, term: &mut Term, factor: &Pair) -> Result<()> {
        // As in 5x and xy, which leave no doubt.
        if term.division.is_none()
            && term.latest.range().end == factor.range().start
            && term.latest.as_str().ends_with(char::is_alphanumeric)
            && factor
                .as_str()
                .starts_with(|c: char| c.is_ascii_alphabetic())
        {
            return Ok(());
        }
        self.check_neighbours(&term.latest, factor)?;
        let (last, next) = (term.latest.last(), factor.first());
        let gap = self.source.typed(last.range().end..next.range().start);
        // A sign is often lost in copying from a PDF.
        if gap.len() > 1 && gap.bytes().all(|byte| byte == b' ') {
            term.doubt = Some("No sign stands in the wide gap, so it is read as a product: {}.");
        } else if next.is(Rule::number) && !last.as_str().ends_with(']') {
            term.doubt = Some("No sign stands before the number, so it is read as a factor: {}.");
        } else if gap.is_empty() && next.is(Rule::group) && last.as_str().starts_with(['f', 'g']) {
            self.show_reading(FACTOR_NOT_FUNCTION, &self.primary(&last)?);
        }
        let whole = term.start..next.range().end;
        if term.follows_bars && next.is(Rule::bars) && !last.is(Rule::bars) {
            let message =
                "these bars can be paired in two ways: type abs(…) for each absolute value";
            return Err(self.source.error(message, whole));
        }
        term.follows_bars |= last.is(Rule::bars);
        let Some(division) = &term.division else {
            return Ok(());
        };
        // 1/2x is half of x, but b/2a and 1/x(x + 1) are meant either way.
        if matches!(&term.below[..], [divisor] if matches!(divisor.kind, Kind::Number(_)))
            && !term.above.iter().any(Expr::has_letter)
        {
            term.doubt =
                Some("Only the number after the division sign divides: the term is read as {}.");
            return Ok(());
        }
        let [above, below, after] = [
            term.start..division.start,
            term.latest.range(),
            next.range(),
        ]
        .map(|part| self.source.quote(part));
        let message = format!(
            "this division can be read two ways: type \
             {above}/({below}{after}) or {above}/{below}*{after}"
        );
        Err(self.source.error(message, whole))
    }

    /// Refuses two factors that are probably no product: x2, 1 000, 2\frac12, two lines.
    pub(super) fn check_neighbours(&self, left: &Pair, right: &Pair) -> Result<()> {
        let (last, next, text) = (left.last(), right.first(), self.source.text());
        let gap = &text[last.range().end..next.range().start];
        if !matches!(next.as_rule(), Rule::number | Rule::vulgar | Rule::fraction) && gap.is_empty()
        {
            return Ok(());
        }
        let (a, b) = (self.quote(&last), self.quote(&next));
        let is_exponent = text[..last.range().start].trim_end().ends_with('^');
        // Mathematica writes Sqrt[2] 3 and 2 3^(1/4), where the number is no fallen exponent.
        let is_spaced_factor = !gap.is_empty()
            && (a.ends_with(']') && !left.first().is(Rule::group)
                || self.after(&next).starts_with('^') && !(last.is(Rule::number) && b.len() == 3));
        let is_numeric = |fraction: &Pair| {
            let arguments = fraction.as_str().trim_start_matches("\\frac");
            arguments
                .chars()
                .all(|c| c.is_ascii_digit() || "{} ".contains(c))
        };
        let message = match (last.as_rule(), next.as_rule()) {
            _ if gap.contains('\n') => "a new line starts here with no sign: put each equation on \
                                        a line of its own, or type * for a product"
                .into(),
            (_, Rule::number) if is_spaced_factor => return Ok(()),
            (Rule::number | Rule::group, Rule::number) if is_exponent => {
                format!("a sign is missing between the exponent and {b}: type +, - or *")
            }
            (Rule::number, Rule::number) if b.starts_with('.') && gap.is_empty() => {
                "this number has more than one point: type it without marks between the \
                 thousands, and * for a product"
                    .into()
            }
            (_, Rule::number) if b.starts_with('.') => {
                format!(
                    "this point can be read two ways: type {a}*{} or {a}*0{b}",
                    &b[1..]
                )
            }
            (Rule::letter, Rule::vulgar)
                if gap.is_empty() && a.chars().count() == 1 && a != "π" =>
            {
                format!(
                    "{a}{b} can be read two ways: type {a}^{b} for a power or {b}{a} for a product"
                )
            }
            (Rule::number, Rule::number) if self.after(&next).trim_start().starts_with('/') => {
                format!("this may be a mixed number or a product: type ({a} + {b}/…) or {a}*{b}/…")
            }
            (Rule::number, Rule::number) => format!(
                "two numbers stand side by side: type {a}{b} for one \
                 number, or a sign between {a} and {b}"
            ),
            (Rule::letter, Rule::number) => format!(
                "a number directly after {a} can be read three ways: type {a}^{b} for a \
                 power, {a}*{b} for a product or {a}_{b} for a subscript"
            ),
            (_, Rule::number) => format!(
                "a number directly after {a} can be read two ways: type \
                 {a}^{b} for a power or {a}*{b} for a product"
            ),
            (Rule::number, Rule::fraction) if is_numeric(&next) && !is_exponent => {
                format!(
                    "this may be a mixed number or a product: type ({a} + {b}) or {a} \\cdot {b}"
                )
            }
            _ => return Ok(()),
        };
        Err(self
            .source
            .error(message, last.range().start..next.range().end))
    }
}
