//! The rules for fractions: one radical for two, a rational denominator, and cancelling.

use super::super::board::Board;
use super::super::terms::Term;
use super::Rewriting;
use super::plain::{Joined, Radical, is_plain_sum, plain_term};
use crate::form::{Form, Node, Sentence};

fn as_quotient(form: &Form) -> Option<(&Form, &Form)> {
    match form.node() {
        Node::Quotient(above, below) => Some((above, below)),
        _ => None,
    }
}

/// √48/√3 = √(48/3), where the radicands have a common factor.
pub(super) fn under_one_radical(_: &Board, form: &Form) -> Option<Rewriting> {
    let term = as_quotient(form).map(|_| Term::of(form))?;
    let ([above], [below]) = (&term.above[..], &term.below[..]) else {
        return None;
    };
    let (above, below) = (Radical::of(above)?, Radical::of(below)?);
    if above.index != below.index || above.radicand.gcd(&below.radicand).is_one() {
        return None;
    }
    let radical = (Form::from(above.radicand) / below.radicand).root(above.index);
    let words = "A quotient of roots is the root of the quotient.";
    Rewriting::new(words, [Term::of(&radical).scaled(&term.coefficient).form()])
}

pub(super) fn rationalised(board: &Board, form: &Form) -> Option<Rewriting> {
    let (above, below) = as_quotient(form)?;
    if !is_plain_sum(above) || !is_plain_sum(below) || below.depth() == 0 && !below.has_i() {
        return None;
    }
    let value = |form: &Form| board.value(form).ok();
    let (multiplier, words, stage) = match &below.terms()[..] {
        [only] => {
            let words = "Multiply above and below by {}, so that the denominator becomes rational.";
            (completion(&plain_term(only)?), words, None)
        }
        [first @ .., last] => {
            let first = Form::sum(first.iter().cloned());
            let size = last.unsigned().clone();
            let squares =
                [&first, &size].map(|term| Some(board.number(&value(&term.clone().pow(2))?)));
            let [Some(first_square), Some(last_square)] = squares else {
                return None;
            };
            let words = "Multiply above and below by the conjugate, {}. The denominator becomes a \
                         difference of two squares.";
            let difference = Form::new(Node::Sum(vec![
                first_square,
                Form::new(Node::Negation(last_square)),
            ]));
            (first - last.clone(), words, Some(difference))
        }
        [] => return None,
    };
    let product = below.clone() * multiplier.clone();
    let product = match plain_term(&product) {
        Some(term) => Joined::of(&term)?.form(),
        None => board.sum(&value(&product)?),
    };
    let is_simpler = product.depth() == 0 || product.terms().len() < below.terms().len();
    if !is_simpler || product.is_integer(0) {
        return None;
    }
    let raised = above.clone() * multiplier.clone();
    let shown = Form::new(Node::Quotient(
        raised,
        Form::spelled_product([below.clone(), multiplier.clone()]),
    ));
    let over = |below: Form| above.clone() * multiplier.clone() / below;
    let stages = [shown]
        .into_iter()
        .chain(stage.map(over))
        .chain([over(product)]);
    Rewriting::new(Sentence::new(words).with(multiplier.clone()), stages)
}

/// The least radical that makes a plain term rational: √3 for 2√3, and ∛2 for ∛4.
fn completion(term: &Term) -> Form {
    let complete = |factor: &Form| match Radical::of(factor) {
        Some(radical) => Some(radical.completion()),
        None => factor.has_i().then(|| factor.clone()),
    };
    Form::product(term.above.iter().filter_map(complete))
}

/// (6 + 2√3)/4 = 2(3 + √3)/4 = (3 + √3)/2.
pub(super) fn cancelled(_: &Board, form: &Form) -> Option<Rewriting> {
    let (above, below) = as_quotient(form)?;
    let parts: Vec<Term> = above
        .terms()
        .iter()
        .map(plain_term)
        .collect::<Option<_>>()?;
    let divisor = plain_term(below)?;
    let common = parts
        .iter()
        .fold(divisor.coefficient.clone(), |common, term| {
            common.gcd(&term.coefficient)
        });
    if common.as_integer().is_none_or(|common| common.bits() <= 1) {
        return None;
    }
    let cancel = |term: &Term| term.clone().scaled(&common.reciprocal()).form();
    let reduced = Form::sum(parts.iter().map(cancel));
    let stage = (parts.len() > 1).then(|| Form::from(&common) * reduced.clone() / below.clone());
    let sentence = Sentence::new("Cancel the common factor {}.").with(Form::from(&common));
    Rewriting::new(
        sentence,
        stage.into_iter().chain([reduced / cancel(&divisor)]),
    )
}
