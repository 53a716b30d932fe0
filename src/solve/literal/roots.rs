//! All roots of one polynomial in letters, for a caller that keeps the conditions itself.

use super::super::{Context, checked_form, simplify, solve_algebraic};
use super::check::verify;
use super::factoring::{factor, in_powers_of, with_positive_lead};
use super::formulas::{Formula, Formulas};
use crate::arith::Field;
use crate::budget::Budget;
use crate::error::{Result, within_limits};
use crate::form::{Form, Symbol};
use crate::radical::Surd;
use crate::solution::{Place, Root, RootKind};

#[derive(Default)]
pub(crate) struct LiteralRoots {
    pub(crate) roots: Vec<Root>,
    /// What must not vanish for the formulas to hold, beside the leading coefficient.
    pub(crate) nonzero: Vec<Surd>,
}

/// The distinct roots; `None` if no formula fits some factor.
pub(crate) fn roots_in_letters(
    value: &Surd,
    unknown: Symbol,
    budget: &Budget,
) -> Result<Option<LiteralRoots>> {
    let (mut found, mut context) = (
        LiteralRoots::default(),
        Context {
            unknown,
            ..Context::quiet(budget)
        },
    );
    for power in factor(value, budget)? {
        let polynomial = with_positive_lead(in_powers_of(&power.base, unknown, budget)?);
        let mut letters = polynomial.letters();
        match polynomial.coefficients() {
            [_] => {}
            [constant, leading] if letters.is_empty() => {
                let value = (-constant).over(leading, budget)?;
                let shortest = simplify(&value, budget)?;
                let form = checked_form(&shortest, &value, budget)?;
                found
                    .roots
                    .push(Root::of_value(RootKind::of(&form), form, shortest));
            }
            coefficients if letters.is_empty() && coefficients.iter().all(Surd::is_algebraic) => {
                found
                    .roots
                    .extend(solve_algebraic(&polynomial, &mut context)?);
            }
            _ => {
                letters.push(unknown);
                let mut formulas = Formulas::new(&letters, &mut context);
                let Some(solved) = formulas.solve(&polynomial)? else {
                    return Ok(None);
                };
                let leading = polynomial.leading();
                found.nonzero.extend(
                    formulas
                        .nonzero
                        .into_iter()
                        .filter(|value| *value != leading),
                );
                let forms: Vec<Form> = solved.iter().map(|formula| formula.form.clone()).collect();
                verify(&forms, &polynomial, budget)?;
                for Formula { form, mut value } in solved {
                    if value.is_none() && !form.has_name() && !form.has_function() {
                        value = within_limits(Surd::from_form(&form, budget))?;
                    }
                    let kind = RootKind::of(&form);
                    found.roots.push(match value {
                        Some(value) => Root::of_value(kind, form, value),
                        None => Root::at(Place::Literal, 1).written(kind, form, None),
                    });
                }
            }
        }
    }
    Ok(Some(found))
}
