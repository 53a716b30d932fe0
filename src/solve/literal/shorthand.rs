//! Letters that stand for the long parts of a formula.
//!
//! The formulas are worked in these letters, so a radical is never multiplied out or moved out of
//! a denominator, and each is printed with the same branch wherever it stands.

use rustc_hash::FxHashMap;

use crate::arith::{Rational, Ring};
use crate::form::{Auxiliary, Form, Node, Symbol};
use crate::radical::{OpeningTerm, Side, Surd};
use crate::sorting::Arrange;

/// A part with less ink is read faster than a name is looked up.
const LEAST_NAMED: u64 = 6;

#[derive(Default)]
pub(super) struct Shorthand {
    /// The meaning of each letter, at the place that it has for a subscript.
    meanings: Vec<Form>,
    places: FxHashMap<Form, usize>,
}

impl Shorthand {
    pub(super) fn letter_for(&mut self, form: Form) -> Surd {
        let place = *self.places.entry(form).or_insert_with_key(|form| {
            self.meanings.push(form.clone());
            self.meanings.len() - 1
        });
        Surd::letter(Symbol::auxiliary(Auxiliary::Shorthand).sub(place as u32))
    }

    /// The same value as one term: what its terms have in common, times a letter for the rest.
    pub(super) fn contract(&mut self, value: &Surd) -> Surd {
        self.contract_with(value, |form| form)
    }

    /// As [`Shorthand::contract`]; the rest, if it is long, is printed as `name` and defined once.
    pub(super) fn name(&mut self, value: &Surd, name: char) -> Surd {
        // One sign for a value and its negative, so that they share the name.
        let sign = if opens_negative(value) { -1 } else { 1 };
        self.contract_with(&(value * sign), |form| named_if_long(form, name)) * sign
    }

    fn contract_with(&mut self, value: &Surd, dress: impl FnOnce(Form) -> Form) -> Surd {
        if value.is_zero() || value.term_count() == 1 && value.is_flat() {
            return value.clone();
        }
        let mut common = value.common_factor();
        let is_negative = |term: Surd| term.to_form().negated_part().is_some();
        if value.summands().all(is_negative) {
            common = -common;
        }
        let rest = value * common.held_inverse();
        if rest.as_rational().is_some() {
            return value.clone();
        }
        let form = dress(self.spelled_out(&rest.to_form()));
        common * self.letter_for(form)
    }

    /// A root of `above`/`below`, as one term. The fraction stays under the radical sign.
    pub(super) fn root(&mut self, above: &Surd, below: &Surd, index: u32) -> Surd {
        let [(over, above), (under, below)] = [above, below].map(|part| {
            let outside = whole_root_of_content(part, index);
            let inside = part.scaled(&outside.pow(index).reciprocal());
            (outside, inside)
        });
        let root = if above == Surd::one() {
            self.letter_for(self.form(&below).root(index))
                .held_inverse()
        } else {
            self.letter_for(self.fraction(&above, &below).root(index))
        };
        root.scaled(&(over * under.reciprocal()))
    }

    /// `above`/`below`, over one bar or term by term. A letter below a term of `above` stays
    /// there, as in (u + p/u)/3.
    pub(super) fn fraction(&self, above: &Surd, below: &Surd) -> Form {
        if above.is_zero() {
            return 0.into();
        }
        let ratio = above.content() * below.content().reciprocal();
        let whole = |value: &Surd, content| {
            value.scaled(&(value.content().reciprocal() * Rational::from(content)))
        };
        let joined = term_by_term(&whole(above, ratio.numerator().clone()))
            / whole(below, ratio.denominator().clone()).to_form();
        let apart = term_by_term(&(above * below.held_inverse()));
        let is_apart = apart.ink() < joined.ink() || above.term_count() == 1;
        self.spelled_out(if is_apart { &apart } else { &joined })
    }

    pub(super) fn form(&self, value: &Surd) -> Form {
        self.fraction(value, &Surd::one())
    }

    fn spelled_out(&self, form: &Form) -> Form {
        match form.node() {
            Node::Symbol(symbol) if symbol.is_auxiliary(Auxiliary::Shorthand) => {
                let place = symbol.subscript().unwrap_or_default() as usize;
                self.meanings[place].clone()
            }
            Node::Named(..) => form.clone(),
            node => Form::tidy(node.map_children(|child| self.spelled_out(child))),
        }
    }
}

/// Whether its simplest term is written with a minus sign.
pub(super) fn opens_negative(value: &Surd) -> bool {
    value.to_form_with(OpeningTerm::Simplest).opens_negative()
}

pub(super) fn named_if_long(form: Form, name: char) -> Form {
    if form.ink() < LEAST_NAMED {
        return form;
    }
    Form::new(Node::Named(Symbol::new(name), form))
}

/// The whole number that comes out of a root of the value.
pub(super) fn whole_root_of_content(value: &Surd, index: u32) -> Rational {
    let content = Rational::from(value.content().numerator().clone());
    Surd::from(content)
        .plain_root(Side::Positive, index)
        .content()
}

/// The terms in the user's letters first, then the others, each with its own denominator and those
/// with none before the rest. A positive term opens the sum if one can.
fn term_by_term(value: &Surd) -> Form {
    let is_plain = |term: &Surd| {
        let letters = term.letters();
        letters
            .iter()
            .all(|letter| !letter.is_auxiliary(Auxiliary::Shorthand))
    };
    let (plain, others): (Vec<Surd>, Vec<Surd>) = value.summands().partition(is_plain);
    let mut others: Vec<Form> = others.iter().map(Surd::to_form).collect();
    others.arrange_by_key(divides_by_a_letter);
    let plain = plain.into_iter().sum::<Surd>().to_form();
    let opens_positive = others
        .first()
        .is_some_and(|first| first.negated_part().is_none());
    let has_quotient = others.iter().any(divides_by_a_letter);
    if plain.negated_part().is_some() && opens_positive && (has_quotient || others.len() == 1) {
        Form::sum(others) + plain
    } else {
        plain + Form::sum(others)
    }
}

fn divides_by_a_letter(term: &Form) -> bool {
    match term.unsigned().node() {
        Node::Quotient(_, below) => !matches!(below.node(), Node::Integer(_)),
        _ => false,
    }
}
