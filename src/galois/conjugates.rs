//! All roots of a monic irreducible polynomial, and integers computed from balls around them.

use std::cell::OnceCell;

use crate::arith::{ComplexBall, Int, IntegersInside, Ring};
use crate::budget::{Budget, MACHINE_PRECISION, MAX_PRECISION};
use crate::error::{Error, Result};
use crate::poly::{AlgebraicRoot, IntPoly, Poly};

/// The roots are algebraic integers, in the order of [`AlgebraicRoot::all`]: real ones first.
#[derive(Clone)]
pub(crate) struct Conjugates {
    polynomial: IntPoly,
    roots: Vec<AlgebraicRoot>,
    discriminant: OnceCell<Int>,
    log2_radius: OnceCell<f64>,
}

/// What one precision achieved.
pub(super) enum Attempt<T> {
    Done(T),
    /// About this many more bits are needed; infinite if that is not known.
    Short(f64),
}

impl Conjugates {
    pub(super) fn new(polynomial: IntPoly, budget: &Budget) -> Result<Self> {
        let roots = AlgebraicRoot::all(&polynomial, budget)?;
        Ok(Self::with_roots(polynomial, roots))
    }

    fn with_roots(polynomial: IntPoly, roots: Vec<AlgebraicRoot>) -> Self {
        Self {
            polynomial,
            roots,
            discriminant: OnceCell::new(),
            log2_radius: OnceCell::new(),
        }
    }

    /// Reuses `known` if those are the roots of this very polynomial.
    pub(crate) fn reusing(
        polynomial: IntPoly,
        known: &[AlgebraicRoot],
        budget: &Budget,
    ) -> Result<Self> {
        if known
            .first()
            .is_some_and(|root| *root.polynomial() == polynomial)
        {
            return Ok(Self::with_roots(polynomial, known.to_vec()));
        }
        Self::new(polynomial, budget)
    }

    pub(crate) fn polynomial(&self) -> &IntPoly {
        &self.polynomial
    }

    pub(crate) fn roots(&self) -> &[AlgebraicRoot] {
        &self.roots
    }

    pub(crate) fn degree(&self) -> usize {
        self.roots.len()
    }

    pub(crate) fn enclose(&self, bits: u32, budget: &Budget) -> Result<Vec<ComplexBall>> {
        let mut balls: Vec<ComplexBall> = Vec::with_capacity(self.degree());
        for root in &self.roots {
            balls.push(match balls.get(root.conjugate_index()) {
                Some(twin) => twin.conj(),
                None => root.enclose(bits, budget)?,
            });
        }
        Ok(balls)
    }

    /// A bound on log₂ of every root, and at least 0.
    pub(super) fn log2_radius(&self, budget: &Budget) -> Result<f64> {
        if let Some(&known) = self.log2_radius.get() {
            return Ok(known);
        }
        // A machine ball would overflow on the roots of some resolvents.
        let roots = self.enclose(MACHINE_PRECISION + 1, budget)?;
        Ok(*(self.log2_radius).get_or_init(|| largest_log2(&roots).max(0.0)))
    }

    pub(super) fn discriminant(&self, budget: &Budget) -> Result<&Int> {
        if let Some(known) = self.discriminant.get() {
            return Ok(known);
        }
        let discriminant = self.polynomial.discriminant(budget)?;
        Ok(self.discriminant.get_or_init(|| discriminant))
    }

    /// Calls `attempt` on balls around the roots, raising the precision by what it says it lacks.
    pub(super) fn refine<T>(
        &self,
        mut bits: u32,
        budget: &Budget,
        mut attempt: impl FnMut(&[ComplexBall]) -> Result<Attempt<T>>,
    ) -> Result<T> {
        while bits <= MAX_PRECISION {
            budget.spend(self.degree().pow(2) as u64 * u64::from(bits / 64))?;
            bits = match attempt(&self.enclose(bits, budget)?)? {
                Attempt::Done(found) => return Ok(found),
                Attempt::Short(lack) if lack.is_finite() => {
                    (bits + 32).saturating_add(lack as u32).max(bits + bits / 4)
                }
                Attempt::Short(_) => 2 * bits + 22,
            };
        }
        Err(Error::limit(format!(
            "its resolvents need more than {MAX_PRECISION} bits of precision"
        )))
    }

    /// The numbers that `compute` encloses, provided that they are integers. `None` proves that one
    /// is not; `Some` proves nothing unless they are known to be.
    pub(super) fn round(
        &self,
        budget: &Budget,
        compute: impl Fn(&[ComplexBall]) -> Result<Vec<ComplexBall>>,
    ) -> Result<Option<Vec<Int>>> {
        self.refine(MACHINE_PRECISION, budget, |roots| {
            let balls = compute(roots)?;
            let widest = balls
                .iter()
                .map(|ball| ball.radius().log2())
                .fold(f64::MIN, f64::max);
            let mut integers = Vec::with_capacity(balls.len());
            for ball in &balls {
                match ball.re.integers() {
                    IntegersInside::Several => return Ok(Attempt::Short(widest)),
                    IntegersInside::One(integer) if ball.im.contains_zero() => {
                        integers.push(integer)
                    }
                    _ => return Ok(Attempt::Done(None)),
                }
            }
            Ok(Attempt::Done(Some(integers)))
        })
    }

    /// The monic polynomial whose roots are `values`, as [`Conjugates::round`].
    pub(super) fn guess_polynomial(
        &self,
        budget: &Budget,
        values: impl Fn(&[ComplexBall]) -> Vec<ComplexBall>,
    ) -> Result<Option<IntPoly>> {
        let coefficients = self.round(budget, |roots| expand(&values(roots), budget))?;
        Ok(coefficients.map(IntPoly::new))
    }

    /// The monic polynomial whose roots are `values`: algebraic integers that every automorphism
    /// is known to permute, so that rounding its coefficients is exact.
    pub(crate) fn polynomial_of(
        &self,
        budget: &Budget,
        values: impl Fn(&[ComplexBall]) -> Vec<ComplexBall>,
    ) -> Result<IntPoly> {
        self.guess_polynomial(budget, values)?
            .ok_or_else(not_integral)
    }

    /// As [`Conjugates::polynomial_of`], for each set of `degree` values in turn.
    pub(crate) fn polynomials_of(
        &self,
        degree: usize,
        budget: &Budget,
        values: impl Fn(&[ComplexBall]) -> Vec<ComplexBall>,
    ) -> Result<Vec<IntPoly>> {
        let coefficients = self.round(budget, |roots| {
            let values = values(roots);
            let each = values.chunks(degree).map(|set| expand(set, budget));
            Ok(each.collect::<Result<Vec<_>>>()?.concat())
        })?;
        let coefficients = coefficients.ok_or_else(not_integral)?;
        let each = coefficients.chunks(degree + 1);
        Ok(each.map(|set| IntPoly::new(set.to_vec())).collect())
    }

    /// For each root α, the coefficients of f(x)/(x − α), constant term first. That polynomial is
    /// f′(α) at α and 0 at the other roots.
    pub(super) fn cofactors(&self, roots: &[ComplexBall]) -> Vec<Vec<ComplexBall>> {
        let f = on_balls(&self.polynomial, roots);
        let cofactor = |root: &ComplexBall| {
            let mut digits = f.coefficients()[1..].to_vec();
            for k in (1..digits.len()).rev() {
                digits[k - 1] = &digits[k - 1] + &digits[k] * root;
            }
            digits
        };
        roots.iter().map(cofactor).collect()
    }

    /// f′ at each root.
    pub(super) fn slopes(&self, roots: &[ComplexBall]) -> Vec<ComplexBall> {
        values_at(&self.polynomial.derivative(), roots)
    }
}

fn not_integral() -> Error {
    Error::internal("a resolvent has no integer coefficients")
}

/// The coefficients of the monic polynomial with these roots, constant term first.
fn expand(roots: &[ComplexBall], budget: &Budget) -> Result<Vec<ComplexBall>> {
    let mut descending = vec![ComplexBall::one()];
    for root in roots {
        budget.spend(descending.len() as u64)?;
        descending.push(ComplexBall::zero());
        for k in (1..descending.len()).rev() {
            descending[k] = &descending[k] - &descending[k - 1] * root;
        }
    }
    descending.reverse();
    Ok(descending)
}

fn on_balls(f: &IntPoly, points: &[ComplexBall]) -> Poly<ComplexBall> {
    let bits = points.iter().map(ComplexBall::bits).max();
    f.map(|c| ComplexBall::from_int(c, bits.unwrap_or(MACHINE_PRECISION)))
}

pub(super) fn values_at(f: &IntPoly, points: &[ComplexBall]) -> Vec<ComplexBall> {
    let f = on_balls(f, points);
    points.iter().map(|point| f.evaluate(point)).collect()
}

pub(super) fn largest_log2(balls: &[ComplexBall]) -> f64 {
    balls
        .iter()
        .map(ComplexBall::log2_upper)
        .fold(f64::MIN, f64::max)
}

pub(super) fn sum(balls: impl IntoIterator<Item = ComplexBall>) -> ComplexBall {
    let sum = balls.into_iter().reduce(|sum, ball| sum + ball);
    sum.unwrap_or_else(ComplexBall::zero)
}

/// Whether no two have a point in common.
pub(super) fn are_apart(balls: &[ComplexBall]) -> bool {
    (1..balls.len()).all(|k| balls[..k].iter().all(|ball| !ball.overlaps(&balls[k])))
}

/// The one candidate that `value` may equal; `None` if there is none or several.
pub(crate) fn only_match(value: &ComplexBall, candidates: &[ComplexBall]) -> Option<usize> {
    let mut matches = (0..candidates.len()).filter(|&k| candidates[k].overlaps(value));
    matches.next().filter(|_| matches.next().is_none())
}
