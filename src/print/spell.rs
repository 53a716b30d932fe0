//! One expression on one line, in time proportional to its length. A named value is its letter.

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::brackets::{
    Role, has_bare_argument, is_power_of_e, needs_brackets, product_sign, raised_function,
};
use super::letters::{self, DIGITS, SUPERSCRIPTS, write_number, write_script};
use super::{Line, Notation};
use crate::form::{Bracket, Form, Function, Node, Relation, Statement};

/// A longer exponent is never set in raised characters.
const LONGEST_RAISED: u64 = 6;

/// A language that spells some operations otherwise than plain ASCII does.
pub(super) trait Respelling {
    /// Writes the form if its outermost operation needs a spelling of its own, and says so.
    fn spell(&self, speller: &mut Speller, form: &Form) -> bool;
}

pub(super) struct Speller<'a> {
    pub(super) out: &'a mut String,
    pub(super) notation: Notation,
    dialect: Option<&'a dyn Respelling>,
}

pub(super) fn spelled(form: &Form, notation: Notation) -> String {
    let mut out = String::new();
    Speller::new(&mut out, notation).form(form);
    out
}

impl<'a> Speller<'a> {
    pub(super) fn new(out: &'a mut String, notation: Notation) -> Self {
        Self {
            out,
            notation,
            dialect: None,
        }
    }

    pub(super) fn in_dialect(out: &'a mut String, dialect: &'a dyn Respelling) -> Self {
        Self {
            out,
            notation: Notation::Ascii,
            dialect: Some(dialect),
        }
    }

    /// Its statements and their joints, without its decimals or its remark.
    pub(super) fn line(&mut self, line: &Line) {
        self.statement(&line.statement);
        for (joint, statement) in &line.further {
            match (*joint, self.notation) {
                (",", _) => self.out.push_str(", "),
                (word, Notation::Latex) => self.out.extend([r" \text{ ", word, " } "]),
                (word, _) => self.out.extend([" ", word, " "]),
            }
            self.statement(statement);
        }
    }

    pub(super) fn statement(&mut self, statement: &Statement) {
        self.form(&statement.first);
        for (relation, form) in &statement.rest {
            self.out
                .extend([" ", relation_sign(*relation, self.notation), " "]);
            self.form(form);
        }
    }

    pub(super) fn form(&mut self, form: &Form) {
        if form.has_real_root() && self.dialect.is_none() {
            // ASCII has a name for the real cube root only.
            let shown = form.with_radical_signs(if self.notation == Notation::Ascii {
                5
            } else {
                3
            });
            if shown != *form {
                return self.form(&shown);
            }
        }
        if self
            .dialect
            .is_some_and(|dialect| dialect.spell(self, form))
        {
            return;
        }
        match form.node() {
            Node::Integer(value) => self.integer(value),
            Node::Decimal(digits) => self.decimal(digits),
            Node::ImaginaryUnit => self.put("i", "I", "i"),
            Node::Pi => self.put("π", "pi", r"\pi"),
            Node::Infinity => self.put("∞", "oo", r"\infty"),
            Node::Symbol(symbol) => letters::write_symbol(self.out, *symbol, self.notation),
            Node::Named(name, _) => letters::write_name(self.out, *name, self.notation),
            Node::Negation(inner) => {
                self.put("−", "-", "-");
                self.placed(inner, Role::Term);
            }
            Node::PlusMinus(inner) => {
                self.put("±", "+/-", r"\pm ");
                self.placed(inner, Role::Term);
            }
            Node::Degrees(count) if self.notation == Notation::Ascii => {
                self.form(&count.degrees_in_radians());
            }
            Node::Degrees(count) => {
                self.placed(&count.in_thousandths(), Role::Base);
                self.put("°", "", r"^{\circ}");
            }
            Node::Sum(terms) => self.sum(terms),
            Node::Product(factors) => self.product(factors),
            Node::Quotient(above, below) => {
                self.put("", "", r"\frac{");
                self.placed(above, Role::Numerator);
                self.put("/", "/", "}{");
                self.placed(below, Role::Denominator);
                self.put("", "", "}");
            }
            Node::Power(base, exponent) => self.power(base, exponent),
            Node::Root(index, radicand) => self.root(*index, radicand),
            Node::Call(_, exponent) if is_power_of_e(form, self.notation) => {
                self.form(&Form::letter('e').pow(exponent.clone()));
            }
            Node::Call(Function::LogTo(base), argument) if self.notation == Notation::Ascii => {
                let natural = |form: Form| form.apply(Function::Log);
                self.form(&(natural(argument.clone()) / natural(i64::from(*base).into())));
            }
            Node::Call(function, argument) => self.call(*function, argument),
            Node::Bracketed(open, items, close) => self.list(*open, items, *close),
            Node::RootOf(polynomial, place) => {
                self.put("RootOf(", "RootOf(", r"\operatorname{RootOf}(");
                self.form(polynomial);
                write_number(self.out, format_args!(", {place})"));
            }
        }
    }

    fn put(&mut self, text: &str, ascii: &str, latex: &str) {
        self.out.push_str(self.notation.choose(text, ascii, latex));
    }

    pub(super) fn placed(&mut self, form: &Form, place: Role) {
        if needs_brackets(form, place, self.notation) {
            self.bracketed(form);
        } else {
            self.form(form);
        }
    }

    pub(super) fn bracketed(&mut self, form: &Form) {
        let stretches = self.notation == Notation::Latex && is_tall(form);
        self.out.push_str(if stretches { r"\left(" } else { "(" });
        self.form(form);
        self.out.push_str(if stretches { r"\right)" } else { ")" });
    }

    fn list(&mut self, open: Bracket, items: &[Form], close: Bracket) {
        let stretches = self.notation == Notation::Latex && items.iter().any(is_tall);
        let bracket = |speller: &mut Self, bracket, side: usize| {
            let signs = bracket_sign(bracket, speller.notation);
            let size = if stretches {
                [r"\left", r"\right"][side]
            } else {
                ""
            };
            speller.out.extend([size, signs[side]]);
        };
        bracket(self, open, 0);
        for (place, item) in items.iter().enumerate() {
            self.out.push_str(if place == 0 { "" } else { ", " });
            self.form(item);
        }
        bracket(self, close, 1);
    }

    fn integer(&mut self, value: &BigInt) {
        match value.to_u64() {
            Some(word) => write_script(self.out, word, &DIGITS),
            None => write_number(self.out, value),
        }
    }

    fn decimal(&mut self, digits: &str) {
        match digits.split_once('e') {
            Some((mantissa, exponent)) if self.notation == Notation::Latex => {
                let exponent = exponent.trim_start_matches('+');
                self.out.extend([mantissa, r" \times 10^{", exponent, "}"]);
            }
            _ => self.out.push_str(digits),
        }
    }

    fn sum(&mut self, terms: &[Form]) {
        let Some((first, others)) = terms.split_first() else {
            return;
        };
        self.form(first);
        for term in others {
            let (sign, magnitude) = split_sign(term, self.notation);
            self.out.push_str(sign);
            self.placed(magnitude, Role::Term);
        }
    }

    fn product(&mut self, factors: &[Form]) {
        let mut previous = None;
        for factor in factors {
            if let Some(previous) = previous {
                match product_sign(previous, factor, self.notation) {
                    "" => self.keep_letters_apart(factor),
                    sign => self.out.push_str(sign),
                }
            }
            self.placed(factor, Role::Factor);
            previous = Some(factor);
        }
    }

    /// Keeps the first letter of `next` from making a word with those before it, as in p·i or
    /// i·t, or from lengthening a LaTeX command, as in `\omega u`.
    fn keep_letters_apart(&mut self, next: &Form) {
        let letter = match next.node() {
            Node::Power(base, _) => return self.keep_letters_apart(base),
            Node::Symbol(symbol) | Node::Named(symbol, _) => symbol.letter(),
            Node::Call(Function::Letter(symbol), _) => symbol.letter(),
            Node::ImaginaryUnit => 'i',
            _ if is_power_of_e(next, self.notation) => 'e',
            _ => return,
        };
        let before_run = self.out.trim_end_matches(|c: char| c.is_ascii_alphabetic());
        let run = &self.out[before_run.len()..];
        let is_command = before_run.ends_with('\\');
        if !run.is_empty() && (is_command || letters::may_be_word(run, letter)) {
            self.put("·", "*", " ");
        }
    }

    fn power(&mut self, base: &Form, exponent: &Form) {
        let whole = match exponent.node() {
            Node::Integer(value) => value.to_u64(),
            _ => None,
        };
        if let Some((function, argument)) = raised_function(base, exponent, self.notation) {
            letters::write_function(self.out, function, self.notation);
            match self.notation {
                Notation::Text => write_script(self.out, whole.unwrap_or(0), &SUPERSCRIPTS),
                _ => write_number(self.out, format_args!("^{{{}}}", whole.unwrap_or(0))),
            }
            return self.argument(argument);
        }
        match (self.notation, base.node(), whole) {
            // Both sides are exp(k/n · Log a), so (a^(1/n))^k = a^(k/n) on the principal branch.
            (Notation::Ascii, Node::Root(index @ 3.., radicand), Some(whole)) => {
                self.placed(radicand, Role::Base);
                write_number(self.out, format_args!("^({whole}/{index})"));
            }
            (Notation::Text, _, Some(whole)) => {
                self.placed(base, Role::Base);
                write_script(self.out, whole, &SUPERSCRIPTS);
            }
            _ => {
                self.placed(base, Role::Base);
                let is_raisable =
                    self.notation == Notation::Text && exponent.ink() <= LONGEST_RAISED;
                let raised =
                    is_raisable.then(|| letters::raised(&spelled(exponent, self.notation)));
                if let Some(raised) = raised.flatten() {
                    return self.out.push_str(&raised);
                }
                self.put("^", "^", "^{");
                self.placed(exponent, Role::Exponent);
                self.put("", "", "}");
            }
        }
    }

    fn root(&mut self, index: u32, radicand: &Form) {
        match (self.notation, index) {
            (Notation::Ascii, 2) => {
                self.out.push_str("sqrt");
                return self.bracketed(radicand);
            }
            (Notation::Ascii, _) => {
                self.placed(radicand, Role::Base);
                return write_number(self.out, format_args!("^(1/{index})"));
            }
            (Notation::Latex, 2) => self.out.push_str(r"\sqrt{"),
            (Notation::Latex, _) => write_number(self.out, format_args!(r"\sqrt[{index}]{{")),
            (Notation::Text, 2) => self.out.push('√'),
            (Notation::Text, 3) => self.out.push('∛'),
            (Notation::Text, 4) => self.out.push('∜'),
            (Notation::Text, _) => {
                write_script(self.out, index.into(), &SUPERSCRIPTS);
                self.out.push('√');
            }
        }
        self.placed(radicand, Role::Radicand);
        self.put("", "", "}");
    }

    fn call(&mut self, function: Function, argument: &Form) {
        if function == Function::Abs && self.notation != Notation::Ascii {
            self.put("|", "", r"\left|");
            self.form(argument);
            self.put("|", "", r"\right|");
        } else {
            letters::write_function(self.out, function, self.notation);
            match function {
                Function::Letter(_) => self.bracketed(argument),
                _ => self.argument(argument),
            }
        }
    }

    fn argument(&mut self, argument: &Form) {
        if has_bare_argument(argument, self.notation) {
            self.out.push(' ');
            self.form(argument);
        } else {
            self.bracketed(argument);
        }
    }
}

/// A later term of a sum as its sign, with spaces around it, and what follows the sign.
pub(super) fn split_sign(term: &Form, notation: Notation) -> (&'static str, &Form) {
    match term.node() {
        Node::Negation(inner) => (notation.choose(" − ", " - ", " - "), inner),
        Node::PlusMinus(inner) => (notation.choose(" ± ", " +/- ", r" \pm "), inner),
        _ => (" + ", term),
    }
}

/// The opening one and the closing one.
pub(super) fn bracket_sign(bracket: Bracket, notation: Notation) -> [&'static str; 2] {
    match bracket {
        Bracket::Round => ["(", ")"],
        Bracket::Square => ["[", "]"],
        Bracket::Curly if notation == Notation::Latex => [r"\{", r"\}"],
        Bracket::Curly => ["{", "}"],
    }
}

pub(super) fn relation_sign(relation: Relation, notation: Notation) -> &'static str {
    match relation {
        Relation::Equal => "=",
        Relation::NotEqual => notation.choose("≠", "!=", r"\ne"),
        Relation::About => notation.choose("≈", "~", r"\approx"),
        Relation::Less => "<",
        Relation::AtMost => notation.choose("≤", "<=", r"\le"),
        Relation::In => notation.choose("∈", "in", r"\in"),
        Relation::Union => notation.choose("∪", "U", r"\cup"),
        Relation::Greater => ">",
        Relation::AtLeast => notation.choose("≥", ">=", r"\ge"),
    }
}

/// Whether typeset brackets around it must be taller than a line.
pub(super) fn is_tall(form: &Form) -> bool {
    match form.node() {
        Node::Quotient(..) | Node::Root(..) => true,
        Node::Named(..) => false,
        node => node.children().any(is_tall),
    }
}
