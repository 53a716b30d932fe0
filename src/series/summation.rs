//! How closely the series must be summed, and which roots their sums have reached.

use crate::arith::{ComplexBall, Decimal, RealBall, Scaled};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::Sentence;
use crate::poly::{AlgebraicRoot, Poly, Power};
use crate::radical::Surd;

/// Bits carried beyond the tolerance, for the rounding of some thousands of terms.
const GUARD_BITS: f64 = 40.0;
/// The sums of two series and their rounding may add up to 2^this tolerances.
const SLACK_BITS: i64 = 3;
/// The tolerance is 2^this times smaller than any gap, so that no sum meets two roots.
const GAP_BITS: i64 = 12;
/// Of the guard bits that `Decimal::bits_for` counts, a tail may spoil this many.
const SPARE_BITS: i64 = 12;
/// The working shows sums to ten digits, however few are asked for.
const LEAST_DIGITS: usize = 12;

#[derive(Clone)]
pub(super) struct Summation<'a> {
    pub(super) budget: &'a Budget,
    /// The certified roots, each to well within the tolerance.
    roots: Vec<CertifiedRoot>,
    /// The most that a tail may change a root.
    tolerance: Scaled,
    bits: u32,
    /// Whether rounding left some sum too wide, so that all must be done again with more bits.
    lacks_precision: bool,
    /// Where the method could not be followed as it stands.
    pub(super) notes: Vec<Sentence>,
}

#[derive(Clone)]
pub(super) struct CertifiedRoot {
    pub(super) ball: ComplexBall,
    /// About the distance to the nearest other root.
    pub(super) gap: Scaled,
    is_wanted: bool,
    is_reached: bool,
}

impl<'a> Summation<'a> {
    /// The tolerance lies below the last digit of each part of each root, and below every gap.
    pub(super) fn new(
        roots: &[Power<AlgebraicRoot>],
        wanted: &[usize],
        digits: usize,
        budget: &'a Budget,
    ) -> Result<Self> {
        let enclose = |bits| -> Result<Vec<_>> {
            let balls = roots.iter().map(|root| root.base.enclose(bits, budget));
            balls.collect()
        };
        let (rough, gaps) = budget.refine(|bits| {
            let balls = enclose(bits)?;
            let gaps = gaps(&balls, budget)?;
            Ok((!gaps.contains(&Scaled::ZERO)).then_some((balls, gaps)))
        })?;
        let parts = rough.iter().flat_map(|ball| [&ball.re, &ball.im]);
        let sizes = parts
            .map(RealBall::abs_lower)
            .filter(|size| !size.is_zero());
        let sizes: Vec<_> = sizes.collect();
        let largest = sizes.iter().copied().reduce(Scaled::max);
        let largest = largest.unwrap_or(Scaled::ONE);
        let tolerance = (sizes.into_iter().fold(largest, Scaled::min))
            .shifted(-i64::from(Decimal::bits_for(digits.max(LEAST_DIGITS))) + SPARE_BITS)
            .min(
                gaps.iter()
                    .copied()
                    .fold(largest, Scaled::min)
                    .shifted(-GAP_BITS),
            );
        let bits = ((largest / tolerance).log2() + GUARD_BITS) as u32;
        let certified = |(place, (ball, gap))| CertifiedRoot {
            ball,
            gap,
            is_wanted: wanted.contains(&place),
            is_reached: false,
        };
        let roots = enclose(bits)?.into_iter().zip(gaps).enumerate();
        Ok(Self {
            budget,
            roots: roots.map(certified).collect(),
            tolerance,
            bits,
            lacks_precision: false,
            notes: Vec::new(),
        })
    }

    /// The same summation at another working precision.
    pub(super) fn at(&self, bits: u32) -> Self {
        Self {
            bits,
            ..self.clone()
        }
    }

    pub(super) fn bits(&self) -> u32 {
        self.bits
    }

    /// The tail allowed to a series that is multiplied by `factor`; always far below 1.
    pub(super) fn tail_under(&self, factor: &ComplexBall) -> Scaled {
        let least_factor = self.tolerance.shifted(GUARD_BITS as i64);
        self.tolerance / factor.abs_upper().max(least_factor)
    }

    pub(super) fn enclose(&self, value: &Surd) -> Result<ComplexBall> {
        Ok(value.enclose(self.bits, self.budget)?.with_bits(self.bits))
    }

    pub(super) fn enclose_each(&self, polynomial: &Poly<Surd>) -> Result<Poly<ComplexBall>> {
        polynomial.try_map(|c| self.enclose(c))
    }

    /// Takes the sum of a series, with its tail, which is known to hold a root.
    pub(super) fn reach(&mut self, sum: &ComplexBall) -> Result<()> {
        if sum.radius() > self.tolerance.shifted(SLACK_BITS) {
            self.lacks_precision = true;
            return Ok(());
        }
        let met = self.roots.iter_mut().find(|root| root.ball.overlaps(sum));
        met.ok_or_else(|| Error::internal("a series does not sum to a root"))?
            .is_reached = true;
        Ok(())
    }

    /// The next root that is wanted and not yet reached, if the precision has held so far.
    pub(super) fn next_missing(&self) -> Option<CertifiedRoot> {
        let mut missing = self.roots.iter().filter(|root| !root.is_reached);
        let next = missing.find(|root| root.is_wanted && !self.lacks_precision);
        next.cloned()
    }

    /// `None` if more bits are needed.
    pub(super) fn reached(&self) -> Option<Vec<usize>> {
        let places = (0..self.roots.len()).filter(|&place| self.roots[place].is_reached);
        (!self.lacks_precision).then(|| places.collect())
    }

    /// Asks for more bits.
    pub(super) fn require_precision(&mut self) {
        self.lacks_precision = true;
    }
}

/// For each ball, a distance within which there is no other.
fn gaps(balls: &[ComplexBall], budget: &Budget) -> Result<Vec<Scaled>> {
    let mut gaps = vec![Scaled::INFINITY; balls.len()];
    for (place, ball) in balls.iter().enumerate() {
        budget.check()?;
        for other in 0..place {
            let distance = (ball - &balls[other]).abs_lower();
            gaps[place] = gaps[place].min(distance);
            gaps[other] = gaps[other].min(distance);
        }
    }
    Ok(gaps)
}
