//! Merriman's formula for the quartic (The Solution of Equations, Art. 10).
//!
//! Any root l of 4l³ + 3kl − h = 0 gives u, v and w, and x = −a + √u ± √(v + √w) and
//! x = −a − √u ± √(v − √w), provided that √u·√w = −(2a³ − 3ab + c). His own sign rule reads that
//! from the sign of the bracket alone, and fails when u < 0.

use super::elements::{self, Spelling};
use super::{Sheet, reduction, resolvent};
use crate::error::Result;
use crate::formula::DeMoivre;
use crate::poly::Poly;
use crate::radical::{Side, Surd};

const SPELLING: Spelling = Spelling {
    names: ["s₁", "s₂"],
    powers: ["h + √(h² + k³)", "h − √(h² + k³)"],
    product: "−k",
};

pub(super) fn solve(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Vec<Surd>> {
    let cubic = open(sheet, monic)?;
    sheet.define("h² + k³")?;
    sheet.say("The formula needs one root, any one, of $4l³ + 3kl − h = 0$, that is of")?;
    sheet.show_equation(&cubic, "l")?;
    let best = resolvent::roots(sheet, &cubic)?.swap_remove(0);
    if best.is_plain {
        sheet.bind("l", &best.value)?;
        sheet.say("Trial finds $l = [l]$, which spares the cube roots of Cardan's rule. Then")?;
    } else {
        // 2l is a root of y³ + 3ky − 2h.
        let equation = DeMoivre::new(3, sheet.value("k")?, sheet.value("−h")?);
        let elements = elements::find(sheet, &equation)?;
        sheet.say(
            "Trial finds none. By Cardan's rule, $2l$ is the sum of two cube roots $s₁$ and $s₂$.",
        )?;
        elements::show(sheet, &SPELLING, 3, &elements)?;
        sheet.say("Then")?;
        sheet.state("l = (s₁ + s₂)/2", &elements::sum(&elements).divided(2))?;
    }
    roots_from_l(sheet)
}

/// Binds a, b, c, d, g, h and k, and returns the cubic in l.
pub(super) fn open(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Poly<Surd>> {
    reduction::read_coefficients(sheet, monic, &[("a", 4), ("b", 6), ("c", 4), ("d", 1)])?;
    sheet.say(
        "In Merriman's form $x⁴ + 4ax³ + 6bx² + 4cx + d = 0$ this has $a = [a]$, $b = [b]$, \
         $c = [c]$ and $d = [d]$. Put",
    )?;
    sheet.define_each(&[
        "g = a² − b",
        "h = b³ + c² − 2abc + dg",
        "k = 4ac/3 − b² − d/3",
    ])?;
    resolvent::cubic(sheet, ["4", "0", "3k", "−h"])
}

/// The rest of the formula, once l is bound and a step is open.
pub(super) fn roots_from_l(sheet: &mut Sheet) -> Result<Vec<Surd>> {
    sheet.define_each(&[
        "u = g + l",
        "v = 2g − l",
        "w = 4u² + 3k − 12gl",
        "2a³ − 3ab + c",
    ])?;
    let rule = "The signs must satisfy $√u·√w = −(2a³ − 3ab + c)$";
    let is_as_written = if sheet.vanishes("2a³ − 3ab + c")? {
        sheet.say("As the last is zero, so is $uw$, and either sign of $√u$ serves:")?;
        true
    } else if sheet.has_letters() {
        sheet.say(&format!("{rule}, so take"))?;
        sheet.define("√w = −(2a³ − 3ab + c)/√u")?;
        sheet.say("and the roots are")?;
        true
    } else {
        let holds = resolvent::have_one_sign(sheet, "√u·√w", "−(2a³ − 3ab + c)")?;
        let verdict = match holds {
            true => "The principal square roots do",
            false => "The principal square roots do not, so $√u$ changes sign",
        };
        let warning = match sheet.side("u")? {
            Side::Negative => " (Merriman's own rule supposes $u > 0$, and would say the opposite)",
            _ => "",
        };
        sheet.say(&format!("{rule}. {verdict}{warning}:"))?;
        holds
    };
    sheet.find(&match is_as_written {
        true => ["x = −a + √u ± √(v + √w)", "x = −a − √u ± √(v − √w)"],
        false => ["x = −a − √u ± √(v + √w)", "x = −a + √u ± √(v − √w)"],
    })
}
