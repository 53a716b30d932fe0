//! The solutions of a system, as lines of an answer and as JSON.

use serde_json::{Map, Value, json};

use super::Solution;
use crate::form::{Bracket, Form, Node, Sentence, Statement, Symbol};
use crate::print::{Line, Style};
use crate::solution::{Root, Tuple};

impl Solution {
    /// The unknowns: one for an equation, and for a system those of its [`Solution::tuples`].
    pub fn variables(&self) -> &[Symbol] {
        match &self.set.unknowns[..] {
            [] => std::slice::from_ref(&self.variable),
            unknowns => unknowns,
        }
    }

    /// The solutions of a system: the real ones first, and then in the order of their values.
    /// Empty for a single equation.
    ///
    /// ```
    /// let solution = surds::solve("x + y = 4, xy = 1")?;
    /// let values = solution.tuples()[0].values();
    /// assert_eq!([values[0].form(), values[1].form()].map(ToString::to_string), ["2 − √3", "2 + √3"]);
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn tuples(&self) -> &[Tuple] {
        &self.set.tuples
    }

    pub(super) fn tuple_lines(&self, style: &Style) -> impl Iterator<Item = Line> {
        let shows_cosines = style.format.shows_cosines();
        self.tuples()
            .iter()
            .map(move |tuple| tuple.line(self.variables(), shows_cosines))
    }

    pub(super) fn system_json(&self, style: &Style) -> String {
        let numbers: Vec<&Root> = self.tuples().iter().flat_map(Tuple::values).collect();
        let (mut reply, mut write) = self.reply(&numbers, style);
        let names = |letters: &[Symbol]| -> Vec<String> {
            letters
                .iter()
                .map(|&letter| Form::from(letter).to_ascii())
                .collect()
        };
        let entry = |tuple: &Tuple| {
            let values = tuple.values().iter().map(|root| {
                let mut entry = root.json(write(root));
                entry
                    .as_object_mut()
                    .map(|keys| keys.shift_remove("multiplicity"));
                entry
            });
            let values: Map<_, _> = names(self.variables()).into_iter().zip(values).collect();
            let conditions: Vec<_> = tuple
                .conditions()
                .iter()
                .map(Statement::to_string)
                .collect();
            json!({"values": values, "free": names(tuple.free()), "conditions": conditions})
        };
        if !self.set.is_complete() {
            reply = reply.set("unlisted", true);
        }
        let solutions: Value = self.tuples().iter().map(entry).collect();
        reply
            .set("variables", names(self.variables()))
            .set("solutions", solutions)
            .finish()
    }
}

impl Tuple {
    fn line(&self, unknowns: &[Symbol], shows_cosines: bool) -> Line {
        let shown = |root: &Root| {
            root.cosine_form()
                .filter(|_| shows_cosines)
                .unwrap_or(root.form())
                .clone()
        };
        let decimal = |root: &Root| root.digits.as_ref()?.beside(root.form());
        let decimals = self
            .values
            .iter()
            .map(|root| decimal(root).unwrap_or_else(|| root.form().clone()));
        let has_decimals = self.values.iter().any(|root| decimal(root).is_some());
        let names = listed(unknowns.iter().map(|&unknown| unknown.into()));
        Line::new(names.equals(listed(self.values.iter().map(shown))))
            .about(has_decimals.then(|| listed(decimals)))
            .remark(self.range())
            .footnote(self.footnote(shows_cosines))
    }

    /// Which values its free unknowns take.
    fn range(&self) -> Option<Sentence> {
        let free: Vec<Statement> = self
            .free
            .iter()
            .map(|&letter| Form::from(letter).into())
            .collect();
        if self.conditions.is_empty() {
            return (!free.is_empty()).then(|| Sentence::listing("for any {}", free, "and"));
        }
        if let ([letter], [condition]) = (&free[..], &self.conditions[..])
            && letter.first == condition.first
        {
            return Some(Sentence::new("for any {}").with(condition.clone()));
        }
        let range = match free.is_empty() {
            true => Sentence::new("with {}"),
            false => Sentence::new("for any {} with {}").with_list(free, "and"),
        };
        Some(range.with_list(self.conditions.clone(), "and"))
    }

    /// Why a value is not in radicals, or else that there are infinitely many.
    fn footnote(&self, shows_cosines: bool) -> Option<Sentence> {
        if let Some((root, reason)) = self
            .values
            .iter()
            .find_map(|root| Some((root, root.reason.as_ref()?)))
        {
            let equation = unsolved(root.form())?.clone().equals(0);
            return Some(root.verdict(&Sentence::of(equation), reason));
        }
        if !self.free.is_empty() {
            return Some("There are infinitely many solutions.".into());
        }
        let has_cosines =
            shows_cosines && self.values.iter().any(|root| root.cosine_form().is_some());
        has_cosines.then(|| {
            "The values shown with cosines are real, but real radicals cannot express them.".into()
        })
    }
}

/// In brackets, unless there is only one.
fn listed(items: impl Iterator<Item = Form>) -> Form {
    let mut items: Vec<Form> = items.collect();
    match items.len() {
        1 => items.remove(0),
        _ => Form::new(Node::Bracketed(Bracket::Round, items, Bracket::Round)),
    }
}

/// The polynomial of the first `RootOf` in a form.
fn unsolved(form: &Form) -> Option<&Form> {
    match form.node() {
        Node::RootOf(polynomial, _) => Some(polynomial),
        node => node.children().find_map(unsolved),
    }
}
