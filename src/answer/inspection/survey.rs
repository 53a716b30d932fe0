//! The facts that `inspect` reports.

use std::cmp::Ordering;

use super::Cubic;
use crate::arith::{Int, Rational};
use crate::form::Form;
use crate::galois::Group;
use crate::poly::{IntPoly, Poly, Power};
use crate::solution::{Reason, Root, RootKind};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Survey {
    pub(crate) polynomial: Poly<Rational>,
    pub(crate) factors: Vec<Power<IntPoly>>,
    /// The Galois group of each factor, where it is established.
    pub(crate) groups: Vec<Option<Group>>,
    /// `None` if it is too long.
    pub(crate) discriminant: Option<Rational>,
    pub(crate) rules: Rules,
    /// Distinct and ascending.
    pub(crate) real_roots: Vec<Root>,
    /// One for each real root.
    pub(crate) intervals: Vec<IsolatingInterval>,
    pub(crate) cubic: Option<Cubic>,
    /// The factors that are not known to have radicals.
    pub(crate) unsolved: Vec<UnsolvedFactor>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct UnsolvedFactor {
    pub(crate) factor: IntPoly,
    /// Unsolvable or undecided.
    pub(crate) kind: RootKind,
    pub(crate) reason: Reason,
}

/// The counts and bounds of a polynomial that is not constant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Rules {
    /// Descartes: the positive roots number this, or fewer by an even number.
    pub(crate) most_positive: usize,
    pub(crate) most_negative: usize,
    /// De Gua: missing terms force this many roots that are not real.
    pub(crate) fewest_non_real: usize,
    /// No real root lies outside these.
    pub(crate) lower_bound: Int,
    pub(crate) upper_bound: Int,
    /// No root, real or not, is larger in modulus.
    pub(crate) modulus_bound: Int,
}

impl Survey {
    /// The real roots of one sign, with multiplicity.
    pub(super) fn count(&self, sign: Ordering) -> usize {
        // No interval has 0 inside it.
        self.isolated()
            .filter(|(_, interval)| (&interval.low + &interval.high).sign() == sign)
            .map(|(root, _)| root.multiplicity)
            .sum()
    }

    pub(super) fn isolated(&self) -> impl Iterator<Item = (&Root, &IsolatingInterval)> {
        self.real_roots.iter().zip(&self.intervals)
    }

    /// With multiplicity.
    pub(super) fn real_count(&self) -> usize {
        self.real_roots.iter().map(|root| root.multiplicity).sum()
    }

    /// Real or not.
    pub(super) fn distinct_count(&self) -> usize {
        self.factors.iter().map(|factor| factor.base.degree()).sum()
    }

    /// Each pair of conjugates gives the discriminant one negative factor.
    pub(super) fn discriminant_sign(&self) -> Ordering {
        let by_pairs = || {
            if (self.polynomial.degree() - self.real_count()).is_multiple_of(4) {
                Ordering::Greater
            } else {
                Ordering::Less
            }
        };
        self.discriminant
            .as_ref()
            .map_or_else(by_pairs, Rational::sign)
    }
}

/// A closed interval that holds one root: the root itself if it is rational.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct IsolatingInterval {
    pub(crate) low: Rational,
    pub(crate) high: Rational,
}

impl IsolatingInterval {
    pub(crate) fn point(value: Rational) -> Self {
        Self {
            low: value.clone(),
            high: value,
        }
    }

    pub(crate) fn is_point(&self) -> bool {
        self.low == self.high
    }

    /// The two ends: a rational root as a fraction, and else decimals in full.
    pub(crate) fn ends(&self) -> [Form; 2] {
        [&self.low, &self.high].map(|end| match self.is_point() || end.as_integer().is_some() {
            true => end.into(),
            // No decimal has more digits than its fraction has bits.
            false => Form::decimal(&end.to_decimal(2 * end.bits() as usize)),
        })
    }
}
