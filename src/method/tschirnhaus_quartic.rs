//! Tschirnhaus's transformation of the quartic (Merriman, Art. 10).
//!
//! For y⁴ + ay² + by + c = 0, the four values of z = y² + py + a/2 have the sum 0 whatever p is.
//! By Newton's identities their cubes have the sum −3(bp³ − 4dp² − 2abp − b²), with d = a²/4 − c.
//! When that is 0 too, the equation for z has no odd powers.
//!
//! The quartic leaves a linear remainder on division by y² + py + a/2 − z, which gives one y for
//! each z and no false solution. If two roots have the same z, the remainder vanishes there. That
//! can happen only at z = (b − p³)/(2p), and does when p⁶ + 2ap⁴ + 4dp² = b²; p is not 0 unless b is.

use super::{Sheet, reduction, resolvent};
use crate::error::Result;
use crate::poly::Poly;
use crate::radical::Surd;

pub(super) fn solve(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Vec<Surd>> {
    let reduced = reduction::remove_second_term(sheet, monic)?;
    reduction::read_coefficients(sheet, &reduced.polynomial, &[("a", 1), ("b", 1), ("c", 1)])?;
    sheet.say("This is $y⁴ + ay² + by + c = 0$ with $a = [a]$, $b = [b]$ and $c = [c]$. Put")?;
    sheet.define("d = a²/4 − c")?;
    let roots = if sheet.vanishes("b")? {
        sheet.say(
            "The fourth term is missing too, so no substitution is needed. The equation is a \
             quadratic in $y²$, and",
        )?;
        sheet.find(&["y = ±√(−a/2 + √d)", "y = ±√(−a/2 − √d)"])?
    } else {
        transform(sheet)?;
        match sheet.vanishes("p⁶ + 2ap⁴ + 4dp² − b²")? {
            true => split(sheet)?,
            false => go_back(sheet)?,
        }
    };
    reduction::restore(sheet, &reduced.shift, roots)
}

/// Finds p, and the roots z₁ to z₄ of the new equation.
fn transform(sheet: &mut Sheet) -> Result<()> {
    sheet.say(
        "For any number $p$, the four values of $z = y² + py + a/2$ have the sum 0, so the \
         equation for $z$ has no second term. It has no fourth term either if their cubes have \
         the sum 0, that is if",
    )?;
    sheet.show("bp³ − 4dp² − 2abp − b² = 0")?;
    let cubic = resolvent::cubic(sheet, ["b", "−4d", "−2ab", "−b²"])?;
    sheet.show_equation(&cubic, "p")?;
    if sheet.is_wanted() && sheet.has_letters() {
        sheet.assume_nonzero(cubic.leading().to_form());
    }
    let root = resolvent::roots(sheet, &cubic)?.swap_remove(0);
    sheet.say(&format!("Any root serves. {}", root.provenance()))?;
    sheet.state("p", &root.value)?;
    sheet.say("Eliminating $y$ then leaves $z⁴ + Pz² + Q = 0$, with")?;
    sheet.define_each(&[
        "P = ap² + 3bp − 2d",
        "Q = cp⁴ − abp³/2 + adp² + bdp + d² + ab²/2",
    ])?;
    sheet.say("This is a quadratic in $z²$, so")?;
    sheet.define_each(&[
        "z₁ = √((−P + √(P² − 4Q))/2)",
        "z₂ = −z₁",
        "z₃ = √((−P − √(P² − 4Q))/2)",
        "z₄ = −z₃",
    ])?;
    sheet.say(
        "Solving $z = y² + py + a/2$ for $y$ would let in false solutions. Instead, reducing the \
         quartic by that value of $y²$ leaves an equation of the first degree:",
    )?;
    sheet.show("(p³ + 2pz − b)y = z² + p²(z − a/2) − d")
}

fn go_back(sheet: &mut Sheet) -> Result<Vec<Surd>> {
    sheet.say("So each $z$ gives one root:")?;
    let formulas = ["z₁", "z₂", "z₃", "z₄"]
        .map(|z| format!("y = ({z}² + p²({z} − a/2) − d)/(p³ + 2p{z} − b)"));
    sheet.find(&formulas.each_ref().map(String::as_str))
}

fn split(sheet: &mut Sheet) -> Result<Vec<Surd>> {
    sheet.say("Here that is $0 = 0$ for one of the values,")?;
    sheet.define("z = (b − p³)/(2p)")?;
    sheet.say(
        "Two roots share this value, and $y² + py + a/2 − z$ divides the quartic. The quotient is \
         $y² − py + a/2 + z + p²$, and the roots of the two are",
    )?;
    sheet.find(&[
        "y = (−p ± √(p² − 2a + 4z))/2",
        "y = (p ± √(−3p² − 2a − 4z))/2",
    ])
}
