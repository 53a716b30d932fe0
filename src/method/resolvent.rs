//! The resolvent cubic of a quartic: which of its roots to use, and the signs of square roots.

use super::Sheet;
use crate::arith::{Field, Ring};
use crate::error::{Error, Result};
use crate::poly::Poly;
use crate::radical::Surd;
use crate::sorting::Arrange;

/// A root of a resolvent.
#[derive(Clone)]
pub(super) struct Candidate {
    pub(super) value: Surd,
    /// Whether it is no more deeply nested than the coefficients, so that trial finds it.
    pub(super) is_plain: bool,
    is_real: bool,
    real_part: f64,
}

/// The roots, the most convenient first: plain before nested, real before complex, then the
/// greatest. Any root serves, so an approximation may settle the order.
pub(super) fn roots(sheet: &Sheet, cubic: &Poly<Surd>) -> Result<Vec<Candidate>> {
    let depth = cubic
        .coefficients()
        .iter()
        .map(Surd::depth)
        .max()
        .unwrap_or(0);
    let is_rational = cubic
        .coefficients()
        .iter()
        .all(|value| value.as_rational().is_some());
    let candidate = |value: Surd| {
        let is_real = value.is_real(sheet.budget)?;
        Ok(Candidate {
            is_plain: if is_rational {
                value.as_rational().is_some()
            } else {
                value.depth() <= depth
            },
            is_real,
            real_part: match value.has_letters() {
                true => 0.0,
                false => value.enclose(128, sheet.budget)?.re.midpoint_f64(),
            },
            value: if is_real && !value.is_plainly_real() {
                value.held_real()
            } else {
                value
            },
        })
    };
    let mut roots = (sheet.auxiliary)(cubic)?
        .into_iter()
        .map(candidate)
        .collect::<Result<Vec<_>>>()?;
    let rank = |root: &Candidate| {
        (
            root.value.as_rational().is_none(),
            !root.is_plain,
            !root.is_real,
        )
    };
    roots.arrange_by(|a, b| {
        rank(a)
            .cmp(&rank(b))
            .then(b.real_part.total_cmp(&a.real_part))
    });
    if roots.len() == 3 {
        Ok(roots)
    } else {
        Err(Error::internal("a resolvent cubic has not three roots"))
    }
}

impl Candidate {
    /// How an author would have come by it.
    pub(super) fn provenance(&self) -> &'static str {
        if self.is_plain {
            "Trial finds"
        } else {
            "Cardan's rule gives"
        }
    }
}

/// Whether the two formulas, which are numbers equal up to sign, are equal.
pub(super) fn have_one_sign(sheet: &mut Sheet, left: &str, right: &str) -> Result<bool> {
    let (left, right, budget) = (sheet.value(left)?, sheet.value(right)?, sheet.budget);
    if right.vanishes(budget)? {
        return Ok(true);
    }
    budget.refine(|bits| {
        let (left, right) = (left.enclose(bits, budget)?, right.enclose(bits, budget)?);
        let (may_agree, may_differ) = (left.overlaps(&right), left.overlaps(&right.negated()));
        Ok((may_agree != may_differ || !may_agree).then_some(may_agree))
    })
}

/// The cubic with these coefficients, from the leading one down.
pub(super) fn cubic(sheet: &mut Sheet, coefficients: [&str; 4]) -> Result<Poly<Surd>> {
    let values = coefficients
        .iter()
        .rev()
        .map(|formula| sheet.value(formula));
    Ok(Poly::new(values.collect::<Result<_>>()?))
}

/// The four sums of the square roots of `names`, with signs whose product is the value of
/// `product`: an even number of minus signs if that is the product of the roots as they stand.
pub(super) fn signed_sums(sheet: &mut Sheet, names: [&str; 3], product: &str) -> Result<Vec<Surd>> {
    let [p, q, r] = names.map(|name| format!("√{name}"));
    let rule = format!("The signs must make the product of the three terms ${product}$");
    let is_even = if sheet.vanishes(product)? {
        sheet.say("One term is zero, so the signs of the other two are free:")?;
        true
    } else if sheet.has_letters() {
        sheet.say(&format!("{rule}, so the third square root is taken to be"))?;
        sheet.define(&format!("{r} = ({product})/({p}·{q})"))?;
        sheet.say("and an even number of signs is negative:")?;
        true
    } else {
        let is_even = have_one_sign(sheet, &format!("{p}·{q}·{r}"), product)?;
        let (sign, parity) = if is_even {
            ("", "even")
        } else {
            ("−", "odd")
        };
        sheet.say(&format!(
            "The signs must make the product of the three terms ${product} = [{product}]$. \
             As ${p}·{q}·{r} = [{sign}({product})]$, an {parity} number of them is negative:"
        ))?;
        is_even
    };
    let signs = match is_even {
        true => [
            ["", "+", "+"],
            ["", "−", "−"],
            ["−", "+", "−"],
            ["−", "−", "+"],
        ],
        false => [
            ["", "+", "−"],
            ["", "−", "+"],
            ["−", "+", "+"],
            ["−", "−", "−"],
        ],
    };
    let sums = signs.map(|[a, b, c]| format!("y = {a}{p} {b} {q} {c} {r}"));
    sheet.find(&sums.each_ref().map(String::as_str))
}
