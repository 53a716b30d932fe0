//! Equations with literal coefficients: factor, then take each factor through its formula.
//!
//! The letters may have any complex values outside the conditions that the notes state.

mod check;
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

pub(super) use check::verify;

use super::freeing::Freeing;
use super::{Context, low_degree, solve_numerical};
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::equation::Conditional;
use crate::error::{Error, Result};
use crate::form::{Form, Sentence, Statement, Step, Symbol};
use crate::poly::{Poly, Power};
use crate::radical::{Surd, Values};
use crate::solution::{Extent, Place, Rejection, Root, RootKind, SolutionSet};
pub(super) use check::verify_zeros;
pub(crate) use factoring::factor;
pub(super) use factoring::factor_multivariate;
pub(super) use factoring::factor_polynomial;
use factoring::{from_powers_of, in_powers_of, with_positive_lead};
use formulas::{Formula, Formulas};
use homogeneous::Homogeneous;
use powers::shortest_form;
pub(super) use provisos::Provisos;
pub(super) use real::is_never_positive;
use real::{Reality, keep_real};
pub(super) use roots::roots_in_letters;

/// The roots of a freed equation of higher degree are too long to be of use as candidates.
const HIGHEST_DEGREE_OF_CANDIDATES: usize = 4;

/// A factor of the equation that holds the unknown.
type Factor = Power<Poly<Surd>>;

struct Literal<'a> {
    equation: &'a Conditional,
    budget: &'a Budget,
    /// The irreducible factors of the denominators that hold the unknown.
    poles: Vec<Surd>,
    provisos: Provisos,
    /// The factors that were dropped because a denominator vanishes with them.
    rejected: Vec<Surd>,
    /// Whether every root so far is known to be real, if the letters are and only those are wanted.
    is_real: bool,
    /// Where the roots are real.
    notes: Vec<Sentence>,
    /// The scales of the roots that were dropped as not real. With the scale, they become 0.
    dropped_scales: Vec<Surd>,
}

pub(super) fn solve(equation: &Conditional, context: &mut Context) -> Result<SolutionSet> {
    let (unknown, budget) = (equation.unknown, context.budget);
    let mut literal = Literal::new(equation, budget)?;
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
        set = SolutionSet::identity(statements(&literal.poles, unknown, budget)?);
        set.conditions = literal.provisos.statements();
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
    let factors = literal.factors(freed.polynomial)?;
    if has_radicals
        && factors
            .iter()
            .any(|factor| factor.base.degree() > HIGHEST_DEGREE_OF_CANDIDATES)
    {
        return Ok(set);
    }
    explain_factors(&factors, context);
    literal.is_real = context.has_real_letters;
    for factor in &factors {
        let multiplicity = if has_radicals { 1 } else { factor.multiplicity };
        set.roots
            .extend(literal.roots(&factor.base, multiplicity, context)?);
    }
    for pole in statements(&literal.rejected, unknown, budget)? {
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
                .provisos
                .require(&scale.numerator(budget)?, budget)?;
        }
    }
    set.conditions = literal.provisos.statements();
    set.extent = if literal.is_real {
        Extent::Real(None)
    } else {
        Extent::Complex
    };
    set.notes.append(&mut literal.notes);
    Ok(set)
}

impl<'a> Literal<'a> {
    fn new(equation: &'a Conditional, budget: &'a Budget) -> Result<Self> {
        let mut literal = Self {
            equation,
            budget,
            poles: Vec::new(),
            provisos: Provisos::default(),
            rejected: Vec::new(),
            is_real: false,
            notes: Vec::new(),
            dropped_scales: Vec::new(),
        };
        let is_rational = |divisor: &Surd| {
            equation
                .radicals
                .iter()
                .all(|radical| !divisor.letters().contains(&radical.letter))
        };
        for divisor in equation
            .divisors
            .iter()
            .filter(|divisor| is_rational(&divisor.value))
        {
            for Power { base, .. } in factor(&divisor.value, budget)? {
                if !base.letters().contains(&equation.unknown) {
                    literal.provisos.require(&base, budget)?;
                } else if !literal.poles.contains(&base) && !literal.poles.contains(&-&base) {
                    literal.poles.push(base);
                }
            }
        }
        Ok(literal)
    }

    /// The factors that hold the unknown and share no root with a denominator, the simplest first.
    fn factors(&mut self, mut cleared: Surd) -> Result<Vec<Factor>> {
        let (unknown, budget) = (self.equation.unknown, self.budget);
        for pole in &self.poles {
            while let Some(rest) = cleared.exact_quotient(pole, budget)? {
                cleared = rest;
                if !self.rejected.contains(pole) {
                    self.rejected.push(pole.clone());
                }
            }
        }
        let mut factors = Vec::new();
        for Power { base, multiplicity } in factor(&cleared, budget)? {
            let polynomial = in_powers_of(&base, unknown, budget)?;
            if polynomial.degree() == 0 {
                self.provisos.require(&base, budget)?;
            } else if self.divides_a_pole(&base)? {
                self.rejected.push(base);
            } else {
                factors.push(Power {
                    base: with_positive_lead(polynomial),
                    multiplicity,
                });
            }
        }
        factors.sort_by_cached_key(|factor| {
            let constant = factor.base.coefficient(0);
            (
                factor.base.degree(),
                constant.term_count(),
                constant.letters(),
                -constant,
            )
        });
        Ok(factors)
    }

    /// As x − √2·a divides x² − 2a², which has no factor over its own coefficients.
    fn divides_a_pole(&self, factor: &Surd) -> Result<bool> {
        for pole in &self.poles {
            if pole.exact_quotient(factor, self.budget)?.is_some() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn roots(
        &mut self,
        factor: &Poly<Surd>,
        multiplicity: usize,
        context: &mut Context,
    ) -> Result<Vec<Root>> {
        let (unknown, budget) = (self.equation.unknown, self.budget);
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
            self.provisos.require(&factor.leading(), budget)?;
            let (x, t) = (
                Form::from(unknown),
                Symbol::new(
                    if letters.contains(&'t'.into()) || unknown.letter() == 't' {
                        'τ'
                    } else {
                        't'
                    },
                ),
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
            self.provisos.require(value, budget)?;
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
                Reality::NoneUnlessZero(value) => self.provisos.require(&value, budget)?,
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
            if self.admits(value.as_ref(), factor)? {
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
        for mut root in solve_numerical(numerical, context)? {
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
            if self.admits(root.value.as_ref(), factor)? {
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

    /// Whether a root of `factor` leaves every denominator alive for some values of the letters,
    /// and notes for which: in terms of the letters alone, where the root is rational or the pole
    /// has degree 1 or 2.
    fn admits(&mut self, root: Option<&Surd>, factor: &Poly<Surd>) -> Result<bool> {
        let (unknown, budget) = (self.equation.unknown, self.budget);
        let at = |value: &Surd, point: Surd| {
            value.with_values(&Values::from([(unknown, point)]), budget)
        };
        let mut conditions = Vec::new();
        for pole in &self.poles {
            let at_root = root
                .filter(|_| factor.degree() <= 2)
                .map(|root| at(pole, root.clone()))
                .transpose()?;
            if let (Some(root), Some(value)) = (root, &at_root)
                && value.vanishes(budget)?
            {
                self.rejected
                    .push((Surd::letter(unknown) - root).numerator(budget)?);
                return Ok(false);
            }
            conditions.push(match at_root.filter(|_| factor.degree() == 1) {
                Some(value) => value,
                None => self
                    .resultant(factor, pole)?
                    .unwrap_or_else(|| pole.clone()),
            });
        }
        conditions
            .iter()
            .try_for_each(|value| self.provisos.require(value, budget))?;
        Ok(true)
    }

    /// What vanishes when `factor` shares a root with a linear or quadratic pole, unless that is
    /// zero throughout.
    fn resultant(&self, factor: &Poly<Surd>, pole: &Surd) -> Result<Option<Surd>> {
        let (unknown, budget) = (self.equation.unknown, self.budget);
        let pole = in_powers_of(pole, unknown, budget)?;
        if pole.degree() > 2 {
            return Ok(None);
        }
        // The roots have the leading coefficient below them. Multiplying by it keeps the factors
        // that they would cancel; a sum in a denominator is never cancelled.
        let mut product = match pole.leading() {
            leading if leading.term_count() == 1 => {
                leading.checked_pow(factor.degree() as u32, budget)?
            }
            _ => Surd::one(),
        };
        let factor = from_powers_of(factor, unknown);
        for root in low_degree::candidates(&pole, &mut Context::quiet(budget))?.concat() {
            let value = factor.with_values(&Values::from([(unknown, root)]), budget)?;
            product = product.checked_times(&value, budget)?;
        }
        Ok((!product.vanishes(budget)?).then_some(product))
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
