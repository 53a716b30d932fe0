//! Simplifying as it is taught: one rule at a time, wherever it applies.
//!
//! Whether a rule holds for letters depends on their signs: √(x/y) is not √x/√y if both are
//! negative. So each line is evaluated exactly with a different prime for each letter, under every
//! choice of signs at which the exercise has a real value, and a rule that fails there is not used.

mod arithmetic;
mod denominators;
mod exponents;
mod plain;
mod radicands;

use std::collections::BTreeSet;

use super::algebra::beyond_school;
use super::board::{Board, Sample};
use super::terms::{chain, letters, neat, parts, replaced, spelled_product};
use crate::arith::Field;
use crate::error::Result;
use crate::form::{Form, Node, Sentence, Symbol};
use plain::power_of_letter;

/// The sizes of the letters in a check. No exercise is likely to hold such a number.
const PRIMES: [i64; 5] = [10_007, 10_009, 10_037, 10_039, 10_061];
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
const RULES: [Rule; 16] = [
    exponents::same_base,
    exponents::power_of_product,
    exponents::negative,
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

fn at(form: &Form, sample: &Sample) -> Form {
    replaced(form, &mut |part| {
        let (_, value) = sample
            .iter()
            .find(|(letter, _)| *part == (*letter).into())?;
        Some((*value).into())
    })
}

/// What is left of a form when order, brackets and signs of multiplication are set aside.
fn marks(form: &Form) -> Vec<char> {
    let mut marks: Vec<char> = form
        .to_string()
        .replace([' ', '(', ')', '·'], "")
        .chars()
        .collect();
    marks.sort_unstable();
    marks
}

/// Numbers first and radicals last: 11i√2 for i√2·11.
fn with_numbers_first(form: &Form) -> Form {
    match form.node().map_children(with_numbers_first) {
        Node::Product(mut factors) => {
            factors.sort_by_key(|factor| match factor.node() {
                Node::Integer(_) => 0,
                Node::Root(..) => 2,
                Node::Sum(_) => 3,
                _ => 1,
            });
            // Two powers of one letter keep a sign between them: x·x², not xx².
            let letter = |factor: &Form| power_of_letter(factor).map(|(letter, _)| letter);
            let is_repeat =
                |pair: &[Form]| letter(&pair[0]).is_some() && letter(&pair[0]) == letter(&pair[1]);
            match factors.windows(2).position(is_repeat) {
                Some(first) => {
                    let later = spelled_product(factors.split_off(first + 1));
                    spelled_product(factors.into_iter().chain([later]))
                }
                None => Form::product(factors),
            }
        }
        node => Form::new(node),
    }
}

impl Board<'_> {
    /// From an expression as it was typed to `answer`.
    pub(super) fn simplify(
        &mut self,
        typed: &Form,
        answer: &Form,
        are_positive: bool,
    ) -> Result<()> {
        self.samples = self.samples_for(typed, are_positive)?;
        if !self.are_equal(typed, answer)? {
            return Err(beyond_school());
        }
        let (mut form, has_letters) = (typed.clone(), letters(typed).next().is_some());
        while let Some(Rewriting { sentence, stages }) = self.next_rewriting(&form)? {
            if self.steps.len() == MOST_STEPS {
                return Err(beyond_school());
            }
            let next = stages.last().cloned().ok_or_else(beyond_school)?;
            self.say(sentence);
            self.show(chain(form, stages));
            form = next;
            if has_letters && marks(&form) == marks(answer) {
                return Ok(());
            }
        }
        // These rules neither factor nor add fractions, which letters may call for.
        if has_letters {
            return Err(beyond_school());
        }
        if !self.steps.is_empty() && form.ink().abs_diff(answer.ink()) > 1 {
            self.say("In its shortest form,");
            self.show(form.equals(answer.clone()));
        }
        Ok(())
    }

    fn samples_for(&self, typed: &Form, are_positive: bool) -> Result<Vec<Sample>> {
        let letters = BTreeSet::from_iter(letters(typed));
        if letters.len() > PRIMES.len() {
            return Err(beyond_school());
        }
        let mut samples = Vec::new();
        for signs in 0..if are_positive { 1 } else { 1 << letters.len() } {
            let signed = |(place, letter): (usize, &Symbol)| {
                (*letter, PRIMES[place] * (1 - 2 * (signs >> place & 1)))
            };
            let sample: Sample = letters.iter().enumerate().map(signed).collect();
            if letters.is_empty() || self.real_value(&at(typed, &sample))?.is_some() {
                samples.push(sample);
            }
        }
        Some(samples)
            .filter(|samples| !samples.is_empty())
            .ok_or_else(beyond_school)
    }

    fn may_be_negative(&self, letter: Symbol) -> bool {
        self.samples
            .iter()
            .flatten()
            .any(|(own, value)| *own == letter && *value < 0)
    }

    /// A form with letters must also be real, with all its parts, wherever the exercise is.
    fn are_equal(&self, a: &Form, b: &Form) -> Result<bool> {
        for sample in &self.samples {
            let (a, b) = (at(a, sample), at(b, sample));
            let is_defined = sample.is_empty() || self.real_value(&b)?.is_some();
            if !is_defined || !(self.value(&a)? - self.value(&b)?).vanishes(self.budget)? {
                return Ok(false);
            }
        }
        Ok(true)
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
            replaced(form, &mut |part| {
                let stages = rewritten(part)?.stages;
                stages.get(place).or(stages.last()).cloned()
            })
        };
        let mut stages: Vec<Form> = (0..count - 1).map(stage).collect();
        stages.push(with_numbers_first(&neat(&stage(count - 1))));
        Rewriting::new(sentence.clone(), stages).filter(|own| own.stages.last() != Some(form))
    }
}
