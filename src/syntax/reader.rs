//! A cursor over the tokens. The files beside this one give it the rules of reading, from a whole
//! line in `statement` down to a single `number`.

use std::ops::Range;

use super::lexicon::{Keyword, Name};
use super::respell::Source;
use super::tokens::{Class, Token};
use super::{Conventions, Expr, brackets};
use crate::budget::MAX_NESTING;
use crate::error::{Error, Result, Span};
use crate::form::Sentence;

/// The readings of a long input that are shown one by one.
const MOST_NOTES: usize = 8;

/// What a comma between two digits means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Commas {
    Decimal,
    Separate,
}

pub(super) struct Reader<'a> {
    pub(super) source: &'a Source<'a>,
    pub(super) conventions: Conventions,
    pub(super) commas: Commas,
    /// Whether a letter before `=` starts the next definition of a `where` list.
    pub(super) is_in_definitions: bool,
    /// The digits of all numbers so far, with their exponents written out.
    pub(super) digits_read: usize,
    pub(super) notes: Vec<Sentence>,
    /// The tokens not yet taken.
    tokens: &'a [Token],
    /// Where the innermost open group ends.
    limit: usize,
    last: Token,
    depth: usize,
}

impl<'a> Reader<'a> {
    pub(super) fn new(
        source: &'a Source<'a>,
        tokens: &'a [Token],
        conventions: Conventions,
        notes: Vec<Sentence>,
    ) -> Self {
        Self {
            source,
            conventions,
            commas: Commas::Decimal,
            is_in_definitions: false,
            digits_read: 0,
            notes,
            tokens,
            limit: usize::MAX,
            last: Token {
                class: Class::Plus,
                start: 0,
                end: 0,
            },
            depth: 0,
        }
    }

    /// The tokens left in the open group, those of inner groups included.
    pub(super) fn remaining(&self) -> impl Iterator<Item = Token> + use<'a> {
        let limit = self.limit;
        self.tokens
            .iter()
            .copied()
            .take_while(move |token| token.start < limit)
    }

    /// The tokens left in the open group, with each inner group as one.
    pub(super) fn ahead(&self) -> impl Iterator<Item = Token> + use<'a> {
        let mut covered = 0;
        self.remaining().filter(move |token| {
            let is_outer = token.start >= covered;
            covered = covered.max(token.end);
            is_outer
        })
    }

    pub(super) fn peek(&self) -> Option<Token> {
        self.remaining().next()
    }

    pub(super) fn sees(&self, class: Class) -> bool {
        self.peek().is_some_and(|token| token.class == class)
    }

    /// The token or group that was taken last.
    pub(super) fn last(&self) -> Token {
        self.last
    }

    pub(super) fn take(&mut self) -> Result<Token> {
        self.last = self.peek().ok_or_else(|| self.missing_operand())?;
        self.tokens = &self.tokens[1..];
        Ok(self.last)
    }

    pub(super) fn take_if(&mut self, class: Class) -> Option<Token> {
        if self.sees(class) {
            self.take().ok()
        } else {
            None
        }
    }

    pub(super) fn missing_operand(&self) -> Error {
        let last = self.source.quote(self.last.range());
        self.error(
            format!("a number, a letter or a bracket must follow {last}"),
            self.last.range(),
        )
    }

    /// Reads all of a group that was just taken.
    pub(super) fn inside<T>(
        &mut self,
        group: Token,
        commas: Commas,
        read: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let outer_limit = std::mem::replace(&mut self.limit, group.end);
        let outer_commas = std::mem::replace(&mut self.commas, commas);
        let contents = read(self)?;
        self.finish()?;
        (self.limit, self.commas, self.last) = (outer_limit, outer_commas, group);
        Ok(contents)
    }

    /// Counts one level of nesting, until [`Reader::ascend`].
    pub(super) fn descend(&mut self) -> Result<()> {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            return Err(brackets::too_deep(self.span(self.last)));
        }
        Ok(())
    }

    pub(super) fn ascend(&mut self) {
        self.depth -= 1;
    }

    /// Fails unless the open group is used up.
    pub(super) fn finish(&self) -> Result<()> {
        self.peek()
            .map_or(Ok(()), |token| Err(self.misplaced(token)))
    }

    pub(super) fn misplaced(&self, token: Token) -> Error {
        let message = match token.class {
            Class::Equals => "an equation has one =, outside all brackets".into(),
            Class::Comma | Class::Prime
                if self.last.class == Class::Number && self.touches_more_digits(token) =>
            {
                "this mark inside a number is not read: type nothing between the thousands, \
                 and a recurring decimal as a fraction"
                    .into()
            }
            Class::Comma | Class::Semicolon | Class::Name(Name::Keyword(Keyword::And)) => {
                "surds takes one equation at a time: put each on a line of its own".into()
            }
            Class::Subscript => "a subscript belongs after a letter, as in x_1".into(),
            _ => format!("{} has no meaning here", self.source.quote(token.range())),
        };
        self.error(message, token.range())
    }

    /// As the marks in 1'000 and 0,(3) do.
    fn touches_more_digits(&self, mark: Token) -> bool {
        let after = &self.source.text()[mark.end..];
        let digits = after.strip_prefix('(').unwrap_or(after);
        digits.starts_with(|c: char| c.is_ascii_digit())
    }

    pub(super) fn text(&self, token: Token) -> &'a str {
        &self.source.text()[token.range()]
    }

    /// Whether nothing was typed between the last token and the next.
    pub(super) fn next_is_attached(&self) -> bool {
        self.peek().is_some_and(|next| next.start == self.last.end)
    }

    pub(super) fn span(&self, token: Token) -> Span {
        self.source.span(token.range())
    }

    pub(super) fn error(&self, message: impl Into<String>, range: Range<usize>) -> Error {
        self.source.error(message, range)
    }

    /// Shows the reading that was taken, in the `{}` of `words`.
    pub(super) fn show_reading(&mut self, words: &'static str, reading: &Expr) {
        if self.notes.len() < MOST_NOTES || self.notes.iter().all(|note| note.words != words) {
            self.note(Sentence::new(words).with(reading.to_form()));
        }
    }

    pub(super) fn note(&mut self, note: Sentence) {
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }
}
