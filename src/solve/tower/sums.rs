//! The sum of a block stands in each of its roots, so a long one is worth a letter.

use super::branch::AuxiliaryRoot;
use super::builder::TowerBuilder;
use crate::arith::{Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Node, Symbol};
use crate::galois::{AffineBlocks, Conjugates};
use crate::radical::{Side, Surd};

/// A shorter sum is read faster than a letter is looked up.
const LEAST_NAMED_INK: u64 = 7;

/// The roots of a field, from the sums of their blocks and their deviations from the means.
pub(super) fn assemble(affine: &AffineBlocks, sums: &[Surd], deviations: &[Surd]) -> Vec<Surd> {
    let mut values = deviations.to_vec();
    for (block, sum) in affine.blocks().iter().zip(sums) {
        let mean = sum.divided(affine.size() as i64);
        block.iter().for_each(|&root| values[root] += &mean);
    }
    values
}

impl TowerBuilder<'_> {
    /// As [`assemble`], with a letter for each long sum and the constant beside it, if that is
    /// shorter.
    pub(super) fn assemble_shortest(
        &mut self,
        field: &Conjugates,
        affine: &AffineBlocks,
        sums: &[AuxiliaryRoot],
        deviations: &[Surd],
    ) -> Result<Vec<Surd>> {
        let mut writings = vec![Vec::from_iter(sums.iter().map(|sum| sum.value.clone()))];
        if self.names_sums && sums.len() > 1 && !deviations.iter().all(Surd::is_flat) {
            let size = affine.size() as i64;
            let beside = Surd::from(self.offset() * size);
            // The letter stands over the denominator of the radicals, or else for a primitive sum.
            let scale = self.scale();
            let radicals = deviations.iter().fold(Rational::ZERO, |content, value| {
                content.gcd(&value.content())
            });
            let in_step = Rational::new((radicals * &scale).denominator().clone(), size) * scale;
            let (mut over_denominator, mut primitive) = (Vec::new(), Vec::new());
            for sum in sums {
                let whole = self.cyclotomy.with_omega(&sum.value)? + &beside;
                let write = |factor: &Rational| match named(&whole, factor, sum.side) {
                    Some(named) => named - &beside,
                    None => sum.value.clone(),
                };
                over_denominator.push(write(&in_step));
                primitive.push(write(&if whole.is_zero() {
                    Rational::ONE
                } else {
                    whole.content().reciprocal()
                }));
            }
            // Under a further radical the content must stay in sight, so that its powers can come
            // out.
            writings.extend((!self.is_auxiliary()).then_some(over_denominator));
            writings.push(primitive);
            writings.dedup();
        }
        let is_contested = writings.len() > 1;
        let candidates = writings
            .iter()
            .map(|sums| assemble(affine, sums, deviations));
        let best = candidates.min_by_key(|values| is_contested.then(|| self.cost(values, field)));
        Ok(best.unwrap_or_default())
    }
}

/// The value as a letter over `factor`, unless it is short. The printer numbers the letters.
fn named(value: &Surd, factor: &Rational, side: Side) -> Option<Surd> {
    let multiple = Some(value.scaled(factor)).filter(|multiple| multiple.term_count() > 1)?;
    let form = Some(multiple.to_form()).filter(|form| form.ink() >= LEAST_NAMED_INK)?;
    let letter = Form::new(Node::Named(Symbol::new('p').sub(1), form));
    Some(
        multiple
            .held_in(letter, side != Side::Elsewhere)
            .scaled(&factor.reciprocal()),
    )
}
