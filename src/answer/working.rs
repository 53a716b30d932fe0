//! Working as users read it from the library.

use crate::form::{Form, Relation, Sentence, Statement, Step, Table};
use crate::print::{Document, Style};

impl Step {
    /// What is done.
    ///
    /// ```
    /// let solution = surds::Solver::new().steps(true).solve("x^2 - x - 1")?;
    /// let step = solution.steps().last().unwrap();
    /// assert!(!step.sentence().to_string().is_empty());
    /// assert_eq!(step.statements()[0].first().to_string(), "x");
    /// # Ok::<(), surds::Error>(())
    /// ```
    pub fn sentence(&self) -> &Sentence {
        &self.sentence
    }

    /// The mathematics that is displayed beneath the sentence, one statement a line.
    pub fn statements(&self) -> &[Statement] {
        &self.statements
    }

    /// The table that ends the step, if any.
    pub fn table(&self) -> Option<&Table> {
        self.table.as_ref()
    }

    /// The step by itself, as text, ASCII or LaTeX.
    pub fn render(&self, style: &Style) -> String {
        Document::new().step(self.clone()).render(style)
    }
}

impl Sentence {
    /// The pieces of mathematics in it, in order.
    pub fn mathematics(&self) -> &[Statement] {
        &self.mathematics
    }

    /// The sentence by itself, as text, ASCII or LaTeX.
    pub fn render(&self, style: &Style) -> String {
        Document::new().paragraph(self.clone()).render(style)
    }
}

impl Statement {
    /// The form with which the chain begins.
    pub fn first(&self) -> &Form {
        &self.first
    }

    /// Each further form, with its relation to the one before.
    pub fn rest(&self) -> impl Iterator<Item = (Relation, &Form)> {
        self.rest.iter().map(|(relation, form)| (*relation, form))
    }
}

impl std::fmt::Display for Statement {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        Sentence::of(self.clone()).fmt(formatter)
    }
}

impl Table {
    /// One for each column.
    pub fn headings(&self) -> &[Sentence] {
        &self.headings
    }

    /// Each a list of cells, in which `None` is an empty one.
    pub fn rows(&self) -> &[Vec<Option<Sentence>>] {
        &self.rows
    }
}
