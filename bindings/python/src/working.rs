//! Statements and steps as plain data. Each struct becomes a `dict`.

use pyo3::prelude::*;
use surds::{Format, Relation, Sentence, Style};

use crate::form::Form;

#[derive(IntoPyObject)]
pub struct Statement {
    text: String,
    latex: String,
    sides: Vec<Form>,
    relations: Vec<&'static str>,
}

impl From<&surds::Statement> for Statement {
    fn from(statement: &surds::Statement) -> Self {
        let (relations, rest): (_, Vec<_>) = (statement.rest())
            .map(|(relation, side)| (sign(relation), side))
            .unzip();
        let sides = [statement.first()].into_iter().chain(rest);
        Self {
            text: statement.to_string(),
            latex: statement.to_latex(),
            sides: sides.map(Form::from).collect(),
            relations,
        }
    }
}

pub fn statements(statements: &[surds::Statement]) -> Vec<Statement> {
    statements.iter().map(Statement::from).collect()
}

fn sign(relation: Relation) -> &'static str {
    match relation {
        Relation::Equal => "==",
        Relation::NotEqual => "!=",
        Relation::Less => "<",
        Relation::AtMost => "<=",
        Relation::Greater => ">",
        Relation::AtLeast => ">=",
        Relation::About => "≈",
        Relation::In => "∈",
        Relation::Union => "∪",
        _ => "?",
    }
}

#[derive(IntoPyObject)]
pub struct Step {
    text: String,
    latex: String,
    blocks: String,
    sentence: String,
    statements: Vec<Statement>,
    /// The headings, then the rows.
    table: Vec<Vec<String>>,
}

impl From<&surds::Step> for Step {
    fn from(step: &surds::Step) -> Self {
        let cell = |cell: &Option<Sentence>| cell.as_ref().map(Sentence::to_string);
        let mut table = Vec::new();
        if let Some(shown) = step.table() {
            table.push(shown.headings().iter().map(Sentence::to_string).collect());
            let rows = shown.rows().iter();
            table.extend(rows.map(|row| row.iter().map(|c| cell(c).unwrap_or_default()).collect()));
        }
        Self {
            text: step.render(&Style::default()),
            latex: step.render(&Style::new(Format::Latex)),
            blocks: step.render(&Style::new(Format::Blocks)),
            sentence: step.sentence().to_string(),
            statements: statements(step.statements()),
            table,
        }
    }
}
