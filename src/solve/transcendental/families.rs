//! Arithmetic progressions of solutions, and their union in the fewest that do not overlap.

use std::collections::BTreeSet;

use super::multiples::{Multiples, out_of_reach, small};
use crate::arith::{Int, Rational, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Form, Statement, Symbol};
use crate::radical::{Kernel, Surd};
use crate::solution::{Family, Root, repeated};

/// The precision at which a first term is brought within its period.
const BITS: u32 = 128;

/// first + k·period, for every integer k.
#[derive(Clone, Debug)]
pub(super) struct Progression {
    pub(super) first: Surd,
    /// Positive.
    pub(super) period: Surd,
}

/// slope·x + intercept.
pub(super) struct Line {
    pub(super) slope: Surd,
    pub(super) intercept: Surd,
}

impl Line {
    pub(super) fn of(value: &Surd, unknown: Symbol, budget: &Budget) -> Result<Option<Self>> {
        let (mut slope, mut intercept) = (Surd::zero(), Surd::zero());
        for summand in value.in_kernels(unknown, budget)? {
            match &summand.powers[..] {
                [] => intercept = summand.coefficient,
                [only] if only.kernel == Kernel::Unknown && only.exponent.is_one() => {
                    slope = summand.coefficient
                }
                _ => return Ok(None),
            }
        }
        Ok(Some(Self { slope, intercept }))
    }
}

impl Progression {
    pub(super) fn to_family(&self) -> Family {
        Family {
            first: Root::closed(self.first.clone()),
            period_form: self.period.to_form(),
            period: self.period.clone(),
        }
    }

    pub(super) fn to_form(&self, unknown: Symbol) -> Form {
        repeated(&self.first.to_form(), &self.period.to_form(), unknown)
    }

    pub(super) fn statement(&self, unknown: Symbol) -> Statement {
        Form::from(unknown).equals(self.to_form(unknown))
    }

    /// Whether it is proved to.
    pub(super) fn contains(&self, value: &Surd, budget: &Budget) -> Result<bool> {
        Ok(self
            .periods_to(value, budget)?
            .is_some_and(|count| count.as_integer().is_some()))
    }

    pub(super) fn term(&self, place: Int) -> Surd {
        &self.first + &self.period * Surd::from(place)
    }

    /// The place of the only term that may equal a number.
    pub(super) fn place_near(&self, value: &Surd, budget: &Budget) -> Result<Int> {
        let periods =
            ((value - &self.first).enclose(BITS, budget)? / self.period.enclose(BITS, budget)?).re;
        let is_sharp = (periods.upper() - periods.lower()).size().exponent() < -2;
        let middle = periods.midpoint_rational().filter(|_| is_sharp);
        Ok((middle.ok_or_else(out_of_reach)? + Rational::new(1, 2)).floor())
    }

    /// A term that is greater than all these numbers.
    pub(super) fn term_beyond(&self, values: &[Surd], budget: &Budget) -> Result<Surd> {
        let later = |place: Int, value| Ok(place.max(self.place_near(value, budget)? + 1));
        values
            .iter()
            .try_fold(Int::ZERO, later)
            .map(|place| self.term(place))
    }

    fn periods_to(&self, value: &Surd, budget: &Budget) -> Result<Option<Rational>> {
        (value - &self.first).ratio_to(&self.period, budget)
    }

    /// The same terms, as progressions with a period that is a multiple of its own.
    fn split(&self, period: &Surd, budget: &Budget) -> Result<Vec<Self>> {
        let count = period
            .ratio_to(&self.period, budget)?
            .ok_or_else(out_of_reach)?;
        let part = |k| Self {
            first: &self.first + &self.period * k,
            period: period.clone(),
        };
        Ok((0..small(&count.floor())?).map(part).collect())
    }

    /// From its least term that is not negative, unless another is written with less.
    pub(super) fn normalised(self, budget: &Budget) -> Result<Self> {
        let periods = match self.first.ratio_to(&self.period, budget)? {
            Some(exact) => exact,
            None if self.first.has_letters() || self.period.has_letters() => return Ok(self),
            None => {
                let ball = self.first.enclose(BITS, budget)? / self.period.enclose(BITS, budget)?;
                ball.re.midpoint_rational().ok_or_else(out_of_reach)?
            }
        };
        let least = &self.first - &self.period * Surd::from(periods.floor());
        let ink = |value: &Surd| value.to_form().ink();
        let other = std::cmp::min_by_key(&least - &self.period, self.first, ink);
        let first = if ink(&other) + 2 <= ink(&least) {
            other
        } else {
            least
        };
        Ok(Self {
            first,
            period: self.period,
        })
    }
}

/// The least common multiple of positive periods, if they have one.
pub(super) fn common_period(periods: &[Surd], budget: &Budget) -> Result<Option<Surd>> {
    Ok(
        Multiples::of(periods, budget)?.map(|Multiples { unit, counts }| {
            unit * Surd::from(
                counts
                    .iter()
                    .fold(Int::ONE, |multiple, count| multiple.lcm(count.numerator())),
            )
        }),
    )
}

/// Progressions of one period, whose first terms differ from that of `base` by fractions of it.
struct Coset {
    base: Progression,
    offsets: BTreeSet<Rational>,
}

/// The union of those parts of the progressions that pass a test, with the shortest periods first.
/// The test must give the same at two points that are any of the `test_periods` apart.
pub(super) fn merged(
    progressions: &[Progression],
    test_periods: &[Surd],
    mut passes: impl FnMut(&Progression) -> Result<bool>,
    budget: &Budget,
) -> Result<[Vec<Progression>; 2]> {
    let mut cosets: Vec<Coset> = Vec::new();
    for progression in progressions {
        let mut periods = test_periods.to_vec();
        for other in progressions {
            if other
                .period
                .ratio_to(&progression.period, budget)?
                .is_some()
            {
                periods.push(other.period.clone());
            }
        }
        let period = common_period(&periods, budget)?.ok_or_else(out_of_reach)?;
        'parts: for part in progression.split(&period, budget)? {
            for coset in cosets
                .iter_mut()
                .filter(|coset| coset.base.period == period)
            {
                if let Some(offset) = coset.base.periods_to(&part.first, budget)? {
                    coset.offsets.insert(fractional_part(&offset));
                    continue 'parts;
                }
            }
            cosets.push(Coset {
                base: part,
                offsets: BTreeSet::from([Rational::ZERO]),
            });
        }
    }
    let mut sorted = [Vec::new(), Vec::new()];
    for Coset { base, offsets } in cosets {
        let at = |offset: &Rational, parts: usize| Progression {
            first: &base.first + base.period.scaled(offset),
            period: base.period.divided(parts as i64),
        };
        let mut classes = [BTreeSet::new(), BTreeSet::new()];
        for offset in offsets {
            classes[usize::from(!passes(&at(&offset, 1))?)].insert(offset);
        }
        for (mut offsets, merged) in classes.into_iter().zip(&mut sorted) {
            for parts in (1..=offsets.len()).rev() {
                budget.spend(offsets.len() as u64 / 8)?;
                let spaced =
                    |start: Rational| (0..parts).map(move |k| &start + Rational::new(k, parts));
                let starts: Vec<Rational> =
                    offsets.range(..Rational::new(1, parts)).cloned().collect();
                for start in starts {
                    if spaced(start.clone()).all(|offset| offsets.contains(&offset)) {
                        merged.push(at(&start, parts).normalised(budget)?);
                        spaced(start).for_each(|offset| _ = offsets.remove(&offset));
                    }
                }
            }
        }
    }
    Ok(sorted)
}

fn fractional_part(value: &Rational) -> Rational {
    value - Rational::from(value.floor())
}
