//! The opening that the methods share: divide by the leading coefficient, remove the second term.

use super::Sheet;
use crate::arith::Ring;
use crate::error::{Error, Result};
use crate::form::Symbol;
use crate::formula::Reduced;
use crate::poly::Poly;
use crate::radical::Surd;

pub(crate) fn make_monic(sheet: &mut Sheet, equation: &Poly<Surd>) -> Result<Poly<Surd>> {
    if equation.leading() == Surd::one() {
        sheet.say("The equation is")?;
        sheet.show_equation(equation, "x")?;
        return Ok(equation.clone());
    }
    sheet.say("Divided by its leading coefficient, the equation is")?;
    if equation.leading().has_letters() {
        sheet.assume_nonzero(equation.leading().to_form());
    }
    let monic = equation.monic(sheet.budget)?;
    sheet.show_equation(&monic, "x")?;
    Ok(monic)
}

/// Binds the coefficients after the leading one, each divided by the multiplier that an author
/// writes in front of it.
pub(crate) fn read_coefficients(
    sheet: &mut Sheet,
    monic: &Poly<Surd>,
    names: &[(&str, i64)],
) -> Result<()> {
    for ((name, multiplier), power) in names.iter().zip((0..names.len()).rev()) {
        sheet.bind(name, &monic.coefficient(power).divided(*multiplier))?;
    }
    Ok(())
}

/// Removes the second term. The formulas call the new unknown y, which is x if nothing changed.
pub(crate) fn remove_second_term(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Reduced> {
    let reduced = Reduced::new(monic, sheet.budget)?;
    sheet.remember("κ", &reduced.shift)?;
    if reduced.shift.is_zero() {
        let unknown = sheet.form("x")?;
        sheet.alias(Symbol::new('y'), unknown);
    } else {
        sheet.say("Putting $x = y + [κ]$ removes the second term:")?;
        sheet.show_equation(&reduced.polynomial, "y")?;
    }
    Ok(reduced)
}

/// From the values of y, which the last step must show in this order, back to x = y + `shift`.
pub(super) fn restore(sheet: &mut Sheet, shift: &Surd, roots: Vec<Surd>) -> Result<Vec<Surd>> {
    let roots: Vec<_> = roots.into_iter().map(|y| y + shift).collect();
    if sheet.is_wanted() && !shift.is_zero() {
        let names = sheet.number_values("y")?;
        if names.is_empty() {
            return Err(Error::internal(
                "the last step shows no root to go back from",
            ));
        }
        sheet.say("Going back to $x$,")?;
        for (name, root) in names.into_iter().zip(&roots) {
            let statement = sheet.form("x")?.equals(name + shift.to_form());
            sheet.show_value(statement, root)?;
        }
    }
    Ok(roots)
}
