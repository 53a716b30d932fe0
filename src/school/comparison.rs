//! Holding what a lesson has found against the solver's answer.

use super::algebra::beyond_school;
use super::board::{Board, Found, Line};
use crate::arith::ComplexBall;
use crate::error::Result;
use crate::form::Form;
use crate::solution::{Extent, Root, SolutionSet};

/// A value for each unknown.
pub(super) type Point = Vec<Form>;

fn forms<'a>(roots: impl Iterator<Item = &'a Root>) -> Result<Vec<Form>> {
    roots
        .map(|root| root.exact.clone().ok_or_else(beyond_school))
        .collect()
}

impl Board<'_> {
    /// Ends the lesson on `line` if it has lost a solution or gained one.
    pub(super) fn compare(&self, line: &Line, found: Found, answer: &SolutionSet) -> Result<()> {
        let values = match found {
            Found::Values(values) => values,
            Found::Unlisted if self.families.is_empty() => return Ok(()),
            Found::Unlisted => return self.compare_families(line, answer),
        };
        if !answer.intervals.is_empty() || !answer.families.is_empty() || answer.is_identity() {
            return Err(beyond_school());
        }
        let ours: Vec<Point> = values
            .iter()
            .map(|value| vec![self.number(value)])
            .collect();
        let theirs: Vec<Point> = forms(answer.roots.iter())?
            .into_iter()
            .map(|form| vec![form])
            .collect();
        self.require_all(&theirs, &ours)?;
        match answer.extent {
            Extent::Real(Some(_)) => Ok(()),
            _ => self.require_all(&ours, &theirs),
        }
    }

    /// The first members of each family must fit the line, and each root must lie in a family.
    fn compare_families(&self, line: &Line, answer: &SolutionSet) -> Result<()> {
        let member = |family: &Form, k: i64| family.substituted(&self.counter().into(), &k.into());
        let middle = |form: Form| Ok(self.algebra.enclose(&form)?.midpoint_f64().0);
        for (family, k) in self
            .families
            .iter()
            .flat_map(|family| [(family, 0), (family, 1)])
        {
            let [left, right] = line.map(|side| side.substituted(&self.x(), &member(family, k)));
            let miss = self.algebra.enclose(&(left - right))?;
            if !miss.is_bounded() || !miss.contains_zero() {
                return Err(beyond_school());
            }
        }
        let firsts = answer.families.iter().map(|family| &family.first);
        for root in forms(answer.roots.iter().chain(firsts))? {
            let nearest = |family: &Form| -> Result<Point> {
                let first = member(family, 0);
                let k: Result<f64> =
                    middle((root.clone() - first.clone()) / (member(family, 1) - first));
                Ok(vec![member(family, k?.round() as i64)])
            };
            let nearest: Vec<Point> = self.families.iter().map(nearest).collect::<Result<_>>()?;
            self.require_all(&[vec![root]], &nearest)?;
        }
        Ok(())
    }

    /// Ends the lesson unless each of `some` is among `all`: it has then lost a solution or gained
    /// one. Both lists are exact by their own working, so balls need only pair them off. Formulas
    /// in letters are merely counted.
    pub(super) fn require_all(&self, some: &[Point], all: &[Point]) -> Result<()> {
        let balls = |point: &Point| -> Result<Vec<ComplexBall>> {
            point
                .iter()
                .map(|form| self.algebra.enclose(form))
                .collect()
        };
        let holds = if some.iter().chain(all).flatten().any(Form::has_symbol) {
            some.len() <= all.len()
        } else {
            let some: Vec<_> = some.iter().map(balls).collect::<Result<_>>()?;
            let all: Vec<_> = all.iter().map(balls).collect::<Result<_>>()?;
            let meet =
                |a: &[ComplexBall], b: &[ComplexBall]| a.iter().zip(b).all(|(a, b)| a.overlaps(b));
            some.iter()
                .all(|point| all.iter().any(|other| meet(point, other)))
        };
        holds.then_some(()).ok_or_else(beyond_school)
    }
}
