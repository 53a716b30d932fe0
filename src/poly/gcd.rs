//! Exact division, greatest common divisors and square-free parts over the integers.

use super::{IntPoly, Power};
use crate::arith::{Int, PrimeField, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};

impl IntPoly {
    /// The quotient, if it has integer coefficients and leaves no remainder.
    pub(crate) fn exact_quotient(&self, divisor: &Self, budget: &Budget) -> Result<Option<Self>> {
        let Some((leading, lower)) = divisor.coefficients().split_last() else {
            return Ok(None);
        };
        let longest = self.divisor_bits(self.degree());
        let is_long = (lower.len() as u64 + 1) * longest > 1 << 12;
        let mut digits = self.coefficients().to_vec();
        for top in (lower.len()..digits.len()).rev() {
            let digit = digits[top].exact_quotient(leading);
            let Some(digit) = digit.filter(|digit| digit.bits() <= longest) else {
                return Ok(None);
            };
            if !digit.is_zero() {
                if is_long {
                    budget.spend(lower.len() as u64)?;
                }
                for (slot, coefficient) in digits[top - lower.len()..].iter_mut().zip(lower) {
                    *slot -= &digit * coefficient;
                }
            }
            digits[top] = digit;
        }
        let is_exact = digits
            .drain(..lower.len().min(digits.len()))
            .all(|remainder| remainder.is_zero());
        Ok(is_exact.then(|| Self::new(digits)))
    }

    /// The quotient by a polynomial that is known to divide.
    pub(crate) fn cofactor(&self, divisor: &Self, budget: &Budget) -> Result<Self> {
        self.exact_quotient(divisor, budget)?
            .ok_or_else(|| Error::internal("a factor does not divide its polynomial"))
    }

    /// The primitive gcd, by Chinese remainders. No image of it has too low a degree, so a
    /// candidate of the least degree seen that divides both polynomials is the gcd.
    pub(crate) fn gcd(&self, other: &Self, budget: &Budget) -> Result<Self> {
        if self.is_zero() || other.is_zero() {
            return Ok(self.plus(other).primitive());
        }
        let leading = self.leading().gcd(&other.leading());
        let (mut candidate, mut modulus) = (Self::zero(), Int::ONE);
        for field in PrimeField::descending().filter(|field| field.residue(&leading) != 0) {
            let image = self.modulo(field).gcd(&other.modulo(field));
            if image.degree() == 0 {
                return Ok(Self::one());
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
            if candidate.height_bits() + 8 < modulus.bits() {
                let divisor = candidate.primitive();
                if self.exact_quotient(&divisor, budget)?.is_some()
                    && other.exact_quotient(&divisor, budget)?.is_some()
                {
                    return Ok(divisor);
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
        let derivative = whole.derivative();
        let repeated = whole.gcd(&derivative, budget)?;
        if repeated.degree() == 0 {
            let part = (whole.degree() > 0).then_some(Power {
                base: whole,
                multiplicity: 1,
            });
            return Ok(Vec::from_iter(part));
        }
        let mut rest = whole.cofactor(&repeated, budget)?;
        let mut weighted = derivative.cofactor(&repeated, budget)?;
        let (mut parts, mut multiplicity) = (Vec::new(), 0);
        while rest.degree() > 0 {
            multiplicity += 1;
            weighted = weighted.minus(&rest.derivative());
            let base = rest.gcd(&weighted, budget)?;
            if base.degree() > 0 {
                rest = rest.cofactor(&base, budget)?;
                weighted = weighted.cofactor(&base, budget)?;
                parts.push(Power { base, multiplicity });
            }
        }
        Ok(parts)
    }
}
