//! All roots of a polynomial with numerical coefficients, in order.

use super::field::{self, FieldFactor};
use super::locate::own_roots;
use super::tower::{self, Solvability};
use super::written::{Written, best};
use super::{Context, RootForm, cosines, explain, low_degree, simplify};
use crate::answer::{Reason, Root, RootKind};
use crate::arith::Rational;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Form, Node, Symbol};
use crate::poly::{AlgebraicRoot, Poly};
use crate::radical::Surd;

/// A root: where it is, how often it repeats, and how it is written.
#[derive(Clone)]
pub(crate) struct SolvedRoot {
    pub(crate) place: AlgebraicRoot,
    pub(crate) multiplicity: usize,
    pub(crate) writing: Writing,
}

#[derive(Clone)]
pub(crate) enum Writing {
    Radicals {
        written: Written,
        /// For a real root that real radicals cannot express.
        cosines: Option<Form>,
    },
    Functions(Written),
    Unsolvable(Reason),
    Undecided(Reason),
}

impl SolvedRoot {
    pub(crate) fn value(&self) -> Option<&Surd> {
        match &self.writing {
            Writing::Radicals { written, .. } | Writing::Functions(written) => Some(&written.value),
            Writing::Unsolvable(_) | Writing::Undecided(_) => None,
        }
    }

    pub(crate) fn form(&self, unknown: Symbol) -> Form {
        match &self.writing {
            Writing::Radicals { written, .. } | Writing::Functions(written) => written.form.clone(),
            Writing::Unsolvable(_) | Writing::Undecided(_) => {
                let polynomial = self.place.polynomial().to_form(&unknown.into());
                Form::new(Node::RootOf(polynomial, self.place.index() + 1))
            }
        }
    }

    /// The roots as users get them, with their digits.
    pub(crate) fn answers(
        roots: Vec<Self>,
        unknown: Symbol,
        digits: usize,
        budget: &Budget,
    ) -> Result<Vec<Root>> {
        let mut answers: Vec<Root> = Vec::with_capacity(roots.len());
        for (position, root) in roots.iter().enumerate() {
            // The roots of one unsolved factor share the form of its polynomial, which may be long.
            let sibling = roots[..position]
                .iter()
                .zip(&answers)
                .rev()
                .take_while(|_| root.value().is_none())
                .find_map(|(other, answer)| match answer.form().node() {
                    Node::RootOf(polynomial, _)
                        if other.place.polynomial() == root.place.polynomial() =>
                    {
                        Some(polynomial.clone())
                    }
                    _ => None,
                });
            let form = sibling.map_or_else(
                || root.form(unknown),
                |polynomial| Form::new(Node::RootOf(polynomial, root.place.index() + 1)),
            );
            let answer = |kind| Root::new(form, kind, root.multiplicity);
            let answer = match &root.writing {
                Writing::Radicals { cosines: None, .. } => answer(RootKind::Radical),
                Writing::Radicals {
                    cosines: Some(cosines),
                    ..
                } => answer(RootKind::Radical).with_cosine_form(cosines.clone()),
                Writing::Functions(_) => answer(RootKind::Trig),
                Writing::Unsolvable(reason) => {
                    answer(RootKind::Unsolvable).with_reason(reason.clone())
                }
                Writing::Undecided(reason) => {
                    answer(RootKind::Undecided).with_reason(reason.clone())
                }
            };
            let mut decimal = root.place.decimal(digits, budget)?;
            // An exact decimal is not padded with zeros.
            if let Some(exact) = root.value().and_then(Surd::rational_imaginary_part) {
                decimal.im = exact.to_decimal(digits);
            }
            answers.push(answer.with_digits(decimal));
        }
        Ok(answers)
    }
}

/// The polynomial must not be zero.
pub(crate) fn solve_rational(
    polynomial: &Poly<Rational>,
    context: &mut Context,
) -> Result<Vec<SolvedRoot>> {
    let primitive = polynomial.to_primitive();
    explain::scaling(polynomial, &primitive, context);
    solve_factors(
        &field::factor_integral(&primitive, context.budget)?,
        context,
    )
}

/// The coefficients must have no letters, and the leading one must not be a hidden zero.
pub(crate) fn solve_numerical(
    polynomial: &Poly<Surd>,
    context: &mut Context,
) -> Result<Vec<SolvedRoot>> {
    solve_factors(&field::factor(polynomial, context.budget)?, context)
}

/// Every root in radicals, in order and as often as it repeats, for an auxiliary equation.
pub(crate) fn all_radicals(polynomial: &Poly<Surd>, budget: &Budget) -> Result<Vec<Surd>> {
    let mut values = Vec::with_capacity(polynomial.degree());
    for root in solve_numerical(polynomial, &mut Context::quiet(budget))? {
        let value = root.value().ok_or_else(|| {
            Error::unsupported("an auxiliary equation has no known solution in radicals")
        })?;
        values.extend(std::iter::repeat_n(value.clone(), root.multiplicity));
    }
    Ok(values)
}

/// The radicals of all the roots of one irreducible polynomial over Q, in their order.
pub(super) fn radicals_of(roots: &[AlgebraicRoot], context: &mut Context) -> Result<Solvability> {
    match roots.first() {
        Some(root) if roots.len() <= 4 => {
            let written = best(
                low_degree::candidates(&field::over_surds(root.polynomial()), context)?,
                roots,
                context.budget,
            )?;
            Ok(Solvability::Solved(
                written.into_iter().map(|root| root.value).collect(),
            ))
        }
        _ => tower::solve(roots, context),
    }
}

fn solve_factors(factors: &[FieldFactor], context: &mut Context) -> Result<Vec<SolvedRoot>> {
    explain::factors(factors, context);
    let budget = context.budget;
    let mut all = Vec::new();
    for factor in factors {
        let conjugates = AlgebraicRoot::all(&factor.minimal, budget)?;
        let roots = own_roots(factor, &conjugates, budget)?;
        let writings = write_factor(factor, &roots, &conjugates, context)?;
        all.extend(
            roots
                .into_iter()
                .zip(writings)
                .map(|(place, writing)| SolvedRoot {
                    place,
                    multiplicity: factor.multiplicity,
                    writing,
                }),
        );
    }
    if factors.len() > 1 {
        AlgebraicRoot::sort(&mut all, |root| &root.place, budget)?;
    }
    Ok(all)
}

fn write_factor(
    factor: &FieldFactor,
    roots: &[AlgebraicRoot],
    conjugates: &[AlgebraicRoot],
    context: &mut Context,
) -> Result<Vec<Writing>> {
    let budget = context.budget;
    let wanted = std::mem::replace(&mut context.form, RootForm::Radical);
    let radicals = find_radicals(factor, roots, conjugates, context);
    context.form = wanted;
    let radicals = match radicals? {
        Ok(radicals) => radicals,
        Err(verdict) => return Ok(vec![verdict; roots.len()]),
    };
    let needs_i =
        || lacks_real_radicals(factor, roots) && radicals.iter().any(|root| root.form.has_i());
    let functions = if wanted == RootForm::Trig || wanted == RootForm::Radical && needs_i() {
        cosines::of_factor(factor, &radicals, roots, budget)?
    } else {
        None
    };
    Ok(match functions {
        Some(functions) if wanted == RootForm::Trig => {
            functions.into_iter().map(Writing::Functions).collect()
        }
        Some(functions) => radicals
            .into_iter()
            .zip(functions)
            .map(|(written, cosines)| Writing::Radicals {
                written,
                cosines: Some(cosines.form),
            })
            .collect(),
        None => radicals
            .into_iter()
            .map(|written| Writing::Radicals {
                written,
                cosines: None,
            })
            .collect(),
    })
}

/// The radicals, or else what is to be said of every root.
fn find_radicals(
    factor: &FieldFactor,
    roots: &[AlgebraicRoot],
    conjugates: &[AlgebraicRoot],
    context: &mut Context,
) -> Result<std::result::Result<Vec<Written>, Writing>> {
    let budget = context.budget;
    if roots.len() <= 4 {
        let mut candidates = low_degree::candidates(&factor.polynomial, context)?;
        if roots.len() <= 2 && !factor.is_rational() {
            candidates = vec![
                candidates
                    .concat()
                    .iter()
                    .map(|root| simplify(root, budget))
                    .collect::<Result<_>>()?,
            ];
        }
        return best(candidates, roots, budget).map(Ok);
    }
    Ok(
        match tower::solve_factor(factor, roots, conjugates, context)? {
            Solvability::Solved(written) => Ok(written),
            Solvability::Unsolvable(reason) => Err(Writing::Unsolvable(reason)),
            Solvability::Undecided(reason) => Err(Writing::Undecided(reason)),
        },
    )
}

/// If all roots of an irreducible polynomial over a real field are real, real radicals express
/// one only when the order of its Galois group is a power of 2 (Hölder 1891, Isaacs 1985). Among
/// the degrees that are powers of 2 only a quartic gets a cosine form with i in its radicals,
/// which is when its resolvent is irreducible.
fn lacks_real_radicals(factor: &FieldFactor, roots: &[AlgebraicRoot]) -> bool {
    let has_odd_part = !roots.len().is_power_of_two() || roots.len() == 4 && factor.is_rational();
    factor.is_irreducible && has_odd_part && roots.iter().all(AlgebraicRoot::is_real)
}
