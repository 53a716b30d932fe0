//! How a number that repeats with a period is written.

use crate::form::{Form, Node, Symbol};

/// The letter that runs through the integers.
pub(crate) fn counter(unknown: Symbol) -> Symbol {
    Symbol::new(if unknown.letter() == 'k' { 'n' } else { 'k' })
}

/// a + k·p, with k beside the numbers of the period: π/3 + 2kπ/3.
pub(crate) fn repeated(first: &Form, period: &Form, unknown: Symbol) -> Form {
    let (above, below) = match period.node() {
        Node::Quotient(above, below) => (above, below.clone()),
        _ => (period, 1.into()),
    };
    let mut factors = match above.node() {
        Node::Product(factors) => factors.clone(),
        _ => vec![above.clone()],
    };
    let numbers = factors
        .iter()
        .take_while(|factor| matches!(factor.node(), Node::Integer(_)));
    factors.insert(numbers.count(), counter(unknown).into());
    first.clone() + Form::product(factors) / below
}
