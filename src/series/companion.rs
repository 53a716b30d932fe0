//! Hutton's faster series for three real roots (Arts 124–138).
//!
//! Changing the sign of c² gives a companion cubic, whose real root X Cardan's rule finds in real
//! radicals. Its series has the same terms as that of the root r, with every other sign changed. So
//! r + X and r − X each keep half of the terms, which fall by w² at a step.

use super::cube_root::{Class, Multisection, closed_sum};
use super::summation::Summation;
use super::terms::{count, power_of_ten_above, show_sum};
use crate::arith::{ComplexBall, Ring};
use crate::error::Result;
use crate::form::{Sentence, Symbol};
use crate::method::Sheet;
use crate::radical::Surd;

/// Finds the first root again from each half. The sheet must hold b, c² and w < 0, and the formulas
/// here call the companion's c by the name e and −w by the name v.
pub(super) fn show(
    sheet: &mut Sheet,
    class: &Class,
    shift: &ComplexBall,
    summation: &mut Summation,
) -> Result<()> {
    let part = class.first;
    sheet.say(
        "With three real roots there is a faster way (Arts 124–138). Changing the sign of \
         $c²$ gives a companion cubic $X³ − 3∛(b² − e²)·X = 2b$, which has only one real \
         root:",
    )?;
    sheet.define_each(&["e = √(−c²)", "X = ∛(b + e) + ∛(b − e)", "v = −w"])?;
    sheet.record_value("c^2_companion", "−c²")?;
    sheet.record_value(
        &format!("{}_companion", class.ratio.replace('²', "^2")),
        "v",
    )?;
    let (w, v) = (sheet.value("w")?, sheet.value("v")?);
    let (outer, companion) = (sheet.value(class.outer)?, sheet.value("X")?);
    // The factor of the second class holds ∛(c²), and so changes sign with c².
    let (factor, signs) = match part {
        Multisection::EVEN => ("4∛b", [("−", "+"), ("+", "+")]),
        _ => ("4b/∛(e²)", [("+", "−"), ("−", "+")]),
    };
    let factor_ball = summation.enclose(&(outer * 2))?;
    let (companion, v_ball) = (summation.enclose(&companion)?, summation.enclose(&v)?.re);
    let factor_ball = if part == Multisection::EVEN {
        factor_ball
    } else {
        -factor_ball
    };
    sheet.say(&format!(
        "Its series has the terms of the series for $r$, in powers of $v$. Those in the odd places \
         add up to $S{}$, and those in the even places, made positive, to $S{}$.",
        subscript(part.first),
        subscript(part.first + 2),
    ))?;
    for (first, (of_companion, of_sum)) in [part.first, part.first + 2].into_iter().zip(signs) {
        let name = format!("S{}", subscript(first));
        let tail = summation.tail_under(&factor_ball);
        let Some(terms) = Multisection::quarter(first).terms(&v_ball, tail, sheet.budget)? else {
            sheet.say("Here they fall no faster than before.")?;
            break;
        };
        // The terms in g², g⁶, … are the only ones that must be made positive.
        let sum = if first == 2 {
            -terms.sum()
        } else {
            terms.sum()
        };
        let signed = |sign, ball: ComplexBall| if sign == "−" { -ball } else { ball };
        let root = signed(of_companion, companion.clone()) + signed(of_sum, &factor_ball * &sum);
        summation.reach(&(&root + shift))?;
        let words = format!(
            "After {} the rest of {{}} is less than {{}}, and",
            count(terms.leading.len())
        );
        let sentence = Sentence::new(words)
            .with(sheet.form(&name)?)
            .with(power_of_ten_above(terms.tail));
        sheet.begin(sentence)?;
        show_sum(sheet, &name, &sum)?;
        let of_companion = of_companion.trim_start_matches('+');
        show_sum(
            sheet,
            &format!("r = {of_companion}X {of_sum} ({factor})·{name}"),
            &root,
        )?;
    }
    let is_limit = v == Surd::one();
    sheet.say(match is_limit {
        true => {
            "With the sums at $w = 1$, they are known in closed form, and so are $S₁$ and \
                 $S₃$, the like halves of $T$ (Art. 88):"
        }
        false => "Half the sum and half the difference of the two closed sums give them exactly:",
    })?;
    for part in [Multisection::EVEN, Multisection::ODD] {
        let (at_w, at_v) = (closed_sum(sheet, part, &w)?, closed_sum(sheet, part, &v)?);
        let (greater, lesser) = if part == Multisection::EVEN {
            (at_w, at_v)
        } else {
            (at_v, at_w)
        };
        let [low, high] = [part.first, part.first + 2].map(|first| format!("sum_{first}"));
        let halves = [greater.plus(&lesser), greater.minus(&lesser)].map(|sum| sum.divided(2));
        for ((key, half), first) in [&low, &high].into_iter().zip(halves).zip([0, 2]) {
            sheet.record(key, half.to_form());
            if is_limit || part == class.first {
                sheet.state(&format!("S{}", subscript(part.first + first)), &half)?;
            }
        }
        sheet.record(&format!("{low}+{high}"), greater.to_form());
        sheet.record(&format!("{low}-{high}"), lesser.to_form());
    }
    Ok(())
}

fn subscript(index: i64) -> String {
    let name = Symbol::new('S').sub(index as u32).to_string();
    name.chars().skip(1).collect()
}
