//! The board: the steps so far, and the one way in which a line may follow from the last.

use super::algebra::{Algebra, beyond_school};
use super::terms::{Term, neat, parts};
use crate::arith::Ring;
use crate::budget::Budget;
use crate::error::{ErrorKind, Result};
use crate::form::{Form, Relation, Sentence, Statement, Step, Symbol, Table};
use crate::radical::{Side, Surd};

/// An equation or an inequality, as it is written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Line {
    pub(super) left: Form,
    pub(super) relation: Relation,
    pub(super) right: Form,
}

impl Line {
    pub(super) fn equation(left: impl Into<Form>, right: impl Into<Form>) -> Self {
        Self {
            left: left.into(),
            relation: Relation::Equal,
            right: right.into(),
        }
    }

    pub(super) fn sides(&self) -> [&Form; 2] {
        [&self.left, &self.right]
    }

    pub(super) fn map(&self, mut change: impl FnMut(&Form) -> Form) -> [Form; 2] {
        self.sides().map(&mut change)
    }

    /// With each side changed, and the same relation.
    pub(super) fn changed(&self, change: impl FnMut(&Form) -> Form) -> Self {
        let [left, right] = self.map(change);
        Self {
            left,
            relation: self.relation,
            right,
        }
    }

    /// With each outermost part replaced for which `change` has a form, and no idle brackets.
    pub(super) fn replaced(&self, mut change: impl FnMut(&Form) -> Option<Form>) -> Self {
        self.changed(|side| neat(&side.replaced(&mut change)))
    }

    /// The parts that pass a test and stand in no other such part, each once.
    pub(super) fn outermost(&self, test: impl Fn(&Form) -> bool) -> Vec<Form> {
        let mut found = Vec::new();
        self.replaced(|part| {
            let part = test(part).then(|| part.clone());
            found.extend(part.clone().filter(|part| !found.contains(part)));
            part
        });
        found
    }

    /// What stands above the bar in its terms.
    pub(super) fn factors(&self) -> Vec<Form> {
        self.terms()
            .iter()
            .flat_map(|term| Term::of(term).above)
            .collect()
    }

    pub(super) fn try_map(
        &self,
        mut change: impl FnMut(&Form) -> Result<Form>,
    ) -> Result<[Form; 2]> {
        Ok([change(&self.left)?, change(&self.right)?])
    }

    /// Those of the left side, then those of the right.
    pub(super) fn terms(&self) -> Vec<Form> {
        self.sides().into_iter().flat_map(Form::terms).collect()
    }

    /// Every form in it, the inner before the outer.
    pub(super) fn parts(&self) -> Vec<Form> {
        self.sides().into_iter().flat_map(parts).collect()
    }

    pub(super) fn statement(&self) -> Statement {
        self.left.clone().is(self.relation, self.right.clone())
    }
}

/// What a lesson has come to.
#[derive(Clone, Debug)]
pub(super) enum Found {
    Values(Vec<Surd>),
    /// Intervals, or roots that have no formula.
    Unlisted,
}

impl Found {
    pub(super) const NOTHING: Self = Self::Values(Vec::new());

    pub(super) fn or(self, other: Self) -> Self {
        match (self, other) {
            (Self::Values(mut values), Self::Values(others)) => {
                for other in others {
                    if !values.contains(&other) {
                        values.push(other);
                    }
                }
                Self::Values(values)
            }
            _ => Self::Unlisted,
        }
    }
}

pub(super) struct Board<'a> {
    pub(super) algebra: Algebra<'a>,
    pub(super) budget: &'a Budget,
    /// Of the equation in hand, which may be an auxiliary one.
    pub(super) unknown: Symbol,
    /// Whether only real values are sought.
    pub(super) is_real: bool,
    /// How many equations the one in hand has been reduced from.
    pub(super) depth: usize,
    /// The sines and cosines by which the equation in hand has been multiplied.
    pub(super) divisors: Vec<Form>,
    /// The solutions found so far that depend on the [`Board::counter`].
    pub(super) families: Vec<Form>,
    pub(super) steps: Vec<Step>,
    taken: Vec<Symbol>,
}

impl<'a> Board<'a> {
    pub(super) fn new(typed: &[&Form], unknown: Symbol, budget: &'a Budget) -> Self {
        Self {
            algebra: Algebra::new(budget),
            budget,
            unknown,
            is_real: false,
            depth: 0,
            divisors: Vec::new(),
            families: Vec::new(),
            steps: Vec::new(),

            taken: typed.iter().flat_map(|form| form.letters()).collect(),
        }
    }

    pub(super) fn x(&self) -> Form {
        self.unknown.into()
    }

    pub(super) fn holds_unknown(&self, form: &Form) -> bool {
        form.contains(&self.x())
    }

    /// That the unknown has this value.
    pub(super) fn x_is(&self, value: &Surd) -> Statement {
        self.x().equals(self.number(value))
    }

    pub(super) fn terms_with_unknown(&self, line: &Line) -> Vec<Form> {
        Vec::from_iter(
            line.terms()
                .into_iter()
                .filter(|term| self.holds_unknown(term)),
        )
    }

    /// Whether either side holds the unknown.
    pub(super) fn is_in_unknown(&self, line: &Line) -> bool {
        self.holds_unknown(&line.left) || self.holds_unknown(&line.right)
    }

    pub(super) fn is_taken(&self, letter: char) -> bool {
        self.taken.iter().any(|taken| taken.letter() == letter)
    }

    /// The first of these letters that means nothing yet, with primes if need be.
    pub(super) fn fresh(&mut self, choices: &str) -> Symbol {
        let mut letters: Vec<Symbol> = choices.chars().map(Symbol::new).collect();
        loop {
            if let Some(free) = letters.iter().find(|letter| !self.taken.contains(letter)) {
                self.taken.push(*free);
                return *free;
            }
            letters = letters.into_iter().map(Symbol::primed).collect();
        }
    }

    /// A letter for the unknown of an auxiliary equation.
    pub(super) fn fresh_unknown(&mut self) -> Symbol {
        self.fresh("uvwt")
    }

    /// The letter that runs through the whole numbers, as in the answer.
    pub(super) fn counter(&self) -> Symbol {
        Symbol::new(if self.is_taken('k') { 'n' } else { 'k' })
    }

    pub(super) fn value(&self, form: &Form) -> Result<Surd> {
        self.algebra.value(form)
    }

    pub(super) fn difference(&self, line: &Line) -> Result<Surd> {
        Ok(self.value(&line.left)? - self.value(&line.right)?)
    }

    pub(super) fn number(&self, value: &Surd) -> Form {
        self.algebra.number(value)
    }

    pub(super) fn sum(&self, value: &Surd) -> Form {
        self.algebra.sum(value, self.unknown)
    }

    /// Multiplied out, with like terms joined.
    pub(super) fn collected(&self, form: &Form) -> Result<Form> {
        Ok(self.sum(&self.value(form)?))
    }

    /// Tries a method, and wipes out its steps if it turns out not to fit.
    pub(super) fn attempt<T>(
        &mut self,
        method: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<Option<T>> {
        let written = self.steps.len();
        match method(self) {
            Err(error) if error.kind() == ErrorKind::Unsupported => {
                self.steps.truncate(written);
                Ok(None)
            }
            outcome => outcome.map(Some),
        }
    }

    pub(super) fn say(&mut self, sentence: impl Into<Sentence>) {
        self.steps.push(Step::new(sentence));
    }

    /// One more line under the last sentence.
    pub(super) fn show(&mut self, statement: impl Into<Statement>) {
        if let Some(step) = self.steps.last_mut() {
            step.statements.push(statement.into());
        }
    }

    /// A table under the last sentence.
    pub(super) fn tabulate(&mut self, headings: Vec<Sentence>, rows: Vec<Vec<Option<Sentence>>>) {
        if let Some(step) = self.steps.last_mut() {
            step.table = Some(Table { headings, rows });
        }
    }

    /// Shows `a = b = c`, once that is checked.
    pub(super) fn show_equal(&mut self, forms: impl IntoIterator<Item = Form>) -> Result<()> {
        let chain = self.algebra.chain(forms)?;
        self.show(chain);
        Ok(())
    }

    /// Shows the next line, once the difference of its sides is checked to be `factor` times that
    /// of the last. A negative factor reverses an inequality.
    pub(super) fn follow(
        &mut self,
        line: &mut Line,
        factor: &Surd,
        sides: [Form; 2],
    ) -> Result<()> {
        let [left, right] = sides;
        let mut next = Line {
            left,
            relation: line.relation,
            right,
        };
        if line.relation != Relation::Equal {
            match self.algebra.side(factor)? {
                Side::Positive => {}
                Side::Negative => next.relation = line.relation.reversed(),
                Side::Zero | Side::Elsewhere => return Err(beyond_school()),
            }
        }
        let scaled = self.algebra.times(&self.difference(line)?, factor)?;
        self.algebra
            .confirm_zero(&(self.difference(&next)? - scaled))?;
        if next != *line {
            *line = next;
            self.show(line.statement());
        }
        Ok(())
    }

    /// A step that only rewrites or moves terms, unless it would change nothing.
    pub(super) fn rewrite(
        &mut self,
        line: &mut Line,
        sentence: impl Into<Sentence>,
        sides: [Form; 2],
    ) -> Result<()> {
        if line.sides() != sides.each_ref() {
            self.say(sentence);
            self.follow(line, &Surd::one(), sides)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn follows(relation: Relation, factor: i64, right: i64) -> Result<Line> {
        let (budget, x) = (Budget::unlimited(), Form::letter('x'));
        let mut board = Board::new(&[&x], 'x'.into(), &budget);
        let mut line = Line {
            left: x.clone(),
            relation,
            right: 3.into(),
        };
        board.follow(
            &mut line,
            &factor.into(),
            [Form::from(factor) * x, right.into()],
        )?;
        Ok(line)
    }

    #[test]
    fn a_line_that_does_not_follow_is_refused() {
        assert!(follows(Relation::Equal, 2, 6).is_ok());
        let error = follows(Relation::Equal, 2, 5).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Internal);
    }

    #[test]
    fn a_negative_factor_turns_an_inequality_round() {
        assert_eq!(
            follows(Relation::Less, -2, -6).unwrap().relation,
            Relation::Greater
        );
        assert_eq!(
            follows(Relation::Less, 2, 6).unwrap().relation,
            Relation::Less
        );
    }

    #[test]
    fn a_false_chain_is_refused_for_either_sign() {
        let budget = Budget::unlimited();
        let algebra = Algebra::new(&budget);
        let [twelve, three] = [12, 3].map(|radicand| Form::from(radicand).sqrt());
        let twice = Form::from(2) * three.clone();
        assert!(
            algebra
                .chain([twelve.clone().plus_minus(), twice.clone().plus_minus()])
                .is_ok()
        );
        assert!(algebra.chain([twelve.clone().plus_minus(), twice]).is_err());
        assert!(algebra.chain([twelve, three]).is_err());
    }
}
