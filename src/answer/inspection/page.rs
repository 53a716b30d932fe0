//! An inspection on the page: one line for each fact, then one for each real root.

use std::cmp::Ordering;

use super::{Inspection, IsolatingInterval, Survey, UnsolvedFactor};
use crate::form::{Form, Function, Relation, Sentence};
use crate::print::{Document, Line, Style};
use crate::solution::{Root, RootKind};

/// In text, a discriminant of more bits than this is rounded. JSON has it in full.
const LONGEST_IN_FULL: u64 = 200;

impl Inspection {
    pub(super) fn document(&self, _style: &Style) -> Document {
        let facts = [
            self.shape(),
            self.discriminant_fact(),
            self.repeats(),
            self.descartes(),
            self.de_gua(),
            self.bounds(),
        ];
        let facts: Vec<_> = facts
            .into_iter()
            .chain(self.class())
            .chain(self.groups())
            .chain(self.radicals())
            .chain([self.nature()])
            .collect();
        let roots = self
            .survey
            .isolated()
            .zip(1..)
            .map(|((root, interval), number)| self.line(root, interval, number));
        Document::new()
            .working(&self.working)
            .paragraphs(&facts)
            .results(roots)
            .paragraphs(&self.notes)
    }

    fn shape(&self) -> Sentence {
        let degree = self.degree();
        match self.survey.factors.as_slice() {
            [only] if only.multiplicity == 1 => {
                Sentence::new(format!("Degree: {degree}, irreducible over the rationals"))
            }
            _ => Sentence::new(format!("Degree: {degree}, with the factors {{}}"))
                .with(self.factorization().form()),
        }
    }

    fn discriminant_fact(&self) -> Sentence {
        match &self.survey.discriminant {
            Some(value) if value.bits() <= LONGEST_IN_FULL => {
                Sentence::new("Discriminant: {}").with(Form::from(value))
            }
            Some(value) => {
                Sentence::new("Discriminant: about {}").with(Form::decimal(&value.to_decimal(15)))
            }
            None if self.survey.discriminant_sign().is_lt() => {
                "Discriminant: negative, and too long to compute".into()
            }
            None => "Discriminant: positive, and too long to compute".into(),
        }
    }

    fn repeats(&self) -> Sentence {
        let factorization = self.factorization();
        let repeated: Vec<_> = factorization
            .factors()
            .iter()
            .filter(|factor| factor.multiplicity() > 1)
            .collect();
        if repeated.is_empty() {
            return "Repeated roots: none".into();
        }
        let parts: Vec<_> = repeated
            .iter()
            .map(|factor| format!("of {{}} (multiplicity {})", factor.multiplicity()))
            .collect();
        let sentence = Sentence::new(format!("Repeated roots: those {}", parts.join(", ")));
        sentence.with_each(repeated.iter().map(|factor| factor.form()))
    }

    fn descartes(&self) -> Sentence {
        let possible = |most: usize| match most {
            0 | 1 => most.to_string(),
            2 | 3 => format!("{most} or {}", most - 2),
            4 | 5 => format!("{most}, {} or {}", most - 2, most - 4),
            _ => format!("{most}, {}, … or {}", most - 2, most % 2),
        };
        let rules = &self.survey.rules;
        Sentence::new(format!(
            "Descartes's rule: {} positive; {} negative",
            possible(rules.most_positive),
            possible(rules.most_negative)
        ))
    }

    fn de_gua(&self) -> Sentence {
        match self.survey.rules.fewest_non_real {
            0 => "De Gua's rule: no missing term forces a root that is not real".into(),
            fewest => Sentence::new(format!("De Gua's rule: at least {fewest} not real")),
        }
    }

    fn bounds(&self) -> Sentence {
        let (rules, unknown) = (&self.survey.rules, Form::from(self.variable));
        let modulus = unknown
            .clone()
            .apply(Function::Abs)
            .is(Relation::AtMost, &rules.modulus_bound);
        if rules.lower_bound == rules.upper_bound {
            return Sentence::new("Bounds: {} for every root").with(modulus);
        }
        let real = Form::from(&rules.lower_bound).is(Relation::AtMost, unknown);
        Sentence::new("Bounds: {} for every root; {} for a real one")
            .with(modulus)
            .with(real.then(Relation::AtMost, &rules.upper_bound))
    }

    fn class(&self) -> Option<Sentence> {
        let cubic = self.survey.cubic.as_ref()?;
        let words = format!("Hutton's class: {}, as {{}} has {{}}", cubic.class().name());
        Some(
            Sentence::new(words)
                .with(cubic.equation(self.variable))
                .with(cubic.criterion()),
        )
    }

    /// For each factor of degree 3 or more.
    fn groups(&self) -> impl Iterator<Item = Sentence> {
        let Survey {
            factors, groups, ..
        } = &self.survey;
        factors.iter().zip(groups).filter_map(|(factor, group)| {
            let degree = factor.base.degree();
            let group = group.as_ref().filter(|_| degree > 2)?.description(degree);
            let sentence = match factors.len() {
                1 => Sentence::new("Galois group: {}"),
                _ => Sentence::new("Galois group of {}: {}")
                    .with(factor.base.to_form(&self.variable.into())),
            };
            Some(sentence.with_clause(&group))
        })
    }

    fn radicals(&self) -> Vec<Sentence> {
        let explain = |unsolved: &UnsolvedFactor| {
            let verdict = if unsolved.kind == RootKind::Unsolvable {
                "none"
            } else {
                "undecided"
            };
            let sentence = match self.survey.factors.len() {
                1 => Sentence::new(format!("Radicals: {verdict}, as {{}}")),
                _ => Sentence::new(format!("Radicals: {verdict} for {{}}, as {{}}"))
                    .with(self.factor_form(unsolved)),
            };
            sentence.with_clause(&unsolved.reason.clause)
        };
        match self.survey.unsolved.as_slice() {
            [] => vec!["Radicals: they exist for every root".into()],
            unsolved => unsolved.iter().map(explain).collect(),
        }
    }

    fn nature(&self) -> Sentence {
        let (real, non_real) = (self.real_count(), self.degree() - self.real_count());
        if real == 0 {
            return Sentence::new(format!("Roots: none real, {non_real} not real"));
        }
        let signs = [
            (Ordering::Less, "negative"),
            (Ordering::Equal, "zero"),
            (Ordering::Greater, "positive"),
        ];
        let counts = signs.map(|(sign, name)| (self.survey.count(sign), name));
        let counts: Vec<_> = counts
            .iter()
            .filter(|(count, _)| *count > 0)
            .map(|(count, name)| format!("{count} {name}"))
            .collect();
        let others = if non_real == 0 {
            String::new()
        } else {
            format!(", {non_real} not real")
        };
        Sentence::new(format!(
            "Roots: {real} real ({}){others}",
            counts.join(", ")
        ))
    }

    fn line(&self, root: &Root, interval: &IsolatingInterval, number: u32) -> Line {
        let name = if self.survey.distinct_count() == 1 {
            self.variable
        } else {
            self.variable.sub(number)
        };
        let [low, high] = interval.ends();
        let statement = match interval.is_point() {
            true => Form::from(name).equals(low),
            false => low.is(Relation::Less, name).then(Relation::Less, high),
        };
        let repeats = || Sentence::new(format!("multiplicity {}", root.multiplicity));
        Line::new(statement).remark((root.multiplicity > 1).then(repeats))
    }
}
