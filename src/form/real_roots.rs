//! Odd roots of real letters. A book writes the real root with the sign that stands for the principal
//! one elsewhere, but a program must be told which is meant.

use super::{Form, Function, Node};

impl Form {
    /// With each odd root taken as the real one, where its radicand has letters and may be negative.
    pub(crate) fn with_real_roots(&self, has_positive_letters: bool) -> Self {
        if self.depth() == 0 || !self.has_symbol() {
            return self.clone();
        }
        let node = self
            .node()
            .map_children(|part| part.with_real_roots(has_positive_letters));
        match node {
            Node::Root(index, radicand)
                if index % 2 == 1
                    && radicand.has_symbol()
                    && radicand.may_be_negative(has_positive_letters) =>
            {
                radicand.apply(Function::RealRoot(index))
            }
            node => Self::new(node),
        }
    }

    /// With a radical sign for each real root of at least this index. Such a form is only to be shown.
    pub(crate) fn with_radical_signs(&self, least_index: u32) -> Self {
        if !self.has_real_root() {
            return self.clone();
        }
        match self
            .node()
            .map_children(|part| part.with_radical_signs(least_index))
        {
            Node::Call(Function::RealRoot(index), radicand) if index >= least_index => {
                radicand.root(index)
            }
            node => Self::new(node),
        }
    }

    /// False only if its writing shows that it is not.
    fn may_be_negative(&self, has_positive_letters: bool) -> bool {
        let may_be = |part: &Self| part.may_be_negative(has_positive_letters);
        match self.node() {
            Node::Integer(_) | Node::Pi | Node::Call(Function::Abs | Function::Exp, _) => false,
            Node::Symbol(_) => !has_positive_letters,
            Node::Root(index, radicand) => index % 2 == 1 && may_be(radicand),
            Node::Power(base, exponent) => match exponent.node() {
                Node::Integer(power) if !power.bit(0) => false,
                _ => may_be(base),
            },
            node @ (Node::Sum(_) | Node::Product(_) | Node::Quotient(..)) => {
                node.children().any(may_be)
            }
            _ => true,
        }
    }
}
