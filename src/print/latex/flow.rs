//! Cuts a formula into pieces that each fit a line.
//!
//! A part that fits is never cut. One that does not is cut between its terms or factors, after
//! being rewritten if TeX cannot break it: a radical as a power `(…)^{1/n}`, a fraction as
//! `\frac{1}{d}(…)` or `(…)/(…)`, and an integer as rows of digits that end in a backslash.

use super::width::{self, DIGIT, OPERATOR, RELATION, SIGN, TALL_BRACKETS};
use crate::form::{Form, Node, Relation, Statement};
use crate::print::Notation::Latex;
use crate::print::brackets::{Role, needs_brackets, product_sign};
use crate::print::letters::write_function;
use crate::print::spell::{Speller, bracket_sign, relation_sign, spelled, split_sign};

/// Signs and brackets are kept with what they open only while they leave this share of a line.
const LEAST_ROOM: f64 = 0.4;
/// A denominator up to this wide goes in front as a unit fraction.
const NARROW_DENOMINATOR: f64 = 60.0;

#[derive(Clone, Debug, Default)]
pub(super) struct Piece {
    pub(super) latex: String,
    pub(super) width: f64,
    /// Whether the next piece goes on with the same number, and so must start a line.
    pub(super) ends_line: bool,
}

/// Pieces no wider than `room`, between any two of which a line may end.
pub(super) struct Flow {
    pieces: Vec<Piece>,
    /// Signs and brackets that wait for what they open.
    opening: Piece,
    room: f64,
    /// The room is not narrowed past this for the sake of closing brackets.
    least_room: f64,
}

impl Flow {
    pub(super) fn new(room: f64) -> Self {
        Self {
            pieces: Vec::new(),
            opening: Piece::default(),
            room,
            least_room: room * 0.7,
        }
    }

    pub(super) fn finish(self) -> Vec<Piece> {
        self.pieces
    }

    pub(super) fn relation(&mut self, relation: Relation, form: &Form) {
        self.open(&format!(" {} ", relation_sign(relation, Latex)), RELATION);
        self.form(form);
    }

    pub(super) fn statement(&mut self, statement: &Statement) {
        self.form(&statement.first);
        for (relation, form) in &statement.rest {
            self.relation(*relation, form);
        }
    }

    pub(super) fn open(&mut self, latex: &str, width: f64) {
        if self.opening.width > 0.0
            && self.room - self.opening.width - width < LEAST_ROOM * self.room
        {
            self.put("", 0.0);
        }
        self.opening.latex.push_str(latex);
        self.opening.width += width;
    }

    fn put(&mut self, latex: &str, width: f64) {
        let mut piece = std::mem::take(&mut self.opening);
        piece.latex.push_str(latex);
        piece.width += width;
        self.pieces.push(piece);
    }

    fn close(&mut self, latex: &str, width: f64) {
        match self.pieces.last_mut() {
            Some(last) if last.width + width <= self.room => {
                last.latex.push_str(latex);
                last.width += width;
            }
            _ => self.put(latex, width),
        }
    }

    /// Adds something, and keeps room for what closes it on the line of its last piece.
    fn closed(&mut self, add: impl FnOnce(&mut Self), latex: &str, width: f64) {
        let room = self.room;
        self.room = (room - width).max(self.least_room);
        add(self);
        self.room = room;
        self.close(latex, width);
    }

    fn fits(&self, width: f64) -> bool {
        self.opening.width + width <= self.room
    }

    pub(super) fn form(&mut self, form: &Form) {
        let width = width::of(form);
        if self.fits(width) {
            return self.put(&spelled(form, Latex), width);
        }
        match form.node() {
            Node::Negation(inner) | Node::PlusMinus(inner) => {
                self.open(split_sign(form, Latex).0.trim_start(), SIGN);
                self.placed(inner, Role::Term);
            }
            Node::Sum(terms) => self.sum(terms),
            Node::Product(factors) => self.product(factors),
            Node::Quotient(above, below) => self.quotient(above, below),
            Node::Root(index, radicand) => {
                let exponent = format!("1/{index}");
                let width = DIGIT * exponent.len() as f64;
                self.closed(
                    |flow| flow.bracketed(radicand),
                    &format!("^{{{exponent}}}"),
                    width,
                );
            }
            Node::Power(base, exponent) if width::of(exponent) < LEAST_ROOM * self.room => {
                let raised = format!("^{{{}}}", spelled(exponent, Latex));
                self.closed(|flow| flow.bracketed(base), &raised, width::of(exponent));
            }
            Node::Bracketed(open, items, close) => {
                self.open(
                    &format!(r"\Bigl{}", bracket_sign(*open, Latex)[0]),
                    TALL_BRACKETS / 2.0,
                );
                let end = format!(r"\Bigr{}", bracket_sign(*close, Latex)[1]);
                for (place, item) in items.iter().enumerate() {
                    let end = if place + 1 == items.len() {
                        &end
                    } else {
                        r",\,"
                    };
                    self.closed(|flow| flow.form(item), end, TALL_BRACKETS / 2.0);
                }
            }
            Node::Power(base, exponent) => {
                self.bracketed(base);
                self.open(r" \uparrow ", RELATION);
                self.bracketed(exponent);
            }
            Node::Call(function, argument) => {
                let mut name = String::new();
                write_function(&mut name, *function, Latex);
                self.open(&name, 32.0);
                self.bracketed(argument);
            }
            Node::RootOf(polynomial, place) => {
                self.open(r"\operatorname{RootOf}(", 38.0);
                self.closed(
                    |flow| flow.form(polynomial),
                    &format!(", {place})"),
                    7.0 * DIGIT,
                );
            }
            Node::Integer(_) | Node::Decimal(_) => self.digits(&spelled(form, Latex)),
            _ => self.put(&spelled(form, Latex), width),
        }
    }

    fn placed(&mut self, form: &Form, place: Role) {
        if needs_brackets(form, place, Latex) {
            self.bracketed(form);
        } else {
            self.form(form);
        }
    }

    fn bracketed(&mut self, form: &Form) {
        let width = width::bracketed(form);
        if self.fits(width) {
            let mut latex = String::new();
            Speller::new(&mut latex, Latex).bracketed(form);
            return self.put(&latex, width);
        }
        self.open(r"\Bigl(", TALL_BRACKETS / 2.0);
        self.closed(|flow| flow.form(form), r"\Bigr)", TALL_BRACKETS / 2.0);
    }

    fn sum(&mut self, terms: &[Form]) {
        terms.iter().take(1).for_each(|first| self.form(first));
        for term in terms.iter().skip(1) {
            let (sign, magnitude) = split_sign(term, Latex);
            self.open(sign, OPERATOR);
            self.placed(magnitude, Role::Term);
        }
    }

    fn product(&mut self, factors: &[Form]) {
        for (place, factor) in factors.iter().enumerate() {
            let width = width::of(factor);
            let next = factors.get(place + 1);
            if let Some(next) = next.filter(|_| width < NARROW_DENOMINATOR) {
                // A short factor stays on the line of the next one. That one may be rewritten to
                // begin with a bracket or a fraction, so a quotient always gets its sign.
                let sign = product_sign(factor, next, Latex);
                let mut latex = String::new();
                Speller::new(&mut latex, Latex).placed(factor, Role::Factor);
                latex.push_str(if sign.is_empty() { " " } else { sign });
                self.open(
                    &latex,
                    width::placed(factor, Role::Factor) + width::of_product_sign(sign),
                );
                continue;
            }
            self.placed(factor, Role::Factor);
            if next.is_some() {
                self.open(r" \cdot ", OPERATOR);
            }
        }
    }

    fn quotient(&mut self, above: &Form, below: &Form) {
        let width = width::of(below);
        if width <= NARROW_DENOMINATOR {
            self.open(
                &format!(r"\frac{{1}}{{{}}}", spelled(below, Latex)),
                width + 4.0,
            );
            self.bracketed(above);
        } else {
            self.bracketed(above);
            self.open(r" \Big/ ", 9.0);
            self.bracketed(below);
        }
    }

    fn digits(&mut self, number: &str) {
        let (mut digits, scale) = number.split_at(number.find(' ').unwrap_or(number.len()));
        loop {
            let room = ((self.room - self.opening.width) / DIGIT) as usize;
            let Some((row, rest)) = digits
                .split_at_checked(room.max(3) - 2)
                .filter(|cut| !cut.1.is_empty())
            else {
                break;
            };
            self.put(
                &format!(r"{row}\backslash "),
                DIGIT * (row.len() + 1) as f64,
            );
            self.pieces
                .iter_mut()
                .rev()
                .take(1)
                .for_each(|last| last.ends_line = true);
            digits = rest;
        }
        self.put(digits, DIGIT * digits.len() as f64);
        self.close(scale, 3.0 * scale.len() as f64);
    }
}

/// A statement for running text, without dollars. One that is cut is several formulas,
/// between which a line can end.
pub(super) fn in_text(statement: &Statement, line: f64) -> Vec<String> {
    let mut flow = Flow::new(line - 4.0 * OPERATOR);
    flow.statement(statement);
    let pieces = flow.finish();
    let is_cut = pieces.len() > statement.rest.len() + 1;
    let pieces = pieces.into_iter().map(|piece| piece.latex);
    if !is_cut {
        return vec![pieces.collect()];
    }
    // The empty group keeps a sign that opens a piece binary.
    let groups = std::iter::once("").chain(std::iter::repeat("{}"));
    groups
        .zip(pieces)
        .map(|(group, piece)| format!("{group}{piece}"))
        .collect()
}
