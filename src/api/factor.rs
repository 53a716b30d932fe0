//! Factoring over the rationals.

use super::Solver;
use crate::answer::{Factorization, Question};
use crate::arith::Rational;
use crate::budget::Budget;
use crate::equation::{Equation, Shape};
use crate::error::{Error, Result};
use crate::form::{Symbol, Working};
use crate::poly::MultiPoly;
use crate::radical::Indeterminates;
use crate::school;
use crate::solve::cosine;
use crate::sorting::Arrange;
use crate::syntax::{self, Kind, Reading};

impl Solver {
    /// The irreducible factors of a polynomial with rational coefficients, in any number of letters.
    ///
    /// ```
    /// let solver = surds::Solver::new();
    /// assert_eq!(solver.factor("2x^4 + 8")?.to_string(), "2(x² − 2x + 2)(x² + 2x + 2)");
    /// assert_eq!(solver.factor("6p^2q^2 - 54p^2")?.to_string(), "6p²(q − 3)(q + 3)");
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn factor(&self, input: &str) -> Result<Factorization> {
        let budget = self.budget();
        let conventions = self.conventions(false);
        let mut parsed = syntax::read(input, &conventions)?
            .without_function_name()
            .into_equation()?;
        // The letters rank as they were typed, so x² − a² has the factor x − a.
        let mut letters: Vec<_> = parsed.letters().into_iter().collect();
        letters.arrange_by_key(|&(letter, span)| (Some(letter) != parsed.unknown, span.start()));
        let letters: Vec<Symbol> = letters.into_iter().map(|(letter, _)| letter).collect();
        parsed.unknown = parsed.unknown.or(letters.first().copied());
        let equation = Equation::read(&parsed, cosine, &budget)?;
        let question = Question::new(input, Reading::Equation(parsed.clone()));
        let factorization = if let Shape::Rational(polynomial) = &equation.shape {
            let (mut constant, mut factors) = (polynomial.leading(), Vec::new());
            if polynomial.degree() > 0 {
                let primitive = polynomial.to_primitive();
                constant *= Rational::new(1, primitive.leading());
                factors = primitive.factor(&budget)?;
            }
            Factorization::new(question, equation.unknown, constant, factors)
        } else {
            let polynomial =
                over_rationals(&equation.shape, &letters, &budget)?.ok_or_else(|| {
                    let message = "only a polynomial with rational coefficients can be factored";
                    Error::unsupported(message).at(parsed.difference().span)
                })?;
            let factors = polynomial.factor_over_rationals(&budget)?;
            Factorization::in_letters(question, letters, polynomial.leading_coefficient(), factors)
        };
        let opens_negative = match &parsed.left.kind {
            Kind::Sum(terms) => terms[0].to_form().negated_part().is_some(),
            kind => matches!(kind, Kind::Negation(_)),
        };
        let factorization = factorization.opening_like(opens_negative);
        let mut working = Working::new(self.steps);
        if self.steps {
            let (typed, product) = (parsed.difference().to_form(), factorization.form());
            working.retell(school::factor(&typed, &product, &budget)?.unwrap_or_default());
        }
        Ok(factorization
            .with_notes(equation.notes)
            .with_working(working))
    }
}

fn over_rationals(
    shape: &Shape,
    letters: &[Symbol],
    budget: &Budget,
) -> Result<Option<MultiPoly<Rational>>> {
    let Shape::Conditional(equation) = shape else {
        return Ok(None);
    };
    let ring = Indeterminates::ranked(letters, [&equation.difference]);
    if ring.len() > letters.len() || !equation.divisors.is_empty() {
        return Ok(None);
    }
    let polynomial = ring.polynomial(&equation.difference, budget)?;
    Ok(polynomial
        .terms()
        .map(|(m, c)| Some((m.clone(), c.as_rational()?)))
        .collect())
}
