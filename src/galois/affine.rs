//! Affine structure on blocks. A solvable group acts on a minimal block, of q = pᵏ roots, by affine
//! maps of the vector space Fₚᵏ (Galois).
//!
//! A structure is held as a labelling of each block by vectors, and a vector as the number with
//! those digits in base p. It is determined by one operation that every affine map keeps: the
//! midpoint (a + b)/2 for odd p, and the fourth corner a + b + c for p = 2.

use std::num::Wrapping;

use super::fingerprint::{Fingerprint, find_permutation, may_be_integer};
use super::{Blocks, Conjugates, Witness, frobenius, invariance};
use crate::arith::{ComplexBall, Ring, prime_divisors};
use crate::budget::Budget;
use crate::error::Result;

/// Blocks up to this size have at most 840 structures each, which are all tried.
const MAX_LISTED_SIZE: usize = 9;
/// The most choices of one structure for each block that are tried.
const MAX_COMBINATIONS: f64 = 1e8;

/// The vector space Fₚᵏ.
#[derive(Clone, Copy)]
pub(super) struct Space {
    pub(super) prime: usize,
    pub(super) size: usize,
}

impl Space {
    /// p⁰, p¹, …: the basis vectors.
    fn basis(self) -> impl Iterator<Item = usize> {
        let powers = std::iter::successors(Some(1), move |power| Some(power * self.prime));
        powers.take_while(move |&power| power < self.size)
    }

    pub(super) fn dot(self, a: usize, b: usize) -> usize {
        self.basis()
            .map(|unit| (a / unit) * (b / unit))
            .sum::<usize>()
            % self.prime
    }

    /// How many points the operation takes.
    pub(super) fn arity(self) -> usize {
        if self.prime == 2 { 3 } else { 2 }
    }

    fn operate(self, points: &[usize]) -> usize {
        let weight = self.prime.div_ceil(2);
        let digit =
            |unit| weight * points.iter().map(|point| point / unit).sum::<usize>() % self.prime;
        self.basis().map(|unit| unit * digit(unit)).sum()
    }

    /// Every tuple of points that the operation takes, with its result.
    pub(super) fn table(self) -> Vec<Entry> {
        let entry = |index| {
            let points = digits(index, self.size, self.arity());
            let result = self.operate(&points);
            Entry { points, result }
        };
        (0..self.size.pow(self.arity() as u32)).map(entry).collect()
    }

    /// One labelling for each structure. Affine maps move any frame to any other, so the origin is
    /// the first point, and each basis vector the first point outside the span of the earlier ones.
    fn labellings(self) -> Result<Vec<Vec<usize>>> {
        let mut labellings = Vec::new();
        find_permutation(&mut Vec::from_iter(2..self.size), |rest| {
            let is_first =
                |unit: usize| unit < 2 || rest[unit - 2..].iter().min() == Some(&rest[unit - 2]);
            if self.basis().all(is_first) {
                labellings.push([&[0, 1], rest].concat());
            }
            Ok(None::<()>)
        })?;
        Ok(labellings)
    }
}

/// The digits of `index`, lowest first.
fn digits(index: usize, base: usize, count: usize) -> Vec<usize> {
    (0..count as u32)
        .map(|place| index / base.pow(place) % base)
        .collect()
}

pub(super) struct Entry {
    pub(super) points: Vec<usize>,
    pub(super) result: usize,
}

/// Blocks with an affine structure that the group is proved to keep.
#[derive(Clone)]
pub(crate) struct AffineBlocks {
    pub(super) space: Space,
    /// For each block, the root at each vector. A block with a real root has one at the origin.
    pub(super) labelled: Vec<Vec<usize>>,
}

pub(crate) enum Finding {
    Affine(AffineBlocks),
    /// A proof that the group is not solvable, provided that the blocks are minimal.
    Impossible(Witness),
    /// The blocks are too large or too many to search.
    Unknown,
}

impl AffineBlocks {
    pub(crate) fn find(field: &Conjugates, blocks: &Blocks, budget: &Budget) -> Result<Finding> {
        let (count, size) = (blocks.count(), blocks.size());
        let [prime] = prime_divisors(size)[..] else {
            return Ok(Finding::Impossible(Witness::BlockSize { count, size }));
        };
        let space = Space { prime, size };
        let proved = |labelled| {
            let guess = Self { space, labelled };
            Ok(invariance::is_kept(field, &guess, budget)?.then_some(guess))
        };
        // Every permutation of at most four points is affine.
        if size <= 4 {
            let labelled = blocks.members.clone();
            return Ok(Finding::Affine(Self { space, labelled }));
        }
        if size > MAX_LISTED_SIZE {
            let cycles = if size == prime {
                frobenius::guess_cycles(field, blocks, budget)?
            } else {
                None
            };
            let found = cycles.map_or(Ok(None), proved)?;
            return Ok(found.map_or(Finding::Unknown, Finding::Affine));
        }
        let labellings = space.labellings()?;
        if (labellings.len() as f64).powi(count as i32) > MAX_COMBINATIONS {
            return Ok(Finding::Unknown);
        }
        let totals = (blocks.members.iter())
            .map(|block| totals(field, block, space, &labellings, budget))
            .collect::<Result<Vec<_>>>()?;
        let found = find_choice(&totals, Wrapping(0), &mut Vec::new(), budget, &|choice| {
            let label = |(block, &k): (&Vec<usize>, &usize)| {
                labellings[k].iter().map(|&place| block[place]).collect()
            };
            proved(blocks.members.iter().zip(choice).map(label).collect())
        })?;
        Ok(found.map_or(
            Finding::Impossible(Witness::NotAffine { count, size }),
            Finding::Affine,
        ))
    }
}

/// For each labelling of the block, the fingerprint of Σ t(a)·t(b)·t(result)² over the sets of
/// points that the operation takes, where t is the scrambled root.
fn totals(
    field: &Conjugates,
    block: &[usize],
    space: Space,
    labellings: &[Vec<usize>],
    budget: &Budget,
) -> Result<Vec<Fingerprint>> {
    let mut sets = space.table();
    sets.retain(|entry| entry.points.is_sorted_by(|a, b| a < b));
    let terms = field.fingerprints(space.arity() as u32 + 2, budget, |scrambled| {
        let squares: Vec<_> = block.iter().map(|&root| scrambled[root].pow(2)).collect();
        let row = |set: &Entry| {
            let product = set.points.iter().fold(ComplexBall::one(), |product, &k| {
                &scrambled[block[k]] * &product
            });
            Vec::from_iter(squares.iter().map(|square| square * &product))
        };
        Ok(sets.iter().flat_map(row).collect())
    })?;
    let mut row_of_mask = vec![0; 1 << space.size];
    for (row, set) in sets.iter().enumerate() {
        row_of_mask[set.points.iter().map(|k| 1 << k).sum::<usize>()] = row * space.size;
    }
    let total = |places: &Vec<usize>| {
        let term = |set: &Entry| {
            let mask: usize = set.points.iter().map(|&k| 1 << places[k]).sum();
            terms[row_of_mask[mask] + places[set.result]]
        };
        sets.iter().map(term).sum()
    };
    Ok(labellings.iter().map(total).collect())
}

/// The first choice of one total from each list whose sum may be an integer and that `prove`
/// accepts.
fn find_choice<T>(
    totals: &[Vec<Fingerprint>],
    sum: Fingerprint,
    choice: &mut Vec<usize>,
    budget: &Budget,
    prove: &impl Fn(&[usize]) -> Result<Option<T>>,
) -> Result<Option<T>> {
    let Some((first, rest)) = totals.split_first() else {
        return if may_be_integer(sum) {
            prove(choice)
        } else {
            Ok(None)
        };
    };
    if rest.len() == 1 {
        budget.check()?;
    }
    for (k, total) in first.iter().enumerate() {
        choice.push(k);
        if let Some(found) = find_choice(rest, sum + total, choice, budget, prove)? {
            return Ok(Some(found));
        }
        choice.pop();
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_each_structure_once() {
        // q!/|AGL(k, p)|.
        for (prime, size, count) in [(5, 5, 6), (7, 7, 120), (2, 8, 30), (3, 9, 840)] {
            let space = Space { prime, size };
            let operation = |places: &Vec<usize>| {
                let moved = |entry: Entry| {
                    (
                        Vec::from_iter(entry.points.iter().map(|&k| places[k])),
                        places[entry.result],
                    )
                };
                std::collections::BTreeSet::from_iter(space.table().into_iter().map(moved))
            };
            let labellings = space.labellings().unwrap();
            let distinct = std::collections::BTreeSet::from_iter(labellings.iter().map(operation));
            assert_eq!((labellings.len(), distinct.len()), (count, count));
        }
    }
}
