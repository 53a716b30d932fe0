//! Text as it is respelled, with the way back to what was typed.

use std::borrow::Cow;
use std::ops::Range;

use crate::error::{Error, Span};
use crate::sorting::Arrange;

pub(super) struct Source<'a> {
    typed: &'a str,
    text: Cow<'a, str>,
    /// Where borrowed text starts in what was typed.
    offset: usize,
    /// For each byte of owned text, the typed characters that it came from.
    origins: Vec<Range<u32>>,
}

/// A range of the text, and what is to stand there.
pub(super) struct Edit {
    range: Range<usize>,
    plain: Cow<'static, str>,
}

impl Edit {
    pub(super) fn new(range: Range<usize>, plain: impl Into<Cow<'static, str>>) -> Self {
        let plain = plain.into();
        Self { range, plain }
    }

    pub(super) fn insertion(place: usize, plain: &'static str) -> Self {
        Self::new(place..place, plain)
    }
}

impl<'a> Source<'a> {
    pub(super) fn new(typed: &'a str) -> Self {
        Self {
            typed,
            text: typed.into(),
            offset: 0,
            origins: Vec::new(),
        }
    }

    pub(super) fn text(&self) -> &str {
        &self.text
    }

    pub(super) fn narrowed(mut self, range: Range<usize>) -> Self {
        self.offset += range.start;
        self.text = match self.text {
            Cow::Borrowed(text) => text[range].into(),
            Cow::Owned(text) => {
                self.origins = self.origins[range.clone()].to_vec();
                text[range].to_owned().into()
            }
        };
        self
    }

    /// The edits must not overlap.
    pub(super) fn edited(self, mut edits: Vec<Edit>) -> Self {
        if edits.is_empty() {
            return self;
        }
        edits.arrange_by_key(|edit| (edit.range.start, edit.range.end));
        let mut writer = Rewriter::new(&self);
        for edit in edits {
            writer.keep_to(edit.range.start);
            writer.replace(edit.range.len(), &edit.plain);
        }
        writer.finish()
    }

    /// Where a range of the text was typed.
    pub(super) fn span(&self, range: Range<usize>) -> Span {
        if matches!(self.text, Cow::Borrowed(_)) {
            return Span::new(self.offset + range.start, self.offset + range.end);
        }
        let next = self.origins.get(range.start);
        let start = next.map_or(self.typed.len(), |origin| origin.start as usize);
        let last = self.origins.get(range).and_then(<[_]>::last);
        Span::new(
            start,
            last.map_or(start, |origin| start.max(origin.end as usize)),
        )
    }

    /// What was typed for a range of the text.
    pub(super) fn typed(&self, range: Range<usize>) -> &str {
        let span = self.span(range);
        &self.typed[span.start()..span.end()]
    }

    pub(super) fn error(&self, message: impl Into<String>, range: Range<usize>) -> Error {
        Error::syntax(message, self.span(range))
    }

    /// A range of the text, shortened to fit in a message.
    pub(super) fn quote(&self, range: Range<usize>) -> String {
        shortened(self.text.get(range).unwrap_or_default())
    }
}

pub(super) fn shortened(text: &str) -> String {
    const LONGEST: usize = 40;
    let visible = |c: char| if c.is_control() { ' ' } else { c };
    let mut rest = text
        .trim()
        .chars()
        .filter(|c| !"‹›".contains(*c))
        .map(visible);
    let mut quoted: String = rest.by_ref().take(LONGEST).collect();
    quoted.extend(rest.next().map(|_| '…'));
    quoted
}

/// Parts the leading characters that pass a test from the rest.
pub(super) fn split_while(text: &str, test: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.len() - text.trim_start_matches(test).len())
}

/// Writes a new text from left to right.
pub(super) struct Rewriter<'s, 'a> {
    old: &'s Source<'a>,
    /// How many bytes of the old text are done.
    read: usize,
    text: String,
    origins: Vec<Range<u32>>,
}

impl<'s, 'a> Rewriter<'s, 'a> {
    pub(super) fn new(old: &'s Source<'a>) -> Self {
        Self {
            old,
            read: 0,
            text: String::with_capacity(old.text.len()),
            origins: Vec::with_capacity(old.text.len()),
        }
    }

    pub(super) fn written(&self) -> &str {
        &self.text
    }

    pub(super) fn rest(&self) -> &'s str {
        &self.old.text[self.read..]
    }

    /// Where the next `length` bytes were typed.
    pub(super) fn span(&self, length: usize) -> Span {
        self.old.span(self.read..self.read + length)
    }

    /// Writes `plain` for the next `length` bytes.
    pub(super) fn replace(&mut self, length: usize, plain: &str) {
        let span = self.span(length);
        self.read += length;
        self.text.push_str(plain);
        let origin = span.start() as u32..span.end() as u32;
        self.origins.resize(self.text.len(), origin);
    }

    fn keep_to(&mut self, place: usize) {
        while let Some(next) = self.rest().chars().next().filter(|_| self.read < place) {
            self.replace(next.len_utf8(), &self.rest()[..next.len_utf8()]);
        }
    }

    pub(super) fn finish(mut self) -> Source<'a> {
        self.keep_to(usize::MAX);
        Source {
            typed: self.old.typed,
            text: self.text.into(),
            offset: 0,
            origins: self.origins,
        }
    }
}
