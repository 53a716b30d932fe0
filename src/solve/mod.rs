//! The default strategy: factor, try the formulas that fit each factor, keep the best form, and
//! check it against the certified roots.

mod by_method;
mod conditions;
mod cosines;
mod explain;
mod field;
mod freeing;
mod literal;
mod locate;
mod low_degree;
mod roots;
mod simplify;
mod system;
mod tower;
mod transcendental;
mod verdict;
mod wide_field;
mod written;

use crate::budget::Budget;
use crate::form::{Symbol, Working};

pub(crate) use by_method::{solve_by_method, work_by_method};
pub(crate) use conditions::solve_conditional;
pub(crate) use field::{as_integral, over_surds};
pub(crate) use literal::factor as factor_in_letters;
pub(crate) use locate::locate;
pub(crate) use roots::{all_radicals, solve_algebraic, solve_rational};
pub(crate) use simplify::{simplify, simplify_circular};
pub(crate) use system::solve_system;
pub(crate) use tower::{Solvability, cosine, cosine_by_unity};
pub(crate) use transcendental::{solve_closed_fraction, solve_transcendental};
pub(crate) use verdict::solvability;
pub(crate) use wide_field::{has_wide_field, solve_in_wide_field};
pub(crate) use written::checked_form;

/// How roots are written.
///
/// ```
/// use surds::{RootForm, Solver};
///
/// let solution = Solver::new().form(RootForm::Trig).solve("x^3 - 3x - 1")?;
/// assert_eq!(solution.roots()[2].form().to_ascii(), "2*cos(pi/9)");
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RootForm {
    /// In radicals, with a cosine form beside a real root whose radicals need i.
    #[default]
    Radical,
    /// In radicals alone, which saves the time of looking for cosine forms.
    RadicalOnly,
    /// With cosines or hyperbolic functions where the equation has such a form, and else in radicals.
    Trig,
}

/// What one request carries through the solver.
pub(crate) struct Context<'a> {
    pub(crate) budget: &'a Budget,
    pub(crate) unknown: Symbol,
    pub(crate) form: RootForm,
    pub(crate) working: Working,
    /// Whether the letters are real, and only real roots are wanted.
    pub(crate) has_real_letters: bool,
}

impl<'a> Context<'a> {
    /// For an auxiliary equation, whose working is not shown.
    pub(crate) fn quiet(budget: &'a Budget) -> Self {
        Self {
            budget,
            unknown: Symbol::new('x'),
            form: RootForm::RadicalOnly,
            working: Working::default(),
            has_real_letters: false,
        }
    }
}
