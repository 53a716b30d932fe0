//! Solving an equation exactly.

use num_rational::BigRational;

use super::Solver;
use crate::answer::{Question, Solution};
use crate::arith::Rational;
use crate::budget::{Budget, MAX_BITS, MAX_DEGREE, MAX_DIGITS};
use crate::error::{Error, Result};
use crate::form::Symbol;
use crate::poly::Poly;
use crate::problem::Problem;
use crate::strategy::{Goal, Strategy};

/// Every root of an equation, with the default options of [`Solver`].
///
/// ```
/// let solution = surds::solve("x^2 = 4x - 1")?;
/// assert_eq!(solution.roots()[1].form().to_string(), "2 + √3");
/// assert_eq!(solution.roots()[1].form().to_latex(), r"2 + \sqrt{3}");
/// # Ok::<(), surds::Error>(())
/// ```
pub fn solve(equation: &str) -> Result<Solution> {
    Solver::new().solve(equation)
}

impl Solver {
    /// Every solution of an equation or an inequality. An expression is set to zero.
    ///
    /// ```
    /// let solution = surds::Solver::new().variable('r').solve("a r = 1")?;
    /// assert_eq!(solution.roots()[0].form().to_string(), "1/a");
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn solve(&self, input: &str) -> Result<Solution> {
        let budget = self.budget();
        let problem = self.read_problem(input, false, &budget)?;
        self.answer(input, &problem, self.exact_goal(), &budget)
    }

    /// Every root of the polynomial with these coefficients, from the leading one down.
    ///
    /// ```
    /// use surds::num_rational::BigRational;
    ///
    /// let coefficients = [1, -1, -1].map(|c| BigRational::from_integer(c.into()));
    /// let solution = surds::Solver::new().solve_coefficients(&coefficients)?;
    /// assert_eq!(solution.roots()[1].form().to_string(), "(1 + √5)/2");
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn solve_coefficients(&self, coefficients: &[BigRational]) -> Result<Solution> {
        if coefficients
            .iter()
            .any(|c| c.numer().bits().max(c.denom().bits()) > MAX_BITS)
        {
            return Err(Error::limit(format!(
                "a coefficient has more than {MAX_DIGITS} digits"
            )));
        }
        let polynomial = Poly::new(
            coefficients
                .iter()
                .rev()
                .map(Rational::from_big)
                .collect::<Result<_>>()?,
        );
        if polynomial.degree() > MAX_DEGREE {
            return Err(Error::limit(format!("the degree is above {MAX_DEGREE}")));
        }
        let unknown = self.variables.first().copied().unwrap_or(Symbol::new('x'));
        let input = polynomial.to_form(&unknown.into()).to_ascii();
        let budget = self.budget();
        let problem = Problem::of_polynomial(polynomial, unknown, self.domain(&budget)?);
        self.answer(&input, &problem, self.exact_goal(), &budget)
    }

    fn exact_goal(&self) -> Goal {
        Goal::Exact {
            method: self.method,
            form: self.form,
        }
    }

    /// The one way from a problem to its rounded solutions.
    pub(super) fn answer(
        &self,
        input: &str,
        problem: &Problem,
        goal: Goal,
        budget: &Budget,
    ) -> Result<Solution> {
        let digits = self.checked_digits()?;
        let strategy = Strategy {
            goal,
            digits,
            shows_steps: self.steps,
            budget,
        };
        let mut set = strategy.solve(problem)?;
        if problem.may_have_other_reading() {
            let is_numerical = matches!(strategy.goal, Goal::Decimal { .. });
            let mut other =
                self.clone()
                    .textbook(true)
                    .read_problem(input, is_numerical, budget)?;
            other.domain.clone_from(&problem.domain);
            let note = strategy.other_reading(problem, &set, &other)?;
            set.notes.extend(note);
        }
        set.notes.extend(problem.doubt_about_radians());
        set.round(digits, budget)?;
        set.write_as_in_books(problem.in_degrees);
        if problem.asks_for_degrees() {
            set.write_in_degrees(digits, budget)?;
        } else if problem.in_degrees {
            set.working.respell(|form| form.as_in_books(true));
        }
        let question = Question::new(input, problem.reading.clone());
        Ok(Solution::new(question, problem.unknown, set))
    }
}
