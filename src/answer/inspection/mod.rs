//! The answer of `inspect`.

mod cubic;
mod group;
mod survey;

pub(crate) use cubic::{Class, Cubic};
pub(crate) use survey::{IsolatingInterval, Obstacle, Rules, Survey};

use std::cmp::Ordering;
use std::ops::RangeInclusive;

use num_bigint::BigInt;
use num_rational::BigRational;
use serde_json::{Value, json};

use super::{Factorization, Question, printable};
use crate::arith::Rational;
use crate::form::{Form, Function, Relation, Sentence, Step, Symbol, Working};
use crate::print::json::{self, Reply};
use crate::print::{Document, Line, Style};
use crate::solution::{Root, RootKind, Witness};

/// In text, a discriminant of more bits than this is rounded. JSON has it in full.
const LONGEST_IN_FULL: u64 = 200;

/// The discriminant of a polynomial, the counts and places of its real roots, and whether radicals
/// solve it. Counts include multiplicity.
///
/// ```
/// let answer = surds::Solver::new().inspect("x^5 - 4x + 2")?;
/// assert_eq!((answer.positive_count(), answer.negative_count()), (2, 1));
/// assert_eq!(answer.has_radicals(), Some(false));
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Inspection {
    input: Question,
    variable: Symbol,
    survey: Survey,
    working: Working,
    notes: Vec<Sentence>,
}

impl Inspection {
    pub(crate) fn new(
        input: Question,
        variable: Symbol,
        survey: Survey,
        working: Working,
        notes: Vec<Sentence>,
    ) -> Self {
        Self {
            input,
            variable,
            survey,
            working,
            notes,
        }
    }

    /// The unknown.
    pub fn variable(&self) -> Symbol {
        self.variable
    }

    /// The degree, which is the number of all roots.
    pub fn degree(&self) -> usize {
        self.survey.polynomial.degree()
    }

    /// The irreducible factors over the rationals.
    pub fn factorization(&self) -> Factorization {
        let Survey {
            polynomial,
            factors,
            ..
        } = &self.survey;
        let constant = polynomial.leading() * Rational::new(1, polynomial.to_primitive().leading());
        Factorization::new(self.input.clone(), self.variable, constant, factors.clone())
    }

    /// The discriminant of the polynomial as it was given; `None` if that is too costly to find,
    /// which takes a degree above 300 or some thousands of digits.
    pub fn discriminant(&self) -> Option<BigRational> {
        self.survey.discriminant.as_ref().map(Rational::to_big)
    }

    /// How many roots are real.
    pub fn real_count(&self) -> usize {
        self.survey.real_count()
    }

    /// How many roots are positive.
    pub fn positive_count(&self) -> usize {
        self.survey.count(Ordering::Greater)
    }

    /// How many roots are negative.
    pub fn negative_count(&self) -> usize {
        self.survey.count(Ordering::Less)
    }

    /// For each distinct real root, ascending, an interval that holds no other. That of a rational
    /// root is a single point.
    pub fn intervals(&self) -> Vec<RangeInclusive<BigRational>> {
        let intervals = self.survey.intervals.iter();
        intervals
            .map(|interval| interval.low.to_big()..=interval.high.to_big())
            .collect()
    }

    /// Whether every root can be written in radicals; `None` if a limit leaves that undecided.
    pub fn has_radicals(&self) -> Option<bool> {
        let obstacles = &self.survey.obstacles;
        let is_disproved = obstacles
            .iter()
            .any(|obstacle| obstacle.kind == RootKind::Unsolvable);
        (is_disproved || obstacles.is_empty()).then_some(!is_disproved)
    }

    /// How doubtful input was read.
    pub fn notes(&self) -> Vec<String> {
        self.notes.iter().map(Sentence::to_string).collect()
    }

    /// The working, if steps were asked for.
    pub fn steps(&self) -> &[Step] {
        self.working.steps()
    }

    /// A quantity of the working, if steps were asked for.
    pub fn value(&self, name: &str) -> Option<&Form> {
        self.working.value(name)
    }

    /// The order of the Galois group, if there is one irreducible factor and its group is
    /// established, as it is up to degree 7.
    ///
    /// ```
    /// let answer = surds::Solver::new().inspect("x^5 - 5x + 12")?;
    /// assert_eq!(answer.group_order(), Some(10.into()));
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn group_order(&self) -> Option<BigInt> {
        match &self.survey.groups[..] {
            [Some(group)] => Some(group.order.to_big()),
            _ => None,
        }
    }

    fn document(&self, _style: &Style) -> Document {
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
        repeated
            .iter()
            .map(|factor| factor.form())
            .fold(sentence, Sentence::with)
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
            let mut sentence = match factors.len() {
                1 => Sentence::new(format!("Galois group: {}", group.words)),
                _ => Sentence::new(format!("Galois group of {{}}: {}", group.words))
                    .with(factor.base.to_form(&self.variable.into())),
            };
            sentence.mathematics.extend(group.mathematics);
            Some(sentence)
        })
    }

    fn radicals(&self) -> Vec<Sentence> {
        let explain = |obstacle: &Obstacle| {
            let verdict = if obstacle.kind == RootKind::Unsolvable {
                "none"
            } else {
                "undecided"
            };
            let clause = &obstacle.reason.clause;
            let mut sentence = match self.survey.factors.len() {
                1 => Sentence::new(format!("Radicals: {verdict}, as {}", clause.words)),
                _ => Sentence::new(format!("Radicals: {verdict} for {{}}, as {}", clause.words))
                    .with(self.factor_form(obstacle)),
            };
            sentence.mathematics.extend_from_slice(&clause.mathematics);
            sentence
        };
        match self.survey.obstacles.as_slice() {
            [] => vec!["Radicals: they exist for every root".into()],
            obstacles => obstacles.iter().map(explain).collect(),
        }
    }

    fn factor_form(&self, obstacle: &Obstacle) -> Form {
        obstacle.factor.to_form(&self.variable.into())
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

    fn json(&self, style: &Style) -> String {
        let (survey, rules) = (&self.survey, &self.survey.rules);
        let factorization = self.factorization();
        let groups = (survey.factors.iter().zip(&survey.groups))
            .map(|(factor, group)| Some(group.as_ref()?.json(factor.base.degree())));
        let factors = factorization
            .factors()
            .iter()
            .zip(groups)
            .map(|(factor, group)| {
                json!({
                    "polynomial": json::form(&factor.form()),
                    "multiplicity": factor.multiplicity(),
                    "group": group,
                })
            });
        let roots = survey.isolated().map(|(root, interval)| {
            let interval = interval.ends().map(|end| end.to_ascii());
            json!({
                "interval": interval,
                "multiplicity": root.multiplicity,
                "re": root.re(),
                "im": "0",
            })
        });
        let obstacles = survey.obstacles.iter().map(|obstacle| {
            json!({
                "polynomial": json::form(&self.factor_form(obstacle)),
                "kind": obstacle.kind.name(),
                "reason": json::words(&obstacle.reason.clause),
                "witness": obstacle.reason.witness.as_ref().map(Witness::json),
            })
        });
        let exact = |value: &Rational| json::form(&value.into());
        let cubic = survey.cubic.as_ref().map(|cubic| {
            json!({
                "shift": exact(&cubic.shift),
                "p": exact(&cubic.p),
                "q": exact(&cubic.q),
                "class": cubic.class().name(),
            })
        });
        let counts = json!({
            "real": self.real_count(),
            "positive": self.positive_count(),
            "negative": self.negative_count(),
            "zero": survey.count(Ordering::Equal),
            "distinct": survey.distinct_count(),
        });
        let bounds = json!({
            "lower": rules.lower_bound.to_string(),
            "upper": rules.upper_bound.to_string(),
            "modulus": rules.modulus_bound.to_string(),
        });
        let (reply, _) = Reply::new(self.input.text())
            .set("variable", Form::from(self.variable).to_string())
            .explain(&[], &self.notes, &self.working, style);
        reply
            .set("degree", self.degree())
            .set("factors", factors.collect::<Value>())
            .set("discriminant", survey.discriminant.as_ref().map(exact))
            .set("discriminant_sign", survey.discriminant_sign() as i8)
            .set(
                "descartes",
                json!({"positive": rules.most_positive, "negative": rules.most_negative}),
            )
            .set("de_gua", rules.fewest_non_real)
            .set("bounds", bounds)
            .set("counts", counts)
            .set("real_roots", roots.collect::<Value>())
            .set("cubic", cubic)
            .set("radicals", self.has_radicals())
            .set("unsolved", obstacles.collect::<Value>())
            .finish()
    }
}

printable!(Inspection);
