//! A curve with as many of its derivatives as have been asked for.

use std::sync::Arc;

use crate::arith::RealBall;
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::curve::{Curve, Image, Range, Verdict};
use crate::error::{Result, within_limits};

/// The highest derivative that is taken, and so the highest multiplicity that is proved.
pub(super) const MAX_ORDER: usize = 24;
/// A derivative of more operations than this, beyond ten times the curve's, is the last.
const MAX_LENGTH: usize = 1000;

pub(super) struct Derivatives {
    curves: Vec<Arc<Curve>>,
    /// What their evaluation has cost, in operations on ranges of machine precision.
    work: u64,
}

impl Derivatives {
    pub(super) fn new(curve: Arc<Curve>) -> Self {
        Self {
            curves: vec![curve],
            work: 0,
        }
    }

    pub(super) fn curve(&self) -> Arc<Curve> {
        Arc::clone(&self.curves[0])
    }

    pub(super) fn work(&self) -> u64 {
        self.work
    }

    /// Counts evaluations of a derivative that has been taken.
    pub(super) fn count(&mut self, order: usize, evaluations: usize, bits: u32) {
        let weight = if bits <= MACHINE_PRECISION {
            1
        } else {
            4 + u64::from(bits / 64).pow(2) / 2
        };
        self.work += (evaluations * self.curves[order].length()) as u64 * weight;
    }

    /// One that has been taken already.
    pub(super) fn known(&self, order: usize) -> &Arc<Curve> {
        &self.curves[order]
    }

    /// `None` past the limits.
    pub(super) fn get(&mut self, order: usize, budget: &Budget) -> Result<Option<Arc<Curve>>> {
        while self.curves.len() <= order.min(MAX_ORDER) {
            let last = &self.curves[self.curves.len() - 1];
            if last.length() > MAX_LENGTH + 10 * self.curves[0].length() {
                break;
            }
            let Some(next) = within_limits(last.derivative(budget))? else {
                break;
            };
            self.curves.push(Arc::new(next));
        }
        Ok(self.curves.get(order).cloned())
    }

    /// `None` if the first derivative is too long, or has no value there.
    pub(super) fn slope_on(
        &mut self,
        x: &Range,
        bits: u32,
        budget: &Budget,
    ) -> Result<Option<Image>> {
        self.get(1, budget)?
            .map_or(Ok(None), |slope| slope.image(x, bits, budget))
    }

    /// The least order, up to `most`, whose derivative is proved to keep one sign on `x` while
    /// all lower ones are continuous. Each range is cut down by the mean value theorem about
    /// `centre`, with the range of the next derivative.
    pub(super) fn order_of_one_sign(
        &mut self,
        x: &Range,
        centre: &RealBall,
        most: usize,
        budget: &Budget,
    ) -> Result<Option<usize>> {
        let mut ranges = Vec::new();
        for order in 0..=most {
            let Some(curve) = self.get(order, budget)? else {
                break;
            };
            let Some(image) = curve.image(x, centre.bits(), budget)? else {
                break;
            };
            self.count(order, 2, centre.bits());
            let is_last = !image.is_whole() || !image.range.contains_zero();
            ranges.push(image.range);
            if is_last {
                break;
            }
        }
        let offsets = x.plus(&(&-centre).into());
        for order in (1..ranges.len()).rev() {
            let value = self.curves[order - 1].value(centre, budget)?;
            let by_slope = Range::from(&value).plus(&ranges[order].times(&offsets));
            ranges[order - 1] = ranges[order - 1].within(&by_slope);
        }
        Ok(ranges.iter().position(|range| !range.contains_zero()))
    }

    /// Of an exact root: the order of the first derivative that does not vanish there, or 1 where
    /// the curve is not smooth. `None` if that order is not proved.
    pub(super) fn multiplicity(&mut self, root: &Curve, budget: &Budget) -> Result<Option<usize>> {
        for order in 1.. {
            let Some(curve) = self.get(order, budget)? else {
                break;
            };
            match curve.verdict_at(root, budget)? {
                Verdict::Zero => {}
                Verdict::NotZero => return Ok(Some(order)),
                Verdict::Undefined => return Ok(Some(1)),
                Verdict::Unknown => break,
            }
        }
        Ok(None)
    }
}
