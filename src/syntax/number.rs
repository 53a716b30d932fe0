//! Numbers: integers, exact decimals with a point or a comma, exponents, and fractions such as 2½.

use num_bigint::BigInt;

use super::reader::{Commas, Reader};
use super::tokens::{Class, Token};
use super::{Expr, Kind, unicode};
use crate::arith::{Int, Rational, Ring};
use crate::budget::{MAX_DIGITS, MAX_INPUT_BYTES};
use crate::error::{Error, Result};

/// Exponents let a short line stand for far more digits than it holds; this bounds their sum.
const MOST_DIGITS_IN_A_LINE: usize = 4 * MAX_INPUT_BYTES;

impl Reader<'_> {
    /// The number that starts with the token just taken.
    pub(super) fn number(&mut self, first: Token) -> Result<Expr> {
        let whole = self.with_decimal_comma(first)?;
        self.refuse_recurring_decimal(whole)?;
        let value = self
            .value(whole)
            .map_err(|error| error.at(self.span(whole)))?;
        let number = Expr::new(Kind::Number(value), self.span(whole));
        if whole.end != first.end {
            self.show_reading("The comma is read as a decimal point: {}.", &number);
        }
        // No program writes a power of ten so, and e may be a coefficient.
        if matches!(self.text(whole).as_bytes(), [.., b'e', b'+', _]) {
            self.show_reading(
                "The e is read as a power of ten, in the number {}.",
                &number,
            );
        }
        Ok(number)
    }

    /// A whole number with the fraction that may follow it, as in 2½.
    pub(super) fn mixed_number(&mut self, whole: Expr) -> Result<Expr> {
        match whole
            .as_integer()
            .and_then(|_| self.take_if(Class::VulgarFraction))
        {
            Some(fraction) => {
                let sum = Expr::sum(vec![whole, self.vulgar_fraction(fraction)?]);
                self.show_reading("The mixed number is read as {}.", &sum);
                Ok(sum)
            }
            None => Ok(whole),
        }
    }

    pub(super) fn vulgar_fraction(&self, token: Token) -> Result<Expr> {
        let parts = self.text(token).chars().find_map(unicode::vulgar_fraction);
        let [above, below] = parts
            .ok_or_else(|| self.misplaced(token))?
            .map(|part| Expr::integer(part, self.span(token)));
        Ok(above.over(below))
    }

    /// The digits after a comma that touches digits on both sides.
    fn digits_after_comma(&self) -> Option<Token> {
        let mut ahead = self.remaining();
        let comma = ahead.next().filter(|comma| comma.class == Class::Comma)?;
        let digits = ahead
            .next()
            .filter(|digits| digits.class == Class::Number)?;
        (self.commas == Commas::Decimal && self.next_is_attached() && comma.end == digits.start)
            .then_some(digits)
    }

    /// The token, extended over a decimal comma. In 1,000 the comma may as well mark thousands.
    fn with_decimal_comma(&mut self, first: Token) -> Result<Token> {
        let mut whole = first;
        while let Some(digits) = self.digits_after_comma() {
            self.take()?;
            self.take()?;
            whole.end = digits.end;
        }
        let Some((before, after)) = self.text(whole).split_once(',') else {
            return Ok(whole);
        };
        let quoted = || self.source.quote(whole.range());
        if before.contains(['.', 'e', 'E']) || after.contains([',', '.']) {
            let message = format!(
                "{} has more than one point or comma: type it without marks between the thousands",
                quoted()
            );
            return Err(self.error(message, whole.range()));
        }
        if before.len() <= 3
            && !before.starts_with('0')
            && after.len() == 3
            && !after.contains(['e', 'E'])
        {
            let message = format!(
                "{} can be read two ways: type {before}{after} or {before}.{after}",
                quoted()
            );
            return Err(self.error(message, whole.range()));
        }
        Ok(whole)
    }

    /// 0.1(6) is a sixth in some countries, and a product in others.
    fn refuse_recurring_decimal(&self, number: Token) -> Result<()> {
        let is_period = |group: &Token| {
            let inside = self
                .text(*group)
                .strip_prefix('(')
                .and_then(|rest| rest.strip_suffix(')'));
            group.start == number.end
                && self.text(number).contains(['.', ','])
                && inside.is_some_and(|inside| inside.bytes().all(|byte| byte.is_ascii_digit()))
        };
        match self.peek().filter(is_period) {
            Some(group) => Err(self.error(
                "this may be a recurring decimal or a product: type a \
                 fraction, or put * before the bracket",
                number.start..group.end,
            )),
            None => Ok(()),
        }
    }

    fn value(&mut self, token: Token) -> Result<Rational> {
        let text = self.text(token);
        if let Ok(small) = text.parse::<i64>() {
            return Ok(small.into());
        }
        let too_long = || {
            Error::limit(format!(
                "this number has more digits than the limit of {MAX_DIGITS}"
            ))
        };
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, places) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
        let exponent = exponent.parse::<i32>().map_err(|_| too_long())?;
        let shift = i64::from(exponent) - places.len() as i64;
        let digits = [whole, places].concat();
        let length = match usize::try_from(shift) {
            Ok(zeros) => digits.len() + zeros,
            Err(_) => digits.len().max(shift.unsigned_abs() as usize),
        };
        if length > MAX_DIGITS {
            return Err(too_long());
        }
        self.digits_read += length;
        if self.digits_read > MOST_DIGITS_IN_A_LINE {
            return Err(Error::limit(format!(
                "written out, the numbers have more than {MOST_DIGITS_IN_A_LINE} digits in all"
            )));
        }
        let digits = Int::from(
            digits
                .parse::<BigInt>()
                .map_err(|_| self.misplaced(token))?,
        );
        let scale = Int::from(10).pow(shift.unsigned_abs() as u32);
        Ok(if shift < 0 {
            Rational::new(digits, scale)
        } else {
            (digits * scale).into()
        })
    }
}
