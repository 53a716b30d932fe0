//! The laws of exponents, for letters.

use super::super::board::Board;
use super::super::terms::{Term, as_power, letters, rational, spelled_product};
use super::Rewriting;
use super::plain::power_of_letter;
use crate::arith::Rational;
use crate::form::{Form, Node, Symbol};

/// (4x³/y)^r = 4^r·x^(3·r)/y^r.
pub(super) fn power_of_product(_: &Board, form: &Form) -> Option<Rewriting> {
    let Node::Power(base, exponent) = form.node() else {
        return None;
    };
    let (term, outer) = (Term::of(base), rational(exponent)?);
    let is_powers = term
        .above
        .iter()
        .chain(&term.below)
        .all(|factor| power_of_letter(factor).is_some());
    if !is_powers || letters(base).next().is_none() || matches!(base.node(), Node::Symbol(_)) {
        return None;
    }
    let raised = |is_worked: bool| {
        let number = |value| {
            Some(Form::from(value))
                .filter(|n| !n.is_integer(1))
                .map(|n| n.pow(&outer))
        };
        let letter = |factor: &Form| {
            let (letter, own) = power_of_letter(factor)?;
            Some(Form::from(letter).pow(match is_worked || own.is_one() {
                true => Form::from(&(&own * &outer)),
                false => spelled_product([(&own).into(), (&outer).into()]),
            }))
        };
        let side = |value, factors: &[Form]| {
            Form::product(
                number(value)
                    .into_iter()
                    .chain(factors.iter().filter_map(letter)),
            )
        };
        side(term.coefficient.numerator(), &term.above)
            / side(term.coefficient.denominator(), &term.below)
    };
    let words = match power_of_letter(base) {
        Some(_) => "For a power of a power, multiply the exponents.",
        None => "Raise each factor, multiplying the exponents.",
    };
    Rewriting::new(words, [raised(false), raised(true)])
}

/// x^a·x^b/x^c = x^(a + b − c).
pub(super) fn same_base(_: &Board, form: &Form) -> Option<Rewriting> {
    let mut rest = Term::of(form);
    let mut bases: Vec<(Symbol, Vec<Rational>)> = Vec::new();
    for (factors, sign) in [(&mut rest.above, 1), (&mut rest.below, -1)] {
        factors.retain(|factor| {
            let Some((letter, exponent)) = power_of_letter(factor) else {
                return true;
            };
            match bases.iter_mut().find(|(known, _)| *known == letter) {
                Some((_, exponents)) => exponents.push(exponent * sign),
                None => bases.push((letter, vec![exponent * sign])),
            }
            false
        });
    }
    if bases.iter().all(|(_, exponents)| exponents.len() == 1) {
        return None;
    }
    let with = |exponent: &dyn Fn(&[Rational]) -> Form| {
        let mut term = rest.clone();
        term.above.splice(
            0..0,
            bases
                .iter()
                .map(|(letter, all)| Form::from(*letter).pow(exponent(all))),
        );
        term.form()
    };
    let shown = with(&|all| Form::sum(all.iter().map(Form::from)));
    let worked = with(&|all| Form::from(&all.iter().fold(Rational::ZERO, |sum, own| sum + own)));
    let words =
        "For powers of one letter, add the exponents of a product and subtract those of a divisor.";
    Rewriting::new(words, [shown, worked])
}

/// a⁻ⁿ = 1/aⁿ, for all such factors of a term at once.
pub(super) fn negative(_: &Board, form: &Form) -> Option<Rewriting> {
    let is_negative =
        |factor: &Form| as_power(factor).is_some_and(|(_, exponent)| exponent.is_negative());
    let is_term = matches!(form.node(), Node::Product(_) | Node::Quotient(..));
    let applies = is_negative(form) || is_term && form.node().children().any(is_negative);
    Rewriting::new(
        "A negative exponent gives the reciprocal.",
        [Term::of(form).form()],
    )
    .filter(|_| applies)
}
