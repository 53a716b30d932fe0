//! Polynomials modulo a power of a prime, held as integer polynomials, for Newton's iteration.

use crate::arith::{Int, PrimeField, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::IntPoly;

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

    /// sums += factor·row, the one inner loop. The clock is read only where a row takes longer.
    fn accumulate(&self, sums: &mut [Int], factor: &Int, row: &[Int]) -> Result<()> {
        let work = row.len() as u64 * (1 + self.modulus.bits() / 64);
        if work > 32 {
            self.budget.spend(work)?;
        }
        for (sum, coefficient) in sums.iter_mut().zip(row) {
            *sum += factor * coefficient;
        }
        Ok(())
    }

    pub(crate) fn times(&self, a: &IntPoly, b: &IntPoly) -> Result<IntPoly> {
        let mut sums = vec![Int::ZERO; a.degree() + b.degree() + 1];
        for (power, coefficient) in a.coefficients().iter().enumerate() {
            self.accumulate(&mut sums[power..], coefficient, b.coefficients())?;
        }
        Ok(self.reduce(&IntPoly::new(sums)))
    }

    /// The quotient and the remainder by a monic divisor.
    pub(crate) fn div_rem(&self, a: &IntPoly, divisor: &IntPoly) -> Result<(IntPoly, IntPoly)> {
        let degree = divisor.degree();
        let mut sums = a.coefficients().to_vec();
        for top in (degree..sums.len()).rev() {
            sums[top] = sums[top].mod_floor(self.modulus);
            let digit = -&sums[top];
            self.accumulate(
                &mut sums[top - degree..],
                &digit,
                &divisor.coefficients()[..degree],
            )?;
        }
        let quotient = sums.split_off(degree.min(sums.len()));
        Ok((IntPoly::new(quotient), self.reduce(&IntPoly::new(sums))))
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

    /// outer(inner) modulo the divisor.
    pub(crate) fn composed(
        &self,
        outer: &IntPoly,
        inner: &IntPoly,
        divisor: &IntPoly,
    ) -> Result<IntPoly> {
        outer
            .coefficients()
            .iter()
            .rev()
            .try_fold(IntPoly::zero(), |value, c| {
                Ok(self
                    .times_modulo(&value, inner, divisor)?
                    .plus(&IntPoly::constant(c.clone())))
            })
    }
}
