//! The names of the numerical methods.

use std::fmt;
use std::str::FromStr;

use crate::error::Error;
use crate::method::named;

/// A classical way to approach the roots of an equation.
///
/// ```
/// use surds::NumericalMethod;
///
/// assert_eq!("regula-falsi".parse(), Ok(NumericalMethod::RegulaFalsi));
/// assert_eq!(NumericalMethod::Horner.name(), "horner");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NumericalMethod {
    /// Along the tangent, for real and complex roots (Merriman, Arts 4 and 15).
    Newton,
    /// Along the chord between two points of opposite sign (Merriman, Art. 3).
    RegulaFalsi,
    /// The real roots of a polynomial, digit by digit (Merriman, Art. 6).
    Horner,
    /// The real roots of a polynomial, by counting and halving (Merriman, Art. 5).
    Sturm,
    /// All roots of a polynomial, by squaring them again and again (Merriman, Art. 15).
    Graeffe,
    /// The roots of a cubic, by Cardan's rule expanded in series (Hutton, 1780).
    HuttonSeries,
    /// A root of a polynomial, by reversion of series (Merriman, Art. 13).
    Reversion,
    /// A root of a trinomial, by Lambert's series (Merriman, Art. 13).
    Lambert,
    /// All roots, by McClintock's series (Merriman, Arts 14 and 15).
    McClintock,
    /// All roots of a quintic, by elliptic functions (Hermite, 1858; Merriman, Art. 11).
    Hermite,
    /// All roots of a polynomial, by the recurrent series of Euler's Algebra (Merriman, Prob. 19).
    Bernoulli,
}

impl NumericalMethod {
    /// Every method.
    pub fn all() -> &'static [Self] {
        &[
            Self::Newton,
            Self::RegulaFalsi,
            Self::Horner,
            Self::Sturm,
            Self::Graeffe,
            Self::HuttonSeries,
            Self::Reversion,
            Self::Lambert,
            Self::McClintock,
            Self::Hermite,
            Self::Bernoulli,
        ]
    }

    /// The name on the command line, such as `regula-falsi`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Newton => "newton",
            Self::RegulaFalsi => "regula-falsi",
            Self::Horner => "horner",
            Self::Sturm => "sturm",
            Self::Graeffe => "graeffe",
            Self::HuttonSeries => "hutton-series",
            Self::Reversion => "reversion",
            Self::Lambert => "lambert",
            Self::McClintock => "mcclintock",
            Self::Hermite => "hermite",
            Self::Bernoulli => "bernoulli",
        }
    }
}

impl fmt::Display for NumericalMethod {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for NumericalMethod {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        named(Self::all(), name)
    }
}
