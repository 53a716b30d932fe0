//! A page as a script that SymPy or PARI/GP runs: names are defined before they are used, and all
//! that is not a value is a comment.

mod dialect;
mod root_of;

use dialect::Dialect;
pub(super) use dialect::Language;
pub(crate) use root_of::place_of_sympy_root;
use rustc_hash::FxHashSet;

use super::document::Block;
use super::names::Definition;
use super::page::{Page, Section};
use super::spell::{Speller, relation_sign, spelled};
use super::{Line, Notation, plain, prose};
use crate::form::{Form, Node, Relation, Statement, Symbol};

pub(super) fn write_page(out: &mut String, page: &Page, language: Language, is_bare: bool) {
    let dialect = &Dialect::new(language);
    if language == Language::Sympy && !is_bare {
        out.push_str("from sympy import *\n");
    }
    for section in &page.sections {
        let Block::Results(lines) = &section.block else {
            let mut words = String::new();
            plain::write_section(&mut words, section, Notation::Ascii);
            words
                .lines()
                .for_each(|line| out.extend([language.comment(), line, "\n"]));
            continue;
        };
        let script = Script {
            dialect,
            section,
            lines,
            letters: letters(lines, language),
        };
        match is_bare {
            true => lines
                .iter()
                .for_each(|line| out.extend([&script.values(line), "\n"])),
            false => script.write(out),
        }
    }
}

/// One list of results.
struct Script<'a> {
    dialect: &'a Dialect,
    section: &'a Section,
    lines: &'a [Line],
    /// The letters that have no value.
    letters: Vec<String>,
}

impl Script<'_> {
    fn write(&self, out: &mut String) {
        let (letters, definitions) = (self.letters.join(", "), &self.section.definitions);
        let defined = |entry: &Definition| {
            format!(
                "{} = {}",
                self.spelled(&entry.name),
                self.spelled(&entry.value)
            )
        };
        // In GP a radical of a letter is a power series, so a value with letters is a function.
        let is_function = self.dialect.language == Language::Gp && !letters.is_empty();
        let (mut parameters, mut locals) = (String::new(), String::new());
        if is_function {
            parameters = format!("({letters})");
            locals.extend(
                definitions
                    .iter()
                    .map(|entry| format!("my({}); ", defined(entry))),
            );
        } else {
            if !letters.is_empty() {
                out.push_str(&format!("{letters} = symbols(\"{letters}\")\n"));
            }
            definitions
                .iter()
                .for_each(|entry| out.extend([&defined(entry), "\n"]));
        }
        let assigned = || {
            self.lines
                .iter()
                .flat_map(assignments)
                .flatten()
                .map(|(letter, _)| letter)
        };
        let mut seen = FxHashSet::default();
        let repeats = !assigned().all(|letter| seen.insert(letter));
        for (place, line) in self.lines.iter().enumerate() {
            let suffix = if repeats {
                format!("_{}", place + 1)
            } else {
                String::new()
            };
            let assignment = |(letter, value): (Symbol, &Form)| {
                let name = self.dialect.language.identifier(letter);
                format!(
                    "{name}{suffix}{parameters} = {locals}{}",
                    self.spelled(value)
                )
            };
            out.push_str(&match assignments(line) {
                Some(all) => all
                    .into_iter()
                    .map(assignment)
                    .collect::<Vec<_>>()
                    .join("\n"),
                None if is_function => format!("{parameters} -> {locals}{}", self.values(line)),
                None => self.values(line),
            });
            self.write_comment(out, line);
        }
    }

    fn write_comment(&self, out: &mut String, line: &Line) {
        let sign = relation_sign(line.closeness, Notation::Ascii);
        let decimal = |decimal| format!("{sign} {}", spelled(decimal, Notation::Ascii));
        let remark = |remark| format!("({})", prose::sentence(remark, Notation::Ascii));
        let notes: Vec<_> = line
            .decimals
            .iter()
            .map(decimal)
            .chain(line.remark.iter().map(remark))
            .collect();
        if !notes.is_empty() {
            out.extend(["  ", self.dialect.language.comment(), &notes.join("  ")]);
        }
        out.push('\n');
    }

    /// A line as one expression: a value, a list of values, or a condition.
    fn values(&self, line: &Line) -> String {
        let mut out = self.condition(&line.statement);
        let language = self.dialect.language;
        let is_list = line.statements().all(|statement| statement.rest.is_empty());
        for (joint, statement) in &line.further {
            out.push_str(match *joint {
                _ if is_list => ", ",
                "or" => language.choose(" | ", " || "),
                _ => language.choose(" & ", " && "),
            });
            out.push_str(&self.condition(statement));
        }
        if is_list && !line.further.is_empty() {
            format!("[{out}]")
        } else {
            out
        }
    }

    fn condition(&self, statement: &Statement) -> String {
        let mut left = self.spelled(&statement.first);
        let mut links = Vec::new();
        for (relation, side) in &statement.rest {
            let right = self.spelled(side);
            let sign = relation_sign(*relation, Notation::Ascii);
            links.push(match (self.dialect.language, relation) {
                (Language::Sympy, Relation::Equal | Relation::About) => {
                    format!("Eq({left}, {right})")
                }
                (Language::Sympy, Relation::NotEqual) => format!("Ne({left}, {right})"),
                (Language::Sympy, _) => format!("({left} {sign} {right})"),
                (Language::Gp, Relation::Equal | Relation::About) => format!("{left} == {right}"),
                (Language::Gp, _) => format!("{left} {sign} {right}"),
            });
            left = right;
        }
        if links.is_empty() {
            left
        } else {
            links.join(self.dialect.language.choose(" & ", " && "))
        }
    }

    fn spelled(&self, form: &Form) -> String {
        let mut out = String::new();
        Speller::in_dialect(&mut out, self.dialect).form(form);
        out
    }
}

/// `None` unless every statement of the line gives a letter its value.
fn assignments(line: &Line) -> Option<Vec<(Symbol, &Form)>> {
    let each: Option<Vec<_>> = line.statements().map(Statement::assignments).collect();
    Some(each?.concat())
}

/// The identifiers of the letters in the values and conditions, in order.
fn letters(lines: &[Line], language: Language) -> Vec<String> {
    let mut waiting: Vec<&Form> = Vec::new();
    for line in lines {
        let skipped = usize::from(assignments(line).is_some());
        for statement in line.statements() {
            let rest = statement.rest.iter().map(|(_, side)| side);
            waiting.extend([&statement.first].into_iter().chain(rest).skip(skipped));
        }
    }
    let (mut letters, mut seen) = (std::collections::BTreeSet::new(), FxHashSet::default());
    while let Some(form) = waiting.pop() {
        match form.node() {
            Node::Symbol(letter) => drop(letters.insert(*letter)),
            // GP quotes the variable of a polynomial.
            Node::RootOf(..) if language == Language::Gp => {}
            node if seen.insert(std::ptr::from_ref(node)) => waiting.extend(node.children()),
            _ => {}
        }
    }
    letters
        .into_iter()
        .map(|letter| language.identifier(letter))
        .collect()
}
