//! The search for an affine structure on blocks that the group keeps.

use std::num::Wrapping;

use super::fingerprint::{Fingerprint, may_be_integer};
use super::space::{AffineBlocks, Entry, Space};
use super::{Blocks, Conjugates, Witness, invariance};
use crate::arith::{ComplexBall, Ring, prime_divisors};
use crate::budget::Budget;
use crate::error::Result;

/// Blocks up to this size have at most 840 structures each, which are all tried.
pub(crate) const MAX_LISTED_SIZE: usize = 9;
/// The most choices of one structure for each block that are tried.
const MAX_COMBINATIONS: f64 = 1e8;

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
            let guess = Self::new(space, labelled);
            Ok(invariance::is_kept(field, &guess, budget)?.then_some(guess))
        };
        // Every permutation of at most four points is affine.
        if size <= 4 {
            let labelled = blocks.members.clone();
            return Ok(Finding::Affine(Self::new(space, labelled)));
        }
        if size > MAX_LISTED_SIZE {
            return Ok(Finding::Unknown);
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
