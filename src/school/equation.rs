//! The choice of a method for an equation, from the way in which it is written.

use super::algebra::beyond_school;
use super::angles::is_circular;
use super::board::{Board, Found, Line};
use super::logarithms::is_logarithm;
use super::terms::{Term, as_power};
use crate::error::Result;
use crate::form::{Form, Function, Node, Sentence, Statement};

/// Each reduction makes the equation simpler. One that takes more is going round in circles.
const DEEPEST_REDUCTION: usize = 12;

impl Board<'_> {
    pub(super) fn solve(&mut self, line: Line) -> Result<Found> {
        if self.depth == DEEPEST_REDUCTION {
            return Err(beyond_school());
        }
        self.depth += 1;
        let found = self.solve_by_shape(line);
        self.depth -= 1;
        found
    }

    pub(super) fn show_and_solve(&mut self, line: Line) -> Result<Found> {
        self.show(line.statement());
        self.solve(line)
    }

    fn solve_by_shape(&mut self, line: Line) -> Result<Found> {
        let moving: Vec<Form> = (line.parts().into_iter())
            .filter(|part| self.holds_unknown(part))
            .collect();
        let has = |test: fn(&Form) -> bool| moving.iter().any(test);
        if let Some(found) = self.by_substitution(&line)? {
            Ok(found)
        } else if has(is_transcendental) {
            self.transcendental(line, &moving)
        } else if has(is_radical) {
            self.with_radicals(line)
        } else if has(is_between_bars) {
            self.with_bars(line)
        } else if self.has_denominators(&line) {
            self.with_fractions(line)
        } else {
            self.polynomial(line)
        }
    }

    fn transcendental(&mut self, line: Line, moving: &[Form]) -> Result<Found> {
        let has = |test: fn(&Form) -> bool| moving.iter().any(test);
        let is_product = |factors: &Vec<Form>| factors.len() > 1 && !has(is_logarithm);
        if has(is_circular) {
            // No family of angles is tested against the domain of another function.
            if has(|part| is_radical(part) || is_transcendental(part) && !is_circular(part)) {
                return Err(beyond_school());
            }
            self.circular(line)
        } else if let Some(factors) = self.factors_set_to_zero(&line).filter(is_product) {
            self.zero_product(factors)
        } else if has(is_logarithm) {
            self.logarithmic(line)
        } else {
            self.exponential(line)
        }
    }

    /// Whether it is a radical, an absolute value or another function of the unknown.
    pub(super) fn is_hard(&self, part: &Form) -> bool {
        self.holds_unknown(part)
            && (is_radical(part) || is_between_bars(part) || is_transcendental(part))
    }

    /// Solves each of several equations, of which one must hold.
    pub(super) fn solve_cases(&mut self, cases: Vec<Line>) -> Result<Found> {
        let is_alone = cases.len() == 1;
        self.solve_each(cases, is_alone)
    }

    fn solve_each(&mut self, cases: Vec<Line>, is_alone: bool) -> Result<Found> {
        let mut found = Found::NOTHING;
        for case in cases {
            let (first, statement) = (self.steps.len(), case.statement());
            found = found.or(self.solve(case)?);
            if !is_alone {
                self.name_case(first, statement);
            }
        }
        Ok(found)
    }

    /// The first step of a case says which case it is.
    pub(super) fn name_case(&mut self, first: usize, case: Statement) {
        self.introduce(first, Sentence::new("For {}").with(case));
    }

    /// Opens the step at `first` with the equation that it begins to solve.
    pub(super) fn name_goal(&mut self, first: usize, equation: Statement) {
        self.introduce(
            first,
            Sentence::new("Solve {} for {}")
                .with(equation)
                .with(self.x()),
        );
    }

    fn introduce(&mut self, step: usize, mut opening: Sentence) {
        if let Some(step) = self.steps.get_mut(step) {
            if let Some(initial) = step.sentence.words.to_mut().get_mut(..1) {
                initial.make_ascii_lowercase();
            }
            opening.push(": ", &step.sentence);
            step.sentence = opening;
        }
    }

    /// The factors that hold the unknown, if the line sets a product or a power of them to zero.
    pub(super) fn factors_set_to_zero(&self, line: &Line) -> Option<Vec<Form>> {
        let [product] = &line.terms()[..] else {
            return None;
        };
        let Term { above, below, .. } = Term::of(product);
        let base = |factor: &Form| match as_power(factor) {
            Some((base, exponent)) if exponent.as_integer().is_some() => base.clone(),
            _ => factor.clone(),
        };
        let mut bases: Vec<Form> = above.iter().map(base).collect();
        let is_product = bases.len() > 1 || bases != above;
        bases.dedup();
        (is_product && below.is_empty() && bases.iter().all(|base| self.holds_unknown(base)))
            .then_some(bases)
    }

    /// Sets each factor to zero. Those of the first degree are solved at sight.
    pub(super) fn zero_product(&mut self, factors: Vec<Form>) -> Result<Found> {
        let cases: Vec<Line> = factors.into_iter().map(|f| Line::equation(f, 0)).collect();
        let (mut roots, mut others) = (Vec::new(), Vec::new());
        for case in &cases {
            match self.root_at_sight(case)? {
                Some(root) => roots.push(root),
                None => others.push(case.clone()),
            }
        }
        let is_plain = cases
            .iter()
            .all(|case| case.left == self.x() || others.contains(case));
        let opening = match cases.len() {
            1 => "A power is 0 only if its base is, so {}.",
            _ => "A product is 0 only if a factor is, so {}.",
        };
        let ending = match (roots.len(), others.len()) {
            _ if is_plain => "",
            (_, 0) => " That gives",
            (1, _) => " The linear factor gives",
            _ => " The linear factors give",
        };
        let statements = cases.iter().map(Line::statement);
        self.say(Sentence::listing(
            &format!("{opening}{ending}"),
            statements,
            "or",
        ));
        for root in roots.iter().filter(|_| !is_plain) {
            self.show(self.x_is(root));
        }
        let found = self.solve_each(others, cases.len() == 1)?;
        Ok(Found::NOTHING.or(Found::Values(roots)).or(found))
    }
}

pub(super) fn is_radical(form: &Form) -> bool {
    as_power(form).is_some_and(|(_, exponent)| exponent.as_integer().is_none())
}

pub(super) fn is_between_bars(form: &Form) -> bool {
    matches!(form.node(), Node::Call(Function::Abs, _))
}

pub(super) fn is_transcendental(form: &Form) -> bool {
    match form.node() {
        Node::Call(..) => !is_between_bars(form),
        Node::Power(..) => as_power(form).is_none(),
        _ => false,
    }
}
