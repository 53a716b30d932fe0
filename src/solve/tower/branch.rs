//! Which root of its power a number is.

use std::f64::consts::TAU;

use rustc_hash::FxHashMap;

use super::cyclotomy::Cyclotomy;
use crate::arith::{ComplexBall, Ring, Scaled};
use crate::error::Result;
use crate::radical::{Side, Surd};

/// The work allowed for denesting one radical of the tower.
const DENESTING_WORK: u64 = 20_000;

/// A root of an auxiliary equation.
#[derive(Clone)]
pub(super) struct AuxiliaryRoot {
    pub(super) value: Surd,
    /// The same value as one factor, unless it is short.
    pub(super) held: Surd,
    pub(super) side: Side,
}

impl AuxiliaryRoot {
    /// One that is never held.
    pub(super) fn plain(value: Surd, side: Side) -> Self {
        let held = value.clone();
        Self { value, held, side }
    }
}

/// The number radical·e^(2πi·turn/(2·index)), where `radical` is a principal root of that index.
#[derive(Clone)]
pub(super) struct Branch {
    pub(super) radical: Surd,
    pub(super) turn: usize,
}

/// The [`Branch::turn`] of the number in `ball`, whose `index`-th power lies on `side`; `None` if
/// the ball is too wide to tell.
pub(super) fn turn(ball: &ComplexBall, side: Side, index: u32) -> Option<usize> {
    let principal = match side {
        Side::Zero => return Some(0),
        Side::Positive | Side::Negative => ball.abs().into(),
        Side::Elsewhere => ball.pow(index).root(index),
    };
    let (unity, order) = (ball / principal, 2 * index);
    let (re, im) = unity.midpoint_f64();
    let turn = ((im.atan2(re) / TAU * f64::from(order)).round() as i64).rem_euclid(order.into());
    // Two roots of unity of this order are at least 4/order apart.
    let distance = (unity - ComplexBall::root_of_unity(turn, order, ball.bits())).abs_upper();
    (distance < Scaled::from(1.0 / f64::from(order))).then_some(turn as usize)
}

impl Cyclotomy<'_> {
    /// The principal root of `power`, or of its opposite if it is negative.
    pub(super) fn radical(&mut self, power: &AuxiliaryRoot, index: u32) -> Result<Surd> {
        let (value, side) = match power.side {
            Side::Negative => (-&power.value, Side::Positive),
            side => (power.value.clone(), side),
        };
        let plain = || value.plain_root(side, index);
        if !value.is_flat() || side == Side::Zero {
            return Ok(plain());
        }
        let budget = self.budget;
        let denested =
            budget.limited(DENESTING_WORK, || value.denested_root(side, index, budget))?;
        match denested.flatten() {
            Some(denested) if denested != plain() => Ok(denested),
            _ => Ok(self.with_omega(&value)?.plain_root(side, index)),
        }
    }

    /// Writes each of the numbers that `enclose` gives as a root of its known power.
    pub(super) fn branches(
        &mut self,
        powers: &[AuxiliaryRoot],
        index: u32,
        enclose: impl Fn(u32) -> Result<Vec<ComplexBall>>,
    ) -> Result<Vec<Branch>> {
        let turns: Vec<usize> = self.budget.refine(|bits| {
            let balls = enclose(bits)?;
            Ok(balls
                .iter()
                .zip(powers)
                .map(|(ball, power)| turn(ball, power.side, index))
                .collect())
        })?;
        let mut radicals = FxHashMap::<&Surd, Surd>::default();
        let mut branches = Vec::with_capacity(powers.len());
        for (power, turn) in powers.iter().zip(turns) {
            let radical = match radicals.get(&power.value) {
                Some(known) => known.clone(),
                None => self.radical(power, index)?,
            };
            radicals.insert(&power.value, radical.clone());
            branches.push(Branch { radical, turn });
        }
        Ok(branches)
    }

    /// The numbers that `branches` of one index stand for.
    pub(super) fn turned(&mut self, branches: &[Branch], index: u32) -> Result<Vec<Surd>> {
        // Odd turns come only from a negative power.
        let are_even = branches.iter().all(|branch| branch.turn.is_multiple_of(2));
        let step = if are_even { 2 } else { 1 };
        let is_flat = branches.iter().all(|branch| branch.radical.is_flat());
        let unity = self.powers(2 * index / step as u32, is_flat)?;
        let value = |branch: &Branch| &unity[branch.turn / step] * &branch.radical;
        Ok(branches.iter().map(value).collect())
    }
}
