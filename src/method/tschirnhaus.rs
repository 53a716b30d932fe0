//! Tschirnhaus's transformation of the cubic, after Kulkarni (Tschirnhaus transformation method
//! sans false solutions for solving cubics). Numbers in brackets are those of his equations.
//!
//! The substitution (2) has two free numbers. c makes the new cubic a pure cube, and d then makes
//! its unknown zero, so that x = c + d. Reducing the cubic by (13) leaves an equation (15) of the
//! first degree in d, so no false sign of d arises. As printed, the method fails exactly when
//! a = 0 or there is a repeated root.

use super::{Sheet, reduction};
use crate::arith::Ring;
use crate::error::Result;
use crate::form::Symbol;
use crate::poly::Poly;
use crate::radical::Surd;

pub(super) fn solve(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Vec<Surd>> {
    let y = sheet.form("y")?;
    let reduced = reduction::remove_second_term(sheet, monic)?;
    if reduced.shift.is_zero() {
        // His new unknown is y. It is z only where the removal of the second term has taken y.
        sheet.alias(Symbol::new('z'), y);
    }
    reduction::read_coefficients(sheet, &reduced.polynomial, &[("a", 1), ("b", 1)])?;
    sheet.say(
        "This is $y³ + ay + b = 0$ with $a = [a]$ and $b = [b]$. The substitution \
         $y² = 2cy + d² − c² + z$ gives a cubic in $z$, which is a pure cube if",
    )?;
    sheet.show("4ac² − 6bc − a²/3 = 0")?;
    let roots = match (sheet.vanishes("a")?, sheet.vanishes("4a³ + 27b²")?) {
        (true, true) => {
            sheet
                .say("Here that says nothing, and Kulkarni's formulas are 0/0. But $y³ = 0$, so")?;
            sheet.find(&["y = 0"; 3])?
        }
        (true, false) => {
            sheet.say(
                "Kulkarni's formula for $c$ divides by $a = 0$. The condition is then linear:",
            )?;
            sheet.define("c = 0")?;
            roots_from_c(sheet)?
        }
        (false, true) => repeated_roots(sheet)?,
        (false, false) => return distinct_roots(sheet, &reduced.shift),
    };
    reduction::restore(sheet, &reduced.shift, roots)
}

fn distinct_roots(sheet: &mut Sheet, shift: &Surd) -> Result<Vec<Surd>> {
    sheet.say("Either root of this quadratic serves (his equation 7), and the first is taken:")?;
    let both = sheet.find(&["c = (3b ± √((4a³ + 27b²)/3))/(4a)"])?;
    sheet.bind("c", &both[0])?;
    sheet.record("c_other", both[1].to_form());
    let roots = roots_from_c(sheet)?;
    let roots = reduction::restore(sheet, shift, roots)?;
    if sheet.is_wanted()
        && roots.iter().chain(&both).all(|value| value.depth() <= 1)
        && both[1].depth() == 0
    {
        sheet.key_suffix = "_other".to_owned();
        sheet.bind("c", &both[1])?;
        sheet.say("The other value, $c = [c]$, leads to the same roots by way of")?;
        cube_roots(sheet)?;
        values_of_d(sheet)?;
        sheet.key_suffix.clear();
    }
    Ok(roots)
}

fn roots_from_c(sheet: &mut Sheet) -> Result<Vec<Surd>> {
    sheet.say(
        "Now choose $d$ to make $z = 0$, so that $y = c + d$. That requires $d² = c² − 2a/3 + g$, \
         for any cube root $g$ of the pure cube; with $ω = [ω]$,",
    )?;
    cube_roots(sheet)?;
    sheet.say(
        "A square root leaves the sign of $d$ open, and can let in a false solution \
         (his equation 14):",
    )?;
    if sheet.is_wanted() {
        sheet.define("d² = c² − 2a/3 + g₁")?;
        let square = sheet.value("d²")?;
        let root = match square.as_rational() {
            Some(_) => sheet.root(&square, 2)?.to_form(),
            None => sheet.form("√(c² − 2a/3 + g₁)")?,
        };
        let statement = sheet.form("d")?.equals(root.plus_minus());
        sheet.display(statement);
    }
    sheet.say(
        "Reducing $(c + d)³ + a(c + d) + b = 0$ by the value of $d²$ instead gives one $d$ for \
         each $g$ (equation 15):",
    )?;
    values_of_d(sheet)?;
    sheet.say("Each gives a root:")?;
    sheet.find(&["y = c + d₁", "y = c + d₂", "y = c + d₃"])
}

/// Equation (9).
fn cube_roots(sheet: &mut Sheet) -> Result<()> {
    sheet.define("g³ = 8bc³ + 2abc + b² + 8a³/27")?;
    sheet.define_each(&["g₁ = ∛(g³)", "g₂ = ωg₁", "g₃ = ω²g₁"])?;
    for (key, formula) in [("g", "g₁"), ("g*w", "g₂"), ("g*w^2", "g₃")] {
        sheet.record_value(key, formula)?;
    }
    Ok(())
}

/// Equation (15).
fn values_of_d(sheet: &mut Sheet) -> Result<()> {
    sheet.define_each(&[
        "d₁ = −(4c³ + (3g₁ − a)c + b)/(4c² + g₁ + a/3)",
        "d₂ = −(4c³ + (3g₂ − a)c + b)/(4c² + g₂ + a/3)",
        "d₃ = −(4c³ + (3g₃ − a)c + b)/(4c² + g₃ + a/3)",
    ])
}

fn repeated_roots(sheet: &mut Sheet) -> Result<Vec<Surd>> {
    sheet.say("As $4a³ + 27b² = 0$, this has one root only, and the pure cube $g³$ is zero:")?;
    sheet.define_each(&["c = 3b/(4a)", "g³ = 8bc³ + 2abc + b² + 8a³/27"])?;
    sheet.say(
        "Kulkarni's formula for $d$ is then 0/0. But both signs in $d² = c² − 2a/3 = 9c²$ give \
         true roots $y = c + d$, the second one twice:",
    )?;
    sheet.find(&["y = c + 3c", "y = c − 3c", "y = c − 3c"])
}
