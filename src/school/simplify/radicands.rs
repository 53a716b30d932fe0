//! The rules for one radical or power.

use super::super::algebra::small;
use super::super::board::Board;
use super::super::terms::{Term, is_sum, power_name};
use super::Rewriting;
use super::plain::{Radical, is_plain_sum, natural};
use crate::arith::{Int, Ring};
use crate::form::{Form, Node, Sentence};
use crate::radical::Side;

/// a^(p/n) = (ⁿ√a)ᵖ for a positive number a.
pub(super) fn exponent(board: &Board, form: &Form) -> Option<Rewriting> {
    let Node::Power(base, exponent) = form.node() else {
        return None;
    };
    let exponent = exponent.as_rational()?;
    let index = small(exponent.denominator())
        .ok()
        .filter(|index| *index > 1)?;
    let side = board.value(base).ok()?.side(board.budget).ok()?;
    let is_radical = side == Side::Positive || side == Side::Negative && index == 2;
    let radical = base.clone().root(index).pow(exponent.numerator());
    let words = "The denominator of an exponent is the index of a root.";
    Rewriting::new(words, [radical]).filter(|_| is_radical)
}

fn radicand_of(form: &Form) -> Option<(u32, Term)> {
    match form.node() {
        Node::Root(index, radicand) if !is_sum(radicand) => Some((*index, Term::of(radicand))),
        _ => None,
    }
}

pub(super) fn worked_out(board: &Board, form: &Form) -> Option<Rewriting> {
    let Node::Root(index, radicand) = form.node() else {
        return None;
    };
    let value = Form::from(&board.value(radicand).ok()?.as_rational()?);
    let words = match radicand.node() {
        _ if radicand.depth() > 0 || value == *radicand => return None,
        Node::Decimal(_) => "Write the decimal as a fraction.",
        Node::Quotient(..) => "Reduce the fraction under the radical.",
        _ => "Work out what stands under the radical.",
    };
    Rewriting::new(words, [value.root(*index)])
}

pub(super) fn negative(_: &Board, form: &Form) -> Option<Rewriting> {
    let (index, radicand) = radicand_of(form).filter(|(_, term)| term.coefficient.is_negative())?;
    let is_number = radicand.above.is_empty() && radicand.below.is_empty();
    let radical = match -radicand.form() {
        size if size.is_integer(1) => size,
        size => size.root(index),
    };
    let i = Form::imaginary_unit();
    match index {
        2 if is_number => {
            let sentence = Sentence::new("Take the minus sign out of the radical, with {}.");
            Rewriting::new(
                sentence.with(Form::from(-1).sqrt().equals(i.clone())),
                [i * radical],
            )
        }
        _ if index % 2 == 1 => {
            Rewriting::new("An odd root of a negative number is negative.", [-radical])
        }
        _ => None,
    }
}

pub(super) fn fraction(_: &Board, form: &Form) -> Option<Rewriting> {
    let (index, radicand) = radicand_of(form)?;
    let radicand = radicand.form();
    let Node::Quotient(above, below) = radicand.node() else {
        return None;
    };
    let [above, below] = [natural(above)?, natural(below)?].map(|own| Form::from(own).root(index));
    Rewriting::new(
        "Take the root of the numerator and of the denominator.",
        [above / below],
    )
}

/// √72 = √(36·2) = 6√2, ∛64 = ∛(4³) = 4 and ∜9 = ∜(3²) = √3.
pub(super) fn whole_power(_: &Board, form: &Form) -> Option<Rewriting> {
    let radical = Radical::of(form)?;
    let ([outside, rest], index) = (radical.split(), radical.index);
    let power = |base: &Int, exponent: u32| Form::from(base).pow(i64::from(exponent)).root(index);
    let kind = power_name(index);
    if rest.is_one() {
        let stage = (!outside.is_one()).then(|| power(&outside, index));
        let sentence = Sentence::new(format!("Take the root of a perfect {kind}."));
        return Rewriting::new(sentence, stage.into_iter().chain([outside.into()]));
    }
    if !outside.is_one() {
        let words =
            format!("Split off the largest {kind} that divides the radicand, and take its root.");
        let shown = (Form::from(outside.pow(index)) * &rest).root(index);
        return Rewriting::new(
            Sentence::new(words),
            [shown, Form::from(outside) * Form::from(rest).root(index)],
        );
    }
    let common = Some(radical.common_exponent()).filter(|common| *common > 1)?;
    let base = radical.with_exponents(|exponent| exponent / common);
    Rewriting::new(
        "Cancel the common factor of the index and the exponent.",
        [power(&base, common), Form::from(base).root(index / common)],
    )
}

/// √(5 + 2√6) = √(2 + 2·√2·√3 + 3) = √((√2 + √3)²) = √2 + √3.
pub(super) fn denested(board: &Board, form: &Form) -> Option<Rewriting> {
    let Node::Root(index, radicand) = form.node() else {
        return None;
    };
    let value = board.value(form).ok().filter(|value| value.is_flat())?;
    let root = Form::sum(value.summands().map(|term| term.to_form()));
    let root = Some(value.to_form()).filter(is_sum).unwrap_or(root);
    if radicand.depth() == 0 && !radicand.has_i() || !is_plain_sum(radicand) {
        return None;
    }
    let mut stages = Vec::new();
    if let (2, [a, b]) = (index, &root.terms()[..]) {
        let square = |term: &Form| Some(board.value(&term.clone().pow(2)).ok()?.to_form());
        let size = |term: &Form| term.unsigned().clone();
        let twice = Form::spelled_product([2.into(), size(a), size(b)]);
        let is_negative = a.negated_part().is_some() != b.negated_part().is_some();
        stages.push((square(a)? + twice.negated_if(is_negative) + square(b)?).sqrt());
    }
    stages.extend([root.clone().pow(i64::from(*index)).root(*index), root]);
    let words = match index {
        2 if value.is_plainly_real() => "The radicand is the square of a positive number.",
        _ => "The radicand is a perfect power, as multiplying out confirms.",
    };
    Rewriting::new(words, stages)
}
