//! The routes to exact solutions.

use super::Strategy;
use crate::arith::Ring;
use crate::equation::{Angles, Conditional, Equation, Shape};
use crate::error::{Error, ErrorKind, Result, unless};
use crate::form::Working;
use crate::method::Method;
use crate::print::printed_ink;
use crate::problem::Problem;
use crate::solution::{Extent, Root, RootKind, SolutionSet};
use crate::solve::{
    Context, RootForm, cosine, has_wide_field, solve_algebraic, solve_by_method, solve_conditional,
    solve_in_wide_field, solve_rational, work_by_method,
};

/// The work allowed for trying the radicals of angles in degrees, once their sines have given an answer.
const WORK_ON_DEGREES: u64 = 200_000;

impl Strategy<'_> {
    pub(super) fn exactly(
        &self,
        problem: &Problem,
        method: Option<Method>,
        form: RootForm,
    ) -> Result<SolutionSet> {
        let equation = problem.equation(self.budget)?;
        let kept = || self.solve_equation(problem, equation, method, form);
        if !problem.in_degrees || !matches!(equation.shape, Shape::Closed(_)) {
            return kept();
        }
        let in_radicals = || {
            let equation =
                Equation::with_angles(problem.typed()?, Angles::InRadicals, cosine, self.budget)?;
            let is_algebraic = !matches!(equation.shape, Shape::Closed(_));
            let solve = || self.solve_equation(problem, &equation, method, form);
            is_algebraic.then(solve).transpose()
        };
        if method.is_some() {
            return in_radicals()?.map_or_else(kept, Ok);
        }
        // sin 40° is mostly shorter than its radicals, but cos 20°·cos 40°·cos 80° is 1/8.
        let kept = match kept() {
            Err(error) if error.kind() == ErrorKind::Unsupported => {
                return in_radicals()?.ok_or(error);
            }
            outcome => outcome?,
        };
        let rival = self.budget.limited(WORK_ON_DEGREES, in_radicals);
        let rival = unless(&[ErrorKind::Unsupported], rival)?
            .flatten()
            .flatten();
        Ok(rival
            .filter(|rival| length(rival) <= length(&kept))
            .unwrap_or(kept))
    }

    fn solve_equation(
        &self,
        problem: &Problem,
        equation: &Equation,
        method: Option<Method>,
        form: RootForm,
    ) -> Result<SolutionSet> {
        let mut context = Context {
            unknown: problem.unknown,
            form,
            working: Working::new(self.shows_steps),
            has_real_letters: problem.is_textbook && problem.domain.is_some(),
            ..Context::quiet(self.budget)
        };
        let mut set = match (&equation.shape, method) {
            (Shape::Closed(_) | Shape::Transcendental, None) => {
                match self.in_closed_form(problem, &mut context)? {
                    // An identity on a part of the line, as ln x² = 2 ln x is. It has no candidates.
                    Some(set)
                        if set.extent == Extent::Described
                            && set.rejected.is_empty()
                            && problem.typed()?.letters().len() == 1 =>
                    {
                        self.where_defined(problem, form)?
                    }
                    Some(set) => set,
                    None => return self.without_closed_form(problem),
                }
            }
            (shape, _) => solve_shape(shape, method, &mut context)?,
        };
        set.working = context.working;
        if let Some(domain) = &problem.domain {
            set.restrict(domain, domain.statement(problem.unknown), self.budget)?;
        }
        let has = |test: fn(&Root) -> bool| set.roots.iter().any(test);
        if form == RootForm::Trig && has(is_in_radicals) && !has(|root| root.kind == RootKind::Trig)
        {
            set.notes
                .push("No form with cosines was found, so the roots are in radicals.".into());
        }
        set.notes
            .extend(problem.readings().iter().chain(&equation.doubt).cloned());
        Ok(set)
    }
}

/// What is undecided or has no form counts before any ink.
fn length(set: &SolutionSet) -> impl Ord {
    let forms: Vec<_> = set
        .roots
        .iter()
        .filter_map(|root| root.exact.clone())
        .collect();
    (
        !set.is_complete(),
        set.roots.len() - forms.len(),
        printed_ink(&forms),
    )
}

fn is_in_radicals(root: &Root) -> bool {
    root.kind == RootKind::Radical && root.exact.as_ref().is_some_and(|form| form.depth() > 0)
}

fn solve_shape(
    shape: &Shape,
    method: Option<Method>,
    context: &mut Context,
) -> Result<SolutionSet> {
    let roots = match (shape, method) {
        (Shape::Rational(polynomial), Some(method)) => {
            solve_by_method(method, &polynomial.map(|c| c.clone().into()), context)?
        }
        (Shape::Rational(polynomial), None) if polynomial.is_zero() => {
            return Ok(SolutionSet::identity(Vec::new()));
        }
        (Shape::Rational(polynomial), None) => solve_rational(polynomial, context)?,
        (Shape::Algebraic(polynomial), Some(method)) => {
            solve_by_method(method, polynomial, context)?
        }
        (Shape::Algebraic(polynomial), None) if has_wide_field(polynomial) => {
            solve_in_wide_field(polynomial, context)?
        }
        (Shape::Algebraic(polynomial), None) => solve_algebraic(polynomial, context)?,
        (Shape::Conditional(equation), Some(method)) => {
            return by_method(method, equation, context);
        }
        (Shape::Closed(_) | Shape::Transcendental, _) => {
            let message = "a named method solves polynomials with radicals at most for coefficients: leave the method out";
            return Err(Error::unsupported(message));
        }
        (Shape::Conditional(equation), None) => return solve_conditional(equation, context),
    };
    Ok(SolutionSet::new(roots, Extent::Complex))
}

/// The method's working on the cleared equation, and the answer that heeds its conditions.
fn by_method(method: Method, equation: &Conditional, context: &mut Context) -> Result<SolutionSet> {
    if !equation.radicals.is_empty() {
        return Err(Error::unsupported(format!(
            "the method {method} solves polynomials; with the unknown under a radical or \
             between bars, leave the method out"
        )));
    }
    let cleared = equation.difference.numerator(context.budget)?;
    let polynomial = cleared
        .to_polynomial(equation.unknown)?
        .without_hidden_zeros(context.budget)?;
    work_by_method(method, &polynomial, context)?;
    let mut quiet = Context {
        working: Working::default(),
        ..*context
    };
    solve_conditional(equation, &mut quiet)
}
