//! Lowers the grammar's pairs to statements and expressions, from a whole `statement` down to a
//! single `number`. On the way it notes or refuses what could be meant in two ways.

mod comparison;
mod expression;
mod factor;
mod function;
mod joint;
mod number;
mod radical;
mod statement;

use std::cell::{Cell, RefCell};

use super::grammar::{Navigate, Pair};
use super::source::Source;
use super::{Bounds, Conventions, Expr, FindRoot, Input, Kind, diagnosis, no_root};
use crate::error::{Error, Result, Span};
use crate::form::{Function, Sentence, Symbol};

/// The readings of a long input that are shown one by one.
const MOST_NOTES: usize = 8;

/// Whether e, E, i and I are letters shows only once the line is read, and then it is read again.
pub(super) fn line(
    source: &Source,
    pairs: &[Pair],
    conventions: &Conventions,
    find_root: FindRoot,
    mut notes: Vec<Sentence>,
) -> Result<Input> {
    let input = Reader::new(source, conventions, find_root, notes.clone()).line(pairs)?;
    if !source.text().contains(['e', 'E', 'i', 'I']) {
        return Ok(input);
    }
    let (mut settled, letters) = (conventions.clone(), input.letters());
    let (e, capital_i) = (Symbol::new('e'), Symbol::new('I'));
    let is_constant = |named: &&Symbol| "eiI".contains(named.letter());
    settled
        .unknowns
        .extend(input.unknowns.iter().filter(is_constant));
    if !settled.unknowns.contains(&capital_i) && is_capital_i_a_letter(source, &input) {
        notes.push("I is read as a letter; type i for the imaginary unit.".into());
        settled.unknowns.push(capital_i);
    }
    let is_about_e =
        &mut |part: &Expr| matches!(part.kind, Kind::Call(Function::Exp | Function::Log, _));
    settled.e_is_constant |= letters.contains_key(&e)
        && letters.len() > usize::from(input.statement.compares())
        && input
            .statement
            .sides()
            .iter()
            .any(|side| side.find(is_about_e).is_some());
    // Mathematica and SymPy write E^x and Exp[x] beside the constant E, which is no formula's subject.
    let is_capital_e_constant =
        letters.len() > 1
            && letters.contains_key(&Symbol::new('E'))
            && !source
                .text()
                .strip_prefix('E')
                .is_some_and(|rest| rest.trim_start().starts_with('='))
            && ["E^", "E**", "‹exp›["]
                .iter()
                .any(|mark| source.text().contains(mark))
            && !source.text().contains("e^")
            && input.statement.sides().iter().any(|side| {
                side.has_part(|part| matches!(part.kind, Kind::Call(Function::Exp, _)))
            });
    if settled == *conventions && !is_capital_e_constant {
        return Ok(input);
    }
    Reader {
        is_capital_e_constant,
        ..Reader::new(source, &settled, find_root, notes)
    }
    .line(pairs)
}

/// As it is in P = I²R, V = IR and I = prt, but not in x² + Iax + 1 or in a value that ASCII prints.
fn is_capital_i_a_letter(source: &Source, input: &Input) -> bool {
    let text = source.text();
    if !text.contains('I') || !input.statement.compares() {
        return false;
    }
    let letters = input.letters();
    let has = |test: fn(char) -> bool| letters.keys().any(|letter| test(letter.letter()));
    let is_formula = letters.len() > 1 && !has(|c| "xz".contains(c));
    let is_alone = |side: &&Expr| matches!(side.kind, Kind::ImaginaryUnit);
    let is_squared = ["I^2", "I^{2}", "I**2"]
        .iter()
        .any(|square| text.contains(square));
    is_squared && letters.len() > 1
        || is_formula && (has(char::is_uppercase) || input.statement.sides().iter().any(is_alone))
}

pub(super) fn interval(source: &Source, membership: &Pair) -> Result<Bounds> {
    let conventions = Conventions {
        e_is_constant: true,
        ..Conventions::default()
    };
    Reader::new(source, &conventions, &no_root, Vec::new()).bounds(membership)
}

/// The cells let the closures of the Pratt parser share it.
struct Reader<'a> {
    source: &'a Source<'a>,
    conventions: &'a Conventions,
    notes: RefCell<Vec<Sentence>>,
    /// The unknowns that the text names.
    named: RefCell<Vec<Symbol>>,
    /// The digits of all numbers so far, with their exponents written out.
    digits_read: Cell<usize>,
    in_degrees: Cell<bool>,
    has_over: bool,
    has_ln: bool,
    has_circular: bool,
    /// Whether b multiplies a function, so that the a of `asin` may be a coefficient too.
    has_coefficient_b: bool,
    is_capital_e_constant: bool,
    find_root: FindRoot<'a>,
    /// The places of the signs ± and ∓ that are now taken as minus, in a part that may have them.
    minus_signs: RefCell<Option<Vec<usize>>>,
    /// How much longer the line would be with these signs and its named roots written out.
    bytes_written_out: Cell<usize>,
}

impl<'a> Reader<'a> {
    fn new(
        source: &'a Source,
        conventions: &'a Conventions,
        find_root: FindRoot<'a>,
        notes: Vec<Sentence>,
    ) -> Self {
        let text = source.text();
        let has = |names: &[&str]| !text.is_ascii() && names.iter().any(|name| text.contains(name));
        Self {
            source,
            conventions,
            notes: notes.into(),
            named: RefCell::default(),
            digits_read: Cell::new(0),
            in_degrees: Cell::new(false),
            minus_signs: RefCell::default(),
            bytes_written_out: Cell::new(0),
            has_over: text.contains('\\') && text.contains("\\over"),
            has_ln: has(&["‹ln›"]),
            has_circular: has(&["‹sin›", "‹cos›", "‹tan›"]),
            has_coefficient_b: has(&["b‹", "b ‹"]),
            is_capital_e_constant: false,
            find_root,
        }
    }

    fn line(self, pairs: &[Pair]) -> Result<Input> {
        let statement = self.statement(pairs, false)?;
        Ok(Input {
            statement,
            unknowns: self.named.into_inner(),
            notes: self.notes.into_inner(),
            in_degrees: self.in_degrees.get(),
        })
    }

    fn span(&self, pair: &Pair) -> Span {
        self.source.span(pair.range())
    }

    /// The rest of the line.
    fn after(&self, pair: &Pair) -> &'a str {
        &self.source.text()[pair.range().end..]
    }

    fn quote(&self, pair: &Pair) -> String {
        self.source.quote(pair.range())
    }

    fn misplaced(&self, pair: &Pair) -> Error {
        diagnosis::misplaced(self.source, pair.range())
    }

    /// Shows the reading that was taken, in the `{}` of `words`.
    fn show_reading(&self, words: &'static str, reading: &Expr) {
        let is_wanted = |notes: &[Sentence]| {
            notes.len() < MOST_NOTES || notes.iter().all(|note| note.words != words)
        };
        if is_wanted(&self.notes.borrow()) {
            self.note(Sentence::new(words).with(reading.to_form()));
        }
    }

    fn note(&self, note: impl Into<Sentence>) {
        let (note, mut notes) = (note.into(), self.notes.borrow_mut());
        if !notes.contains(&note) {
            notes.push(note);
        }
    }
}
