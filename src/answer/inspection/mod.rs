//! The answer of `inspect`.

mod cubic;
mod group;
mod json;
mod page;
mod survey;

pub(crate) use cubic::{Cubic, HuttonClass};
pub(crate) use survey::{IsolatingInterval, Rules, Survey, UnsolvedFactor};

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::{Factorization, Question, printable};
use crate::arith::Rational;
use crate::form::{Form, Sentence, Step, Symbol, Working};

use crate::solution::RootKind;

/// The discriminant of a polynomial, the counts and places of its real roots, and whether radicals
/// solve it. Counts include multiplicity.
///
/// ```
/// let answer = surds::Solver::new().inspect("x^5 - 4x + 2")?;
/// assert_eq!((answer.positive_count(), answer.negative_count()), (2, 1));
/// assert_eq!(answer.has_radicals(), Some(false));
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Inspection {
    input: Question,
    variable: Symbol,
    survey: Survey,
    working: Working,
    notes: Vec<Sentence>,
}

impl Inspection {
    pub(crate) fn new(
        input: Question,
        variable: Symbol,
        survey: Survey,
        working: Working,
        notes: Vec<Sentence>,
    ) -> Self {
        Self {
            input,
            variable,
            survey,
            working,
            notes,
        }
    }

    /// The unknown.
    pub fn variable(&self) -> Symbol {
        self.variable
    }

    /// The degree, which is the number of all roots.
    pub fn degree(&self) -> usize {
        self.survey.polynomial.degree()
    }

    /// The irreducible factors over the rationals.
    pub fn factorization(&self) -> Factorization {
        let Survey {
            polynomial,
            factors,
            ..
        } = &self.survey;
        let constant = polynomial.leading() * Rational::new(1, polynomial.to_primitive().leading());
        Factorization::new(self.input.clone(), self.variable, constant, factors.clone())
    }

    /// The discriminant of the polynomial as it was given; `None` if that is too costly to find,
    /// which takes a degree above 300 or some thousands of digits.
    pub fn discriminant(&self) -> Option<BigRational> {
        self.survey.discriminant.as_ref().map(Rational::to_big)
    }

    /// How many roots are real.
    pub fn real_count(&self) -> usize {
        self.survey.real_count()
    }

    /// How many roots are positive.
    pub fn positive_count(&self) -> usize {
        self.survey.count(Ordering::Greater)
    }

    /// How many roots are negative.
    pub fn negative_count(&self) -> usize {
        self.survey.count(Ordering::Less)
    }

    /// For each distinct real root, ascending, an interval that holds no other. That of a rational
    /// root is a single point.
    pub fn intervals(&self) -> Vec<RangeInclusive<BigRational>> {
        let intervals = self.survey.intervals.iter();
        intervals
            .map(|interval| interval.low.to_big()..=interval.high.to_big())
            .collect()
    }

    /// Whether every root can be written in radicals; `None` if a limit leaves that undecided.
    pub fn has_radicals(&self) -> Option<bool> {
        let unsolved = &self.survey.unsolved;
        let is_disproved = unsolved
            .iter()
            .any(|unsolved| unsolved.kind == RootKind::Unsolvable);
        (is_disproved || unsolved.is_empty()).then_some(!is_disproved)
    }

    /// How doubtful input was read.
    pub fn notes(&self) -> Vec<String> {
        self.notes.iter().map(Sentence::to_string).collect()
    }

    /// The working, if steps were asked for.
    pub fn steps(&self) -> &[Step] {
        self.working.steps()
    }

    /// A quantity of the working, if steps were asked for.
    pub fn value(&self, name: &str) -> Option<&Form> {
        self.working.value(name)
    }

    /// The order of the Galois group, if there is one irreducible factor and its group is
    /// established, as it is up to degree 7.
    ///
    /// ```
    /// let answer = surds::Solver::new().inspect("x^5 - 5x + 12")?;
    /// assert_eq!(answer.group_order(), Some(10.into()));
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn group_order(&self) -> Option<BigInt> {
        match &self.survey.groups[..] {
            [Some(group)] => Some(group.order.to_big()),
            _ => None,
        }
    }

    fn factor_form(&self, unsolved: &UnsolvedFactor) -> Form {
        unsolved.factor.to_form(&self.variable.into())
    }
}

printable!(Inspection);
