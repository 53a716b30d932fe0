//! The terms of a series: how many are needed, their sum, and their table.

use std::f64::consts::LOG10_2;

use crate::arith::{ComplexBall, RealBall, Ring, Scaled};
use crate::error::Result;
use crate::form::{Form, Relation, Sentence, Table};
use crate::method::{Sheet, decimal_to};
use crate::numeric::cell;

/// The significant digits of a sum in working, and of a single term.
const SUM_DIGITS: usize = 10;
const TERM_DIGITS: usize = 7;
/// The rows of a table of terms.
const ROWS: usize = 6;

/// A proof that term m is at most `size`·`ratio`ᵐ.
#[derive(Clone, Copy, Debug)]
pub(super) struct Majorant {
    pub(super) size: Scaled,
    pub(super) ratio: Scaled,
}

impl Majorant {
    pub(super) fn converges(self) -> bool {
        self.ratio < Scaled::ONE
    }

    /// The least m such that the terms after the m-th add up to about `tail` or less, unless that
    /// is above `most`.
    pub(super) fn last_term(self, tail: Scaled, most: usize) -> Option<usize> {
        if self.ratio.is_zero() {
            return Some(0);
        }
        let needed = (self.tail_after(0) / tail).log2() / -self.ratio.log2();
        (self.converges() && needed <= most as f64).then(|| needed.ceil() as usize)
    }

    /// A bound on the sum of the terms after the m-th.
    pub(super) fn tail_after(self, m: usize) -> Scaled {
        let room = Scaled::ONE.saturating_sub(self.ratio).rounded_down();
        if room.is_zero() {
            return Scaled::INFINITY;
        }
        let first = (0..=m).fold(self.size, |term, _| (term * self.ratio).rounded_up());
        (first / room).rounded_up()
    }
}

/// The leading terms of a series, and a bound on all the others together.
pub(super) struct Terms {
    pub(super) leading: Vec<ComplexBall>,
    pub(super) tail: Scaled,
}

impl Terms {
    pub(super) fn sum(&self) -> ComplexBall {
        let sum = |sum: ComplexBall, term| sum + term;
        let sum = self.leading.iter().fold(ComplexBall::zero(), sum);
        // An exact part may still be a machine ball, whose radius cannot be below 1e-308.
        let widened = |part: &RealBall| part.with_bits(part.bits().max(64)).widened(self.tail);
        sum.map(widened)
    }

    /// The first terms that are not zero, numbered from `first`, with their running sum. `exact`
    /// gives the form of a term, by its place, where that is worth showing.
    pub(super) fn tabulate(
        &self,
        sheet: &mut Sheet,
        first: usize,
        exact: &[Option<Form>],
    ) -> Result<()> {
        let (mut rows, mut sum) = (Vec::new(), ComplexBall::zero());
        let terms = self.leading.iter().enumerate();
        for (place, term) in terms.filter(|(_, term)| !term.contains_zero()).take(ROWS) {
            sum += term;
            let mut row = vec![Some(Form::from((first + place) as i64))];
            if !exact.is_empty() {
                row.push(exact.get(place).cloned().flatten());
            }
            row.extend([rounded(term), rounded(&sum)]);
            rows.push(row.into_iter().map(|form| form.map(cell)).collect());
        }
        let mut headings = vec![sheet.sentence("$m$")?];
        headings.extend((!exact.is_empty()).then(|| "exactly".into()));
        headings.extend(["term".into(), "sum".into()]);
        sheet.tabulate(Table { headings, rows });
        Ok(())
    }

    /// Opens a step with how many terms were summed, and what that leaves.
    pub(super) fn announce(&self, sheet: &mut Sheet) -> Result<()> {
        let sentence = match self.tail.is_zero() {
            true => "The series ends there, and".into(),
            false => Sentence::new(format!(
                "After {} the rest is less than {{}}, and",
                count(self.leading.len())
            ))
            .with(power_of_ten_above(self.tail)),
        };
        sheet.begin(sentence)
    }
}

pub(super) fn count(terms: usize) -> String {
    format!("{terms} term{}", if terms == 1 { "" } else { "s" })
}

pub(super) fn power_of_ten_above(bound: Scaled) -> Form {
    let exponent = (bound.log2() * LOG10_2 + 1e-6).floor() as i64 + 1;
    Form::decimal(&format!("1e{exponent}"))
}

/// A term to a few digits; to one more if it lies midway between two such decimals.
pub(super) fn rounded(term: &ComplexBall) -> Option<Form> {
    decimal_to(TERM_DIGITS, term).or_else(|| decimal_to(TERM_DIGITS + 1, term))
}

/// Shows `formula ≈ value`, and returns the decimal.
pub(super) fn show_sum(
    sheet: &mut Sheet,
    formula: &str,
    value: &ComplexBall,
) -> Result<Option<Form>> {
    let mut statement = sheet.statement(formula)?;
    let decimal = (1..=SUM_DIGITS)
        .rev()
        .find_map(|digits| decimal_to(digits, value));
    if let Some(decimal) = &decimal {
        statement = statement.then(Relation::About, decimal.clone());
    } else if value.contains_zero() {
        statement = statement.then(Relation::About, 0);
    }
    sheet.display(statement);
    Ok(decimal)
}
