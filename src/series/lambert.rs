//! Lambert's series for the trinomial xⁿ + ax − b = 0 (Merriman, Art. 13).
//!
//! With x = (b/a)·y and t = bⁿ⁻¹/aⁿ it is y = 1 − tyⁿ, whose root near 1 is
//! Σ C(nm, m)·(−t)ᵐ/((n − 1)m + 1). The series holds for any exponent, and for any power of y. So
//! it gives the other roots too, and those of any trinomial; in that form it is McClintock's.

use super::deflated::{Deflated, powers};
use super::lagrange::{Perturbed, Powers, trinomial_limit};
use super::mcclintock;
use super::summation::Summation;
use super::terms::show_sum;
use crate::arith::{Field, Int, Rational, Ring};
use crate::error::{Error, Result};
use crate::form::Form;
use crate::method::Sheet;
use crate::poly::Poly;
use crate::radical::Surd;

/// The terms that are shown by their formula, and the highest degree for which t is shown exactly.
const FORMULAS: i64 = 6;
const HIGHEST_EXACT: usize = 20;

pub(super) fn sum(sheet: &mut Sheet, simple: &Poly<Surd>, summation: &mut Summation) -> Result<()> {
    let equation = Deflated::new(sheet, simple, summation)?;
    let powers = powers(&equation.polynomial);
    if powers.len() > 3 {
        return Err(Error::unsupported(format!(
            "the method lambert solves equations of three terms, and this has {}; use mcclintock \
             or reversion",
            powers.len()
        )));
    }
    let is_his = matches!(powers[..], [0, 1, _]);
    let is_summed = is_his && sum_as_printed(sheet, &equation, summation)?;
    if summation.next_missing().is_none() {
        return Ok(());
    }
    let mut pairs = Vec::new();
    if powers.len() == 3 {
        sheet.say(
            "Lambert's series holds for a fractional exponent too, and so gives every root of a \
             trinomial in the form of McClintock's (Art. 14).",
        )?;
        if is_his && !is_summed {
            let note = "Lambert's series does not serve as it stands, so it was taken in \
                        McClintock's form.";
            summation.notes.push(note.into());
        }
    }
    if is_summed {
        let high = equation.polynomial.degree();
        pairs.push(mcclintock::Pair { low: 1, high });
    } else {
        pairs = mcclintock::pairs(sheet, &equation, summation)?;
    }
    mcclintock::sum_pairs(sheet, &equation, &pairs, summation)?;
    mcclintock::finish_by_reversion(sheet, simple, summation)
}

/// The root near b/a; false if the series diverges or is too slow.
fn sum_as_printed(
    sheet: &mut Sheet,
    equation: &Deflated,
    summation: &mut Summation,
) -> Result<bool> {
    let (budget, bits, polynomial) = (sheet.budget, summation.bits(), &equation.polynomial);
    let n = polynomial.degree();
    let (a, b) = (polynomial.coefficient(1), -polynomial.coefficient(0));
    let scale = summation.enclose(&b)? / summation.enclose(&a)?;
    let t = scale.pow(n as u32) / summation.enclose(&b)?;
    let perturbed = Perturbed {
        n: 1,
        is_negative: false,
        psi: Powers::from([(n as i64, -&t)]),
    };
    let limit = trinomial_limit(1, 1 - n as i64, bits);
    let majorant = perturbed.majorant(bits);
    let last = majorant.last_term(summation.tail_under(&scale), mcclintock::MOST_TERMS);
    if sheet.is_wanted() {
        sheet.say("This is $zⁿ + az − b = 0$, with")?;
        sheet.state("n", &(n as i64).into())?;
        sheet.state("a", &a)?;
        sheet.state("b", &b)?;
        sheet.say("Putting $z = by/a$ makes it $y = 1 − tyⁿ$, with")?;
        sheet.state("b/a", &b.over(&a, budget)?)?;
        if n <= HIGHEST_EXACT {
            sheet.define("t = b^(n − 1)/aⁿ")?;
        } else {
            show_sum(sheet, "t = b^(n − 1)/aⁿ", &t)?;
        }
        sheet.say(
            "Lambert's series, $y = 1 − t + nt² − n(3n − 1)t³/2 + …$, converges while $|t|$ \
             is at most",
        )?;
        show_sum(sheet, "(n − 1)^(n − 1)/nⁿ", &limit.clone().into())?;
    }
    let Some(last) = last else {
        sheet.say(match t.abs_lower() > limit.abs_upper() {
            true => "Here $|t|$ is greater, and it diverges.",
            false => "Here it converges too slowly for so many digits.",
        })?;
        return Ok(false);
    };
    let unity = [1, -1].map(|unit: i64| Ring::from_int(unit.into()));
    let terms = perturbed
        .expand(last, majorant, bits, budget)?
        .terms(0, &unity);
    let y = terms.sum();
    let root = summation.enclose(&equation.shift)? + &scale * &y;
    summation.reach(&root)?;
    if sheet.is_wanted() {
        let t = sheet.form("t")?;
        let formula = |m: i64| {
            let coefficient = Form::from(&coefficient(n as i64, m));
            Some((coefficient * t.clone().pow(m)).negated_if(m % 2 == 1))
        };
        sheet.say("Here $|t|$ is less, and the terms are")?;
        terms.tabulate(sheet, 0, &(0..FORMULAS).map(formula).collect::<Vec<_>>())?;
        terms.announce(sheet)?;
        if let Some(decimal) = show_sum(sheet, "y", &y)? {
            sheet.record("y", decimal);
        }
        show_sum(sheet, "x = by/a + [κ]", &root)?;
    }
    Ok(true)
}

/// C(nm, m)/((n − 1)m + 1).
fn coefficient(n: i64, m: i64) -> Rational {
    let factors = (1..=m).map(|j| Rational::new(n * m - m + j, j));
    factors.fold(
        Rational::new(Int::ONE, (n - 1) * m + 1),
        |product, factor| product * factor,
    )
}
