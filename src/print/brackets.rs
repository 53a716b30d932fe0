//! Where brackets and product signs go, so that every form can be read in one way only:
//! never `√3i`, `1/2√3` or `2⁵√3`.

use super::Notation;
use crate::form::{Form, Function, Node};

/// The part that a form plays in the form around it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Place {
    /// A term of a sum, or what follows a sign.
    Term,
    Factor,
    Numerator,
    Denominator,
    Base,
    Exponent,
    Radicand,
}

/// How firmly a form holds together, from the loosest up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Signed,
    Quotient,
    Product,
    Power,
    Atom,
}

fn binding(form: &Form) -> Binding {
    match form.node() {
        Node::Sum(_) | Node::Negation(_) | Node::PlusMinus(_) => Binding::Signed,
        Node::Quotient(..) => Binding::Quotient,
        Node::Product(_) => Binding::Product,
        Node::Decimal(digits) if digits.contains('e') => Binding::Product,
        Node::Call(Function::Abs, _) => Binding::Atom,
        Node::Power(..) | Node::Root(..) | Node::Call(..) | Node::RootOf(..) => Binding::Power,
        _ => Binding::Atom,
    }
}

pub(super) fn needs_brackets(form: &Form, place: Place, notation: Notation) -> bool {
    let is_typeset = notation == Notation::Latex;
    let least = match place {
        Place::Numerator | Place::Denominator | Place::Exponent | Place::Radicand if is_typeset => {
            Binding::Signed
        }
        Place::Term => Binding::Quotient,
        Place::Factor if is_typeset => Binding::Quotient,
        Place::Factor | Place::Numerator => Binding::Product,
        Place::Denominator => Binding::Power,
        Place::Base | Place::Exponent | Place::Radicand => Binding::Atom,
    };
    binding(form) < least
}

/// What a factor shows to its neighbour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Edge {
    Digit,
    Letter,
    Bracket,
    Fraction,
    /// A radical sign, with the index 2, 3 or 4 that has a character of its own.
    Radical,
    /// A raised exponent, or the raised index of a radical.
    Raised,
    Function,
}

fn left_edge(factor: &Form, place: Place, notation: Notation) -> Edge {
    match factor.node() {
        _ if needs_brackets(factor, place, notation) => Edge::Bracket,
        Node::Integer(_) | Node::Decimal(_) => Edge::Digit,
        Node::Quotient(..) => Edge::Fraction,
        Node::Root(2..=4, _) => Edge::Radical,
        Node::Root(..) => Edge::Raised,
        Node::Power(base, _) => left_edge(base, Place::Base, notation),
        Node::Product(_) => Edge::Digit,
        Node::Call(..) | Node::RootOf(..) => Edge::Function,
        _ => Edge::Letter,
    }
}

fn right_edge(factor: &Form, notation: Notation) -> Edge {
    match factor.node() {
        Node::Root(..) | Node::Product(_) => Edge::Radical,
        Node::Power(_, exponent) if !matches!(exponent.node(), Node::Integer(_)) => Edge::Function,
        Node::Power(..) => Edge::Raised,
        Node::Decimal(digits) if digits.contains('e') => Edge::Function,
        _ => left_edge(factor, Place::Factor, notation),
    }
}

/// The sign, if any, between two neighbouring factors.
pub(super) fn product_sign(left: &Form, right: &Form, notation: Notation) -> &'static str {
    use Edge::{Digit, Fraction, Function, Letter, Radical, Raised};
    if notation == Notation::Ascii {
        return "*";
    }
    // 4·2·(−3) and 4·1·√2, where numbers have been put into a formula.
    let is_signed = right.negated_part().is_some() && right_edge(left, notation) != Edge::Letter;
    if is_signed || left.is_integer(1) {
        return notation.choose("·", "*", r" \cdot ");
    }
    let edges = (
        right_edge(left, notation),
        left_edge(right, Place::Factor, notation),
    );
    match (notation, edges) {
        (Notation::Latex, (_, Digit | Fraction)) => r" \cdot ",
        (Notation::Latex, (Radical, _) | (Digit | Letter | Raised, Raised)) => r"\,",
        (Notation::Latex, _) => "",
        (_, (Radical | Function, _) | (_, Digit | Raised)) => "·",
        (_, (Raised, Radical) | (Letter | Raised, Function)) => "·",
        _ => "",
    }
}
