//! The roots of one factor with circular or hyperbolic functions.

use std::f64::consts::TAU;

use super::field::FieldFactor;
use super::tower::{self, Solvability};
use super::written::{Written, write};
use super::{Context, RootForm, low_degree, solve_algebraic};
use crate::arith::{ComplexBall, Ring};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::Result;
use crate::formula::{DeMoivre, Denesting, Reduced, as_periods, polar_roots};
use crate::poly::{AlgebraicRoot, Poly};
use crate::radical::{Side, Surd};

/// The highest degree in which periods are looked for.
const MAX_PERIOD_DEGREE: usize = 32;

/// The same roots as `radicals`, written with functions; `None` if the factor has no such form.
/// Unless `wanted` asks for functions, its roots are real, and only the quick ways are tried.
pub(super) fn of_factor(
    factor: &FieldFactor,
    radicals: &[Written],
    roots: &[AlgebraicRoot],
    wanted: RootForm,
    budget: &Budget,
) -> Result<Option<Vec<Written>>> {
    let (polynomial, degree) = (&factor.polynomial, factor.polynomial.degree());
    let are_real = roots.iter().all(AlgebraicRoot::is_real);
    let reduced = Reduced::new(polynomial, budget)?;
    let by_binomials = || match are_real {
        true => Ok(None),
        false => of_binomials(polynomial, &reduced, roots, budget),
    };
    let by_periods = || match factor.is_rational() && (3..=MAX_PERIOD_DEGREE).contains(&degree) {
        true => {
            let values = Vec::from_iter(radicals.iter().map(|root| root.value.clone()));
            as_periods(&reduced, &values, budget)
        }
        false => Ok(None),
    };
    let by_formula = || match degree {
        3 | 4 => Ok(low_degree::candidates(polynomial, &mut trigonometric(budget))?.pop()),
        5.. if are_real => de_moivre(&reduced, budget),
        _ => Ok(None),
    };
    let by_tower = || match wanted == RootForm::Trig && degree > 4 && factor.is_rational() {
        true => Ok(match tower::solve_with_cosines(roots, budget)? {
            Solvability::Solved(values) => Some(values),
            _ => None,
        }),
        false => Ok(None),
    };
    let ways: [&dyn Fn() -> Result<Option<Vec<Surd>>>; 4] =
        [&by_binomials, &by_periods, &by_formula, &by_tower];
    for way in ways {
        if let Some(values) = way()? {
            let written = write(values, roots, budget)?;
            if written.iter().any(|root| root.form.has_function()) {
                return Ok(Some(written));
            }
        }
    }
    Ok(None)
}

/// The distinct roots of an auxiliary equation, with functions where it has such a form; `None` if
/// one has no radicals.
pub(super) fn with_cosines(polynomial: &Poly<Surd>, budget: &Budget) -> Result<Option<Vec<Surd>>> {
    let roots = solve_algebraic(polynomial, &mut trigonometric(budget))?;
    Ok(roots.iter().map(|root| root.value.clone()).collect())
}

fn trigonometric(budget: &Budget) -> Context<'_> {
    Context {
        form: RootForm::Trig,
        ..Context::quiet(budget)
    }
}

/// In polar form, if the polynomial divides a binomial, or is in a cube or higher power of the
/// unknown once its second term is removed.
fn of_binomials(
    polynomial: &Poly<Surd>,
    reduced: &Reduced,
    roots: &[AlgebraicRoot],
    budget: &Budget,
) -> Result<Option<Vec<Surd>>> {
    let balls = |bits| -> Result<Vec<_>> {
        roots
            .iter()
            .map(|root| root.enclose(bits, budget))
            .collect()
    };
    if let Some(n) = guessed_binomial_degree(&balls(MACHINE_PRECISION)?) {
        let (_, power) = Poly::monomial(Surd::one(), n).div_rem(polynomial, budget)?;
        if let [power] = power.without_hidden_zeros(budget)?.coefficients()
            && has_short_angle(power)
        {
            let mut values = polar_roots(power, n as u32, budget)?;
            budget.refine(|bits| {
                let (own, mut kept) = (balls(bits)?, Vec::new());
                for value in values.drain(..) {
                    let ball = value.enclose(bits, budget)?;
                    kept.extend(own.iter().any(|root| root.overlaps(&ball)).then_some(value));
                }
                values = kept;
                Ok((values.len() <= roots.len()).then_some(()))
            })?;
            return Ok(Some(values));
        }
    }
    let index = reduced.polynomial.stride();
    if index < 3 {
        return Ok(None);
    }
    let lower = reduced.polynomial.deflated(index);
    let powers = match lower.degree() {
        1 | 2 => Some(low_degree::candidates(&lower, &mut Context::quiet(budget))?.concat()),
        _ => with_cosines(&lower, budget)?,
    };
    let mut values = Vec::with_capacity(roots.len());
    for power in powers.iter().flatten() {
        if !has_short_angle(power) {
            return Ok(None);
        }
        values.extend(polar_roots(power, index as u32, budget)?);
    }
    Ok(powers.map(|_| reduced.restore(values)))
}

/// The least n for which the numbers seem to have one n-th power. A binomial with a factor of
/// degree d needs no n above 6d, for all d in reach.
fn guessed_binomial_degree(roots: &[ComplexBall]) -> Option<usize> {
    let is_near = |value: f64, target: f64| (value - target).abs() < 1e-6;
    let turns = |root: &ComplexBall| {
        let (re, im) = (root / &roots[0]).midpoint_f64();
        is_near(re.hypot(im), 1.0).then(|| im.atan2(re) / TAU)
    };
    let turns: Vec<f64> = roots.iter().map(turns).collect::<Option<_>>()?;
    (roots.len()..=6 * roots.len()).find(|&n| {
        let mut multiples = turns.iter().map(|turns| turns * n as f64);
        multiples.all(|multiple| is_near(multiple, multiple.round()))
    })
}

fn de_moivre(reduced: &Reduced, budget: &Budget) -> Result<Option<Vec<Surd>>> {
    let Some(equation) = DeMoivre::recognise(reduced, budget)? else {
        return Ok(None);
    };
    let elements = equation.elements(Denesting::Skipped, budget)?;
    if elements.side != Side::Negative {
        return Ok(None);
    }
    let unity: Vec<Surd> = (0..equation.degree)
        .map(|k| Surd::unwritten_unity(k, equation.degree))
        .collect();
    Ok(Some(reduced.restore(
        equation.with_cosines(&elements.roots(&unity), budget)?,
    )))
}

/// The angle of any other number would be longer than its radicals.
fn has_short_angle(value: &Surd) -> bool {
    value.is_flat() || value.is_plainly_real()
}
