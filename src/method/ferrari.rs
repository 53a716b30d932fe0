//! Ferrari's method, in the symbols of Merriman's Art. 10: the quartic as a difference of two
//! squares.
//!
//! For every l the quartic is (x² + 2ax + b + 2l)² less a quadratic, and that quadratic is a
//! square exactly when 4l³ + 3kl − h = 0.

use super::{Sheet, merriman, resolvent};
use crate::error::Result;
use crate::poly::Poly;
use crate::radical::Surd;

pub(super) fn solve(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Vec<Surd>> {
    let cubic = merriman::open(sheet, monic)?;
    sheet.say("Whatever $l$ may be, with $u = g + l$ the equation is the same as")?;
    sheet.show("(x² + 2ax + b + 2l)² = 4ux² + 4(ab + 2al − c)x + (b + 2l)² − d")?;
    sheet.say(
        "The right side is a square, $(2√u·x + N)²$, when $4l³ + 3kl − h = 0$, that is when",
    )?;
    sheet.show_equation(&cubic, "l")?;
    let root = resolvent::roots(sheet, &cubic)?.swap_remove(0);
    sheet.say(&format!("Any root serves. {}", root.provenance()))?;
    sheet.state("l", &root.value)?;
    sheet.define("u = g + l")?;
    if sheet.vanishes("u")? {
        sheet.say(
            "The formula $N = (ab + 2al − c)/√u$ is then 0/0. But the right side is constant, so",
        )?;
        sheet.define("N = √((b + 2l)² − d)")?;
    } else {
        sheet.define("N = (ab + 2al − c)/√u")?;
    }
    sheet.say(
        "Taking square roots, $x² + 2ax + b + 2l = ±(2√u·x + N)$. These are two quadratics \
         $x² + 2mx + n = 0$, with",
    )?;
    sheet.define_each(&[
        "m₁ = a − √u",
        "n₁ = b + 2l − N",
        "m₂ = a + √u",
        "n₂ = b + 2l + N",
    ])?;
    sheet.say("Their roots are")?;
    sheet.find(&["x = −m₁ ± √(m₁² − n₁)", "x = −m₂ ± √(m₂² − n₂)"])
}
