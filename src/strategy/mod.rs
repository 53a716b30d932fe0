//! The one dispatcher: it takes a [`Problem`] to its [`SolutionSet`], by the route that its shape
//! calls for.

mod alternatives;
mod closed;
mod decimal;
mod doubt;
mod exact;
mod inequality;
mod lesson;
mod reading;
mod sign_chart;
mod system;

pub(crate) use reading::{TEXTBOOK_READING, is_read_two_ways};

use crate::budget::Budget;
use crate::curve::Curve;
use crate::error::{Error, Result};
use crate::method::Method;
use crate::numeric::NumericalMethod;
use crate::problem::{Class, Problem};
use crate::solution::SolutionSet;
use crate::solve::RootForm;

/// How the solutions are wanted.
#[derive(Clone)]
pub(crate) enum Goal {
    Exact {
        method: Option<Method>,
        form: RootForm,
    },
    /// By their places, with no search for radicals.
    Decimal {
        method: Option<NumericalMethod>,
        starts: Vec<Curve>,
    },
}

pub(crate) struct Strategy<'a> {
    pub(crate) goal: Goal,
    /// How far a numerical method must go.
    pub(crate) digits: usize,
    pub(crate) shows_steps: bool,
    pub(crate) budget: &'a Budget,
}

impl Goal {
    pub(crate) const EXACT: Self = Self::Exact {
        method: None,
        form: RootForm::Radical,
    };
    pub(crate) const DECIMAL: Self = Self::Decimal {
        method: None,
        starts: Vec::new(),
    };
}

impl Strategy<'_> {
    /// The set is not yet rounded.
    pub(crate) fn solve(&self, problem: &Problem) -> Result<SolutionSet> {
        match &self.goal {
            Goal::Exact { method, form } => {
                let mut set = self.by_class(problem, *method, *form)?;
                if self.shows_steps && method.is_none() {
                    self.teach(problem, &mut set)?;
                }
                Ok(set)
            }
            Goal::Decimal { method, starts } => {
                self.with_doubts(problem, self.in_decimals(problem, *method, starts))
            }
        }
    }

    fn by_class(
        &self,
        problem: &Problem,
        method: Option<Method>,
        form: RootForm,
    ) -> Result<SolutionSet> {
        let Some(input) = problem.compound() else {
            return self.with_doubts(problem, self.exactly(problem, method, form));
        };
        if let Some(method) = method {
            return Err(Error::unsupported(format!(
                "the method {method} solves one equation: leave it out here"
            )));
        }
        match problem.class() {
            Class::Inequality => self.inequality(problem, &input.statement, form),
            Class::Alternatives => self.alternatives(problem, &input.statement, form),
            _ => self.system(problem, input, form),
        }
    }

    /// For an auxiliary problem, whose working is not shown.
    fn quietly(&self) -> Self {
        Self {
            goal: self.goal.clone(),
            shows_steps: false,
            ..*self
        }
    }
}
