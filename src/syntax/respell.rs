//! The input in the one alphabet that the grammar knows.

use super::separators::RELATIONS;
use super::source::{Edit, Rewriter, Source, shortened, split_while};
use super::{diagnosis, latex, lexicon, unicode};
use crate::error::{Error, Result};
use crate::form::Sentence;
use crate::sorting::Arrange;

/// Markup, and what it stands for.
const MARKUP: &[(&str, &str)] = &[
    ("%i", " i "),
    ("%pi", "π"),
    ("%e", "ℯ"),
    ("{,}", ","),
    ("=/=", "≠"),
    ("<math>", " "),
    ("</math>", " "),
    ("<sup>", "^{"),
    ("</sup>", "}"),
    ("<=>", "⇔"),
    ("<=", "≤"),
    (">=", "≥"),
    ("<>", "≠"),
    ("!=", "≠"),
    ("+/-", "±"),
    ("-/+", "∓"),
    (" || ", " or "),
    ("∨", " or "),
    ("<i>", ""),
    ("</i>", ""),
    ("<sub>", "_{"),
    ("</sub>", "}"),
    ("<br>", "\n"),
    ("&", " "),
    ("$", " "),
];

/// HTML's names for characters, besides those of the Greek letters.
const ENTITIES: &str = "minus− ndash– nbsp\u{A0} thinsp\u{A0} times× middot· sdot⋅ divide÷ plusmn± \
    radic√ sup2² sup3³ frac12½ frac14¼ frac34¾ deg° lt< gt> le≤ ge≥ ne≠ plus+ equals=";

pub(super) fn respell<'a>(typed: &'a str, notes: &mut Vec<Sentence>) -> Result<Source<'a>> {
    let is_plain = |byte| matches!(byte, b' ' | b'('..=b';' | b'=' | b'A'..=b'[' | b']'..=b'z');
    if typed.bytes().all(is_plain)
        && !typed
            .split('/')
            .skip(1)
            .any(|after| after.starts_with(['+', '-', '=']))
    {
        return Ok(Source::new(typed));
    }
    let rest = length_of_rendering(typed, notes)..typed.len();
    let decoded = decode_entities(Source::new(typed).narrowed(rest))?;
    let mut writer = Writer {
        is_latex: typed.contains(['\\', '$']),
        has_pure_function: typed.contains("Root[") && typed.contains('&'),
        out: Rewriter::new(&decoded),
    };
    while let Some(next) = writer.out.rest().chars().next() {
        writer.respell(next, notes)?;
    }
    Ok(writer.out.finish())
}

/// Writes out `&minus;`, `&#8722;` and `&#x2212;`.
fn decode_entities(source: Source) -> Result<Source> {
    let mut edits = Vec::new();
    for (place, _) in source.text().match_indices('&') {
        let after = &source.text()[place + 1..];
        let (name, rest) = split_while(after, |c| c.is_ascii_alphanumeric() || c == '#');
        if name.len() < 2 || !rest.starts_with(';') || name.starts_with(|c: char| c.is_numeric()) {
            continue;
        }
        let coded = |digits, radix| char::from_u32(u32::from_str_radix(digits, radix).ok()?);
        let named = |entry: &str| entry.strip_prefix(name)?.parse().ok();
        let character = match name.strip_prefix('#') {
            Some(code) if code.starts_with(['x', 'X']) => coded(&code[1..], 16),
            Some(code) => coded(code, 10),
            None => ENTITIES
                .split(' ')
                .find_map(named)
                .or(lexicon::greek_letter(name)),
        };
        let range = place..place + name.len() + 2;
        let unknown = || source.error("this HTML entity is not read: type its sign", range.clone());
        let character = character.ok_or_else(unknown)?;
        edits.push(Edit::new(range, character.to_string()));
    }
    Ok(source.edited(edits))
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
        marks.arrange();
        marks
    };
    if !drawn.contains('=') || drawn.contains('\\') || marks(drawn) != marks(latex) {
        return 0;
    }
    notes.push("The equation is given twice, and only its LaTeX is read.".into());
    drawn.len()
}

struct Writer<'s, 'a> {
    is_latex: bool,
    /// As Mathematica's `Root[#1^2 - 2 &, 1]` has.
    has_pure_function: bool,
    out: Rewriter<'s, 'a>,
}

impl Writer<'_, '_> {
    fn respell(&mut self, next: char, notes: &mut Vec<Sentence>) -> Result<()> {
        let rest = self.out.rest();
        if next.is_ascii_alphanumeric() {
            self.out.replace(1, &rest[..1]);
        } else if next == '\\' {
            let command = latex::command(rest)
                .map_err(|refusal| Error::syntax(refusal.message, self.out.span(refusal.length)))?;
            if rest.starts_with("\\begin{cases}") && self.last_mark() == Some('=') {
                let message = "a function given by cases is not read: solve each case by itself";
                return Err(Error::syntax(message, self.out.span(command.length)));
            }
            self.out.replace(command.length, &command.plain);
        } else if next == '&' && self.has_pure_function && rest[1..].trim_start().starts_with(',') {
            self.out.replace(1, "");
        } else if let Some(length) = self.conjunction() {
            self.out.replace(length, " and ");
        } else if next == '~' && self.tilde_is_space() {
            self.out.replace(1, " ");
        } else if matches!(next, '‹' | '›') {
            let span = self.out.span(next.len_utf8());
            return Err(Error::syntax(diagnosis::stray(next), span));
        } else if !self.is_latex && self.sees_ampersand_of_programs() {
            self.out.replace(1, "&");
        } else if let Some((markup, plain)) = markup_at(rest) {
            if markup == "!="
                && self
                    .out
                    .written()
                    .ends_with(|c: char| c.is_ascii_digit() || c == 'n')
            {
                note(notes, "!= is read as ≠, not as a factorial.");
            }
            self.out.replace(markup.len(), plain);
        } else if let Some(index) = index_in_word_notation(rest) {
            self.out
                .replace("√(&".len() + index.len(), &format!("\\sqrt[{index}]("));
        } else if let Some(length) = self.raised_circle() {
            self.out.replace(length, "°");
        } else if next == '#' && self.has_pure_function {
            self.out
                .replace(1 + usize::from(rest.starts_with("#1")), "ξ");
        } else if next == '×' {
            self.cross(notes)?;
        } else if rest.starts_with("{}") && self.empty_braces_are_spacing() {
            self.out.replace(2, " ");
        } else if unicode::raised(next).is_some() {
            self.superscript(notes)?;
        } else if unicode::lowered(next).is_some() {
            let (length, digits) = run(rest, unicode::lowered);
            self.out.replace(length, &format!("_{{{digits}}}"));
        } else {
            let mut buffer = [0; 4];
            let plain = unicode::plain(next).map_or("", |plain| plain.encode_utf8(&mut buffer));
            self.out.replace(next.len_utf8(), plain);
        }
        Ok(())
    }

    /// The length of a &&, & or ∧ that follows a comparison. Some keyboards give ∧ for ^.
    fn conjunction(&self) -> Option<usize> {
        const LONGEST_SIDE: usize = 200;
        let (before, rest) = (self.out.written(), self.out.rest());
        let sign = ["&&", "& ", "∧ "]
            .into_iter()
            .find(|sign| rest.starts_with(sign))?;
        let is_code = !self.is_latex || sign == "∧ ";
        (is_code
            && (sign == "&&" || before.ends_with(' '))
            && before
                .chars()
                .rev()
                .take(LONGEST_SIDE)
                .any(|c| RELATIONS.contains(&c)))
        .then_some(sign.len())
    }

    /// The length of `^\circ` or `^{\circ}`.
    fn raised_circle(&self) -> Option<usize> {
        let raised = self.out.rest().strip_prefix('^')?.trim_start();
        let inside = raised.strip_prefix('{').unwrap_or(raised).trim_start();
        let mut after = ["\\circ", "°", "∘"]
            .iter()
            .find_map(|circle| inside.strip_prefix(circle));
        if raised.starts_with('{') {
            after = after?.trim_start().strip_prefix('}');
        }
        Some(self.out.rest().len() - after?.len())
    }

    /// LaTeX's ~ is a space, and so are those of `a~=~b`. Any other stands for "about" or "not".
    fn tilde_is_space(&self) -> bool {
        let (before, after) = (self.out.written(), &self.out.rest()[1..]);
        let is_operator = |text: &str| text.starts_with(['=', '+', '-']);
        if self.is_latex {
            let is_number = |c: char| c.is_ascii_digit();
            let precedes_number = after.trim_start_matches([' ', '-']).starts_with(is_number);
            let follows_operand = || {
                before
                    .trim_end()
                    .ends_with(|c| is_number(c) || ")}".contains(c))
            };
            return !(precedes_number && follows_operand() && before.ends_with(' '));
        }
        is_operator(after) && after[1..].starts_with('~')
            || before.ends_with(['=', '+', '-'])
                && before[..before.len() - 1].ends_with(' ')
                && !after.starts_with(' ')
    }

    /// In LaTeX & only aligns. Elsewhere `a & b` is no product.
    fn sees_ampersand_of_programs(&self) -> bool {
        let rest = self.out.rest();
        let precedes_operand = |after: &str| {
            after.starts_with([' ', '&'])
                && after
                    .trim_start_matches([' ', '&'])
                    .starts_with(|c: char| c.is_alphanumeric() || c == '(')
        };
        !self.out.written().ends_with(['&', '='])
            && rest.strip_prefix('&').is_some_and(precedes_operand)
    }

    /// Phones and scanners put × for the letter x, and `2× - 3` must not pass for 2·(−3).
    fn cross(&mut self, notes: &mut Vec<Sentence>) -> Result<()> {
        let length = '×'.len_utf8();
        let after = self.out.rest()[length..].trim_start();
        let after_minus = after.strip_prefix(['-', '−', '–']);
        if after.starts_with(['+', '=', '^', '²', '³']) && !after.starts_with("³√")
            || after_minus.is_some_and(|rest| rest.starts_with(char::is_whitespace))
            || self.out.written().is_empty()
        {
            return Err(Error::syntax(
                "× is the sign of multiplication: type the letter x for the unknown, \
                 or brackets around a factor with a sign",
                self.out.span(length),
            ));
        }
        if after_minus.is_some() && !self.out.written().ends_with(' ') {
            note(
                notes,
                "× is read as the sign of multiplication, not as the letter x.",
            );
        }
        self.out.replace(length, "*");
        Ok(())
    }

    /// What was written last, unless more than a few spaces have followed.
    fn last_mark(&self) -> Option<char> {
        self.out.written().chars().rev().take(8).find(|&c| c != ' ')
    }

    /// LaTeX writes `{} + b` and `a + {}` at a line break; anywhere else `{}` is a missing part.
    fn empty_braces_are_spacing(&self) -> bool {
        let before = self.last_mark();
        let precedes_operator = self.out.rest()[2..]
            .trim_start()
            .starts_with(['+', '-', '=']);
        before.is_none_or(|before| {
            "+-*=\n<≤>≥".contains(before) || precedes_operator && !"^_√t]".contains(before)
        })
    }

    /// A raised run is an exponent, a numerator, or the index of a radical sign that follows it.
    fn superscript(&mut self, notes: &mut Vec<Sentence>) -> Result<()> {
        let (length, raised) = run(self.out.rest(), unicode::raised);
        let with_sign = length + '√'.len_utf8();
        let before = self.out.written().chars().next_back().unwrap_or(' ');
        let after_slash = self.out.rest()[length..]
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
            let whole = self.out.rest().len() - after_slash.len() + below_length;
            self.out
                .replace(whole, &format!("{caret}\\frac{{{raised}}}{{{below}}}"));
        } else if !self.out.rest()[length..].starts_with('√') {
            self.out.replace(length, &format!("^{{{raised}}}"));
        } else if before.is_ascii_digit() {
            let typed = shortened(&self.out.rest()[..length]);
            return Err(Error::syntax(
                format!(
                    "{typed} may be an exponent or the index of the \
                     root: type ·{typed}√ or {typed}·√"
                ),
                self.out.span(with_sign),
            ));
        } else if before.is_alphabetic() || ")]}".contains(before) {
            if raised != "2" {
                note(
                    notes,
                    "A raised number between a factor and a radical sign is read as an exponent.",
                );
            }
            self.out.replace(length, &format!("^{{{raised}}}"));
        } else {
            self.out.replace(with_sign, &format!("\\sqrt[{raised}]"));
        }
        Ok(())
    }
}

fn note(notes: &mut Vec<Sentence>, words: &'static str) {
    if notes.iter().all(|note| note.words != words) {
        notes.push(words.into());
    }
}

fn markup_at(text: &str) -> Option<(&'static str, &'static str)> {
    MARKUP
        .iter()
        .copied()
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
