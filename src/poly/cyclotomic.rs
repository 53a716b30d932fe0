//! Cyclotomic polynomials, and polynomials in a power of the unknown.

use num_integer::Integer;

use super::{IntPoly, Poly};
use crate::arith::{Int, Ring, prime_divisors};

impl<T: Ring> Poly<T> {
    /// The largest k for which this is a polynomial in xᵏ; 0 for a constant.
    pub(crate) fn stride(&self) -> usize {
        let terms = self.coefficients().iter().enumerate();
        terms
            .filter(|(_, c)| !c.is_zero())
            .fold(0, |stride, (power, _)| power.gcd(&stride))
    }

    /// The g with f(x) = g(xᵏ), for a positive k that divides the stride.
    pub(crate) fn deflated(&self, k: usize) -> Self {
        Self::new(self.coefficients().iter().step_by(k).cloned().collect())
    }

    /// f(xᵏ).
    pub(crate) fn inflated(&self, k: usize) -> Self {
        let mut coefficients = vec![T::zero(); self.degree() * k + 1];
        for (power, coefficient) in self.coefficients().iter().enumerate() {
            coefficients[power * k] = coefficient.clone();
        }
        Self::new(coefficients)
    }
}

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
