//! What the coefficients alone say of the roots (Merriman, 1896, Art. 6). Each rule takes one pass.

use crate::answer::inspection::Rules;
use crate::arith::{Int, Rational, Ring};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Form, Relation, Sentence, Step, Symbol, Table, Working};
use crate::poly::{IntPoly, sign_changes};

impl Rules {
    pub(super) fn new(polynomial: &IntPoly, budget: &Budget) -> Result<Self> {
        let mirrored = polynomial.dilated(&Int::from(-1));
        let modulus_bound = modulus_bound(polynomial, budget)?;
        Ok(Self {
            most_positive: sign_changes(polynomial.coefficients().iter().map(Int::sign)),
            most_negative: sign_changes(mirrored.coefficients().iter().map(Int::sign)),
            fewest_non_real: forced_by_gaps(polynomial),
            lower_bound: -upper_bound(&mirrored).min(modulus_bound.clone()),
            upper_bound: upper_bound(polynomial).min(modulus_bound.clone()),
            modulus_bound,
        })
    }
}

/// A gap of 2m terms forces 2m roots off the axis; one of 2m + 1 forces 2m + 2 between like signs
/// and 2m between unlike.
fn forced_by_gaps(polynomial: &IntPoly) -> usize {
    let terms = || {
        polynomial
            .coefficients()
            .iter()
            .enumerate()
            .filter(|(_, c)| !c.is_zero())
    };
    let forced = terms()
        .zip(terms().skip(1))
        .map(|((low, a), (high, b))| match high - low - 1 {
            gap if gap % 2 == 0 => gap,
            gap if a.sign() == b.sign() => gap + 1,
            gap => gap - 1,
        });
    forced.sum()
}

/// Rules 13 and 14, as working. The roots of the reversed polynomial are the reciprocals of those
/// that are not 0, so a superior limit of its roots gives an inferior limit of ours.
pub(super) fn explain_inferior_limits(
    polynomial: &IntPoly,
    unknown: Symbol,
    working: &mut Working,
) {
    let reversed = polynomial.reversed();
    let (x, z) = (
        Form::from(unknown),
        Form::letter(if unknown.letter() == 'z' { 'y' } else { 'z' }),
    );
    let mut limits = Vec::new();
    for (sign, key, relation) in [
        (1, "inferior limit", Relation::AtLeast),
        (-1, "inferior limit of negative roots", Relation::AtMost),
    ] {
        let tenths = upper_bound_in(&reversed.dilated(&Int::from(sign)), 10);
        if !tenths.is_zero() {
            let superior = Rational::new(tenths * sign, 10);
            let inferior = Form::from(&superior.reciprocal());
            working.quantity(key, || inferior.clone());

            let side = if sign > 0 { "positive" } else { "negative" };
            let cells = [
                z.clone().is(relation.reversed(), &superior),
                x.clone().is(relation, inferior),
            ];
            let cells = cells.map(|limit| Some(Sentence::of(limit)));
            limits.push([Some(side.into())].into_iter().chain(cells).collect());
        }
    }
    if !limits.is_empty() {
        let words = "Putting {} gives {}. A superior limit of its roots, from the first and the \
                     greatest negative coefficient, keeps ours away from 0 (Merriman, Art. 6).";
        let sentence = Sentence::new(words).with(x.equals(Form::from(1) / z.clone()));
        let step = Step::new(sentence.with(reversed.to_form(&z).equals(0)));
        let headings = ["roots", "superior limit", "inferior limit"]
            .map(Sentence::from)
            .into();
        working.step(|| {
            step.tabulate(Table {
                headings,
                rows: limits,
            })
        });
    }
}

fn upper_bound(polynomial: &IntPoly) -> Int {
    upper_bound_in(polynomial, 1)
}

/// With the polynomial made monic, let the first negative coefficient be that of xⁿ⁻ʰ and the
/// lowest be −G. No root is above 1 + G^(1/h), nor above 0 if no coefficient is negative. The
/// bound is rounded up to a multiple of 1/`parts`, and counted in those.
fn upper_bound_in(polynomial: &IntPoly, parts: i64) -> Int {
    let leading = polynomial.leading();
    let descending = polynomial.coefficients().iter().rev().zip(0..);
    let mut opposed = descending.filter(|(c, _)| c.sign() == leading.sign().reverse());
    let Some((first, h)) = opposed.next() else {
        return Int::ZERO;
    };
    let largest = opposed.map(|(c, _)| c.abs()).fold(first.abs(), Int::max);
    ceiling_root(&(largest * Int::from(parts).pow(h)), &leading, h) + parts
}

/// The lesser of Cauchy's bound 1 + max |aⱼ| and Fujiwara's 2 max |aⱼ|^(1/j), where aⱼ is the
/// coefficient of xⁿ⁻ʲ in the monic polynomial.
fn modulus_bound(polynomial: &IntPoly, budget: &Budget) -> Result<Int> {
    let leading = polynomial.leading();
    let (mut largest, mut largest_root) = (Int::ZERO, Int::ZERO);
    for (coefficient, j) in polynomial.coefficients().iter().rev().zip(0..).skip(1) {
        budget.check()?;
        largest = largest.max(ceiling_root(coefficient, &leading, 1));
        largest_root = largest_root.max(ceiling_root(coefficient, &leading, j));
    }
    Ok((largest + 1).min(largest_root * 2))
}

/// The least integer that is not below |a/b|^(1/index).
fn ceiling_root(a: &Int, b: &Int, index: u32) -> Int {
    let ceiling = -(-a.abs()).div_floor(&b.abs());
    if ceiling.is_zero() {
        ceiling
    } else {
        (ceiling - 1).floor_root(index) + 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rules(coefficients: &[i64]) -> Rules {
        Rules::new(&IntPoly::from_integers(coefficients), &Budget::unlimited()).unwrap()
    }

    #[test]
    fn the_bound_counts_its_exponent_from_the_leading_term() {
        // x³ − 4x² − 1 has the root 4.06; Merriman's exponent, read as printed, gives 3.
        let rules = rules(&[-1, 0, -4, 1]);
        assert_eq!((rules.lower_bound, rules.upper_bound), (0.into(), 5.into()));
    }

    #[test]
    fn no_root_lies_between_0_and_an_inferior_limit() {
        // Merriman's sphere: the least positive root is 1.20, and the negative one −0.82.
        let mut working = Working::new(true);
        let sphere = IntPoly::from_integers(&[13, 0, -15, 5]);
        explain_inferior_limits(&sphere, Symbol::new('x'), &mut working);
        let limits = working
            .quantities()
            .iter()
            .map(|limit| limit.value.to_string());
        assert_eq!(limits.collect::<Vec<_>>(), ["10/21", "−10/21"]);
    }

    #[test]
    fn gaps_add_up_and_a_factor_x_is_no_gap() {
        assert_eq!(rules(&[1, 1, 0, 0, 0, 0, 1]).fewest_non_real, 4);
        assert_eq!(rules(&[1, 0, 1, 0, 1]).fewest_non_real, 4);
        assert_eq!(rules(&[0, 0, 0, -1, 0, 1]).fewest_non_real, 0);
    }
}
