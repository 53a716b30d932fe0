//! The quadratic formula.

use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::Poly;
use crate::radical::Surd;

/// ax² + bx + c = 0, with a ≠ 0.
pub(crate) struct Quadratic {
    pub(crate) a: Surd,
    pub(crate) b: Surd,
    pub(crate) c: Surd,
}

impl Quadratic {
    pub(crate) fn new(polynomial: &Poly<Surd>) -> Self {
        Self {
            a: polynomial.coefficient(2),
            b: polynomial.coefficient(1),
            c: polynomial.coefficient(0),
        }
    }

    pub(super) fn monic(b: Surd, c: Surd) -> Self {
        Self {
            a: Surd::one(),
            b,
            c,
        }
    }

    pub(crate) fn discriminant(&self) -> Surd {
        &self.b * &self.b - &self.a * &self.c * 4
    }

    /// (−b − √Δ)/(2a), then (−b + √Δ)/(2a).
    pub(crate) fn roots(&self, budget: &Budget) -> Result<[Surd; 2]> {
        self.roots_with(self.discriminant().some_root(2, budget)?, budget)
    }

    /// The same, given a square root of Δ.
    pub(crate) fn roots_with(&self, root: Surd, budget: &Budget) -> Result<[Surd; 2]> {
        let half = (&self.a * 2).inverse(budget)?;
        let (middle, spread) = (-&self.b * &half, root * half);
        Ok([&middle - &spread, middle + spread])
    }
}
