//! The articles that derive a rule, and solve no one equation. Their letters are indeterminates,
//! and each line is shown only once its members are proved equal.

use super::record::{Example, Line};
use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Form, Node, Sentence, Symbol, Table, Working};
use crate::method::{Sheet, notation};
use crate::numeric::cell;
use crate::radical::Surd;

pub(super) fn derive(example: &Example, budget: &Budget) -> Result<Working> {
    let sheet = &mut Sheet::blank(budget);
    for line in example.lines() {
        match *line {
            Line::Letters(names) => {
                for name in names.split(' ') {
                    if let Node::Symbol(letter) = notation::form(name)?.node() {
                        sheet.remember(name, &Surd::letter(*letter))?;
                    }
                }
            }
            Line::Put(definition) => {
                let (name, formula) = definition.split_once(" = ").unwrap_or((definition, ""));
                let value = sheet.value(formula)?;
                sheet.bind(name, &value)?;
                sheet.show(definition)?;
            }
            Line::Say(words) => sheet.say(words)?,
            Line::Show(chain) => sheet.confirm(chain)?,
            Line::Forms => tabulate_forms(sheet)?,
            Line::Found { .. } | Line::Let(_) => {}
        }
    }
    let mut working = Working::new(true);
    sheet.hand_in(&mut working)?;
    Ok(working)
}

/// Hutton's Art. 30. Each cubic is multiplied out from its roots r and −r/2 ± e, where e = r√n/2,
/// and filed as F₁ to F₂₅. The sheet must have the letter r.
fn tabulate_forms(sheet: &mut Sheet) -> Result<()> {
    let (mut rows, x) = (Vec::new(), Form::letter('x'));
    for (n, place) in (-12..=12).rev().zip(1..) {
        sheet.remember("n", &Surd::from(n as i64))?;
        let e = sheet.value("r√n/2")?;
        sheet.remember("e", &e)?;
        let p = sheet.value("r(e − r/2) − r(e + r/2) + (r/2 − e)(r/2 + e)")?;
        let q = sheet.value("r(r/2 − e)(r/2 + e)")?;
        let left = x.clone().pow(3) + Form::monomial(p.to_form(), &x, 1);
        let name = Form::from(Symbol::new('F').sub(place)).to_ascii();
        sheet.record(&name, left.clone() - q.to_form());
        // Forms 16 and 12 have p = 0 and q = 0, from which r cannot be had.
        let (square, cube) = (sheet.value("r²")?, sheet.value("r³")?);
        let ratio = |power: &Surd, coefficient: &Surd| -> Result<_> {
            let ratio = (!coefficient.is_zero()).then(|| power.over(coefficient, sheet.budget));
            Ok(ratio.transpose()?.map(|ratio| cell(ratio.to_form())))
        };
        rows.push(vec![
            Some(cell(i64::from(place))),
            Some(cell(n as i64)),
            Some(Sentence::of(left.equals(q.to_form()))),
            ratio(&square, &p)?,
            ratio(&cube, &q)?,
            Some(cell(e.to_form())),
        ]);
    }
    let headings = ["form", "$n$", "equation", "$r²/p$", "$r³/q$", "$e$"];
    let headings = headings.iter().map(|heading| sheet.sentence(heading));
    let headings = headings.collect::<Result<_>>()?;
    sheet.tabulate(Table { headings, rows });
    Ok(())
}
