//! Hermite's solution of w⁵ + Dw + E = 0 by the modular function φ, whose fourth power is the
//! modulus k of the elliptic integrals.
//!
//! Two choices keep every branch principal and the nome below 1/20: the λ with λ⁴ = −D for which
//! |arg a| ≤ π/4, and the least root k of the quartic, for which Re k ≥ 0 and |k| ≤ 1. Hermite's
//! 2(1 + φ⁸)/(5^(5/4)·φ²ψ⁴) is then a itself and not a times a power of i, and his ψ⁴ is k′.

use super::bring::{any_root, larger_sum};
use crate::arith::{ComplexBall, Int, RealBall, Ring, Scaled};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::Poly;

/// A modulus with fewer good bits is not worth the series.
const LEAST_ACCURACY: i64 = 24;

/// The quantities of the solution, in Hermite's letters.
pub(super) struct Modular {
    pub(super) lambda: ComplexBall,
    pub(super) a: ComplexBall,
    pub(super) big_a: ComplexBall,
    pub(super) k: ComplexBall,
    pub(super) k_prime: ComplexBall,
    /// K and K′.
    pub(super) integrals: [ComplexBall; 2],
    pub(super) tau: ComplexBall,
    pub(super) nome: ComplexBall,
    pub(super) phi: ComplexBall,
    /// Φ(τ + 16r), for r from 0 to 4.
    pub(super) big_phi: Vec<ComplexBall>,
    /// The roots of ξ⁵ − ξ − a, and those of the trinomial.
    pub(super) xi: Vec<ComplexBall>,
    pub(super) w: Vec<ComplexBall>,
}

impl Modular {
    /// `None` if D may be 0 or two roots may be equal.
    pub(super) fn solve(trinomial: &Poly<ComplexBall>, budget: &Budget) -> Result<Option<Self>> {
        let (d, e) = (trinomial.coefficient(1), trinomial.coefficient(0));
        let bits = d.bits();
        let mut lambda = any_root(&-d, 4);
        let mut a = -e / lambda.pow(5);
        for _ in 0..3 {
            if a.re.is_negative() || a.re.size() < a.im.size() {
                (lambda, a) = (lambda.times_i(), -a.times_i());
            }
        }
        let root_of_five = ComplexBall::from_int(&Int::from(5), bits).root(4);
        let big_a = &a * root_of_five.pow(5) / 2;
        // The quartic is m² − A²m + 4 = 0 in m = 1/k − k.
        let (square, gap) = (big_a.pow(2), big_a.pow(4) - 16);
        let m = larger_sum(&square, &gap) / 2;
        let k = ComplexBall::from_int(&Int::from(2), bits) / larger_sum(&m, &(square * &m));
        if gap.contains_zero() || !k.is_bounded() || k.accuracy() < LEAST_ACCURACY {
            return Ok(None);
        }
        let k_prime = (-k.pow(2) + 1).root(2);
        let pi = ComplexBall::from(RealBall::pi(bits, budget)?);
        let integral = |modulus| Ok(&pi / (mean(modulus, budget)? * 2));
        let integrals = [integral(&k_prime)?, integral(&k)?];
        let tau = (&integrals[1] / &integrals[0]).times_i();
        // The eighth root of the nome of τ/5.
        let h = ((&pi * &tau).times_i() / 40).exp(budget)?;
        let phi = Phi::new(h.pow(5), budget)?.turned(0);
        let fivefold = Phi::new(h.pow(25), budget)?.turned(0);
        let fifth = Phi::new(h.clone(), budget)?;
        let fifths: Vec<_> = (0..5).map(|r| fifth.turned(r)).collect();
        let v = |r: usize| &fifths[r % 5];
        let big_phi = |r: usize| (&fivefold + v(r)) * (v(r + 1) - v(r + 4)) * (v(r + 2) - v(r + 3));
        let big_phi: Vec<_> = (0..5).map(big_phi).collect();
        let divisor = root_of_five.pow(3) * &phi * &k_prime * -2;
        let xi: Vec<_> = big_phi.iter().map(|value| value / &divisor).collect();
        Ok(Some(Self {
            w: xi.iter().map(|xi| xi * &lambda).collect(),
            nome: h.pow(40),
            lambda,
            a,
            big_a,
            k,
            k_prime,
            integrals,
            tau,
            phi,
            big_phi,
            xi,
        }))
    }
}

/// Gauss's arithmetic-geometric mean of 1 and a value that is not far left of the imaginary axis.
/// Each step at least halves |a − b| and moves a by half of it, so the limit is within that of a.
fn mean(value: &ComplexBall, budget: &Budget) -> Result<ComplexBall> {
    let (mut a, mut b) = (ComplexBall::one().with_bits(value.bits()), value.clone());
    while !a.overlaps(&b) {
        budget.check()?;
        (a, b) = ((&a + &b) / 2, (a * b).root(2));
    }
    Ok(a.widened((&a - b).abs_upper()))
}

/// φ(τ) = √2·h·Σ q^(n(n + 1)/2)/(1 + 2Σ q^(n²)), with h = e^(iπτ/8) and q = h⁸, the first sum from
/// n = 0 and the second from 1. It is Hermite's product, by Gauss's and Jacobi's identities.
///
/// Adding 16/5 to τ turns h by a fifth of a circle. So each sum is kept in five parts, by the
/// exponent modulo 5, and serves five values of τ.
struct Phi {
    h: ComplexBall,
    triangular: Poly<ComplexBall>,
    square: Poly<ComplexBall>,
}

impl Phi {
    fn new(h: ComplexBall, budget: &Budget) -> Result<Self> {
        let q = h.pow(8);
        Ok(Self {
            triangular: theta_parts(&q, 1, budget)?,
            square: theta_parts(&q, 2, budget)?,
            h,
        })
    }

    /// φ(τ + 16r/5).
    fn turned(&self, r: i64) -> ComplexBall {
        let bits = self.h.bits();
        let [h_turn, q_turn] = [r, 8 * r].map(|k| ComplexBall::root_of_unity(k, 5, bits));
        let root_of_two = ComplexBall::from_int(&Int::from(2), bits).root(2);
        root_of_two * h_turn * &self.h * (self.triangular.evaluate(&q_turn) + 1)
            / (self.square.evaluate(&q_turn) * 2 + 1)
    }
}

/// Σ qᵉ over e = 1 and on, with differences 1 + `step`, 1 + 2·`step`, …, by e modulo 5. While
/// |q| ≤ 3/4, the tail is at most four times its first term.
fn theta_parts(q: &ComplexBall, step: u32, budget: &Budget) -> Result<Poly<ComplexBall>> {
    if q.abs_upper() > Scaled::from(0.75) {
        return Ok(Poly::constant(ComplexBall::UNBOUNDED));
    }
    let negligible = Scaled::power_of_two(-i64::from(q.bits()));
    let mut parts = vec![ComplexBall::zero().with_bits(q.bits()); 5];
    let (mut term, mut ratio, growth) = (q.clone(), q.clone(), q.pow(step));
    let (mut exponent, mut difference) = (1, 1);
    while term.abs_upper() > negligible {
        budget.check()?;
        parts[exponent % 5] += &term;
        ratio *= &growth;
        term *= &ratio;
        difference += step as usize;
        exponent += difference;
    }
    parts[0] = parts[0].widened(term.abs_upper().shifted(2));
    Ok(Poly::new(parts))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The choice of branches must hold in every direction, and on each side of |A⁴| = 16.
    #[test]
    fn the_five_values_multiply_back_all_round_the_plane() {
        let budget = Budget::unlimited();
        for size in [0.0, 1e-9, 0.3, 0.53, 0.54, 2.0, 1e12] {
            for turn in 0..16 {
                let e =
                    ComplexBall::root_of_unity(turn, 16, 256) * ComplexBall::from_f64(size, 0.0);
                let mut coefficients = vec![e, ComplexBall::from_int(&Int::from(-1), 256)];
                coefficients.extend([0, 0, 0, 1].map(|c| ComplexBall::from_int(&c.into(), 256)));
                let trinomial = Poly::new(coefficients);
                let solved = Modular::solve(&trinomial, &budget).unwrap().unwrap();
                assert!(solved.nome.abs_upper() < Scaled::from(0.05));
                let factor = |w: &ComplexBall| Poly::new(vec![-w, ComplexBall::one()]);
                let product = solved
                    .w
                    .iter()
                    .fold(Poly::one(), |p, w| factor(w).times(&p));
                for error in product.minus(&trinomial).coefficients() {
                    assert!(error.contains_zero() && error.log2_upper() < -100.0);
                }
            }
        }
    }
}
