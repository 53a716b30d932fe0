//! A polynomial that is written out, as `3x^2 - x + 1 = 0` is, read term by term.
//!
//! Programs send such lines by the thousand. They have nothing to respell and no joint to examine,
//! so they are spared the grammar, which takes five times as long. A test holds the tree and its
//! spans equal to the grammar's.

use super::{Comparison, Expr, Kind, Relation, Statement};
use crate::error::Span;
use crate::form::Symbol;

/// `None` unless the text is a sum of two terms or more, alone or equal to another sum, with whole
/// numbers that fit a word and one letter. That must be from p to z: the others may be constants
/// or slips, and some of them get a note.
pub(super) fn statement(text: &str) -> Option<Statement> {
    let mut scanner = Scanner {
        text: text.as_bytes(),
        place: 0,
        letter: None,
    };
    let left = Some(scanner.sum()?).filter(|left| matches!(left.kind, Kind::Sum(_)))?;
    let statement = if scanner.take_spaced(b"=").is_some() {
        scanner.take(b" ");
        Comparison::new(vec![left, scanner.sum()?], vec![Relation::Equal]).into()
    } else {
        Statement::Expression(left)
    };
    (scanner.place == text.len() && scanner.letter.is_some()).then_some(statement)
}

struct Scanner<'a> {
    text: &'a [u8],
    place: usize,
    letter: Option<u8>,
}

impl Scanner<'_> {
    fn sum(&mut self) -> Option<Expr> {
        let mut sign = self.take(b"+-");
        let mut terms = Vec::with_capacity(8);
        loop {
            if sign.is_some() {
                self.take(b" ");
            }
            let term = self.term()?;
            terms.push(match sign {
                Some(place) if self.text[place] == b'-' => {
                    term.negated(Span::new(place, place + 1))
                }
                _ => term,
            });
            sign = self.take_spaced(b"+-");
            if sign.is_none() {
                return Some(Expr::sum(terms));
            }
        }
    }

    fn term(&mut self) -> Option<Expr> {
        if !self.peek()?.is_ascii_digit() {
            return self.power();
        }
        let coefficient = self.natural()?;
        match self.take(b"*").is_some() || matches!(self.peek(), Some(b'p'..=b'z')) {
            true => Some(Expr::product(vec![coefficient, self.power()?])),
            false => Some(coefficient),
        }
    }

    fn power(&mut self) -> Option<Expr> {
        let letter = self.peek().filter(|letter| matches!(letter, b'p'..=b'z'))?;
        if *self.letter.get_or_insert(letter) != letter {
            return None;
        }
        let span = Span::new(self.place, self.place + 1);
        self.place += 1;
        let base = Expr::new(Kind::Letter(Symbol::new(letter.into())), span);
        match self.take(b"^") {
            Some(_) => Some(base.raised(self.natural()?)),
            None => Some(base),
        }
    }

    fn natural(&mut self) -> Option<Expr> {
        let (start, mut value) = (self.place, 0_i64);
        while let Some(digit @ b'0'..=b'9') = self.peek() {
            value = value.checked_mul(10)?.checked_add((digit - b'0').into())?;
            self.place += 1;
        }
        (self.place > start).then(|| Expr::integer(value, Span::new(start, self.place)))
    }

    fn peek(&self) -> Option<u8> {
        self.text.get(self.place).copied()
    }

    /// Passes one of `marks` if it comes next, and gives its place.
    fn take(&mut self, marks: &[u8]) -> Option<usize> {
        marks.contains(&self.peek()?).then(|| {
            self.place += 1;
            self.place - 1
        })
    }

    /// The same, with or without a space before the mark.
    fn take_spaced(&mut self, marks: &[u8]) -> Option<usize> {
        let start = self.place;
        self.take(b" ");
        self.take(marks).or_else(|| {
            self.place = start;
            None
        })
    }
}
