//! What the recursion carries from an equation down to its auxiliary equations.

use std::rc::Rc;

use super::cyclotomy::Cyclotomy;
use super::extension::Extension;
use crate::arith::Rational;
use crate::budget::Budget;
use crate::form::{Cost, Form};
use crate::galois::{Conjugates, Rescaling};
use crate::poly::AlgebraicRoot;
use crate::print::printed_ink;
use crate::radical::Surd;

/// Builds a tower of extensions from the top down: each step leads to auxiliary equations of lower
/// degree, which are solved in the same way.
pub(super) struct TowerBuilder<'a> {
    pub(super) budget: &'a Budget,
    pub(super) cyclotomy: Cyclotomy<'a>,
    /// Whether the sum of a block may get a letter, which pays only if all its roots are printed.
    pub(super) names_sums: bool,
    /// Whether auxiliary equations with only real roots are solved by cosines where they can be.
    pub(super) uses_cosines: bool,
    /// Whether a step above was found by Frobenius's map. Such a tower has dozens of equations with
    /// long coefficients, so each takes the first step that is found, and none is written over
    /// another.
    pub(super) is_large: bool,
    /// The extensions that the answer under construction prints anyway.
    pub(super) extensions: Vec<Rc<Extension>>,
    /// For each equation above the present one, and last for that.
    pub(super) rescalings: Vec<Rescaling>,
}

impl<'a> TowerBuilder<'a> {
    pub(super) fn new(budget: &'a Budget) -> Self {
        Self {
            budget,
            cyclotomy: Cyclotomy::new(budget),
            names_sums: false,
            uses_cosines: false,
            is_large: false,
            extensions: Vec::new(),
            rescalings: Vec::new(),
        }
    }

    pub(super) fn naming_sums(self) -> Self {
        Self {
            names_sums: true,
            ..self
        }
    }

    pub(super) fn using_cosines(self) -> Self {
        Self {
            uses_cosines: true,
            ..self
        }
    }

    /// The constant that will stand beside the roots of the present equation, on their scale.
    pub(super) fn offset(&self) -> Rational {
        let offset = |rescaling: &Rescaling| &rescaling.offset * rescaling.scale.reciprocal();
        self.rescalings.last().map_or(Rational::ZERO, offset)
    }

    pub(super) fn is_auxiliary(&self) -> bool {
        self.rescalings.len() > 1
    }

    /// The factor that will stand before the roots of the present equation.
    pub(super) fn scale(&self) -> Rational {
        self.rescalings
            .last()
            .map_or(Rational::ONE, |rescaling| rescaling.scale.clone())
    }

    /// The cost of printing all the roots of the present equation, once they are scaled back.
    pub(super) fn cost(&self, values: &[Surd], field: &Conjugates) -> Cost {
        let restored = |value: &Surd| match self.rescalings.last() {
            Some(rescaling) => rescaling.restore_surd(value).to_form(),
            None => value.to_form(),
        };
        let forms: Vec<Form> = values.iter().map(restored).collect();
        Cost::of_all(&forms, field.roots().iter().map(AlgebraicRoot::is_real))
            .with_ink(printed_ink(&forms))
    }
}
