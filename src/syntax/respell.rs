//! The input in the one alphabet that the grammar knows, with the way back to what was typed.

use std::borrow::Cow;
use std::ops::Range;

use super::frame::split_while;
use super::{latex, unicode};
use crate::error::{Error, Result, Span};
use crate::form::Sentence;

/// Markup, and what it stands for.
const MARKUP: [(&str, &str); 15] = [
    ("%i", " I "),
    ("%pi", "π"),
    ("%e", "ℯ"),
    ("{,}", ","),
    ("^\\circ", "°"),
    ("^{\\circ}", "°"),
    ("<math>", " "),
    ("</math>", " "),
    ("<sup>", "^{"),
    ("</sup>", "}"),
    ("&minus;", "-"),
    ("&nbsp;", " "),
    ("&", " "),
    ("$", " "),
    ("~", " "),
];

/// Respelled text.
pub(super) struct Source<'a> {
    typed: &'a str,
    text: Cow<'a, str>,
    /// For each byte, the typed characters that it came from. Unused if the text is borrowed.
    origins: Vec<Range<u32>>,
}

impl<'a> Source<'a> {
    pub(super) fn new(typed: &'a str, notes: &mut Vec<Sentence>) -> Result<Self> {
        let is_plain = |byte| matches!(byte, b' ' | b'('..=b';' | b'=' | b'A'..=b'[' | b']'..=b'z');
        if typed.bytes().all(is_plain) {
            return Ok(Self {
                typed,
                text: typed.into(),
                origins: Vec::new(),
            });
        }
        let mut writer = Writer {
            typed,
            is_latex: typed.contains(['\\', '$']),
            read: length_of_rendering(typed, notes),
            text: String::with_capacity(typed.len()),
            origins: Vec::with_capacity(typed.len()),
        };
        while let Some(next) = writer.rest().chars().next() {
            writer.respell(next, notes)?;
        }
        Ok(Self {
            typed,
            text: writer.text.into(),
            origins: writer.origins,
        })
    }

    pub(super) fn text(&self) -> &str {
        &self.text
    }

    /// Where a range of the respelled text was typed.
    pub(super) fn span(&self, range: Range<usize>) -> Span {
        if matches!(self.text, Cow::Borrowed(_)) {
            return Span::new(range.start, range.end);
        }
        match self.origins.get(range) {
            Some([first, .., last]) => Span::new(first.start as usize, last.end as usize),
            Some([only]) => Span::new(only.start as usize, only.end as usize),
            _ => Span::new(0, 0),
        }
    }

    /// What was typed for a range of the respelled text.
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

/// An equation copied from Wikipedia comes twice: as it was drawn, with its exponents fallen to the
/// line, and then in LaTeX. This is the length of the first copy, or 0.
fn length_of_rendering(typed: &str, notes: &mut Vec<Sentence>) -> usize {
    let Some((drawn, latex)) = typed.split_once("{\\displaystyle") else {
        return 0;
    };
    // Each sign and digit that was drawn must be in the LaTeX, or the two are different equations.
    let marks = |text: &str| {
        let is_mark = |byte: &u8| byte.is_ascii_digit() || b"+=".contains(byte);
        let mut marks: Vec<u8> = text.bytes().filter(is_mark).collect();
        marks.sort_unstable();
        marks
    };
    if !drawn.contains('=') || drawn.contains('\\') || marks(drawn) != marks(latex) {
        return 0;
    }
    notes.push("The equation is given twice, and only its LaTeX is read.".into());
    drawn.len()
}

pub(super) fn shortened(text: &str) -> String {
    const LONGEST: usize = 40;
    let visible = |c: char| if c.is_control() { ' ' } else { c };
    let mut rest = text.trim().chars().map(visible);
    let mut quoted: String = rest.by_ref().take(LONGEST).collect();
    quoted.extend(rest.next().map(|_| '…'));
    quoted
}

struct Writer<'a> {
    typed: &'a str,
    is_latex: bool,
    /// How many bytes of `typed` are done.
    read: usize,
    text: String,
    origins: Vec<Range<u32>>,
}

impl<'a> Writer<'a> {
    fn rest(&self) -> &'a str {
        &self.typed[self.read..]
    }

    /// Writes `plain` for the next `length` bytes.
    fn replace(&mut self, length: usize, plain: &str) {
        let origin = self.read as u32..(self.read + length) as u32;
        self.read += length;
        self.text.push_str(plain);
        self.origins.resize(self.text.len(), origin);
    }

    fn respell(&mut self, next: char, notes: &mut Vec<Sentence>) -> Result<()> {
        let rest = self.rest();
        if next.is_ascii_alphanumeric() {
            self.replace(1, &rest[..1]);
        } else if next == '\\' {
            let command = latex::command(rest, self.read)?;
            self.replace(command.length, &command.plain);
        } else if !self.is_latex && self.sees_operator_of_programs() {
            self.replace(1, if next == '~' { "≠" } else { "&" });
        } else if let Some((markup, plain)) = markup_at(rest) {
            self.replace(markup.len(), plain);
        } else if let Some(index) = index_in_word_notation(rest) {
            self.replace("√(&".len() + index.len(), &format!("\\sqrt[{index}]("));
        } else if next == '×' {
            self.cross(notes)?;
        } else if rest.starts_with("{}") && self.empty_braces_are_spacing() {
            self.replace(2, " ");
        } else if unicode::raised(next).is_some() {
            self.superscript(notes)?;
        } else if unicode::lowered(next).is_some() {
            let (length, digits) = run(rest, unicode::lowered);
            self.replace(length, &format!("_{{{digits}}}"));
        } else {
            let mut buffer = [0; 4];
            let plain = unicode::plain(next).map_or("", |plain| plain.encode_utf8(&mut buffer));
            self.replace(next.len_utf8(), plain);
        }
        Ok(())
    }

    /// In LaTeX ~ and & only set space. Elsewhere `~=` is "not equal", and `a & b` is no product.
    fn sees_operator_of_programs(&self) -> bool {
        let rest = self.rest();
        let precedes_operand = |after: &str| {
            after.starts_with([' ', '&'])
                && after
                    .trim_start_matches([' ', '&'])
                    .starts_with(|c: char| c.is_alphanumeric() || c == '(')
        };
        rest.starts_with("~=") && !rest.starts_with("~=~")
            || !self.text.ends_with(['&', '='])
                && rest.strip_prefix('&').is_some_and(precedes_operand)
    }

    /// Phones and scanners put × for the letter x, and `2× - 3` must not pass for 2·(−3).
    fn cross(&mut self, notes: &mut Vec<Sentence>) -> Result<()> {
        let length = '×'.len_utf8();
        let after = self.rest()[length..].trim_start();
        let after_minus = after.strip_prefix(['-', '−', '–']);
        if after.starts_with(['+', '=', '^', '²', '³']) && !after.starts_with("³√")
            || after_minus.is_some_and(|rest| rest.starts_with(char::is_whitespace))
            || self.text.is_empty()
        {
            return Err(Error::syntax(
                "× is the sign of multiplication: type the letter x for the unknown, \
                 or brackets around a factor with a sign",
                Span::new(self.read, self.read + length),
            ));
        }
        let note = Sentence::from("× is read as the sign of multiplication, not as the letter x.");
        if after_minus.is_some() && !self.text.ends_with(' ') && !notes.contains(&note) {
            notes.push(note);
        }
        self.replace(length, "*");
        Ok(())
    }

    /// LaTeX writes `{} + b` and `a + {}` at a line break; anywhere else `{}` is a missing part.
    fn empty_braces_are_spacing(&self) -> bool {
        let before = self.text.chars().rev().take(8).find(|&c| c != ' ');
        let precedes_operator = self.rest()[2..].trim_start().starts_with(['+', '-', '=']);
        before.is_none_or(|before| {
            "+-*=\n".contains(before) || precedes_operator && !"^_√t]".contains(before)
        })
    }

    /// A raised run is an exponent, a numerator, or the index of a radical sign that follows it.
    fn superscript(&mut self, notes: &mut Vec<Sentence>) -> Result<()> {
        let (length, raised) = run(self.rest(), unicode::raised);
        let with_sign = length + '√'.len_utf8();
        let before = self.text.chars().next_back().unwrap_or(' ');
        let after_slash = self.rest()[length..]
            .strip_prefix(['⁄', '∕', '/'])
            .unwrap_or_default();
        let (below_length, below) = run(after_slash, unicode::lowered);
        if below_length > 0 {
            // After a letter or a bracket, ¹⁄₂ is an exponent.
            let caret = if before.is_alphabetic() || ")]}".contains(before) {
                "^"
            } else {
                ""
            };
            let whole = self.rest().len() - after_slash.len() + below_length;
            self.replace(whole, &format!("{caret}\\frac{{{raised}}}{{{below}}}"));
        } else if !self.rest()[length..].starts_with('√') {
            self.replace(length, &format!("^{{{raised}}}"));
        } else if before.is_ascii_digit() {
            let typed = shortened(&self.rest()[..length]);
            return Err(Error::syntax(
                format!(
                    "{typed} may be an exponent or the index of the \
                     root: type ·{typed}√ or {typed}·√"
                ),
                Span::new(self.read, self.read + with_sign),
            ));
        } else if before.is_alphabetic() || ")]}".contains(before) {
            let note = Sentence::from(
                "A raised number between a factor and a radical sign is read as an exponent.",
            );
            if raised != "2" && !notes.contains(&note) {
                notes.push(note);
            }
            self.replace(length, &format!("^{{{raised}}}"));
        } else {
            self.replace(with_sign, &format!("\\sqrt[{raised}]"));
        }
        Ok(())
    }
}

fn markup_at(text: &str) -> Option<(&'static str, &'static str)> {
    MARKUP
        .into_iter()
        .find(|(markup, _)| text.starts_with(markup))
        // Maxima's prompt, (%i1), holds no imaginary unit.
        .filter(|(markup, _)| {
            *markup != "%i" || !text[2..].starts_with(|c: char| c.is_ascii_digit())
        })
}

/// The 3 of `√(3&x)`, which is how Word's equation editor writes ∛x.
fn index_in_word_notation(text: &str) -> Option<&str> {
    let (index, rest) = split_while(text.strip_prefix("√(")?, |c| c.is_ascii_alphanumeric());
    (rest.starts_with('&') && !index.is_empty()).then_some(index)
}

/// The length in bytes and the meaning of the leading characters that `meaning` knows.
fn run(text: &str, meaning: fn(char) -> Option<char>) -> (usize, String) {
    let length = text.find(|c| meaning(c).is_none()).unwrap_or(text.len());
    (length, text[..length].chars().filter_map(meaning).collect())
}
