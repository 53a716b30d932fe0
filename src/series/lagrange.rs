//! The series behind Lambert's and McClintock's: the root near ω of yⁿ = ωⁿ + ψ(y), where ωⁿ = ±1
//! and ψ is a sum of powers of y, positive or negative.
//!
//! With ψᵐ = Σ cⱼyʲ, Lagrange's theorem gives y = ω + Σ termₘ for m ≥ 1, where
//! termₘ = (ωⁿ/n)ᵐ/m! · Σ cⱼ·ωʲ⁺¹·(j + 1 − n)(j + 1 − 2n)···(j + 1 − (m − 1)n).

use std::collections::BTreeMap;

use super::terms::{Majorant, Terms};
use crate::arith::{ComplexBall, Int, Rational, RealBall, Ring, Scaled};
use crate::budget::Budget;
use crate::error::Result;
use crate::sorting::Arrange;

/// The coefficient of each power of y that occurs.
pub(super) type Powers = BTreeMap<i64, ComplexBall>;

pub(super) struct Perturbed {
    pub(super) n: usize,
    /// Whether ωⁿ is −1.
    pub(super) is_negative: bool,
    pub(super) psi: Powers,
}

/// The terms for every ω at once: term m is Σ rows[m − 1][j]·ωʲ, over powers j below 2n.
pub(super) struct Expansion {
    rows: Vec<Powers>,
    tail: Scaled,
}

impl Perturbed {
    pub(super) fn majorant(&self, bits: u32) -> Majorant {
        match self.psi.first_key_value() {
            None => Majorant {
                size: Scaled::ONE,
                ratio: Scaled::ZERO,
            },
            Some((&power, coefficient)) if self.psi.len() == 1 => {
                self.trinomial_majorant(power, coefficient, bits)
            }
            Some(_) => self.general_majorant(),
        }
    }

    /// For ψ = na·yⁿ⁻ᵏ the root is analytic in a up to the limit R, where two roots meet. For k > 0
    /// the equation bounds it by 1 + nR; for k < 0 the coefficients of the series are all positive
    /// and sum at R to ⁿ√((n − k)/−k). Cauchy's estimate does the rest.
    fn trinomial_majorant(&self, power: i64, coefficient: &ComplexBall, bits: u32) -> Majorant {
        let n = self.n as i64;
        let scaled_limit = trinomial_limit(self.n, n - power, bits) * n;
        let size = match power > n {
            true => Scaled::from(power as f64),
            false => (Scaled::ONE + scaled_limit.abs_upper()).rounded_up(),
        };
        let ratio = (coefficient.abs_upper() / scaled_limit.abs_lower()).rounded_up();
        Majorant { size, ratio }
    }

    /// Put yⁿ = ωⁿ(1 + u), so that u = ±ψ. If |ψ| ≤ ρr on the circle |u| = r < 1, then one root
    /// stays inside while ψ is multiplied by anything below 1/ρ (Rouché), and there |y| < 2.
    fn general_majorant(&self) -> Majorant {
        const CIRCLES: i64 = 24;
        let ratio_on = |step: i64| {
            let radius = RealBall::from_rational(&Rational::new(step, CIRCLES), 64);
            let [least, greatest] = [-&radius, radius.clone()].map(|u| (u + 1).root(self.n as u32));
            let sizes = self.psi.iter().map(|(&power, coefficient)| {
                let exponent = power.unsigned_abs() as u32;
                let size = match power < 0 {
                    true => RealBall::one() / least.pow(exponent),
                    false => greatest.pow(exponent),
                };
                (size.abs_upper() * coefficient.abs_upper()).rounded_up()
            });
            let sum = sizes.fold(Scaled::ZERO, |sum, size| (sum + size).rounded_up());
            (sum / radius.abs_lower()).rounded_up()
        };
        Majorant {
            size: Scaled::power_of_two(1),
            ratio: (1..CIRCLES)
                .map(ratio_on)
                .fold(Scaled::INFINITY, Scaled::min),
        }
    }

    /// Up to term `last`, for which `majorant` bounds the rest.
    pub(super) fn expand(
        &self,
        last: usize,
        majorant: Majorant,
        bits: u32,
        budget: &Budget,
    ) -> Result<Expansion> {
        let n = self.n as i64;
        // (ωⁿψ/n)ᵐ/m!, and for each power j the product of its first so many factors.
        let mut scaled = Powers::from([(0, ComplexBall::one())]);
        let mut products: BTreeMap<i64, (i64, Int)> = BTreeMap::new();
        let mut rows = Vec::with_capacity(last);
        for m in 1..=last as i64 {
            let divisor = if self.is_negative { -m * n } else { m * n };
            let mut next = Powers::new();
            for (power, coefficient) in &self.psi {
                budget.check()?;
                let factor = coefficient / divisor;
                for (earlier, value) in &scaled {
                    *next.entry(earlier + power).or_insert_with(Ring::zero) += value * &factor;
                }
            }
            scaled = next;
            let mut row = Powers::new();
            for (&j, value) in &scaled {
                budget.check()?;
                let (factors, product) = products.entry(j).or_insert((0, Int::ONE));
                for factor in *factors + 1..m {
                    *product *= Int::from(j + 1 - factor * n);
                }
                *factors = m - 1;
                let term = value.scaled(&RealBall::from_int(product, bits));
                *row.entry((j + 1).rem_euclid(2 * n))
                    .or_insert_with(Ring::zero) += term;
            }
            rows.push(row);
        }
        Ok(Expansion {
            rows,
            tail: majorant.tail_after(last),
        })
    }

    /// The values of ω, as k in e^(πik/n): the real ones first, and then the others from left to
    /// right, each before its conjugate.
    pub(super) fn turns(&self) -> Vec<i64> {
        let n = self.n as i64;
        let mut turns: Vec<_> = (1 - n..=n)
            .filter(|k| (k % 2 != 0) == self.is_negative)
            .collect();
        turns.arrange_by_key(|&k| (k % n != 0, k != 0, -k.abs(), k < 0));
        turns
    }
}

impl Expansion {
    /// The terms from ω itself on, for ω = `unity`[`turn`], where `unity` holds all 2n-th roots of
    /// unity by their angle.
    pub(super) fn terms(&self, turn: i64, unity: &[ComplexBall]) -> Terms {
        let power = |j: i64| &unity[(j * turn).rem_euclid(unity.len() as i64) as usize];
        let term = |row: &Powers| {
            let parts = row.iter().map(|(&j, value)| value * power(j));
            parts.fold(ComplexBall::zero(), |sum, part| sum + part)
        };
        let later = self.rows.iter().map(term);
        Terms {
            leading: [power(1).clone()].into_iter().chain(later).collect(),
            tail: self.tail,
        }
    }
}

/// The R with Rⁿ = |k|⁻ᵏ·|n − k|ᵏ⁻ⁿ: the series for yⁿ = na·yⁿ⁻ᵏ ± 1 converges if |a| < R.
pub(super) fn trinomial_limit(n: usize, k: i64, bits: u32) -> RealBall {
    let power = |exponent: i64| {
        let size = exponent.unsigned_abs() as u32;
        let power = RealBall::from_int(&Int::from(exponent.abs()), bits.min(128)).pow(size);
        match exponent < 0 {
            true => power,
            false => RealBall::one() / power,
        }
    };
    (power(k) * power(n as i64 - k)).root(n as u32)
}
