//! Angles in degrees.

use super::{Form, Node};
use crate::arith::{Int, Rational, Ring};

impl Form {
    /// The angle with this number of degrees.
    pub(crate) fn degrees(self) -> Self {
        match self.negated_part() {
            Some(magnitude) => -magnitude.clone().degrees(),
            None => Self::new(Node::Degrees(self)),
        }
    }

    /// The same angle as [`Form::degrees`], for what knows no degree sign.
    pub(crate) fn degrees_in_radians(&self) -> Self {
        Self::product([self.clone(), Self::pi()]) / Self::from(180)
    }

    /// The same value, with each term that is a rational multiple of π written in degrees.
    pub(crate) fn in_degrees(&self) -> Self {
        match (self.node(), self.half_turns()) {
            (_, Some(count)) => Self::from(&count.times(&180_i64.into())).degrees(),
            (Node::Sum(_) | Node::Negation(_), _) => {
                Self::new(self.node().map_children(Self::in_degrees))
            }
            (Node::Quotient(above, below), _) if below.is_integer(180) => match above.node() {
                Node::Product(factors) if factors[1..] == [Self::pi()] => {
                    factors[0].clone().degrees()
                }
                _ => self.clone(),
            },
            _ => self.clone(),
        }
    }

    /// A fraction as a decimal, if three places hold it exactly: 22.5° reads better than (45/2)°.
    pub(crate) fn in_thousandths(&self) -> Self {
        let decimal = || {
            let Node::Quotient(above, below) = self.node() else {
                return None;
            };
            let (Node::Integer(above), Node::Integer(below)) = (above.node(), below.node()) else {
                return None;
            };
            let below = u32::try_from(below)
                .ok()
                .filter(|&below| below > 1 && 1000 % below == 0)?;
            let digits = format!("{}.{:03}", above / below, above % below * (1000 / below));
            Some(Self::decimal(
                digits.trim_end_matches('0').trim_end_matches('.'),
            ))
        };
        decimal().unwrap_or_else(|| self.clone())
    }

    /// q, if it is written as qπ without a sign.
    fn half_turns(&self) -> Option<Rational> {
        let whole = |form: &Self| match form.node() {
            Node::Integer(value) => Some(Rational::from(Int::from(value.clone()))),
            _ => None,
        };
        match self.node() {
            Node::Pi => Some(Rational::ONE),
            Node::Product(factors) if factors.len() == 2 => {
                Some(factors[1].half_turns()?.times(&whole(&factors[0])?))
            }
            Node::Quotient(above, below) => {
                Some(above.half_turns()?.times(&whole(below)?.reciprocal()))
            }
            _ => None,
        }
    }
}
