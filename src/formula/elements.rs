//! Cardan's rule, and De Moivre's, which is the same rule in any odd degree n.
//!
//! If s·t = −B, then sⁿ + tⁿ is a polynomial Dₙ(y) in y = s + t: y³ + 3By for n = 3, and
//! y⁵ + 5By³ + 5B²y for n = 5. So Dₙ(y) + 2E = 0 is solved by the elements s and t with
//! sⁿ, tⁿ = −E ± √(E² + Bⁿ), and its roots are εs + t/ε for the n-th roots of unity ε.

use std::cmp::Ordering;

use super::Reduced;
use crate::arith::{Field, Rational, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::radical::{Side, Surd};

/// Whether the roots of the elements are searched for a denesting.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Denesting {
    Tried,
    /// An element of an irreducible equation over Q never denests, unless it is plain at sight.
    Skipped,
}

/// Dₙ(y) + 2E = 0. Every reduced cubic is one.
#[derive(Clone)]
pub(crate) struct DeMoivre {
    pub(crate) degree: u32,
    pub(crate) b: Surd,
    pub(crate) e: Surd,
    /// The denominator of the shift, which the elements should share.
    denominator: Rational,
}

/// The two elements, tied by s·t = −B.
pub(crate) struct Elements {
    /// Where E² + Bⁿ lies; `Elsewhere` unless B and E are both real.
    pub(crate) side: Side,
    /// sⁿ = −E + √(E² + Bⁿ). Unless B and E are real, it is −2E when B = 0.
    pub(crate) s_power: Surd,
    pub(crate) t_power: Surd,
    /// Real if sⁿ is, and else the principal root.
    pub(crate) s: Surd,
    pub(crate) t: Surd,
}

impl DeMoivre {
    pub(crate) fn new(degree: u32, b: Surd, e: Surd) -> Self {
        Self {
            degree,
            b,
            e,
            denominator: Rational::ONE,
        }
    }

    /// B and E from the third and last coefficients, whatever the others are.
    pub(crate) fn read(reduced: &Reduced) -> Self {
        let degree = reduced.polynomial.degree();
        Self {
            degree: degree as u32,
            b: reduced
                .polynomial
                .coefficient(degree - 2)
                .divided(degree as i64),
            e: reduced.polynomial.coefficient(0).divided(2),
            denominator: reduced.shift.content().denominator().clone().into(),
        }
    }

    /// The coefficient of yⁿ⁻²ᵏ·Bᵏ in Dₙ, which is n/(n − k)·C(n − k, k), for k = 0, 1, ….
    pub(crate) fn weights(n: usize) -> impl Iterator<Item = Rational> {
        (0..=n / 2).scan(Rational::ONE, move |weight, k| {
            if k > 0 {
                *weight *= Rational::new((n - 2 * k + 2) * (n - 2 * k + 1), k * (n - k));
            }
            Some(weight.clone())
        })
    }

    /// The equation, if it has an odd degree of 3 or more and this form.
    pub(crate) fn recognise(reduced: &Reduced, budget: &Budget) -> Result<Option<Self>> {
        let n = reduced.polynomial.degree();
        if n < 3 || n.is_multiple_of(2) {
            return Ok(None);
        }
        let equation = Self::read(reduced);
        let mut power = Surd::one();
        for (k, weight) in Self::weights(n).enumerate().skip(1) {
            power = power.checked_times(&equation.b, budget)?;
            let expected = power.scaled(&weight);
            if !reduced.polynomial.coefficient(n - 2 * k + 1).is_zero()
                || !(reduced.polynomial.coefficient(n - 2 * k) - &expected).vanishes(budget)?
            {
                return Ok(None);
            }
        }
        Ok(Some(equation))
    }

    pub(crate) fn elements(&self, denesting: Denesting, budget: &Budget) -> Result<Elements> {
        let Self {
            degree,
            b,
            e,
            denominator,
        } = self;
        let discriminant = e.checked_times(e, budget)? + b.checked_pow(*degree, budget)?;
        let side = if b.is_real(budget)? && e.is_real(budget)? {
            discriminant.sign(budget)?.into()
        } else {
            Side::Elsewhere
        };
        let radical = match side {
            Side::Elsewhere if b.vanishes(budget)? => -e,
            Side::Elsewhere => discriminant.some_root(2, budget)?,
            _ => discriminant.root_on(side, 2, budget)?,
        };
        let (s_power, t_power) = (&radical - e, -radical - e);
        let (scale, unscale) = (denominator.pow(*degree), denominator.reciprocal());
        let root = |power: &Surd, side: Side| -> Result<Surd> {
            let root = match denesting {
                Denesting::Tried => power.scaled(&scale).root_on(side, *degree, budget)?,
                Denesting::Skipped => power.scaled(&scale).plain_root(side, *degree),
            };
            Ok(root.scaled(&unscale))
        };
        // sⁿ ≥ tⁿ have the product −Bⁿ and the sum −2E, which gives their signs unless B = 0.
        let real_root = |power: &Surd, sign_if_opposed: Ordering| {
            let sign = match b.sign(budget)? {
                Ordering::Greater => sign_if_opposed,
                Ordering::Less => e.sign(budget)?.reverse(),
                Ordering::Equal => power.sign(budget)?,
            };
            match sign.into() {
                Side::Negative => root(&-power, Side::Positive).map(|root| -root),
                side => root(power, side),
            }
        };
        let s = match side {
            Side::Positive | Side::Zero => real_root(&s_power, Ordering::Greater)?,
            Side::Negative => root(&s_power, Side::Elsewhere)?,
            Side::Elsewhere => s_power
                .scaled(&scale)
                .some_root(*degree, budget)?
                .scaled(&unscale),
        };
        let t = match side {
            Side::Positive | Side::Zero => real_root(&t_power, Ordering::Less)?,
            Side::Negative => s.conj(budget)?,
            Side::Elsewhere if s.is_zero() || b.is_zero() => Surd::zero(),
            Side::Elsewhere if s.is_flat() => (-b).over(&s, budget)?,
            Side::Elsewhere => -b * s.held_inverse(),
        };
        Ok(Elements {
            side,
            s_power,
            t_power,
            s,
            t,
        })
    }
}

impl Elements {
    /// The roots of the cubic: s + t, then −(s + t)/2 ± i√3·(s − t)/2, which are ωs + ω²t and ω²s + ωt.
    pub(crate) fn cubic_roots(&self) -> [Surd; 3] {
        cubic_roots(&self.s + &self.t, &(&self.s - &self.t))
    }

    /// εs + t/ε for each of `unity`, the powers of a primitive n-th root of unity from the 0th on.
    pub(crate) fn roots(&self, unity: &[Surd]) -> Vec<Surd> {
        (0..unity.len())
            .map(|k| &unity[k] * &self.s + &unity[(unity.len() - k) % unity.len()] * &self.t)
            .collect()
    }
}

pub(super) fn cubic_roots(sum: Surd, difference: &Surd) -> [Surd; 3] {
    let middle = sum.divided(-2);
    let spread = Surd::half_i_root_three() * difference;
    [sum, &middle + &spread, middle - spread]
}
