//! The answer of `factor`.

use std::cmp::Reverse;

use num_bigint::BigInt;
use num_rational::BigRational;
use serde_json::{Value, json};

use super::{Question, printable};
use crate::arith::{Int, Rational, Ring};
use crate::form::{Form, Node, Sentence, Step, Symbol, Working};
use crate::poly::{IntPoly, MultiPoly, Power};
use crate::print::json::{self, Reply};
use crate::print::{Document, Line, Style};
use crate::sorting::Arrange;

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
    input: Question,
    /// By rank; never empty.
    letters: Vec<Symbol>,
    constant: Rational,
    factors: Vec<Factor>,
    /// Whether the product is written in rising powers.
    is_ascending: bool,
    notes: Vec<Sentence>,
    working: Working,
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
    polynomial: MultiPoly<Int>,
    letters: Vec<Symbol>,
    multiplicity: usize,
}

impl Factor {
    /// The factor, without its exponent.
    pub fn form(&self) -> Form {
        Form::sum(self.polynomial.term_forms(&self.letters))
    }

    /// The coefficients, from the leading one down to the constant term. In several letters they
    /// are those of the terms of [`Factor::form`].
    pub fn coefficients(&self) -> Vec<BigInt> {
        if self.letters.len() == 1 {
            return self.polynomial.to_univariate(0).to_big_descending();
        }
        self.polynomial.terms().map(|(_, c)| c.to_big()).collect()
    }

    /// Its exponent in the product.
    pub fn multiplicity(&self) -> usize {
        self.multiplicity
    }

    /// Whether its lowest term is negative, so that it changes sign when written in rising powers.
    fn ends_negative(&self) -> bool {
        self.polynomial
            .terms()
            .last()
            .is_some_and(|(_, c)| c.is_negative())
    }

    fn ascending_form(&self) -> Form {
        let degrees = self
            .polynomial
            .terms()
            .map(|(monomial, _)| monomial.degree());
        let mut terms: Vec<_> = degrees
            .zip(self.polynomial.term_forms(&self.letters))
            .collect();
        terms.rotate_right(1);
        terms[1..].arrange_by_key(|(degree, _)| *degree);
        let is_turned = self.ends_negative();
        Form::sum(
            terms
                .into_iter()
                .map(|(_, term)| term.negated_if(is_turned)),
        )
    }
}

impl Factorization {
    pub(crate) fn new(
        input: Question,
        variable: Symbol,
        constant: Rational,
        factors: Vec<Power<IntPoly>>,
    ) -> Self {
        let factor = |Power { base, multiplicity }: Power<IntPoly>| Factor {
            polynomial: MultiPoly::from_univariate(&base, 0),
            letters: vec![variable],
            multiplicity,
        };
        Self {
            input,
            letters: vec![variable],
            constant,
            factors: factors.into_iter().map(factor).collect(),
            is_ascending: false,
            notes: Vec::new(),
            working: Working::default(),
        }
    }

    /// Of the polynomial in `letters` that has this leading coefficient and these monic factors.
    pub(crate) fn in_letters(
        input: Question,
        letters: Vec<Symbol>,
        leading: Rational,
        mut factors: Vec<Power<MultiPoly<Rational>>>,
    ) -> Self {
        let mut constant = leading;
        for Power { base, multiplicity } in &mut factors {
            let content = base
                .terms()
                .fold(Rational::ZERO, |content, (_, c)| content.gcd(c));
            *base = base.scaled(&content.reciprocal());
            constant *= base
                .leading_coefficient()
                .pow(*multiplicity as u32)
                .reciprocal();
        }
        factors.arrange_by_cached_key(|Power { base, .. }| {
            let terms: Vec<_> = base
                .terms()
                .map(|(m, c)| (Reverse(m.clone()), c.clone()))
                .collect();
            (base.total_degree(), terms.len(), terms)
        });
        let factor = |Power { base, multiplicity }: Power<MultiPoly<Rational>>| Factor {
            polynomial: base.terms().map(|(m, c)| (m.clone(), c.floor())).collect(),
            letters: letters.clone(),
            multiplicity,
        };
        Self {
            input,
            constant,
            factors: factors.into_iter().map(factor).collect(),
            letters,
            is_ascending: false,
            notes: Vec::new(),
            working: Working::default(),
        }
    }

    /// Rising powers save a minus sign that was not typed: 4 − 49x² is (2 − 7x)(2 + 7x).
    pub(crate) fn opening_like(mut self, opens_negative: bool) -> Self {
        let turned = self.factors.iter().filter(|factor| factor.ends_negative());
        let changes_sign = turned.map(Factor::multiplicity).sum::<usize>() % 2 == 1;
        self.is_ascending = self.constant.is_negative() && changes_sign && !opens_negative;
        self
    }

    /// The letters, in the order in which the terms of a factor are ranked.
    pub fn variables(&self) -> &[Symbol] {
        &self.letters
    }

    pub(crate) fn with_notes(mut self, notes: impl IntoIterator<Item = Sentence>) -> Self {
        self.notes.extend(notes);
        self
    }

    pub(crate) fn with_working(self, working: Working) -> Self {
        Self { working, ..self }
    }

    /// The working, if steps were asked for.
    pub fn steps(&self) -> &[Step] {
        self.working.steps()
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
        let power = |factor: &Factor| {
            let base = if self.is_ascending {
                factor.ascending_form()
            } else {
                factor.form()
            };
            base.pow(Int::from(factor.multiplicity))
        };
        let mut powers: Vec<_> = self.factors.iter().map(power).collect();
        // Bare powers of letters go first: x(x − 1), not (x − 1)x.
        powers.arrange_by_key(|power| (letter_of(power).is_none(), letter_of(power)));
        let numerator = Form::from(self.constant.numerator()).negated_if(self.is_ascending);
        numerator * Form::product(powers) / self.constant.denominator()
    }

    /// How doubtful input was read.
    pub fn notes(&self) -> Vec<String> {
        self.notes.iter().map(Sentence::to_string).collect()
    }

    fn document(&self, _style: &Style) -> Document {
        Document::new()
            .working(&self.working)
            .rewriting_input()
            .spelled_out([Line::new(self.form())])
            .paragraphs(&self.notes)
    }

    fn json(&self, style: &Style) -> String {
        let entry = |factor: &Factor| json!({"polynomial": json::form(&factor.form()), "multiplicity": factor.multiplicity});
        let (reply, _) =
            Reply::new(self.input.text()).explain(&[], &self.notes, &self.working, style);
        reply
            .set("variable", Form::from(self.letters[0]).to_string())
            .set(
                "variables",
                self.letters
                    .iter()
                    .map(Symbol::to_string)
                    .collect::<Value>(),
            )
            .set("product", json::form(&self.form()))
            .set("constant", json::form(&Form::from(&self.constant)))
            .set("factors", self.factors.iter().map(entry).collect::<Value>())
            .finish()
    }
}

/// The letter that a form is a power of.
fn letter_of(form: &Form) -> Option<Symbol> {
    match form.node() {
        Node::Power(base, _) => letter_of(base),
        Node::Symbol(letter) => Some(*letter),
        _ => None,
    }
}

printable!(Factorization);
