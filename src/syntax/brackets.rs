//! Checks, before anything recurses, that brackets match and do not nest too deep.

use std::ops::Range;

use super::respell::Source;
use crate::budget::MAX_NESTING;
use crate::error::{Error, Result, Span};

/// A bracket that is not yet closed.
struct Open {
    place: usize,
    closer: u8,
}

pub(super) fn too_deep(span: Span) -> Error {
    Error::limit(format!(
        "the input nests deeper than the limit of {MAX_NESTING}"
    ))
    .at(span)
}

pub(super) fn check(source: &Source, body: Range<usize>) -> Result<()> {
    let mut open: Vec<Open> = Vec::new();
    let mut follows_operand = false;
    let text = source.text();
    for (offset, typed) in text[body.clone()].char_indices() {
        let place = body.start + offset;
        let here = place..place + 1;
        let is_in_bars = open.last().is_some_and(|last| last.closer == b'|');
        let mut push = |closer| open.push(Open { place, closer });
        match typed {
            ' ' | '\n' => continue,
            '(' => push(b')'),
            '[' => push(b']'),
            '{' => push(b'}'),
            '|' if !(is_in_bars && follows_operand) => push(b'|'),
            ')' | ']' | '}' | '|' => {
                match open.pop() {
                    Some(last) if char::from(last.closer) == typed => {}
                    Some(last) if last.closer == b'|' => return Err(unclosed(source, &last)),
                    Some(last) => {
                        let expected = char::from(last.closer);
                        return Err(
                            source.error(format!("expected {expected} here, not {typed}"), here)
                        );
                    }
                    None => {
                        return Err(source.error(format!("this {typed} closes no bracket"), here));
                    }
                }
                follows_operand = true;
                continue;
            }
            _ => {}
        }
        if open.len() > MAX_NESTING {
            return Err(too_deep(source.span(here)));
        }
        follows_operand = typed.is_alphanumeric()
            && !ends_command(&text[..place + typed.len_utf8()])
            || matches!(typed, '.' | '\'' | '°');
    }
    open.last()
        .map_or(Ok(()), |last| Err(unclosed(source, last)))
}

fn ends_command(text: &str) -> bool {
    text.ends_with("\\sqrt") || text.ends_with("\\over")
}

fn unclosed(source: &Source, open: &Open) -> Error {
    let message = match open.closer {
        b'|' => "this | has no partner: type abs(…) for one absolute value inside another".into(),
        closer => format!(
            "this bracket is never closed: a {} is missing",
            char::from(closer)
        ),
    };
    source.error(message, open.place..open.place + 1)
}
