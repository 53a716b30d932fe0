//! The part of the real line that an axis shows. Its ends are exact, so it may be of any size and
//! at any distance from 0.

use crate::arith::{Rational, RealBall};

/// Numbers that agree to this many digits are drawn as one.
pub(crate) const RESOLVED_DIGITS: u32 = 45;

/// From `low` to `high`, which is not below it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Stretch {
    pub(super) low: Rational,
    pub(super) high: Rational,
}

impl Stretch {
    pub(super) const ORIGIN: Self = Self {
        low: Rational::ZERO,
        high: Rational::ZERO,
    };

    pub(super) fn around(centre: &Rational, reach: &Rational) -> Self {
        Self {
            low: centre - reach,
            high: centre + reach,
        }
    }

    /// The least that holds all of `values`, if there are any.
    pub(super) fn of<'a>(values: impl IntoIterator<Item = &'a Rational>) -> Option<Self> {
        let mut values = values.into_iter();
        Some(Self::around(values.next()?, &Rational::ZERO).including(values))
    }

    pub(super) fn including<'a>(self, values: impl IntoIterator<Item = &'a Rational>) -> Self {
        values
            .into_iter()
            .fold(self, |Self { low, high }, value| Self {
                low: low.min(value.clone()),
                high: high.max(value.clone()),
            })
    }

    pub(super) fn span(&self) -> Rational {
        &self.high - &self.low
    }

    pub(super) fn middle(&self) -> Rational {
        (&self.low + &self.high) * Rational::new(1, 2)
    }

    /// The largest absolute value in it.
    pub(super) fn size(&self) -> Rational {
        self.low.abs().max(self.high.abs())
    }

    /// Whether its ends agree to [`RESOLVED_DIGITS`] digits.
    pub(super) fn is_point(&self) -> bool {
        self.span() * Rational::power_of_ten(RESOLVED_DIGITS.into()) <= self.size()
    }

    pub(super) fn contains(&self, value: &Rational) -> bool {
        (&self.low..=&self.high).contains(&value)
    }

    /// With this percentage of its span added at each end.
    pub(super) fn padded(&self, percent: i64) -> Self {
        Self::around(
            &self.middle(),
            &(self.span() * Rational::new(50 + percent, 100)),
        )
    }

    /// The part that lies in `outer`, which it must meet.
    pub(super) fn within(self, outer: &Self) -> Self {
        Self {
            low: self.low.max(outer.low.clone()),
            high: self.high.min(outer.high.clone()),
        }
    }

    /// Where a value lies: 0 at the low end and 1 at the high end, and never much past a thousand
    /// spans beyond them.
    pub(super) fn fraction(&self, value: &Rational) -> f64 {
        let [offset, span] =
            [value - &self.low, self.span()].map(|length| RealBall::from_rational(&length, 128));
        (offset / span).midpoint_f64().clamp(-1e3, 1e3)
    }
}
