//! An equation that is more than a polynomial with numbers for coefficients.
//!
//! Each radical or absolute value that holds the unknown is a letter of its own, defined in terms
//! of the unknown and of the radicals before it.

use crate::error::{Error, Result};
use crate::form::{Auxiliary, Symbol};
use crate::radical::Surd;

const MOST_RADICALS: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RadicalKind {
    /// The principal root of this index.
    Principal(u32),
    /// The root of this odd index that is real for a real radicand.
    Real(u32),
    /// The absolute value of an expression with real coefficients.
    Bars,
    /// The absolute value of any other z, as the square root of z·z̄.
    Modulus,
}

impl RadicalKind {
    /// The power that gives the radicand, or with bars its square.
    pub(crate) fn index(self) -> u32 {
        match self {
            Self::Principal(index) | Self::Real(index) => index,
            Self::Bars | Self::Modulus => 2,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Radical {
    pub(crate) letter: Symbol,
    pub(crate) kind: RadicalKind,
    pub(crate) radicand: Surd,
}

/// A value that must not vanish.
#[derive(Clone, Debug)]
pub(crate) struct Divisor {
    /// With no denominator of its own.
    pub(crate) value: Surd,
    /// How many radicals come before it. It holds no others, and later ones may divide by it.
    pub(crate) radicals_before: usize,
}

/// What is gathered while an equation is evaluated.
#[derive(Default)]
pub(super) struct Conditions {
    pub(super) radicals: Vec<Radical>,
    pub(super) divisors: Vec<Divisor>,
}

impl Conditions {
    pub(super) fn is_radical(letter: Symbol) -> bool {
        letter.is_auxiliary(Auxiliary::Radical)
    }

    pub(super) fn divide_by(&mut self, value: Surd) {
        if self.divisors.iter().all(|known| known.value != value) {
            let radicals_before = self.radicals.len();
            self.divisors.push(Divisor {
                value,
                radicals_before,
            });
        }
    }

    /// The letter that stands for a radical.
    pub(super) fn radical(&mut self, radicand: Surd, kind: RadicalKind) -> Result<Surd> {
        let is_same = |known: &&Radical| known.kind == kind && known.radicand == radicand;
        if let Some(known) = self.radicals.iter().find(is_same) {
            return Ok(Surd::letter(known.letter));
        }
        if self.radicals.len() == MOST_RADICALS {
            return Err(Error::limit(format!(
                "the unknown stands in more radicals and absolute \
                 values than the limit of {MOST_RADICALS}"
            )));
        }
        let letter = Symbol::auxiliary(Auxiliary::Radical).sub(self.radicals.len() as u32);
        self.radicals.push(Radical {
            letter,
            kind,
            radicand,
        });
        Ok(Surd::letter(letter))
    }
}

/// `difference` = 0, wherever no divisor vanishes and the radicals have a value.
#[derive(Clone, Debug)]
pub(crate) struct Conditional {
    pub(crate) unknown: Symbol,
    pub(crate) difference: Surd,
    /// The inner before the outer.
    pub(crate) radicals: Vec<Radical>,
    pub(crate) divisors: Vec<Divisor>,
}

impl Conditional {
    pub(super) fn new(unknown: Symbol, difference: Surd, conditions: Conditions) -> Self {
        Self {
            unknown,
            difference,
            radicals: conditions.radicals,
            divisors: conditions.divisors,
        }
    }

    /// The difference, the radicands and the divisors.
    pub(crate) fn parts(&self) -> impl Iterator<Item = &Surd> {
        let radicands = self.radicals.iter().map(|radical| &radical.radicand);
        let divisors = self.divisors.iter().map(|divisor| &divisor.value);
        std::iter::once(&self.difference)
            .chain(radicands)
            .chain(divisors)
    }

    pub(crate) fn has_literal_coefficients(&self) -> bool {
        let is_literal = |letter: Symbol| letter != self.unknown && !Conditions::is_radical(letter);
        self.parts()
            .any(|part| part.letters().into_iter().any(is_literal))
    }

    pub(super) fn has_algebraic_coefficients(&self) -> bool {
        self.parts().all(Surd::is_algebraic)
    }

    pub(super) fn is_plain_polynomial(&self) -> bool {
        self.radicals.is_empty() && self.divisors.is_empty() && !self.has_literal_coefficients()
    }
}
