//! Products of signs, and the relations among them.
//!
//! The signs of the bases are independent square roots of 1, so their products form a vector space
//! over F₂. That a radicand is positive is a linear equation in it, and elimination solves those.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Mul;

/// The place of a base in its table.
pub(super) type BaseId = usize;

/// ±1 times the signs of some bases.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Sign {
    pub(super) bases: BTreeSet<BaseId>,
    pub(super) is_negated: bool,
}

impl Sign {
    pub(super) fn of(base: BaseId) -> Self {
        Self {
            bases: [base].into(),
            is_negated: false,
        }
    }

    pub(super) fn constant(is_negated: bool) -> Self {
        Self {
            bases: BTreeSet::new(),
            is_negated,
        }
    }

    pub(super) fn is_constant(&self) -> bool {
        self.bases.is_empty()
    }

    /// An odd power of a sign is itself, and an even one is 1.
    pub(super) fn power(&self, is_odd: bool) -> Self {
        if is_odd {
            self.clone()
        } else {
            Self::default()
        }
    }
}

impl Mul<&Sign> for Sign {
    type Output = Self;

    fn mul(self, other: &Self) -> Self {
        Self {
            bases: &self.bases ^ &other.bases,
            is_negated: self.is_negated != other.is_negated,
        }
    }
}

/// Signs that are 1, in reduced echelon form: each under its last base, which no other has.
#[derive(Clone, Default)]
pub(super) struct Relations(BTreeMap<BaseId, Sign>);

impl Relations {
    /// The one writing that all equal signs share.
    pub(super) fn reduce(&self, sign: &Sign) -> Sign {
        let rows = sign.bases.iter().filter_map(|base| self.0.get(base));
        rows.fold(sign.clone(), Sign::mul)
    }

    /// Takes `sign` to be 1, and gives the base whose sign that settles; `None` if it is constant.
    pub(super) fn insert(&mut self, sign: &Sign) -> Option<BaseId> {
        let sign = self.reduce(sign);
        let pivot = *sign.bases.last()?;
        for row in self.0.values_mut().filter(|row| row.bases.contains(&pivot)) {
            *row = row.clone() * &sign;
        }
        self.0.insert(pivot, sign);
        Some(pivot)
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = (BaseId, &Sign)> {
        self.0.iter().map(|(&pivot, row)| (pivot, row))
    }

    /// Whether the base is negative, if that is settled.
    pub(super) fn is_negative(&self, base: BaseId) -> Option<bool> {
        let sign = self.reduce(&Sign::of(base));
        sign.is_constant().then_some(sign.is_negated)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_positive_product_and_a_negative_factor_settle_the_other() {
        let mut relations = Relations::default();
        relations.insert(&(Sign::of(0) * &Sign::of(1)));
        assert_eq!(relations.is_negative(1), None);
        relations.insert(&(Sign::of(0) * &Sign::constant(true)));
        assert_eq!(
            [0, 1].map(|base| relations.is_negative(base)),
            [Some(true); 2]
        );
        assert_eq!(relations.insert(&(Sign::of(0) * &Sign::of(1))), None);
    }
}
