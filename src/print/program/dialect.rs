//! Where SymPy and PARI/GP spell an expression otherwise than plain ASCII does.

use std::cell::{Cell, RefCell};

use rustc_hash::FxHashMap;

use super::root_of::{Index, indices};
use crate::form::{Form, Function, Node, Symbol};
use crate::print::Notation::Ascii;
use crate::print::brackets::Role;
use crate::print::letters::{write_name, write_number, write_symbol};
use crate::print::spell::{Respelling, Speller};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::print) enum Language {
    Sympy,
    Gp,
}

pub(super) struct Dialect {
    pub(super) language: Language,
    /// For each polynomial of a `RootOf`, how the language finds each of its roots.
    roots: RefCell<FxHashMap<Form, Vec<Index>>>,
    /// Whether letters stand for themselves, whatever values GP may hold under their names.
    quotes_letters: Cell<bool>,
}

impl Language {
    pub(super) fn choose<T>(self, sympy: T, gp: T) -> T {
        if self == Self::Sympy { sympy } else { gp }
    }

    pub(in crate::print) fn comment(self) -> &'static str {
        self.choose("# ", r"\\ ")
    }

    pub(super) fn identifier(self, letter: Symbol) -> String {
        let mut name = String::new();
        write_symbol(&mut name, letter, Ascii);
        self.made_legal(&name)
    }

    /// A name that the language keeps for itself gets an underscore, and a prime is spelled out.
    fn made_legal(self, name: &str) -> String {
        let reserved = self.choose(
            "E E1 I N O Q S beta gamma zeta lambda Lambda Chi",
            "I O Pi eta gamma omega psi sigma theta zeta",
        );
        let end = if reserved.split(' ').any(|word| word == name) {
            "_"
        } else {
            ""
        };
        name.replace('\'', "_prime") + end
    }
}

impl Dialect {
    pub(super) fn new(language: Language) -> Self {
        Self {
            language,
            roots: RefCell::default(),
            quotes_letters: Cell::new(false),
        }
    }

    fn root_of(&self, speller: &mut Speller, polynomial: &Form, place: usize) {
        let known = self
            .roots
            .borrow_mut()
            .entry(polynomial.clone())
            .or_insert_with(|| indices(polynomial).unwrap_or_default())
            .get(place - 1)
            .cloned();
        let (before, after) = match (self.language, known) {
            (Language::Sympy, Some(Index::Real)) => ("CRootOf(", format!(", {})", place - 1)),
            (Language::Sympy, Some(Index::Complex { in_sympy, .. })) => {
                ("CRootOf(", format!(", {in_sympy})"))
            }
            (Language::Gp, Some(Index::Real)) => ("polrootsreal(", format!(")[{place}]")),
            (Language::Gp, Some(Index::Complex { near, .. })) => (
                "vecsort(polroots(",
                format!("), z -> abs(z - ({})))[1]", near.to_ascii()),
            ),
            // A name that neither knows is better than another root.
            (_, None) => ("UnknownRootOf(", format!(", {place})")),
        };
        speller.out.push_str(before);
        self.quotes_letters.set(self.language == Language::Gp);
        speller.form(polynomial);
        self.quotes_letters.set(false);
        speller.out.push_str(&after);
    }
}

impl Respelling for Dialect {
    fn spell(&self, speller: &mut Speller, form: &Form) -> bool {
        let language = self.language;
        let mut around = |before: &str, inner: &Form, after: &str| {
            speller.out.push_str(before);
            speller.form(inner);
            speller.out.push_str(after);
        };
        match (language, form.node()) {
            (_, Node::Symbol(letter)) => {
                let quote = if self.quotes_letters.get() { "'" } else { "" };
                speller.out.extend([quote, &language.identifier(*letter)]);
            }
            (_, Node::Named(letter, _)) => {
                let mut name = String::new();
                write_name(&mut name, *letter, Ascii);
                speller.out.push_str(&language.made_legal(&name));
            }
            (_, Node::RootOf(polynomial, place)) => self.root_of(speller, polynomial, *place),
            (Language::Gp, Node::Bracketed(_, items, _)) => {
                for (place, item) in items.iter().enumerate() {
                    around(if place == 0 { "[" } else { ", " }, item, "");
                }
                speller.out.push(']');
            }
            (Language::Gp, Node::Call(Function::RealRoot(index), inner)) => {
                around("(sign(", inner, ")*");
                around("abs(", inner, &format!(")^(1/{index}))"));
            }
            (_, Node::Call(Function::RealRoot(index), inner)) => {
                around("real_root(", inner, &format!(", {index})"));
            }
            (Language::Gp, Node::Pi) => speller.out.push_str("Pi"),
            (Language::Gp, Node::Call(Function::Log10, inner)) => {
                around("(log(", inner, ")/log(10))")
            }
            (Language::Gp, _) => return false,
            (_, Node::Call(Function::Log10, inner)) => around("log(", inner, ", 10)"),
            (_, Node::Call(Function::Abs, inner)) => around("Abs(", inner, ")"),
            (_, Node::Root(3, inner)) => around("cbrt(", inner, ")"),
            (_, Node::Root(index @ 4.., inner)) => around("root(", inner, &format!(", {index})")),
            // Python's own floats have 15 digits and a bounded exponent.
            (_, Node::Decimal(digits)) if digits.len() > 16 || digits.contains('e') => {
                write_number(speller.out, format_args!("Float(\"{digits}\")"));
            }
            // Between Python's own integers, / and a negative power give a float.
            (_, Node::Quotient(above, below))
                if is_python_integer(above) && is_python_integer(below) =>
            {
                around("Rational(", above, ", ");
                around("", below, ")");
            }
            (_, Node::Power(base, exponent)) => {
                match is_python_integer(base) && !matches!(exponent.node(), Node::Integer(_)) {
                    true => around("S(", base, ")"),
                    false => speller.placed(base, Role::Base),
                }
                speller.out.push_str("**");
                speller.placed(exponent, Role::Exponent);
            }
            _ => return false,
        }
        true
    }
}

/// Whether Python would work it out in its own integers.
fn is_python_integer(form: &Form) -> bool {
    match form.node() {
        Node::Integer(_) => true,
        Node::Power(base, exponent) => {
            matches!(exponent.node(), Node::Integer(_)) && is_python_integer(base)
        }
        node @ (Node::Negation(_) | Node::Sum(_) | Node::Product(_)) => {
            form.depth() == 0 && node.children().all(is_python_integer)
        }
        _ => false,
    }
}
