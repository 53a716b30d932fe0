//! One form by itself, with nothing left to be defined elsewhere.

use std::fmt;

use super::Notation;
use super::names::{Names, Policy};
use super::spell::Speller;
use crate::form::{Form, Statement, Symbol};

impl Form {
    /// The form in ASCII: `(3 - I*sqrt(3))/2`.
    pub fn to_ascii(&self) -> String {
        self.written(Notation::Ascii)
    }

    /// The form for LaTeX's mathematics mode, on one line: `\frac{3 - i\sqrt{3}}{2}`.
    pub fn to_latex(&self) -> String {
        self.written(Notation::Latex)
    }

    pub(super) fn written(&self, notation: Notation) -> String {
        let (mut form, mut out) = (self.clone(), String::new());
        let definitions = Names::default().abbreviate(&mut [&mut form], Policy::Inline);
        Speller::new(&mut out, notation).form(&form);
        let mut joint = notation.choose(" where ", " where ", r" \text{ where } ");
        for definition in definitions {
            out.push_str(std::mem::replace(&mut joint, ", "));
            Speller::new(&mut out, notation).statement(&definition.name.equals(definition.value));
        }
        out
    }
}

impl Statement {
    /// The statement for LaTeX's mathematics mode, on one line: `a \ne 0`.
    pub fn to_latex(&self) -> String {
        let mut out = String::new();
        Speller::new(&mut out, Notation::Latex).statement(self);
        out
    }
}

/// Unicode text: `(3 − i√3)/2`. Here, as in [`Form::to_ascii`] and [`Form::to_latex`], named
/// values are spelled out; only past a million marks does a `where` clause follow instead.
impl fmt::Display for Form {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.written(Notation::Text))
    }
}

/// Unicode text: `s₁`.
impl fmt::Display for Symbol {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Form::from(*self).fmt(formatter)
    }
}
