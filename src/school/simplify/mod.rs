//! Simplifying a number as it is taught: one rule at a time, wherever it applies. Each stage is
//! evaluated exactly, and a rule that would change the value is not used.

mod arithmetic;
mod denominators;

mod plain;
mod radicands;

use super::algebra::beyond_school;
use super::board::Board;
use super::terms::{neat, parts};
use crate::arith::Field;
use crate::error::Result;
use crate::form::{Form, Node, Sentence, Statement};
use crate::sorting::Arrange;

/// Every rule shortens or flattens, so this only bounds the length of a lesson.
const MOST_STEPS: usize = 16;

/// What a rule makes of one part: perhaps a stage that shows why, and then the result.
struct Rewriting {
    sentence: Sentence,
    stages: Vec<Form>,
}

impl Rewriting {
    fn new(sentence: impl Into<Sentence>, stages: impl IntoIterator<Item = Form>) -> Option<Self> {
        Some(Self {
            sentence: sentence.into(),
            stages: stages.into_iter().collect(),
        })
    }
}

type Rule = fn(&Board, &Form) -> Option<Rewriting>;

/// The first that applies anywhere is used.
const RULES: [Rule; 14] = [
    arithmetic::negative_exponent,
    radicands::exponent,
    radicands::worked_out,
    radicands::negative,
    radicands::fraction,
    denominators::under_one_radical,
    radicands::whole_power,
    arithmetic::power,
    arithmetic::product,
    arithmetic::like_terms,
    denominators::cancelled,
    denominators::rationalised,
    arithmetic::brackets,
    radicands::denested,
];

/// Numbers first and radicals last: 11i√2 for i√2·11.
fn with_numbers_first(form: &Form) -> Form {
    match form.node().map_children(with_numbers_first) {
        Node::Product(mut factors) => {
            factors.arrange_by_key(|factor| match factor.node() {
                Node::Integer(_) => 0,
                Node::Root(..) => 2,
                Node::Sum(_) => 3,
                _ => 1,
            });
            Form::product(factors)
        }
        node => Form::new(node),
    }
}

impl Board<'_> {
    /// From an expression as it was typed to `answer`.
    pub(super) fn simplify(&mut self, typed: &Form, answer: &Form) -> Result<()> {
        if !self.are_equal(typed, answer)? {
            return Err(beyond_school());
        }
        let mut form = typed.clone();
        while let Some(Rewriting { sentence, stages }) = self.next_rewriting(&form)? {
            if self.steps.len() == MOST_STEPS {
                return Err(beyond_school());
            }
            let next = stages.last().cloned().ok_or_else(beyond_school)?;
            self.say(sentence);
            self.show(Statement::chain(form, stages));
            form = next;
        }
        if !self.steps.is_empty() && form.ink().abs_diff(answer.ink()) > 1 {
            self.say("In its shortest form,");
            self.show(form.equals(answer.clone()));
        }
        Ok(())
    }

    fn are_equal(&self, a: &Form, b: &Form) -> Result<bool> {
        (self.value(a)? - self.value(b)?).vanishes(self.budget)
    }

    fn next_rewriting(&self, form: &Form) -> Result<Option<Rewriting>> {
        'rules: for rewriting in RULES.iter().filter_map(|rule| self.rewriting(*rule, form)) {
            for stage in &rewriting.stages {
                if !self.are_equal(form, stage)? {
                    continue 'rules;
                }
            }
            return Ok(Some(rewriting));
        }
        Ok(None)
    }

    /// A rule, used on every part for which it has the same words as for the first.
    fn rewriting(&self, rule: Rule, form: &Form) -> Option<Rewriting> {
        let parts = parts(form);
        let sentence = parts.iter().find_map(|part| rule(self, part))?.sentence;
        let rewritten = |part: &Form| rule(self, part).filter(|own| own.sentence == sentence);
        let count = parts
            .iter()
            .filter_map(rewritten)
            .map(|own| own.stages.len())
            .max()?;
        let stage = |place: usize| {
            form.replaced(&mut |part| {
                let stages = rewritten(part)?.stages;
                stages.get(place).or(stages.last()).cloned()
            })
        };
        let mut stages: Vec<Form> = (0..count - 1).map(stage).collect();
        stages.push(with_numbers_first(&neat(&stage(count - 1))));
        Rewriting::new(sentence.clone(), stages).filter(|own| own.stages.last() != Some(form))
    }
}
