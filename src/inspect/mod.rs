//! What can be said of a rational polynomial's roots without solving it.
//!
//! Counts and intervals come from the certified roots of the irreducible factors, which is quick in
//! any degree. The working counts them again by Sturm's chain and by Rolle's theorem, and fails if
//! either disagrees.

mod cubic;
mod isolate;
mod rules;
mod separation;

use crate::answer::inspection::{Cubic, Rules, Survey, UnsolvedFactor};
use crate::arith::{Rational, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Symbol, Working};
use crate::galois::Group;
use crate::iterate::HIGHEST_SHOWN_DEGREE;
use crate::poly::{AlgebraicRoot, IntPoly, Poly, Power};
use crate::solution::{Place, Root, RootKind};
use crate::solve::{Solvability, solvability};

/// Past degree 4, a discriminant is left out if it may be longer than this many bits, or if the
/// degree is higher than this. Only its sign is then given.
const LONGEST_DISCRIMINANT: u64 = 40_000;
const HIGHEST_DISCRIMINANT_DEGREE: u32 = 300;

impl Survey {
    pub(crate) fn new(polynomial: &Poly<Rational>, digits: usize, budget: &Budget) -> Result<Self> {
        if polynomial.degree() == 0 {
            return Err(Error::unsupported(
                "this is a constant, where a polynomial of degree 1 or more is needed",
            ));
        }
        let primitive = polynomial.to_primitive();
        let factors = primitive.factor(budget)?;
        let (mut real, mut unsolved, mut groups) = (Vec::new(), Vec::new(), Vec::new());
        for Power { base, multiplicity } in factors.iter().cloned() {
            let roots = AlgebraicRoot::all(&base, budget)?;
            let own = UnsolvedFactor::of(base.clone(), &roots, budget)?;
            let is_solvable = own.as_ref().map_or(Some(true), |own| {
                (own.kind == RootKind::Unsolvable).then_some(false)
            });
            groups.push(Group::of(&base, is_solvable, budget)?);
            unsolved.extend(own);
            real.extend(
                roots
                    .into_iter()
                    .filter(AlgebraicRoot::is_real)
                    .map(|base| Power { base, multiplicity }),
            );
        }
        AlgebraicRoot::sort(&mut real, |root| &root.base, budget)?;
        let intervals = isolate::intervals(
            &real.iter().map(|root| &root.base).collect::<Vec<_>>(),
            budget,
        )?;
        let real_root = |root: Power<AlgebraicRoot>| {
            let mut root = Root::at(Place::Algebraic(root.base), root.multiplicity);
            root.round(digits, budget).map(|()| root)
        };
        let has_repeats = factors.iter().any(|factor| factor.multiplicity > 1);
        Ok(Self {
            polynomial: polynomial.clone(),
            discriminant: if has_repeats {
                Some(Rational::ZERO)
            } else {
                discriminant(polynomial, &primitive, budget)?
            },
            rules: Rules::new(&primitive, budget)?,
            real_roots: real.into_iter().map(real_root).collect::<Result<_>>()?,
            intervals,
            cubic: (polynomial.degree() == 3)
                .then(|| Cubic::new(polynomial, budget))
                .transpose()?,
            factors,
            groups,
            unsolved,
        })
    }

    pub(crate) fn explain(
        &self,
        unknown: Symbol,
        digits: usize,
        budget: &Budget,
    ) -> Result<Working> {
        let mut working = Working::new(true);
        if let Some(cubic) = &self.cubic {
            cubic.explain(unknown, &mut working);
        }
        separation::explain(self, unknown, digits, &mut working, budget)?;
        if self.polynomial.degree() <= HIGHEST_SHOWN_DEGREE {
            rules::explain_inferior_limits(&self.polynomial.to_primitive(), unknown, &mut working);
        }
        Ok(working)
    }
}

impl UnsolvedFactor {
    fn of(factor: IntPoly, roots: &[AlgebraicRoot], budget: &Budget) -> Result<Option<Self>> {
        if factor.degree() <= 4 {
            return Ok(None);
        }
        Ok(match solvability(roots, budget)? {
            Solvability::Solved(_) => None,
            Solvability::Unsolvable(reason) => Some(Self {
                factor,
                kind: RootKind::Unsolvable,
                reason,
            }),
            Solvability::Undecided(reason) => Some(Self {
                factor,
                kind: RootKind::Undecided,
                reason,
            }),
        })
    }
}

/// The discriminant has degree 2n − 2 in the coefficients, so it scales as that power.
fn discriminant(
    polynomial: &Poly<Rational>,
    primitive: &IntPoly,
    budget: &Budget,
) -> Result<Option<Rational>> {
    let degree = polynomial.degree() as u32;
    let scale = polynomial.leading() * Rational::new(1, primitive.leading());
    let bits = u64::from(2 * degree)
        * (primitive.height_bits() + scale.bits() + u64::from(degree.ilog2()));
    if degree > 4 && (bits > LONGEST_DISCRIMINANT || degree > HIGHEST_DISCRIMINANT_DEGREE) {
        return Ok(None);
    }
    Ok(Some(
        scale.pow(2 * degree - 2) * Rational::from(primitive.discriminant(budget)?),
    ))
}
