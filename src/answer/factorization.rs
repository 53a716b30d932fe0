//! The answer of `factor`.

use num_bigint::BigInt;
use num_rational::BigRational;
use serde_json::{Value, json};

use super::printable;
use crate::arith::{Int, Rational};
use crate::form::{Form, Node, Sentence, Symbol};
use crate::poly::{IntPoly, Power};
use crate::print::json::{self, Reply};
use crate::print::{Document, Line, Style};

/// A polynomial as a rational constant times powers of irreducible factors.
///
/// ```
/// let answer = surds::Solver::new().factor("x^2/2 - 2")?;
/// assert_eq!(answer.constant().to_string(), "1/2");
/// assert_eq!(answer.factors().len(), 2);
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factorization {
    input: String,
    variable: Symbol,
    constant: Rational,
    factors: Vec<Factor>,
    notes: Vec<Sentence>,
}

/// An irreducible factor: integer coefficients with no common divisor, and a positive leading one.
///
/// ```
/// let answer = surds::Solver::new().factor("4x^2 + 4x + 1")?;
/// let factor = &answer.factors()[0];
/// assert_eq!(factor.form().to_string(), "2x + 1");
/// assert_eq!(factor.multiplicity(), 2);
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factor {
    polynomial: IntPoly,
    variable: Symbol,
    multiplicity: usize,
}

impl Factor {
    /// The factor, without its exponent.
    pub fn form(&self) -> Form {
        self.polynomial.to_form(&self.variable.into())
    }

    /// The coefficients, from the leading one down to the constant term.
    pub fn coefficients(&self) -> Vec<BigInt> {
        self.polynomial.to_big_descending()
    }

    /// Its exponent in the product.
    pub fn multiplicity(&self) -> usize {
        self.multiplicity
    }
}

impl Factorization {
    pub(crate) fn new(
        input: &str,
        variable: Symbol,
        constant: Rational,
        factors: Vec<Power<IntPoly>>,
    ) -> Self {
        let factor = |power: Power<IntPoly>| Factor {
            polynomial: power.base,
            variable,
            multiplicity: power.multiplicity,
        };
        Self {
            input: input.to_owned(),
            variable,
            constant,
            factors: factors.into_iter().map(factor).collect(),
            notes: Vec::new(),
        }
    }

    pub(crate) fn with_notes(mut self, notes: impl IntoIterator<Item = Sentence>) -> Self {
        self.notes.extend(notes);
        self
    }

    /// The number in front of the factors.
    pub fn constant(&self) -> BigRational {
        self.constant.to_big()
    }

    /// The factors, by rising degree.
    pub fn factors(&self) -> &[Factor] {
        &self.factors
    }

    /// The whole product.
    pub fn form(&self) -> Form {
        let power = |factor: &Factor| factor.form().pow(Int::from(factor.multiplicity));
        let mut powers: Vec<_> = self.factors.iter().map(power).collect();
        // A bare power of the unknown goes first: x(x − 1), not (x − 1)x.
        powers.sort_by_key(|power| !is_monomial(power));
        Form::from(self.constant.numerator()) * Form::product(powers) / self.constant.denominator()
    }

    /// How doubtful input was read.
    pub fn notes(&self) -> Vec<String> {
        self.notes.iter().map(Sentence::to_string).collect()
    }

    fn document(&self, _style: &Style) -> Document {
        Document::new()
            .spelled_out([Line::new(self.form())])
            .paragraphs(&self.notes)
    }

    fn json(&self, _style: &Style) -> String {
        let entry = |factor: &Factor| json!({"polynomial": json::form(&factor.form()), "multiplicity": factor.multiplicity});
        Reply::new(&self.input)
            .set("variable", Form::from(self.variable).to_string())
            .set("where", Value::Array(Vec::new()))
            .set("notes", self.notes())
            .set("product", json::form(&self.form()))
            .set("constant", json::form(&Form::from(&self.constant)))
            .set("factors", self.factors.iter().map(entry).collect::<Value>())
            .finish()
    }
}

fn is_monomial(form: &Form) -> bool {
    match form.node() {
        Node::Power(base, _) => is_monomial(base),
        node => matches!(node, Node::Symbol(_)),
    }
}

printable!(Factorization);
