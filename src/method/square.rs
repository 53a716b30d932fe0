//! Completing the square.
//!
//! x² + 2hx + h² = (x + h)², so x² + px + q = 0 says that (x + h)² = k, with h = p/2 and
//! k = h² − q. The working shows the numbers and none of these letters.

use super::{Sheet, reduction};
use crate::arith::Ring;
use crate::error::Result;
use crate::poly::Poly;
use crate::radical::{Side, Surd};

pub(super) fn solve(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Vec<Surd>> {
    reduction::read_coefficients(sheet, monic, &[("p", 1), ("q", 1)])?;
    for (name, formula) in [("h", "p/2"), ("k", "h² − q")] {
        let value = sheet.value(formula)?;
        sheet.bind(name, &value)?;
    }
    if sheet.is_wanted() {
        complete(sheet, monic)?;
        take_roots(sheet)?;
    }
    Ok(vec![sheet.value("−h + √k")?, sheet.value("−h − √k")?])
}

fn complete(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<()> {
    let (unknown, constant) = (sheet.form("x")?, sheet.form("[−q]")?);
    let left = monic.minus(&Poly::constant(monic.coefficient(0)));
    let left = left.to_form(&unknown);
    if !sheet.vanishes("q")? {
        sheet.say("Move the constant term to the right:")?;
        sheet.display(left.clone().equals(constant.clone()));
    }
    if !sheet.vanishes("h")? {
        sheet
            .say("Half the coefficient of $x$ is $[h]$. Add its square, $[h²]$, to both sides:")?;
        let square = sheet.form("[h²]")?;
        sheet.display((left + square.clone()).equals(constant + square));
        sheet.say("The left side is now a square:")?;
        sheet.show("(x + [h])² = [k]")?;
    }
    Ok(())
}

fn take_roots(sheet: &mut Sheet) -> Result<()> {
    let side = sheet.side("k")?;
    let is_shifted = !sheet.vanishes("h")?;
    if side == Side::Zero {
        sheet.say("Only 0 has the square 0, so there is one root, and it is double:")?;
        if is_shifted {
            sheet.show("x + [h] = 0")?;
        }
        return sheet.show("x = [−h]");
    }
    sheet.say(match side {
        Side::Negative => {
            "No real number has a negative square, so the roots are not real. Take square roots, \
             with $i² = −1$ and both signs:"
        }
        _ => "Take square roots, with both signs:",
    })?;
    let stages = sheet.extraction("k")?.into_iter();
    let left = sheet.form("x + [h]")?;
    sheet.show_chain([left].into_iter().chain(stages.map(|s| s.plus_minus())));
    if !is_shifted {
        return Ok(());
    }
    let shift = sheet.form("[h]")?;
    sheet.say(match shift.negated_part() {
        Some(_) => "Add $[−h]$ to both sides:",
        None => "Subtract $[h]$ from both sides:",
    })?;
    match Sheet::on_one_line(&sheet.value("−h")?, &sheet.value("√k")?) {
        Some(joined) => {
            let forms = [sheet.form("x")?, sheet.form("[−h] ± [√k]")?, joined];
            sheet.show_chain(forms);
            Ok(())
        }
        None => sheet.find(&["x = [−h] ± [√k]"]).map(drop),
    }
}
