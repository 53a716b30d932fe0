//! A value as a paper prints it: exactly, in decimals, or as an angle in degrees and minutes.
//!
//! A decimal stands for every number that rounds to it, or that is cut short to it. So a printed
//! value is a ball, and agrees with a number if it holds it.

use crate::arith::{ComplexBall, Int, Rational, RealBall, Scaled};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Auxiliary, Encloser, Form, Node, Sentence, Symbol};
use crate::method::notation;
use crate::numeric::{cell, figure};

/// Far more than the twelve digits of the longest decimal in the papers.
const BITS: u32 = 128;
/// A computed decimal has ten digits or more, and so nine that are right to 2^−this of its size.
const TRUSTED_BITS: i64 = 30;
/// A computed value is shown to this many digits more than the printed one.
const EXTRA_DIGITS: usize = 2;
/// The digits of a computed value that is too long to show exactly.
const FULL_DIGITS: usize = 10;

/// What a decimal is taken to stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Latitude {
    /// Itself, to nine digits.
    Computed,
    /// Half a unit of its last place, either way.
    Rounded,
    /// That, or up to a unit more in size.
    CutShort,
    /// What rounded working may leave: three units of its last place, and a thousandth of its size.
    Near,
}

pub(super) struct Printed {
    /// An angle is in radians here.
    pub(super) form: Form,
    notation: Notation,
}

enum Notation {
    Plain,
    Degrees(Form),
    DegreesAndMinutes(Form, Form),
}

impl Printed {
    pub(super) fn read(text: &str, is_rough: bool) -> Result<Self> {
        let decimal = |text: &str| Form::decimal(&text.replace('−', "-").replace('+', ""));
        let Some((degrees, minutes)) = text.split_once('°') else {
            let form = if is_rough {
                decimal(text)
            } else {
                notation::form(text)?
            };
            return Ok(Self {
                form,
                notation: Notation::Plain,
            });
        };
        let (angle, notation) = match minutes.strip_suffix('′').map(decimal) {
            None => (decimal(degrees), Notation::Degrees(decimal(degrees))),
            Some(minutes) => {
                let whole = notation::form(degrees)?;
                let part = (minutes.clone() / 60).negated_if(whole.negated_part().is_some());
                (
                    whole.clone() + part,
                    Notation::DegreesAndMinutes(whole, minutes),
                )
            }
        };
        Ok(Self {
            form: Form::pi() * angle / 180,
            notation,
        })
    }

    /// The significant digits of its longest decimal; `None` if it is exact.
    pub(super) fn digits(&self) -> Option<usize> {
        digits(&self.form)
    }

    pub(super) fn to_cell(&self) -> Sentence {
        match &self.notation {
            Notation::Plain => cell(self.form.clone()),
            Notation::Degrees(degrees) => Sentence::new("{}°").with(degrees.clone()),
            Notation::DegreesAndMinutes(degrees, minutes) => Sentence::new("{}°{}′")
                .with(degrees.clone())
                .with(minutes.clone()),
        }
    }

    /// A computed value, in the same notation and to a few more places.
    pub(super) fn beside(&self, value: &ComplexBall, budget: &Budget) -> Result<Sentence> {
        let digits = self
            .digits()
            .map_or(FULL_DIGITS, |digits| digits + EXTRA_DIGITS);
        let degrees = (&value.re * 180) / RealBall::pi(BITS, budget)?;
        let notation = match self.notation {
            Notation::Plain => return Ok(cell(figure(value, digits))),
            Notation::Degrees(_) => Notation::Degrees(figure(&degrees.into(), digits)),
            Notation::DegreesAndMinutes(..) => {
                let size = degrees.abs();
                let whole = size
                    .midpoint_rational()
                    .map_or(Int::ZERO, |size| size.floor());
                let minutes = (size - RealBall::from_int(&whole, BITS)) * 60;
                Notation::DegreesAndMinutes(
                    Form::from(whole).negated_if(degrees.is_negative()),
                    figure(&minutes.into(), digits),
                )
            }
        };
        Ok(Self {
            form: self.form.clone(),
            notation,
        }
        .to_cell())
    }
}

fn digits(form: &Form) -> Option<usize> {
    match form.node() {
        Node::Decimal(text) => Some(text.replace('.', "").trim_start_matches('0').len().max(1)),
        node => node.children().filter_map(digits).max(),
    }
}

/// The numbers for which a form without letters stands.
pub(super) fn enclose(form: &Form, latitude: Latitude, budget: &Budget) -> Result<ComplexBall> {
    let mut decimals = Vec::new();
    let form = form.replaced(&mut |part| match part.node() {
        Node::Decimal(text) => {
            decimals.push(text.clone());
            Some(stand_in(decimals.len() - 1).into())
        }
        _ => None,
    });
    let mut encloser = Encloser::new(BITS);
    for (place, text) in decimals.iter().enumerate() {
        encloser = encloser.with(stand_in(place), ball(text, latitude)?.into());
    }
    encloser.enclose(&form, budget)
}

/// The middle of what a form stands for, to be shown.
pub(super) fn middle(form: &Form, budget: &Budget) -> Result<ComplexBall> {
    Ok(enclose(form, Latitude::Computed, budget)?.midpoint())
}

fn stand_in(place: usize) -> Symbol {
    Symbol::auxiliary(Auxiliary::Shorthand).sub(place as u32)
}

fn ball(text: &str, latitude: Latitude) -> Result<RealBall> {
    let (significand, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let (whole, fraction) = significand.split_once('.').unwrap_or((significand, ""));
    let (Ok(units), Ok(exponent)) = (
        format!("{whole}{fraction}").parse::<num_bigint::BigInt>(),
        exponent.parse::<i64>(),
    ) else {
        return Err(Error::internal(&format!("{text} is no decimal")));
    };
    let unit = Rational::power_of_ten(exponent - fraction.len() as i64);
    let value = RealBall::from_rational(&(Rational::from(Int::from(units)) * &unit), BITS);
    let unit = RealBall::from_rational(&unit, BITS);
    Ok(match latitude {
        Latitude::Computed => value.widened(value.size().shifted(-TRUSTED_BITS)),
        Latitude::Rounded => value.widened(unit.shifted(-1).abs_upper()),
        Latitude::CutShort => {
            (value + unit.shifted(-2)).widened((unit.shifted(-2) * 3).abs_upper())
        }
        Latitude::Near => {
            value.widened((unit * 3).abs_upper() + value.size() / Scaled::from(1000.0))
        }
    })
}
