//! Arithmetic on the real line, where an operation may have no value.
//!
//! An odd radical sign is the real root, and any other power that is not whole needs a base that
//! is not negative. For a number a requirement is decided at once, and its failure is an error of
//! the kind `Undefined`; with letters it is recorded.

use std::cmp::Ordering;

use super::monomial::Factor;
use super::{Generator, Side, Surd};
use crate::arith::{Field, Rational, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Function, Relation};

/// The longest exponent, in bits, for which a power is a radical that is multiplied out.
const MAX_EXPONENT_BITS: u64 = 10;

/// Why a value is restricted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Requirement {
    Divisor,
    /// The cosine under a tangent.
    Tangent,
    Logarithm,
    Radicand,
    /// The base of a power whose exponent is not rational.
    Base,
    /// How far the argument of an inverse function is inside its closed domain.
    ClosedDomain,
    OpenDomain,
}

impl Requirement {
    /// How the value must stand to 0.
    pub(crate) fn relation(self) -> Relation {
        match self {
            Self::Divisor | Self::Tangent => Relation::NotEqual,
            Self::Logarithm | Self::Base | Self::OpenDomain => Relation::Greater,
            Self::Radicand | Self::ClosedDomain => Relation::AtLeast,
        }
    }

    pub(crate) fn allows(self, sign: Ordering) -> bool {
        match self.relation() {
            Relation::NotEqual => sign.is_ne(),
            Relation::Greater => sign.is_gt(),
            _ => sign.is_ge(),
        }
    }

    /// What goes wrong where it fails.
    pub(crate) fn failure(self) -> &'static str {
        match self {
            Self::Divisor => "a denominator vanishes",
            Self::Tangent => "a tangent has no value",
            Self::Logarithm => "the argument of a logarithm is not positive",
            Self::Radicand => "a radicand is negative",
            Self::Base => "the base of a power is not positive",
            Self::ClosedDomain | Self::OpenDomain => {
                "the argument of an inverse function is out of range"
            }
        }
    }
}

/// A requirement on a value with letters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Restriction {
    pub(crate) value: Surd,
    pub(crate) requirement: Requirement,
}

pub(crate) struct Reals<'a> {
    /// Those of a part come before those of the whole.
    pub(crate) restrictions: Vec<Restriction>,
    /// The one that a number has failed to meet.
    pub(crate) failed: Option<Requirement>,
    budget: &'a Budget,
}

impl<'a> Reals<'a> {
    pub(crate) fn new(budget: &'a Budget) -> Self {
        Self {
            restrictions: Vec::new(),
            failed: None,
            budget,
        }
    }

    /// Whether a value meets a requirement, or may with letters. A number that is not real is an
    /// error of the kind `Unsupported`, unless it need only differ from 0.
    pub(crate) fn allows(&mut self, value: &Surd, requirement: Requirement) -> Result<bool> {
        if value.has_letters() {
            // Positive denominators change no sign.
            let is_harmless =
                |factor: &Factor| !factor.exponent.is_negative() || factor.generator.is_positive();
            let above = match value.factors().all(is_harmless) {
                true => value.numerator(self.budget)?,
                false => value.clone(),
            };
            if above.is_plainly_positive() || (-&above).is_plainly_positive() {
                return Ok(requirement.allows(above.terms[0].coefficient.sign()));
            }
            let restriction = Restriction {
                value: value.clone(),
                requirement,
            };
            if !self.restrictions.contains(&restriction) {
                self.restrictions.push(restriction);
            }
            return Ok(true);
        }
        if requirement.relation() == Relation::NotEqual {
            return Ok(!value.vanishes(self.budget)?);
        }
        if !value.is_real(self.budget)? {
            return Err(Error::unsupported("only a real argument is taken here"));
        }
        Ok(requirement.allows(value.sign(self.budget)?))
    }

    pub(crate) fn require(&mut self, value: &Surd, requirement: Requirement) -> Result<()> {
        if self.allows(value, requirement)? {
            return Ok(());
        }
        self.failed = Some(requirement);
        Err(match requirement.relation() {
            Relation::NotEqual => Error::division_by_zero(),
            _ => Error::undefined(format!("this has no real value: {}", requirement.failure())),
        })
    }

    /// Requires that `u` is in the domain of a function.
    pub(crate) fn admit(&mut self, function: Function, u: &Surd) -> Result<()> {
        let inside = || Ok::<_, Error>(-u.checked_pow(2, self.budget)? + 1);
        let (value, requirement) = match function {
            Function::Log | Function::Log10 => (u.clone(), Requirement::Logarithm),
            Function::Asin | Function::Acos => (inside()?, Requirement::ClosedDomain),
            Function::Atanh => (inside()?, Requirement::OpenDomain),
            Function::Acosh => (u - 1, Requirement::ClosedDomain),
            Function::Tan => (
                u.apply(Function::Cos, None, self.budget)?,
                Requirement::Tangent,
            ),
            Function::Atan | Function::Asinh if !u.has_letters() => {
                (u.checked_pow(2, self.budget)?, Requirement::ClosedDomain)
            }
            _ => return Ok(()),
        };
        self.require(&value, requirement)
    }

    pub(crate) fn call(&mut self, function: Function, u: &Surd) -> Result<Surd> {
        self.admit(function, u)?;
        u.apply(function, None, self.budget)
    }

    pub(crate) fn product(&self, a: &Surd, b: &Surd) -> Result<Surd> {
        a.checked_times(b, self.budget)?.cancelled(self.budget)
    }

    pub(crate) fn root(&mut self, radicand: &Surd, index: u32) -> Result<Surd> {
        if index.is_multiple_of(2) {
            self.require(radicand, Requirement::Radicand)?;
        }
        match radicand.has_letters() {
            false => radicand.real_root(index, self.budget),
            true if radicand.term_count() == 1 && radicand.is_plainly_positive() => {
                radicand.raised(&Surd::fraction(1, index.into()), self.budget)
            }
            true => Ok(radicand.bare_root(Side::Elsewhere, index)),
        }
    }

    pub(crate) fn power(&mut self, base: &Surd, exponent: &Surd) -> Result<Surd> {
        let budget = self.budget;
        let is_radical =
            |ratio: &Rational| ratio.as_integer().is_some() || ratio.bits() <= MAX_EXPONENT_BITS;
        let Some(ratio) = exponent.as_rational().filter(is_radical) else {
            if !base.has_letters() && !exponent.has_letters() && base.vanishes(budget)? {
                return self
                    .require(exponent, Requirement::Base)
                    .map(|()| Surd::zero());
            }
            self.require(base, Requirement::Base)?;
            return base.raised(exponent, budget);
        };
        let mut root = base.clone();
        if ratio.as_integer().is_none() {
            self.require(base, Requirement::Radicand)?;
            root = self.root(base, super::enclose::machine_size(ratio.denominator())?)?;
        }
        if ratio.is_negative() {
            self.require(base, Requirement::Divisor)?;
        }
        root.power(&ratio.numerator().clone().into(), budget)
    }
}

impl Generator {
    fn is_positive(&self) -> bool {
        match (self, self.as_call()) {
            (_, Some((Function::Exp, monomial))) => {
                self.is_real() || self.has_letters() && !monomial.terms[0].monomial.is_imaginary()
            }
            (_, Some((Function::Log, argument))) => argument
                .as_rational()
                .is_some_and(|value| value > Rational::ONE),
            (_, Some(_)) => false,
            (Self::Held(nested), _) => nested.value.is_plainly_positive(),
            _ => self.is_real(),
        }
    }
}

impl Surd {
    /// Whether each term is positive for all real values of the letters, as in 3·2ˣ + 1.
    pub(crate) fn is_plainly_positive(&self) -> bool {
        !self.is_zero()
            && self
                .terms
                .iter()
                .all(|term| !term.coefficient.is_negative())
            && self.generators().all(Generator::is_positive)
    }
}
