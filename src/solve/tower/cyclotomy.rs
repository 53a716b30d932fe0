//! Roots of unity and cosines in radicals.
//!
//! A root of unity of order n is a power of the letter ζₙ, or ω for n = 3, whose definition is
//! printed once. An order is split into powers of primes; a prime needs Gauss's periods, and each
//! further factor of it one more root.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::extension::is_short;
use crate::arith::{Rational, Ring, is_prime, prime_divisors};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::Symbol;
use crate::poly::totient;
use crate::radical::{Side, Surd};

/// The periods of a prime p take about p·ℓ long numbers to print, where ℓ is the largest prime in
/// p − 1. Above this, ζₚ is written as a power of the principal p-th root of i.
const MAX_PERIOD_TERMS: usize = 1200;

/// Remembers what it has built, so that every use prints the same radicals.
pub(super) struct Cyclotomy<'a> {
    pub(super) budget: &'a Budget,
    letters: FxHashMap<u32, Surd>,
    /// All the powers, for an order and whether they are spelled out.
    powers: FxHashMap<(u32, bool), Rc<[Surd]>>,
    /// For a prime p, 2·cos(2πk/p) at each k.
    periods: FxHashMap<u32, Vec<Surd>>,
}

impl<'a> Cyclotomy<'a> {
    pub(super) fn new(budget: &'a Budget) -> Self {
        Self {
            budget,
            letters: FxHashMap::default(),
            powers: FxHashMap::default(),
            periods: FxHashMap::default(),
        }
    }

    /// e^(2πik/order) for each k. They are spelled out if they are to multiply flat numbers and are
    /// flat themselves, as are ±1 and ±i always.
    pub(super) fn powers(&mut self, order: u32, for_flat: bool) -> Result<Rc<[Surd]>> {
        let is_spelled_out = order == 8 || for_flat && 24 % order == 0;
        if let Some(known) = self.powers.get(&(order, is_spelled_out)) {
            return Ok(known.clone());
        }
        let power = |k: u32| {
            let may_be_flat = is_spelled_out || (4 * k).is_multiple_of(order);
            let flat = may_be_flat.then(|| Surd::flat_unity(k.into(), order));
            flat.flatten().map_or_else(|| self.power(k, order), Ok)
        };
        let powers: Rc<[Surd]> = (0..order).map(power).collect::<Result<_>>()?;
        self.powers.insert((order, is_spelled_out), powers.clone());
        Ok(powers)
    }

    /// e^(2πik/order) as a product of two roots of unity, one of odd order, so that all the roots
    /// that differ by a power of i share a letter.
    pub(super) fn split_power(&mut self, k: u32, order: u32) -> Result<Surd> {
        let even = 1 << order.trailing_zeros();
        self.by_prime_powers(k, order, &[even, order / even])
    }

    /// Twice an odd order needs no letter of its own, and nor does 12.
    fn power(&mut self, k: u32, order: u32) -> Result<Surd> {
        if order == 12 || order % 4 == 2 {
            let parts = if order == 12 { [4, 3] } else { [2, order / 2] };
            return self.by_prime_powers(k, order, &parts);
        }
        if order <= 8
            && order.is_power_of_two()
            && let Some(flat) = Surd::flat_unity(k.into(), order)
        {
            return Ok(flat);
        }
        // Opposite roots look opposite.
        if order.is_multiple_of(2) && 2 * k >= order {
            return Ok(-self.power(k - order / 2, order)?);
        }
        if !self.letters.contains_key(&order) {
            let name = if order == 3 {
                Symbol::new('ω')
            } else {
                Symbol::new('ζ').sub(order)
            };
            let value = self.definition(order)?;
            self.letters
                .insert(order, Surd::named_unity(name, order, value));
        }
        Ok(self.letters[&order].pow(k))
    }

    /// As a product over coprime `parts` of the order.
    fn by_prime_powers(&mut self, k: u32, order: u32, parts: &[u32]) -> Result<Surd> {
        parts.iter().try_fold(Surd::one(), |product, &part| {
            let factor = if part == 2 {
                Surd::from(-1).pow(k)
            } else {
                self.power(share(k, order, part), part)?
            };
            Ok(product * factor)
        })
    }

    /// e^(2πi/order).
    fn definition(&mut self, order: u32) -> Result<Surd> {
        let parts = prime_power_parts(order);
        if let Some(flat) = Surd::flat_unity(1, order) {
            Ok(flat)
        } else if parts.len() > 1 {
            self.by_prime_powers(1, order, &parts)
        } else if has_short_periods(order)
            && order % 4 == 3
            && prime_divisors(order as usize - 1) == [2, 3]
        {
            // Under higher roots than the cube, the complex periods double a long radicand.
            self.period_of_one(order as usize)
        } else if order.is_power_of_two() || has_short_periods(order) {
            Ok(self.doubled_cosine(1, order)?.divided(2) + Surd::i() * self.sine(1, order)?)
        } else if is_prime(order.into()) {
            Ok(Surd::i().bare_root(Side::Elsewhere, order).pow(4))
        } else {
            let prime = prime_divisors(order as usize)[0] as u32;
            Ok(self
                .power(1, prime)?
                .bare_root(Side::Elsewhere, order / prime))
        }
    }

    /// cos(2πk/order), for k prime to the order.
    pub(super) fn cosine(&mut self, k: u32, order: u32) -> Result<Surd> {
        self.budget.check()?;
        let k = (k % order).min(order - k % order);
        if let Some(flat) = Surd::flat_unity(k.into(), order) {
            return flat.real_part(self.budget);
        }
        if has_short_periods(order) {
            if !self.periods.contains_key(&order) {
                let periods = self.periods_of_two(order as usize)?;
                self.periods.insert(order, periods);
            }
            return Ok(self.periods[&order][k as usize].divided(2));
        }
        if order % 4 == 2 {
            return Ok(-self.cosine((order / 2 - k) / 2, order / 2)?);
        }
        if !totient(order as usize).is_power_of_two() {
            return Ok((self.power(k, order)? + self.power(order - k, order)?)
                .held_real()
                .divided(2));
        }
        if order.is_multiple_of(2) {
            let size = (self.cosine(k, order / 2)? * 2 + 2)
                .plain_root(Side::Positive, 2)
                .divided(2);
            return Ok(if 4 * k < order { size } else { -size });
        }
        // A product of Fermat primes: the angle is a sum of two with coprime orders.
        let first = prime_power_parts(order)[0];
        let (a, b) = (share(k, order, first), share(k, order, order / first));
        let cosines =
            self.cosine(a, first)?.held_real() * self.cosine(b, order / first)?.held_real();
        Ok(cosines - self.sine(a, first)? * self.sine(b, order / first)?)
    }

    /// 2·cos(2πk/order), as one factor unless it is short.
    fn doubled_cosine(&mut self, k: u32, order: u32) -> Result<Surd> {
        let doubled = self.cosine(k, order)? * 2;
        Ok(if is_short(&doubled) {
            doubled
        } else {
            doubled.held_whole(true)
        })
    }

    /// sin(2πk/order), for k prime to an order above 2, from its cosine.
    fn sine(&mut self, k: u32, order: u32) -> Result<Surd> {
        let size = (-self.doubled_cosine(k, order)?.pow(2) + 4)
            .plain_root(Side::Positive, 2)
            .scaled(&Rational::new(1, 2));
        Ok(if 2 * k < order { size } else { -size })
    }
}

fn has_short_periods(order: u32) -> bool {
    let largest = || {
        prime_divisors(order as usize - 1)
            .last()
            .copied()
            .unwrap_or(1)
    };
    is_prime(order.into()) && order as usize * largest() <= MAX_PERIOD_TERMS
}

fn prime_power_parts(order: u32) -> Vec<u32> {
    let factors = crate::arith::factor_bounded(&order.into());
    factors
        .iter()
        .filter_map(|factor| Some(factor.base.pow(factor.exponent).to_i64()? as u32))
        .collect()
}

/// The numerator over `part` when k/order is split into partial fractions, modulo 1.
fn share(k: u32, order: u32, part: u32) -> u32 {
    let fits = |j: &u32| {
        (u64::from(*j) * u64::from(order / part)) % u64::from(part) == u64::from(k % part)
    };
    (0..part).find(fits).unwrap_or(0)
}
