//! Hutton's table of forms (Of Cubic Equations and Infinite Series, 1780, Arts 27–40 and 50–55).
//!
//! If x³ + px = q has the roots r and −(r/2)(1 ± √n), then p = −(n + 3)r²/4 and q = (1 − n)r³/4.
//! So a value of n gives every root. It is found by trial, and where that fails he turns to
//! Cardan's rule. He takes p and q without their signs in the table; here they keep them.

use super::{Sheet, cardano, reduction, resolvent};
use crate::arith::Field;
use crate::error::Result;
use crate::poly::Poly;
use crate::radical::{Side, Surd};

pub(super) fn solve(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Vec<Surd>> {
    let reduced = reduction::remove_second_term(sheet, monic)?;
    reduction::read_coefficients(sheet, &reduced.polynomial, &[("p", 1), ("q", -1)])?;
    sheet.say(
        "This is $y³ + py = q$ with $p = [p]$ and $q = [q]$. Hutton writes its roots as $r$ and \
         $−r(1 ± √n)/2$, so that $r² = −4p/(n + 3)$ and $r³ = 4q/(1 − n)$, and seeks by trial an \
         $n$ for which these agree (Arts 27–37).",
    )?;
    let Some(root) = root_by_trial(sheet, &reduced.polynomial)? else {
        let outcome = if sheet.has_letters() {
            "Trial needs numbers"
        } else {
            "None is found"
        };
        sheet.say(&format!(
            "{outcome}, and he turns to Cardan's rule (Art. 40)."
        ))?;
        return cardano::solve_reduced(sheet, &reduced);
    };
    sheet.bind("r", &root)?;
    let number = sheet.value("−4p/r² − 3")?;
    sheet.bind("n", &number)?;
    let place = cardano::place_in_table(&number);
    sheet.say(&format!("With $n = [n]$ they do, and the cubic {place}:"))?;
    // Forms 16 and 12 make one of the first two expressions 0/0, and the third with it.
    let (lacks_p, lacks_q) = (sheet.vanishes("p")?, sheet.vanishes("q")?);
    for (chain, is_void) in [
        ("r² = −4p/(n + 3) = [r²]", lacks_p),
        ("r³ = 4q/(1 − n) = [r³]", lacks_q),
        ("r = (n + 3)q/((n − 1)p) = [r]", lacks_p || lacks_q),
        ("r = [r]", !(lacks_p || lacks_q)),
    ] {
        if !is_void {
            sheet.confirm(chain)?;
        }
    }
    sheet.define("e = r√n/2")?;
    let rank = rank(&number, sheet)?;
    sheet.say(&format!("{rank}The roots are"))?;
    let roots = sheet.find(&["y = r", "y = −r/2 ± e"])?;
    let roots = reduction::restore(sheet, &reduced.shift, roots)?;
    sheet.say("Once $r$ is known, $e$ can also be had without $n$, in four ways (Arts 50–55):")?;
    sheet.confirm("4e² = −4p − 3r² = −p − 3q/r = r² − 4q/r = r²(pr + 3q)/(pr − q) = [4e²]")?;
    if sheet.is_wanted() && !lacks_q && sheet.side("n")? == Side::Positive {
        sheet
            .say("Each of the other roots would serve as $r$, with an $n$ of its own (Art. 38):")?;
        sheet.define_each(&["n₂ = −4p/(e − r/2)² − 3", "n₃ = −4p/(e + r/2)² − 3"])?;
    }
    Ok(roots)
}

/// A root other than 0 that is as plain as the coefficients; its n is then so too.
fn root_by_trial(sheet: &Sheet, cubic: &Poly<Surd>) -> Result<Option<Surd>> {
    if sheet.has_letters() {
        return Ok(None);
    }
    for root in resolvent::roots(sheet, cubic)? {
        if root.is_plain && !root.value.vanishes(sheet.budget)? {
            return Ok(Some(root.value));
        }
    }
    Ok(None)
}

/// The roots are r, r(√n − 1)/2 and −r(√n + 1)/2, which tie in size at n = 9 and n = 1.
fn rank(number: &Surd, sheet: &mut Sheet) -> Result<&'static str> {
    if number.side(sheet.budget)? != Side::Positive {
        return Ok("");
    }
    Ok(match (sheet.side("n − 1")?, sheet.side("n − 9")?) {
        (_, Side::Positive) => "As $n > 9$, the root $r$ is the least in size (Art. 32). ",
        (Side::Positive, Side::Negative) => {
            "As $1 < n < 9$, the root $r$ is the middle one in size (Art. 33). "
        }
        (Side::Negative, _) => "As $n < 1$, the root $r$ is the greatest in size (Art. 34). ",
        _ => "",
    })
}
