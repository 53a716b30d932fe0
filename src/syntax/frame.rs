//! Finds the mathematics in a pasted line, between its opening words, labels, quotes, closing
//! punctuation and comment.

use std::ops::Range;

use super::separators::RELATIONS;
use super::source::Source;
use super::{labels, preamble};
use crate::form::{Sentence, Symbol};

/// The part of the text that is mathematics.
pub(super) struct Body {
    pub(super) range: Range<usize>,
    /// The t of an opening `Solve for t:`.
    pub(super) unknown: Option<Symbol>,
}

pub(super) fn body(source: &Source, notes: &mut Vec<Sentence>) -> Body {
    let uncommented = before_comment(source.text());
    let quoted = preamble::after_prompt(uncommented.trim_start()).trim_start();
    let unquoted = quoted.strip_prefix(['"', '\'', '`']).unwrap_or(quoted);
    let rest = labels::after_label(unquoted.trim_start(), notes).trim_start();
    let (rest, unknown) = preamble::after_instruction(rest).unwrap_or((rest, None));
    let rest = preamble::after_name(rest).unwrap_or(rest).trim_start();
    let mut start = uncommented.len() - rest.len();

    let mut rest = without_closing_punctuation(rest);
    if let Some(quote) = quoted
        .chars()
        .next()
        .filter(|_| unquoted.len() < quoted.len())
    {
        rest = without_closing_punctuation(rest.strip_suffix(quote).unwrap_or(rest));
    }
    if let Some(before) = labels::before_label(source, start..start + rest.len(), notes) {
        rest = without_closing_punctuation(before);
    }
    // The brace before the rows of a system has no partner.
    let count = |brackets: [char; 2]| rest.matches(brackets).count();
    if rest.starts_with(['{', '('])
        && source.typed(start..start + 1).ends_with('{')
        && count(['{', '(']) == count(['}', ')']) + 1
        && rest.matches(RELATIONS).count() > 1
    {
        (start, rest) = (start + 1, &rest[1..]);
    }
    if let Some(inside) = inside_punctuated_braces(rest) {
        (start, rest) = (start + 1, without_closing_punctuation(inside));
    }
    Body {
        range: start..start + rest.len(),
        unknown,
    }
}

/// A comment follows a space. Word writes an equation's number as `#(1)`.
fn before_comment(text: &str) -> &str {
    text.match_indices('#')
        .map(|(place, _)| text.split_at(place))
        .find(|(before, after)| before.ends_with(' ') || after.starts_with("#("))
        .map_or(text, |(before, _)| before)
}

/// Two dots or more are an ellipsis, which says that something is missing.
fn without_closing_punctuation(text: &str) -> &str {
    let text = text.trim_end_matches([' ', '\n', ',', ';']);
    match text.strip_suffix(['.', '?']) {
        Some(before) if !before.ends_with('.') => before.trim_end(),
        _ => text,
    }
}

/// Wikipedia keeps a sentence's punctuation inside the braces: `{\displaystyle x = 1,}`.
fn inside_punctuated_braces(text: &str) -> Option<&str> {
    let inside = text.strip_prefix('{')?.strip_suffix('}')?.trim_end();
    let mut depth = 0_usize;
    for byte in inside.bytes() {
        match byte {
            b'{' => depth += 1,
            b'}' => depth = depth.checked_sub(1)?,
            _ => {}
        }
    }
    (inside.contains('=') && inside.ends_with([',', ';', '.'])).then_some(inside)
}
