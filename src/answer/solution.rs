//! The answer of `solve`.

use serde_json::{Value, json};

use super::inequality::in_decimals;
use super::{Question, printable};
use crate::form::{Form, Node, Sentence, Statement, Step, Symbol};
use crate::print::json::{self, Reply};
use crate::print::{Document, Line, Style};
use crate::solution::{
    End, Extent, Family, Interval, Rejected, Root, SolutionSet, UndecidedStretch, counter, repeated,
};

/// The solutions of an equation or an inequality. Its roots are in order: real ones ascending, then the others by
/// real and imaginary part.
///
/// ```
/// let solution = surds::solve("x^3 = x^2")?;
/// assert_eq!(solution.roots().len(), 2);
/// assert!(surds::solve("2x = x + x")?.is_identity());
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    pub(super) input: Question,
    pub(super) variable: Symbol,
    pub(super) set: SolutionSet,
}

impl Solution {
    /// The set must have been rounded.
    pub(crate) fn new(input: Question, variable: Symbol, set: SolutionSet) -> Self {
        Self {
            input: input.for_roots(),
            variable,
            set,
        }
    }

    /// The unknown.
    pub fn variable(&self) -> Symbol {
        self.variable
    }

    /// Each distinct root once, but for those in an interval or a family.
    pub fn roots(&self) -> &[Root] {
        &self.set.roots
    }

    /// The intervals whose every point is a solution, ascending.
    pub fn intervals(&self) -> &[Interval] {
        &self.set.intervals
    }

    /// The solutions that repeat with a period.
    pub fn families(&self) -> &[Family] {
        &self.set.families
    }

    /// What the other letters must satisfy for the answer to hold, such as `a ≠ 0`.
    pub fn conditions(&self) -> &[Statement] {
        &self.set.conditions
    }

    /// The candidates that were found on the way and are no solutions.
    pub fn rejected(&self) -> &[Rejected] {
        &self.set.rejected
    }

    /// Where there may be roots that are not listed, if they are given in decimals only.
    pub fn undecided(&self) -> &[UndecidedStretch] {
        &self.set.undecided
    }

    /// Whether every value satisfies the equation. There are then no roots to list.
    pub fn is_identity(&self) -> bool {
        self.set.is_identity()
    }

    /// Where an identity fails because a denominator vanishes, such as `x = 0`.
    pub fn exceptions(&self) -> &[Statement] {
        match &self.set.extent {
            Extent::Identity { exceptions } => exceptions,
            _ => &[],
        }
    }

    /// The interval in which solutions were sought, such as `x > 0`, if one was given. A family,
    /// a periodic interval or a root with letters is listed whole, and counts only within it.
    pub fn domain(&self) -> Option<&Statement> {
        match &self.set.extent {
            Extent::Real(condition) => condition.as_ref(),
            _ => None,
        }
    }

    /// Whether the roots, intervals, families and tuples hold every solution that was sought.
    pub fn is_complete(&self) -> bool {
        self.set.is_complete()
    }

    /// Whether there are, or may be, solutions besides [`Solution::roots`]: intervals, families,
    /// or others that the notes describe.
    pub fn has_unlisted_solutions(&self) -> bool {
        !(self.set.is_complete()
            && self.intervals().is_empty()
            && self.families().is_empty()
            && self.tuples().is_empty())
    }

    /// In words: conditions on letters, rejected candidates, and how doubtful input was read.
    pub fn notes(&self) -> Vec<String> {
        self.remarks().iter().map(Sentence::to_string).collect()
    }

    /// The working, if steps were asked for.
    pub fn steps(&self) -> &[Step] {
        self.set.working.steps()
    }

    /// A quantity of the method's working, such as Ivory's `M`, if steps were asked for.
    pub fn value(&self, name: &str) -> Option<&Form> {
        self.set.working.value(name)
    }

    pub(super) fn lines(&self, shows_cosines: bool) -> Vec<Line> {
        let hermite = || "Hermite's method solves any quintic by elliptic functions.".into();
        let line = |root: &Root| {
            let line = root.line(self.variable, shows_cosines);
            match self.reason(root) {
                None => line,
                reason => line
                    .footnote(reason)
                    .footnote(root.needs_elliptic_functions().then(hermite)),
            }
        };
        let family = |family: &Family| {
            let member = repeated(family.first.form(), family.period(), self.variable);
            Line::new(Form::from(self.variable).equals(member))
        };
        let lines = self
            .roots()
            .iter()
            .map(line)
            .chain(self.families().iter().map(family));
        let numbered = |(place, line): (usize, Line)| line.numbered(self.variable, place);
        lines.enumerate().map(numbered).collect()
    }

    pub(super) fn document(&self, style: &Style) -> Document {
        if self.set.is_of_inequality {
            let document = Document::new().working(&self.set.working);
            return self
                .inequality_results(document, style)
                .paragraphs(&self.verdicts("."))
                .paragraphs(&self.remarks());
        }
        let mut lines = self.lines(style.format.shows_cosines());
        lines.extend(self.tuple_lines(style));
        let mut document = Document::new().working(&self.set.working);
        if !self.steps().is_empty() && !lines.is_empty() {
            document = document.paragraph(match lines.len() {
                _ if style.root.is_some() => "The solution that was asked for is",
                1 => "The solution is",
                _ => "In order and in their simplest form, the solutions are",
            });
        }
        // A decimal is never worth a name, though its opposite or its conjugate repeats it.
        document = match self.roots().iter().any(|root| root.exact.is_none()) {
            true => document.spelled_out(lines),
            false => document.results(lines),
        };
        let firsts = self.families().iter().map(Family::first);
        let shows_all = style.root.is_none() && !self.set.in_degrees;
        let arcs = firsts.filter(|first| shows_all && first.form().has_function());
        document
            .results(self.interval_lines(style))
            .paragraphs(in_decimals(arcs, style).as_slice())
            .paragraphs(&self.verdicts("."))
            .paragraphs(&self.remarks())
    }

    /// What to say in place of an empty list, and of what is undecided. `identity_ending` ends the
    /// sentence on an identity.
    pub(super) fn verdicts(&self, identity_ending: &str) -> Vec<Sentence> {
        let x = Form::from(self.variable);
        let verdict = match &self.set.extent {
            _ if self.set.is_periodic() => Some(
                Sentence::new("Here {} is any integer.").with(Form::from(counter(self.variable))),
            ),
            _ if !self.set.is_empty() => None,
            Extent::Partial => Some("No root was reached.".into()),
            _ if !self.undecided().is_empty() => Some("No root is proved.".into()),
            Extent::Complex => Some("No solution.".into()),
            Extent::Real(None) => Some("No real solution.".into()),
            Extent::Real(Some(condition)) => {
                Some(Sentence::new("No real solution with {}.").with(condition.clone()))
            }
            Extent::Identity { .. } => Some(
                Sentence::new(format!("An identity: true for every {{}}{identity_ending}")).with(x),
            ),
            Extent::Described => None,
        };
        let stretches = self
            .undecided()
            .iter()
            .map(|stretch| stretch.sentence(self.variable));
        verdict.into_iter().chain(stretches).collect()
    }

    /// The notes, after those that word the intervals, the rejected candidates and the conditions.
    pub(super) fn remarks(&self) -> Vec<Sentence> {
        let set = &self.set;
        let listed = |words: &str, items: &[Statement], conjunction| {
            (!items.is_empty()).then(|| Sentence::listing(words, items.to_vec(), conjunction))
        };
        let (needs, exceptions) = match &set.extent {
            Extent::Identity { exceptions } => ("This needs {}.", &exceptions[..]),
            _ => ("This holds for {}.", &[][..]),
        };
        let statements = set
            .intervals
            .iter()
            .map(|interval| interval.statement(self.variable));
        let intervals = match statements.collect::<Option<Vec<_>>>() {
            _ if set.is_of_inequality => None,
            None => {
                Some(Sentence::new("Every real {} is a solution.").with(Form::from(self.variable)))
            }
            Some(one) if one.len() == 1 => {
                listed("Every point of the interval {} is a solution.", &one, "and")
            }
            Some(all) => listed(
                "Every point of the intervals {} is a solution.",
                &all,
                "and",
            ),
        };
        intervals
            .into_iter()
            .chain(Rejected::notes(&set.rejected))
            .chain(listed(needs, &set.conditions, "and"))
            .chain(listed(
                "The exception is {}, where a denominator vanishes.",
                exceptions,
                "or",
            ))
            .chain(set.notes.iter().cloned())
            .collect()
    }

    /// Why the factor that has this root is not solved.
    fn reason(&self, root: &Root) -> Option<Sentence> {
        fn factor(root: &Root) -> Option<&Form> {
            match root.form().node() {
                Node::RootOf(polynomial, _) => Some(polynomial),
                _ => None,
            }
        }
        let reason = root.reason.as_ref()?;
        let own =
            factor(root).filter(|own| self.roots().iter().any(|other| factor(other) != Some(own)));
        let subject = own.map_or("this polynomial".into(), |own| {
            Sentence::new("the factor {}").with(own.clone())
        });
        Some(root.verdict(&subject, reason))
    }

    /// All but the lists that only some answers have. The exact forms of `numbers` share their
    /// abbreviations, and `write` takes them in that order.
    pub(super) fn reply(
        &self,
        numbers: &[&Root],
        style: &Style,
    ) -> (Reply, impl FnMut(&Root) -> Option<Value> + use<>) {
        let forms: Vec<_> = numbers
            .iter()
            .filter_map(|root| root.exact.clone())
            .collect();
        let (mut reply, values) = Reply::new(self.input.text())
            .set("variable", Form::from(self.variable).to_string())
            .explain(&forms, &self.remarks(), &self.set.working, style);
        if self.is_identity() {
            reply = reply.set("identity", true);
        }
        let mut values = values.into_iter();
        (reply, move |root: &Root| {
            root.exact.as_ref().and_then(|_| values.next())
        })
    }

    pub(super) fn undecided_json(&self) -> Value {
        let entry = |stretch: &UndecidedStretch| json!({"low": stretch.low(), "high": stretch.high(), "reason": stretch.reason()});
        self.undecided().iter().map(entry).collect()
    }

    pub(super) fn json(&self, style: &Style) -> String {
        if !self.set.unknowns.is_empty() {
            return self.system_json(style);
        }
        let ends = self
            .intervals()
            .iter()
            .flat_map(Interval::ends)
            .map(End::point);
        let firsts = self.families().iter().map(Family::first);
        let numbers: Vec<_> = self.roots().iter().chain(ends).chain(firsts).collect();
        let (mut reply, mut write) = self.reply(&numbers, style);
        if self.has_unlisted_solutions() {
            reply = reply.set("unlisted", true);
        }
        let roots = self.roots().iter().map(|root| root.json(write(root)));
        reply = reply.set("roots", roots.collect::<Value>());
        if !self.intervals().is_empty() || self.set.is_of_inequality {
            let mut end = |end: Option<&End>| {
                end.map(|end| json!({"value": write(&end.point), "closed": end.is_closed, "re": end.point.re()}))
            };
            let entry = |interval: &Interval| {
                let mut entry = json!({"from": end(interval.low()), "to": end(interval.high())});
                if let Some(period) = interval.period() {
                    entry["period"] = json::form(period);
                }
                entry
            };
            reply = reply.set(
                "intervals",
                self.intervals().iter().map(entry).collect::<Value>(),
            );
        }
        if !self.families().is_empty() {
            let entry = |family: &Family| json!({"value": write(&family.first), "period": json::form(family.period()), "re": family.first.re()});
            reply = reply.set(
                "families",
                self.families().iter().map(entry).collect::<Value>(),
            );
        }
        if !self.undecided().is_empty() {
            reply = reply.set("undecided", self.undecided_json());
        }
        reply.finish()
    }
}

printable!(Solution);
