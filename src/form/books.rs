//! The notation of books for what the arithmetic knows only in radians and natural logarithms.

use super::{Form, Function, Node};

impl Form {
    /// With log₂ 10 for ln 10/ln 2, and if it is asked for, sin 35° for sin(7π/36).
    pub(crate) fn as_in_books(&self, in_degrees: bool) -> Self {
        if !self.has_function() {
            return self.clone();
        }
        match self
            .node()
            .map_children(|part| part.as_in_books(in_degrees))
        {
            Node::Call(circular @ (Function::Sin | Function::Cos | Function::Tan), angle)
                if in_degrees =>
            {
                angle.in_degrees().apply(circular)
            }
            Node::Quotient(above, below) => {
                logarithm(&above, &below).unwrap_or_else(|| Self::new(Node::Quotient(above, below)))
            }
            node => Self::new(node),
        }
    }
}

/// The quotient of two natural logarithms as one logarithm, if its base is a whole number.
fn logarithm(above: &Form, below: &Form) -> Option<Form> {
    let (Node::Call(Function::Log, argument), Node::Call(Function::Log, base)) =
        (above.node(), below.node())
    else {
        return None;
    };
    let Node::Integer(base) = base.node() else {
        return None;
    };
    let base = u32::try_from(base).ok().filter(|base| *base > 1)?;
    Some(argument.clone().apply(Function::LogTo(base)))
}
