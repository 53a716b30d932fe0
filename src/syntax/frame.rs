//! What surrounds pasted mathematics: a list label, quotes, closing punctuation, an equation's
//! number and a comment.

use std::ops::Range;

use super::respell::Source;
use crate::form::{Sentence, Symbol};

const HEADINGS: [&str; 9] = [
    "problem", "exercise", "question", "example", "equation", "prob", "ex", "eq", "q",
];

/// The part of the text that is mathematics.
pub(super) struct Body {
    pub(super) range: Range<usize>,
    /// The t of an opening `Solve for t:`.
    pub(super) unknown: Option<Symbol>,
}

pub(super) fn body(source: &Source, notes: &mut Vec<Sentence>) -> Body {
    let text = source.text();
    let comment = text
        .match_indices('#')
        .find(|&(place, _)| text[..place].ends_with(' '));
    let uncommented = comment.map_or(text, |(place, _)| &text[..place]);
    let quoted = uncommented.trim_start();
    let unquoted = quoted.strip_prefix(['"', '\'', '`']).unwrap_or(quoted);
    let rest = after_label(unquoted.trim_start(), notes).trim_start();
    let (rest, unknown) = after_instruction(rest).unwrap_or((rest, None));
    let start = uncommented.len() - rest.len();

    let mut rest = without_closing_punctuation(rest);
    if let Some(quote) = quoted
        .chars()
        .next()
        .filter(|_| unquoted.len() < quoted.len())
    {
        rest = without_closing_punctuation(rest.strip_suffix(quote).unwrap_or(rest));
    }
    if let Some(before) = before_equation_number(rest, notes) {
        rest = without_closing_punctuation(before);
    }
    Body {
        range: start..start + rest.len(),
        unknown,
    }
}

/// What follows `Solve:` or `Solve for t:`, and that t.
fn after_instruction(text: &str) -> Option<(&str, Option<Symbol>)> {
    let (verb, rest) = text.split_at_checked("solve".len())?;
    let (words, rest) = verb
        .eq_ignore_ascii_case("solve")
        .then(|| rest.split_once(':'))??;
    let unknown = match words.split_whitespace().collect::<Vec<_>>()[..] {
        [] | ["the", "equation"] => None,
        ["for", letter] => Some(Symbol::new(
            letter.parse().ok().filter(|c: &char| c.is_alphabetic())?,
        )),
        _ => return None,
    };
    Some((rest.trim_start(), unknown))
}

/// Two dots or more are an ellipsis, which says that something is missing.
fn without_closing_punctuation(text: &str) -> &str {
    let text = text.trim_end_matches([' ', '\n', ',', ';']);
    match text.strip_suffix(['.', '?']) {
        Some(before) if !before.ends_with('.') => before.trim_end(),
        _ => text,
    }
}

/// What follows `3)`, `b.`, `(iv)`, `Problem 2:` or a bullet. `2. x` is left to be refused.
fn after_label<'a>(text: &'a str, notes: &mut Vec<Sentence>) -> &'a str {
    if let Some(rest) = text.strip_prefix("* ").or_else(|| after_heading(text)) {
        return rest;
    }
    let bracketed = text.strip_prefix('(');
    let inside = bracketed.unwrap_or(text);
    let (name, rest) = inside.split_at(length_while(inside, |c| c.is_ascii_alphanumeric()));
    let is_number = name.starts_with(|c: char| c.is_ascii_digit()) && is_item_number(name);
    let is_letter = matches!(name.as_bytes(), [b'a'..=b'h' | b'A'..=b'H'])
        || matches!(
            name,
            "i" | "ii" | "iii" | "iv" | "v" | "vi" | "vii" | "viii" | "ix"
        );
    if !is_number && !is_letter {
        return text;
    }
    if bracketed.is_some() {
        let starts_operand = |c: char| c.is_alphanumeric() || "(\\√|".contains(c);
        return match rest.strip_prefix(") ").map(str::trim_start) {
            Some(rest) if rest.starts_with(starts_operand) => {
                notes.push("The bracket at the start is read as a label, not as a factor.".into());
                rest
            }
            _ => text,
        };
    }
    [")", ".)", ": "]
        .iter()
        .chain(is_letter.then_some(&". "))
        .find_map(|mark| rest.strip_prefix(mark))
        .unwrap_or(text)
}

fn after_heading(text: &str) -> Option<&str> {
    let (word, rest) = text.split_at(length_while(text, |c| c.is_ascii_alphabetic()));
    HEADINGS
        .iter()
        .find(|heading| heading.eq_ignore_ascii_case(word))?;
    let rest = rest.trim_start_matches(['.', ' ']);
    let (number, rest) = rest.split_at(length_while(rest, |c| c.is_ascii_digit() || c == '.'));
    let after_mark = rest.strip_prefix([':', ')']);
    after_mark
        .or_else(|| (number.ends_with('.') && rest.starts_with(' ')).then_some(rest))
        .filter(|_| !number.is_empty())
}

/// Digits, perhaps with a letter, as in 12 or 3b.
fn is_item_number(name: &str) -> bool {
    let digits = name
        .strip_suffix(|c| matches!(c, 'a'..='h'))
        .unwrap_or(name);
    digits.len() <= 4 && digits.bytes().all(|byte| byte.is_ascii_digit())
}

/// What precedes a closing `(3)` or `(2.1)` that is set well apart from an equation.
fn before_equation_number<'a>(text: &'a str, notes: &mut Vec<Sentence>) -> Option<&'a str> {
    let number = text.strip_suffix(')')?;
    let open = number.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.');
    let spaced = open
        .strip_suffix('(')
        .filter(|_| open.len() < number.len())?;
    let before = spaced.trim_end();
    let gap = spaced.len() - before.len();
    let follows_operand = before.ends_with(|c: char| c.is_alphanumeric() || ")]}|".contains(c));
    let is_closed =
        before.ends_with([',', '.', ';']) || before.ends_with("= 0") || before.ends_with("=0");
    if gap == 0 || !before.contains('=') || !follows_operand && !is_closed {
        return None;
    }
    if gap == 1 && !is_closed {
        if before.ends_with(|c: char| !c.is_alphabetic()) {
            notes.push(
                "The number in brackets at the end is read as a factor, not as a label.".into(),
            );
        }
        return None;
    }
    notes.push("The number in brackets at the end is read as a label.".into());
    Some(before)
}

fn length_while(text: &str, test: impl Fn(char) -> bool) -> usize {
    text.len() - text.trim_start_matches(test).len()
}
