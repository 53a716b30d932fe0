//! The route of a system: from its statement to its equations and unknowns.

use std::collections::BTreeSet;

use super::Strategy;
use crate::equation::{Angles, System, choose_unknowns};
use crate::error::{Error, Result};
use crate::form::{Form, Sentence, Symbol, Working};
use crate::problem::Problem;
use crate::solution::{Interval, Place, SolutionSet};
use crate::solve::{Context, RootForm, cosine, solve_system};
use crate::syntax::{Expr, Input, Kind, Link, Statement};

/// Each choice between systems multiplies their equations in pairs.
const MAX_EQUATIONS: usize = 1000;

impl Strategy<'_> {
    pub(super) fn system(
        &self,
        problem: &Problem,
        input: &Input,
        form: RootForm,
    ) -> Result<SolutionSet> {
        let span = input.statement.span();
        if problem
            .domain
            .as_ref()
            .is_some_and(|domain| *domain != Interval::ALL)
        {
            return Err(Error::unsupported(
                "an interval restricts one unknown, and this is a system",
            )
            .at(span));
        }
        let letters: BTreeSet<Symbol> = input.letters().into_keys().collect();
        if let Some(absent) = input
            .unknowns
            .iter()
            .find(|unknown| !letters.contains(unknown))
        {
            return Err(Error::unsupported(format!(
                "the unknown {absent} does not occur in the system"
            ))
            .at(span));
        }
        let differences = differences(&input.statement)?;
        let unknowns = match input.unknowns.is_empty() {
            true => choose_unknowns(&letters, count(&input.statement)),
            false => input.unknowns.clone(),
        };
        if unknowns.is_empty() {
            return Err(Error::unsupported("this system has no unknown").at(span));
        }
        let read = |angles| {
            System::read(&differences, &unknowns, angles, cosine, self.budget)
                .map_err(|error| error.at(span))
        };
        let system = read(Angles::Kept)?;
        if has_choice(&input.statement)
            && !(system.divisors.is_empty() && system.radicals.is_empty())
        {
            let message = "alternatives in a system must be free of denominators and radicals: solve each apart";
            return Err(Error::unsupported(message).at(span));
        }
        let mut context = Context {
            form,
            ..Context::quiet(self.budget)
        };
        let mut solve = |system: &System| {
            context.working = Working::new(self.shows_steps);
            solve_system(system, problem.domain.is_some(), &mut context)
        };
        // A sine that is kept counts as a letter there, which may cost the digits or add conditions.
        let may_need_radicals = problem.in_degrees && unknowns.len() == letters.len();
        let mut set = match solve(&system) {
            Ok(set) if !may_need_radicals || is_settled(&set) => set,
            Err(error) if !may_need_radicals => return Err(error),
            _ => solve(&read(Angles::InRadicals)?)?,
        };
        if set.tuples.is_empty() && input.unknowns.is_empty() && unknowns.len() < letters.len() {
            let names = unknowns.iter().map(|&unknown| Form::from(unknown));
            set.notes.push(Sentence::listing(
                "The unknowns are taken to be {}.",
                names,
                "and",
            ));
        }
        set.notes.extend(input.notes.iter().cloned());
        set.working = context.working;
        Ok(set)
    }
}

/// Whether it has no conditions, and numbers wherever no unknown is free.
fn is_settled(set: &SolutionSet) -> bool {
    let points = set.tuples.iter().filter(|tuple| tuple.free.is_empty());
    let mut values = points.flat_map(|tuple| &tuple.values);
    set.is_complete()
        && set.conditions.is_empty()
        && values.all(|value| !matches!(value.place, Place::Literal))
}

/// What must all be 0. One of several equations holds just where their product vanishes.
fn differences(statement: &Statement) -> Result<Vec<Expr>> {
    Ok(match statement {
        Statement::Expression(expression) => vec![expression.clone()],
        Statement::Comparison(chain) => chain.links().map(Link::difference).collect(),
        Statement::All(parts) => parts
            .iter()
            .map(differences)
            .collect::<Result<Vec<_>>>()?
            .concat(),
        Statement::Any(parts) => {
            let mut products = vec![Vec::new()];
            for part in parts {
                let factors = differences(part)?;
                if products.len() * factors.len() > MAX_EQUATIONS {
                    return Err(Error::limit(format!(
                        "the alternatives come to more than {MAX_EQUATIONS} equations"
                    )));
                }
                let longer = |product: &Vec<Expr>| {
                    factors
                        .iter()
                        .map(|f| [&product[..], std::slice::from_ref(f)].concat())
                        .collect::<Vec<_>>()
                };
                products = products.iter().flat_map(longer).collect();
            }
            let product = |factors: Vec<Expr>| Expr::new(Kind::Product(factors), statement.span());
            products.into_iter().map(product).collect()
        }
        Statement::List(_) => {
            return Err(
                Error::unsupported("a list of coefficients has one unknown").at(statement.span())
            );
        }
    })
}

/// How many equations hold at a solution.
fn count(statement: &Statement) -> usize {
    match statement {
        Statement::Comparison(chain) => chain.links().count(),
        Statement::All(parts) => parts.iter().map(count).sum(),
        Statement::Any(parts) => parts.iter().map(count).max().unwrap_or(0),
        Statement::Expression(_) | Statement::List(_) => 1,
    }
}

fn has_choice(statement: &Statement) -> bool {
    match statement {
        Statement::All(parts) => parts.iter().any(has_choice),
        statement => matches!(statement, Statement::Any(_)),
    }
}
