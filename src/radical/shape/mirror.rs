//! The form of a conjugate from that of its twin: a + b√d from a − b√d, and p + iq from p − iq.
//! The two then read alike, and only one is shaped.

use super::super::Surd;
use super::super::monomial::Term;
use super::{OpeningTerm, closed};
use crate::arith::Ring;
use crate::form::{Form, Node};

impl Surd {
    /// Its form, given the `form` of `twin`, if the two differ only in the sign of what that writes last.
    pub(crate) fn mirrored_form(
        &self,
        twin: &Self,
        form: &Form,
        order: OpeningTerm,
    ) -> Option<Form> {
        let (sum, denominator) = match form.node() {
            Node::Quotient(above, below) if !below.has_i() => (above, Some(below)),
            _ => (form, None),
        };
        let Node::Sum(summands) = sum.node() else {
            return None;
        };
        let (last, others) = summands.split_last()?;
        let is_mirrored = if self.has_imaginary_term() {
            // With i written once, and as a factor of the last summand, that is the imaginary part.
            self.is_opposite_in(twin, is_imaginary)
                && is_multiple_of_i(last)
                && outer_units(sum) == 1
        } else {
            // Only a positive opening term could put the irrational one of the two first.
            let is_irrational = |term: &Term| !term.monomial.is_one();
            matches!(&self.terms[..], [first, _] if !is_irrational(first) && self.is_flat())
                && order != OpeningTerm::Positive
                && self.is_opposite_in(twin, is_irrational)
                && matches!(others, [first] if first.depth() == 0)
        };
        (is_mirrored && !closed::has_functions(self)).then(|| {
            let sum = Form::sum(others.iter().cloned().chain([-last.clone()]));
            denominator
                .into_iter()
                .fold(sum, |sum, below| sum / below.clone())
        })
    }

    /// Whether `other` has the same terms, with those that `select` picks negated.
    fn is_opposite_in(&self, other: &Self, select: fn(&Term) -> bool) -> bool {
        let corresponds = |(own, other): (&Term, &Term)| {
            own.monomial == other.monomial
                && match select(own) {
                    true => own.coefficient == other.coefficient.negated(),
                    false => own.coefficient == other.coefficient,
                }
        };
        self.terms.len() == other.terms.len()
            && self.terms.iter().zip(&other.terms).all(corresponds)
    }
}

fn is_imaginary(term: &Term) -> bool {
    term.monomial.is_imaginary()
}

fn is_multiple_of_i(form: &Form) -> bool {
    match form.node() {
        Node::ImaginaryUnit => true,
        Node::Negation(inner) | Node::Quotient(inner, _) => is_multiple_of_i(inner),
        Node::Product(factors) => factors.iter().any(is_multiple_of_i),
        _ => false,
    }
}

/// How often i is written outside all radicals and names.
fn outer_units(form: &Form) -> usize {
    match form.node() {
        Node::ImaginaryUnit => 1,
        Node::Root(..) | Node::Named(..) => 0,
        _ if !form.has_i() => 0,
        node => node.children().map(outer_units).sum(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::radical::Side;

    fn root(radicand: impl Into<Surd>, index: u32) -> Surd {
        radicand.into().plain_root(Side::Positive, index)
    }

    fn mirrored(middle: &Surd, spread: &Surd) -> Option<Form> {
        let (twin, order) = (middle - spread, OpeningTerm::Simplest);
        (middle + spread).mirrored_form(&twin, &twin.to_form_with(order), order)
    }

    #[test]
    fn a_mirrored_form_is_the_one_that_shaping_gives() {
        let (u, v) = (root(root(69, 2) + 9, 3), root(-root(69, 2) + 9, 3));
        let pairs = [
            (Surd::from(2), root(3, 2)),
            (Surd::fraction(-7, 2), root(85, 2).divided(2)),
            (Surd::fraction(11, 10), Surd::i()),
            ((&u + &v).divided(-2), Surd::half_i_root_three() * (u - v)),
        ];
        for (middle, spread) in pairs {
            let shaped = (&middle + &spread).to_form_with(OpeningTerm::Simplest);
            assert_eq!(mirrored(&middle, &spread), Some(shaped));
        }
    }

    #[test]
    fn nothing_is_mirrored_unless_the_last_summand_is_what_changes_sign() {
        let held = (Surd::i() + 2).held();
        assert_eq!(mirrored(&held, &Surd::i()), None);
        assert_eq!(mirrored(&root(3, 2), &Surd::one()), None);
        assert_eq!(mirrored(&Surd::one(), &(root(2, 2) + root(3, 2))), None);
    }
}
