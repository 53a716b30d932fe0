//! Words the reason why a text does not fit the grammar.

use std::ops::Range;

use super::source::Source;
use crate::budget::MAX_NESTING;
use crate::error::{Error, Span};

pub(super) const ONLY_REAL: &str =
    "a set of numbers is not read: leave it out, and ask for the real roots only";

pub(super) fn too_deep(span: Span) -> Error {
    Error::limit(format!(
        "the input nests deeper than the limit of {MAX_NESTING}"
    ))
    .at(span)
}

/// Why the grammar stopped at `place`.
pub(super) fn failure(source: &Source, place: usize) -> Error {
    if let Some(error) = unmatched_bracket(source) {
        return error;
    }
    let (before, rest) = source.text().split_at(place);
    let (before, rest) = (before.trim_end(), rest.trim_start());
    let (previous, found) = (before.chars().next_back(), rest.chars().next());
    let previous_range = match before.rfind('‹').filter(|_| previous == Some('›')) {
        Some(name) => name..before.len(),
        None => before.len() - previous.map_or(0, char::len_utf8)..before.len(),
    };
    let start = source.text().len() - rest.len();
    let found_range = match rest.find('›').filter(|_| found == Some('‹')) {
        Some(end) => start..start + end + '›'.len_utf8(),
        None => start..start + found.map_or(0, char::len_utf8),
    };
    match (previous, found) {
        (Some('.'), Some('.') | None) => source.error(stray('…'), previous_range),
        (Some('∈'), Some('A'..='Z')) => source.error(ONLY_REAL, found_range),
        (Some('='), Some('<' | '>')) => source.error(
            "type <= or >= for an inequality, and leave out an arrow",
            previous_range.start..found_range.end,
        ),
        (Some('(' | '[' | '{'), Some(')' | ']' | '}')) => source.error(
            "these brackets are empty",
            previous_range.start..found_range.end,
        ),
        (Some('0'..='9'), Some('\'')) | (_, Some('‹')) => misplaced(source, found_range),
        (_, Some(found)) if !"+-±*/^=≠<≤>≥,;)]}|".contains(found) => {
            source.error(stray(found), found_range)
        }
        _ if before.ends_with("\\frac") || previous == Some('}') && before.contains("\\frac") => {
            source.error(
                "\\frac needs two arguments, as in \\frac{1}{2}",
                previous_range,
            )
        }
        (_, Some(found)) => source.error(
            format!("a number, a letter or a bracket is missing before this {found}"),
            found_range,
        ),
        _ => source.error(
            "the input ends too soon: a number, a letter or a bracket must follow",
            previous_range,
        ),
    }
}

/// For a sign or a word that is well formed, but cannot stand where it does.
pub(super) fn misplaced(source: &Source, range: Range<usize>) -> Error {
    let text = source.text();
    let is_digit = |c: char| c.is_ascii_digit();
    let is_in_number = text[..range.start].ends_with(is_digit)
        && text[range.end..]
            .trim_start_matches('(')
            .starts_with(is_digit);
    let message = match &text[range.clone()] {
        "," | "'" if is_in_number => "this mark inside a number is not read: type nothing between \
                                      the thousands, and a recurring decimal as a fraction"
            .into(),
        "=" | "==" => {
            "an equation has one =, outside all brackets: put commas between equations".into()
        }
        _ => format!("{} has no meaning here", source.quote(range.clone())),
    };
    source.error(message, range)
}

fn unmatched_bracket(source: &Source) -> Option<Error> {
    let text = source.text();
    let closer = |place: usize| match text.as_bytes()[place] {
        b'(' => ')',
        b'[' => ']',
        b'{' => '}',
        _ => '|',
    };
    let unclosed = |place: usize| {
        let message = match closer(place) {
            '|' => {
                "this | has no partner: type abs(…) for one absolute value inside another".into()
            }
            closer => format!("this bracket is never closed: a {closer} is missing"),
        };
        source.error(message, place..place + 1)
    };
    let mut open: Vec<usize> = Vec::new();
    let mut follows_operand = false;
    for (place, found) in text.char_indices().filter(|(_, c)| !c.is_whitespace()) {
        let expected = open.last().map(|&last| closer(last));
        let closes = ")]}".contains(found) || expected == Some(found) && follows_operand;
        let message = match expected {
            _ if !closes => {
                open.extend("([{|".contains(found).then_some(place));
                follows_operand = found.is_alphanumeric() || ".'°".contains(found);
                continue;
            }
            Some(expected) if expected == found => {
                open.pop();
                follows_operand = true;
                continue;
            }
            Some('|') => break,
            Some(expected) => format!("expected {expected} here, not {found}"),
            None => format!("this {found} closes no bracket"),
        };
        return Some(source.error(message, place..place + 1));
    }
    open.pop().map(unclosed)
}

/// The message for a character that has no place where it stands.
pub(super) fn stray(found: char) -> String {
    match found {
        '∈' | 'ℝ' => ONLY_REAL.into(),
        '⇒' | '⇔' | '⟹' | '⟺' => "give one step of the working, without the arrow".into(),
        '~' => "~ is not read: type = for an equation, ≠ or != for its opposite, and - for minus"
            .into(),
        '\u{305}' | '\u{307}' => {
            "a bar or dot above is not read: type a recurring decimal as a fraction".into()
        }
        '≈' => "surds solves exact equations: type = for ≈".into(),
        '…' | '⋯' => {
            "dots leave something out: type every term, and a recurring decimal as a fraction"
                .into()
        }
        '!' => "factorials are not read: type the number itself".into(),
        '%' => "% is not read: type 5/100 for 5%".into(),
        ':' => {
            "a colon is not read: leave out any words before it, or type / for a division".into()
        }
        '_' => "a subscript is a whole number directly after a letter, as in x_1".into(),
        '∞' => "infinity is not a number that an equation can contain".into(),
        '\u{FFFD}' => "this character was lost in a change of encoding: type it again".into(),
        _ if found.is_ascii_graphic() => format!("the character {found} has no meaning here"),
        _ if found.is_control() || found == '\u{AD}' => format!(
            "the invisible character U+{:04X} has no meaning here: delete it",
            u32::from(found)
        ),
        _ => format!(
            "the character {found} (U+{:04X}) has no meaning here",
            u32::from(found)
        ),
    }
}
