//! An axis with round numbers for ticks.

use std::f64::consts::LOG10_2;

use super::Stretch;
use crate::arith::{Int, Rational, RealBall, Ring};
use crate::form::Form;
use crate::print::picture::{Block, FONT_SIZE};

const TICK_SIZE: f64 = 0.9 * FONT_SIZE;
/// The least distance between ticks, and between their labels, in pixels.
const LEAST_STEP: f64 = 34.0;
const LEAST_GAP: f64 = 14.0;
/// An axis that lies more steps than this from 0 is measured from a round number near it.
const MOST_STEPS_FROM_ZERO: i64 = 100_000;
/// Numbers with these exponents are written without a power of ten.
const PLAIN_EXPONENTS: std::ops::RangeInclusive<i64> = -3..=5;

pub(super) struct Axis {
    pub(super) stretch: Stretch,
    pub(super) title: Block,
    pub(super) ticks: Vec<Tick>,
    /// No more steps than this fit along it.
    pub(super) most_steps: u32,
}

pub(super) struct Tick {
    pub(super) fraction: f64,
    pub(super) label: Block,
}

/// 1, 2 or 5 times a power of ten.
#[derive(Clone, Copy)]
struct Step {
    digit: i64,
    exponent: i64,
}

impl Axis {
    /// With as many ticks as leave room for labels that stand side by side.
    pub(super) fn horizontal(stretch: &Stretch, name: &Block, length: f64) -> Self {
        let mut axis = Self::new(stretch, name, (length / LEAST_STEP) as u32);
        while axis.most_steps > 3 && axis.is_crowded(length) {
            axis = Self::new(stretch, name, axis.most_steps - 1);
        }
        axis
    }

    pub(super) fn vertical(stretch: &Stretch, name: &Block, length: f64) -> Self {
        Self::new(stretch, name, (length / LEAST_STEP) as u32)
    }

    /// `name` is in ems.
    pub(super) fn new(stretch: &Stretch, name: &Block, most_steps: u32) -> Self {
        let step = Step::at_least(&(stretch.span() * Rational::new(1, most_steps)));
        let length = step.value();
        let origin = match stretch.size() > &length * MOST_STEPS_FROM_ZERO {
            true => nearest_multiple(
                &stretch.middle(),
                &Rational::power_of_ten(step.exponent + 2),
            ),
            false => Rational::ZERO,
        };
        let steps_to = |end: &Rational| (end - &origin) * length.reciprocal();
        let whole = |count: Int| count.to_i64().unwrap_or(0);
        let (first, last) = (
            -whole((-steps_to(&stretch.low)).floor()),
            whole(steps_to(&stretch.high).floor()),
        );
        let largest = first.abs().max(last.abs());
        let tick = |count: i64| Tick {
            fraction: stretch.fraction(&(&origin + &length * count)),
            label: Block::from(&step.multiple(count, largest)).scaled(TICK_SIZE),
        };
        Self {
            stretch: stretch.clone(),
            title: measured_from(name, &origin).scaled(FONT_SIZE),
            ticks: (first..=last).map(tick).collect(),
            most_steps,
        }
    }

    pub(super) fn widest_label(&self) -> f64 {
        self.ticks
            .iter()
            .map(|tick| tick.label.width)
            .fold(0.0, f64::max)
    }

    fn is_crowded(&self, length: f64) -> bool {
        let least = (self.widest_label() + LEAST_GAP) / length;
        matches!(&self.ticks[..], [first, second, ..] if second.fraction - first.fraction < least)
    }
}

impl Step {
    fn at_least(least: &Rational) -> Self {
        let log2 = RealBall::from_rational(least, 128).size().exponent();
        let mut step = Self {
            digit: 1,
            exponent: (log2 as f64 * LOG10_2) as i64 - 2,
        };
        while step.value() < *least {
            step = match step.digit {
                1 => Self { digit: 2, ..step },
                2 => Self { digit: 5, ..step },
                _ => Self {
                    digit: 1,
                    exponent: step.exponent + 1,
                },
            };
        }
        step
    }

    fn value(self) -> Rational {
        Rational::power_of_ten(self.exponent) * self.digit
    }

    /// `count` steps, written with the places and the power of ten that suit `largest` steps.
    fn multiple(self, count: i64, largest: i64) -> Form {
        if count == 0 {
            return 0.into();
        }
        let leading = self.exponent + i64::from((largest * self.digit).ilog10());
        let is_plain = PLAIN_EXPONENTS.contains(&leading);
        let shift = self.exponent - if is_plain { 0 } else { leading };
        let places = shift.min(0).unsigned_abs() as usize;
        let units = count.abs() * self.digit * 10_i64.pow(shift.max(0) as u32);
        let mut digits = format!("{units:0>width$}", width = places + 1);
        if places > 0 {
            digits.insert(digits.len() - places, '.');
        }
        let text = if is_plain {
            digits
        } else {
            format!("{digits}e{leading}")
        };
        Form::decimal(&text).negated_if(count < 0)
    }
}

fn nearest_multiple(value: &Rational, unit: &Rational) -> Rational {
    Rational::from((value * unit.reciprocal() + Rational::new(1, 2)).floor()) * unit
}

/// Such as x − 1.4142.
fn measured_from(name: &Block, origin: &Rational) -> Block {
    if origin.is_zero() {
        return name.clone();
    }
    let sign = if origin.is_negative() {
        Block::sign("+", "+")
    } else {
        Block::sign("−", "-")
    };
    let size = origin.abs();
    let exact_digits = (1..).find(|&digits| size.rounded(digits).to_rational() == size);
    let decimal = Form::decimal(&size.to_decimal(exact_digits.unwrap_or(0).max(7)));
    Block::row([name.clone(), sign, (&decimal).into()])
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(digit: i64, exponent: i64, counts: [i64; 3]) -> String {
        let label = |count| {
            Step { digit, exponent }
                .multiple(count, counts[2])
                .to_ascii()
        };
        counts.map(label).join(" ")
    }

    #[test]
    fn the_ticks_of_an_axis_share_their_places_and_their_power_of_ten() {
        assert_eq!(labels(5, -1, [-1, 0, 2]), "-0.5 0 1.0");
        assert_eq!(labels(2, 3, [1, 2, 7]), "2000 4000 14000");
        assert_eq!(labels(5, 19, [-1, 2, 3]), "-0.5e20 1.0e20 1.5e20");
        assert_eq!(labels(2, -9, [1, 2, 3]), "2e-9 4e-9 6e-9");
    }

    #[test]
    fn a_step_is_the_least_round_number_that_is_large_enough() {
        for (least, step) in [
            ([1, 1], [1, 1]),
            ([101, 100], [2, 1]),
            ([3, 1000], [1, 200]),
            ([51, 1], [100, 1]),
        ] {
            let [least, step] = [least, step].map(|[above, below]| Rational::new(above, below));
            assert_eq!(Step::at_least(&least).value(), step);
        }
    }
}
