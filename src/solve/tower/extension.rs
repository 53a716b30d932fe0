//! A solved equation of the tower, with the way it was solved.

use std::rc::Rc;

use crate::arith::Rational;
use crate::galois::{Conjugates, Rescaling};
use crate::poly::{IntPoly, Poly};
use crate::radical::Surd;

/// The roots of a monic irreducible polynomial in radicals.
pub(super) struct Extension {
    pub(super) field: Conjugates,
    /// In the order of the roots.
    pub(super) values: Vec<Surd>,
    pub(super) route: Route,
    /// A constant that stands beside each root in the answer, and is therefore held with it.
    pub(super) held_offset: Rational,
}

/// One way to write the roots of a field.
pub(super) struct Candidate {
    pub(super) values: Vec<Surd>,
    pub(super) route: Route,
}

pub(super) enum Route {
    /// By the rule for its degree, which is at most 4.
    Formula,
    /// The roots are the primitive roots of unity of this order.
    Unity(u32),
    /// The roots are the values 2·cos(2πk/order).
    Cosines(u32),
    DeMoivre,
    /// It is an equation in a power of the unknown.
    Power {
        index: u32,
        below: Auxiliary,
    },
    /// By the resolvents of `count` blocks of `size` roots.
    Euler {
        count: usize,
        size: usize,
        prime: usize,
        sums: Auxiliary,
        powers: Auxiliary,
        /// Whether `powers` is the equation of their coefficients, in Vandermonde's form.
        is_expanded: bool,
    },
    /// The roots are the values of `polynomial` at those of an equation solved before.
    Shared {
        generator: Rc<Extension>,
        polynomial: Poly<Rational>,
    },
}

/// An irreducible polynomial whose roots are rescaled roots of an extension.
#[derive(Clone)]
pub(super) struct Solved {
    pub(super) rescaling: Rescaling,
    pub(super) extension: Rc<Extension>,
}

/// An equation that a step leads to, as its distinct irreducible factors.
#[derive(Clone)]
pub(super) struct Auxiliary {
    pub(super) rationals: Vec<Rational>,
    pub(super) factors: Vec<AuxiliaryFactor>,
}

#[derive(Clone)]
pub(super) struct AuxiliaryFactor {
    pub(super) polynomial: IntPoly,
    pub(super) solved: Solved,
}

impl Extension {
    /// The value of a root in terms of one factor, which is printed once however often it is used.
    pub(super) fn held(&self, index: usize) -> Surd {
        let value = &self.values[index];
        if is_short(value) {
            return value.clone();
        }
        let scale = Rational::from(self.held_offset.denominator().clone());
        let offset = Surd::from(self.held_offset.clone());
        let whole = (value + &offset).scaled(&scale);
        whole
            .held_whole(self.field.roots()[index].is_real())
            .scaled(&scale.reciprocal())
            - offset
    }
}

/// Whether its powers multiply out to no more terms than it has, so that holding it gains nothing.
pub(super) fn is_short(value: &Surd) -> bool {
    value.is_flat() || value.term_count() == 1
}

impl Auxiliary {
    /// Whether its roots, or any below them, are written as a polynomial in a root of `other`.
    pub(super) fn is_written_over(&self, other: &Self) -> bool {
        self.extensions().any(|extension| match &extension.route {
            Route::Shared { generator, .. } => {
                other.extensions().any(|own| Rc::ptr_eq(own, generator))
            }
            Route::Power { below, .. } => below.is_written_over(other),
            Route::Euler { sums, powers, .. } => {
                sums.is_written_over(other) || powers.is_written_over(other)
            }
            _ => false,
        })
    }

    fn extensions(&self) -> impl Iterator<Item = &Rc<Extension>> {
        self.factors.iter().map(|factor| &factor.solved.extension)
    }
}

impl Solved {
    pub(super) fn restore(&self, value: &Surd) -> Surd {
        self.rescaling.restore_surd(value)
    }

    pub(super) fn values(&self) -> Vec<Surd> {
        self.extension
            .values
            .iter()
            .map(|value| self.restore(value))
            .collect()
    }
}
