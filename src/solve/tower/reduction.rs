//! The search for the steps that reduce one equation to others of lower degree.

use super::builder::TowerBuilder;
use super::outcome::{Outcome, Stop};
use super::resolvents::Resolvents;
use crate::arith::is_prime;
use crate::error::Error;
use crate::galois::{
    AffineBlocks, Blocks, Conjugates, Finding, MAX_FROBENIUS_DEGREE, MAX_LISTED_DEGREE,
    MAX_LISTED_SIZE, MAX_PAIRED_DEGREE,
};
use crate::sorting::Arrange;

/// How many block systems are followed to the end, at each depth of the recursion. Each multiplies
/// the time, and further ones seldom shorten the answer.
const SYSTEMS_TRIED: [usize; 2] = [3, 2];

/// The rounds of Frobenius's maps before a complete search that is quick, and before one that is
/// slow or lacking.
const ROUNDS_BEFORE_LISTING: usize = 2;
const ROUNDS_BEFORE_PAIRING: usize = 8;

/// A step that has been proved, but whose auxiliary equations are not yet solved.
pub(super) enum Reduction {
    Power(usize),
    Euler(Resolvents),
    /// As `Euler`, on blocks that Frobenius's map showed.
    Frobenius(Resolvents),
}

impl TowerBuilder<'_> {
    /// At least one step, the most promising first.
    pub(super) fn reductions(&self, field: &Conjugates) -> Outcome<Vec<Reduction>> {
        let (n, stride) = (field.degree(), field.polynomial().stride());
        let only = if stride == n {
            Some(Reduction::Power(n))
        } else if n > MAX_LISTED_SIZE && is_prime(n as u64) {
            Some((self.by_frobenius(field, n)?).ok_or_else(|| self.no_step(n))?)
        } else if n > MAX_LISTED_DEGREE {
            Some(self.in_high_degree(field)?)
        } else if self.is_large {
            self.by_frobenius(field, ROUNDS_BEFORE_LISTING)?
        } else {
            None
        };
        only.map_or_else(|| self.listed(field), |step| Ok(vec![step]))
    }

    fn listed(&self, field: &Conjugates) -> Outcome<Vec<Reduction>> {
        let (systems, mut steps) = (Blocks::all_minimal(field, self.budget)?, Vec::new());
        for blocks in &systems {
            steps.extend(self.resolvents(field, blocks, true)?);
        }
        if steps.is_empty() {
            return Err(self.too_many_structures(&systems[0]));
        }
        steps.arrange_by_cached_key(Resolvents::difficulty);
        let tried = SYSTEMS_TRIED.get(self.rescalings.len() - 1);
        steps.truncate(*tried.filter(|_| !self.is_large).unwrap_or(&1));
        let mut reductions: Vec<Reduction> = steps.into_iter().map(Reduction::Euler).collect();
        let stride = field.polynomial().stride();
        if stride > 1 && !is_prime(stride as u64) {
            reductions.push(Reduction::Power(stride));
        }
        Ok(reductions)
    }

    /// The first step that is found, by the cheapest means first.
    fn in_high_degree(&self, field: &Conjugates) -> Outcome<Reduction> {
        let (stride, budget) = (field.polynomial().stride(), self.budget);
        let attempt = |blocks: Option<Blocks>| match blocks {
            Some(blocks) => self.resolvents(field, &blocks, false),
            None => Ok(None),
        };
        if let Some(step) = attempt(Blocks::of_translates(field, budget)?)? {
            return Ok(Reduction::Euler(step));
        }
        if stride > 1 {
            return Ok(Reduction::Power(stride));
        }
        for guess in [Blocks::of_composition, Blocks::of_reciprocals] {
            if let Some(step) = attempt(guess(field, budget)?)? {
                return Ok(Reduction::Euler(step));
            }
        }
        if let Some(reduction) = self.by_frobenius(field, ROUNDS_BEFORE_PAIRING)? {
            return Ok(reduction);
        }
        let blocks = Blocks::of_pair_orbits(field, budget)?;
        let blocks = blocks.ok_or_else(|| self.no_step(field.degree()))?;
        let step = self.resolvents(field, &blocks, true)?;
        step.map(Reduction::Euler)
            .ok_or_else(|| self.too_many_structures(&blocks))
    }

    fn by_frobenius(&self, field: &Conjugates, rounds: usize) -> Outcome<Option<Reduction>> {
        let found = AffineBlocks::by_frobenius(field, rounds, self.budget)?;
        let resolvents = found.map(|affine| Resolvents::new(field, affine, self.budget));
        Ok(resolvents.transpose()?.map(Reduction::Frobenius))
    }

    /// `None` if the blocks neither give a step nor prove that there is none.
    fn resolvents(
        &self,
        field: &Conjugates,
        blocks: &Blocks,
        is_minimal: bool,
    ) -> Outcome<Option<Resolvents>> {
        match AffineBlocks::find(field, blocks, self.budget)? {
            Finding::Affine(affine) => Ok(Some(Resolvents::new(field, affine, self.budget)?)),
            Finding::Impossible(witness) if is_minimal || is_prime(blocks.size() as u64) => {
                Err(Stop::Unsolvable(witness))
            }
            Finding::Impossible(_) | Finding::Unknown => Ok(None),
        }
    }

    fn no_step(&self, degree: usize) -> Stop {
        self.undecided(if degree > MAX_FROBENIUS_DEGREE {
            format!(
                "has degree {degree} and no special shape, and the search for radicals ends at \
                 degree {MAX_FROBENIUS_DEGREE}"
            )
        } else if is_prime(degree as u64) {
            format!(
                "has degree {degree}, and no prime that was tried shows either a translation of \
                 its roots or a cycle type that excludes radicals"
            )
        } else {
            format!(
                "has degree {degree} and shows no blocks of roots modulo the primes that were \
                 tried, and the complete search for blocks ends at degree {MAX_PAIRED_DEGREE}"
            )
        })
    }

    /// For minimal blocks.
    fn too_many_structures(&self, blocks: &Blocks) -> Stop {
        let set = match (blocks.count(), blocks.size()) {
            (1, size) => format!("its {size} roots"),
            (count, size) => format!("each of {count} blocks of {size} roots"),
        };
        self.undecided(format!(
            "has a Galois group that acts primitively on {set}, where radicals need an affine \
             structure, and there are too many of those to search"
        ))
    }

    fn undecided(&self, predicate: String) -> Stop {
        let subject = match self.is_auxiliary() {
            true => "it leads to an equation that",
            false => "it",
        };
        Error::limit(format!("{subject} {predicate}")).into()
    }
}
