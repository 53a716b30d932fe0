//! The binomial series of ∛(1 + g), taken apart by the powers of g, with g² = w of either sign.
//!
//! Its coefficients are 1, 1/3, −1/9, 5/81, …, and fall in size. So for |w| < 1 the tail of any
//! part is below a geometric series, and where the terms alternate it is below the first of them.

use super::terms::{Majorant, Terms};
use crate::arith::{ComplexBall, Rational, RealBall, Ring, Scaled};
use crate::budget::Budget;
use crate::error::Result;
use crate::method::Sheet;
use crate::radical::{Side, Surd};

/// The most terms, and the most bits in all of them together.
const MOST_TERMS: usize = 20_000;
const MOST_BITS: usize = 400_000_000;

/// The terms in gᵏ for k = `first`, `first` + `stride`, …, with one g taken out of an odd power.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Multisection {
    pub(super) first: i64,
    pub(super) stride: i64,
}

impl Multisection {
    /// (∛(1 + g) + ∛(1 − g))/2.
    pub(super) const EVEN: Self = Self {
        first: 0,
        stride: 2,
    };
    /// (∛(1 + g) − ∛(1 − g))/(2g).
    pub(super) const ODD: Self = Self {
        first: 1,
        stride: 2,
    };

    /// Every fourth term, from that in g^`first` on.
    pub(super) fn quarter(first: i64) -> Self {
        Self { first, stride: 4 }
    }

    /// The power of g in the term at `place`; that of w is half of it, rounded down.
    pub(super) fn power(self, place: usize) -> i64 {
        self.first + self.stride * place as i64
    }

    /// The number that multiplies the power of w in the term at `place`.
    pub(super) fn coefficient(self, place: usize) -> Rational {
        growth(0, self.power(place))
    }

    /// Enough terms to leave no more than `tail`; `None` if that is too many.
    pub(super) fn terms(
        self,
        w: &RealBall,
        tail: Scaled,
        budget: &Budget,
    ) -> Result<Option<Terms>> {
        let (bits, step) = (w.bits(), w.pow(self.stride as u32 / 2));
        let geometric = Majorant {
            size: Scaled::ONE,
            ratio: step.abs_upper(),
        };
        let Some(last) = geometric.last_term(tail, MOST_TERMS.min(MOST_BITS / bits as usize))
        else {
            return Ok(None);
        };
        let ball = |value: Rational| RealBall::from_rational(&value, bits);
        let mut term = ball(self.coefficient(0)) * w.pow(self.first as u32 / 2);
        let mut leading = Vec::new();
        loop {
            budget.check()?;
            let power = self.power(leading.len());
            leading.push(ComplexBall::from(term.clone()));
            term = term * ball(growth(power, power + self.stride)) * &step;
            let from_here = Majorant {
                size: term.abs_upper(),
                ..geometric
            };
            let rest = match step.is_negative() {
                true => from_here.size,
                false => (from_here.size + from_here.tail_after(0)).rounded_up(),
            };
            if rest <= tail || leading.len() > last {
                return Ok(Some(Terms {
                    leading,
                    tail: rest,
                }));
            }
        }
    }
}

/// C(1/3, `to`)/C(1/3, `from`).
fn growth(from: i64, to: i64) -> Rational {
    let factors = (from..to).map(|k| Rational::new(1 - 3 * k, 3 * k + 3));
    factors.fold(Rational::ONE, |product, factor| product * factor)
}

/// The formulas of one of Hutton's classes, in which the first root is `outer` times the sum of `first` and the
/// others are minus half of that, ± `spread` times the sum of the other series.
pub(super) struct Class {
    pub(super) reason: &'static str,
    pub(super) ratio: &'static str,
    pub(super) first: Multisection,
    pub(super) outer: &'static str,
    pub(super) spread: &'static str,
}

pub(super) const FIRST: Class = Class {
    reason: "As $|c²| ≤ b²$, it is of his first class (Art. 68), and the series go by powers of",
    ratio: "c²/b²",
    first: Multisection::EVEN,
    outer: "2∛b",
    spread: "√(−3c²)/∛(b²)",
};
pub(super) const SECOND: Class = Class {
    reason: "As $|c²| > b²$, it is of his second class (Arts 91–98), and the series go by \
             powers of",
    ratio: "b²/c²",
    first: Multisection::ODD,
    outer: "2b/∛(c²)",
    spread: "√(−3∛(c²))",
};

pub(super) fn closed_formula(part: Multisection) -> &'static str {
    match part {
        Multisection::EVEN => "(∛(1 + g) + ∛(1 − g))/2",
        _ => "(∛(1 + g) − ∛(1 − g))/(2g)",
    }
}

/// The sum of the even or the odd series at `w`, in radicals.
pub(super) fn closed_sum(sheet: &mut Sheet, part: Multisection, w: &Surd) -> Result<Surd> {
    if w.side(sheet.budget)? == Side::Zero {
        return Ok(part.coefficient(0).into());
    }
    let g = sheet.root(w, 2)?;
    sheet.remember("g", &g)?;
    sheet.value(closed_formula(part))
}
