//! Estimates from above of typeset widths, in points, for Computer Modern at 10 pt.

use crate::form::{Form, Function, Node, Sentence, Symbol};
use crate::print::Notation;
use crate::print::brackets::{Role, is_power_of_e, needs_brackets, product_sign};
use crate::print::prose::{Run, runs};
use crate::print::spell::is_tall;

pub(super) const DIGIT: f64 = 5.0;
/// A binary sign with the space on both sides.
pub(super) const OPERATOR: f64 = 12.3;
pub(super) const RELATION: f64 = 13.4;
pub(super) const SIGN: f64 = 7.8;
/// A pair of brackets as tall as a fraction, with the space that they add.
pub(super) const TALL_BRACKETS: f64 = 18.5;
const BRACKETS: f64 = 7.8;
/// A raised or lowered mark, against one on the line.
const SCRIPT: f64 = 0.85;

fn digits(number: u64) -> f64 {
    DIGIT * f64::from(number.checked_ilog10().unwrap_or(0) + 1)
}

fn symbol(symbol: Symbol) -> f64 {
    let letter = match symbol.letter() {
        'M' | 'W' => 10.9,
        'm' => 8.8,
        'w' => 7.5,
        letter if letter.is_uppercase() => 9.2,
        letter if letter.is_ascii() => 6.0,
        'α'..='ω' => 6.8,
        _ => 30.0,
    };
    let subscript = symbol
        .subscript()
        .map_or(0.0, |index| SCRIPT * digits(index.into()) + 0.5);
    letter + subscript + 2.9 * f64::from(symbol.primes())
}

pub(super) fn of_product_sign(sign: &str) -> f64 {
    match sign {
        "" => 0.0,
        r"\," => 1.7,
        _ => 7.3,
    }
}

pub(super) fn bracketed(form: &Form) -> f64 {
    of(form)
        + if is_tall(form) {
            TALL_BRACKETS
        } else {
            BRACKETS
        }
}

pub(super) fn placed(form: &Form, place: Role) -> f64 {
    if needs_brackets(form, place, Notation::Latex) {
        bracketed(form)
    } else {
        of(form)
    }
}

/// The width in a display, on one line.
pub(super) fn of(form: &Form) -> f64 {
    match form.node() {
        Node::Integer(_) => DIGIT * form.ink() as f64,
        Node::Decimal(text) if text.contains('e') => DIGIT * text.len() as f64 + OPERATOR + 8.0,
        Node::Decimal(text) => DIGIT * text.len() as f64,
        Node::ImaginaryUnit => 3.5,
        Node::Pi => 6.1,
        Node::Infinity => 10.0,
        Node::Degrees(count) => placed(count, Role::Base) + 4.6,
        Node::Bracketed(_, items, _) => items.iter().map(|item| of(item) + 4.5).sum::<f64>() + 12.0,
        Node::Symbol(letter) | Node::Named(letter, _) => symbol(*letter),
        Node::Negation(inner) | Node::PlusMinus(inner) => SIGN + placed(inner, Role::Term),
        Node::Sum(terms) => {
            let later = terms.iter().skip(1).map(|term| match term.node() {
                Node::Negation(_) | Node::PlusMinus(_) => OPERATOR - SIGN + of(term),
                _ => OPERATOR + placed(term, Role::Term),
            });
            terms.first().map_or(0.0, of) + later.sum::<f64>()
        }
        Node::Product(factors) => {
            let signs = factors
                .windows(2)
                .map(|pair| product_sign(&pair[0], &pair[1], Notation::Latex));
            let widths = factors.iter().map(|factor| placed(factor, Role::Factor));
            signs.map(of_product_sign).chain(widths).sum()
        }
        Node::Quotient(above, below) => of(above).max(of(below)) + 2.4,
        Node::Power(base, exponent) => placed(base, Role::Base) + SCRIPT * of(exponent) + 0.5,
        Node::Root(2, radicand) => 10.6 + of(radicand),
        Node::Root(index, radicand) => 8.0 + 0.7 * digits((*index).into()) + of(radicand),
        Node::Call(Function::Letter(letter), argument) => symbol(*letter) + bracketed(argument),
        Node::Call(_, exponent) if is_power_of_e(form, Notation::Latex) => {
            5.5 + SCRIPT * of(exponent)
        }
        Node::Call(Function::Abs, argument) => bracketed(argument),
        Node::Call(Function::Sin | Function::Cos | Function::Log, argument) => {
            15.5 + bracketed(argument)
        }
        Node::Call(_, argument) => 32.0 + bracketed(argument),
        Node::RootOf(polynomial, place) => 48.0 + of(polynomial) + digits(*place as u64),
    }
}

pub(super) fn of_words(words: &str) -> f64 {
    let character = |character: char| match character {
        'i' | 'l' | 'j' | 'f' | 't' | 'r' | 's' | ' ' | ',' | '(' | ')' => 4.0,
        'm' | 'w' => 8.4,
        'a'..='z' | '0'..='9' | '.' => 5.6,
        _ => 10.3,
    };
    words.chars().map(character).sum()
}

pub(super) fn of_sentence(sentence: &Sentence) -> f64 {
    let run = |run| match run {
        Run::Words(words) => of_words(words),
        Run::Mathematics(statement) => {
            let rest = statement.rest.iter().map(|(_, form)| RELATION + of(form));
            of(&statement.first) + rest.sum::<f64>()
        }
    };
    runs(sentence).map(run).sum()
}
