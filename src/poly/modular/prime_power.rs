//! Polynomials modulo a power of a prime, held as integer polynomials, for Newton's iteration.

use crate::arith::{Int, PrimeField, Ring, convolution, dot};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::IntPoly;

/// A division with a shorter quotient or divisor than this gains nothing from fast products.
const LEAST_HALVED_TERMS: usize = 48;
/// Less work than this takes less time than reading the clock.
const UNPOLLED_WORK: u64 = 256;

/// Powers of the prime, above the first, each dividing the square of the one before. The last
/// power exceeds 2^`bits`; there are none if the prime does.
pub(crate) fn rising_moduli(field: PrimeField, bits: u64) -> impl Iterator<Item = Int> {
    let prime = Int::from(field.prime());
    let exponent = ((bits as f64 + 0.5) / f64::from(field.prime()).log2()) as u32 + 1;
    (0..exponent.next_power_of_two().ilog2())
        .rev()
        .map(move |halvings| prime.pow(exponent.div_ceil(1 << halvings)))
}

/// Polynomials with coefficients modulo an integer.
pub(crate) struct Modulo<'a> {
    pub(crate) modulus: &'a Int,
    pub(crate) budget: &'a Budget,
}

impl Modulo<'_> {
    pub(crate) fn reduce(&self, f: &IntPoly) -> IntPoly {
        f.map(|coefficient| coefficient.mod_floor(self.modulus))
    }

    /// Counts the work of a product of polynomials with so many terms.
    fn spend(&self, terms: usize, other_terms: usize) -> Result<()> {
        let (few, many) = (terms.min(other_terms), terms.max(other_terms));
        let products = many as u64 * few.min(LEAST_HALVED_TERMS) as u64;
        match products * (1 + self.modulus.bits() / 64) {
            ..UNPOLLED_WORK => Ok(()),
            work => self.budget.spend(work),
        }
    }

    pub(crate) fn times(&self, a: &IntPoly, b: &IntPoly) -> Result<IntPoly> {
        let length = a.degree() + b.degree() + 1;
        self.spend(a.degree() + 1, b.degree() + 1)?;
        let mut sums = convolution(a.coefficients(), b.coefficients(), 0..length);
        for sum in &mut sums {
            *sum = sum.mod_floor(self.modulus);
        }
        Ok(IntPoly::new(sums))
    }

    /// The quotient and the remainder by a monic divisor.
    pub(crate) fn div_rem(&self, a: &IntPoly, divisor: &IntPoly) -> Result<(IntPoly, IntPoly)> {
        let degree = divisor.degree();
        let quotient = self.quotient(a, divisor)?;
        self.spend(degree, quotient.degree().min(degree) / 2)?;
        let mut sums = convolution(quotient.coefficients(), divisor.coefficients(), 0..degree);
        for (power, sum) in sums.iter_mut().enumerate() {
            *sum = (a.coefficient(power) - &*sum).mod_floor(self.modulus);
        }
        Ok((quotient, IntPoly::new(sums)))
    }

    /// The quotient by a monic divisor.
    pub(crate) fn quotient(&self, a: &IntPoly, divisor: &IntPoly) -> Result<IntPoly> {
        let mut digits = a
            .coefficients()
            .get(divisor.degree()..)
            .unwrap_or(&[])
            .to_vec();
        self.divide_in_place(&mut digits, &divisor.coefficients()[..divisor.degree()])?;
        Ok(IntPoly::new(digits))
    }

    /// Turns the top coefficients of a dividend into the quotient by the monic polynomial with these
    /// `lower` ones. The upper half of a long quotient is found first, and taken off by one product.
    fn divide_in_place(&self, digits: &mut [Int], lower: &[Int]) -> Result<()> {
        let lower = &lower[lower.len().saturating_sub(digits.len())..];
        if lower.len() < LEAST_HALVED_TERMS {
            self.spend(digits.len(), lower.len() / 2)?;
            for place in (0..digits.len()).rev() {
                let taken = dot(digits[place + 1..].iter().zip(lower.iter().rev()));
                digits[place] = (&digits[place] - taken).mod_floor(self.modulus);
            }
            return Ok(());
        }
        let (low, high) = digits.split_at_mut(digits.len() / 2);
        self.divide_in_place(high, lower)?;
        self.spend(high.len(), lower.len())?;
        let reached = lower.len().saturating_sub(low.len())..lower.len();
        for (digit, taken) in low
            .iter_mut()
            .rev()
            .zip(convolution(high, lower, reached).iter().rev())
        {
            *digit -= taken;
        }
        self.divide_in_place(low, lower)
    }

    pub(crate) fn times_modulo(
        &self,
        a: &IntPoly,
        b: &IntPoly,
        divisor: &IntPoly,
    ) -> Result<IntPoly> {
        Ok(self.div_rem(&self.times(a, b)?, divisor)?.1)
    }

    /// Newton's step s·(2 − s·a) towards the inverse of `a`, which doubles the precision of `s`.
    pub(crate) fn improved_inverse(
        &self,
        s: &IntPoly,
        a: &IntPoly,
        divisor: &IntPoly,
    ) -> Result<IntPoly> {
        let unit = self.times_modulo(s, a, divisor)?;
        self.times_modulo(s, &IntPoly::from_integers(&[2]).minus(&unit), divisor)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_division_undoes_a_product_at_every_length() {
        let budget = Budget::unlimited();
        for modulus in [Int::from(3).pow(30), Int::from(101).pow(25)] {
            let ring = Modulo {
                modulus: &modulus,
                budget: &budget,
            };
            let scattered = |seed: i64, length: i64| {
                let term = |k: i64| Int::from(seed * k - 77).pow(31).balanced(&modulus);
                (0..length).map(term).collect::<Vec<_>>()
            };
            for (degree, length) in [(1, 1), (3, 9), (60, 7), (50, 210), (130, 101)] {
                let divisor = IntPoly::new([scattered(2, degree), vec![Int::ONE]].concat());
                let quotient = IntPoly::new(scattered(3, length));
                let remainder = IntPoly::new(scattered(5, degree));
                let product = quotient.times(&divisor);
                assert_eq!(ring.times(&quotient, &divisor), Ok(ring.reduce(&product)));
                assert_eq!(
                    ring.div_rem(&product.plus(&remainder), &divisor),
                    Ok((ring.reduce(&quotient), ring.reduce(&remainder)))
                );
            }
        }
    }
}
