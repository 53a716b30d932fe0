//! The names of the classical methods.

use std::fmt;
use std::str::FromStr;

use crate::error::Error;

/// A classical way to solve an equation, worked in its author's symbols.
///
/// ```
/// use surds::Method;
///
/// assert_eq!("de-moivre".parse(), Ok(Method::DeMoivre));
/// assert_eq!(Method::Ivory.name(), "ivory");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// Cubics by the tangent of a third of an angle (Ivory, 1799).
    Ivory,
    /// Cubics as a sum of two cube roots (Cardan's rule after Hutton, 1780).
    Cardano,
    /// Cubics (Kulkarni) and quartics (Merriman, Art. 10) by Tschirnhaus's substitution, without
    /// false solutions.
    Tschirnhaus,
    /// Cubics, quartics, binomials and De Moivre's equations by circular and hyperbolic
    /// functions (Merriman, Art. 12).
    Trig,
    /// Quartics as a sum of three square roots (Euler, Arts 773–783).
    Euler,
    /// Quartics as a difference of two squares.
    Ferrari,
    /// Quartics as a product of two quadratics.
    Descartes,
    /// Quartics by the closed formula of Merriman's Art. 10.
    Merriman,
    /// De Moivre's quintic, and its like in any odd degree (Merriman, Art. 11).
    DeMoivre,
    /// Degrees up to 4 and binomials, by elements and roots of unity (Merriman, Art. 8).
    Lagrange,
    /// Quadratics by completing the square.
    Square,
    /// Quadratics by the formula, with a, b and c put in.
    Formula,
    /// Quintics by the resolvent sextic, which decides whether radicals exist (Merriman, Art. 11).
    Resolvent,
    /// Cubics by the table of forms, or failing that by Cardan's rule (Hutton, Arts 27–55).
    Hutton,
    /// Cubics as by [`Method::Tschirnhaus`], under the name of the paper's author.
    Kulkarni,
}

impl Method {
    /// Every method.
    pub fn all() -> &'static [Self] {
        &[
            Self::Ivory,
            Self::Cardano,
            Self::Tschirnhaus,
            Self::Trig,
            Self::Euler,
            Self::Ferrari,
            Self::Descartes,
            Self::Merriman,
            Self::DeMoivre,
            Self::Lagrange,
            Self::Square,
            Self::Formula,
            Self::Resolvent,
            Self::Hutton,
            Self::Kulkarni,
        ]
    }

    /// The name on the command line, such as `de-moivre`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ivory => "ivory",
            Self::Cardano => "cardano",
            Self::Tschirnhaus => "tschirnhaus",
            Self::Trig => "trig",
            Self::Euler => "euler",
            Self::Ferrari => "ferrari",
            Self::Descartes => "descartes",
            Self::Merriman => "merriman",
            Self::DeMoivre => "de-moivre",
            Self::Lagrange => "lagrange",
            Self::Square => "square",
            Self::Formula => "formula",
            Self::Resolvent => "resolvent",
            Self::Hutton => "hutton",
            Self::Kulkarni => "kulkarni",
        }
    }

    /// The equations that it takes, in a few words.
    pub fn scope(self) -> &'static str {
        match self {
            Self::Square | Self::Formula => "quadratics",
            Self::Ivory | Self::Cardano | Self::Hutton | Self::Kulkarni => "cubics",
            Self::Tschirnhaus => "cubics and quartics",
            Self::Euler | Self::Ferrari | Self::Descartes | Self::Merriman => "quartics",
            Self::Resolvent => "quintics with rational coefficients",
            Self::Trig => "degrees 2 to 4, binomials and De Moivre's equations",
            Self::DeMoivre => "equations of odd degree in De Moivre's form",
            Self::Lagrange => "degrees 1 to 4, binomials and De Moivre's equations",
        }
    }
}

impl fmt::Display for Method {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        named(Self::all(), name)
    }
}

/// The method that is displayed as `name`, in either case.
pub(crate) fn named<M: Copy + fmt::Display>(methods: &[M], name: &str) -> Result<M, Error> {
    let names: Vec<_> = methods.iter().map(M::to_string).collect();
    let place = names.iter().position(|own| own.eq_ignore_ascii_case(name));
    place.map(|place| methods[place]).ok_or_else(|| {
        Error::unsupported(format!(
            "there is no method `{name}`; the methods are {}",
            names.join(", ")
        ))
    })
}
