//! Where brackets and product signs go, so that every form can be read in one way only:
//! never `√3i`, `1/2√3` or `2⁵√3`.

use super::Notation;
use crate::form::{self, Form, Function, Node};

/// The part that a form plays in the form around it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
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

/// Whether exp is written as a power of e, as it is when its argument is short and low.
pub(super) fn is_power_of_e(form: &Form, notation: Notation) -> bool {
    const LONGEST_EXPONENT: u64 = 12;
    matches!(form.node(), Node::Call(Function::Exp, exponent)
        if notation != Notation::Ascii && exponent.ink() <= LONGEST_EXPONENT && !exponent.is_integer(0))
}

/// The function and the argument of a power that is written as sin²(x) is.
pub(super) fn raised_function<'a>(
    base: &'a Form,
    exponent: &Form,
    notation: Notation,
) -> Option<(Function, &'a Form)> {
    use Function::{Cos, Cosh, Cot, Csc, Sec, Sin, Sinh, Tan, Tanh};
    let is_small = notation != Notation::Ascii && (2..10).any(|power| exponent.is_integer(power));
    match base.node() {
        Node::Call(
            function @ (Sin | Cos | Tan | Sec | Csc | Cot | Sinh | Cosh | Tanh),
            argument,
        ) if is_small => Some((*function, argument)),
        _ => None,
    }
}

/// Whether a function takes it without brackets, as in `\ln 2` and `\sin x`.
pub(super) fn has_bare_argument(argument: &Form, notation: Notation) -> bool {
    notation == Notation::Latex
        && matches!(
            argument.node(),
            Node::Integer(_) | Node::Symbol(_) | Node::Named(..) | Node::Pi
        )
}

/// Whether it ends in such an argument, which would take in a factor that follows.
fn ends_in_bare_argument(form: &Form, notation: Notation) -> bool {
    match form.node() {
        Node::Call(Function::Abs | Function::Letter(_), _) => false,
        Node::Call(_, argument) => {
            !is_power_of_e(form, notation) && has_bare_argument(argument, notation)
        }
        Node::Power(base, exponent) => {
            raised_function(base, exponent, notation).is_some()
                && ends_in_bare_argument(base, notation)
        }
        _ => false,
    }
}

fn binding(form: &Form, notation: Notation) -> Binding {
    match form.node() {
        Node::Call(_, one) if one.is_integer(1) && is_power_of_e(form, notation) => Binding::Atom,
        Node::Sum(_) | Node::Negation(_) | Node::PlusMinus(_) => Binding::Signed,
        Node::Quotient(..) => Binding::Quotient,
        Node::Degrees(_) | Node::Call(Function::LogTo(_), _) if notation == Notation::Ascii => {
            Binding::Quotient
        }
        Node::Degrees(_) => Binding::Power,
        Node::Product(_) => Binding::Product,
        Node::Decimal(digits) if digits.contains('e') => Binding::Product,
        Node::Call(Function::Abs, _) => Binding::Atom,
        Node::Power(..) | Node::Root(..) | Node::Call(..) | Node::RootOf(..) => Binding::Power,
        _ => Binding::Atom,
    }
}

pub(super) fn needs_brackets(form: &Form, place: Role, notation: Notation) -> bool {
    let is_typeset = notation == Notation::Latex;
    let least = match place {
        Role::Numerator | Role::Denominator | Role::Exponent | Role::Radicand if is_typeset => {
            Binding::Signed
        }
        Role::Term => Binding::Quotient,
        Role::Factor if is_typeset => Binding::Quotient,
        Role::Factor | Role::Numerator => Binding::Product,
        Role::Denominator => Binding::Power,
        Role::Base | Role::Exponent | Role::Radicand => Binding::Atom,
    };
    binding(form, notation) < least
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

fn left_edge(factor: &Form, place: Role, notation: Notation) -> Edge {
    match factor.node() {
        _ if needs_brackets(factor, place, notation) => Edge::Bracket,
        Node::Integer(_) | Node::Decimal(_) | Node::Degrees(_) => Edge::Digit,
        Node::Quotient(..) => Edge::Fraction,
        Node::Root(2..=4, _) => Edge::Radical,
        Node::Root(..) => Edge::Raised,
        Node::Power(base, exponent) if raised_function(base, exponent, notation).is_some() => {
            Edge::Function
        }
        Node::Call(..) if is_power_of_e(factor, notation) => Edge::Letter,
        Node::Power(base, _) => left_edge(base, Role::Base, notation),
        Node::Product(_) => Edge::Digit,
        Node::Call(..) | Node::RootOf(..) => Edge::Function,
        _ => Edge::Letter,
    }
}

fn right_edge(factor: &Form, notation: Notation) -> Edge {
    match factor.node() {
        Node::Root(..) | Node::Product(_) => Edge::Radical,
        Node::Call(..) => Edge::Function,
        Node::Power(base, exponent) if raised_function(base, exponent, notation).is_some() => {
            Edge::Function
        }
        Node::Power(_, exponent) if !matches!(exponent.node(), Node::Integer(_)) => Edge::Function,
        Node::Power(..) => Edge::Raised,
        Node::Decimal(digits) if digits.contains('e') => Edge::Function,
        _ => left_edge(factor, Role::Factor, notation),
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
        left_edge(right, Role::Factor, notation),
    );
    match (notation, edges) {
        (Notation::Latex, (_, Digit | Fraction)) => r" \cdot ",
        (Notation::Latex, _) if ends_in_bare_argument(left, notation) => {
            let is_named_function =
                |function| !matches!(function, form::Function::Abs | form::Function::Letter(_));
            let call = if let Node::Power(base, _) = right.node() {
                base
            } else {
                right
            };
            let ends_it =
                matches!(call.node(), Node::Call(function, _) if is_named_function(*function));
            if ends_it && edges.1 == Function {
                ""
            } else {
                r" \cdot "
            }
        }
        (Notation::Latex, (Radical, _) | (Digit | Letter | Raised, Raised)) => r"\,",
        (Notation::Latex, _) => "",
        (_, (Radical | Function, _) | (_, Digit | Raised)) => "·",
        (_, (_, Function)) if matches!(left.node(), Node::Quotient(..)) => "·",
        (_, (Raised, Radical) | (Letter | Raised, Function)) => "·",
        (_, (_, Function)) if matches!(left.node(), Node::Quotient(..)) => "·",
        _ => "",
    }
}
