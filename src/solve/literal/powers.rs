//! Taking whole powers out of a radical of letters, and factors out of a coefficient.

use super::factoring::factor;
use crate::arith::Ring;
use crate::budget::Budget;
use crate::error::Result;
use crate::form::Form;
use crate::poly::Power;
use crate::radical::Surd;

/// A polynomial as outsideⁿ·inside.
pub(super) struct Extraction {
    /// One term, whose factors are not multiplied out.
    pub(super) outside: Surd,
    pub(super) inside: Surd,
}

impl Extraction {
    /// With the n-th power of every factor that has letters taken out.
    pub(super) fn new(value: &Surd, n: u32, budget: &Budget) -> Result<Self> {
        let (mut outside, mut inside) = (Surd::one(), value.clone());
        if value.is_zero() || *value != value.numerator(budget)? {
            return Ok(Self { outside, inside });
        }
        for Power { base, multiplicity } in factor(value, budget)? {
            let times = multiplicity as u32 / n;
            if times > 0
                && base.depth() <= u32::from(base.term_count() > 1)
                && let Some(rest) =
                    inside.exact_quotient(&base.checked_pow(times * n, budget)?, budget)?
            {
                inside = rest;
                outside *= base.held().pow(times);
            }
        }
        Ok(Self { outside, inside })
    }
}

/// As [`Surd::some_root`], with the powers of every factor taken out: √2·(a + b) for 2(a + b)².
pub(super) fn some_root(value: &Surd, index: u32, budget: &Budget) -> Result<Surd> {
    let Extraction { outside, inside } = Extraction::new(value, index, budget)?;
    Ok(outside * inside.some_root(index, budget)?)
}

/// A polynomial in factors, unless it is shorter multiplied out.
pub(super) fn shortest_form(value: &Surd, budget: &Budget) -> Result<Form> {
    let plain = value.to_form();
    if value.term_count() < 2 {
        return Ok(plain);
    }
    let (mut whole, mut held) = (Surd::one(), Surd::one());
    for Power { base, multiplicity } in factor(value, budget)? {
        whole *= base.checked_pow(multiplicity as u32, budget)?;
        held *= base.held().pow(multiplicity as u32);
    }
    let factored = value
        .exact_quotient(&whole, budget)?
        .map(|unit| (unit * held).to_form());
    Ok(factored
        .filter(|factored| factored.ink() < plain.ink())
        .unwrap_or(plain))
}
