//! Arithmetic modulo a prime below 2²⁴, on `u32` residues.
//!
//! A product of two residues has 48 bits, so 65,536 products can be summed in a `u64` before one
//! reduction. That is more than the highest degree, so polynomial loops reduce only at the end.

use super::Int;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PrimeField {
    prime: u32,
    /// ⌊(2⁶⁴ − 1)/p⌋, for Barrett's reduction.
    reciprocal: u64,
}

impl PrimeField {
    const PRIME_LIMIT: u32 = 1 << 24;

    fn new(prime: u32) -> Self {
        Self {
            prime,
            reciprocal: u64::MAX / u64::from(prime),
        }
    }

    /// The fields of at least `least` elements, smallest first.
    pub(crate) fn ascending(least: u32) -> impl Iterator<Item = Self> {
        (least..Self::PRIME_LIMIT)
            .filter(|&n| super::is_prime(n.into()))
            .map(Self::new)
    }

    /// Every field, largest first.
    pub(crate) fn descending() -> impl Iterator<Item = Self> {
        const LARGEST: u32 = PrimeField::PRIME_LIMIT - 3;
        let others = (2..LARGEST).rev().filter(|&n| super::is_prime(n.into()));
        std::iter::once(LARGEST).chain(others).map(Self::new)
    }

    pub(crate) fn prime(self) -> u32 {
        self.prime
    }

    /// The estimated quotient is short by at most one.
    #[inline]
    pub(crate) fn reduce(self, value: u64) -> u32 {
        let quotient = ((u128::from(value) * u128::from(self.reciprocal)) >> 64) as u64;
        let remainder = (value - quotient * u64::from(self.prime)) as u32;
        remainder.min(remainder.wrapping_sub(self.prime))
    }

    #[inline]
    pub(crate) fn residue(self, value: &Int) -> u32 {
        match value.to_i64() {
            Some(small) if small < 0 => self.negated(self.reduce(small.unsigned_abs())),
            Some(small) => self.reduce(small.unsigned_abs()),
            None => value.residue(self.prime.into()) as u32,
        }
    }

    #[inline]
    pub(crate) fn negated(self, a: u32) -> u32 {
        if a == 0 { 0 } else { self.prime - a }
    }

    #[inline]
    pub(crate) fn plus(self, a: u32, b: u32) -> u32 {
        (a + b).min((a + b).wrapping_sub(self.prime))
    }

    #[inline]
    pub(crate) fn times(self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) * u64::from(b))
    }

    pub(crate) fn pow(self, base: u32, exponent: u32) -> u32 {
        (0..u32::BITS - exponent.leading_zeros())
            .rev()
            .fold(1, |power, bit| {
                let square = self.times(power, power);
                if exponent >> bit & 1 == 1 {
                    self.times(square, base)
                } else {
                    square
                }
            })
    }

    /// Of a nonzero residue, by the extended Euclidean algorithm.
    pub(crate) fn inverse(self, a: u32) -> u32 {
        let (mut larger, mut smaller, mut previous, mut cofactor) = (self.prime, a, 0, 1);
        while smaller > 1 {
            (previous, cofactor) = (cofactor, previous - (larger / smaller) as i32 * cofactor);
            (larger, smaller) = (smaller, larger % smaller);
        }
        if cofactor < 0 {
            self.prime - cofactor.unsigned_abs()
        } else {
            cofactor as u32
        }
    }
}

impl Int {
    /// The residue of least absolute value modulo a positive modulus.
    pub(crate) fn balanced(&self, modulus: &Self) -> Self {
        let residue = self.mod_floor(modulus);
        if &residue << 1 > *modulus {
            residue - modulus
        } else {
            residue
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reduces_and_inverts_at_both_ends_of_the_range() {
        let fields = PrimeField::ascending(2).take(4);
        for field in fields.chain(PrimeField::descending().take(2)) {
            let p = field.prime();
            assert!(crate::arith::is_prime(p.into()));
            for value in [0, 1, u64::from(p), u64::from(p) << 30, u64::MAX] {
                assert_eq!(u64::from(field.reduce(value)), value % u64::from(p));
            }
            for a in [1, p / 2, p - 1] {
                assert_eq!(field.times(a, field.inverse(a)), 1);
            }
        }
    }
}
