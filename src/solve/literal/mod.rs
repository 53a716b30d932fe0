//! Equations with literal coefficients: factor, then take each factor through its formula.
//!
//! The letters may have any complex values outside the conditions that the notes state.

mod check;
mod domain;
mod factoring;
mod formulas;
mod homogeneous;
mod powers;
mod provisos;
mod quartic;
mod real;
mod roots;
mod shorthand;
mod steps;
mod substitution;

use super::freeing::Freeing;
use super::{Context, solve_algebraic};
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::equation::Conditional;
use crate::error::{Error, Result};
use crate::form::{Form, Sentence, Statement, Step, Symbol};
use crate::poly::Poly;
use crate::radical::Surd;
use crate::solution::{Extent, Place, Rejection, Root, RootKind, SolutionSet};
pub(super) use check::{verify, verify_zeros};
use domain::{Domain, Factor};
pub(crate) use factoring::factor;
pub(super) use factoring::{factor_multivariate, factor_polynomial};
use factoring::{in_powers_of, with_positive_lead};
use formulas::{Formula, Formulas};
use homogeneous::Homogeneous;
use powers::shortest_form;
pub(super) use provisos::Provisos;
pub(super) use real::is_never_positive;
use real::{Reality, keep_real};
pub(super) use roots::roots_in_letters;

/// The roots of a freed equation of higher degree are too long to be of use as candidates.
const HIGHEST_DEGREE_OF_CANDIDATES: usize = 4;

struct Literal<'a> {
    unknown: Symbol,
    budget: &'a Budget,
    domain: Domain<'a>,
    /// Whether every root so far is known to be real, if the letters are and only those are wanted.
    is_real: bool,
    /// Where the roots are real.
    notes: Vec<Sentence>,
    /// The scales of the roots that were dropped as not real. With the scale, they become 0.
    dropped_scales: Vec<Surd>,
}

pub(super) fn solve(equation: &Conditional, context: &mut Context) -> Result<SolutionSet> {
    let (unknown, budget) = (equation.unknown, context.budget);
    let mut domain = Domain::new(equation, budget)?;
    let mut set = SolutionSet::new(Vec::new(), Extent::Described);
    let has_radicals = !equation.radicals.is_empty();
    let freed = Freeing {
        equation,
        negatives: None,
        shares_roots: false,
        budget,
    }
    .free(&equation.difference.with_like_radicals_joined(budget)?)?;
    if freed.has_vanishing_branch {
        if has_radicals {
            let words = "Freed from radicals, the equation is an identity: whether it holds \
                         depends on the values of the letters.";
            set.notes.push(words.into());
            return Ok(set);
        }
        set = SolutionSet::identity(statements(&domain.poles, unknown, budget)?);
        set.conditions = domain.provisos.statements();
        return Ok(set);
    }
    let polynomial = in_powers_of(&freed.polynomial, unknown, budget)?;
    if has_radicals {
        let words = "Freed from radicals, the equation is {}. Its roots are only candidates: \
                     test them in the original once the letters have values.";
        let form = factored_form(&polynomial, unknown, budget)?;
        context.working.quantity("expanded", || form.clone());
        set.notes.push(Sentence::new(words).with(form.equals(0)));
    }
    let factors = domain.factors(freed.polynomial)?;
    if has_radicals
        && factors
            .iter()
            .any(|factor| factor.base.degree() > HIGHEST_DEGREE_OF_CANDIDATES)
    {
        return Ok(set);
    }
    explain_factors(&factors, context);
    let mut literal = Literal {
        unknown,
        budget,
        domain,
        is_real: context.has_real_letters,
        notes: Vec::new(),
        dropped_scales: Vec::new(),
    };
    for factor in &factors {
        let multiplicity = if has_radicals { 1 } else { factor.multiplicity };
        set.roots
            .extend(literal.roots(&factor.base, multiplicity, context)?);
    }
    for pole in statements(&literal.domain.rejected, unknown, budget)? {
        set.rejected.push(Rejection::DenominatorVanishes.of(pole));
    }
    for scale in &literal.dropped_scales {
        let is_multiple = |value: &Surd| !(value * scale.held_inverse()).has_letters();
        if !set
            .roots
            .iter()
            .filter_map(|root| root.value.as_ref())
            .any(is_multiple)
        {
            literal
                .domain
                .provisos
                .require(&scale.numerator(budget)?, budget)?;
        }
    }
    set.conditions = literal.domain.provisos.statements();
    set.extent = if literal.is_real {
        Extent::Real(None)
    } else {
        Extent::Complex
    };
    set.notes.append(&mut literal.notes);
    Ok(set)
}

impl Literal<'_> {
    fn roots(
        &mut self,
        factor: &Poly<Surd>,
        multiplicity: usize,
        context: &mut Context,
    ) -> Result<Vec<Root>> {
        let (unknown, budget) = (self.unknown, self.budget);
        let letters = factor.letters();
        if letters.is_empty() && factor.coefficients().iter().all(Surd::is_algebraic) {
            let unscaled = Homogeneous {
                scale: Surd::one(),
                numerical: factor.clone(),
            };
            return self.scaled_roots(factor, &unscaled, multiplicity, context);
        }
        // A formula is the better known way to a quadratic or a binomial.
        let has_formula = factor.degree() <= 2 || factor.stride() == factor.degree();
        if (!has_formula || context.has_real_letters && factor.degree() > 1)
            && let Some(homogeneous) = Homogeneous::recognise(factor, budget)?
        {
            self.domain.provisos.require(&factor.leading(), budget)?;
            let is_taken = letters.contains(&'t'.into()) || unknown.letter() == 't';
            let (x, t) = (
                Form::from(unknown),
                Symbol::new(if is_taken { 'τ' } else { 't' }),
            );
            context.working.step(|| {
                let sentence = Sentence::new("Put {}, and the letters cancel:")
                    .with(x.equals(homogeneous.scale.to_form() * t));
                Step::new(sentence).show(homogeneous.numerical.to_form(&t.into()).equals(0))
            });
            context.unknown = t;
            let roots = self.scaled_roots(factor, &homogeneous, multiplicity, context);
            context.unknown = unknown;
            return roots;
        }
        let taken: Vec<Symbol> = letters.iter().copied().chain([unknown]).collect();
        let mut formulas = Formulas::new(&taken, context);
        let mut solved = formulas.solve(factor)?.ok_or_else(|| {
            Error::unsupported(format!(
                "with letters, surds solves equations up to degree 4, binomials and those that \
                 reduce to them, and this one has a factor of degree {}: give the letters values",
                factor.degree()
            ))
        })?;
        for value in &formulas.nonzero {
            self.domain.provisos.require(value, budget)?;
        }
        let forms: Vec<Form> = solved.iter().map(|formula| formula.form.clone()).collect();
        verify(&forms, factor, budget)?;
        if context.has_real_letters {
            let reality = keep_real(factor, &mut solved, budget)?;
            for formula in solved
                .iter_mut()
                .filter(|_| !matches!(reality, Reality::Unknown))
            {
                formula.form = formula.form.with_real_roots(false);
            }
            match reality {
                Reality::Known => {}
                Reality::NoneUnlessZero(value) => self.domain.provisos.require(&value, budget)?,
                Reality::Where(condition) => {
                    let equation = factored_form(factor, unknown, budget)?.equals(0);
                    self.notes.push(
                        Sentence::new("The roots of {} are real for {}.")
                            .with(equation)
                            .with(condition),
                    );
                }
                Reality::Unknown => self.is_real = false,
            }
        }
        let mut roots = Vec::new();
        for Formula { form, value } in solved {
            if self.domain.admits(value.as_ref(), factor)? {
                roots.push(Root::at(Place::Literal, multiplicity).written(
                    RootKind::Radical,
                    form,
                    value,
                ));
            }
        }
        Ok(roots)
    }

    fn scaled_roots(
        &mut self,
        factor: &Poly<Surd>,
        Homogeneous { scale, numerical }: &Homogeneous,
        multiplicity: usize,
        context: &mut Context,
    ) -> Result<Vec<Root>> {
        let mut roots = Vec::new();
        for mut root in solve_algebraic(numerical, context)? {
            if context.has_real_letters && !root.place.is_real(self.budget)? {
                self.dropped_scales.push(scale.clone());
                continue;
            }
            if scale.has_letters() {
                let value = root.value.take().map(|value| {
                    scale
                        * if value.term_count() > 1 {
                            value.held()
                        } else {
                            value
                        }
                });
                let form = value
                    .as_ref()
                    .map_or_else(|| scale.to_form() * root.form().clone(), Surd::to_form);
                (root.exact, root.value) = (Some(form), value);
            }
            if self.domain.admits(root.value.as_ref(), factor)? {
                // Beside roots with letters, no root has digits.
                (root.place, root.multiplicity, root.cosines) =
                    (Place::Literal, multiplicity, None);
                roots.push(root);
            }
        }
        if scale.has_letters()
            && roots.len() == factor.degree()
            && roots.iter().all(|root| root.value.is_some())
        {
            let forms: Vec<Form> = roots.iter().map(|root| root.form().clone()).collect();
            verify(&forms, factor, self.budget)?;
        }
        Ok(roots)
    }
}

/// `x = a` for each linear factor, and any other set to zero.
fn statements(factors: &[Surd], unknown: Symbol, budget: &Budget) -> Result<Vec<Statement>> {
    let statement = |factor| {
        let polynomial = in_powers_of(factor, unknown, budget)?;
        Ok(match polynomial.coefficients() {
            [constant, leading] => Form::from(unknown).equals(&(-constant).over(leading, budget)?),
            _ => factored_form(&polynomial, unknown, budget)?.equals(0),
        })
    };
    factors.iter().map(statement).collect()
}

/// In descending powers, with each coefficient in factors where that is shorter.
fn factored_form(polynomial: &Poly<Surd>, unknown: Symbol, budget: &Budget) -> Result<Form> {
    let coefficients: Result<Vec<Form>> = with_positive_lead(polynomial.clone())
        .coefficients()
        .iter()
        .map(|coefficient| shortest_form(coefficient, budget))
        .collect();
    Ok(Form::polynomial(coefficients?, &unknown.into()))
}

fn explain_factors(factors: &[Factor], context: &mut Context) {
    let unknown = context.unknown;
    if factors.len() > 1 || factors.iter().any(|factor| factor.multiplicity > 1) {
        context.working.step(|| {
            let power = |factor: &Factor| {
                factor
                    .base
                    .to_form(&unknown.into())
                    .pow(factor.multiplicity as i64)
            };
            Step::new("The equation factors:")
                .show(Form::product(factors.iter().map(power)).equals(0))
        });
    }
}
