//! The label of an exercise before an equation, and the equation's number after it.
//!
//! A label that could also be a factor gets a note, whichever way it is read.

use std::ops::Range;

use super::lexicon;
use super::source::{Edit, Source, split_while};
use crate::form::Sentence;

const HEADINGS: [&str; 10] = [
    "problem", "exercise", "question", "example", "equation", "prob", "ex", "eq", "no", "q",
];

const ROMAN_NUMERALS: [&str; 9] = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];

/// What follows `3)`, `b.`, `(iv)`, `2(a)`, `Problem 2:` or a bullet. `2. x` is left to be refused.
pub(super) fn after_label<'a>(text: &'a str, notes: &mut Vec<Sentence>) -> &'a str {
    let rest = text
        .strip_prefix("* ")
        .or_else(|| text.strip_prefix(|c| matches!(c, '①'..='⒛')))
        .or_else(|| after_heading(text))
        .or_else(|| after_marked_label(text, notes))
        .map_or(text, str::trim_start);
    match after_bracketed_label(rest) {
        Some(rest) => {
            notes.push("The bracket at the start is read as a label, not as a factor.".into());
            rest
        }
        None => rest,
    }
}

fn after_heading(text: &str) -> Option<&str> {
    let (word, rest) = split_while(text, |c| c.is_ascii_alphabetic());
    HEADINGS
        .iter()
        .find(|heading| heading.eq_ignore_ascii_case(word))?;
    let rest = rest.trim_start_matches(['.', ' ']);
    let (number, rest) = split_while(rest, |c| c.is_ascii_digit() || c == '.');
    let after_mark = rest.strip_prefix([':', ')']);
    after_mark
        .filter(|rest| !rest.starts_with('='))
        .or_else(|| (number.ends_with('.') && rest.starts_with(' ')).then_some(rest))
        .filter(|_| !number.is_empty())
}

/// A label that ends in a bracket with no partner, a colon or a point.
fn after_marked_label<'a>(text: &'a str, notes: &mut Vec<Sentence>) -> Option<&'a str> {
    let (marked, rest) = split_while(text, |c| c.is_alphanumeric() || c == '.');
    let name = marked.strip_suffix('.').unwrap_or(marked);
    if let Some(rest) = rest.strip_prefix(')') {
        return (is_item_number(name) || is_item_letter(name, "")).then_some(rest);
    }
    let is_letter = is_item_letter(name, rest);
    let (rest, may_be_operator) = match rest.strip_prefix(": ") {
        Some(rest) if is_letter || is_item_number(name) => (rest, !is_letter),
        None if is_letter && name != marked && rest.starts_with(' ') => (rest, rest.contains(". ")),
        _ => return None,
    };
    if may_be_operator {
        notes.push(Sentence::new(format!(
            "The {name} at the start is read as a label."
        )));
    }
    Some(rest)
}

/// `(3)`, `[3]`, `(b)` or `3(b)`, with a space and an operand after it.
fn after_bracketed_label(text: &str) -> Option<&str> {
    let (number, rest) = split_while(text, |c| c.is_ascii_digit());
    let rest = rest.strip_prefix('.').unwrap_or(rest).trim_start();
    let inside = rest.strip_prefix(['(', '['])?;
    let (name, rest) = split_while(inside, char::is_alphanumeric);
    let rest = rest.strip_prefix([')', ']'])?.strip_prefix(' ')?;
    let rest = rest.trim_start();
    let is_label = match number {
        "" => is_item_number(name) || is_item_letter(name, rest),
        _ => is_early_letter(name) && !rest.contains(name),
    };
    let starts_operand = |c: char| c.is_alphanumeric() || "(\\√|".contains(c);
    (is_label && rest.starts_with(starts_operand)).then_some(rest)
}

/// Digits, perhaps in sections or with a letter, as in 12, 2.1 or 3b.
fn is_item_number(name: &str) -> bool {
    let is_section = |digits: &str| {
        matches!(digits.len(), 1..=4) && digits.bytes().all(|byte| byte.is_ascii_digit())
    };
    name.strip_suffix(|c| matches!(c, 'a'..='h'))
        .unwrap_or(name)
        .split('.')
        .all(is_section)
}

fn is_early_letter(name: &str) -> bool {
    matches!(name.as_bytes(), [b'a'..=b'h' | b'A'..=b'H']) || ROMAN_NUMERALS.contains(&name)
}

/// A late letter of the alphabet is a label only beside an `equation` that has another unknown.
fn is_item_letter(name: &str, equation: &str) -> bool {
    let is_letter = name.parse::<char>().is_ok_and(char::is_alphabetic) && name != "π";
    let is_spare = equation.is_empty() || equation.contains('x') && !equation.contains(name);
    is_early_letter(name) || is_letter && is_spare
}

/// What precedes a closing `(3)`, `… (ii)` or `[2 marks]` that is set apart from an equation.
pub(super) fn before_label<'a>(
    source: &'a Source,
    body: Range<usize>,
    notes: &mut Vec<Sentence>,
) -> Option<&'a str> {
    let (spaced, name) = source.text()[body.clone()]
        .strip_suffix([')', ']'])?
        .rsplit_once(['(', '['])?;
    let before = spaced.trim_end();
    let is_roman = ROMAN_NUMERALS.contains(&name);
    let is_no_factor = is_score(name) || matches!(name, "*" | "**") || is_roman && name.len() > 1;
    let is_label = is_no_factor
        || is_item_number(name) && !name.ends_with(char::is_alphabetic)
        || is_early_letter(name) && !before.contains(name);
    if !is_label || !before.contains('=') {
        return None;
    }
    let leader = before_leader(source, body.start, before);
    let gap = spaced.len() - before.len();
    let is_closed =
        before.ends_with([',', '.', ';']) || before.ends_with("= 0") || before.ends_with("=0");
    if leader.is_none() && (gap == 0 || !is_closed && !ends_in_operand(before)) {
        return None;
    }
    if leader.is_none() && gap == 1 && !is_closed && !is_no_factor {
        notes.push("The bracket at the end is read as a factor, not as a label.".into());
        return None;
    }
    notes.push("The bracket at the end is read as a label.".into());
    Some(leader.unwrap_or(before))
}

/// Leaves out (1), (2), … or (i), (ii), … where they open or close each equation of a system.
pub(super) fn without_row_labels<'a>(source: Source<'a>, notes: &mut Vec<Sentence>) -> Source<'a> {
    let text = source.text();
    if !text.contains("2)") && !text.contains("ii)") {
        return source;
    }
    let (mut edits, mut start) = (Vec::new(), 0);
    let rows = text
        .split_inclusive([',', ';', '\n'])
        .flat_map(|row| row.split_inclusive(" and "));
    for row in rows {
        let (count, place) = (edits.len(), start);
        start += row.len();
        if !row.contains('=') {
            continue;
        }
        let bare = row
            .trim_end_matches(" and ")
            .trim_end_matches([',', ';', '\n', ' ', '.']);
        let label_at = |name: &str| {
            if let Some(before) = bare.strip_suffix(&format!("({name})")) {
                let equation = before.trim_end_matches([' ', '.', '-', '…', '⋯']);
                let is_apart = equation.len() < before.len() && !before.trim_end().ends_with(" -");
                return (is_apart && ends_in_operand(equation))
                    .then_some(equation.len()..bare.len());
            }
            let rest = bare.trim_start();
            let rest = rest
                .strip_prefix('(')
                .unwrap_or(rest)
                .strip_prefix(name)?
                .strip_prefix(") ")?;
            Some(bare.len() - bare.trim_start().len()..bare.len() - rest.len())
        };
        let roman = || label_at(ROMAN_NUMERALS.get(count)?);
        match label_at(&(count + 1).to_string()).or_else(roman) {
            Some(label) => edits.push(Edit::new(place + label.start..place + label.end, " ")),
            None => return source,
        }
    }
    if edits.len() < 2 {
        return source;
    }
    notes.push("The numbers in brackets are read as the labels of the equations.".into());
    source.edited(edits)
}

/// `3 marks`.
fn is_score(name: &str) -> bool {
    let (number, unit) = split_while(name, |c| c.is_ascii_digit());
    let unit = unit.trim_start().trim_end_matches('s');
    !number.is_empty() && matches!(unit, "mark" | "point" | "pt")
}

/// What precedes the row of dots or dashes that ends `text`, which begins at `start`.
fn before_leader<'a>(source: &Source, start: usize, text: &'a str) -> Option<&'a str> {
    let before = text.trim_end_matches(['.', '-', '…', '⋯']);
    let leader = source.typed(start + before.len()..start + text.len());
    // Dots that touch a decimal say that it goes on.
    let digits = before.trim_end_matches(|c: char| c.is_ascii_digit());
    let goes_on = digits.len() < before.len() && digits.ends_with(['.', ',']);
    let is_long = leader.chars().count() > 2 || leader.contains(['…', '⋯', '—', '―']);
    (is_long && !goes_on).then_some(before)
}

/// Whether a bracket after this text could be left out: not after a sign or a function's name.
fn ends_in_operand(text: &str) -> bool {
    let word = &text[text
        .trim_end_matches(|c: char| c.is_ascii_alphabetic())
        .len()..];
    !lexicon::ends_in_function(word)
        && text.ends_with(|c: char| c.is_alphanumeric() || ")]}|".contains(c))
}
