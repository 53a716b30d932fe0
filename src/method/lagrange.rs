//! Lagrange's elements, after Merriman (Arts 8–11).
//!
//! Without its second term, an equation of degree n has the roots ωs₁ + ω²s₂ + … + ωⁿ⁻¹sₙ₋₁ for
//! the n-th roots of unity ω, and powers of the elements s are the roots of a resolvent of degree
//! n − 1. For the quartic the elements are square roots, joined by signs.

use super::elements::{self, Spelling};
use super::{Sheet, binomial, de_moivre, reduction, resolvent};
use crate::arith::Ring;
use crate::error::Result;
use crate::formula::{DeMoivre, Reduced};
use crate::poly::Poly;
use crate::radical::Surd;

const SPELLING: Spelling = Spelling {
    names: ["s₁", "s₂"],
    powers: ["−C + √(B³ + C²)", "−C − √(B³ + C²)"],
    product: "−B",
};

pub(super) fn solve(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Vec<Surd>> {
    let degree = monic.degree();
    match degree {
        1 => return linear(sheet, monic),
        2 => return quadratic(sheet, monic),
        3 => {
            reduction::read_coefficients(sheet, monic, &[("a", 3), ("b", 3), ("c", 2)])?;
            if !(sheet.vanishes("a")? && sheet.vanishes("b")?) {
                return cubic(sheet, monic);
            }
        }
        _ => {}
    }
    let reduced = reduction::remove_second_term(sheet, monic)?;
    let roots = match (reduced.as_binomial(), degree) {
        (Some(constant), _) => binomial::solve(sheet, degree, &constant)?,
        (None, 4) => quartic(sheet, &reduced)?,
        (None, _) => {
            let equation = de_moivre::recognise(sheet, &reduced)?;
            de_moivre::solve_reduced(sheet, &equation)?
        }
    };
    reduction::restore(sheet, &reduced.shift, roots)
}

fn linear(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Vec<Surd>> {
    sheet.bind("a", &monic.coefficient(0))?;
    sheet.say("This is $x + a = 0$, which needs no element:")?;
    sheet.find(&["x = −a"])
}

fn quadratic(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Vec<Surd>> {
    reduction::read_coefficients(sheet, monic, &[("a", 2), ("b", 1)])?;
    sheet.say(
        "This is $x² + 2ax + b = 0$ with $a = [a]$ and $b = [b]$. Putting $x = y − a$ removes the \
         second term. The values of $y$ are one element $s$ times the square roots $±1$ of unity, \
         and the resolvent is of the first degree in $s²$:",
    )?;
    sheet.define_each(&["s² = a² − b", "s = √(s²)"])?;
    sheet.say("So the roots are")?;
    sheet.find(&["x = −a ± s"])
}

/// Art. 9.
fn cubic(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Vec<Surd>> {
    sheet.say(
        "This is $x³ + 3ax² + 3bx + 2c = 0$ with $a = [a]$, $b = [b]$ and $c = [c]$. Putting \
         $x = y − a$ makes it $y³ + 3By + 2C = 0$, with",
    )?;
    sheet.define_each(&["B = −a² + b", "C = a³ − 3ab/2 + c"])?;
    sheet.say(
        "The values of $y$ are $s₁ + s₂$, $εs₁ + ε²s₂$ and $ε²s₁ + εs₂$, with $ε = [ω]$, if \
         $s₁s₂ = −B$ and $s₁³ + s₂³ = −2C$. So the elements satisfy the resolvent \
         $s⁶ + 2Cs³ − B³ = 0$, a quadratic in $s³$:",
    )?;
    let resolvent = Poly::new(vec![sheet.value("−B³")?, sheet.value("2C")?, Surd::one()]);
    sheet.show_equation(&resolvent.inflated(3), "s")?;
    let equation = DeMoivre::read(&Reduced::new(monic, sheet.budget)?);
    let elements = elements::find(sheet, &equation)?;
    let discriminant = sheet.value("B³ + C²")?;
    sheet.bind("B³ + C²", &discriminant)?;
    if let Some(nature) = elements::nature_of_cubic(&equation, elements.side) {
        sheet.say(&format!("As $B³ + C² = [B³ + C²]$ {nature}."))?;
    }
    elements::show(sheet, &SPELLING, 3, &elements)?;
    sheet.say("Their sum and difference,")?;
    sheet.define_each(&["s₁ + s₂", "s₁ − s₂"])?;
    sheet.say("give the roots:")?;
    sheet.find(&["x = −a + s₁ + s₂", "x = −a − (s₁ + s₂)/2 ± i√3·(s₁ − s₂)/2"])
}

/// Art. 10, where s stands for the square of an element.
fn quartic(sheet: &mut Sheet, reduced: &Reduced) -> Result<Vec<Surd>> {
    reduction::read_coefficients(sheet, &reduced.polynomial, &[("B", 6), ("C", 4), ("D", 1)])?;
    sheet.say(
        "This is $y⁴ + 6By² + 4Cy + D = 0$ with $B = [B]$, $C = [C]$ and $D = [D]$. Its roots are \
         sums of three elements $√s₁$, $√s₂$ and $√s₃$, whose squares satisfy the resolvent",
    )?;
    sheet.show("s³ + 3Bs² + (9B² − D)s/4 − C²/4 = 0")?;
    let cubic = resolvent::cubic(sheet, ["1", "3B", "(9B² − D)/4", "−C²/4"])?;
    sheet.show_equation(&cubic, "s")?;
    let (names, squares) = (["s₁", "s₂", "s₃"], resolvent::roots(sheet, &cubic)?);
    sheet.say("The roots of this cubic are")?;
    for (name, square) in names.into_iter().zip(&squares) {
        sheet.state(name, &square.value)?;
    }
    resolvent::signed_sums(sheet, names, "−C/2")
}
