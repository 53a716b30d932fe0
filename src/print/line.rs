//! One line of results.

use crate::arith::{Int, Rational, Ring};
use crate::form::{Form, Node, Relation, Sentence, Statement, Symbol};

/// One result, such as `x₁ = 2 − √3  ≈ 0.268  (multiplicity 2)` or `x < 1 or x > 2`.
#[derive(Clone, Debug)]
pub(crate) struct Line {
    pub(super) statement: Statement,
    /// The statements that follow it, each after its joint.
    pub(super) further: Vec<(&'static str, Statement)>,
    /// The unknown, and the place of this root among its roots.
    pub(super) number: Option<(Symbol, u32)>,
    /// One, or under ± one for each sign.
    pub(super) decimals: Vec<Form>,
    /// Whether the decimals are equal to the value, or about equal.
    pub(super) closeness: Relation,
    pub(super) remark: Option<Sentence>,
    /// Another writing of the same value, shown beneath.
    pub(super) alternative: Option<Form>,
    pub(super) footnotes: Vec<Sentence>,
}

impl Line {
    pub(crate) fn new(statement: impl Into<Statement>) -> Self {
        Self {
            statement: statement.into(),
            further: Vec::new(),
            number: None,
            decimals: Vec::new(),
            closeness: Relation::About,
            remark: None,
            alternative: None,
            footnotes: Vec::new(),
        }
    }

    /// Adds a statement after a comma, or after a word such as "or".
    pub(crate) fn joined(mut self, joint: &'static str, statement: impl Into<Statement>) -> Self {
        self.further.push((joint, statement.into()));
        self
    }

    /// Adds the statements of another line.
    pub(crate) fn followed_by(self, joint: &'static str, other: Self) -> Self {
        let mut line = self.joined(joint, other.statement);
        line.further.extend(other.further);
        line
    }

    /// Marks it as the root at this place, counted from 0. The page gives the unknown a subscript
    /// where that helps and cannot be taken for another letter.
    pub(crate) fn numbered(self, unknown: Symbol, place: usize) -> Self {
        Self {
            number: Some((unknown, place as u32 + 1)),
            ..self
        }
    }

    /// Its first statement, without the decimal and the remarks.
    pub(crate) fn into_statement(self) -> Statement {
        self.statement
    }

    /// Adds the rounded value of the last side.
    pub(crate) fn about(self, decimal: Option<Form>) -> Self {
        let last = self.statements().last().map(Statement::last_side);
        let are_equal = |(exact, decimal)| {
            gaussian(exact).is_some_and(|exact| Some(exact) == gaussian(decimal))
        };
        let both = last.zip(decimal.as_ref());
        let is_exact = both
            .is_some_and(|(last, decimal)| items(last).iter().zip(items(decimal)).all(are_equal));
        Self {
            decimals: decimal.into_iter().collect(),
            closeness: if is_exact {
                Relation::Equal
            } else {
                Relation::About
            },
            ..self
        }
    }

    /// A few words, to be put in brackets at the end of the line.
    pub(crate) fn remark(self, remark: Option<Sentence>) -> Self {
        Self { remark, ..self }
    }

    pub(crate) fn or(self, alternative: Option<Form>) -> Self {
        Self {
            alternative,
            ..self
        }
    }

    /// A sentence to follow the results if this line is shown. Lines may share one.
    pub(crate) fn footnote(mut self, footnote: Option<Sentence>) -> Self {
        self.footnotes.extend(footnote);
        self
    }

    pub(super) fn statements(&self) -> impl Iterator<Item = &Statement> {
        let further = self.further.iter().map(|(_, statement)| statement);
        [&self.statement].into_iter().chain(further)
    }

    pub(super) fn statements_mut(&mut self) -> impl Iterator<Item = &mut Statement> {
        let further = self.further.iter_mut().map(|(_, statement)| statement);
        [&mut self.statement].into_iter().chain(further)
    }
}

impl Statement {
    pub(super) fn last_side(&self) -> &Form {
        self.rest.last().map_or(&self.first, |(_, side)| side)
    }

    /// The value of `x = value`, `x ≈ value` or `(x, y) = value`.
    pub(super) fn value(&self) -> Option<&Form> {
        let is_letter = |form: &Form| matches!(form.node(), Node::Symbol(_));
        match &self.rest[..] {
            [(Relation::Equal | Relation::About, value)]
                if items(&self.first).iter().all(is_letter) =>
            {
                Some(value)
            }
            _ => None,
        }
    }

    /// Each letter with its value, if the statement has [one](Statement::value).
    pub(super) fn assignments(&self) -> Option<Vec<(Symbol, &Form)>> {
        let pairs = items(&self.first).iter().zip(items(self.value()?));
        let assignment = |(letter, value): (&Form, _)| match letter.node() {
            Node::Symbol(letter) => Some((*letter, value)),
            _ => None,
        };
        pairs.map(assignment).collect()
    }
}

/// The coordinates of a tuple; anything else is its own one.
fn items(form: &Form) -> &[Form] {
    match form.node() {
        Node::Bracketed(_, items, _) => items,
        _ => std::slice::from_ref(form),
    }
}

/// The real and imaginary parts of a form that is made of fractions, decimals and i.
fn gaussian(form: &Form) -> Option<[Rational; 2]> {
    let real = |value| Some([value, Rational::ZERO]);
    match form.node() {
        _ if form.depth() > 0 => None,
        Node::Integer(value) => real(Int::from(value.clone()).into()),
        Node::Decimal(text) => {
            let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
            let places = mantissa
                .split_once('.')
                .map_or(0, |(_, places)| places.len());
            let digits: num_bigint::BigInt = mantissa.replace('.', "").parse().ok()?;
            let scale = Rational::power_of_ten(exponent.parse::<i64>().ok()? - places as i64);
            real(Rational::from(Int::from(digits)) * scale)
        }
        Node::ImaginaryUnit => Some([Rational::ZERO, Rational::one()]),
        Node::Negation(inner) => Some(gaussian(inner)?.map(|part| -part)),
        Node::Sum(terms) => terms
            .iter()
            .try_fold(real(Rational::ZERO)?, |[a, b], term| {
                let [c, d] = gaussian(term)?;
                Some([a + c, b + d])
            }),
        Node::Product(factors) => {
            factors
                .iter()
                .try_fold(real(Rational::one())?, |[a, b], factor| {
                    let [c, d] = gaussian(factor)?;
                    Some([&a * &c - &b * &d, a * d + b * c])
                })
        }
        Node::Quotient(above, below) => {
            let [divisor, _] = gaussian(below).filter(|[re, im]| im.is_zero() && !re.is_zero())?;
            Some(gaussian(above)?.map(|part| part * divisor.reciprocal()))
        }
        _ => None,
    }
}
