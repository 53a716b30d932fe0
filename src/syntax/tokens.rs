//! Runs the grammar, and lists what it found in the order of writing.

use std::ops::Range;

use pest::Parser;
use pest::error::InputLocation;
use rustc_hash::FxHashSet;

use super::brackets;
use super::frame::split_while;
use super::lexicon::{self, Keyword, Name};
use super::respell::Source;
use crate::error::{Error, Result};

const ONLY_REAL: &str =
    "a set of numbers is not read: leave it out, and use --real for the real roots";

#[derive(pest_derive::Parser)]
#[grammar = "grammar/equation.pest"]
struct Grammar;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Class {
    Number,
    VulgarFraction,
    Name(Name),
    /// This and the next two cover the tokens inside them, which follow.
    Group,
    Bars,
    Fraction,
    Plus,
    Minus,
    Times,
    Divide,
    Over,
    Power,
    Equals,
    Comma,
    Semicolon,
    Subscript,
    Prime,
    Degrees,
}

/// A range of the respelled text.
#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub(super) class: Class,
    pub(super) start: usize,
    pub(super) end: usize,
}

impl Token {
    pub(super) fn range(self) -> Range<usize> {
        self.start..self.end
    }
}

pub(super) fn read(source: &Source, body: Range<usize>) -> Result<Vec<Token>> {
    let text = &source.text()[body.clone()];
    if text.is_empty() {
        return Err(source.error(
            "the input is empty: type an equation such as x^2 = 2",
            0..source.text().len(),
        ));
    }
    if is_prose(text) {
        return Err(source.error(
            "these are words, not mathematics: type an equation \
             such as x^2 = 2, or put # before a comment",
            body,
        ));
    }
    brackets::check(source, body.clone())?;
    let pairs = Grammar::parse(Rule::line, text).map_err(|failure| {
        let (InputLocation::Pos(place) | InputLocation::Span((place, _))) = failure.location;
        diagnose(source, body.clone(), body.start + place)
    })?;
    let mut tokens = Vec::with_capacity(text.len().min(64));
    let mut skipped_to = 0;
    for pair in pairs.flatten() {
        let (span, rule) = (pair.as_span(), pair.as_rule());
        let (start, end) = (body.start + span.start(), body.start + span.end());
        if start < skipped_to {
            continue;
        }
        let after = &source.text()[end..body.end];
        if rule == Rule::word
            && let Some(length) = wrapper(span.as_str(), after)
        {
            skipped_to = end + length;
        } else if let Some(class) = classify(rule, span.as_str()) {
            tokens.push(Token { class, start, end });
        } else if rule == Rule::word {
            split_word(source, start..end, &mut tokens)?;
        }
    }
    mark_plain_subscripts(source, &mut tokens);
    Ok(tokens)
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

/// ASCII output writes u₁ as u1. That is a name in a line that defines it, with `where u1 = …`.
fn mark_plain_subscripts(source: &Source, tokens: &mut [Token]) {
    let is_where = |token: &Token| token.class == Class::Name(Name::Keyword(Keyword::Where));
    let Some(list) = tokens.iter().position(is_where) else {
        return;
    };
    let name = |letter: Token, digits: Token| {
        let is_name = matches!(letter.class, Class::Name(Name::Letter(_)))
            && digits.class == Class::Number
            && letter.end == digits.start
            && source.text()[digits.range()]
                .bytes()
                .all(|byte| byte.is_ascii_digit());
        is_name.then(|| &source.text()[letter.start..digits.end])
    };
    let heads = tokens[list..]
        .windows(3)
        .filter(|run| run[2].class == Class::Equals);
    let defined: FxHashSet<&str> = heads.filter_map(|run| name(run[0], run[1])).collect();
    for place in 1..tokens.len() {
        if name(tokens[place - 1], tokens[place]).is_some_and(|name| defined.contains(name)) {
            tokens[place].class = Class::Subscript;
        }
    }
}

/// Letters and spaces, perhaps before a number as in `Day 2`, with a word that is no name.
fn is_prose(text: &str) -> bool {
    let is_unknown_word = |word: &str| {
        word.len() > 1
            && word.is_ascii()
            && lexicon::split(word, false).is_none_or(|pieces| pieces.len() == word.len())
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

/// `None` for a word of several letters, and for the end of the input.
fn classify(rule: Rule, text: &str) -> Option<Class> {
    Some(match rule {
        Rule::number | Rule::digit => Class::Number,
        Rule::vulgar_fraction => Class::VulgarFraction,
        Rule::group => Class::Group,
        Rule::bars => Class::Bars,
        Rule::fraction => Class::Fraction,
        Rule::word | Rule::letter => {
            let letter = text.chars().next().filter(|c| c.len_utf8() == text.len())?;
            Class::Name(lexicon::single_letter(letter))
        }
        Rule::operator | Rule::prefix | Rule::suffix => match text {
            "+" => Class::Plus,
            "-" => Class::Minus,
            "^" | "**" | ".^" => Class::Power,
            "*" | ".*" | "." => Class::Times,
            "/" => Class::Divide,
            "\\over" => Class::Over,
            "=" | "==" | ":=" => Class::Equals,
            "," => Class::Comma,
            ";" => Class::Semicolon,
            "√" | "\\sqrt" => Class::Name(Name::Radical(2)),
            "∛" => Class::Name(Name::Radical(3)),
            "∜" => Class::Name(Name::Radical(4)),
            "'" => Class::Prime,
            "°" => Class::Degrees,
            _ => Class::Subscript,
        },
        _ => return None,
    })
}

fn split_word(source: &Source, range: Range<usize>, tokens: &mut Vec<Token>) -> Result<()> {
    let word = &source.text()[range.clone()];
    let precedes_bracket = source.text()[range.end..].starts_with(['(', '[']);
    let Some(pieces) = lexicon::split(word, precedes_bracket) else {
        let quoted = source.quote(range.clone());
        let message = match precedes_bracket {
            true if word == "RootOf" => {
                "RootOf names a root that has no radical form: give its polynomial instead".into()
            }
            true => format!(
                "there is no function {quoted}: if these are \
                 letters to multiply, put * between them"
            ),
            false if matches!(word, "real" | "reals" | "Reals") => ONLY_REAL.into(),
            false
                if matches!(
                    word,
                    "factor" | "simplify" | "minpoly" | "approx" | "inspect" | "plot"
                ) =>
            {
                format!("{word} is a command: put it before the input, as in surds {word} \"…\"")
            }
            false => format!(
                "\"{quoted}\" looks like a word: leave it out, or \
                 put * between letters to multiply them"
            ),
        };
        return Err(source.error(message, range));
    };
    let mut start = range.start;
    for piece in pieces {
        let (class, end) = (Class::Name(piece.name), start + piece.length);
        tokens.push(Token { class, start, end });
        start = end;
    }
    Ok(())
}

/// Says why the grammar stopped at `place`.
fn diagnose(source: &Source, body: Range<usize>, place: usize) -> Error {
    let text = source.text();
    let before = text[body.start..place].trim_end();
    let previous = before.chars().next_back();
    let before_end = body.start + before.len();
    let previous_range = before_end - previous.map_or(0, char::len_utf8)..before_end;
    let found = text[place..body.end].chars().next();
    let found_range = place..place + found.map_or(0, char::len_utf8);
    match (previous, found) {
        (Some('.'), Some('.') | None) => source.error(stray('…'), previous_range),
        (Some('+'), Some('/')) if text[place..].starts_with("/-") => {
            source.error(stray('±'), previous_range.start..place + 2)
        }
        (Some('(' | '[' | '{'), Some(')' | ']' | '}')) => source.error(
            "these brackets are empty",
            previous_range.start..found_range.end,
        ),
        (_, Some('<' | '>' | '≤' | '≥' | '≠'))
            if before
                .rsplit_once([',', ';'])
                .is_some_and(|(equation, _)| equation.contains('=')) =>
        {
            let message =
                "a condition on the roots is not read: leave it out, and choose among them";
            source.error(message, found_range)
        }
        (_, Some(found)) if !"+-*/^=,;)]}|".contains(found) => {
            source.error(stray(found), found_range)
        }
        _ if before.ends_with("\\frac") || previous == Some('}') => source.error(
            "\\frac needs two arguments, as in \\frac{1}{2}",
            previous_range,
        ),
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

/// The message for a character that has no place where it stands.
fn stray(found: char) -> String {
    match found {
        '<' | '>' | '≤' | '≥' | '≠' | '⩽' | '⩾' => {
            "surds solves equations, not inequalities: type = to find where the sides are equal"
                .into()
        }
        '∈' | 'ℝ' => ONLY_REAL.into(),
        '⇒' | '⇔' | '⟹' | '⟺' => {
            "surds takes one equation at a time: put each on a line of its own".into()
        }
        '\u{305}' | '\u{307}' => {
            "a bar or dot above is not read: type a recurring decimal as a fraction".into()
        }
        '≈' => "surds solves exact equations: type = for ≈".into(),
        '±' | '∓' => {
            format!("{found} stands for two expressions: give each on a line of its own")
        }
        '…' | '⋯' => {
            "dots leave something out: type every term, and a recurring decimal as a fraction"
                .into()
        }
        '!' => {
            "factorials and != are not read: type the number itself, or an equation with =".into()
        }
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
