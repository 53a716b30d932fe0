//! The rules for powers, products and sums of plain radicals.

use super::super::board::Board;
use super::super::terms::{Term, as_power, is_sum, whole};
use super::Rewriting;
use super::plain::{Joined, Radical, is_plain_sum, plain_term};
use crate::arith::Rational;
use crate::form::{Form, Node, Sentence};

/// (2√3)² = 2²·(√3)² = 12.
pub(super) fn power(board: &Board, form: &Form) -> Option<Rewriting> {
    let Node::Power(base, exponent) = form.node() else {
        return None;
    };
    let (term, exponent) = (plain_term(base)?, whole(exponent)?);
    let number = Some(&term.coefficient)
        .filter(|c| !c.is_one())
        .map(Form::from);
    let factors: Vec<Form> = number.into_iter().chain(term.above).collect();
    let stage = (factors.len() > 1)
        .then(|| Form::spelled_product(factors.into_iter().map(|f| f.pow(exponent))));
    let result = board.number(&board.value(form).ok()?);
    if result.ink() >= form.ink()
        && base.depth() == 0
        && base.as_rational().is_none()
        && !base.has_i()
    {
        return None;
    }
    Rewriting::new(
        with_unit("Work out the power", base),
        stage.into_iter().chain([result]),
    )
}

/// The words, with a reminder if i is about to be squared.
fn with_unit(words: &str, form: &Form) -> Sentence {
    match form.has_i() {
        true => Sentence::new(format!("{words}, with {{}}."))
            .with(Form::imaginary_unit().pow(2).equals(-1)),
        false => Sentence::new(format!("{words}.")),
    }
}

/// 2√3·5√6 = 10√(3·6) = 10√18.
pub(super) fn product(_: &Board, form: &Form) -> Option<Rewriting> {
    let term = plain_term(form).filter(|_| matches!(form.node(), Node::Product(_)))?;
    let joined = Joined::of(&term)?;
    let numbers = form
        .node()
        .children()
        .filter(|factor| factor.as_rational().is_some());
    if joined.radicands.len() > 1 {
        let radical =
            Form::spelled_product(joined.radicands.iter().map(Form::from)).root(joined.index);
        let is_alike = term
            .above
            .iter()
            .filter_map(Radical::of)
            .all(|own| own.index == joined.index);
        let words = match is_alike {
            true => "Multiply the numbers outside the radicals, and those inside",
            false => "Bring the radicals to one index, and multiply the radicands",
        };
        let sentence = with_unit(words, form);
        Rewriting::new(sentence, [joined.outside.clone() * radical, joined.form()])
    } else if term.above.iter().filter(|factor| factor.has_i()).count() > 1 {
        Rewriting::new(with_unit("Multiply", form), [joined.form()])
    } else {
        Rewriting::new("Multiply the numbers.", [joined.form()]).filter(|_| numbers.count() > 1)
    }
}

/// 2√2 + 1 + 3√2 = (2 + 3)√2 + 1 = 5√2 + 1.
pub(super) fn like_terms(_: &Board, form: &Form) -> Option<Rewriting> {
    let mut groups: Vec<(Form, Vec<Rational>)> = Vec::new();
    for term in form.terms() {
        let Term {
            coefficient, above, ..
        } = plain_term(&term)?;
        let unit = Form::product(above);
        match groups.iter_mut().find(|(known, _)| *known == unit) {
            Some((_, coefficients)) => coefficients.push(coefficient),
            None => groups.push((unit, vec![coefficient])),
        }
    }
    if groups.len() == form.terms().len() {
        return None;
    }
    let total = |(unit, coefficients): &(Form, Vec<Rational>)| {
        let total = coefficients
            .iter()
            .fold(Rational::ZERO, |total, c| total + c);
        Term::of(unit).scaled(&total).form()
    };
    let shown = |group: &(Form, Vec<Rational>)| match group {
        (unit, several) if several.len() > 1 => {
            Form::sum(several.iter().map(Form::from)) * unit.clone()
        }
        _ => total(group),
    };
    let has_like_radicals = groups
        .iter()
        .any(|(unit, all)| !unit.is_integer(1) && all.len() > 1);
    let stage = has_like_radicals.then(|| Form::sum(groups.iter().map(shown)));
    let words = if has_like_radicals {
        "Collect like terms."
    } else {
        "Add up the numbers."
    };
    Rewriting::new(
        words,
        stage
            .into_iter()
            .chain([Form::sum(groups.iter().map(total))]),
    )
}

/// Each term of one bracket times each of the next.
pub(super) fn brackets(_: &Board, form: &Form) -> Option<Rewriting> {
    let (first, second, others) = match form.node() {
        Node::Negation(inner) if is_sum(inner) && is_plain_sum(inner) => {
            let opened = Form::sum(inner.terms().into_iter().map(|term| -term));
            return Rewriting::new(
                "A minus sign before a bracket changes every sign in it.",
                [opened],
            );
        }
        Node::Power(base, exponent) if is_sum(base) => {
            let rest = base
                .clone()
                .pow(whole(exponent).filter(|k| (2..=6).contains(k))? - 2);
            (base.clone(), base.clone(), rest)
        }
        Node::Product(factors) => {
            let (mut sums, plain): (Vec<Form>, Vec<Form>) =
                factors.iter().cloned().partition(is_sum);
            if sums.len() == 1 {
                (Form::product(plain), sums.remove(0), 1.into())
            } else {
                let pair: Vec<Form> = sums.drain(..2.min(sums.len())).collect();
                (
                    pair.first()?.clone(),
                    pair[1].clone(),
                    Form::product(plain.into_iter().chain(sums)),
                )
            }
        }
        _ => return None,
    };
    if !is_plain_sum(&first) || !is_plain_sum(&second) {
        return None;
    }
    let size = |term: &Form| term.unsigned().clone();
    let signed = |factors: &[Form]| {
        let signs = factors
            .iter()
            .filter(|factor| factor.negated_part().is_some());
        Form::spelled_product(factors.iter().map(size)).negated_if(signs.count() % 2 == 1)
    };
    let (words, products) = match &first.terms()[..] {
        [a, b] if first == second => {
            let twice = signed(&[2.into(), a.clone(), b.clone()]);
            let words = "Square the bracket: the two squares, and twice the product";
            (words, vec![size(a).pow(2), twice, size(b).pow(2)])
        }
        left => {
            let row = |a: &Form| {
                Vec::from_iter(second.terms().into_iter().map(|b| signed(&[a.clone(), b])))
            };
            (
                "Multiply out the brackets",
                left.iter().flat_map(row).collect(),
            )
        }
    };
    let worked = |product: &Form| {
        let product = match product.node() {
            Node::Power(base, _) => base.clone() * base.clone(),
            _ => product.clone(),
        };
        Some(Joined::of(&plain_term(&product)?)?.form())
    };
    let results: Vec<Form> = products.iter().map(worked).collect::<Option<_>>()?;
    let stages = [products, results].map(|terms| others.clone() * Form::sum(terms));
    let sentence = match first.has_i() && second.has_i() {
        true => with_unit(words, form),
        false => Sentence::new(format!("{words}.")),
    };
    Rewriting::new(sentence, stages)
}

/// a⁻ⁿ = 1/aⁿ, for all such factors of a term at once.
pub(super) fn negative_exponent(_: &Board, form: &Form) -> Option<Rewriting> {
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
