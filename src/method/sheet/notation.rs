//! Reads the formulas that the methods are written in, such as `x = −a + √u + √(v + √w)`.
//!
//! This is the printer's own text notation, for the fixed formulas of this crate and never for
//! input. `[…]` stands for the value of the formula inside, and is kept as a named node.
//! `f⟨…⟩` is a function that is known by a letter.

use crate::error::{Error, Result};
use crate::form::{Form, Function, Node, Relation, Statement, Symbol};

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const DIGITS: &str = "0123456789";
/// A longer name comes before any that it starts with.
const FUNCTIONS: [(&str, Function); 11] = [
    ("exp", Function::Exp),
    ("arctan", Function::Atan),
    ("arcsin", Function::Asin),
    ("arccos", Function::Acos),
    ("arsinh", Function::Asinh),
    ("arcosh", Function::Acosh),
    ("sinh", Function::Sinh),
    ("cosh", Function::Cosh),
    ("sin", Function::Sin),
    ("cos", Function::Cos),
    ("tan", Function::Tan),
];
const RELATIONS: [(&str, Relation); 6] = [
    ("=", Relation::Equal),
    ("≠", Relation::NotEqual),
    ("<", Relation::Less),
    ("≤", Relation::AtMost),
    (">", Relation::Greater),
    ("≥", Relation::AtLeast),
];

pub(super) fn statement(text: &str) -> Result<Statement> {
    let mut reader = Reader(text);
    let statement = reader.statement().filter(|_| reader.0.is_empty());
    statement.ok_or_else(|| Error::internal(&format!("the formula {text} is malformed")))
}

pub(crate) fn form(text: &str) -> Result<Form> {
    Ok(statement(text)?.first)
}

/// The text that is still to be read.
struct Reader<'a>(&'a str);

impl Reader<'_> {
    fn eat(&mut self, token: &str) -> bool {
        let rest = self.0.trim_start().strip_prefix(token);
        self.0 = rest.unwrap_or(self.0);
        rest.is_some()
    }

    fn number(&mut self, digits: &str) -> Option<u32> {
        let mut number = None;
        let value = |next: char| digits.chars().position(|digit| digit == next);
        while let Some(digit) = self.0.chars().next().and_then(value) {
            self.next_character();
            number = Some(10 * number.unwrap_or(0) + digit as u32);
        }
        number
    }

    fn decimal(&mut self) -> Option<Form> {
        let rest = self
            .0
            .trim_start_matches(|next: char| next == '.' || next.is_ascii_digit());
        let digits = &self.0[..self.0.len() - rest.len()];
        digits.contains('.').then(|| {
            self.0 = rest;
            Form::decimal(digits)
        })
    }

    fn next_character(&mut self) -> Option<char> {
        let mut characters = self.0.chars();
        let next = characters.next();
        self.0 = characters.as_str();
        next
    }

    fn statement(&mut self) -> Option<Statement> {
        let mut statement = Statement::from(self.sum()?);
        while let Some((_, relation)) = RELATIONS.iter().find(|(sign, _)| self.eat(sign)) {
            statement = statement.then(*relation, self.sum()?);
        }
        Some(statement)
    }

    fn sum(&mut self) -> Option<Form> {
        let mut terms = Vec::new();
        loop {
            terms.push(match () {
                () if self.eat("−") => -self.product()?,
                () if self.eat("±") => self.product()?.plus_minus(),
                () if self.eat("+") || terms.is_empty() => self.product()?,
                () => return Some(Form::sum(terms)),
            });
        }
    }

    fn product(&mut self) -> Option<Form> {
        let starts_factor = |next: char| next.is_alphanumeric() || "([√∛".contains(next);
        let mut product = self.power()?;
        loop {
            if self.eat("/") {
                product = product / self.power()?;
            } else if self.eat("·") || self.0.trim_start().starts_with(starts_factor) {
                product = product * self.power()?;
            } else {
                return Some(product);
            }
        }
    }

    fn power(&mut self) -> Option<Form> {
        let base = self.atom()?;
        Some(match self.number(SUPERSCRIPTS) {
            Some(exponent) => base.pow(i64::from(exponent)),
            None if self.eat("ⁿ") => base.pow(Form::letter('n')),
            None if self.eat("^") => base.pow(self.atom()?),
            None => base,
        })
    }

    fn closed_by(&mut self, bracket: &str) -> Option<Form> {
        self.sum().filter(|_| self.eat(bracket))
    }

    fn atom(&mut self) -> Option<Form> {
        if let Some((_, function)) = FUNCTIONS.iter().find(|(name, _)| self.eat(name)) {
            return Some(self.atom()?.apply(*function));
        }
        self.0 = self.0.trim_start();
        if let Some(decimal) = self.decimal() {
            return Some(decimal);
        }
        if let Some(number) = self.number(DIGITS) {
            return Some(i64::from(number).into());
        }
        Some(match self.next_character()? {
            '(' => self.closed_by(")")?,
            '[' => Form::new(Node::Named(Symbol::new('['), self.closed_by("]")?)),
            '|' => self.closed_by("|")?.apply(Function::Abs),
            '√' => self.atom()?.sqrt(),
            '∛' => self.atom()?.root(3),
            'i' => Form::imaginary_unit(),
            '…' => Form::letter('…'),
            'π' => Form::pi(),
            '∞' => Form::infinity(),
            letter if letter.is_alphabetic() => match self.symbol(letter) {
                name if self.eat("⟨") => self.closed_by("⟩")?.apply(Function::Letter(name)),
                name => name.into(),
            },
            _ => return None,
        })
    }

    fn symbol(&mut self, letter: char) -> Symbol {
        let symbol = Symbol::new(letter);
        let symbol = self
            .number(SUBSCRIPTS)
            .map_or(symbol, |index| symbol.sub(index));
        if self.eat("′") {
            symbol.primed()
        } else {
            symbol
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn reads_what_the_printer_writes() {
        for text in [
            "−(Ma + Nb)/(M + N)",
            "−a + √u ± √(v − √w)",
            "2r·sin(θ + 2π/3)",
            "s₁³ − |Q|",
        ] {
            assert_eq!(super::form(text).unwrap().to_string(), text);
        }
        assert!(super::statement("a = (b").is_err());
    }
}
