//! The quick path in `f64`s: Aberth's iteration, and f/f′ with a proved error bound.

use num_complex::Complex64;

use super::estimate::{Estimate, POINTS_PER_POLL, most_sweeps};
use super::newton::Tangent;
use super::starts::Start;
use crate::arith::{ComplexBall, Int, RealBall, Ring, Scaled};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::IntPoly;

const UNIT_ROUNDOFF: f64 = f64::EPSILON / 2.0;
/// Coefficients are scaled to lie between 2 to the power of minus and plus this.
const RANGE: u64 = 400;
/// Counted into every coefficient's size, so that the error bounds cover underflow too.
const UNDERFLOW: f64 = 1e-250;

/// A polynomial with at most one term in so many powers is evaluated term by term.
const SPARSENESS: usize = 32;

/// `high + low`, to within 2⁻¹⁰⁵ of its size.
#[derive(Clone, Copy)]
struct Coefficient {
    high: f64,
    low: f64,
}

/// A multiple of an integer polynomial, with the constant term first.
pub(super) struct MachinePoly {
    coefficients: Vec<Coefficient>,
    /// The powers that are present, if they are few.
    sparse: Option<Vec<usize>>,
    /// The integer polynomial is 2 to this power times as large.
    scale: i64,
}

impl MachinePoly {
    /// `None` if the coefficients differ too much in size.
    pub(super) fn new(polynomial: &IntPoly) -> Option<Self> {
        let scale = polynomial.height_bits().saturating_sub(RANGE);
        let convert = |value: &Int| {
            let cut = value.bits().saturating_sub(120);
            let top = match value.to_i64() {
                Some(small) if scale == 0 && value.bits() <= 53 => {
                    return Some(Coefficient {
                        high: small as f64,
                        low: 0.0,
                    });
                }
                _ => (value >> cut).to_i128()?,
            };
            let unit = Scaled::power_of_two(cut as i64 - scale as i64).to_f64();
            let high = top as f64;
            (value.is_zero() || value.bits() + RANGE >= scale).then_some(Coefficient {
                high: high * unit,
                low: (top - high as i128) as f64 * unit,
            })
        };
        let all = polynomial.coefficients();
        let powers = || (0..all.len()).filter(|&power| !all[power].is_zero());
        let is_sparse = all.len() >= SPARSENESS && powers().count() * SPARSENESS <= all.len();
        Some(Self {
            coefficients: all.iter().map(convert).collect::<Option<_>>()?,
            sparse: is_sparse.then(|| powers().collect()),
            scale: scale as i64,
        })
    }

    /// Aberth's iteration, until each value is lost in its rounding errors.
    pub(super) fn estimates(
        &self,
        starts: impl FnOnce() -> Vec<Start>,
        budget: &Budget,
    ) -> Result<Vec<Estimate>> {
        let on_circle =
            |start: &Start| Complex64::from_polar(start.log2_modulus.exp2(), start.angle);
        let mut points = self
            .quadratic_roots()
            .or_else(|| self.cubic_roots())
            .unwrap_or_else(|| starts().iter().map(on_circle).collect());
        let mut radii: Vec<Option<f64>> = vec![None; points.len()];
        for _ in 0..most_sweeps(points.len()) {
            for i in 0..points.len() {
                if radii[i].is_some() {
                    continue;
                }
                if i % POINTS_PER_POLL == POINTS_PER_POLL - 1 {
                    budget.check()?;
                }
                let z = points[i];
                let (quotient, noise) = self.rough_quotient(z);
                let repulsion = |others: &[Complex64]| {
                    others.iter().map(|w| reciprocal(z - w)).sum::<Complex64>()
                };
                let step = quotient
                    * reciprocal(
                        1.0 - quotient * (repulsion(&points[..i]) + repulsion(&points[i + 1..])),
                    );
                if step.is_finite() {
                    points[i] = z - step;
                }
                if !step.is_finite() || quotient.l1_norm() <= noise {
                    radii[i] = Some(quotient.l1_norm() + noise);
                }
            }
            if radii.iter().all(Option::is_some) {
                break;
            }
        }
        let estimate = |(z, radius): (&Complex64, Option<f64>)| {
            let point = ComplexBall::from_f64(z.re, z.im).midpoint();
            Estimate::new(point, radius.map_or(Scaled::INFINITY, Scaled::from))
        };
        Ok(points.iter().zip(radii).map(estimate).collect())
    }

    /// The formula's guesses, in the form that does not cancel, for a quadratic whose roots it parts.
    fn quadratic_roots(&self) -> Option<Vec<Complex64>> {
        let [c, b, a] = self.coefficients.as_slice() else {
            return None;
        };
        let discriminant = b.high * b.high - 4.0 * a.high * c.high;
        let root = match discriminant.abs().sqrt() {
            0.0 => return None,
            root if discriminant > 0.0 => Complex64::new(root.copysign(b.high), 0.0),
            root => Complex64::new(0.0, root),
        };
        let scaled = (root + b.high) * -0.5;
        Some(vec![scaled / a.high, c.high * reciprocal(scaled)])
    }

    /// Cardan's or Viète's guesses, for a cubic whose roots are plainly apart. In y = x + b/(3a) it
    /// is y³ + 3py + 2q.
    fn cubic_roots(&self) -> Option<Vec<Complex64>> {
        /// A discriminant that has cancelled to less than this share may have the wrong sign.
        const LEAST_SHARE: f64 = 1e-6;
        let [d, c, b, a] = self.coefficients.as_slice() else {
            return None;
        };
        let [shift, c, d] = [b.high / 3.0, c.high, d.high].map(|value| value / a.high);
        let p = c / 3.0 - shift * shift;
        let q = shift * (shift * shift - c / 2.0) + d / 2.0;
        let discriminant = q * q + p * p * p;
        let size = q * q + (p * p * p).abs() + LEAST_SHARE * shift.powi(6);
        let roots = if discriminant > LEAST_SHARE * size {
            let s = (-q - discriminant.sqrt().copysign(q)).cbrt();
            let upper = Complex64::new((p / s - s) / 2.0, (s + p / s) * 0.75_f64.sqrt());
            [Complex64::from(s - p / s), upper, upper.conj()]
        } else if discriminant < -LEAST_SHARE * size {
            let (sin, cos) = ((-discriminant).sqrt().atan2(-q) / 3.0).sin_cos();
            let spread = sin * 3.0_f64.sqrt();
            [2.0 * cos, spread - cos, -spread - cos].map(|y| (y * (-p).sqrt()).into())
        } else {
            return None;
        };
        Some(roots.map(|y| y - shift).into())
    }

    /// About f/f′, and about the error in it. Outside the unit circle, where powers would
    /// overflow, f(z) = zⁿ·g(w) with w = 1/z gives f/f′ = z·g/(n·g − w·g′).
    fn rough_quotient(&self, z: Complex64) -> (Complex64, f64) {
        fn horner<'a>(
            coefficients: impl Iterator<Item = &'a Coefficient>,
            z: Complex64,
        ) -> (Complex64, Complex64, f64) {
            let (mut value, mut slope, mut majorant) = (Complex64::ZERO, Complex64::ZERO, 0.0);
            let modulus = z.norm_sqr().sqrt();
            for coefficient in coefficients {
                slope = slope * z + value;
                value = value * z + coefficient.high;
                majorant = majorant * modulus + value.l1_norm();
            }
            (value, slope, majorant)
        }
        let degree = self.coefficients.len() - 1;
        let (value, factor, majorant) = if z.norm_sqr() <= 1.0 {
            let (value, slope, majorant) = match &self.sparse {
                Some(powers) => self.by_terms(powers, |power| power, z),
                None => horner(self.coefficients.iter().rev(), z),
            };
            (value, reciprocal(slope), majorant)
        } else {
            let w = reciprocal(z);
            let (value, slope, majorant) = match &self.sparse {
                Some(powers) => self.by_terms(powers, |power| degree - power, w),
                None => horner(self.coefficients.iter(), w),
            };
            (
                value,
                z * reciprocal(value * degree as f64 - w * slope),
                majorant,
            )
        };
        (
            value * factor,
            8.0 * UNIT_ROUNDOFF * (majorant * factor.l1_norm() + z.l1_norm()),
        )
    }

    /// The value, the slope and the rounding's scale of Σ aₖ·z^exponent(k) over `powers`.
    fn by_terms(
        &self,
        powers: &[usize],
        exponent: impl Fn(usize) -> usize,
        z: Complex64,
    ) -> (Complex64, Complex64, f64) {
        let (mut value, mut slope, mut majorant) = (Complex64::ZERO, Complex64::ZERO, 0.0);
        for &power in powers {
            let mut term = Complex64::from(self.coefficients[power].high);
            let exponent = exponent(power);
            if exponent > 0 {
                term *= z.powu(exponent as u32 - 1);
                slope += term * exponent as f64;
                term *= z;
            }
            value += term;
            majorant += term.l1_norm() * (exponent + 1) as f64;
        }
        (value, slope, majorant)
    }

    /// The quotient is unbounded after an overflow.
    ///
    /// A step of Horner's rule errs by under 4u times its terms, u being the unit roundoff. So
    /// with γ = 6(n + 1)u and M(x) = Σ|aₖ|xᵏ, the slope is within γ·M′(|z|). The value also sums
    /// the exact errors of each step, which leaves γ²·M(|z|) (Graillat and Ménissier-Morain 2012).
    pub(super) fn tangent(&self, z: Complex64) -> Tangent {
        let modulus =
            Scaled::from(z.re).hypot(z.im.into()).rounded_up().to_f64() + f64::MIN_POSITIVE;
        let (mut value, mut errors, mut slope) =
            (Complex64::ZERO, Complex64::ZERO, Complex64::ZERO);
        let (mut majorant, mut slope_majorant) = (0.0, 0.0);
        for coefficient in self.coefficients.iter().rev() {
            slope = slope * z + value;
            slope_majorant = slope_majorant * modulus + majorant;
            majorant = majorant * modulus + (coefficient.high.abs() + UNDERFLOW);
            let mut error = Complex64::new(coefficient.low, 0.0);
            let mut re = product(value.re, z.re, &mut error.re);
            if z.im != 0.0 {
                re = sum(re, product(-value.im, z.im, &mut error.re), &mut error.re);
                value.im = sum(
                    product(value.re, z.im, &mut error.im),
                    product(value.im, z.re, &mut error.im),
                    &mut error.im,
                );
            }
            value.re = sum(re, coefficient.high, &mut error.re);
            errors = errors * z + error;
        }
        let gamma = 6.0 * self.coefficients.len() as f64 * UNIT_ROUNDOFF;
        let ball = |centre: Complex64, radius: f64| {
            let im = if z.im == 0.0 {
                RealBall::ZERO
            } else {
                RealBall::around(centre.im, radius)
            };
            ComplexBall::new(RealBall::around(centre.re, radius), im)
        };
        let value = value + errors;
        Tangent {
            quotient: ball(
                value,
                gamma * gamma * majorant + f64::EPSILON * value.l1_norm(),
            ) / ball(slope, gamma * slope_majorant),
            slope: Scaled::new(slope.l1_norm(), self.scale),
        }
    }
}

#[inline]
fn reciprocal(z: Complex64) -> Complex64 {
    z.conj() * z.norm_sqr().recip()
}

/// The rounded product. What rounding took is added to `error`.
#[inline]
fn product(a: f64, b: f64, error: &mut f64) -> f64 {
    let product = a * b;
    *error += a.mul_add(b, -product);
    product
}

/// The rounded sum. What rounding took is added to `error`.
#[inline]
fn sum(a: f64, b: f64, error: &mut f64) -> f64 {
    let (sum, lost) = crate::arith::two_sum(a, b);
    *error += lost;
    sum
}
