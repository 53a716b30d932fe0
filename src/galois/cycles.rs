//! The cheap proof that no radicals exist: a cycle type that no solvable group has.

use super::{Splitting, Witness};
use crate::arith::{PrimeField, prime_divisors};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::{DistinctDegrees, IntPoly, ModPoly, Poly};
use crate::radical::{FlatPolynomial, Residue, Surd};

/// Each square root in the coefficients halves the share of the primes that serve.
const MAX_PRIMES_OVER_SURDS: usize = 2000;

/// Tries the first `primes` good primes on an irreducible polynomial. `None` claims nothing.
pub(crate) fn cycle_witness(
    f: &IntPoly,
    primes: usize,
    budget: &Budget,
) -> Result<Option<Witness>> {
    let images = f.separable_images(2, budget).take(primes);
    first_witness(
        f.degree(),
        images.map(|image| Ok((image?, Vec::new()))),
        budget,
    )
}

/// As [`cycle_witness`], for the group over the field of the coefficients. The polynomial must be
/// irreducible over that field.
pub(crate) fn cycle_witness_over_surds(
    f: &Poly<Surd>,
    primes: usize,
    budget: &Budget,
) -> Result<Option<Witness>> {
    let Some(flat) = FlatPolynomial::new(f) else {
        return Ok(None);
    };
    let fields = PrimeField::ascending(2).take(MAX_PRIMES_OVER_SURDS);
    let images = fields
        .filter_map(|field| flat.separable_modulo(field))
        .take(primes);
    first_witness(f.degree(), images.map(Ok), budget)
}

fn first_witness(
    degree: usize,
    images: impl Iterator<Item = Result<(ModPoly, Vec<Residue>)>>,
    budget: &Budget,
) -> Result<Option<Witness>> {
    let rules = SolvableGroups::of_degree(degree);
    let mut seen: Vec<Splitting> = Vec::new();
    for image in images {
        let (image, residues) = image?;
        let splitting = Splitting {
            prime: image.field().prime(),
            degrees: DistinctDegrees::of(image, budget)?.degrees().collect(),
            residues,
        };
        if rules.exclude(&splitting.degrees) {
            return Ok(Some(Witness::CycleTypes(vec![splitting])));
        }
        if let Some(place) = seen
            .iter()
            .position(|s| exclude_together(&s.degrees, &splitting.degrees))
        {
            return Ok(Some(Witness::CycleTypes(vec![
                seen.swap_remove(place),
                splitting,
            ])));
        }
        if seen.iter().all(|s| s.degrees != splitting.degrees) {
            seen.push(splitting);
        }
    }
    Ok(None)
}

/// What all solvable transitive groups of one degree have in common.
struct SolvableGroups {
    degree: usize,
    primes: Vec<usize>,
}

impl SolvableGroups {
    fn of_degree(degree: usize) -> Self {
        let primes = prime_divisors(degree);
        Self { degree, primes }
    }

    /// Whether none has an element with these cycle lengths, which ascend.
    fn exclude(&self, cycles: &[usize]) -> bool {
        match cycles {
            [] | [_] => false,
            // In prime degree the elements are maps v ↦ av + b (Galois).
            [first, second, .., last] if self.primes == [self.degree] => {
                *first != 1 || second != last
            }
            [first, _] if self.primes == [self.degree] => *first != 1,
            // With such a cycle the group is doubly transitive, so primitive.
            [1, _] if self.primes.len() > 1 => true,
            _ => (cycles.iter().filter(|&&length| length > 2))
                .any(|&length| prime_divisors(length).iter().any(|&r| !self.admit_order(r))),
        }
    }

    /// Such a group lies in an iterated wreath product of groups AGL(k, p) with pᵏ dividing the
    /// degree, so a prime r in its order is some p or divides some pᵏ − 1.
    fn admit_order(&self, r: usize) -> bool {
        self.primes.iter().any(|&p| {
            let powers = std::iter::successors(Some(p), |power| Some(power * p));
            let mut dividing = powers.take_while(|&power| self.degree.is_multiple_of(power));
            p == r || dividing.any(|power| power % r == 1)
        })
    }
}

/// In degree 8 a 7-cycle makes the group primitive. The largest solvable primitive group,
/// AΓL(1, 8), has no element of order 4.
fn exclude_together(a: &[usize], b: &[usize]) -> bool {
    let excludes = |a: &[usize], b: &[usize]| a == [1, 7] && b.iter().any(|length| length % 4 == 0);
    excludes(a, b) || excludes(b, a)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn excludes_only_what_the_theorems_exclude() {
        let exclude =
            |cycles: &[usize]| SolvableGroups::of_degree(cycles.iter().sum()).exclude(cycles);
        let impossible: [&[usize]; 7] = [
            &[2, 3],
            &[1, 1, 3],
            &[1, 2, 4],
            &[1, 5],
            &[3, 5],
            &[1, 9],
            &[3, 7, 90],
        ];
        let possible: [&[usize]; 7] = [
            &[5],
            &[1, 2, 2],
            &[1, 1, 1, 1, 1],
            &[1, 7],
            &[1, 15],
            &[2, 8],
            &[1, 3, 96],
        ];
        assert!(impossible.into_iter().all(exclude));
        assert!(!possible.into_iter().any(exclude));
    }

    #[test]
    fn the_witness_names_a_prime_that_a_reader_can_try() {
        let f = IntPoly::from_integers(&[-1, -1, 0, 0, 0, 1]);
        let splitting = Splitting {
            prime: 2,
            degrees: vec![2, 3],
            residues: Vec::new(),
        };
        let witness = cycle_witness(&f, 1, &Budget::unlimited());
        assert_eq!(witness, Ok(Some(Witness::CycleTypes(vec![splitting]))));
    }
}
