//! Symmetric functions of the roots: resultants, discriminants and power sums.

use super::{IntPoly, Poly};
use crate::arith::{Int, Rational, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};

/// The longest resultant attempted, in bits: one product of this size takes about a second.
const MAX_RESULTANT_BITS: u64 = 1 << 24;

impl IntPoly {
    /// The remainder of lc(divisor)^(m − n + 1)·self, where m and n are the two degrees.
    pub(crate) fn pseudo_remainder(&self, divisor: &Self, budget: &Budget) -> Result<Self> {
        if self.is_zero() || self.degree() < divisor.degree() {
            return Ok(self.clone());
        }
        let (leading, lower) = (
            divisor.leading(),
            &divisor.coefficients()[..divisor.degree()],
        );
        let mut rest = self.coefficients().to_vec();
        // Coefficients below the window are scaled only as they enter it.
        let mut scale = Int::ONE;
        while let Some(digit) = rest.pop() {
            let start = rest.len() - lower.len();
            if let Some(entering) = rest.get_mut(start) {
                *entering *= &scale;
            }
            for (slot, coefficient) in rest[start..].iter_mut().zip(lower) {
                if slot.bits() > 1 << 10 {
                    budget.spend(slot.bits() / 64)?;
                }
                *slot = &*slot * &leading - &digit * coefficient;
            }
            if start == 0 {
                break;
            }
            scale *= &leading;
        }
        Ok(Self::new(rest))
    }

    /// lc(f)^deg(g) times the product of g over the roots of f, by Collins's subresultants.
    pub(crate) fn resultant(&self, other: &Self, budget: &Budget) -> Result<Int> {
        if self.is_zero() || other.is_zero() {
            return Ok(Int::ZERO);
        }
        let length = |f: &Self, g: &Self| f.divisor_bits(0).saturating_mul(g.degree() as u64);
        if length(self, other).saturating_add(length(other, self)) > MAX_RESULTANT_BITS {
            return Err(Error::limit(format!(
                "the resultant could have more than {MAX_RESULTANT_BITS} bits"
            )));
        }
        let swap_negates = |a: &Self, b: &Self| a.degree() % 2 == 1 && b.degree() % 2 == 1;
        let (mut a, mut b, mut is_negated) = (self.clone(), other.clone(), false);
        if a.degree() < b.degree() {
            is_negated = swap_negates(&a, &b);
            (a, b) = (b, a);
        }
        // h ↦ g^δ/h^(δ − 1) gives the leading coefficient of the next subresultant.
        let advance = |h: &Int, g: &Int, gap: u32| (g.pow(gap) * h).div_floor(&h.pow(gap));
        let (mut g, mut h) = (Int::ONE, Int::ONE);
        while b.degree() > 0 {
            budget.spend(b.degree() as u64)?;
            is_negated ^= swap_negates(&a, &b);
            let gap = (a.degree() - b.degree()) as u32;
            let divisor = &g * h.pow(gap);
            let remainder = a.pseudo_remainder(&b, budget)?;
            (a, b) = (b, remainder.map(|c| c.div_floor(&divisor)));
            g = a.leading();
            h = advance(&h, &g, gap);
        }
        let resultant = advance(&h, &b.leading(), a.degree() as u32);
        Ok(if is_negated { -resultant } else { resultant })
    }

    /// lc^(2n − 2) times the product of the squared differences of the roots; 0 for a constant.
    pub(crate) fn discriminant(&self, budget: &Budget) -> Result<Int> {
        if self.degree() == 0 {
            return Ok(Int::ZERO);
        }
        let resultant = self.resultant(&self.derivative(), budget)?;
        let quotient = resultant.div_floor(&self.leading());
        Ok(if self.degree() % 4 >= 2 {
            -quotient
        } else {
            quotient
        })
    }
}

impl<T: Ring> Poly<T> {
    /// s₀, s₁, …, s_`highest` for a monic polynomial, where sₖ sums the k-th powers of the roots.
    /// Newton's identities: sₖ + a₁sₖ₋₁ + … + aₖ₋₁s₁ + k·aₖ = 0, with aₖ the coefficient of xⁿ⁻ᵏ.
    pub(crate) fn power_sums(&self, highest: usize, budget: &Budget) -> Result<Vec<T>> {
        let mut sums = vec![T::from_int(self.degree().into())];
        for k in 1..=highest {
            budget.spend(k.min(self.degree()) as u64)?;
            let lower = self.coefficients().iter().rev().skip(1);
            let weight = T::from_int(k.into());
            let known = sums[1..].iter().rev().chain([&weight]);
            let total = lower
                .zip(known)
                .fold(T::zero(), |total, (a, s)| total.plus(&a.times(s)));
            sums.push(total.negated());
        }
        Ok(sums)
    }
}

impl Poly<Rational> {
    /// The monic polynomial of degree n with the power sums s₀, s₁, …, sₙ; s₀ is not read.
    pub(crate) fn from_power_sums(sums: &[Rational], budget: &Budget) -> Result<Self> {
        let mut descending = vec![Rational::ONE];
        for k in 1..sums.len() {
            budget.spend(k as u64)?;
            let terms = descending.iter().rev().zip(&sums[1..]);
            let total = terms.fold(Rational::ZERO, |total, (a, s)| total + a * s);
            descending.push(total * Rational::new(-1, k));
        }
        descending.reverse();
        Ok(Self::new(descending))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_resultant_is_a_product_over_roots() {
        let budget = Budget::unlimited();
        let others: [&[i64]; 4] = [&[7], &[1, 3], &[5, 0, 0, -2], &[1, 0, 4, 0, 0, 0, 3]];
        for roots in [&[2][..], &[1, -1], &[0, 3, -3], &[1, 2, -2, -1, 0]] {
            let f = roots.iter().fold(IntPoly::from_integers(&[3]), |f, &root| {
                f.times(&IntPoly::from_integers(&[-root, 1]))
            });
            for g in others.map(IntPoly::from_integers) {
                let scale = Int::from(3).pow(g.degree() as u32);
                let product = roots.iter().fold(scale, |p, &r| p * g.evaluate(&r.into()));
                assert_eq!(f.resultant(&g, &budget), Ok(product));
            }
        }
    }

    #[test]
    fn knows_classical_discriminants() {
        let cases: [(&[i64], i64); 5] = [
            (&[1, 5], 1),
            (&[1, 3, 5], -11),
            (&[-1, -1, 0, 1], -23),
            (&[-1, -1, 0, 0, 0, 1], 2869),
            (&[1, 0, 2, 0, 1], 0),
        ];
        for (coefficients, expected) in cases {
            let f = IntPoly::from_integers(coefficients);
            assert_eq!(f.discriminant(&Budget::unlimited()), Ok(expected.into()));
        }
    }

    #[test]
    fn power_sums_determine_the_polynomial() {
        let budget = Budget::unlimited();
        let f = Poly::<Rational>::from_integers(&[-1, -1, 0, 1]);
        let sums = f.power_sums(7, &budget).unwrap();
        assert_eq!(sums, [3, 0, 2, 3, 2, 5, 5, 7].map(Rational::from));
        assert_eq!(Poly::from_power_sums(&sums[..4], &budget), Ok(f));
    }
}
