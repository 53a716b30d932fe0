//! Other writings of a value, from relations among its nested radicals.

use super::super::enclose::machine_size;
use super::super::layer::Layer;
use super::super::surd::Group;
use super::super::{Generator, Surd};
use super::square::{Reach, root_in};
use crate::arith::{Field, Int};
use crate::budget::Budget;
use crate::error::Result;

/// The highest index to which terms are raised so as to join them under one radical.
const MAX_JOINED_INDEX: u32 = 24;

impl Surd {
    /// With each nested square root that lies in the field of the earlier radicals written in
    /// them: √(2 − √2) = (√2 − 1)·√(2 + √2).
    pub(crate) fn over_independent_radicals(&self, budget: &Budget) -> Result<Self> {
        let mut value = self.clone();
        let mut position = 0;
        loop {
            let tower = Layer::tower(value.all_factors())?;
            let is_nested_square_root =
                |layer: &&Layer| !layer.generator.is_integer() && layer.index == Int::from(2);
            let Some(layer) = tower.iter().filter(is_nested_square_root).nth(position) else {
                return Ok(value);
            };
            let below: Vec<Layer> = tower
                .iter()
                .take_while(|other| other.generator != layer.generator)
                .cloned()
                .collect();
            let is_alone = tower
                .iter()
                .filter(|other| other.generator == layer.generator)
                .count()
                == 1;
            let radicand = layer
                .generator
                .inner()
                .filter(|_| is_alone)
                .map(|nested| &nested.value);
            let root = radicand.map_or(Ok(None), |radicand| {
                root_in(&below, radicand, Reach::AnyRationalRoot, budget)
            })?;
            match root.map_or(Ok(None), |root| {
                root.turned_to(2, |bits| layer.radical().enclose(bits, budget), budget)
            })? {
                Some(root) => {
                    value = value.rewritten(budget, |factor, inner| {
                        if factor.generator == layer.generator {
                            Ok(root.clone())
                        } else {
                            factor.over(inner, budget)
                        }
                    })?;
                }
                None => position += 1,
            }
        }
    }

    /// With the terms that share their nested radicals put under one sign, where that is
    /// shorter: √2·√(5 + √5) = √(10 + 2√5), and ∛(√2 + 1)·∛(√2 − 1) = 1.
    pub(crate) fn with_radicals_joined(&self, budget: &Budget) -> Result<Self> {
        let groups = self.collected(|generator| matches!(generator, Generator::Radicand(_)));
        let best = |group: &Group| {
            let value = group.value();
            Ok(value
                .rejoined(machine_size(&group.monomial.index())?, budget)?
                .filter(|joined| joined.cost() < value.cost())
                .unwrap_or(value))
        };
        groups.iter().map(best).sum()
    }

    /// The value as a root of its own power.
    pub(crate) fn rejoined(&self, index: u32, budget: &Budget) -> Result<Option<Self>> {
        if !(2..=MAX_JOINED_INDEX).contains(&index) || self.vanishes(budget)? {
            return Ok(None);
        }
        let root = self.checked_pow(index, budget)?.real_root(index, budget)?;
        root.turned_to(index, |bits| self.enclose(bits, budget), budget)
    }
}
