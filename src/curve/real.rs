//! The real values of a curve on a range, and where in the range it is defined.

use std::cmp::Ordering;

use super::image::{Image, Part};
use super::pass::{Case, Pass};
use super::{Curve, Range, VanishingFactor};
use crate::arith::RealBall;
use crate::budget::Budget;
use crate::error::Result;

impl Curve {
    /// `None` if the curve is defined nowhere in `x`.
    pub(crate) fn image(&self, x: &Range, bits: u32, budget: &Budget) -> Result<Option<Image>> {
        self.image_in_case(None, x, bits, budget)
    }

    /// The image of a root of one of its factors, which lies in `x`.
    pub(crate) fn image_at_root(
        &self,
        factor: &VanishingFactor,
        x: &Range,
        bits: u32,
        budget: &Budget,
    ) -> Result<Option<Image>> {
        let case = factor.radicand.map(|id| Case {
            part: Part::Value(id),
            sign: Ordering::Equal,
        });
        self.image_in_case(case, x, bits, budget)
    }

    /// False only if there is no root in `x`. The two sides of a pole are taken one by one.
    pub(crate) fn may_vanish(&self, x: &Range, bits: u32, budget: &Budget) -> Result<bool> {
        let doubtful = |case| {
            Ok(self
                .image_in_case(case, x, bits, budget)?
                .filter(|image| image.range.contains_zero()))
        };
        match doubtful(None)? {
            Some(Image {
                divisor: Some(part),
                ..
            }) => {
                let on_side = |sign| doubtful(Some(Case { part, sign }));
                Ok(on_side(Ordering::Less)?.is_some() || on_side(Ordering::Greater)?.is_some())
            }
            image => Ok(image.is_some()),
        }
    }

    fn image_in_case(
        &self,
        case: Option<Case>,
        x: &Range,
        bits: u32,
        budget: &Budget,
    ) -> Result<Option<Image>> {
        let mut pass = Pass::new(&self.ops, case, x, bits, budget);
        let range = self.fold(budget, |op, values: &[Option<Range>]| match values.last() {
            Some(None) => Ok(None),
            _ => {
                let range = pass.apply(op, |id| values[id].as_ref().unwrap_or(&Range::ALL))?;
                Ok(range.and_then(|range| pass.assuming(Part::Value(values.len()), range)))
            }
        })?;
        Ok(range.map(|range| Image {
            range,
            ..pass.image
        }))
    }

    /// The sign at a point, unless the value is 0 at every precision that is tried.
    pub(crate) fn sign_at(&self, point: &RealBall, budget: &Budget) -> Result<Option<Ordering>> {
        for bits in self.precisions(point.bits()) {
            if let Some(sign) = self.value(&point.with_bits(bits), budget)?.sign() {
                return Ok(Some(sign));
            }
        }
        Ok(None)
    }

    /// The value on a ball, at its precision; unbounded unless the curve is defined on all of it.
    pub(crate) fn value(&self, x: &RealBall, budget: &Budget) -> Result<RealBall> {
        let image = self.image(&x.into(), x.bits(), budget)?;
        Ok(image
            .filter(Image::is_whole)
            .map_or(RealBall::UNBOUNDED, |image| image.range.to_ball()))
    }

    /// Whether the points of `x` where the curve is defined form one unbroken stretch. They do if
    /// nothing breaks, and each argument that meets an edge moves one way only.
    pub(crate) fn has_unbroken_domain(
        &self,
        x: &Range,
        bits: u32,
        budget: &Budget,
    ) -> Result<bool> {
        let Some(Image {
            edges,
            is_broken: false,
            ..
        }) = self.image(x, bits, budget)?
        else {
            return Ok(false);
        };
        for edge in edges {
            let slope = Self::extracted(&self.ops, edge)
                .derivative(budget)?
                .image(x, bits, budget)?;
            if slope.is_none_or(|slope| slope.range.contains_zero()) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
