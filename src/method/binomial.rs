//! Roots of unity, and the binomial equation that they solve (Merriman, Art. 8).

use super::Sheet;
use crate::arith::{ComplexBall, Field, Ring};
use crate::error::{Error, Result};
use crate::form::{Form, Symbol};
use crate::poly::Poly;
use crate::radical::Surd;
use crate::verify::identify;

/// Has the formulas print n as the number that it is.
pub(super) fn fix_degree(sheet: &mut Sheet, degree: usize) -> Result<()> {
    sheet.alias(Symbol::new('n'), Form::from(degree as i64));
    sheet.remember("n", &Surd::from(degree as i64))
}

/// The roots of yⁿ = `constant`: one of them times each root of unity.
pub(super) fn solve(sheet: &mut Sheet, degree: usize, constant: &Surd) -> Result<Vec<Surd>> {
    fix_degree(sheet, degree)?;
    if constant.vanishes(sheet.budget)? {
        sheet.say("As $yⁿ = 0$, every root is")?;
        sheet.show("y = 0")?;
        return Ok(vec![Surd::zero(); degree]);
    }
    let element = sheet.root(constant, degree as u32)?;
    let has_element = element != Surd::one();
    if has_element {
        sheet.bind("sⁿ", constant)?;
        sheet
            .say("This is a binomial, $yⁿ = [sⁿ]$, and has a single element. One value of it is")?;
        sheet.state("s", &element)?;
    }
    let unity = roots_of_unity(sheet, degree)?;
    let (sentence, factor) = match has_element {
        true => ("Multiplying $s$ by each of them gives the roots:", "s"),
        false => ("As $yⁿ = 1$, these are the roots:", "1"),
    };
    sheet.say(sentence)?;
    let root = |(power, unity): (usize, &Surd)| {
        let value = unity.checked_times(&element, sheet.budget)?;
        let statement = sheet
            .form("y")?
            .equals(sheet.form(&format!("ε^{power}·{factor}"))?);
        sheet.show_value(statement, &value)?;
        Ok(value)
    };
    unity.iter().enumerate().map(root).collect()
}

/// Shows and returns 1, ε, ε², …, for a primitive root of unity ε.
pub(super) fn roots_of_unity(sheet: &mut Sheet, order: usize) -> Result<Vec<Surd>> {
    if order == 5 {
        return fifth_roots(sheet);
    }
    let flat = (0..order).map(|power| Surd::flat_unity(power as i64, order as u32));
    let powers = match flat.collect() {
        Some(powers) => powers,
        None => by_angle(sheet, order)?,
    };
    let reason = match order {
        3 => "Dividing $εⁿ − 1$ by $ε − 1$ leaves $ε² + ε + 1 = 0$, so the",
        4 => "As $εⁿ − 1 = (ε² − 1)(ε² + 1)$, the",
        6 => "As $εⁿ − 1 = (ε² − 1)(ε² + ε + 1)(ε² − ε + 1)$, the",
        _ => "With $ε = cos(2π/n) + i·sin(2π/n)$ written in radicals, the",
    };
    sheet.say(&format!("{reason} roots of unity of order $n$ are 1 and"))?;
    for (power, value) in powers.iter().enumerate().skip(1) {
        sheet.state(&format!("ε^{power}"), value)?;
    }
    Ok(powers)
}

/// Merriman numbers them clockwise: his ε is cos 72° − i sin 72°.
fn fifth_roots(sheet: &mut Sheet) -> Result<Vec<Surd>> {
    sheet.say(
        "Besides 1, the fifth roots of unity satisfy the reciprocal equation \
         $ε⁴ + ε³ + ε² + ε + 1 = 0$. With $t = ε + 1/ε$ it becomes $t² + t − 1 = 0$, so",
    )?;
    sheet.define_each(&["t₁ = (√5 − 1)/2", "t₂ = (−1 − √5)/2"])?;
    sheet.say("and $ε² − tε + 1 = 0$ gives two roots for each:")?;
    let formulas = [
        "ε = (t₁ − i√(4 − t₁²))/2",
        "ε² = (t₂ − i√(4 − t₂²))/2",
        "ε³ = (t₂ + i√(4 − t₂²))/2",
        "ε⁴ = (t₁ + i√(4 − t₁²))/2",
    ];
    let others = formulas.into_iter().map(|formula| sheet.define(formula));
    [Ok(Surd::one())].into_iter().chain(others).collect()
}

/// exp(2πik/order) for k = 0, 1, …, in the radicals of the general solver.
fn by_angle(sheet: &Sheet, order: usize) -> Result<Vec<Surd>> {
    let binomial = Poly::monomial(Surd::one(), order).minus(&Poly::one());
    let roots = (sheet.auxiliary)(&binomial)?;
    if roots.len() != order {
        return Err(Error::internal("a root of unity is missing"));
    }
    let power = |power: usize| {
        let ball = |bits| Ok(ComplexBall::root_of_unity(power as i64, order as u32, bits));
        Ok(roots[identify(&roots, Surd::enclose, ball, sheet.budget)?].clone())
    };
    (0..order).map(power).collect()
}
