//! Each value of a paper beside the computed one.
//!
//! Two values in radicals agree if their difference is exactly 0. A decimal agrees with the numbers
//! that round to it or are cut short to it. The outcome must be what the record says: a value
//! recorded as an error fails the comparison if it turns out to agree.

use serde_json::{Value, json};

use super::finding::Finding;
use super::printed::{Latitude, Printed, enclose, middle};
use super::record::{Example, Reading};
use super::values::{Outcome, Values};
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Form, Function, Node, Sentence, Table};
use crate::method::{Sheet, notation};
use crate::numeric::cell;
use crate::print::json;
use crate::radical::Surd;

/// A computed value of more ink would crowd the table, and is shown as a decimal.
const LONGEST_SHOWN: u64 = 30;

#[derive(Clone, Debug)]
pub(super) struct Row {
    name: Sentence,
    printed: Sentence,
    computed: Sentence,
    pub(super) finding: Finding,
    agreement: Agreement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Agreement {
    Exact,
    /// An exact value, where only a decimal or a cosine is computed.
    NineDigits,
    Rounded,
    CutShort,
    Near,
    None,
}

impl Row {
    /// Whether the comparison bears the record out.
    pub(super) fn holds(&self) -> bool {
        match self.finding {
            Finding::Agrees | Finding::Illegible | Finding::Unprinted => {
                self.agreement < Agreement::Near
            }
            Finding::Rounding => self.agreement == Agreement::Near,
            Finding::Erratum | Finding::Copy | Finding::Unsettled => {
                self.agreement >= Agreement::Near
            }
        }
    }

    fn verdict(&self) -> &'static str {
        match (self.finding, self.agreement) {
            _ if !self.holds() => "MISMATCH with the record",
            (Finding::Agrees, Agreement::Exact) => "yes, exactly",
            (Finding::Agrees, Agreement::NineDigits) => "yes, to 9 digits",
            (Finding::Agrees, Agreement::CutShort) => "yes, cut short",
            (finding, _) => finding.verdict(),
        }
    }

    fn in_paper(&self) -> Sentence {
        match self.finding {
            Finding::Illegible => "illegible".into(),
            Finding::Unprinted => "not given".into(),
            _ => self.printed.clone(),
        }
    }

    /// What is wrong with a row that does not hold.
    pub(super) fn complaint(&self) -> String {
        let Self {
            name,
            printed,
            computed,
            ..
        } = self;
        let finding = self.finding.name();
        format!("{name} is recorded as {printed} ({finding}), and computed as {computed}")
    }

    pub(super) fn json(&self) -> Value {
        json!({
            "name": json::words(&self.name),
            "printed": self.finding.is_printed().then(|| json::words(&self.printed)),
            "computed": json::words(&self.computed),
            "finding": self.finding.name(),
            "verified": self.holds(),
        })
    }
}

pub(super) fn table(rows: &[Row]) -> Table {
    let cells = |row: &Row| {
        let cells = [
            row.name.clone(),
            row.in_paper(),
            row.computed.clone(),
            row.verdict().into(),
        ];
        cells.map(Some).into()
    };
    Table {
        headings: ["", "printed", "computed", "agree?"]
            .map(Sentence::from)
            .into(),
        rows: rows.iter().map(cells).collect(),
    }
}

pub(super) fn compare(example: &Example, outcome: &Outcome, budget: &Budget) -> Result<Vec<Row>> {
    let mut comparer = Comparer {
        values: Values::new(example, outcome)?,
        sheet: Sheet::blank(budget),
    };
    let readings = example.readings();
    readings
        .iter()
        .map(|reading| comparer.row(reading))
        .collect()
}

struct Comparer<'a> {
    values: Values<'a>,
    sheet: Sheet<'a>,
}

impl Comparer<'_> {
    fn row(&mut self, reading: &Reading) -> Result<Row> {
        let printed = Printed::read(&reading.value, reading.is_rough)?;
        let value = self.values.put_in(&printed.form);
        let (name, computed) = match reading.name.strip_prefix('"') {
            Some(words) => {
                let words = words.trim_end_matches('"');
                (Sentence::new(words.to_owned()), self.values.named(words)?)
            }
            None => {
                let name = notation::form(&reading.name)?;
                (cell(name.clone()), self.computed(&name, &value)?)
            }
        };
        let agreement = self.agreement(&value, printed.digits().is_some(), &computed)?;
        let is_short = computed.ink() <= LONGEST_SHOWN && printed.digits().is_none();
        let is_shown = is_short && is_exact(&computed) || !is_number(&computed);
        Ok(Row {
            name,
            printed: printed.to_cell(),
            computed: match is_shown {
                true => cell(computed),
                false => {
                    printed.beside(&middle(&computed, self.sheet.budget)?, self.sheet.budget)?
                }
            },
            finding: reading.finding,
            agreement,
        })
    }

    fn computed(&mut self, name: &Form, printed: &Form) -> Result<Form> {
        if let Some(place) = self.values.outcome.place_of_unknown(name) {
            return self.nearest_root(place, printed);
        }
        let value = self.values.put_in(name);
        match self.values.of(name).is_none() && is_exact(&value) {
            true => Ok(self.exact(&value)?.to_form()),
            false => Ok(value),
        }
    }

    /// With letters there is no distance, and a root that agrees is nearest.
    fn nearest_root(&mut self, place: usize, printed: &Form) -> Result<Form> {
        let (mut ranked, budget) = (Vec::new(), self.sheet.budget);
        for root in self.values.outcome.roots(place)? {
            let distance = match is_number(printed) && is_number(&root) {
                true => (middle(printed, budget)? - middle(&root, budget)?).log2_upper(),
                false => f64::from(self.agreement(printed, false, &root)? != Agreement::Exact),
            };
            ranked.push((distance, root));
        }
        let nearest = ranked.into_iter().min_by(|a, b| a.0.total_cmp(&b.0));
        Ok(nearest
            .ok_or_else(|| Error::internal("the answer has no root"))?
            .1)
    }

    fn agreement(
        &mut self,
        printed: &Form,
        is_decimal: bool,
        computed: &Form,
    ) -> Result<Agreement> {
        let budget = self.sheet.budget;
        if is_number(printed) && is_number(computed) {
            let value = enclose(computed, Latitude::Computed, budget)?;
            let holds = |latitude| -> Result<bool> {
                let ball = enclose(printed, latitude, budget)?;
                Ok(ball.is_bounded() && value.is_bounded() && ball.overlaps(&value))
            };
            if is_decimal {
                return Ok(match () {
                    () if holds(Latitude::Rounded)? => Agreement::Rounded,
                    () if holds(Latitude::CutShort)? => Agreement::CutShort,
                    () if holds(Latitude::Near)? => Agreement::Near,
                    () => Agreement::None,
                });
            } else if !holds(Latitude::Computed)? {
                return Ok(Agreement::None);
            } else if !(is_exact(printed) && is_exact(computed)) {
                return Ok(Agreement::NineDigits);
            }
        }
        let is_equal = printed == computed
            || is_exact(printed)
                && is_exact(computed)
                && self
                    .exact(printed)?
                    .minus(&self.exact(computed)?)
                    .vanishes(budget)?;
        Ok(if is_equal {
            Agreement::Exact
        } else {
            Agreement::None
        })
    }

    fn exact(&mut self, form: &Form) -> Result<Surd> {
        for letter in form.letters() {
            self.sheet
                .remember(&letter.to_string(), &Surd::letter(letter))?;
        }
        self.sheet.evaluate(form)
    }
}

/// Whether it has a ball.
fn is_number(form: &Form) -> bool {
    !form.has_part(|part| matches!(part.node(), Node::Symbol(_) | Node::Infinity))
}

/// Whether it is made of radicals and letters.
fn is_exact(form: &Form) -> bool {
    !form.has_part(|part| match part.node() {
        Node::Call(function, _) => *function != Function::Abs,
        node => matches!(
            node,
            Node::Decimal(_) | Node::Pi | Node::Infinity | Node::RootOf(..)
        ),
    })
}
