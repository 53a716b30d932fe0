//! The questions that can be asked about an input.

use std::str::FromStr;

use crate::error::Error;

/// What a [`Request`](super::Request) asks about its input.
///
/// ```
/// assert_eq!("minpoly".parse(), Ok(surds::Command::MinimalPolynomial));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Command {
    /// Every solution, exactly.
    #[default]
    Solve,
    /// The shortest form of an expression.
    Simplify,
    /// The minimal polynomial of a constant.
    MinimalPolynomial,
    /// The factors of a polynomial.
    Factor,
    /// The roots in proved decimals.
    Approximate,
    /// The count, nature and places of a polynomial's roots.
    Inspect,
    /// A picture of the graph and the roots.
    Plot,
}

impl Command {
    /// Every command, the default one first.
    pub fn all() -> &'static [Self] {
        &[
            Self::Solve,
            Self::Simplify,
            Self::MinimalPolynomial,
            Self::Factor,
            Self::Approximate,
            Self::Inspect,
            Self::Plot,
        ]
    }

    /// Its short name, such as `approx`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Solve => "solve",
            Self::Simplify => "simplify",
            Self::MinimalPolynomial => "minpoly",
            Self::Factor => "factor",
            Self::Approximate => "approx",
            Self::Inspect => "inspect",
            Self::Plot => "plot",
        }
    }

    /// What it does, in one line.
    pub fn help(self) -> &'static str {
        match self {
            Self::Solve => "Find every root, exactly (the default)",
            Self::Simplify => "Write an expression in its shortest form",
            Self::MinimalPolynomial => "Find the least polynomial over Q with the given roots",
            Self::Factor => "Factor a polynomial over Q",
            Self::Approximate => "Find the roots in proved decimals",
            Self::Inspect => "Count, bound and separate a polynomial's roots",
            Self::Plot => "Draw the graph and the roots",
        }
    }
}

impl FromStr for Command {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let found = Self::all().iter().find(|command| command.name() == name);
        found
            .copied()
            .ok_or_else(|| Error::usage(format!("there is no command `{name}`")))
    }
}
