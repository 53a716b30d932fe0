//! A short form set in two dimensions, for a picture. Brackets and product signs are those of LaTeX.

use super::Block;
use crate::form::{Form, Function, Node, Symbol};
use crate::print::Notation;
use crate::print::brackets::{
    Role, has_bare_argument, is_power_of_e, needs_brackets, product_sign, raised_function,
};
use crate::print::letters::write_function;
use crate::print::spell::{spelled, split_sign};

const THIN_SPACE: f64 = 0.15;

impl From<&Form> for Block {
    fn from(form: &Form) -> Self {
        Self {
            latex: spelled(form, Notation::Latex),
            ..Self::drawn(form)
        }
    }
}

impl Block {
    fn drawn(form: &Form) -> Self {
        match form.node() {
            Node::Decimal(digits) => decimal(digits),
            Node::ImaginaryUnit => Self::italic('i'),
            Node::Pi => Self::italic('π'),
            Node::Symbol(symbol) | Node::Named(symbol, _) => Self::from(*symbol),
            Node::Negation(inner) => Self::row([Self::words("−"), placed(inner, Role::Term)]),
            Node::Sum(terms) => sum(terms),
            Node::Product(factors) => product(factors),
            Node::Quotient(above, below) => Self::from(above).over(below.into()),
            Node::Power(base, exponent) => match raised_function(base, exponent, Notation::Latex) {
                Some((function, argument)) => {
                    Self::row([name(function).raised(exponent.into()), after_name(argument)])
                }
                None => placed(base, Role::Base).raised(on_one_level(exponent)),
            },
            Node::Root(index, radicand) => {
                let index = (*index > 2).then(|| Self::words(&index.to_string()));
                Self::from(radicand).under_radical(index)
            }
            Node::Call(_, exponent) if is_power_of_e(form, Notation::Latex) => {
                Self::drawn(&Form::letter('e').pow(exponent.clone()))
            }
            Node::Call(Function::Abs, argument) => Self::from(argument).fenced(0.0),
            Node::Call(function, argument) => Self::row([name(*function), after_name(argument)]),
            Node::Bracketed(_, items, _) => {
                let items = items
                    .iter()
                    .flat_map(|item| [Self::words(", "), item.into()]);
                Self::row(items.skip(1)).bracketed()
            }
            _ => Self::words(&form.to_string()),
        }
    }
}

impl From<Symbol> for Block {
    fn from(symbol: Symbol) -> Self {
        let primes = (0..symbol.primes()).map(|_| Self::words("′"));
        let letter = Self::row([Self::italic(symbol.letter())].into_iter().chain(primes));
        let drawn = match symbol.subscript() {
            Some(index) => letter.lowered(Self::words(&index.to_string())),
            None => letter,
        };
        Self {
            latex: spelled(&symbol.into(), Notation::Latex),
            ..drawn
        }
    }
}

fn after_name(argument: &Form) -> Block {
    match has_bare_argument(argument, Notation::Latex) {
        true => Block::row([Block::gap(THIN_SPACE), argument.into()]),
        false => Block::from(argument).bracketed(),
    }
}

fn placed(form: &Form, place: Role) -> Block {
    if needs_brackets(form, place, Notation::Latex) {
        Block::from(form).bracketed()
    } else {
        form.into()
    }
}

/// In an exponent, a fraction of two single marks is written with a slash.
fn on_one_level(form: &Form) -> Block {
    let is_single = |part: &Form| part.node().children().next().is_none();
    match form.node() {
        Node::Quotient(above, below) if is_single(above) && is_single(below) => {
            Block::row([above.into(), Block::words("/"), below.into()])
        }
        _ => form.into(),
    }
}

fn decimal(digits: &str) -> Block {
    let Some((mantissa, exponent)) = digits.split_once('e') else {
        return Block::words(digits);
    };
    let exponent = exponent.trim_start_matches('+').replace('-', "−");
    let power = Block::words("10").raised(Block::words(&exponent));
    Block::row([Block::words(&format!("{mantissa}×")), power])
}

fn sum(terms: &[Form]) -> Block {
    let later = terms.iter().skip(1).flat_map(|term| {
        let (sign, magnitude) = split_sign(term, Notation::Text);
        [Block::words(sign), placed(magnitude, Role::Term)]
    });
    Block::row(terms.iter().take(1).map(Block::from).chain(later))
}

fn product(factors: &[Form]) -> Block {
    let later = factors
        .iter()
        .zip(factors.iter().skip(1))
        .flat_map(|(left, right)| {
            let is_call = |factor: &Form| matches!(factor.node(), Node::Call(..));
            let between = match product_sign(left, right, Notation::Latex) {
                sign if sign.contains("cdot") => Block::words(" · "),
                "" if !is_call(left) && !is_call(right) => Block::default(),
                _ => Block::gap(THIN_SPACE),
            };
            [between, placed(right, Role::Factor)]
        });
    let first = factors
        .iter()
        .take(1)
        .map(|factor| placed(factor, Role::Factor));
    Block::row(first.chain(later))
}

fn name(function: Function) -> Block {
    if function == Function::Log10 {
        return Block::words("log").lowered(Block::words("10"));
    }
    let mut name = String::new();
    write_function(&mut name, function, Notation::Text);
    Block::words(&name)
}
