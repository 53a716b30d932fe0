//! The exact number as users hold it.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::str::FromStr;
use std::{fmt, sync::OnceLock};

use num_bigint::BigInt;
use num_rational::BigRational;

use super::Solver;
use crate::arith::{ComplexDecimal, Field, Int, Rational, Ring};
use crate::budget::{Budget, Limits};
use crate::error::{Error, Result};
use crate::form::Form;
use crate::radical::Surd;
use crate::solve::simplify;

/// An exact constant made of rationals, i, the four operations and roots.
///
/// `+`, `-` and `*` always succeed. `/` gives a `Result`, since the divisor may be a hidden zero.
/// `==` and `<` compare values exactly; complex numbers are unordered. Each operation may take the
/// time that [`Number::limited_by`] sets, or else 60 seconds. An operator cannot report that it ran
/// out, and is then false: [`Number::equals`] and [`Number::compare`] tell that case apart.
///
/// ```
/// use surds::Number;
///
/// let nested: Number = "sqrt(5 + 2 sqrt(6))".parse()?;
/// let sum = Number::from(2).sqrt()? + Number::from(3).sqrt()?;
/// assert_eq!(nested, sum);
/// assert!(sum > Number::from(3));
/// assert_eq!((Number::from(1) / sum)?.to_string(), "√3 − √2");
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone)]
pub struct Number {
    value: Surd,
    shortest: OnceLock<Form>,
    /// `None` for the default. A result has the limits of the first operand that has any.
    limits: Option<Limits>,
}

impl Number {
    pub(super) fn new(value: Surd) -> Self {
        Self {
            value,
            shortest: OnceLock::new(),
            limits: None,
        }
    }

    fn result(&self, other: &Self, value: Surd) -> Self {
        Self {
            limits: self.limits.clone().or_else(|| other.limits.clone()),
            ..Self::new(value)
        }
    }

    fn budget_with(&self, other: &Self) -> Budget {
        let limits = self.limits.as_ref().or(other.limits.as_ref());
        limits.unwrap_or(&Limits::DEFAULT).start()
    }

    fn budget(&self) -> Budget {
        self.budget_with(self)
    }

    /// The same number, with the time-out and the interrupt of a solver for each operation on it
    /// and on what is computed from it.
    ///
    /// ```
    /// use std::time::Duration;
    /// use surds::{ErrorKind, Number, Solver};
    ///
    /// let nested: Number = "sqrt(5 + 2 sqrt(6 + sqrt(7)))".parse()?;
    /// let hasty = nested.limited_by(&Solver::new().timeout(Some(Duration::ZERO)));
    /// assert_eq!(hasty.equals(&Number::from(3)).unwrap_err().kind(), ErrorKind::Timeout);
    /// # Ok::<(), surds::Error>(())
    /// ```
    #[must_use]
    pub fn limited_by(self, solver: &Solver) -> Self {
        Self {
            limits: Some(solver.limits.clone()),
            ..self
        }
    }

    /// Whether two values are equal, or the limit that kept that from being decided.
    pub fn equals(&self, other: &Self) -> Result<bool> {
        (&self.value - &other.value).vanishes(&self.budget_with(other))
    }

    /// The imaginary unit.
    pub fn i() -> Self {
        Self::new(Surd::i())
    }

    /// The principal square root.
    pub fn sqrt(&self) -> Result<Self> {
        self.root(2)
    }

    /// The real root of a real number if the index is odd, and else the principal root.
    /// It fails for the index 0, or one too large to hold.
    pub fn root(&self, index: u32) -> Result<Self> {
        Ok(self.result(self, self.value.real_root(index, &self.budget())?))
    }

    /// A whole power. It fails for a negative power of zero, or a result too large to hold.
    pub fn pow(&self, exponent: i32) -> Result<Self> {
        Ok(self.result(self, self.value.power(&exponent.into(), &self.budget())?))
    }

    /// The complex conjugate.
    pub fn conj(&self) -> Result<Self> {
        Ok(self.result(self, self.value.conj(&self.budget())?))
    }

    /// Whether the value is real, however it is written.
    pub fn is_real(&self) -> Result<bool> {
        self.value.is_real(&self.budget())
    }

    /// How two values compare; `None` if they differ and are not both real.
    pub fn compare(&self, other: &Self) -> Result<Option<Ordering>> {
        let (budget, difference) = (self.budget_with(other), &self.value - &other.value);
        if difference.vanishes(&budget)? {
            return Ok(Some(Ordering::Equal));
        }
        let are_real = self.value.is_real(&budget)? && other.value.is_real(&budget)?;
        are_real.then(|| difference.sign(&budget)).transpose()
    }

    /// The value as a fraction, if it is rational.
    pub fn to_rational(&self) -> Result<Option<BigRational>> {
        let budget = self.budget();
        if self.value.is_flat() {
            return Ok(self.value.as_rational().map(|value| value.to_big()));
        }
        let minimal = self.value.minimal_polynomial(&budget)?;
        Ok((minimal.degree() == 1)
            .then(|| Rational::new(-minimal.coefficient(0), minimal.leading()).to_big()))
    }

    /// The real part, correctly rounded to so many significant digits.
    ///
    /// ```
    /// let number: surds::Number = "sqrt(-2) + 1/3".parse()?;
    /// assert_eq!([number.re(4)?, number.im(4)?], ["0.3333", "1.414"]);
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn re(&self, digits: usize) -> Result<String> {
        Ok(self.decimal(digits)?.re)
    }

    /// The imaginary part, correctly rounded to so many significant digits.
    pub fn im(&self, digits: usize) -> Result<String> {
        Ok(self.decimal(digits)?.im)
    }

    fn decimal(&self, digits: usize) -> Result<ComplexDecimal> {
        let digits = Solver::new().digits(digits).checked_digits()?;
        self.value.decimal(digits, &self.budget())
    }

    /// The integer coefficients of the minimal polynomial, from the leading one down.
    pub fn minimal_polynomial(&self) -> Result<Vec<BigInt>> {
        let minimal = self.value.minimal_polynomial(&self.budget())?;
        Ok(minimal.to_big_descending())
    }

    /// The shortest form found for the value; if the search fails, the form in which it was built.
    pub fn form(&self) -> &Form {
        self.shortest.get_or_init(|| {
            simplify(&self.value, &self.budget())
                .as_ref()
                .unwrap_or(&self.value)
                .to_form()
        })
    }

    /// The shortest form in LaTeX, without delimiters.
    pub fn to_latex(&self) -> String {
        self.form().to_latex()
    }

    /// A product too large to multiply out stays a product.
    fn times(&self, other: &Self) -> Self {
        let product = self.value.checked_times(&other.value, &Budget::unlimited());
        self.result(
            other,
            product.unwrap_or_else(|_| self.value.held() * other.value.held()),
        )
    }
}

macro_rules! operator {
    ($trait:ident, $method:ident, $output:ty, $operation:expr) => {
        operator!($trait, $method, $output, $operation, Number, Number);
        operator!($trait, $method, $output, $operation, Number, &Number);
        operator!($trait, $method, $output, $operation, &Number, Number);
        operator!($trait, $method, $output, $operation, &Number, &Number);
    };
    ($trait:ident, $method:ident, $output:ty, $operation:expr, $left:ty, $right:ty) => {
        impl $trait<$right> for $left {
            type Output = $output;

            fn $method(self, other: $right) -> $output {
                let operation: fn(&Number, &Number) -> $output = $operation;
                operation(&self, &other)
            }
        }
    };
}

operator!(Add, add, Number, |a, b| a.result(b, a.value.plus(&b.value)));
operator!(Sub, sub, Number, |a, b| a
    .result(b, a.value.minus(&b.value)));
operator!(Mul, mul, Number, Number::times);
operator!(Div, div, Result<Number>, |a, b| Ok(a.times(&b.pow(-1)?)));

impl Neg for &Number {
    type Output = Number;

    fn neg(self) -> Number {
        self.result(self, -&self.value)
    }
}

impl Neg for Number {
    type Output = Self;

    fn neg(self) -> Self {
        -&self
    }
}

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        self.equals(other).unwrap_or(false)
    }
}

impl Eq for Number {}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.compare(other).ok().flatten()
    }
}

impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        super::constant::read(text, &Limits::DEFAULT.start())
            .map(|constant| Self::new(constant.value))
    }
}

impl From<i32> for Number {
    fn from(value: i32) -> Self {
        Self::new(value.into())
    }
}

impl From<i64> for Number {
    fn from(value: i64) -> Self {
        Self::new(value.into())
    }
}

impl From<BigInt> for Number {
    fn from(value: BigInt) -> Self {
        Self::new(Int::from(value).into())
    }
}

/// Fails only on a fraction that was built with a zero denominator.
impl TryFrom<BigRational> for Number {
    type Error = Error;

    fn try_from(value: BigRational) -> Result<Self> {
        Ok(Self::new(Rational::from_big(&value)?.into()))
    }
}

/// The value of a form in radicals, such as that of a root. Fails on letters, functions and
/// `RootOf`.
impl TryFrom<&Form> for Number {
    type Error = Error;

    fn try_from(form: &Form) -> Result<Self> {
        let value = Surd::from_form(form, &Limits::DEFAULT.start())?;
        Ok(Self {
            shortest: OnceLock::from(form.clone()),
            ..Self::new(value)
        })
    }
}

impl fmt::Display for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.form().fmt(formatter)
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Number({})", self.value.to_form())
    }
}
