//! The order in which tuples that came from formulas are listed.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use crate::arith::{ComplexBall, Ring};
use crate::budget::Budget;
use crate::equation::System;
use crate::error::Result;
use crate::form::{Encloser, Symbol};
use crate::radical::Surd;
use crate::solution::{Place, Tuple};
use crate::sorting::Arrange;

/// Points before curves, and real ones first. Formulas in letters have no order of their own, so
/// they take that of their values when the letters are 3, 4, 5, ….
pub(super) fn sort(tuples: &mut Vec<Tuple>, system: &System, budget: &Budget) -> Result<()> {
    const BITS: u32 = 128;
    let letters: BTreeSet<Symbol> = (system.differences.iter().flat_map(Surd::letters))
        .chain(system.unknowns.clone())
        .collect();
    let mut encloser = Encloser::new(BITS).taking_upper_side();
    for (letter, value) in letters.into_iter().zip(3_i64..) {
        encloser = encloser.with(letter, ComplexBall::from_int(&value.into(), BITS));
    }
    let mut keyed = Vec::new();
    for tuple in std::mem::take(tuples) {
        let mut key = vec![tuple.free.len() as f64, 0.0];
        for value in &tuple.values {
            let ball = match &value.place {
                Place::Literal if value.reason.is_some() => ComplexBall::zero(),
                Place::Literal => encloser.enclose(value.form(), budget)?,
                place => place.enclose(BITS, budget)?,
            };
            if !matches!(value.place, Place::Literal) && !ball.im.contains_zero() {
                key[1] = 1.0;
            }
            let (re, im) = ball.midpoint_f64();
            key.extend([re, im]);
        }
        keyed.push((key, tuple));
    }
    let order = |a: &[f64], b: &[f64]| {
        a.iter()
            .zip(b)
            .map(|(a, b)| a.total_cmp(b))
            .fold(Ordering::Equal, Ordering::then)
    };
    keyed.arrange_by(|(a, _), (b, _)| order(a, b));
    tuples.extend(keyed.into_iter().map(|(_, tuple)| tuple));
    Ok(())
}
