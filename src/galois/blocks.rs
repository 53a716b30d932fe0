//! Block systems: partitions of the roots that the group keeps. Each is a subfield.

use super::Conjugates;
use super::conjugates::{Attempt, are_apart, sum};
use super::element::Element;
use crate::arith::{ComplexBall, Ring};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::Result;
use crate::sorting::Arrange;

/// A partition of the root indices that is proved to be kept by the group. Each block ascends, and
/// so do their first members.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Blocks {
    pub(super) members: Vec<Vec<usize>>,
}

impl Blocks {
    /// The one block of all roots.
    pub(super) fn whole(degree: usize) -> Self {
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
        members.iter_mut().for_each(|block| block.arrange());
        members.arrange();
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
