//! The quadratic formula, with a, b and c put in. The default steps show it from here too.

use super::{Sheet, reduction};
use crate::arith::{Int, Ring};
use crate::error::Result;
use crate::form::{Form, Node};
use crate::poly::Poly;
use crate::radical::{Side, Surd};

const FORMULA: &str = "(−b ± √Δ)/(2a)";

/// Shows the equation, which is not divided by its leading coefficient but freed of fractions.
pub(super) fn open(sheet: &mut Sheet, equation: &Poly<Surd>) -> Result<Poly<Surd>> {
    sheet.say("The equation is")?;
    sheet.show_equation(equation, "x")?;
    let terms = equation.coefficients().iter().filter(|c| !c.is_zero());
    let multiple = terms.fold(Int::ONE, |lcm, c| lcm.lcm(c.content().denominator()));
    if multiple.is_one() {
        return Ok(equation.clone());
    }
    let multiple = Surd::from(multiple);
    let cleared = equation.scaled(&multiple);
    sheet.remember("m", &multiple)?;
    sheet.say("Multiply by $[m]$ to clear the fractions:")?;
    sheet.show_equation(&cleared, "x")?;
    Ok(cleared)
}

pub(super) fn solve(sheet: &mut Sheet, quadratic: &Poly<Surd>) -> Result<Vec<Surd>> {
    find_discriminant(sheet, quadratic)?;
    find_roots(sheet)
}

/// Reads a, b and c, which are written as capitals if the equation uses one of them otherwise.
pub(crate) fn find_discriminant(sheet: &mut Sheet, quadratic: &Poly<Surd>) -> Result<Surd> {
    let (unknown, letters) = (sheet.form("x")?, quadratic.letters());
    let is_taken = |name: char| unknown == Form::letter(name) || letters.contains(&name.into());
    let clashes =
        |(power, name)| is_taken(name) && quadratic.coefficient(power) != Surd::letter(name.into());
    if "cba".chars().enumerate().any(clashes) && !"ABC".chars().any(is_taken) {
        for name in "abc".chars() {
            sheet.alias(name.into(), Form::letter(name.to_ascii_uppercase()));
        }
    }
    reduction::read_coefficients(sheet, quadratic, &[("a", 1), ("b", 1), ("c", 1)])?;
    let discriminant = sheet.value("b² − 4ac")?;
    sheet.bind("Δ", &discriminant)?;
    if !sheet.is_wanted() {
        return Ok(discriminant);
    }
    sheet.say(
        "This is $ax² + bx + c = 0$ with $a = [a]$, $b = [b]$ and $c = [c]$. Its discriminant is",
    )?;
    let forms = [
        sheet.form("Δ")?,
        sheet.form("b² − 4ac")?,
        sheet.put_in("b² − 4ac")?,
        sheet.form("[Δ]")?,
    ];
    sheet.show_chain(forms);
    Ok(discriminant)
}

/// To follow [`find_discriminant`].
pub(crate) fn find_roots(sheet: &mut Sheet) -> Result<Vec<Surd>> {
    let middle = sheet.value("−b/(2a)")?;
    let spread = sheet.value("√Δ/(2a)")?;
    if sheet.is_wanted() {
        let side = show_nature(sheet)?;
        show_roots(sheet, side, &middle, &spread)?;
    }
    Ok(vec![&middle + &spread, middle - spread])
}

fn show_nature(sheet: &mut Sheet) -> Result<Side> {
    let side = sheet.side("Δ")?;
    let mut is_real = true;
    for name in ["a", "b", "c"] {
        is_real &= sheet.side(name)? != Side::Elsewhere;
    }
    match side {
        Side::Zero => sheet.say("As $Δ = 0$, there is one root, and it is double.")?,
        Side::Positive if is_real => sheet.say("As $Δ > 0$, there are two real roots.")?,
        Side::Negative if is_real => sheet.say("As $Δ < 0$, the two roots are not real.")?,
        _ => {}
    }
    let stages = sheet.extraction("Δ")?;
    // A root of letters is simplified only up to its sign, so only after ±.
    if stages.len() > 1 && side != Side::Zero && !sheet.has_letters() {
        sheet.say("The square root of $Δ$ is")?;
        sheet.show_chain(stages);
    }
    Ok(side)
}

fn show_roots(sheet: &mut Sheet, side: Side, middle: &Surd, spread: &Surd) -> Result<()> {
    sheet.say("The quadratic formula gives")?;
    let unknown = sheet.form("x")?;
    let mut forms = vec![
        unknown.clone(),
        sheet.form(FORMULA)?,
        sheet.put_in(FORMULA)?,
    ];
    if side == Side::Zero {
        forms.push(middle.to_form());
        sheet.show_chain(forms);
        return Ok(());
    }
    // A negative denominator stays where it is until the division is done.
    let over_2a = |sheet: &mut Sheet, above: &str| -> Result<Form> {
        let (above, below) = (sheet.form(above)?, sheet.form("[2a]")?);
        Ok(Form::new(Node::Quotient(above, below)))
    };
    forms.push(over_2a(sheet, "[−b] ± [√Δ]")?);
    let joined = Sheet::on_one_line(middle, spread);
    let is_finished = joined.is_some() || spread.has_letters() && spread.depth() > 0;
    sheet.show_chain(forms.into_iter().chain(joined));
    if !is_finished {
        sheet.say("With each sign in turn,")?;
        for (above, root) in [
            ("[−b] + [√Δ]", middle + spread),
            ("[−b] − [√Δ]", middle - spread),
        ] {
            let forms = [unknown.clone(), over_2a(sheet, above)?, root.to_form()];
            sheet.show_chain(forms);
        }
    }
    Ok(())
}
