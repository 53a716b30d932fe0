//! The four kernels of the elementary functions, for narrow balls: eˣ − 1 and the sine and
//! cosine by Taylor's series, and the logarithm and the argument by inverting those.
//!
//! No function of the system's library is trusted; it only supplies first guesses. At p bits a
//! kernel costs about 2√p products; at many bits, a few times ∛p and some divisions by a word.

use std::f64::consts::{LN_2, PI};
use std::sync::OnceLock;

use super::{ComplexBall, RealBall, Scaled};
use crate::arith::Ring;
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::Result;

/// π is computed once to this precision, and afresh for any higher one.
pub(super) const STORED_PI_BITS: u32 = 1024;

/// Past this precision a product costs so much more than a sum that series are taken in blocks.
const BLOCKS_FROM_BITS: u32 = 4096;

pub(super) struct SinCos {
    pub(super) sin: RealBall,
    pub(super) cos: RealBall,
}

/// How a series is summed: the argument is halved until it is small, and the result is then
/// doubled back.
struct Plan {
    halvings: i64,
    /// The terms xᵏ/k! with k above this are left out.
    terms: i64,
    /// At least the sum of their absolute values.
    tail: Scaled,
    bits: u32,
}

impl Plan {
    fn new(x: &RealBall) -> Self {
        let is_machine = x.bits() <= MACHINE_PRECISION;
        let smallness = match x.bits() {
            _ if is_machine => 1,
            bits if bits <= BLOCKS_FROM_BITS => i64::from(bits.isqrt() / 2),
            bits => 1 << (bits.ilog2() / 3),
        };
        let halvings = (x.abs_upper().exponent() + 1 + smallness).max(0);
        let bits = if is_machine {
            x.bits()
        } else {
            x.bits() + 16 + halvings as u32
        };
        let size = x.abs_upper().shifted(-halvings);
        let enough = (size * size).shifted(-2 - i64::from(bits));
        let (mut terms, mut next) = (1, (size * size).shifted(-1).rounded_up());
        while next > enough {
            terms += 1;
            next = (next * size / Scaled::from(terms as f64 + 1.0)).rounded_up();
        }
        Self {
            halvings,
            terms,
            tail: next.shifted(1),
            bits,
        }
    }

    /// Σ zʲ/(d₁d₂…dⱼ) for j from 1 to `count`, by Horner's rule on blocks of m terms. With the
    /// powers of z up to m at hand, a block costs one product.
    fn sum(
        &self,
        z: &RealBall,
        count: i64,
        divisor: impl Fn(i64) -> i64,
        budget: &Budget,
    ) -> Result<RealBall> {
        let block = if self.bits > BLOCKS_FROM_BITS {
            count.isqrt().max(1)
        } else {
            1
        };
        let (mut lower_powers, mut top_power) = (Vec::new(), z.clone());
        for _ in 1..block {
            self.poll(budget)?;
            let next = &top_power * z;
            lower_powers.push(std::mem::replace(&mut top_power, next));
        }
        let mut sum = RealBall::ZERO;
        for j in (1..=count).rev() {
            self.poll(budget)?;
            sum = match lower_powers.get(((j - 1) % block) as usize) {
                Some(power) => sum + power,
                None => (sum + 1) * &top_power,
            } / divisor(j);
        }
        Ok(sum)
    }

    fn poll(&self, budget: &Budget) -> Result<()> {
        if self.bits > 4096 {
            budget.check()
        } else {
            Ok(())
        }
    }
}

/// eˣ − 1 for x ≥ 0, doubled back by e²ˣ − 1 = (eˣ − 1)(eˣ + 1).
pub(super) fn exp_minus_one(x: &RealBall, budget: &Budget) -> Result<RealBall> {
    let plan = Plan::new(x);
    let small = x.with_bits(plan.bits).shifted(-plan.halvings);
    let mut sum = plan
        .sum(&small, plan.terms, |j| j, budget)?
        .widened(plan.tail);
    for _ in 0..plan.halvings {
        plan.poll(budget)?;
        sum = (&sum + 2) * sum;
    }
    Ok(sum.with_bits(x.bits()))
}

/// For an x of modest size. With v = 1 − cos x, sin 2x = 2(1 − v) sin x and 1 − cos 2x = 2 sin² x.
pub(super) fn sin_cos(x: &RealBall, budget: &Budget) -> Result<SinCos> {
    let plan = Plan::new(x);
    let small = x.with_bits(plan.bits).shifted(-plan.halvings);
    let z = -(&small * &small);
    let odd = plan.sum(&z, (plan.terms - 1) / 2, |j| 2 * j * (2 * j + 1), budget)?;
    let even = plan.sum(&z, plan.terms / 2, |j| 2 * j * (2 * j - 1), budget)?;
    let mut sin = (&small + &small * odd).widened(plan.tail);
    let mut versine = (-even).widened(plan.tail);
    for _ in 0..plan.halvings {
        plan.poll(budget)?;
        (sin, versine) = ((&sin - &sin * versine) * 2, &sin * &sin * 2);
    }
    Ok(SinCos {
        sin: sin.with_bits(x.bits()),
        cos: (RealBall::one() - versine).with_bits(x.bits()),
    })
}

/// The precision of a guess that one step of Newton's method brings to `bits`, unless an `f64`
/// from the library will do.
fn coarser(bits: u32) -> Option<u32> {
    (bits > 80).then_some((bits / 2 + 8).max(64))
}

/// For a positive x and any y, log x = y + log(1 + t) with t = x/eʸ − 1, and log(1 + t) lies
/// within t² of t when |t| ≤ ½.
pub(super) fn log(x: &RealBall, budget: &Budget) -> Result<RealBall> {
    let guess = match coarser(x.bits()) {
        Some(bits) => log(&x.midpoint().with_bits(bits).midpoint(), budget)?.midpoint(),
        None if x.size().exponent().abs() < 1000 => RealBall::from_f64(x.midpoint_f64().ln()),
        None => RealBall::from_f64(x.size().log2() * LN_2),
    };
    let guess = guess.with_bits(x.bits());
    let t = x / guess.exp(budget)? - 1;
    Ok(corrected(&guess, &t))
}

/// The argument of a z that keeps clear of the negative axis. For a y near it, z·e⁻ⁱʸ = u + iv
/// has the argument atan(v/u), which lies within (v/u)² of v/u.
pub(super) fn argument(z: &ComplexBall, budget: &Budget) -> Result<RealBall> {
    let guess = match coarser(z.bits()) {
        Some(bits) => argument(&z.midpoint().with_bits(bits).midpoint(), budget)?.midpoint(),
        None => RealBall::from_f64(z.approximate_argument()),
    };
    let guess = guess.with_bits(z.bits());
    let turned = z * guess.cis(budget)?.conj();
    Ok(if turned.re.is_positive() {
        corrected(&guess, &(turned.im / turned.re))
    } else {
        RealBall::UNBOUNDED
    })
}

/// y + t ± t², or the unbounded ball unless |t| ≤ ½.
fn corrected(y: &RealBall, t: &RealBall) -> RealBall {
    let size = t.abs_upper();
    if size <= Scaled::power_of_two(-1) {
        (y + t).widened((size * size).rounded_up())
    } else {
        RealBall::UNBOUNDED
    }
}

impl RealBall {
    pub(crate) fn pi(bits: u32, budget: &Budget) -> Result<Self> {
        static STORED: OnceLock<RealBall> = OnceLock::new();
        if bits <= MACHINE_PRECISION || bits > STORED_PI_BITS {
            return computed_pi(bits, budget);
        }
        let stored = match STORED.get() {
            Some(stored) => stored,
            None => {
                let pi = computed_pi(STORED_PI_BITS + 8, budget)?;
                STORED.get_or_init(|| pi)
            }
        };
        Ok(stored.with_bits(bits))
    }
}

/// For y near π, π = y + asin(sin y), and asin t lies within t² of t.
fn computed_pi(bits: u32, budget: &Budget) -> Result<RealBall> {
    if bits <= MACHINE_PRECISION {
        return Ok(RealBall::around(PI, 1.3e-16));
    }
    let guess = computed_pi(bits / 2 + 8, budget)?
        .midpoint()
        .with_bits(bits + 8);
    Ok(corrected(&guess, &sin_cos(&guess, budget)?.sin).with_bits(bits))
}
