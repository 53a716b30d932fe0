//! A root as a number to compute with.

use num_complex::Complex64;

use super::{Number, Solver};
use crate::error::{Error, Result};
use crate::solution::Root;

/// A float has 17 digits. With this many, rounding twice differs from rounding once only for a
/// number that is contrived to lie midway between two floats.
const FLOAT_DIGITS: usize = 40;

impl Solver {
    /// A root again, with the digits of this solver and without solving anew. One that depends on
    /// letters has none.
    ///
    /// ```
    /// let solution = surds::solve("x^5 = x + 1")?;
    /// let root = surds::Solver::new().digits(25).refine(&solution.roots()[0])?;
    /// assert_eq!(root.re(), Some("1.167303978261418684256046"));
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn refine(&self, root: &Root) -> Result<Root> {
        let mut root = root.clone();
        root.round(self.checked_digits()?, &self.budget())?;
        Ok(root)
    }
}

impl Root {
    /// The nearest floats, however few digits were asked for; infinite beyond their range. It
    /// fails if the root depends on letters.
    ///
    /// ```
    /// let solution = surds::Solver::new().digits(2).solve("x^2 + 2")?;
    /// assert_eq!(solution.roots()[1].to_complex()?.im, 2f64.sqrt());
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn to_complex(&self) -> Result<Complex64> {
        let root = Solver::new().digits(FLOAT_DIGITS).refine(self)?;
        let float = |part: Option<&str>| part?.parse().ok();
        let parts = float(root.re()).zip(float(root.im()));
        parts
            .map(|(re, im)| Complex64::new(re, im))
            .ok_or_else(depends_on_letters)
    }

    /// As [`Root::to_complex`], for a real root.
    pub fn to_f64(&self) -> Result<f64> {
        match self.is_real() {
            Some(false) => Err(Error::unsupported("this root is not real")),
            _ => Ok(self.to_complex()?.re),
        }
    }

    /// The exact value. It fails if the root depends on letters, or has no closed form.
    ///
    /// ```
    /// let solution = surds::solve("x^3 = 3x + 1")?;
    /// let x = solution.roots()[2].to_number()?;
    /// assert!(x.pow(3)?.equals(&(surds::Number::from(3) * &x + surds::Number::from(1)))?);
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn to_number(&self) -> Result<Number> {
        match (&self.value, &self.exact) {
            (Some(value), _) if value.has_letters() => Err(depends_on_letters()),
            (Some(value), _) => Ok(Number::new(value.clone())),
            (None, Some(form)) => Number::try_from(form),
            (None, None) => Err(Error::unsupported("this root is known in decimals only")),
        }
    }
}

fn depends_on_letters() -> Error {
    Error::unsupported("this root depends on letters")
}
