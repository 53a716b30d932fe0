//! What a replay has computed, under the names by which a record asks for it.

use std::cmp::Ordering;

use super::record::{Example, Line};
use crate::arith::Rational;
use crate::error::{Error, Result};
use crate::form::{Form, Function, Node, Working};
use crate::method::notation;
use crate::request::Answer;
use crate::solution::Root;

/// The answer to a request, or the lines of a derivation.
#[derive(Clone, Debug)]
#[expect(
    clippy::large_enum_variant,
    reason = "a replay holds one, and nearly always an answer"
)]
pub(super) enum Outcome {
    Answered(Answer),
    Derived(Working),
}

impl Outcome {
    fn quantity(&self, key: &str) -> Option<&Form> {
        match self {
            Self::Derived(working) => working.value(key),
            Self::Answered(Answer::Solution(answer)) => answer.value(key),
            Self::Answered(Answer::ApproximateRoots(answer)) => answer.value(key),
            Self::Answered(Answer::Inspection(answer)) => answer.value(key),
            Self::Answered(Answer::Simplified(answer)) if key == "value" => Some(answer.form()),
            Self::Answered(Answer::Simplified(answer)) => answer.value(key),
            Self::Answered(_) => None,
        }
    }

    /// If `name` is an unknown, its place among them.
    pub(super) fn place_of_unknown(&self, name: &Form) -> Option<usize> {
        let unknowns = match self {
            Self::Answered(Answer::Solution(answer)) => answer.variables().to_vec(),
            Self::Answered(Answer::ApproximateRoots(answer)) => vec![answer.variable()],
            Self::Answered(Answer::Inspection(answer)) => vec![answer.variable()],
            _ => Vec::new(),
        };
        unknowns
            .into_iter()
            .position(|unknown| Form::from(unknown) == *name)
    }

    /// The values of the unknown at `place`, exactly if they are known so. An inspection knows
    /// only the rational ones.
    pub(super) fn roots(&self, place: usize) -> Result<Vec<Form>> {
        match self {
            Self::Answered(Answer::Solution(answer)) => {
                let of_system = answer.tuples().iter().map(|tuple| &tuple.values()[place]);
                let roots = answer.roots().iter().chain(of_system);
                Ok(roots.map(|root| root.form().clone()).collect())
            }
            Self::Answered(Answer::ApproximateRoots(answer)) => {
                let part = |part: &str| {
                    if part == "0" {
                        0.into()
                    } else {
                        Form::decimal(part)
                    }
                };
                let roots = answer.roots().iter().map(|root| match root.exact() {
                    Some(exact) => exact.clone(),
                    None => part(root.re()) + part(root.im()) * Form::imaginary_unit(),
                });
                Ok(roots.collect())
            }
            Self::Answered(Answer::Inspection(answer)) => {
                let points = answer
                    .intervals()
                    .into_iter()
                    .filter(|ends| ends.start() == ends.end());
                points
                    .map(|point| Ok(Form::from(&Rational::from_big(point.start())?)))
                    .collect()
            }
            _ => Ok(Vec::new()),
        }
    }

    /// The real roots of this sign, or of any, with their multiplicities.
    fn count(&self, sign: Option<Ordering>) -> Option<usize> {
        match self {
            Self::Answered(Answer::Inspection(answer)) => Some(match sign {
                None => answer.real_count(),
                Some(Ordering::Less) => answer.negative_count(),
                Some(_) => answer.positive_count(),
            }),
            Self::Answered(Answer::Solution(answer)) if sign.is_none() => {
                let is_real = |root: &Root| root.is_real() == Some(true);
                let roots = answer.roots().iter().filter(|root| is_real(root));
                let tuples = answer
                    .tuples()
                    .iter()
                    .filter(|tuple| tuple.values().iter().all(is_real));
                Some(roots.map(Root::multiplicity).sum::<usize>() + tuples.count())
            }
            Self::Answered(Answer::ApproximateRoots(answer)) if answer.is_complete() => {
                let has_sign = |re: &str| match sign {
                    None => true,
                    Some(sign) => re != "0" && re.starts_with('-') == sign.is_lt(),
                };
                let roots = answer
                    .roots()
                    .iter()
                    .filter(|root| root.is_real() && has_sign(root.re()));
                Some(roots.map(|root| root.multiplicity()).sum())
            }
            _ => None,
        }
    }
}

/// An outcome, and the names that its record adds.
pub(super) struct Values<'a> {
    pub(super) outcome: &'a Outcome,
    /// Each name or function, and its formula.
    definitions: Vec<(Form, Form)>,
}

impl<'a> Values<'a> {
    pub(super) fn new(example: &Example, outcome: &'a Outcome) -> Result<Self> {
        let mut values = Self {
            outcome,
            definitions: Vec::new(),
        };
        for line in example.lines() {
            let Line::Let(definitions) = line else {
                continue;
            };
            for definition in definitions.split("; ") {
                let (name, formula) = definition.split_once(" = ").unwrap_or((definition, ""));
                let formula = match formula.strip_prefix('{') {
                    Some(key) => values.named(key.trim_end_matches('}'))?,
                    None => values.put_in(&notation::form(formula)?),
                };
                values.definitions.push((notation::form(name)?, formula));
            }
        }
        Ok(values)
    }

    /// A count, or a value of the working.
    pub(super) fn named(&self, words: &str) -> Result<Form> {
        let count = |sign| Some(Form::from(self.outcome.count(sign)? as i64));
        let value = match words {
            "real roots" | "real solutions" => count(None),
            "positive roots" => count(Some(Ordering::Greater)),
            "negative roots" => count(Some(Ordering::Less)),
            key => self.outcome.quantity(key).cloned(),
        };
        value.ok_or_else(|| Error::internal(&format!("the working has no value `{words}`")))
    }

    /// The value that the record or the working gives to this very formula.
    pub(super) fn of(&self, formula: &Form) -> Option<&Form> {
        let defined = self.definitions.iter().find(|(name, _)| name == formula);
        let key = formula.to_ascii().replace(' ', "");
        defined
            .map(|(_, value)| value)
            .or_else(|| self.outcome.quantity(&key))
    }

    /// The formula, with every part that has a value replaced by it.
    pub(super) fn put_in(&self, formula: &Form) -> Form {
        if let Some(value) = self.of(formula) {
            return value.clone();
        }
        if let Node::Call(function @ Function::Letter(_), argument) = formula.node() {
            for (name, body) in &self.definitions {
                if let Node::Call(defined, parameter) = name.node()
                    && defined == function
                {
                    return body.substituted(parameter, &self.put_in(argument));
                }
            }
        }
        Form::new(formula.node().map_children(|child| self.put_in(child)))
    }
}
