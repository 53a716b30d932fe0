//! The rules that take a square or cube root of a binomial a ± √b apart.

use super::Sheet;
use crate::arith::{Rational, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::Working;
use crate::radical::Surd;

/// Shows the rule, if one gives `root` as the root of `index` of a binomial.
pub(crate) fn explain_denesting(
    root: &Surd,
    index: u32,
    working: &mut Working,
    budget: &Budget,
) -> Result<()> {
    if !working.is_wanted() || !root.is_flat() || root.term_count() > 4 || !matches!(index, 2 | 3) {
        return Ok(());
    }
    let radicand = root.checked_pow(index, budget)?;
    let Some((a, b)) = as_binomial(&radicand, budget)? else {
        return Ok(());
    };
    let Some(norm_root) = (&a * &a - &b).exact_root(index) else {
        return Ok(());
    };
    let sheet = &mut Sheet::blank(budget);
    sheet.bind("a", &a.into())?;
    sheet.bind("b", &b.into())?;
    sheet.remember("R", &radicand)?;
    let sign = if sheet.vanishes("R − a − √b")? {
        "+"
    } else {
        "−"
    };
    sheet.say(&format!(
        "The radicand $[R]$ is $a {sign} √b$, with $a = [a]$ and $b = [b]$."
    ))?;
    sheet.bind("c", &norm_root.into())?;
    if index == 2 {
        sheet.say("As $a² − b$ is a square, its root comes apart (Euler, Art. 783):")?;
        sheet.define("c = √(a² − b)")?;
        let sum = format!("√((a + c)/2) {sign} √((a − c)/2)");
        if !sheet.value(&sum)?.minus(root).is_zero() {
            return Ok(());
        }
        sheet.define(&format!("√(a {sign} √b) = {sum}"))?;
    } else {
        sheet.say("As $a² − b$ is a cube, its root is $u ± √(u² − c)$, where")?;
        sheet.define("c = ∛(a² − b)")?;
        sheet.remember("s", root)?;
        let half_sum = sheet.value("(s + c/s)/2")?;
        sheet.say("and $4u³ − 3cu = a$. The solution that belongs to this root is")?;
        sheet.state("u", &half_sum)?;
        sheet.define("u² − c")?;
    }
    sheet.hand_in(working)
}

/// a and b, if the value is a ± √b with both rational and neither zero.
fn as_binomial(value: &Surd, budget: &Budget) -> Result<Option<(Rational, Rational)>> {
    if value.term_count() != 2 {
        return Ok(None);
    }
    // Its minimal polynomial is a multiple of t² − 2at + a² − b.
    Ok(match value.minimal_polynomial(budget)?.coefficients() {
        [constant, middle, leading] if !middle.is_zero() => {
            let a = Rational::new(-middle, leading * 2);
            let b = &a * &a - Rational::new(constant.clone(), leading.clone());
            Some((a, b))
        }
        _ => None,
    })
}
