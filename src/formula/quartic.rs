//! The quartic through its resolvent cubic.
//!
//! For y⁴ + py² + qy + r = 0, the squares z of the sums of two roots satisfy
//! z³ + 2pz² + (p² − 4r)z − q² = 0. One nonzero z splits the quartic into two quadratics, as
//! Ferrari and Descartes do; all three give Euler's sums of square roots.

use super::{Quadratic, Reduced};
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::poly::Poly;
use crate::radical::Surd;

/// y⁴ + py² + qy + r = 0.
pub(crate) struct Quartic {
    pub(crate) p: Surd,
    pub(crate) q: Surd,
    pub(crate) r: Surd,
}

impl Quartic {
    pub(crate) fn new(reduced: &Reduced) -> Self {
        let coefficient = |power| reduced.polynomial.coefficient(power);
        Self {
            p: coefficient(2),
            q: coefficient(1),
            r: coefficient(0),
        }
    }

    pub(crate) fn resolvent(&self) -> Poly<Surd> {
        Poly::new(vec![
            -(&self.q * &self.q),
            &self.p * &self.p - &self.r * 4,
            &self.p * 2,
            Surd::one(),
        ])
    }

    /// For q = 0: both square roots of both values of y².
    pub(crate) fn biquadratic_roots(&self, budget: &Budget) -> Result<Vec<Surd>> {
        let mut roots = Vec::with_capacity(4);
        for square in Quadratic::monic(self.p.clone(), self.r.clone()).roots(budget)? {
            let root = square.some_root(2, budget)?;
            roots.extend([-&root, root]);
        }
        Ok(roots)
    }

    /// From a nonzero root z of the resolvent: y = (w ± √(−z − 2p − 2q/w))/2 for w = ±√z.
    pub(crate) fn roots_from_one(&self, z: &Surd, budget: &Budget) -> Result<Vec<Surd>> {
        let w = z.some_root(2, budget)?;
        // Rationalising 1/w would put a polynomial in cube roots where one letter stands.
        let inverse = if w.depth() <= 2 && z.is_flat() && z.term_count() == 1 || w.is_flat() {
            w.inverse(budget)?
        } else {
            w.held_inverse()
        };
        let (middle, spread) = (-z - &self.p * 2, &self.q * inverse * 2);
        Self::roots_from_parts(middle, w, spread, |radicand| radicand.some_root(2, budget))
    }

    /// The same, given `middle` = −z − 2p, w, `spread` = 2q/w and a way to take a square root.
    pub(crate) fn roots_from_parts(
        middle: Surd,
        w: Surd,
        spread: Surd,
        mut square_root: impl FnMut(Surd) -> Result<Surd>,
    ) -> Result<Vec<Surd>> {
        let mut roots = Vec::with_capacity(4);
        for (w, radicand) in [(-&w, &middle + &spread), (w, middle - spread)] {
            let (half, root) = (w.divided(2), square_root(radicand)?.divided(2));
            roots.extend([&half - &root, half + root]);
        }
        Ok(roots)
    }

    /// From all three roots of the resolvent, for numerical coefficients: y = (P + Q + R)/2 over
    /// the square roots P, Q, R of the three with PQR = −q.
    pub(crate) fn roots_from_all(&self, z: &[Surd; 3], budget: &Budget) -> Result<Vec<Surd>> {
        let half_root = |z: &Surd| z.sqrt(budget).map(|root| root.divided(2));
        let (p, q, mut r) = (half_root(&z[0])?, half_root(&z[1])?, half_root(&z[2])?);
        if !self.q.is_zero() {
            let wanted = |bits| {
                Ok(self.q.divided(-8).enclose(bits, budget)?
                    / (p.enclose(bits, budget)? * q.enclose(bits, budget)?))
            };
            r = r
                .turned_to(2, wanted, budget)?
                .ok_or_else(|| Error::internal("no sign fits Euler's rule"))?;
        }
        let (sum, difference) = (&q + &r, q - r);
        Ok(vec![&p + &sum, &p - sum, &difference - &p, -difference - p])
    }
}
