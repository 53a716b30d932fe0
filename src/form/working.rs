//! Working as data: sentences with mathematics in them, displayed statements and tables.
//! Text, LaTeX and JSON are views of it.

use std::borrow::Cow;

use super::Form;

/// How two sides of a statement are related.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Relation {
    /// =
    Equal,
    /// ≠
    NotEqual,
    /// ≈
    About,
    /// <
    Less,
    /// ≤
    AtMost,
    /// \>
    Greater,
    /// ≥
    AtLeast,
    /// ∈
    In,
    /// ∪, between the sets that follow an ∈.
    Union,
}

impl Relation {
    /// The relation with its sides exchanged.
    pub(crate) fn reversed(self) -> Self {
        match self {
            Self::Less => Self::Greater,
            Self::AtMost => Self::AtLeast,
            Self::Greater => Self::Less,
            Self::AtLeast => Self::AtMost,
            symmetric => symmetric,
        }
    }
}

/// A form, or a chain such as `a = b ≈ c`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Statement {
    pub(crate) first: Form,
    pub(crate) rest: Vec<(Relation, Form)>,
}

impl Statement {
    pub(crate) fn then(mut self, relation: Relation, form: impl Into<Form>) -> Self {
        self.rest.push((relation, form.into()));
        self
    }

    pub(crate) fn equals(self, form: impl Into<Form>) -> Self {
        self.then(Relation::Equal, form)
    }
}

impl From<Form> for Statement {
    fn from(first: Form) -> Self {
        Self {
            first,
            rest: Vec::new(),
        }
    }
}

impl Form {
    pub(crate) fn equals(self, other: impl Into<Form>) -> Statement {
        Statement::from(self).equals(other)
    }

    pub(crate) fn is(self, relation: Relation, other: impl Into<Form>) -> Statement {
        Statement::from(self).then(relation, other)
    }
}

/// Plain words in which each `{}` stands for the next piece of mathematics.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sentence {
    pub(crate) words: Cow<'static, str>,
    pub(crate) mathematics: Vec<Statement>,
}

impl Sentence {
    pub(crate) fn new(words: impl Into<Cow<'static, str>>) -> Self {
        Self {
            words: words.into(),
            mathematics: Vec::new(),
        }
    }

    /// Mathematics with no words, as in the cell of a table.
    pub(crate) fn of(mathematics: impl Into<Statement>) -> Self {
        Self::new("{}").with(mathematics)
    }

    /// Words whose first `{}` stands for a list.
    pub(crate) fn listing(
        words: &str,
        items: impl IntoIterator<Item: Into<Statement>>,
        conjunction: &str,
    ) -> Self {
        Self::new(words.to_owned()).with_list(items, conjunction)
    }

    /// Fills one `{}` with each.
    pub(crate) fn with_each(self, items: impl IntoIterator<Item: Into<Statement>>) -> Self {
        items.into_iter().fold(self, Self::with)
    }

    /// Fills the next `{}` with "a, b and c", or with another word before the last.
    pub(crate) fn with_list(
        self,
        items: impl IntoIterator<Item: Into<Statement>>,
        conjunction: &str,
    ) -> Self {
        let mathematics = Vec::from_iter(items.into_iter().map(Into::into));
        let words = in_words(vec!["{}"; mathematics.len()], conjunction).into();
        self.with_clause(&Self { words, mathematics })
    }

    /// Fills the next `{}` with words and their own mathematics.
    pub(crate) fn with_clause(mut self, clause: &Self) -> Self {
        if let Some((place, _)) = self.words.match_indices("{}").nth(self.mathematics.len()) {
            self.words
                .to_mut()
                .replace_range(place..place + 2, &clause.words);
        }
        self.mathematics.extend_from_slice(&clause.mathematics);
        self
    }

    /// Goes on with `next`, after the words `joint`.
    pub(crate) fn push(&mut self, joint: &str, next: &Self) {
        self.words.to_mut().extend([joint, &next.words]);
        self.mathematics.extend_from_slice(&next.mathematics);
    }

    /// Fills the next `{}`.
    pub(crate) fn with(mut self, mathematics: impl Into<Statement>) -> Self {
        self.mathematics.push(mathematics.into());
        self
    }
}

impl From<&'static str> for Sentence {
    fn from(words: &'static str) -> Self {
        Self::new(words)
    }
}

/// "a, b and c", or with another word before the last.
pub(crate) fn in_words(items: impl IntoIterator<Item: ToString>, conjunction: &str) -> String {
    let words: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    match &words[..] {
        [first @ .., last] if !first.is_empty() => {
            format!("{} {conjunction} {last}", first.join(", "))
        }
        _ => words.concat(),
    }
}

/// Rows of mathematics under headings. `None` is an empty cell.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Table {
    pub(crate) headings: Vec<Sentence>,
    pub(crate) rows: Vec<Vec<Option<Sentence>>>,
}

/// A sentence, then the statements that it introduces, one a line, then perhaps a table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    pub(crate) sentence: Sentence,
    pub(crate) statements: Vec<Statement>,
    pub(crate) table: Option<Table>,
}

impl Step {
    pub(crate) fn new(sentence: impl Into<Sentence>) -> Self {
        Self {
            sentence: sentence.into(),
            statements: Vec::new(),
            table: None,
        }
    }

    pub(crate) fn show(mut self, statement: impl Into<Statement>) -> Self {
        self.statements.push(statement.into());
        self
    }

    /// The same step, with each form of its sentence and its statements changed.
    pub(crate) fn map_forms(mut self, change: impl Fn(&Form) -> Form) -> Self {
        for statement in self
            .sentence
            .mathematics
            .iter_mut()
            .chain(&mut self.statements)
        {
            statement.first = change(&statement.first);
            statement
                .rest
                .iter_mut()
                .for_each(|(_, form)| *form = change(form));
        }
        self
    }

    pub(crate) fn tabulate(mut self, table: Table) -> Self {
        self.table = Some(table);
        self
    }
}

/// A quantity of a method, under the key that JSON gives it, such as `tau`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Quantity {
    pub(crate) key: Cow<'static, str>,
    pub(crate) value: Form,
}

/// The steps of a method and its named quantities. Unless steps were asked for, nothing is
/// recorded and the closures are not called.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Working {
    is_wanted: bool,
    steps: Vec<Step>,
    quantities: Vec<Quantity>,
}

impl Working {
    pub(crate) fn new(is_wanted: bool) -> Self {
        Self {
            is_wanted,
            ..Self::default()
        }
    }

    pub(crate) fn is_wanted(&self) -> bool {
        self.is_wanted
    }

    pub(crate) fn step(&mut self, step: impl FnOnce() -> Step) {
        if self.is_wanted {
            self.steps.push(step());
        }
    }

    pub(crate) fn quantity(
        &mut self,
        key: impl Into<Cow<'static, str>>,
        value: impl FnOnce() -> Form,
    ) {
        if self.is_wanted {
            self.quantities.push(Quantity {
                key: key.into(),
                value: value(),
            });
        }
    }

    /// Puts other steps in place of those recorded, and keeps the quantities.
    pub(crate) fn retell(&mut self, steps: Vec<Step>) {
        self.steps = steps;
    }

    /// Writes each line another way.
    pub(crate) fn respell(&mut self, change: impl Fn(&Form) -> Form) {
        let steps = self.steps.iter_mut();
        for line in steps.flat_map(|step| {
            step.statements
                .iter_mut()
                .chain(&mut step.sentence.mathematics)
        }) {
            let rest = line.rest.iter_mut().map(|(_, form)| form);
            for form in std::iter::once(&mut line.first).chain(rest) {
                *form = change(form);
            }
        }
    }

    pub(crate) fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The first quantity under this key.
    pub(crate) fn value(&self, key: &str) -> Option<&Form> {
        self.quantities
            .iter()
            .find(|quantity| quantity.key == key)
            .map(|quantity| &quantity.value)
    }

    pub(crate) fn quantities(&self) -> &[Quantity] {
        &self.quantities
    }
}
