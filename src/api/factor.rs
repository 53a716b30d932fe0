//! Factoring over the rationals.

use super::Solver;
use crate::answer::Factorization;
use crate::arith::{Rational, Ring};
use crate::error::Result;

impl Solver {
    /// The irreducible factors of a polynomial with rational coefficients.
    ///
    /// ```
    /// let answer = surds::Solver::new().factor("2x^4 + 8")?;
    /// assert_eq!(answer.to_string(), "2(x² − 2x + 2)(x² + 2x + 2)");
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn factor(&self, input: &str) -> Result<Factorization> {
        let budget = self.budget();
        let equation = self.read_equation(input, &budget)?;
        let polynomial = equation.rational_polynomial()?;
        let (constant, factors) = if polynomial.degree() == 0 {
            (polynomial.leading(), Vec::new())
        } else {
            let primitive = polynomial.to_primitive();
            (
                polynomial
                    .leading()
                    .times(&Rational::new(1, primitive.leading())),
                primitive.factor(&budget)?,
            )
        };
        Ok(
            Factorization::new(input, equation.unknown, constant, factors)
                .with_notes(equation.notes),
        )
    }
}
