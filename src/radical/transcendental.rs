//! π and the values of elementary functions as generators, and the zero test for surds that hold
//! them, after FLINT's `ca` (Johansson 2021).
//!
//! What vanishes with these generators taken for indeterminates also vanishes with their true
//! values. The converse fails, so only a ball proves that such a value is not zero. A value that
//! neither settles is undecided, which is an error of the kind `Limit`.

use std::sync::Arc;

use super::generator::Nested;
use super::layer::Layer;
use super::monomial::{Factor, Term};
use super::{Generator, Surd};
use crate::arith::{ComplexBall, Field, Rational, RealBall, Ring};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::{Error, Result};
use crate::form::Function;
use crate::sorting::Arrange;

/// The work allowed for proving one value zero.
const REDUCTION_WORK: u64 = 200_000;
/// The precision at which a fraction is guessed.
const GUESSING_BITS: u32 = 128;

/// A number that is not known to be algebraic, to any whole power.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Transcendental {
    Pi,
    /// `Exp` of a monomial, which takes any rational power; or `Log`, a circular function or an
    /// inverse one, of a real argument in its domain. Letters in the argument count as real.
    Call(Function, Arc<Nested>),
}

impl Transcendental {
    pub(super) fn argument(&self) -> Option<&Nested> {
        match self {
            Self::Pi => None,
            Self::Call(_, argument) => Some(argument),
        }
    }
}

impl Generator {
    /// The function and its argument, if it is the value of one.
    pub(super) fn as_call(&self) -> Option<(Function, &Surd)> {
        match self {
            Self::Transcendental(Transcendental::Call(function, argument)) => {
                Some((*function, &argument.value))
            }
            _ => None,
        }
    }

    pub(super) fn is_call_of(&self, function: Function) -> bool {
        self.as_call().is_some_and(|(own, _)| own == function)
    }

    /// Whether it is π or the value of an inverse circular function, whose sine and cosine have
    /// radicals.
    pub(super) fn is_arc(&self) -> bool {
        use Function::{Acos, Asin, Atan};
        matches!(
            self,
            Self::Transcendental(Transcendental::Pi | Transcendental::Call(Asin | Acos | Atan, _))
        )
    }
}

impl Term {
    /// Its only generator, if it is a rational multiple of one.
    pub(super) fn lone_generator(&self) -> Option<&Generator> {
        match self.monomial.factors() {
            [factor] if factor.exponent.is_one() => Some(&factor.generator),
            _ => None,
        }
    }
}

impl Surd {
    pub(crate) fn pi() -> Self {
        Self::generator_power(
            &Generator::Transcendental(Transcendental::Pi),
            Rational::ONE,
        )
    }

    /// Whether it is written without π and functions. Letters are allowed.
    pub(crate) fn is_algebraic(&self) -> bool {
        self.generators().all(Generator::is_algebraic)
    }

    /// For a value without letters that is not algebraic.
    pub(super) fn is_transcendental_zero(&self, budget: &Budget) -> Result<bool> {
        let longest = self.all_factors().into_iter().filter_map(|factor| {
            let nested = factor.generator.inner().or(factor.generator.argument())?;
            Some(nested.value.bits())
        });
        for bits in Budget::precisions(longest.fold(self.bits(), u64::max), MACHINE_PRECISION) {
            if !self.enclose(bits, budget)?.contains_zero() {
                return Ok(false);
            }
            if bits == MACHINE_PRECISION
                && budget.limited(REDUCTION_WORK, || self.reduces_to_zero(budget))? == Some(true)
            {
                return Ok(true);
            }
        }
        Err(Error::limit(
            "a value with π, exponentials or logarithms seems to be 0, which cannot be proved",
        ))
    }

    fn reduces_to_zero(&self, budget: &Budget) -> Result<bool> {
        let value = self.in_exponentials(budget)?.numerator(budget)?;
        if value.is_algebraic() {
            return value.vanishes(budget);
        }
        let is_radical = |factor: &&Factor| !factor.generator.is_algebraic();
        if let Some(top) = Layer::tower(value.factors().filter(is_radical))?.pop() {
            // If the last j coefficients of the characteristic polynomial vanish, so does xʲ·Mₚ₋ⱼ₊₁.
            for step in top.characteristic(&value, budget)?.into_iter().rev() {
                if !step.coefficient.reduces_to_zero(budget)? {
                    return Ok(false);
                }
                if !step
                    .cofactor
                    .enclose(GUESSING_BITS, budget)?
                    .contains_zero()
                {
                    return Ok(true);
                }
            }
        }
        for group in value.collected(|generator| !generator.is_algebraic()) {
            if !group.coefficient.vanishes(budget)? {
                return value.is_relation_of_logarithms(budget);
            }
        }
        Ok(true)
    }

    /// Whether it is proved zero as a multiple of a sum of 1, logarithms and arcs with whole
    /// coefficients: the exponential of that sum is 1, and the sum is too small to be 2πik.
    fn is_relation_of_logarithms(&self, budget: &Budget) -> Result<bool> {
        let is_linear =
            |generator: &Generator| generator.is_arc() || generator.is_call_of(Function::Log);
        let shared = self.terms[0].monomial.filtered(|factor| {
            let has = |term: &Term| term.monomial.factors().contains(factor);
            !matches!(factor.generator, Generator::Radicand(_)) && self.terms.iter().all(has)
        });
        let sum = self * Self::from_monomial(shared).terms[0].reciprocal();
        let sum = sum.scaled(&sum.content().reciprocal());
        if !(sum.terms.iter())
            .all(|term| term.monomial.is_one() || term.lone_generator().is_some_and(is_linear))
        {
            return Ok(false);
        }
        let arcs = sum.part(|term| term.lone_generator().is_some_and(Generator::is_arc));
        let exponent = &sum - &arcs + arcs * Self::i();
        Ok(exponent.enclose(GUESSING_BITS, budget)?.log2_upper() < 0.0
            && (exponent.exp(None, budget)? - 1).reduces_without_logarithms(budget)?)
    }

    fn reduces_without_logarithms(&self, budget: &Budget) -> Result<bool> {
        let has_logarithm = |generator: &Generator| {
            generator.is_arc()
                || generator
                    .as_call()
                    .is_some_and(|(function, _)| function != Function::Exp)
        };
        Ok(!self.generators().any(has_logarithm) && self.reduces_to_zero(budget)?)
    }

    /// The rational q for which the value is proved to be q times the nonzero `other`. Unless the
    /// two are written alike, balls guess it.
    pub(crate) fn ratio_to(&self, other: &Self, budget: &Budget) -> Result<Option<Rational>> {
        let (Some(own), Some(others)) = (self.terms.first(), other.terms.first()) else {
            return Ok(self.is_zero().then_some(Rational::ZERO));
        };
        let ratio = &own.coefficient * others.coefficient.reciprocal();
        if *self == other.scaled(&ratio) {
            return Ok(Some(ratio));
        }
        let ball = |value: &Self| value.leading_number().enclose(GUESSING_BITS, budget);
        let quotient = ball(self)? / ball(other)?;
        let Some(guess) = quotient.re.short_fraction(budget)? else {
            return Ok(None);
        };
        let error = self - other.scaled(&guess);
        let is_proved = budget.limited(REDUCTION_WORK, || error.vanishes(budget))?;
        Ok((is_proved == Some(true)).then_some(guess))
    }

    /// The number by which the last of its products of letters is multiplied.
    pub(crate) fn leading_number(&self) -> Self {
        let last = self.collected(Generator::has_letters).pop();
        last.map(|group| group.coefficient).unwrap_or_default()
    }

    /// The same value as a rational or a rational multiple of π, if it is proved to be one.
    pub(crate) fn recognised(&self, budget: &Budget) -> Result<Self> {
        if !self.is_algebraic() && !self.has_letters() {
            for unit in [Self::one(), Self::pi()] {
                if let Some(ratio) = self.ratio_to(&unit, budget)? {
                    return Ok(unit.scaled(&ratio));
                }
            }
        }
        Ok(self.clone())
    }

    /// With each denominator that is a sum of transcendental terms cancelled, where it divides what
    /// stands over it: (2 ln 2 + 2 ln 3)/(ln 2 + ln 3) is 2.
    pub(crate) fn cancelled(&self, budget: &Budget) -> Result<Self> {
        let mut denominators: Vec<&Generator> = (self.factors())
            .filter(|factor| factor.exponent.is_negative() && !factor.generator.is_algebraic())
            .map(|factor| &factor.generator)
            .collect();
        denominators.arrange();
        denominators.dedup();
        let mut value = self.clone();
        for held in denominators {
            let Some(divisor) = held.inner() else {
                continue;
            };
            let mut sum = Self::zero();
            for group in value.collected(|other| other == held) {
                let mut exponent =
                    (group.monomial.exponent_of(held).cloned()).unwrap_or(Rational::ZERO);
                let mut above = group.coefficient;
                while exponent.is_negative()
                    && let Some(quotient) = above.exact_quotient(&divisor.value, budget)?
                {
                    (above, exponent) = (quotient, exponent + Rational::ONE);
                }
                sum += above * Self::generator_power(held, exponent);
            }
            value = sum;
        }
        Ok(value)
    }
}

impl Transcendental {
    /// A power of it, given the ball of its argument.
    pub(super) fn enclose(
        &self,
        argument: Option<ComplexBall>,
        exponent: &Rational,
        bits: u32,
        budget: &Budget,
    ) -> Result<ComplexBall> {
        let base = match (self, argument) {
            (Self::Call(Function::Exp, _), Some(argument)) => {
                let exponent = argument * ComplexBall::from_rational(exponent, bits);
                return Function::Exp.of_complex(&exponent, budget);
            }
            (Self::Call(function, _), Some(argument)) => function.of_complex(&argument, budget)?,
            _ => RealBall::pi(bits, budget)?.into(),
        };
        super::enclose::power(&base, exponent)
    }
}
