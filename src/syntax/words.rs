//! Tells the names in a text from its letters, so that the grammar need not: `2xsinx` becomes
//! `2x‹sin›x`, and `theta` becomes θ. Prose is refused.

use std::borrow::Cow;
use std::ops::Range;

use super::diagnosis::ONLY_REAL;
use super::lexicon::{self, Name};
use super::source::{Edit, Source, split_while};
use crate::error::{Error, Result};

/// How far after "in" the comma of an interval is sought, in characters.
const LONGEST_END: usize = 200;

/// All that respelling leaves of LaTeX.
const COMMANDS: [&str; 3] = ["\\frac", "\\sqrt", "\\over"];

pub(super) fn mark(source: Source) -> Result<Source> {
    let text = source.text();
    if is_prose(text) {
        let message = "these are words, not mathematics: type an equation \
                       such as x^2 = 2, or put # before a comment";
        return Err(source.error(message, 0..text.len()));
    }
    let (mut edits, mut place) = (Vec::new(), 0);
    while let Some(skipped) = text[place..].find(|c: char| c.is_ascii_alphabetic() || c == '\\') {
        let start = place + skipped;
        let (word, after) = split_while(&text[start..], |c| c.is_ascii_alphabetic());
        place = start + word.len();
        if word.is_empty() {
            place += command_length(after).unwrap_or(1);
        } else if let Some(length) = wrapper(word, after) {
            place += length;
            edits.push(Edit::new(start..place, ""));
        } else if let Some(rest) = before_interval(word, after) {
            place = text.len() - rest.len();
            edits.push(Edit::new(start..place, "∈"));
        } else if word.len() > 1 {
            let precedes_bracket = after.starts_with(['(', '[']);
            let pieces = lexicon::split(word, precedes_bracket)
                .ok_or_else(|| refusal(&source, start..place, precedes_bracket))?;
            let mut start = start;
            for piece in pieces {
                let range = start..start + piece.length;
                start = range.end;
                if piece.length > 1 {
                    let plain = spelling(piece.name, &text[range.clone()]);
                    edits.push(Edit::new(range, plain));
                }
            }
            // The digits of log10(x) and log2 x are a base.
            let (digits, rest) = split_while(after, |c| c.is_ascii_digit());
            let is_argument = |c: char| c.is_alphanumeric() || "([{|√\\".contains(c);
            if word.to_ascii_lowercase().ends_with("log")
                && !digits.is_empty()
                && rest.starts_with([' ', '(', '[', '{', '|'])
                && rest.trim_start().starts_with(is_argument)
                && (digits == "10" || !rest.starts_with('|'))
            {
                edits.push(Edit::insertion(place, "_"));
            }
        }
    }
    Ok(source.edited(edits))
}

fn command_length(text: &str) -> Option<usize> {
    let command = COMMANDS.iter().find(|command| text.starts_with(*command));
    command.map(|command| command.len())
}

/// What follows the words of `x in [0, 1]` or `on the interval (0, 1)`.
fn before_interval<'a>(word: &str, after: &'a str) -> Option<&'a str> {
    let rest = matches!(word, "in" | "on" | "over").then_some(after)?;
    let rest = ["the", "interval"]
        .iter()
        .fold(rest.trim_start(), |rest, word| {
            rest.strip_prefix(word).unwrap_or(rest).trim_start()
        });
    let mut first_end = rest.chars().take(LONGEST_END);
    (rest.starts_with(['[', '(', ']']) && first_end.any(|c| matches!(c, ',' | ';'))).then_some(rest)
}

fn spelling(name: Name, typed: &str) -> Cow<'static, str> {
    match name {
        Name::Letter(sign) | Name::Sign(sign) => sign.to_string().into(),
        Name::Keyword(keyword) => keyword.into(),
        Name::Function(_) => format!("‹{}›", typed.to_ascii_lowercase()).into(),
    }
}

/// The letters of a marked text, without those of its names and the e of 1e3.
pub(super) fn letters(text: &str) -> impl Iterator<Item = char> {
    let mut skipped_to = 0;
    text.char_indices().filter_map(move |(place, c)| {
        let (before, rest) = text.split_at(place);
        let is_digit = |c: char| c.is_ascii_digit();
        let is_exponent = matches!(c, 'e' | 'E')
            && before.ends_with(is_digit)
            && rest[1..]
                .trim_start_matches(['+', '-'])
                .starts_with(is_digit);
        match c {
            '‹' => skipped_to = place + rest.find('›').unwrap_or(0),
            '\\' => skipped_to = place + command_length(rest).unwrap_or(0),
            _ => {}
        }
        let is_letter = c.is_alphabetic() && !"πℯ".contains(c) && !is_exponent;
        (is_letter && place >= skipped_to).then_some(c)
    })
}

/// Whether a word only tells a program how to compute, as in `np.sqrt(2)` and SymPy's `S(1)/2`,
/// and how many bytes `after` it belong to it.
fn wrapper(word: &str, after: &str) -> Option<usize> {
    if lexicon::is_library(word)
        && let Some(member) = after.strip_prefix('.')
    {
        let (member, _) = split_while(member, |c| c.is_ascii_alphabetic());
        return (member.len() > 1 || matches!(member, "I" | "S")).then_some(1);
    }
    let (digits, rest) = split_while(after.strip_prefix('(')?, |c| c.is_ascii_digit());
    let is_exact = matches!(word, "S" | "Integer" | "sym");
    (is_exact && !digits.is_empty() && rest.starts_with(")/")).then_some(0)
}

/// Letters and spaces, perhaps before a number as in `Day 2`, with a word that is no name and no
/// short product such as ab.
fn is_prose(text: &str) -> bool {
    let is_unknown_word = |word: &str| {
        let is_short = word.len() == 2 || word.len() == 3;
        let may_be_product =
            is_short && !word.starts_with(char::is_uppercase) && !text.contains(',');
        word.len() > 1
            && word.is_ascii()
            && lexicon::split(word, false)
                .is_none_or(|pieces| pieces.len() == word.len() && !may_be_product)
    };
    let text = match text.rsplit_once(' ') {
        Some((words, last)) if last.bytes().all(|byte| byte.is_ascii_digit()) => words,
        _ => text,
    };
    text.chars()
        .all(|c| c.is_alphabetic() || " ,:'!".contains(c))
        && text
            .split(|c: char| !c.is_alphabetic())
            .any(|word| word == "for" || is_unknown_word(word))
}

fn refusal(source: &Source, range: Range<usize>, precedes_bracket: bool) -> Error {
    let quoted = source.quote(range.clone());
    let message = match quoted.to_ascii_lowercase().as_str() {
        "real" | "reals" | "domain" => ONLY_REAL.into(),
        "factor" | "simplify" | "minpoly" | "approx" | "inspect" | "plot" => {
            format!("{quoted} is a command, and no part of the input: put it before the input")
        }
        "expand" | "evaluate" | "calculate" => {
            format!("{quoted} is no part of the input: leave it out, and simplify the rest")
        }
        _ if precedes_bracket => format!(
            "there is no function {quoted}: if these are letters to multiply, put * between them"
        ),
        _ => format!(
            "\"{quoted}\" looks like a word: leave it out, or \
             put * between letters to multiply them"
        ),
    };
    source.error(message, range)
}
