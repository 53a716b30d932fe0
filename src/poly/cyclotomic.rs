//! Cyclotomic polynomials, and those of the cosines of their angles.

use super::IntPoly;
use crate::arith::{Int, Ring, prime_divisors};

/// Euler's φ.
pub(crate) fn totient(n: usize) -> usize {
    prime_divisors(n)
        .iter()
        .fold(n, |count, p| count / p * (p - 1))
}

impl IntPoly {
    /// Φₙ, for n > 0. For n > 1 it is the product of (1 − x^(n/d))^μ(d) over the divisors d of n,
    /// taken as a power series.
    pub(crate) fn cyclotomic(n: usize) -> Self {
        if n == 1 {
            return Self::from_integers(&[-1, 1]);
        }
        let (primes, degree) = (prime_divisors(n), totient(n));
        let mut series = vec![Int::ZERO; degree + 1];
        series[0] = Int::ONE;
        for subset in 0u32..1 << primes.len() {
            let chosen = (0..primes.len()).filter(|k| subset >> k & 1 == 1);
            let step = chosen.fold(n, |step, k| step / primes[k]);
            if subset.count_ones() % 2 == 0 {
                for k in (step..=degree).rev() {
                    series[k] = &series[k] - &series[k - step];
                }
            } else {
                for k in step..=degree {
                    series[k] = &series[k] + &series[k - step];
                }
            }
        }
        Self::new(series)
    }

    /// The minimal polynomial Ψ of 2cos(2π/n), from Φₙ(x) = xᵈ·Ψ(x + 1/x). With y = x + 1/x, the
    /// sums Vₖ = xᵏ + x⁻ᵏ satisfy Vₖ₊₁ = y·Vₖ − Vₖ₋₁.
    pub(crate) fn of_doubled_cosine(n: usize) -> Self {
        let cyclotomic = Self::cyclotomic(n);
        if n <= 2 {
            return Self::new(vec![cyclotomic.coefficient(0) * 2, Int::ONE]);
        }
        let (half, y) = (cyclotomic.degree() / 2, Self::from_integers(&[0, 1]));
        let (mut previous, mut current) = (Self::from_integers(&[2]), y.clone());
        let mut sum = Self::constant(cyclotomic.coefficient(half));
        for coefficient in &cyclotomic.coefficients()[half + 1..] {
            sum = sum.plus(&current.scaled(coefficient));
            (previous, current) = (current.clone(), y.times(&current).minus(&previous));
        }
        sum
    }

    /// The n for which this is Φₙ. For every degree within the limit, n < 6·φ(n) + 1.
    pub(crate) fn cyclotomic_order(&self) -> Option<usize> {
        let degree = self.degree();
        let is_possible = self.leading().is_one() && (degree == 1 || *self == self.reversed());
        (degree.max(1)..=6 * degree)
            .take_while(|_| is_possible)
            .find(|&n| totient(n) == degree && Self::cyclotomic(n) == *self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cyclotomic_polynomials_multiply_to_a_binomial() {
        for n in [1, 2, 6, 16, 45, 105, 210] {
            let product = (1..=n)
                .filter(|d| n % d == 0)
                .fold(IntPoly::one(), |f, d| f.times(&IntPoly::cyclotomic(d)));
            assert_eq!(product, IntPoly::cyclotomic(1).inflated(n));
            assert_eq!(IntPoly::cyclotomic(n).cyclotomic_order(), Some(n));
        }
        assert_eq!(IntPoly::from_integers(&[1, 3, 1]).cyclotomic_order(), None);
    }
}
