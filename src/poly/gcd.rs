//! Exact division, greatest common divisors and square-free parts over the integers.

use super::sizes::UNPOLLED_BITS;
use super::{IntPoly, Power};
use crate::arith::{Int, PrimeField, Ring, dot};
use crate::budget::Budget;
use crate::error::{Error, Result};

/// A candidate is tried once the modulus is this many bits longer, which is seldom chance.
const SPARE_BITS: u64 = 8;

/// The greatest common divisor of two polynomials, and what it leaves of each.
struct CommonPart {
    divisor: IntPoly,
    cofactors: [IntPoly; 2],
}

impl IntPoly {
    /// The quotient, if it has integer coefficients and leaves no remainder.
    pub(crate) fn exact_quotient(&self, divisor: &Self, budget: &Budget) -> Result<Option<Self>> {
        let Some((leading, lower)) = divisor.coefficients().split_last() else {
            return Ok(None);
        };
        let longest = self.divisor_bits(self.degree());
        let is_long = (lower.len() as u64 + 1) * longest > UNPOLLED_BITS;
        let (low, high) = self
            .coefficients()
            .split_at(lower.len().min(self.coefficients().len()));
        let mut digits = vec![Int::ZERO; high.len()];
        for place in (0..high.len()).rev() {
            let taken = dot(digits[place + 1..].iter().zip(lower.iter().rev()));
            let digit = (&high[place] - taken).exact_quotient(leading);
            let Some(digit) = digit.filter(|digit| digit.bits() <= longest) else {
                return Ok(None);
            };
            if is_long && !digit.is_zero() {
                budget.spend(lower.len() as u64)?;
            }
            digits[place] = digit;
        }
        for (power, coefficient) in low.iter().enumerate() {
            if is_long {
                budget.check()?;
            }
            if dot(digits.iter().zip(lower[..=power].iter().rev())) != *coefficient {
                return Ok(None);
            }
        }
        Ok(Some(Self::new(digits)))
    }

    /// The quotient by a polynomial that is known to divide.
    pub(crate) fn cofactor(&self, divisor: &Self, budget: &Budget) -> Result<Self> {
        self.exact_quotient(divisor, budget)?
            .ok_or_else(|| Error::internal("a factor does not divide its polynomial"))
    }

    /// The primitive gcd.
    pub(crate) fn gcd(&self, other: &Self, budget: &Budget) -> Result<Self> {
        if self.is_zero() || other.is_zero() {
            return Ok(self.plus(other).primitive());
        }
        Ok(self
            .common_part(other, budget)?
            .map_or_else(Self::one, |common| common.divisor))
    }

    /// Of a nonzero polynomial and another, by Chinese remainders; `None` if they are coprime. No
    /// image of the gcd has too low a degree, so a candidate of the least degree seen that divides
    /// both polynomials is the gcd.
    fn common_part(&self, other: &Self, budget: &Budget) -> Result<Option<CommonPart>> {
        let leading = self.leading().gcd(&other.leading());
        let (mut candidate, mut modulus) = (Self::zero(), Int::ONE);
        for field in PrimeField::descending().filter(|field| field.residue(&leading) != 0) {
            let image = self.modulo(field).gcd(&other.modulo(field));
            if image.degree() == 0 {
                return Ok(None);
            }
            budget.spend((self.degree() * other.degree() / 16) as u64)?;
            if candidate.is_zero() || image.degree() < candidate.degree() {
                (candidate, modulus) = (Self::zero(), Int::ONE);
            } else if image.degree() > candidate.degree() {
                continue;
            }
            let prime = Int::from(field.prime());
            let correction = image
                .scaled(field.residue(&leading))
                .minus(&candidate.modulo(field))
                .scaled(field.inverse(field.residue(&modulus)));
            candidate = candidate.plus(
                &correction
                    .to_integers()
                    .map(|c| c.balanced(&prime) * &modulus),
            );
            modulus *= prime;
            if candidate.height_bits() + SPARE_BITS < modulus.bits() {
                let divisor = candidate.primitive();
                if let Some(own) = self.exact_quotient(&divisor, budget)?
                    && let Some(others) = other.exact_quotient(&divisor, budget)?
                {
                    return Ok(Some(CommonPart {
                        divisor,
                        cofactors: [own, others],
                    }));
                }
            }
        }
        Err(Error::limit("the coefficients are too long for a gcd"))
    }

    /// The polynomial that has each of its roots once.
    pub(crate) fn square_free(&self, budget: &Budget) -> Result<Self> {
        self.cofactor(&self.gcd(&self.derivative(), budget)?, budget)
    }

    /// Primitive, square-free and pairwise coprime parts, by rising multiplicity (Yun). Their
    /// powers multiply to the primitive part. Empty for a constant.
    pub(crate) fn square_free_parts(&self, budget: &Budget) -> Result<Vec<Power<Self>>> {
        let whole = self.primitive();
        let repeated = match whole.degree() {
            0 => return Ok(Vec::new()),
            1 => None,
            2 if whole.coefficient(1).pow(2) != whole.coefficient(0) * whole.leading() * 4 => None,
            _ => whole.common_part(&whole.derivative(), budget)?,
        };
        let Some(CommonPart {
            cofactors: [mut rest, mut weighted],
            ..
        }) = repeated
        else {
            return Ok(vec![Power {
                base: whole,
                multiplicity: 1,
            }]);
        };
        let (mut parts, mut multiplicity, mut degree_left) = (Vec::new(), 0, whole.degree());
        // Each root that is left has more than `multiplicity`, so the degree may tell how much.
        while rest.degree() > 1 && degree_left > (multiplicity + 1) * rest.degree() {
            multiplicity += 1;
            weighted = weighted.minus(&rest.derivative());
            if let Some(CommonPart {
                divisor: base,
                cofactors,
            }) = rest.common_part(&weighted, budget)?
            {
                [rest, weighted] = cofactors;
                degree_left -= multiplicity * base.degree();
                parts.push(Power { base, multiplicity });
            }
        }
        parts.push(Power {
            multiplicity: degree_left / rest.degree(),
            base: rest,
        });
        Ok(parts)
    }
}
