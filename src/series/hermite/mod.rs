//! Any quintic by elliptic functions (Hermite 1858; Merriman, Art. 11).
//!
//! Two of Tschirnhaus's substitutions lead to ξ⁵ − ξ − a = 0, which the modular function solves,
//! and each is undone by a rational function. Everything is computed in balls from the
//! coefficients alone, so each result is known to hold a root before it is compared with one.
//!
//! A substitution may take one value at two roots, or lead to a division by zero. Some ball is then
//! unbounded at every precision, and the next substitution is tried.

mod bring;
mod modular;
mod working;

use bring::{Substitution, any_root};
use modular::Modular;

use super::summation::Summation;
use crate::arith::{ComplexBall, Field, Rational, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::method::{Sheet, remove_second_term};
use crate::poly::Poly;
use crate::radical::Surd;

/// The u of z = u(y) + my + n, constant term first, in the order in which they are tried.
/// Tschirnhaus's own y² serves but for special equations, such as some of De Moivre's.
const LEADING_TERMS: [&[i64]; 5] = [
    &[0, 0, 1],
    &[0, 0, 0, 1],
    &[0, 0, 1, 1],
    &[0, 0, 0, 1, 1],
    &[0, 0, 7, 3, 1],
];

/// The way from an equation in y without its second term to its five roots.
struct Route {
    /// To z⁵ + bz² + cz + d, unless the equation has that form; with its u.
    principal: Option<(&'static [i64], Substitution)>,
    /// To w⁵ + Dw + E, unless the equation has that form.
    bring: Option<Substitution>,
    modular: Modular,
    /// The values of z and of y, in the order of those of w.
    z: Vec<ComplexBall>,
    y: Vec<ComplexBall>,
}

/// `simple` has each root of an equation of degree `degree` once.
pub(super) fn sum(
    sheet: &mut Sheet,
    degree: usize,
    simple: &Poly<Surd>,
    summation: &mut Summation,
) -> Result<()> {
    if degree != 5 {
        return Err(Error::unsupported(format!(
            "the method hermite solves quintics, and this equation has degree {degree}; use \
             newton, or leave the method out"
        )));
    }
    if simple.degree() == 1 {
        sheet.say("Its root needs no elliptic function.")?;
        return summation.reach(&summation.enclose(&-simple.coefficient(0))?);
    }
    let added = further_roots(simple, summation)?;
    let quintic = added.iter().fold(simple.clone(), |product, root| {
        product.times(&Poly::new(vec![-root, Surd::one()]))
    });
    working::show_added(sheet, &added, &quintic)?;
    let reduced = remove_second_term(sheet, &quintic)?;
    let shift = summation.enclose(&reduced.shift)?;
    let restored = |y: &[ComplexBall]| y.iter().map(|y| y + &shift).collect::<Vec<_>>();
    let mut roots = if let Some(constant) = reduced.as_binomial() {
        let root = any_root(&summation.enclose(&constant)?, 5);
        let turned = |r| ComplexBall::root_of_unity(r, 5, summation.bits()) * &root;
        let roots = restored(&(0..5).map(turned).collect::<Vec<_>>());
        working::show_binomial(sheet, &constant, &root, &roots)?;
        roots
    } else if let Some(route) = find_route(&reduced.polynomial, summation)? {
        let roots = restored(&route.y);
        working::show_route(sheet, &reduced.polynomial, &route, &roots)?;
        roots
    } else {
        Vec::new()
    };
    for root in &added {
        let ball = summation.enclose(root)?;
        roots.retain(|root| !root.overlaps(&ball));
    }
    if roots.len() < simple.degree() {
        summation.require_precision();
    }
    roots.iter().try_for_each(|root| summation.reach(root))
}

/// Round numbers, about as large as the roots of `simple`, that make up five distinct roots.
fn further_roots(simple: &Poly<Surd>, summation: &Summation) -> Result<Vec<Surd>> {
    let (degree, mut added) = (simple.degree(), Vec::new());
    let balls = summation.enclose_each(simple)?;
    let log2_radius = (0..degree)
        .map(|power| balls.coefficient(power).log2_upper() / (degree - power) as f64)
        .fold(f64::NEG_INFINITY, f64::max);
    let unit = Rational::power_of_ten((log2_radius * std::f64::consts::LOG10_2) as i64);
    for multiple in [0, 1, -1, 2, -2] {
        let value = Surd::from(&unit * multiple);
        if degree + added.len() < 5 && !simple.evaluate(&value).vanishes(summation.budget)? {
            added.push(value);
        }
    }
    Ok(added)
}

/// The first route that goes through at this precision. The equation is no binomial.
fn find_route(reduced: &Poly<Surd>, summation: &Summation) -> Result<Option<Route>> {
    let (budget, quintic) = (summation.budget, summation.enclose_each(reduced)?);
    let lacks = |power| reduced.coefficient(power).is_zero();
    if lacks(3) && lacks(2) {
        return Route::ending(None, None, &quintic, budget);
    }
    if lacks(3)
        && let Some(route) = Route::from_principal(None, &quintic, budget)?
    {
        return Ok(Some(route));
    }
    for leading in LEADING_TERMS {
        for first in Substitution::to_principal(&quintic, leading, budget)? {
            let image = first.image.clone();
            if let Some(route) = Route::from_principal(Some((leading, first)), &image, budget)? {
                return Ok(Some(route));
            }
        }
    }
    Ok(None)
}

impl Route {
    fn from_principal(
        principal: Option<(&'static [i64], Substitution)>,
        quintic: &Poly<ComplexBall>,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        for second in Substitution::to_bring(quintic, budget)? {
            let second = second?;
            let image = second.image.clone();
            if let Some(route) = Self::ending(principal.clone(), Some(second), &image, budget)? {
                return Ok(Some(route));
            }
        }
        Ok(None)
    }

    /// Solves the `trinomial` to which the substitutions have led, and undoes them.
    fn ending(
        principal: Option<(&'static [i64], Substitution)>,
        bring: Option<Substitution>,
        trinomial: &Poly<ComplexBall>,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let Some(modular) = Modular::solve(trinomial, budget)? else {
            return Ok(None);
        };
        let undone = |substitution: Option<&Substitution>, values: &[ComplexBall]| {
            substitution.map_or_else(|| values.to_vec(), |s| s.undo(values))
        };
        let z = undone(bring.as_ref(), &modular.w);
        let y = undone(principal.as_ref().map(|(_, first)| first), &z);
        Ok(y.iter().all(ComplexBall::is_bounded).then_some(Self {
            principal,
            bring,
            modular,
            z,
            y,
        }))
    }
}
