//! Solving an equation exactly.

use num_rational::BigRational;

use super::Solver;
use crate::answer::{Root, Solution};
use crate::arith::{Rational, Ring};
use crate::budget::{Budget, MAX_BITS, MAX_DEGREE, MAX_DIGITS};
use crate::equation::Shape;
use crate::error::{Error, Result};
use crate::form::{Symbol, Working};
use crate::poly::Poly;
use crate::solve::{
    Context, SolvedRoot, has_wide_field, solve_by_method, solve_in_wide_field, solve_numerical,
    solve_rational,
};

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
    /// Every root of an equation, or of an expression that is set to zero.
    ///
    /// ```
    /// let solution = surds::Solver::new().variable('r').solve("a r = 1")?;
    /// assert_eq!(solution.roots()[0].form().to_string(), "1/a");
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn solve(&self, input: &str) -> Result<Solution> {
        let budget = self.budget();
        let equation = self.read_equation(input, &budget)?;
        Ok(self
            .solve_shape(input, equation.unknown, &equation.shape, &budget)?
            .with_notes(equation.notes.into_iter().chain(equation.doubt)))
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
        let unknown = self.variable.unwrap_or(Symbol::new('x'));
        let input = polynomial.to_form(&unknown.into()).to_ascii();
        self.solve_shape(
            &input,
            unknown,
            &Shape::Rational(polynomial),
            &self.budget(),
        )
    }

    pub(super) fn solve_shape(
        &self,
        input: &str,
        unknown: Symbol,
        shape: &Shape,
        budget: &Budget,
    ) -> Result<Solution> {
        let digits = self.checked_digits()?;
        let mut context = Context {
            budget,
            unknown,
            form: self.form,
            working: Working::new(self.steps),
        };
        let roots = match (shape, self.method) {
            (Shape::Rational(polynomial), Some(method)) => {
                solve_by_method(method, &polynomial.map(|c| c.clone().into()), &mut context)?
            }
            (Shape::Algebraic(polynomial), Some(method)) => {
                solve_by_method(method, polynomial, &mut context)?
            }
            (Shape::Conditional(equation), Some(method)) => {
                let answer = |plain: &Self| plain.solve_shape(input, unknown, shape, budget);
                return self.work_conditional(method, equation, answer, budget);
            }
            (Shape::Rational(polynomial), None) if polynomial.is_zero() => {
                return Ok(Solution::identity(input, unknown));
            }
            (Shape::Rational(polynomial), None) => solve_rational(polynomial, &mut context)?,
            (Shape::Algebraic(polynomial), None) if has_wide_field(polynomial) => {
                let mut roots = solve_in_wide_field(polynomial, digits, &mut context)?;
                roots.retain(|root| !self.real_only || root.is_real() == Some(true));
                return Ok(self.with_working(input, roots, context));
            }
            (Shape::Algebraic(polynomial), None) => solve_numerical(polynomial, &mut context)?,
            (Shape::Conditional(equation), None) => {
                return self.solve_conditional(input, equation, context);
            }
        };
        self.solution(input, roots, context)
    }

    /// The roots that were asked for, with their digits and the working.
    pub(super) fn solution(
        &self,
        input: &str,
        mut roots: Vec<SolvedRoot>,
        context: Context,
    ) -> Result<Solution> {
        let (unknown, digits, budget) = (context.unknown, self.checked_digits()?, context.budget);
        roots.retain(|root| !self.real_only || root.place.is_real());
        let roots = SolvedRoot::answers(roots, unknown, digits, budget)?;
        Ok(self.with_working(input, roots, context))
    }

    fn with_working(&self, input: &str, roots: Vec<Root>, context: Context) -> Solution {
        let solution = Solution::new(input, context.unknown, roots).with_working(context.working);
        if self.real_only {
            solution.real_only()
        } else {
            solution
        }
    }
}
