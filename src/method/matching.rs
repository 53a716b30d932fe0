//! Pairs values with the exact roots that they equal.

use crate::arith::ComplexBall;
use crate::budget::Budget;
use crate::error::{Error, Result};

/// A value must agree with its root to this many bits, relative to the largest root.
const AGREEMENT: f64 = 64.0;
const FIRST_PRECISION: u32 = 128;

/// Distinct roots, with their balls at each precision that has been needed.
pub(crate) struct Matcher<'a> {
    roots: &'a dyn Fn(u32) -> Result<Vec<ComplexBall>>,
    balls: Vec<(u32, Vec<ComplexBall>)>,
}

impl<'a> Matcher<'a> {
    pub(crate) fn new(roots: &'a dyn Fn(u32) -> Result<Vec<ComplexBall>>) -> Self {
        Self {
            roots,
            balls: Vec::new(),
        }
    }

    /// The place of the one root whose ball meets the value's. A value that a sound formula gave
    /// is a root, so this decides which; it is an internal error if narrow balls meet none.
    pub(crate) fn place_of(
        &mut self,
        value: impl Fn(u32) -> Result<ComplexBall>,
        budget: &Budget,
    ) -> Result<usize> {
        budget.refine_from(FIRST_PRECISION, |bits| {
            let known = self
                .balls
                .iter()
                .position(|(precision, _)| *precision == bits);
            if known.is_none() {
                self.balls.push((bits, (self.roots)(bits)?));
            }
            let (_, roots) = &self.balls[known.unwrap_or(self.balls.len() - 1)];
            let value = value(bits)?;
            let mut met = (0..roots.len()).filter(|&place| roots[place].overlaps(&value));
            let Some(place) = met.next() else {
                return Err(Error::internal("a method gave a value that is no root"));
            };
            let scale = roots
                .iter()
                .map(ComplexBall::log2_upper)
                .fold(0.0, f64::max);
            let is_narrow = (&value - &roots[place]).log2_upper() < scale - AGREEMENT;
            Ok((is_narrow && met.next().is_none()).then_some(place))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::Rational;
    use crate::error::ErrorKind;

    #[test]
    fn a_value_near_a_root_is_not_matched() {
        let ball = |above: i64| {
            move |bits| {
                Ok(ComplexBall::from_rational(
                    &Rational::new(above, 3_000_000_000_000_i64),
                    bits,
                ))
            }
        };
        let roots = |bits| {
            [1_000_000_000_000, 5]
                .into_iter()
                .map(|above| ball(above)(bits))
                .collect()
        };
        let (mut matcher, budget) = (Matcher::new(&roots), Budget::unlimited());
        assert_eq!(matcher.place_of(ball(5), &budget), Ok(1));
        let near = matcher.place_of(ball(1_000_000_000_001), &budget);
        assert_eq!(near.unwrap_err().kind(), ErrorKind::Internal);
    }
}
