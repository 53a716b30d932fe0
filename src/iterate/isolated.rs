//! The isolated roots that an iteration refines: a bracket for each, and whether a result is one.

use std::cmp::Ordering;
use std::f64::consts::LOG10_2;

use super::Residual;
use crate::arith::{ComplexBall, Decimal, Rational, RealBall, Scaled};
use crate::budget::{Budget, MAX_DIGITS};
use crate::curve::{Curve, Range};
use crate::error::{Error, Result};
use crate::form::{Form, Sentence, Step};
use crate::numeric::Task;
use crate::solution::{Place, Root};

/// A method's own test for stopping may be off by this many bits, which lie past the last digit.
const SLACK_BITS: u32 = 16;
/// The tables show six digits, however few are asked for.
pub(super) const LEAST_DIGITS: usize = 6;
/// How often a bracket is narrowed tenfold in search of one on which a curve is monotone.
const MOST_NARROWINGS: usize = 40;

impl Task<'_> {
    /// A method works until its result is good to this many bits.
    pub(crate) fn accuracy(&self) -> u32 {
        Decimal::bits_for(self.digits.max(LEAST_DIGITS))
    }
}

pub(crate) struct IsolatedRoots<'a> {
    pub(super) residual: Residual,
    /// In order. Of a polynomial, all its roots.
    pub(super) roots: &'a [Root],
    wanted: &'a [usize],
    balls: Vec<ComplexBall>,
    is_reached: Vec<bool>,
    tolerance: Scaled,
}

/// Two decimals with one root between them.
pub(super) struct Bracket {
    pub(super) low: Rational,
    /// A power of ten.
    pub(super) width: Rational,
}

impl Bracket {
    pub(super) fn ends(&self) -> [Rational; 2] {
        [self.low.clone(), &self.low + &self.width]
    }
}

/// A terminating decimal in full.
pub(super) fn decimal_form(value: &Rational) -> Form {
    match value.as_integer() {
        Some(whole) if whole.bits() < 50 => whole.into(),
        Some(whole) => {
            Form::decimal(&value.to_decimal(whole.to_string().trim_end_matches('0').len()))
        }
        // No decimal has more digits than its fraction has bits.
        None => Form::decimal(&value.to_decimal(2 * value.bits() as usize)),
    }
}

impl<'a> IsolatedRoots<'a> {
    pub(crate) fn new(
        residual: Residual,
        roots: &'a [Root],
        wanted: &'a [usize],
        task: &Task,
    ) -> Result<Self> {
        // A ball of machine precision cannot hold a root beyond the range of a float.
        let bits = task.accuracy().max(64);
        let balls = roots
            .iter()
            .map(|root| root.place.enclose(bits, task.budget));
        Ok(Self {
            residual,
            roots,
            wanted,
            balls: balls.collect::<Result<_>>()?,
            is_reached: vec![false; roots.len()],
            tolerance: Scaled::power_of_two(-i64::from(task.accuracy() - SLACK_BITS)),
        })
    }

    pub(crate) fn reached(&self) -> Vec<usize> {
        (0..self.roots.len())
            .filter(|&index| self.is_reached[index])
            .collect()
    }

    /// The roots that are wanted and not yet reached.
    pub(super) fn remaining(&self) -> Vec<usize> {
        self.wanted
            .iter()
            .copied()
            .filter(|&index| !self.is_reached[index])
            .collect()
    }

    pub(super) fn is_reached(&self, index: usize) -> bool {
        self.is_reached[index]
    }

    pub(super) fn remaining_real(&self) -> Vec<usize> {
        self.remaining()
            .into_iter()
            .filter(|&index| self.balls[index].is_real())
            .collect()
    }

    pub(super) fn ball(&self, index: usize) -> &ComplexBall {
        &self.balls[index]
    }

    /// Whether a result has all the digits of this root.
    pub(super) fn agrees(&self, index: usize, result: &ComplexBall) -> bool {
        (result - &self.balls[index]).abs_upper() <= self.balls[index].size() * self.tolerance
    }

    /// Records a result that is known to be this root.
    pub(super) fn confirm(&mut self, index: usize, result: &ComplexBall) -> Result<()> {
        self.is_reached[index] = self.agrees(index, result);
        self.is_reached[index]
            .then_some(())
            .ok_or_else(|| Error::internal("a method ends beside the root that it should reach"))
    }

    /// Records a result that may be any root, and says whether it is one.
    pub(crate) fn claim(&mut self, result: &ComplexBall) -> bool {
        let agreeing = (0..self.roots.len()).filter(|&index| self.agrees(index, result));
        let index = agreeing.min_by_key(|&index| self.is_reached[index]);
        index.map(|index| self.is_reached[index] = true).is_some()
    }

    /// A bracket of a real root, as coarse as can be, on which `residual` changes sign and has no
    /// other root. A root that is met exactly on the way is recorded and has none; nor has one
    /// at which the residual is not smooth.
    pub(super) fn bracket(
        &mut self,
        index: usize,
        residual: &Residual,
        task: &mut Task,
    ) -> Result<Option<Bracket>> {
        let (place, budget) = (&self.roots[index].place, task.budget);
        let exact = match place {
            Place::Exact(constant) => constant.as_rational(),
            _ => None,
        };
        let size = self.balls[index].size();
        let exponent = if size.is_zero() {
            0
        } else {
            (size.log2() * LOG10_2 + 1e-9).floor() as i64
        };
        if exponent.abs() > MAX_DIGITS as i64 {
            return Ok(None);
        }
        let mut width = Rational::power_of_ten(if exponent == -1 { 0 } else { exponent });
        let (mut narrowings, mut bits) = (0, 64);
        while narrowings < MOST_NARROWINGS {
            budget.check()?;
            let value = match exact {
                Some(value) => Some(value.clone()),
                None => place.enclose(bits, budget)?.re.midpoint_rational(),
            };
            let Some(value) = value else { break };
            let low = Rational::from((&value * width.reciprocal()).floor()) * &width;
            if exact == Some(&low) {
                break;
            }
            // A root of a curve may be a decimal without proof. It then lies well inside the
            // bracket that is half a width further on, or further back.
            let half = &width * Rational::new(1, 2);
            let astride = if &value - &low < half {
                &low - half
            } else {
                &low + half
            };
            let lows = [low]
                .into_iter()
                .chain(matches!(residual, Residual::Curve(_)).then_some(astride));
            for bracket in lows.map(|low| Bracket {
                low,
                width: width.clone(),
            }) {
                if self.isolates(&bracket, index, budget)? {
                    if is_monotone(residual, &bracket, bits, budget)? {
                        return Ok(Some(bracket));
                    }
                    narrowings += 1;
                    break;
                }
            }
            (width, bits) = (width * Rational::new(1, 10), bits + 4);
        }
        self.try_exactly(index, task).map(|()| None)
    }

    /// Records a root that is a plain constant, and so needs no iteration.
    pub(super) fn try_exactly(&mut self, index: usize, task: &mut Task) -> Result<()> {
        if let Place::Exact(constant) = &self.roots[index].place {
            let statement =
                Form::from(task.unknown).equals(constant.to_form(task.unknown, task.budget)?);
            task.working.step(|| {
                Step::new(
                    Sentence::new("On trial, {} satisfies the equation exactly.").with(statement),
                )
            });
            self.is_reached[index] = true;
        }
        Ok(())
    }

    /// Whether the root lies strictly inside, and its neighbours strictly outside.
    fn isolates(&self, bracket: &Bracket, index: usize, budget: &Budget) -> Result<bool> {
        let [low, high] = bracket.ends().map(Curve::number);
        let sides = [
            (index.wrapping_sub(1), &low, Ordering::Less),
            (index + 1, &high, Ordering::Greater),
            (index, &low, Ordering::Greater),
            (index, &high, Ordering::Less),
        ];
        for (index, end, side) in sides {
            if self.balls.get(index).is_some_and(ComplexBall::is_real)
                && self.roots[index].place.compare_with(end, budget)? != Some(side)
            {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// A curve may have roots outside the interval that was searched, which this excludes.
fn is_monotone(residual: &Residual, bracket: &Bracket, bits: u32, budget: &Budget) -> Result<bool> {
    let Residual::Curve(curve) = residual else {
        return Ok(true);
    };
    let [low, high] = bracket
        .ends()
        .map(|end| RealBall::from_rational(&end, bits));
    let range = Range::spanning(&low, &high);
    let slope = curve.derivative(budget)?.image(&range, bits, budget)?;
    let is_steep = slope.is_some_and(|slope| slope.is_whole() && !slope.range.contains_zero());
    Ok(is_steep
        && curve
            .image(&range, bits, budget)?
            .is_some_and(|image| image.is_whole()))
}
