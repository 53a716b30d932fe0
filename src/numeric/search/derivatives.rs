//! A curve with as many of its derivatives as have been asked for.

use std::rc::Rc;

use crate::arith::RealBall;
use crate::budget::Budget;
use crate::error::{Result, within_limits};
use crate::numeric::curve::{Curve, Range, Verdict};

/// The highest derivative that is taken, and so the highest multiplicity that is proved.
pub(super) const MAX_ORDER: usize = 24;
/// A derivative of more operations than this, beyond ten times the curve's, is the last.
const MAX_LENGTH: usize = 1000;

pub(super) struct Derivatives(Vec<Rc<Curve>>);

impl Derivatives {
    pub(super) fn new(curve: Rc<Curve>) -> Self {
        Self(vec![curve])
    }

    pub(super) fn curve(&self) -> Rc<Curve> {
        Rc::clone(&self.0[0])
    }

    /// One that has been taken already.
    pub(super) fn known(&self, order: usize) -> &Rc<Curve> {
        &self.0[order]
    }

    /// `None` past the limits.
    pub(super) fn get(&mut self, order: usize, budget: &Budget) -> Result<Option<Rc<Curve>>> {
        while self.0.len() <= order.min(MAX_ORDER) {
            let last = &self.0[self.0.len() - 1];
            if last.length() > MAX_LENGTH + 10 * self.0[0].length() {
                break;
            }
            let Some(next) = within_limits(last.derivative(budget))? else {
                break;
            };
            self.0.push(Rc::new(next));
        }
        Ok(self.0.get(order).cloned())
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
            let is_last = !image.is_whole() || !image.range.contains_zero();
            ranges.push(image.range);
            if is_last {
                break;
            }
        }
        let offsets = x.plus(&(&-centre).into());
        for order in (1..ranges.len()).rev() {
            let value = self.0[order - 1].value(centre, budget)?;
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
