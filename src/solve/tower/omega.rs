//! Writing a value with the letter ω, where it has the cube root of unity multiplied out.

use super::cyclotomy::Cyclotomy;
use crate::arith::Ring;
use crate::error::Result;
use crate::form::{Form, Node};
use crate::radical::Surd;

impl Cyclotomy<'_> {
    /// Replaces each pair of terms t ∓ i√3·t by −2t·ω or −2t·ω². Sums of square roots, such as
    /// the 24th roots of unity, are best known spelled out, and stay so.
    pub(super) fn with_omega(&mut self, value: &Surd) -> Result<Surd> {
        if value.term_count() < 2 || !value.has_imaginary_term() {
            return Ok(value.clone());
        }
        let (spelled, named) = (self.powers(3, true)?, self.powers(3, false)?);
        let (mut rest, mut found) = (value.clone(), Surd::zero());
        let is_square_root = |term: &Surd| term.is_flat() && term.pow(2).as_rational().is_some();
        for term in value.summands().filter(|term| !is_square_root(term)) {
            let factor = term * -2;
            for k in 1..3 {
                let without = &rest - &factor * &spelled[k];
                if without.term_count() + 2 == rest.term_count() {
                    found += &factor * &named[k];
                    rest = without;
                }
            }
        }
        Ok(found + rest)
    }

    /// The ways to write the roots of one equation, none of which has ω beside i√3: as they are,
    /// and with ω.
    pub(super) fn writings(&mut self, values: Vec<Surd>) -> Result<Vec<Vec<Surd>>> {
        let with_omega = values.iter().map(|value| self.with_omega(value));
        let mut named = with_omega.collect::<Result<Vec<_>>>()?;
        if !named.iter().any(|value| shows(value, is_omega)) {
            return Ok(vec![values]);
        }
        let is_spelled_out = !values.iter().any(|value| shows(value, is_omega));
        for value in &mut named {
            *value = self.without_i_root_three(value)?;
        }
        // iω·⁶√3 is a twelfth root of unity in disguise.
        let has_i = |value: &Surd| shows(value, |node| *node == Node::ImaginaryUnit);
        Ok(
            if values.iter().all(Surd::is_flat) && named.iter().any(has_i) {
                vec![values]
            } else if is_spelled_out {
                vec![values, named]
            } else {
                vec![named]
            },
        )
    }

    /// With a rational multiple of i√3 written as one of 1 + 2ω or of −1 − 2ω².
    fn without_i_root_three(&mut self, value: &Surd) -> Result<Surd> {
        let (spelled, named) = (self.powers(3, true)?, self.powers(3, false)?);
        let root = &spelled[1] * 2 + 1;
        let multiple = |term: Surd| (term * &root).divided(-3).as_rational();
        let Some(multiple) = value.summands().find_map(multiple) else {
            return Ok(value.clone());
        };
        let rest = value - root.scaled(&multiple);
        let mut writings = [&named[1] * 2 + 1, &named[2] * -2 - 1];
        // Of two that are equally long, conjugate values take conjugate ones.
        if multiple.is_negative() {
            writings.reverse();
        }
        let [first, second] = writings.map(|root| &rest + root.scaled(&multiple));
        Ok(std::cmp::min_by_key(first, second, Surd::term_count))
    }
}

fn is_omega(node: &Node) -> bool {
    matches!(node, Node::Named(name, _) if name.letter() == 'ω')
}

/// Whether such a node stands outside every radical and definition.
fn shows(value: &Surd, is_wanted: fn(&Node) -> bool) -> bool {
    fn in_form(form: &Form, is_wanted: fn(&Node) -> bool) -> bool {
        let node = form.node();
        is_wanted(node)
            || !matches!(node, Node::Root(..) | Node::Named(..))
                && node.children().any(|child| in_form(child, is_wanted))
    }
    value
        .factors_outside_radicals()
        .any(|factor| in_form(&factor, is_wanted))
}
