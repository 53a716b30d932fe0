//! Words, whoever wrote them, made safe for each notation: ASCII stays ASCII, nothing is a LaTeX
//! command, and no control character reaches a terminal.

use super::Notation;
use super::letters::{SUBSCRIPTS, SUPERSCRIPTS, write_greek, write_number};
use super::spell::Speller;
use crate::form::{Sentence, Statement};

/// In LaTeX a word may break after this many characters, so that none is wider than the page.
const LONGEST_WORD: usize = 24;

/// Characters with their ASCII and their LaTeX.
const SIGNS: [(char, &str, &str); 35] = [
    ('−', "-", "$-$"),
    ('–', "-", "--"),
    ('—', "--", "---"),
    ('±', "+/-", r"$\pm$"),
    ('×', "*", r"$\times$"),
    ('·', "*", r"$\cdot$"),
    ('⋅', "*", r"$\cdot$"),
    ('÷', "/", r"$\div$"),
    ('≠', "!=", r"$\ne$"),
    ('≈', "~", r"$\approx$"),
    ('≤', "<=", r"$\le$"),
    ('≥', ">=", r"$\ge$"),
    ('→', "->", r"$\to$"),
    ('∞', "oo", r"$\infty$"),
    ('√', "sqrt", r"$\surd$"),
    ('∛', "cbrt", r"${}^3\!\surd$"),
    ('∜', "root4", r"${}^4\!\surd$"),
    ('⁻', "^-", "${}^-$"),
    ('½', "1/2", "1/2"),
    ('°', " deg", r"${}^\circ$"),
    ('′', "'", "$'$"),
    ('…', "...", r"\dots{}"),
    ('‘', "'", "`"),
    ('’', "'", "'"),
    ('“', "\"", "``"),
    ('”', "\"", "''"),
    ('§', "Sec. ", r"\S{}"),
    ('ä', "ae", r#"\"a"#),
    ('ö', "oe", r#"\"o"#),
    ('ü', "ue", r#"\"u"#),
    ('é', "e", r"\'e"),
    ('è', "e", r"\`e"),
    ('ô', "o", r"\^o"),
    ('\u{a0}', " ", "~"),
    ('\u{2009}', " ", r"\,"),
];

pub(super) fn words(text: &str, notation: Notation) -> String {
    let mut out = String::new();
    write_words(&mut out, text, notation);
    out
}

pub(super) fn write_words(out: &mut String, text: &str, notation: Notation) {
    if notation != Notation::Latex && text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return out.push_str(text);
    }
    let (mut previous, mut word_length) = (' ', 0);
    for character in text.chars() {
        let character = if character.is_control() {
            ' '
        } else {
            character
        };
        match notation {
            Notation::Text => out.push(character),
            Notation::Ascii => write_ascii(out, character, previous),
            Notation::Latex => {
                word_length = if character == ' ' { 0 } else { word_length + 1 };
                if word_length > LONGEST_WORD || word_length > 2 && character > '\u{2300}' {
                    out.push_str("\\allowbreak%\n{}");
                    word_length = 1;
                }
                write_latex(out, character, previous);
            }
        }
        previous = character;
    }
}

fn script_digit(character: char, digits: &[char; 10]) -> Option<usize> {
    digits.iter().position(|&digit| digit == character)
}

fn write_ascii(out: &mut String, character: char, previous: char) {
    if character.is_ascii() {
        out.push(character);
    } else if let Some(digit) = script_digit(character, &SUPERSCRIPTS) {
        if !SUPERSCRIPTS.contains(&previous) && previous != '⁻' {
            out.push('^');
        }
        write_number(out, digit);
    } else if let Some(digit) = script_digit(character, &SUBSCRIPTS) {
        write_number(out, digit);
    } else if let Some((_, ascii, _)) = SIGNS.iter().find(|sign| sign.0 == character) {
        out.push_str(ascii);
    } else if !write_greek(out, character, Notation::Ascii) {
        write_code_point(out, character);
    }
}

fn write_latex(out: &mut String, character: char, previous: char) {
    let mut greek = String::new();
    match character {
        '#' | '$' | '%' | '&' | '_' => out.extend(['\\', character]),
        '{' | '}' => out.extend(['$', '\\', character, '$']),
        '<' | '>' | '|' => out.extend(['$', character, '$']),
        '\\' => out.push_str(r"$\backslash$"),
        '^' | '~' => out.extend(['\\', character, '{', '}']),
        '"' if previous == ' ' => out.push_str("``"),
        '"' => out.push_str("''"),
        ' ' if out.ends_with("Art.") || out.ends_with("Arts") => out.push('~'),
        // TeX would join these to the character before: a dash, or an inverted mark.
        '-' | '`' if matches!(previous, '-' | '!' | '?') => out.extend(['{', '}', character]),
        _ if character.is_ascii() => out.push(character),
        _ if write_greek(&mut greek, character, Notation::Latex) => out.extend(["$", &greek, "$"]),
        _ => {
            if let Some(digit) = script_digit(character, &SUPERSCRIPTS) {
                write_number(out, format_args!("${{}}^{digit}$"));
            } else if let Some(digit) = script_digit(character, &SUBSCRIPTS) {
                write_number(out, format_args!("${{}}_{digit}$"));
            } else if let Some((.., latex)) = SIGNS.iter().find(|sign| sign.0 == character) {
                out.push_str(latex);
            } else {
                write_code_point(out, character);
            }
        }
    }
}

fn write_code_point(out: &mut String, character: char) {
    write_number(out, format_args!("(U+{:04X})", character as u32));
}

/// A stretch of a sentence.
pub(super) enum Run<'a> {
    Words(&'a str),
    Mathematics(&'a Statement),
}

/// The words and the mathematics in turn. A `{}` with nothing to fill it is words.
pub(super) fn runs(sentence: &Sentence) -> impl Iterator<Item = Run<'_>> {
    let stretches = sentence.words.splitn(sentence.mathematics.len() + 1, "{}");
    stretches.enumerate().flat_map(|(place, words)| {
        let before = place.checked_sub(1).map(|last| &sentence.mathematics[last]);
        before
            .map(Run::Mathematics)
            .into_iter()
            .chain([Run::Words(words)])
    })
}

impl Sentence {
    pub(crate) fn to_latex(&self) -> String {
        sentence(self, Notation::Latex)
    }
}

impl std::fmt::Display for Sentence {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&sentence(self, Notation::Text))
    }
}

/// A sentence on one line.
pub(super) fn sentence(sentence: &Sentence, notation: Notation) -> String {
    let mut out = String::new();
    for run in runs(sentence) {
        match run {
            Run::Words(words) => write_words(&mut out, words, notation),
            Run::Mathematics(statement) => {
                let fence = notation.choose("", "", "$");
                out.push_str(fence);
                Speller::new(&mut out, notation).statement(statement);
                out.push_str(fence);
            }
        }
    }
    out
}
