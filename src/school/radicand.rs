//! Taking whole powers out of a radical.

use super::algebra::Algebra;
use super::terms::spelled_product;
use crate::arith::{Int, Ring, factor_bounded};
use crate::error::Result;
use crate::form::Form;
use crate::radical::Surd;

/// "square", "cube", "fourth power" and so on.
pub(super) fn power_name(index: u32) -> String {
    const ORDINALS: [&str; 6] = ["fourth", "fifth", "sixth", "seventh", "eighth", "ninth"];
    let suffix = match index % 10 {
        1..=3 if index / 10 % 10 != 1 => ["st", "nd", "rd"][index as usize % 10 - 1],
        _ => "th",
    };
    match index {
        2 => "square".into(),
        3 => "cube".into(),
        4..=9 => format!("{} power", ORDINALS[index as usize - 4]),
        _ => format!("{index}{suffix} power"),
    }
}

/// The largest k for which kⁿ divides a positive integer.
pub(super) fn outside_part(radicand: &Int, index: u32) -> Int {
    let primes = factor_bounded(radicand).into_iter();
    primes.fold(Int::ONE, |outside, prime| {
        outside * prime.base.pow(prime.exponent / index)
    })
}

/// √72 as √(36·2), if a whole power divides the radicand and leaves something.
fn with_power_shown(radicand: &Int, index: u32) -> Option<Form> {
    let power = outside_part(radicand, index).pow(index);
    let rest = radicand.exact_quotient(&power)?;
    (!power.is_one() && !rest.is_one())
        .then(|| spelled_product([power.into(), rest.into()]).root(index))
}

/// The root as it is first written, then any stages, then its simplest form: √(−12), i√(4·3), 2i√3.
pub(super) fn root_by_stages(algebra: &Algebra, value: &Surd, index: u32) -> Result<Vec<Form>> {
    let first = algebra.number(value).root(index);
    let mut stages = vec![first.clone()];
    if let Some(rational) = value.as_rational() {
        let sign = match (rational.is_negative(), index % 2) {
            (false, _) => 1.into(),
            (true, 0) => Form::imaginary_unit(),
            (true, _) => Form::from(-1),
        };
        let [above, below] = [&rational.numerator().abs(), rational.denominator()];
        if below.is_one() {
            stages.extend(with_power_shown(above, index).map(|radical| sign * radical));
        } else if below.exact_root(index).is_some() {
            stages.push(sign * Form::from(above).root(index) / Form::from(below).root(index));
        }
    }
    stages.push(algebra.number(&algebra.value(&first)?));
    stages.dedup();
    Ok(stages)
}
