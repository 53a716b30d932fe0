//! Block systems: partitions of the roots that the group keeps. Each is a subfield.
//!
//! Up to degree 16 every partition into equal parts is tried, at a few nanoseconds each, so the
//! list of minimal systems is complete.

use std::num::Wrapping;

use super::Conjugates;
use super::conjugates::{Attempt, are_apart, sum};
use super::element::Element;
use super::fingerprint::{Fingerprint, may_be_integer};
use crate::arith::{ComplexBall, Ring};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::Result;

/// Degree 16 has 4.7 million partitions into equal parts, and degree 18 has 225 million.
pub(crate) const MAX_LISTED_DEGREE: usize = 16;

/// A partition of the root indices that is proved to be kept by the group. Each block ascends, and
/// so do their first members.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Blocks {
    pub(super) members: Vec<Vec<usize>>,
}

impl Blocks {
    /// All minimal systems, smallest blocks first; for a primitive group, the one block of all
    /// roots. The degree must be at most [`MAX_LISTED_DEGREE`].
    pub(crate) fn all_minimal(field: &Conjugates, budget: &Budget) -> Result<Vec<Self>> {
        let n = field.degree();
        let sizes: Vec<usize> = (2..n).filter(|&size| n.is_multiple_of(size)).collect();
        let mut systems = Vec::new();
        if !sizes.is_empty() {
            let pairs = field.fingerprints(2, budget, |scrambled| {
                let row = |a: usize| scrambled[..a].iter().map(move |b| &scrambled[a] * b);
                Ok((0..n).flat_map(row).collect())
            })?;
            for size in sizes {
                let mut partitions = Partitions {
                    field,
                    budget,
                    pairs: &pairs,
                    size,
                    chosen: Vec::new(),
                    systems: &mut systems,
                };
                partitions.start_block((1 << n) - 1, Wrapping(0))?;
            }
        }
        if systems.is_empty() {
            systems.push(Self::whole(n));
        }
        Ok(systems)
    }

    /// The one block of all roots.
    pub(crate) fn whole(degree: usize) -> Self {
        let members = vec![Vec::from_iter(0..degree)];
        Self { members }
    }

    pub(crate) fn count(&self) -> usize {
        self.members.len()
    }

    pub(crate) fn size(&self) -> usize {
        self.members[0].len()
    }

    /// Proves a guess of m blocks, or refutes it. Give each block a value of its own, symmetric in
    /// its roots. If an element of the field is a root of a polynomial of degree m, and has
    /// different conjugates at the roots of different blocks, the blocks are its level sets.
    pub(super) fn prove(
        field: &Conjugates,
        mut members: Vec<Vec<usize>>,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        members.iter_mut().for_each(|block| block.sort_unstable());
        members.sort();
        let mut owners = vec![0; field.degree()];
        for (owner, block) in members.iter().enumerate() {
            block.iter().for_each(|&root| owners[root] = owner);
        }
        // The sum, or else the block's polynomial at a point: two such polynomials agree at fewer
        // points than they have roots.
        let value = |point: i64, block: &Vec<usize>, roots: &[ComplexBall]| match point {
            0 => sum(block.iter().map(|&k| roots[k].clone())),
            _ => (block.iter()).fold(ComplexBall::one(), |product, &k| {
                product * (&roots[k] - (point - 1))
            }),
        };
        let values = |point, roots: &[ComplexBall]| {
            Vec::from_iter(members.iter().map(|block| value(point, block, roots)))
        };
        let point = field.refine(MACHINE_PRECISION, budget, |roots| {
            let point =
                (0..i64::from(roots[0].bits() / 8)).find(|&point| are_apart(&values(point, roots)));
            Ok(point.map_or(Attempt::Short(f64::INFINITY), Attempt::Done))
        })?;
        let at_roots = |roots: &[ComplexBall]| {
            let values = values(point, roots);
            Vec::from_iter(owners.iter().map(|&owner| values[owner].clone()))
        };
        let Some(h) = field.guess_polynomial(budget, |roots| values(point, roots))? else {
            return Ok(None);
        };
        let element = match Element::guess(field, budget, |roots| Ok(at_roots(roots)))? {
            Some(element) if element.is_root_of(&h, budget)? => element,
            _ => return Ok(None),
        };
        let is_proved = field.refine(MACHINE_PRECISION, budget, |roots| {
            let found = element.conjugates(roots);
            let is_distinct =
                |a: usize| (0..a).all(|b| owners[a] == owners[b] || !found[a].overlaps(&found[b]));
            Ok(if (0..roots.len()).all(is_distinct) {
                Attempt::Done(true)
            } else if found
                .iter()
                .zip(at_roots(roots))
                .all(|(found, meant)| found.overlaps(&meant))
            {
                Attempt::Short(f64::INFINITY)
            } else {
                Attempt::Done(false)
            })
        })?;
        Ok(is_proved.then_some(Self { members }))
    }
}

/// A set of root indices.
type Mask = u32;

fn indices(mut mask: Mask) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let index = (mask != 0).then(|| mask.trailing_zeros() as usize);
        mask &= mask.wrapping_sub(1);
        index
    })
}

/// Runs through the partitions into blocks of one size, summing a fingerprint over the pairs that
/// share a block.
struct Partitions<'a> {
    field: &'a Conjugates,
    budget: &'a Budget,
    /// The pair b < a is at a(a − 1)/2 + b.
    pairs: &'a [Fingerprint],
    size: usize,
    chosen: Vec<Mask>,
    systems: &'a mut Vec<Blocks>,
}

impl Partitions<'_> {
    fn start_block(&mut self, unused: Mask, total: Fingerprint) -> Result<()> {
        if unused == 0 {
            return if may_be_integer(total) {
                self.try_chosen()
            } else {
                Ok(())
            };
        }
        if self.chosen.len() == 1 {
            self.budget.check()?;
        }
        let first = unused & unused.wrapping_neg();
        self.extend_block(first, self.size - 1, unused ^ first, unused, total)
    }

    /// Adds `missing` more of the `candidates`, which all follow the members of `block`.
    fn extend_block(
        &mut self,
        block: Mask,
        missing: usize,
        mut candidates: Mask,
        unused: Mask,
        total: Fingerprint,
    ) -> Result<()> {
        if missing == 0 {
            return self.finish_block(block, unused, total);
        }
        while candidates.count_ones() as usize >= missing {
            let a = candidates.trailing_zeros() as usize;
            candidates &= candidates - 1;
            let row = &self.pairs[a * (a - 1) / 2..];
            let total = indices(block).fold(total, |total, b| total + row[b]);
            self.extend_block(block | 1 << a, missing - 1, candidates, unused, total)?;
        }
        Ok(())
    }

    /// Complex conjugation is in the group, so it maps a block onto itself or onto another.
    fn finish_block(&mut self, block: Mask, unused: Mask, mut total: Fingerprint) -> Result<()> {
        let roots = self.field.roots();
        let mirror = indices(block).fold(0, |mirror, k| mirror | 1 << roots[k].conjugate_index());
        let depth = self.chosen.len();
        if mirror != block {
            if mirror & block != 0 {
                return Ok(());
            }
            for a in indices(mirror) {
                total = indices(mirror & ((1 << a) - 1))
                    .fold(total, |total, b| total + self.pairs[a * (a - 1) / 2 + b]);
            }
            self.chosen.push(mirror);
        }
        self.chosen.push(block);
        self.start_block(unused & !block & !mirror, total)?;
        self.chosen.truncate(depth);
        Ok(())
    }

    fn try_chosen(&mut self) -> Result<()> {
        let is_finer = |system: &Blocks| {
            let first = system.members[0].iter().fold(0, |mask, k| mask | 1 << k);
            self.chosen.iter().any(|block| block & first == first)
        };
        if !self.systems.iter().any(is_finer) {
            let members = self
                .chosen
                .iter()
                .map(|&block| indices(block).collect())
                .collect();
            self.systems
                .extend(Blocks::prove(self.field, members, self.budget)?);
        }
        Ok(())
    }
}
