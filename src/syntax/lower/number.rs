//! Numbers: integers, exact decimals with a point or a comma, exponents, and fractions such as 2½.

use num_bigint::BigInt;

use super::Reader;
use crate::arith::{Int, Rational, Ring};
use crate::budget::{MAX_DIGITS, MAX_INPUT_BYTES};
use crate::error::{Error, Result};
use crate::syntax::grammar::{Navigate, Pair};
use crate::syntax::source::split_while;
use crate::syntax::{Expr, Kind, unicode};

/// Exponents let a short line stand for far more digits than it holds; this bounds their sum.
const MOST_DIGITS_IN_A_LINE: usize = 4 * MAX_INPUT_BYTES;

impl Reader<'_> {
    pub(super) fn number(&self, pair: &Pair) -> Result<Expr> {
        let (text, span) = (pair.as_str(), self.span(pair));
        if let Ok(small) = text.parse::<i64>() {
            return Ok(Expr::integer(small, span));
        }
        self.refuse_doubtful_marks(pair)?;
        let value = self.value(text).map_err(|error| error.at(span))?;
        let number = Expr::new(Kind::Number(value), span);
        if text.contains(',') {
            self.show_reading("The comma is read as a decimal point: {}.", &number);
        }
        // No program writes a power of ten so, and e may be a coefficient.
        if matches!(text.as_bytes(), [.., b'e', b'+', _]) {
            self.show_reading(
                "The e is read as a power of ten, in the number {}.",
                &number,
            );
        }
        Ok(number)
    }

    /// A number with a fraction after it, as in 2½.
    pub(super) fn mixed_number(&self, whole: Expr, fraction: &Pair) -> Result<Expr> {
        let fraction = self.vulgar_fraction(fraction)?;
        if whole.as_integer().is_none() {
            return Ok(Expr::product(vec![whole, fraction]));
        }
        let sum = Expr::sum(vec![whole, fraction]);
        self.show_reading("The mixed number is read as {}.", &sum);
        Ok(sum)
    }

    pub(super) fn vulgar_fraction(&self, pair: &Pair) -> Result<Expr> {
        let parts = pair.as_str().chars().find_map(unicode::vulgar_fraction);
        let parts = parts.ok_or_else(|| self.misplaced(pair))?;
        let [above, below] = parts.map(|part| Expr::integer(part, self.span(pair)));
        Ok(above.over(below))
    }

    /// Refuses 1,000, in which the comma may mark thousands; 0.1(6), which is a sixth in some
    /// countries; and `2. x^2`, which may be item 2 of a list.
    fn refuse_doubtful_marks(&self, number: &Pair) -> Result<()> {
        let (text, mut range, rest) = (number.as_str(), number.range(), self.after(number));
        let quoted = self.source.quote(range.clone());
        let (period, after_period) = split_while(rest.strip_prefix('(').unwrap_or_default(), |c| {
            c.is_ascii_digit()
        });
        let message = match text.split_once(',') {
            Some((before, after))
                if before.contains(['.', 'e', 'E']) || after.contains([',', '.']) =>
            {
                format!(
                    "{quoted} has more than one point or comma: type it without marks between the thousands"
                )
            }
            Some((before, after))
                if before.len() <= 3
                    && !before.starts_with('0')
                    && after.len() == 3
                    && !after.contains(['e', 'E']) =>
            {
                format!("{quoted} can be read two ways: type {before}{after} or {before}.{after}")
            }
            _ if text.contains(['.', ',']) && after_period.starts_with(')') => {
                range.end += period.len() + 2;
                "this may be a recurring decimal or a product: type a fraction, or put * before the bracket".into()
            }
            _ if range.start == 0
                && text.ends_with('.')
                && rest.trim_start().starts_with(|c| !"*/^=,+".contains(c)) =>
            {
                let label = quoted.trim_end_matches('.');
                format!(
                    "{quoted} may be a list label or a coefficient: type \
                     {label}) for a label, or leave out the point"
                )
            }
            _ => return Ok(()),
        };
        Err(self.source.error(message, range))
    }

    fn value(&self, text: &str) -> Result<Rational> {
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
        self.digits_read.set(self.digits_read.get() + length);
        if self.digits_read.get() > MOST_DIGITS_IN_A_LINE {
            return Err(Error::limit(format!(
                "written out, the numbers have more than {MOST_DIGITS_IN_A_LINE} digits in all"
            )));
        }
        let digits = Int::from(
            digits
                .parse::<BigInt>()
                .map_err(|_| Error::internal("a number is not made of digits"))?,
        );
        let scale = Int::from(10).pow(shift.unsigned_abs() as u32);
        Ok(if shift < 0 {
            Rational::new(digits, scale)
        } else {
            (digits * scale).into()
        })
    }
}
