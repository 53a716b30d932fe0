//! Letters, indices and the names of functions in each notation.

use std::fmt::Write;

use super::Notation;
use crate::form::{Function, Symbol};

pub(super) const DIGITS: [char; 10] = ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9'];
pub(super) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
pub(super) const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

/// From α to ω in the order of Unicode, which has the final sigma before the ordinary one.
const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi \
                     omicron pi rho varsigma sigma tau upsilon phi chi psi omega";
/// From Α to Ω as LaTeX writes them: it has no command for one that looks Latin.
const GREEK_CAPITALS: &str = r"A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P \Sigma \Sigma T \Upsilon \Phi X \Psi \Omega";

pub(super) fn write_number(out: &mut String, number: impl std::fmt::Display) {
    // Writing to a string cannot fail.
    let _ = write!(out, "{number}");
}

/// Writes a number in these digits, which may be raised or lowered ones.
pub(super) fn write_script(out: &mut String, number: u64, digits: &[char; 10]) {
    if number >= 10 {
        write_script(out, number / 10, digits);
    }
    out.push(digits[(number % 10) as usize]);
}

/// An exponent such as `n − 2k` in raised characters, if it has a letter and all of them exist.
pub(super) fn raised(exponent: &str) -> Option<String> {
    let raise = |character: char| match character {
        '0'..='9' => Some(SUPERSCRIPTS[offset(character, '0')?]),
        '+' => Some('⁺'),
        '−' => Some('⁻'),
        'k' => Some('ᵏ'),
        'm' => Some('ᵐ'),
        'n' => Some('ⁿ'),
        _ => None,
    };
    let characters = exponent.chars().filter(|&character| character != ' ');
    let raised = characters.map(raise).collect::<Option<_>>();
    raised.filter(|_| exponent.contains(char::is_alphabetic))
}

fn greek_name(letter: char) -> Option<&'static str> {
    let small = match letter {
        'ϕ' => 'φ',
        'ϑ' => 'θ',
        'ϵ' => 'ε',
        _ => letter.to_lowercase().next()?,
    };
    GREEK.split(' ').nth(offset(small, 'α')?)
}

fn offset(letter: char, first: char) -> Option<usize> {
    (letter as usize).checked_sub(first as usize)
}

/// Writes a Greek letter; false, with nothing written, for any other character.
pub(super) fn write_greek(out: &mut String, letter: char, notation: Notation) -> bool {
    let Some(name) = greek_name(letter) else {
        return false;
    };
    let capital = offset(letter, 'Α').and_then(|place| GREEK_CAPITALS.split(' ').nth(place));
    match (notation, capital) {
        (Notation::Text, _) => out.push(letter),
        (Notation::Ascii, None) => out.push_str(name),
        (Notation::Ascii, Some(_)) => {
            out.push_str(&name[..1].to_uppercase());
            out.push_str(&name[1..]);
        }
        (Notation::Latex, Some(capital)) => out.push_str(capital),
        (Notation::Latex, None) if name == "omicron" => out.push('o'),
        (Notation::Latex, None) => out.extend(["\\", name]),
    }
    true
}

pub(super) fn write_symbol(out: &mut String, symbol: Symbol, notation: Notation) {
    let letter = symbol.letter();
    if letter.is_ascii() {
        out.push(letter);
    } else if letter == '…' {
        // The rest of a series stands in a sum as a letter would.
        out.push_str(notation.choose("…", "...", r"\cdots"));
    } else if !write_greek(out, letter, notation) {
        match notation {
            Notation::Text => out.push(letter),
            Notation::Ascii => write_number(out, format_args!("U{:04X}", letter as u32)),
            Notation::Latex => {
                write_number(out, format_args!(r"\mathrm{{U{:04X}}}", letter as u32))
            }
        }
    }
    match (symbol.subscript(), notation) {
        (None, _) => {}
        (Some(index), Notation::Text) => write_script(out, index.into(), &SUBSCRIPTS),
        (Some(index), Notation::Ascii) => write_script(out, index.into(), &DIGITS),
        (Some(index), Notation::Latex) => write_number(out, format_args!("_{{{index}}}")),
    }
    let prime = if notation == Notation::Text {
        '′'
    } else {
        '\''
    };
    out.extend(std::iter::repeat_n(prime, symbol.primes().into()));
}

/// Writes the name of an abbreviation. In ASCII, SymPy or PARI/GP would take `omega`, `zeta` and
/// their like for functions, so ω is `w` and another bare Greek letter gets an underscore.
pub(super) fn write_name(out: &mut String, name: Symbol, notation: Notation) {
    let is_bare_greek = !name.letter().is_ascii() && name.subscript().is_none();
    if notation != Notation::Ascii || !is_bare_greek {
        write_symbol(out, name, notation);
    } else if name.letter() == 'ω' {
        out.push('w');
    } else {
        write_symbol(out, name, notation);
        out.push('_');
    }
}

pub(super) fn write_function(out: &mut String, function: Function, notation: Notation) {
    let [text, ascii, latex] = match function {
        Function::Letter(symbol) => return write_symbol(out, symbol, notation),
        Function::RealRoot(_) => return out.push_str("cbrt"),
        Function::LogTo(base) => {
            return match notation {
                Notation::Text => {
                    out.push_str("log");
                    write_script(out, base.into(), &SUBSCRIPTS);
                }
                Notation::Ascii => write_number(out, format_args!("log_{base}")),
                Notation::Latex => write_number(out, format_args!(r"\log_{{{base}}}")),
            };
        }
        Function::Abs => ["abs", "abs", r"\operatorname{abs}"],
        Function::Exp => ["exp", "exp", r"\exp"],
        Function::Log => ["ln", "log", r"\ln"],
        Function::Log10 => ["log₁₀", "log10", r"\log_{10}"],
        Function::Sin => ["sin", "sin", r"\sin"],
        Function::Cos => ["cos", "cos", r"\cos"],
        Function::Tan => ["tan", "tan", r"\tan"],
        Function::Sec => ["sec", "sec", r"\sec"],
        Function::Csc => ["csc", "csc", r"\csc"],
        Function::Cot => ["cot", "cot", r"\cot"],
        Function::Asin => ["arcsin", "asin", r"\arcsin"],
        Function::Acos => ["arccos", "acos", r"\arccos"],
        Function::Atan => ["arctan", "atan", r"\arctan"],
        Function::Sinh => ["sinh", "sinh", r"\sinh"],
        Function::Cosh => ["cosh", "cosh", r"\cosh"],
        Function::Tanh => ["tanh", "tanh", r"\tanh"],
        Function::Asinh => ["arsinh", "asinh", r"\operatorname{arsinh}"],
        Function::Acosh => ["arcosh", "acosh", r"\operatorname{arcosh}"],
        Function::Atanh => ["artanh", "atanh", r"\operatorname{artanh}"],
    };
    out.push_str(notation.choose(text, ascii, latex));
}

impl Notation {
    pub(super) fn choose<T>(self, text: T, ascii: T, latex: T) -> T {
        match self {
            Self::Text => text,
            Self::Ascii => ascii,
            Self::Latex => latex,
        }
    }
}

/// Whether `letter`, set right after a run of Latin letters, could be read as part of a word or a
/// name. Two letters seldom are; three or more are safe only in the order of the alphabet.
pub(super) fn may_be_word(run: &str, letter: char) -> bool {
    const WORDS: &str = "pi mu nu xi ln lg tg eq re im or of if is in it on to no so \
                         abs chi deg div int inv";
    if !letter.is_ascii() {
        return false;
    }
    let word = format!("{run}{letter}");
    let small = word.to_ascii_lowercase();
    let is_capitalised = matches!(word.as_bytes(), [b'A'..=b'Z', b'a'..=b'z', _, ..]);
    WORDS.split(' ').any(|known| small.ends_with(known))
        || word.len() > 2 && (is_capitalised || !word.as_bytes().is_sorted() || small.contains('o'))
}
