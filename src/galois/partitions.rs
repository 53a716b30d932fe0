//! The complete list of minimal block systems, in a degree low enough to try every partition.
//!
//! If the group keeps a partition, a fingerprint summed over the pairs that share a block is that of
//! an integer. The sums for the last blocks are listed once for each set of roots that can be left.

use std::num::Wrapping;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::blocks::Blocks;
use super::conjugates::Conjugates;
use super::fingerprint::{Fingerprint, may_be_integer};
use crate::budget::Budget;
use crate::error::Result;

/// Degree 16 has 4.7 million partitions into equal parts, and degree 18 has 225 million.
pub(crate) const MAX_LISTED_DEGREE: usize = 16;

/// A set of root indices.
type Mask = u32;

impl Blocks {
    /// All minimal systems, smallest blocks first; for a primitive group, the one block of all
    /// roots. The degree must be at most [`MAX_LISTED_DEGREE`].
    pub(crate) fn all_minimal(field: &Conjugates, budget: &Budget) -> Result<Vec<Self>> {
        let n = field.degree();
        let sizes: Vec<usize> = (2..n).filter(|&size| n.is_multiple_of(size)).collect();
        let mut systems = Vec::new();
        if !sizes.is_empty() {
            let totals = totals(field, budget)?;
            for size in sizes {
                let mut partitions = Partitions {
                    field,
                    budget,
                    totals: &totals,
                    size,
                    endings: FxHashMap::default(),
                    chosen: Vec::new(),
                    systems: &mut systems,
                };
                partitions.extend((1 << n) - 1, Wrapping(0))?;
            }
        }
        if systems.is_empty() {
            systems.push(Self::whole(n));
        }
        Ok(systems)
    }
}

/// For each set of roots, the sum of the fingerprints of its pairs.
fn totals(field: &Conjugates, budget: &Budget) -> Result<Vec<Fingerprint>> {
    let n = field.degree();
    // The pair b < a is at a(a − 1)/2 + b.
    let pairs = field.fingerprints(2, budget, |scrambled| {
        let row = |a: usize| scrambled[..a].iter().map(move |b| &scrambled[a] * b);
        Ok((0..n).flat_map(row).collect())
    })?;
    let mut totals = vec![Wrapping(0); 1 << n];
    for set in (1..1usize << n).filter(|set| !set.is_power_of_two()) {
        let (a, b) = (set.ilog2() as usize, set.trailing_zeros() as usize);
        let (without_a, without_b) = (set ^ 1 << a, set ^ 1 << b);
        totals[set] = totals[without_a] + totals[without_b] - totals[without_a & without_b]
            + pairs[a * (a - 1) / 2 + b];
    }
    Ok(totals)
}

fn indices(mut mask: Mask) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let index = (mask != 0).then(|| mask.trailing_zeros() as usize);
        mask &= mask.wrapping_sub(1);
        index
    })
}

/// The subsets of `size` that hold the first member of `set`, in lexicographic order.
fn first_blocks(set: Mask, size: usize) -> Vec<Mask> {
    fn grow(block: Mask, missing: usize, mut candidates: Mask, found: &mut Vec<Mask>) {
        while candidates != 0 {
            let next = candidates & candidates.wrapping_neg();
            candidates ^= next;
            match missing {
                1 => found.push(block | next),
                _ => grow(block | next, missing - 1, candidates, found),
            }
        }
    }
    let (first, mut found) = (set & set.wrapping_neg(), Vec::new());
    grow(first, size - 1, set ^ first, &mut found);
    found
}

/// Runs through the partitions into blocks of one size.
struct Partitions<'a> {
    field: &'a Conjugates,
    budget: &'a Budget,
    totals: &'a [Fingerprint],
    size: usize,
    /// For a set of roots, the total of each of its partitions.
    endings: FxHashMap<Mask, Rc<[Fingerprint]>>,
    chosen: Vec<Mask>,
    systems: &'a mut Vec<Blocks>,
}

impl Partitions<'_> {
    fn extend(&mut self, unused: Mask, total: Fingerprint) -> Result<()> {
        let left = unused.count_ones() as usize;
        if 2 * left <= self.field.degree() + self.size {
            let endings = self.endings(unused);
            if !endings.iter().any(|ending| may_be_integer(total + ending)) {
                return Ok(());
            } else if left == 0 {
                return self.try_chosen();
            }
        }
        self.budget.check()?;
        let (roots, depth) = (self.field.roots(), self.chosen.len());
        for block in first_blocks(unused, self.size) {
            // Complex conjugation is in the group, so it maps a block onto itself or onto another.
            let mirror = indices(block).fold(0, |set, k| set | 1 << roots[k].conjugate_index());
            let mut total = total + self.totals[block as usize];
            if mirror & block == 0 {
                total += self.totals[mirror as usize];
                self.chosen.push(mirror);
            } else if mirror != block {
                continue;
            }
            self.chosen.push(block);
            self.extend(unused & !block & !mirror, total)?;
            self.chosen.truncate(depth);
        }
        Ok(())
    }

    fn endings(&mut self, set: Mask) -> Rc<[Fingerprint]> {
        let count = set.count_ones() as usize / self.size;
        if count <= 1 {
            return Rc::new([self.totals[set as usize]]);
        } else if let Some(known) = self.endings.get(&set) {
            return known.clone();
        }
        let mut endings = Vec::new();
        for block in first_blocks(set, self.size) {
            let total = self.totals[block as usize];
            match count {
                2 => endings.push(total + self.totals[(set ^ block) as usize]),
                _ => endings.extend(self.endings(set ^ block).iter().map(|rest| total + rest)),
            }
        }
        self.endings.entry(set).or_insert(endings.into()).clone()
    }

    fn try_chosen(&mut self) -> Result<()> {
        let is_finer = |system: &Blocks| {
            let first = system.members[0].iter().fold(0, |mask, k| mask | 1 << k);
            self.chosen.iter().any(|block| block & first == first)
        };
        if !self.systems.iter().any(is_finer) {
            let members = (self.chosen.iter()).map(|&block| indices(block).collect());
            let proved = Blocks::prove(self.field, members.collect(), self.budget)?;
            self.systems.extend(proved);
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::poly::IntPoly;

    /// In a cyclotomic field they are the subgroups of prime order of the units modulo n.
    #[test]
    fn finds_each_minimal_system_once() {
        let budget = Budget::unlimited();
        let cases: [(usize, &[usize]); 4] = [
            (7, &[2, 3]),
            (24, &[2; 7]),
            (21, &[2, 2, 2, 3]),
            (11, &[2, 5]),
        ];
        for (order, sizes) in cases {
            let field = Conjugates::new(IntPoly::cyclotomic(order), &budget).unwrap();
            let systems = Blocks::all_minimal(&field, &budget).unwrap();
            assert_eq!(Vec::from_iter(systems.iter().map(Blocks::size)), sizes);
        }
    }
}
