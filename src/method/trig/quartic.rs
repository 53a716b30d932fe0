//! Merriman's formula for the quartic, with l from a table of sines (Art. 12).

use super::closed::{Root, hyperbolic_angle, show_roots, three_sines};
use crate::error::Result;
use crate::form::Function;
use crate::method::{Sheet, merriman, resolvent};
use crate::poly::Poly;
use crate::radical::{Side, Surd};

pub(super) fn solve(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Vec<Surd>> {
    let cubic = merriman::open(sheet, monic)?;
    sheet.define("h² + k³")?;
    let need = "The formula of Art. 10 needs a root of $4l³ + 3kl − h = 0$.";
    let is_real = sheet.side("h")? != Side::Elsewhere;
    let l = match (sheet.side("k")?, sheet.side("h² + k³")?) {
        (Side::Zero, _) => {
            sheet.say(&format!(
                "{need} The angle would divide by $k = 0$, but none is needed:"
            ))?;
            sheet.value("∛(2h)/2")?
        }
        (Side::Positive, _) if is_real => hyperbolic(sheet, need, Function::Sinh, &cubic)?,
        (Side::Negative, Side::Positive) if is_real => {
            hyperbolic(sheet, need, Function::Cosh, &cubic)?
        }
        (Side::Negative, _) if is_real => {
            sheet.say(&format!(
                "{need} As $h² + k³ ≤ 0$, all three are real, and $l = r·sin θ$ turns the \
                 cubic into the expansion of $sin(3θ)$ in powers of $sin θ$, with"
            ))?;
            sheet.define("r = √(−k)")?;
            let sines = three_sines(sheet, "−h/r³", "r")?;
            show_roots(sheet, 'l', &cubic, sines)?;
            sheet.number_values("l")?;
            let best = resolvent::roots(sheet, &cubic)?.swap_remove(0);
            sheet.say(match best.is_plain {
                true => "Any of them serves, and the simplest is taken:",
                false => "Any of them serves. The greatest is taken, and written in radicals:",
            })?;
            best.value
        }
        _ => {
            let best = resolvent::roots(sheet, &cubic)?.swap_remove(0);
            sheet.say(&format!(
                "{need} It is $r·sin θ$, with $r = √(−k)$ and $sin(3θ) = −h/r³$, but $θ$ need \
                 not be real here. {}",
                best.provenance()
            ))?;
            best.value
        }
    };
    sheet.state("l", &l)?;
    merriman::roots_from_l(sheet)
}

/// The only real l.
fn hyperbolic(
    sheet: &mut Sheet,
    need: &str,
    function: Function,
    cubic: &Poly<Surd>,
) -> Result<Surd> {
    let (name, size) = if function == Function::Sinh {
        ("sinh", "k")
    } else {
        ("cosh", "−k")
    };
    sheet.say(&format!(
        "{need} As $h² + k³ > 0$, only one is real, and $l = r·{name} θ$ turns the cubic into the \
         expansion of ${name}(3θ)$. With $r$ of the same sign as $h$,"
    ))?;
    let sign = if sheet.side("h")? == Side::Negative {
        "−"
    } else {
        ""
    };
    let radius = sheet.define(&format!("r = {sign}√({size})"))?;
    let theta = hyperbolic_angle(sheet, function, 3, "h/r³")?;
    let root = Root {
        written: Some(sheet.form(&format!("r·{name} θ"))?),
        closed: radius.to_form() * theta.apply(function),
    };
    let l = show_roots(sheet, 'l', cubic, vec![root])?.swap_remove(0);
    sheet.say("Carrying this value on in radicals,")?;
    Ok(l)
}
