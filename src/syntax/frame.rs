//! Finds the mathematics in a pasted line, between its opening words, labels, quotes, closing
//! punctuation and comment.

use std::ops::Range;

use pest::Parser;

use super::lexicon;
use super::separators::RELATIONS;
use super::source::{Edit, Source, shortened};
use crate::form::{Sentence, Symbol};

#[derive(pest_derive::Parser)]
#[grammar = "grammar/frame.pest"]
struct Frame;

/// The part of the text that is mathematics.
pub(super) struct Body {
    pub(super) range: Range<usize>,
    /// The t of an opening `Solve for t:`.
    pub(super) unknowns: Vec<Symbol>,
}

pub(super) fn body(source: &Source, notes: &mut Vec<Sentence>) -> Body {
    let text = before_comment(source.text());
    let (mut start, mut quote, mut unknowns) = (0, "", Vec::new());
    for pair in Frame::parse(Rule::opening, text).into_iter().flatten() {
        let part = pair.as_str();
        match pair.as_rule() {
            Rule::quote => quote = part,
            Rule::unknown => unknowns.extend(
                lexicon::greek_letter(part)
                    .or(part.chars().next())
                    .map(Symbol::new),
            ),
            Rule::bracketed_label => {
                notes.push("The bracket at the start is read as a label, not as a factor.".into())
            }
            Rule::doubtful_number | Rule::doubtful_letter => {
                notes.push(Sentence::new(format!(
                    "The {} at the start is read as a label.",
                    shortened(part)
                )));
            }
            _ => start = pair.as_span().start(),
        }
    }
    let mut rest = without_closing_punctuation(&text[start..]);
    if let Some(unquoted) = rest.strip_suffix(quote).filter(|_| !quote.is_empty()) {
        rest = without_closing_punctuation(unquoted);
    }
    if let Some(before) = before_label(source, start..start + rest.len(), notes) {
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
        unknowns,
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

/// What precedes a closing `(3)`, `… (ii)` or `[2 marks]` that is set apart from an equation.
fn before_label<'a>(
    source: &'a Source,
    body: Range<usize>,
    notes: &mut Vec<Sentence>,
) -> Option<&'a str> {
    let (spaced, name) = source.text()[body.clone()]
        .strip_suffix([')', ']'])?
        .rsplit_once(['(', '['])?;
    let before = spaced.trim_end();
    let kind = Frame::parse(Rule::closing, name).ok()?.next()?.as_rule();
    let is_no_factor = kind == Rule::no_factor;
    if !before.contains('=') || kind == Rule::letter_or_factor && before.contains(name) {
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
    if !text.contains(')') || !text.contains("2)") && !text.contains("ii)") {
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
        let roman = || label_at(["i", "ii", "iii", "iv", "v", "vi"].get(count)?);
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
