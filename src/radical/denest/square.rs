//! Square roots in a tower of square roots.
//!
//! Let x = a + b, where b changes sign with the top radical and a does not. If x = m·y² with m
//! rational and y in the tower, then d = √(a² − b²) lies below the top, and one of (a ± d)/2 is
//! a rational times a square there, say u²; then √x = u + b/(2u). Where real radicals denest √x
//! at all, x is such a value times one of its own monomials (Borodin, Fagin, Hopcroft and Tompa
//! 1985), which brings in the fourth roots.

use super::super::layer::Layer;
use super::super::{Generator, Side, Surd};
use super::conjugates;
use crate::arith::{Field, Int, Rational, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::sorting::Arrange;

/// The norm of a value doubles in length with each layer, so no taller tower is searched.
const MAX_NESTED_LAYERS: usize = 8;

/// Whether a root may need the square root of a rational that the tower lacks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Reach {
    Tower,
    AnyRationalRoot,
}

/// A square root of a nonzero value, of either sign, that is better than the radical sign.
pub(super) fn some_root(value: &Surd, side: Side, budget: &Budget) -> Result<Option<Surd>> {
    if value
        .generators()
        .any(|generator| matches!(generator, Generator::Held(_) | Generator::Unity { .. }))
    {
        return Ok(None);
    }
    let tower = Layer::tower(value.all_factors())?;
    if tower
        .iter()
        .filter(|layer| !layer.generator.is_integer())
        .count()
        > MAX_NESTED_LAYERS
    {
        return Ok(None);
    }
    if let Some(root) = root_in(&tower, value, Reach::AnyRationalRoot, budget)? {
        return Ok(Some(root));
    }
    let flat_real = |term: &super::super::monomial::Term| {
        term.monomial
            .filtered(|factor| factor.generator.is_integer() && factor.generator.is_real())
    };
    let mut twists: Vec<_> = value
        .terms
        .iter()
        .map(flat_real)
        .filter(|twist| !twist.is_one())
        .collect();
    twists.arrange();
    twists.dedup();
    for twist in twists.into_iter().map(Surd::from_monomial) {
        if let Some(root) = root_in(
            &tower,
            &value.over(&twist, budget)?,
            Reach::AnyRationalRoot,
            budget,
        )? {
            return Ok(Some(root * twist.plain_root(Side::Positive, 2)));
        }
    }
    let split = if side == Side::Elsewhere {
        split_at_i(value, budget)?
    } else {
        split_at_top(&tower, value, budget)?
    };
    Ok(split.filter(|split| split.cost() < value.plain_root(side, 2).cost()))
}

/// A square root of a value of the tower.
pub(super) fn root_in(
    tower: &[Layer],
    value: &Surd,
    reach: Reach,
    budget: &Budget,
) -> Result<Option<Surd>> {
    budget.spend(1)?;
    let is_nested = |layer: &Layer| !layer.generator.is_integer() || layer.index != Int::from(2);
    if let Some(rational) = value.as_rational().filter(|_| !tower.iter().any(is_nested)) {
        return Ok(rational_root(tower, &rational, reach));
    }
    let Some((top, below)) = tower.split_last() else {
        return Ok(None);
    };
    let a = top.fixed_part(value);
    let b = value - &a;
    if b.is_zero() {
        return root_of_fixed(tower, &a, reach, budget);
    }
    if top.degree != 2 {
        let root = if value.is_flat() {
            conjugates::some_root(value, 2, budget)?
        } else {
            None
        };
        return Ok(root.filter(|root| reach == Reach::AnyRationalRoot || lies_in(tower, root)));
    }
    let Some(d) = root_in(below, &norm(&a, &b, budget)?, Reach::Tower, budget)? else {
        return Ok(None);
    };
    for half in [(&a + &d).divided(2), (&a - &d).divided(2)] {
        if !half.vanishes(budget)?
            && let Some(u) = root_in(below, &half, reach, budget)?
        {
            return Ok(Some(
                b.checked_times(&u.inverse(budget)?, budget)?.divided(2) + u,
            ));
        }
    }
    Ok(None)
}

/// The root of a value that lies below the top radical r is there too, or is r times a value there.
fn root_of_fixed(
    tower: &[Layer],
    value: &Surd,
    reach: Reach,
    budget: &Budget,
) -> Result<Option<Surd>> {
    let Some((top, below)) = tower.split_last() else {
        return Ok(None);
    };
    let root = root_in(below, value, reach, budget)?;
    let is_covered =
        reach == Reach::AnyRationalRoot && top.generator.is_integer() && top.index == Int::from(2);
    if root.is_some() || top.degree != 2 || is_covered {
        return Ok(root);
    }
    let r = top.radical();
    root_in(
        below,
        &value.checked_times(&r.pow(2), budget)?,
        reach,
        budget,
    )?
    .map(|root| root.over(&r, budget))
    .transpose()
}

fn rational_root(tower: &[Layer], value: &Rational, reach: Reach) -> Option<Surd> {
    if reach == Reach::AnyRationalRoot || value.is_zero() {
        return Some(Surd::from(value.clone()).plain_root(value.sign().into(), 2));
    }
    // Norms are long, so divide by the tower's own bases instead of factoring.
    let mut rest = value.numerator() * value.denominator();
    let mut root = Surd::from(Rational::new(1, value.denominator().clone()));
    for layer in tower {
        let Generator::Integer { base, .. } = &layer.generator else {
            continue;
        };
        while let Some(quotient) = rest
            .exact_quotient(base)
            .filter(|_| !base.is_negative() || rest.is_negative())
        {
            rest = quotient;
            root *= layer.radical();
        }
    }
    Some(root.scaled(&rest.exact_root(2)?.into()))
}

fn lies_in(tower: &[Layer], value: &Surd) -> bool {
    Layer::tower(value.factors())
        .is_ok_and(|needed| needed.iter().all(|layer| tower.contains(layer)))
}

fn norm(a: &Surd, b: &Surd, budget: &Budget) -> Result<Surd> {
    Ok(a.checked_times(a, budget)? - b.checked_times(b, budget)?)
}

/// √(a + b) = √((a + d)/2) ± √((a − d)/2), though neither root may lie in the tower.
fn split_at_top(tower: &[Layer], value: &Surd, budget: &Budget) -> Result<Option<Surd>> {
    let Some((top, below)) = tower
        .split_last()
        .filter(|(top, _)| top.degree == 2 && !top.generator.is_integer())
    else {
        return Ok(None);
    };
    let a = top.fixed_part(value);
    let b = value - &a;
    root_in(below, &norm(&a, &b, budget)?, Reach::Tower, budget)?
        .map_or(Ok(None), |d| split(&a, &b, &d, budget))
}

/// The same with a the real part and d the modulus, which takes i out of the radical.
fn split_at_i(value: &Surd, budget: &Budget) -> Result<Option<Surd>> {
    if !value
        .generators()
        .all(|generator| generator.is_real() || generator.is_minus_one())
    {
        return Ok(None);
    }
    let a = value.part(|term| !term.monomial.is_imaginary());
    let b = value - &a;
    let d = norm(&a, &b, budget)?.root_on(Side::Positive, 2, budget)?;
    if d.depth() > value.depth() {
        Ok(None)
    } else {
        split(&a, &b, &d, budget)
    }
}

/// With u², v² = (a ± d)/2 we have u² + v² = a and (2uv)² = b², so one of u ± v is a root.
fn split(a: &Surd, b: &Surd, d: &Surd, budget: &Budget) -> Result<Option<Surd>> {
    if b.vanishes(budget)? {
        return Ok(None);
    }
    let (u, v) = (
        (a + d).divided(2).sqrt(budget)?,
        (a - d).divided(2).sqrt(budget)?,
    );
    let v = v.turned_to(
        2,
        |bits| Ok(b.enclose(bits, budget)? / (&u * 2).enclose(bits, budget)?),
        budget,
    )?;
    Ok(v.map(|v| u + v))
}
