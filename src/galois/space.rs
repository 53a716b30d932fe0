//! Affine structure on blocks. A solvable group acts on a minimal block, of q = pᵏ roots, by affine
//! maps of the vector space Fₚᵏ (Galois).
//!
//! A structure is held as a labelling of each block by vectors, and a vector as the number with
//! those digits in base p. It is determined by one operation that every affine map keeps: the
//! midpoint (a + b)/2 for odd p, and the fourth corner a + b + c for p = 2.

use super::fingerprint::find_permutation;
use crate::error::Result;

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

    pub(super) fn plus(self, a: usize, b: usize) -> usize {
        let digit = |unit| (a / unit + b / unit) % self.prime;
        self.basis().map(|unit| unit * digit(unit)).sum()
    }

    pub(super) fn dot(self, a: usize, b: usize) -> usize {
        self.basis()
            .map(|unit| (a / unit) * (b / unit))
            .sum::<usize>()
            % self.prime
    }

    /// The subgroups of the nonzero residues, smallest first.
    pub(super) fn groups_of_multipliers(self) -> Vec<Vec<usize>> {
        let p = self.prime;
        let roots_of_unity = |order: usize| {
            let is_root = |&h: &usize| (0..order).fold(1, |power, _| power * h % p) == 1;
            (1..p).filter(is_root).collect()
        };
        let orders = (1..p).filter(|&order| (p - 1).is_multiple_of(order));
        orders.map(roots_of_unity).collect()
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
    pub(super) fn labellings(self) -> Result<Vec<Vec<usize>>> {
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
    /// In a prime size, the residues that hold the a of every map v ↦ av + b from block to block.
    pub(super) multipliers: Vec<usize>,
}

impl AffineBlocks {
    /// With no claim on the multipliers.
    pub(super) fn new(space: Space, labelled: Vec<Vec<usize>>) -> Self {
        Self {
            space,
            labelled,
            multipliers: (1..space.prime).collect(),
        }
    }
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
