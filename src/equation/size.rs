//! The limits on what an input may come to.

use crate::budget::{MAX_BITS, MAX_DEGREE, MAX_DIGITS};
use crate::error::{Error, Result};

/// All the coefficients of one polynomial may fill 128 MB.
const MAX_POLYNOMIAL_BITS: u64 = 1 << 30;
/// Factoring goes through the letters one by one, for each letter.
const MAX_LETTERS: usize = 100;

pub(super) fn admit_letters(count: usize) -> Result<()> {
    if count > MAX_LETTERS {
        return Err(Error::limit(format!(
            "there are more letters than the limit of {MAX_LETTERS}"
        )));
    }
    Ok(())
}

pub(super) fn admit_degree(degree: u64) -> Result<()> {
    if degree > MAX_DEGREE as u64 {
        return Err(Error::limit(format!(
            "the degree is above the limit of {MAX_DEGREE}"
        )));
    }
    Ok(())
}

pub(super) fn admit_number(bits: u64) -> Result<()> {
    if bits > MAX_BITS {
        return Err(Error::limit(format!(
            "this comes to a number with more digits than the limit of {MAX_DIGITS}"
        )));
    }
    Ok(())
}

/// For a polynomial with this many nonzero terms, and coefficients of at most this length.
pub(super) fn admit_polynomial(terms: u64, bits: u64) -> Result<()> {
    admit_number(bits)?;
    admit_total(terms.saturating_mul(bits))
}

/// For numbers with this many bits in all.
pub(super) fn admit_total(bits: u64) -> Result<()> {
    if bits > MAX_POLYNOMIAL_BITS {
        return Err(Error::limit(
            "multiplied out, this is larger than the limit of 128 MB",
        ));
    }
    Ok(())
}
