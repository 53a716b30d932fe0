//! Reading that needs the solver: a text may name a root by its polynomial and its place.

use super::Solver;
use crate::budget::Budget;
use crate::equation::Equation;
use crate::error::{Error, Result};
use crate::form::Form;
use crate::print::place_of_sympy_root;
use crate::problem::Problem;
use crate::solution::{Place, Root};
use crate::solve::cosine;
use crate::strategy::Goal;
use crate::syntax::{self, Conventions, IndexedRoot, Input, Parsed, System};

impl Solver {
    /// In a numerical problem, e is a constant and an opening `y =` is a name.
    pub(super) fn read_problem(
        &self,
        input: &str,
        is_numerical: bool,
        budget: &Budget,
    ) -> Result<Problem> {
        let mut input = read(input, &self.conventions(is_numerical), budget)?;
        if is_numerical {
            input = input.without_function_name();
        }
        self.pose(input, budget)
    }

    pub(super) fn pose(&self, mut input: Input, budget: &Budget) -> Result<Problem> {
        let is_in_degrees = |text| syntax::read_interval(text).is_ok_and(|ends| ends.in_degrees);
        input.in_degrees |= self.domain.as_deref().is_some_and(is_in_degrees);
        Problem::new(input, self.domain(budget)?, self.is_textbook)
    }
}

pub(super) fn read(text: &str, conventions: &Conventions, budget: &Budget) -> Result<Input> {
    syntax::read_with(text, conventions, &|root| find(root, budget))
}

pub(super) fn read_constants(text: &str, budget: &Budget) -> Result<Input> {
    read(text, &Conventions::OF_CONSTANTS, budget)
}

fn find(named: IndexedRoot, budget: &Budget) -> Result<Form> {
    let equation = Equation::read(&Parsed::from(named.polynomial), cosine, budget)?;
    let polynomial = equation.rational_polynomial().map_err(|_| {
        Error::unsupported("a root is named by a polynomial with rational coefficients")
    })?;
    let problem = Problem::of_polynomial(polynomial.clone(), equation.unknown, None);
    let solution = Solver::new().answer("", &problem, Goal::EXACT, budget)?;
    let roots = || solution.roots().iter();
    let at = |place| {
        let mut repeated = roots().flat_map(|root| std::iter::repeat_n(root, root.multiplicity()));
        repeated
            .nth(place)
            .ok_or_else(|| Error::undefined("the polynomial has no root in this place"))
    };
    let mut root = at(named.place)?;
    let is_complex = |root: &&Root| root.is_real() == Some(false);
    let is_rival = |other: &&Root| named.counted_by == System::Sympy || other.re() == root.re();
    let rivals = roots()
        .filter(is_complex)
        .filter(is_rival)
        .map(Root::multiplicity);
    if named.counted_by != System::Surds && is_complex(&root) && rivals.sum::<usize>() > 2 {
        let place = match &root.place {
            Place::Algebraic(own)
                if named.counted_by == System::Sympy
                    && own.polynomial().degree() == polynomial.degree() =>
            {
                place_of_sympy_root(own.polynomial(), named.place)
            }
            _ => None,
        };
        let message = "systems differ in how they number these complex roots: solve the polynomial";
        root = at(place.ok_or_else(|| Error::unsupported(message))?)?;
    }
    Ok(root.form().clone())
}
