//! The factors of g(xᵏ), in degrees that the general method cannot reach.

use super::square_free::{MAX_QUICK_DEGREE, split};
use crate::arith::{PrimeField, Rational, prime_divisors};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::IntPoly;

/// So many primes are searched for a root that is no power, before the general method is run.
const WITNESS_PRIMES: usize = 24;

/// The irreducible factors of g(xᵏ), for an irreducible g other than x, one prime of k at a time.
pub(super) fn split_inflated(g: IntPoly, k: usize, budget: &Budget) -> Result<Vec<IntPoly>> {
    let Some(&prime) = prime_divisors(k).first() else {
        return Ok(vec![g]);
    };
    let mut factors = Vec::new();
    for factor in split_prime_inflation(&g, prime, budget)? {
        factors.append(&mut split_inflated(factor, k / prime, budget)?);
    }
    Ok(factors)
}

/// By Capelli's theorem, g(x^q) is reducible only if a root of g is a q-th power in its own field.
/// Its norm is then a q-th power, and so is its image in every prime field.
fn split_prime_inflation(g: &IntPoly, q: usize, budget: &Budget) -> Result<Vec<IntPoly>> {
    let f = g.inflated(q);
    let norm = Rational::new(g.coefficient(0), g.leading());
    let norm = if g.degree() % 2 == 1 { -norm } else { norm };
    let Some(root) = norm.exact_root(q as u32) else {
        return Ok(vec![f]);
    };
    if g.degree() == 1 {
        let scaled = |order| {
            IntPoly::cyclotomic(order)
                .to_rational()
                .dilated(&root.reciprocal())
        };
        return Ok(vec![scaled(1).to_primitive(), scaled(q).to_primitive()]);
    }
    if let Some(order) = g.cyclotomic_order() {
        return Ok(if order % q == 0 {
            vec![f]
        } else {
            vec![g.clone(), IntPoly::cyclotomic(order * q)]
        });
    }
    if f.degree() > MAX_QUICK_DEGREE && has_root_that_is_no_power(g, q as u32, budget)? {
        return Ok(vec![f]);
    }
    split(f, budget)
}

fn has_root_that_is_no_power(g: &IntPoly, q: u32, budget: &Budget) -> Result<bool> {
    for field in PrimeField::ascending(q)
        .filter(|field| field.prime() % q == 1)
        .take(WITNESS_PRIMES)
    {
        budget.spend(g.degree() as u64 * u64::from(field.prime()) / 16)?;
        let is_no_power = |root| field.pow(root, (field.prime() - 1) / q) > 1;
        if g.separable_modulo(field)
            .is_some_and(|image| image.roots().any(is_no_power))
        {
            return Ok(true);
        }
    }
    Ok(false)
}
