//! The affine structure in a prime degree too large to search, read from a Frobenius automorphism.
//!
//! Modulo a prime ℓ at which f stays irreducible, x ↦ x^ℓ permutes the roots in one cycle. If the
//! group is solvable that cycle is a translation, so it labels the ℓ-adic roots x₀, x₁, …. The sums
//! f′(x₀)·Σ x₂ᵦ·xᵦᵏ do not depend on the choice of translation, so they are polynomials in x₀ with
//! integer coefficients. Those hold for the complex roots too, and give the reflection of any root
//! in any other. All of this is a guess, which the caller proves.

use super::Conjugates;
use super::conjugates::{Attempt, only_match, sum, values_at};
use crate::arith::{Int, Ring};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::Result;
use crate::poly::{DistinctDegrees, IntPoly, ModPoly, Modulo, rising_moduli};

/// The proof that follows takes about n⁷ steps, and some seconds in this degree.
const MAX_DEGREE: usize = 31;
/// One prime in n, or more, is inert in a solvable field.
const PRIMES_PER_ROOT: usize = 40;

/// The root indices in the order of a translation, from the first root.
pub(super) fn guess_cycle(field: &Conjugates, budget: &Budget) -> Result<Option<Vec<usize>>> {
    let (f, n) = (field.polynomial(), field.degree());
    if n > MAX_DEGREE {
        return Ok(None);
    }
    for image in f.separable_images(2, budget).take(PRIMES_PER_ROOT * n) {
        let image = image?;
        if DistinctDegrees::of(image.clone(), budget)?
            .degrees()
            .eq([n])
        {
            let bits = f.divisor_bits(n) + (n as f64 * (field.log2_radius(budget)? + 1.0)) as u64;
            let moments = reflection_moments(f, &image, bits + 32, budget)?;
            let are_integers = moments.iter().all(|moment| moment.height_bits() <= bits);
            return if are_integers {
                follow_reflections(field, &moments, budget)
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
    for k in 2..n {
        roots.push(ring.composed(&roots[k - 1], &next, f)?);
    }
    let mut terms: Vec<IntPoly> = (0..n).map(|b| roots[2 * b % n].clone()).collect();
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
    moments: &[IntPoly],
    budget: &Budget,
) -> Result<Option<Vec<usize>>> {
    field.refine(MACHINE_PRECISION, budget, |roots| {
        let (cofactors, slopes) = (field.cofactors(roots), field.slopes(roots));
        let moments: Vec<_> = moments
            .iter()
            .map(|moment| values_at(moment, roots))
            .collect();
        let mut cycle = vec![0, 1];
        while cycle.len() < roots.len() {
            let (a, b) = (cycle[cycle.len() - 2], cycle[cycle.len() - 1]);
            let total = sum(moments
                .iter()
                .zip(&cofactors[b])
                .map(|(moment, c)| &moment[a] * c));
            let reflection = total / (&slopes[a] * &slopes[b]);
            match only_match(&reflection, roots) {
                Some(next) if !cycle.contains(&next) => cycle.push(next),
                None if roots.iter().any(|root| root.overlaps(&reflection)) => {
                    return Ok(Attempt::Short(f64::INFINITY));
                }
                _ => return Ok(Attempt::Done(None)),
            }
        }
        Ok(Attempt::Done(Some(cycle)))
    })
}
