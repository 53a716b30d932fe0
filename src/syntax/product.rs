//! Sums and products. A product without a sign is where most misreadings lie, so each such joint
//! is examined here.

use super::lexicon::Name;
use super::reader::Reader;
use super::tokens::{Class, Token};
use super::tree::Parts;
use super::{Expr, Kind};
use crate::error::Result;

/// A term as it grows: a/b·c/d is kept as (a·c)/(b·d), so that a long chain stays flat.
#[derive(Default)]
struct Term {
    above: Parts,
    below: Parts,
    /// Where it starts in the respelled text.
    start: usize,
    /// The division sign before the latest factor, if there is one.
    division: Option<Token>,
    /// The words of a note that is to show the whole term.
    doubt: Option<&'static str>,
    /// Whether |a| has been followed by factors without a sign.
    follows_bars: bool,
}

impl Reader<'_> {
    pub(super) fn expression(&mut self) -> Result<Expr> {
        let above = self.sum()?;
        match self.take_if(Class::Over) {
            Some(_) => Ok(above.over(self.sum()?)),
            None => Ok(above),
        }
    }

    fn sum(&mut self) -> Result<Expr> {
        let mut terms = Parts::new();
        loop {
            let minus = self.signs()?;
            let term = self.term()?;
            terms.push(term.negated_by(minus));
            if !self.sees(Class::Plus) && !self.sees(Class::Minus) {
                return Ok(Expr::sum(terms));
            }
        }
    }

    fn term(&mut self) -> Result<Expr> {
        let mut term = Term {
            start: self.peek().map_or(0, |first| first.start),
            ..Term::default()
        };
        loop {
            let factor = self.factor()?;
            let side = if term.division.is_some() {
                &mut term.below
            } else {
                &mut term.above
            };
            side.push(factor);
            if !self.joint(&mut term)? {
                return Ok(self.complete(term));
            }
        }
    }

    fn complete(&mut self, term: Term) -> Expr {
        let mut whole = Expr::product(term.above);
        if !term.below.is_empty() {
            whole = whole.over(Expr::product(term.below));
        }
        if let Some(words) = term.doubt {
            self.show_reading(words, &whole);
        }
        whole
    }

    /// Passes from one factor to the next; false at the end of the term.
    fn joint(&mut self, term: &mut Term) -> Result<bool> {
        let Some(next) = self.peek() else {
            return Ok(false);
        };
        match next.class {
            Class::Times | Class::Divide => {
                self.take()?;
                term.division = Some(next).filter(|sign| sign.class == Class::Divide);
                term.follows_bars = false;
            }
            _ if self.sees_operand() => {
                self.check_juxtaposition(term, next)?;
                term.division = None;
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// Whether a factor follows with no sign before it.
    pub(super) fn sees_operand(&self) -> bool {
        match self.peek().map(|next| next.class) {
            Some(Class::Name(Name::Keyword(_))) => false,
            Some(Class::Name(Name::Letter(_))) => {
                !(self.is_in_definitions && self.sees_definition())
            }
            Some(Class::Name(_) | Class::Number | Class::VulgarFraction) => true,
            Some(Class::Group | Class::Bars | Class::Fraction) => true,
            _ => false,
        }
    }

    fn check_juxtaposition(&self, term: &mut Term, next: Token) -> Result<()> {
        self.check_neighbours(next)?;
        let gap = self.source.typed(self.last().end..next.start);
        if gap.len() > 1 && gap.bytes().all(|byte| byte == b' ') {
            // A sign is often lost in copying from a PDF.
            term.doubt = Some("No sign stands in the wide gap, so it is read as a product: {}.");
        }
        let whole = term.start..next.end;
        if term.follows_bars && next.class == Class::Bars && self.last().class != Class::Bars {
            return Err(self.error(
                "these bars can be paired in two ways: type abs(…) for each absolute value",
                whole,
            ));
        }
        term.follows_bars |= self.last().class == Class::Bars;
        let (Some(division), Some(divisor)) = (term.division, term.below.last()) else {
            return Ok(());
        };
        // 1/2x is half of x, but b/2a and 1/x(x + 1) are meant either way.
        let has_letter = |factor: &Expr| {
            factor
                .find(&mut |part| part.as_letter().is_some())
                .is_some()
        };
        if term.below.len() == 1
            && matches!(divisor.kind, Kind::Number(_))
            && !term.above.iter().any(has_letter)
        {
            term.doubt =
                Some("Only the number after the division sign divides: the term is read as {}.");
            return Ok(());
        }
        let [above, below, after] = [
            term.start..division.start,
            division.end..next.start,
            next.range(),
        ]
        .map(|part| self.source.quote(part));
        let message = format!(
            "this division can be read two ways: type \
             {above}/({below}{after}) or {above}/{below}*{after}"
        );
        Err(self.error(message, whole))
    }

    /// Refuses two neighbours that are probably no product: x2, 1 000, 2\frac12, two lines.
    pub(super) fn check_neighbours(&self, next: Token) -> Result<()> {
        let last = self.last();
        let gap = self
            .source
            .text()
            .get(last.end..next.start)
            .unwrap_or_default();
        let quotes = || [last, next].map(|token| self.source.quote(token.range()));
        let message = match (last.class, next.class) {
            _ if gap.contains('\n') => "a new line starts here with no sign: put each equation on \
                                        a line of its own, or type * for a product"
                .into(),
            (Class::Number | Class::Group, Class::Number) if self.is_exponent(last) => {
                let [_, b] = quotes();
                format!("a sign is missing between the exponent and {b}: type +, - or *")
            }
            (Class::Number, Class::Number)
                if self.text(next).starts_with('.') && gap.is_empty() =>
            {
                "this number has more than one point: type it without marks between the \
                 thousands, and * for a product"
                    .into()
            }
            (_, Class::Number) if self.text(next).starts_with('.') => {
                let [a, b] = quotes();
                let digits = b.trim_start_matches('.');
                format!("this point can be read two ways: type {a}*{digits} or {a}*0{b}")
            }
            (Class::Name(Name::Letter(_)), Class::VulgarFraction) if gap.is_empty() => {
                let [a, b] = quotes();
                format!(
                    "{a}{b} can be read two ways: type {a}^{b} for a power or {b}{a} for a product"
                )
            }
            (Class::Number, Class::Number)
                if self
                    .remaining()
                    .nth(1)
                    .is_some_and(|slash| slash.class == Class::Divide) =>
            {
                let [a, b] = quotes();
                format!("this may be a mixed number or a product: type ({a} + {b}/…) or {a}*{b}/…")
            }
            (Class::Number, Class::Number) => {
                let [a, b] = quotes();
                format!(
                    "two numbers stand side by side: type {a}{b} for one \
                     number, or a sign between {a} and {b}"
                )
            }
            (Class::Name(Name::Letter(_)), Class::Number) => {
                let [a, b] = quotes();
                format!(
                    "a number directly after {a} can be read three ways: type {a}^{b} for a \
                     power, {a}*{b} for a product or {a}_{b} for a subscript"
                )
            }
            (_, Class::Number) => {
                let [a, b] = quotes();
                format!(
                    "a number directly after {a} can be read two ways: type \
                     {a}^{b} for a power or {a}*{b} for a product"
                )
            }
            (Class::Number, Class::Fraction)
                if self.is_numeric_fraction(next) && !self.is_exponent(last) =>
            {
                let [a, b] = quotes();
                format!(
                    "this may be a mixed number or a product: type \
                     ({a} + {b}) or {a} \\cdot {b}"
                )
            }
            _ => return Ok(()),
        };
        Err(self.error(message, last.start..next.end))
    }

    fn is_numeric_fraction(&self, fraction: Token) -> bool {
        let arguments = self.text(fraction).trim_start_matches("\\frac");
        arguments
            .chars()
            .all(|c| c.is_ascii_digit() || "{} ".contains(c))
    }

    fn is_exponent(&self, token: Token) -> bool {
        self.source.text()[..token.start].trim_end().ends_with('^')
    }
}
