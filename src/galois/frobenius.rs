//! The affine structure in a prime degree too large to search, read from a Frobenius automorphism.
//!
//! Modulo a prime ℓ at which each block is the set of roots of one irreducible factor, x ↦ x^ℓ
//! permutes each in a cycle. If the group is solvable that cycle is a translation, so it labels the
//! ℓ-adic roots x₀, x₁, … of a block. The sums f′(x₀)·Σ x₂ᵦ·xᵦᵏ do not depend on the choice of
//! translation, so they are polynomials in x₀ with integer coefficients. Those hold for the complex
//! roots too, and give the reflection of any root in any other of its block. All of this is a
//! guess, which the caller proves.

use super::conjugates::{Attempt, only_match, sum, values_at};
use super::{Blocks, Conjugates};
use crate::arith::{Int, Ring};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::Result;
use crate::poly::{DistinctDegrees, IntPoly, ModPoly, Modulo, rising_moduli};

/// The proof that follows takes about n⁷ steps, and some seconds in this degree.
const MAX_DEGREE: usize = 31;
/// A solvable group of prime degree p has a translation among every p elements or fewer. Two blocks
/// need one each, among 2p² elements.
const PRIMES_PER_ROOT: usize = 200;

/// For blocks of prime size, the root indices of each in the order of a translation.
pub(super) fn guess_cycles(
    field: &Conjugates,
    blocks: &Blocks,
    budget: &Budget,
) -> Result<Option<Vec<Vec<usize>>>> {
    let (f, n, size) = (field.polynomial(), field.degree(), blocks.size());
    if n > MAX_DEGREE {
        return Ok(None);
    }
    for image in f.separable_images(2, budget).take(PRIMES_PER_ROOT * n) {
        budget.spend((n * n) as u64)?;
        let image = image?;
        if DistinctDegrees::of(image.clone(), budget)?
            .degrees()
            .all(|degree| degree == size)
        {
            let bits = f.divisor_bits(n) + (n as f64 * (field.log2_radius(budget)? + 1.0)) as u64;
            let moments = reflection_moments(f, &image, size, bits + 32, budget)?;
            let are_integers = moments.iter().all(|moment| moment.height_bits() <= bits);
            return if are_integers {
                let cycle = |block: &Vec<usize>| follow_reflections(field, block, &moments, budget);
                blocks.members.iter().map(cycle).collect()
            } else {
                Ok(None)
            };
        }
    }
    Ok(None)
}

/// f′(x₀)·Σ x₂ᵦ·xᵦᵏ for each k < n, modulo a power of the prime above 2^`bits`.
fn reflection_moments(
    f: &IntPoly,
    image: &ModPoly,
    size: usize,
    bits: u64,
    budget: &Budget,
) -> Result<Vec<IntPoly>> {
    let (n, derivative, prime_field) = (f.degree(), f.derivative(), image.field());
    let mut next = ModPoly::new(prime_field, [0, 1])
        .pow_modulo(prime_field.prime(), image)
        .to_integers();
    let mut modulus = Int::from(prime_field.prime());
    let slope = Modulo {
        modulus: &modulus,
        budget,
    }
    .composed(&derivative, &next, f)?;
    let mut inverse = slope
        .modulo(prime_field)
        .inverse_modulo(image)
        .to_integers();
    for higher in rising_moduli(prime_field, bits) {
        modulus = higher;
        let ring = Modulo {
            modulus: &modulus,
            budget,
        };
        next = ring.reduce(&next.minus(&ring.times_modulo(
            &ring.composed(f, &next, f)?,
            &inverse,
            f,
        )?));
        inverse = ring.improved_inverse(&inverse, &ring.composed(&derivative, &next, f)?, f)?;
    }
    let ring = Modulo {
        modulus: &modulus,
        budget,
    };
    let mut roots = vec![IntPoly::from_integers(&[0, 1]), next.clone()];
    for k in 2..size {
        roots.push(ring.composed(&roots[k - 1], &next, f)?);
    }
    let mut terms: Vec<IntPoly> = (0..size).map(|b| roots[2 * b % size].clone()).collect();
    let mut moments = Vec::with_capacity(n);
    for _ in 0..n {
        let total = terms
            .iter()
            .fold(IntPoly::zero(), |total, term| total.plus(term));
        moments.push(
            ring.times_modulo(&total, &derivative, f)?
                .map(|c| c.balanced(&modulus)),
        );
        for (term, root) in terms.iter_mut().zip(&roots) {
            *term = ring.times_modulo(term, root, f)?;
        }
    }
    Ok(moments)
}

/// Any two roots may be labelled 0 and 1; each next one is the reflection of the last but one.
fn follow_reflections(
    field: &Conjugates,
    block: &[usize],
    moments: &[IntPoly],
    budget: &Budget,
) -> Result<Option<Vec<usize>>> {
    field.refine(MACHINE_PRECISION, budget, |roots| {
        let (cofactors, slopes) = (field.cofactors(roots), field.slopes(roots));
        let moments: Vec<_> = moments
            .iter()
            .map(|moment| values_at(moment, roots))
            .collect();
        let mut cycle = block[..2].to_vec();
        while cycle.len() < block.len() {
            let (a, b) = (cycle[cycle.len() - 2], cycle[cycle.len() - 1]);
            let total = sum(moments
                .iter()
                .zip(&cofactors[b])
                .map(|(moment, c)| &moment[a] * c));
            let reflection = total / (&slopes[a] * &slopes[b]);
            match only_match(&reflection, roots) {
                Some(next) if block.contains(&next) && !cycle.contains(&next) => cycle.push(next),
                None if roots.iter().any(|root| root.overlaps(&reflection)) => {
                    return Ok(Attempt::Short(f64::INFINITY));
                }
                _ => return Ok(Attempt::Done(None)),
            }
        }
        Ok(Attempt::Done(Some(cycle)))
    })
}
