//! One root of an integer polynomial, known exactly and enclosed as tightly as anyone asks.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::axis::RationalAxis;
use super::isolate::isolate;
use super::newton::Isolated;
use crate::arith::{ComplexBall, Rational, Scaled};
use crate::budget::Budget;
use crate::error::Result;
use crate::poly::IntPoly;
use crate::verify::identify;

/// Cloning is cheap: all the roots of a polynomial share what has been learnt about them.
#[derive(Clone)]
pub(crate) struct AlgebraicRoot {
    pub(super) family: Arc<Family>,
    /// Its place, or its conjugate's, in `family.roots`.
    pub(super) slot: usize,
    pub(super) is_below_axis: bool,
    index: usize,
    conjugate_index: usize,
}

pub(super) struct Family {
    pub(super) polynomial: IntPoly,
    pub(super) is_irreducible: bool,
    pub(super) roots: Vec<Isolated>,
    pub(super) axis: Option<RationalAxis>,
    /// The same roots as roots of the irreducible factors, once some question has needed them.
    factored: OnceLock<Vec<AlgebraicRoot>>,
    /// A square-free polynomial that has the midpoint of any two roots as a root.
    pub(super) midpoints: OnceLock<IntPoly>,
}

impl AlgebraicRoot {
    /// The roots of an irreducible polynomial: the real ones ascending, then the others by real
    /// part and then by imaginary part.
    pub(crate) fn all(polynomial: &IntPoly, budget: &Budget) -> Result<Vec<Self>> {
        Self::of_family(polynomial, true, budget)
    }

    /// As [`AlgebraicRoot::all`], for any polynomial without repeated roots. It is factored only
    /// if a tie calls for that.
    pub(crate) fn all_of_square_free(polynomial: &IntPoly, budget: &Budget) -> Result<Vec<Self>> {
        Self::of_family(polynomial, polynomial.degree() <= 1, budget)
    }

    /// Balls around the roots of a polynomial without repeated roots, in no order.
    pub(crate) fn enclose_unordered(
        polynomial: &IntPoly,
        bits: u32,
        budget: &Budget,
    ) -> Result<Vec<ComplexBall>> {
        let mut balls = Vec::with_capacity(polynomial.degree());
        for root in isolate(polynomial, budget)? {
            let ball = root.enclose(polynomial, bits, budget)?;
            balls.extend((!ball.is_real()).then(|| ball.conj()));
            balls.push(ball);
        }
        Ok(balls)
    }

    fn of_family(polynomial: &IntPoly, is_irreducible: bool, budget: &Budget) -> Result<Vec<Self>> {
        let roots = isolate(polynomial, budget)?;
        let family = Arc::new(Family {
            axis: RationalAxis::of(polynomial, &roots, budget)?,
            polynomial: polynomial.clone(),
            is_irreducible,
            roots,
            factored: OnceLock::new(),
            midpoints: OnceLock::new(),
        });
        let mut all = Vec::with_capacity(polynomial.degree());
        for (slot, root) in family.roots.iter().enumerate() {
            let sides: &[bool] = if root.ball.is_real() {
                &[false]
            } else {
                &[true, false]
            };
            all.extend(sides.iter().map(|&is_below_axis| Self {
                family: Arc::clone(&family),
                slot,
                is_below_axis,
                index: 0,
                conjugate_index: 0,
            }));
        }
        Self::sort(&mut all, |root| root, budget)?;
        let mut first_of_slot = vec![None; family.roots.len()];
        for index in 0..all.len() {
            let partner = *first_of_slot[all[index].slot].get_or_insert(index);
            (all[index].index, all[index].conjugate_index) = (index, partner);
            all[partner].conjugate_index = index;
        }
        Ok(all)
    }

    /// The polynomial that it was found as a root of.
    pub(crate) fn polynomial(&self) -> &IntPoly {
        &self.family.polynomial
    }

    /// Its place among the roots of that polynomial, counted from 0.
    pub(crate) fn index(&self) -> usize {
        self.index
    }

    /// The place of its complex conjugate.
    pub(crate) fn conjugate_index(&self) -> usize {
        self.conjugate_index
    }

    pub(crate) fn is_real(&self) -> bool {
        self.isolated().ball.is_real()
    }

    /// The value, if the polynomial is linear.
    pub(crate) fn as_rational(&self) -> Option<Rational> {
        match self.polynomial().coefficients() {
            [constant, leading] => Some(Rational::new(-constant, leading.clone())),
            _ => None,
        }
    }

    /// A ball of this precision whose radius is about 2^-bits times the modulus. It is exactly
    /// real for a real root.
    pub(crate) fn enclose(&self, bits: u32, budget: &Budget) -> Result<ComplexBall> {
        let ball = self.isolated().enclose(self.polynomial(), bits, budget)?;
        Ok(if self.is_below_axis {
            ball.conj()
        } else {
            ball
        })
    }

    /// No other root of its polynomial is this close to it.
    pub(crate) fn gap(&self) -> Scaled {
        self.isolated().gap
    }

    pub(super) fn isolated(&self) -> &Isolated {
        &self.family.roots[self.slot]
    }

    /// The same number, as a root of its minimal polynomial.
    pub(crate) fn minimal(&self, budget: &Budget) -> Result<Self> {
        if self.family.is_irreducible {
            return Ok(self.clone());
        }
        let roots = remembered(&self.family.factored, || {
            let mut roots = Vec::new();
            for factor in self.polynomial().factor(budget)? {
                roots.extend(Self::all(&factor.base, budget)?);
            }
            Ok(roots)
        })?;
        Ok(roots[Self::identify(roots, |bits| self.enclose(bits, budget), budget)?].clone())
    }

    /// Which of some distinct roots a value is, by the verifier.
    pub(crate) fn identify(
        roots: &[Self],
        value: impl FnMut(u32) -> Result<ComplexBall>,
        budget: &Budget,
    ) -> Result<usize> {
        identify(roots, Self::enclose, value, budget)
    }
}

/// The content of a cell, which is computed the first time unless that fails.
pub(super) fn remembered<T>(cell: &OnceLock<T>, compute: impl FnOnce() -> Result<T>) -> Result<&T> {
    match cell.get() {
        Some(known) => Ok(known),
        None => compute().map(|value| cell.get_or_init(|| value)),
    }
}

impl fmt::Debug for AlgebraicRoot {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "root {} of {:?}",
            self.index,
            self.polynomial().coefficients()
        )
    }
}
