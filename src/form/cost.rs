//! What "simpler" means.

use rustc_hash::FxHashSet;

use super::{Form, Node};

/// A repeated radical with this much ink or more is counted once, as the printer will name it.
const NAMED_INK: u64 = 8;

/// The longest answers in schoolbooks have about this much ink.
const EXERCISE_INK: u64 = 40;

/// The merits of a form, or of the forms of all roots, in order of weight. Less is better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Cost {
    /// How many real numbers are written with i.
    real_with_i: usize,
    depth: u32,
    i_under_radical: bool,
    ink: u64,
}

#[derive(Default)]
struct Tally<'a> {
    seen: FxHashSet<&'a Form>,
    /// ⁵√i only names a root of unity, so it counts as nested.
    has_root_of_i: bool,
    i_under_radical: bool,
}

impl Cost {
    /// Of one form, with no regard to whether its value is real.
    pub(crate) fn of(form: &Form) -> Self {
        Self::of_all([form], [false])
    }

    /// Of forms that are printed together, given which have real values.
    pub(crate) fn of_all<'a>(
        forms: impl IntoIterator<Item = &'a Form>,
        are_real: impl IntoIterator<Item = bool>,
    ) -> Self {
        let mut tally = Tally::default();
        let mut cost = Self {
            real_with_i: 0,
            depth: 0,
            i_under_radical: false,
            ink: 0,
        };
        for (form, is_real) in forms.into_iter().zip(are_real) {
            cost.ink = cost.ink.saturating_add(tally.ink(form));
            cost.depth = cost
                .depth
                .max(form.depth())
                .max(2 * u32::from(tally.has_root_of_i));
            cost.real_with_i += usize::from(is_real && form.has_i());
        }
        Self {
            i_under_radical: tally.i_under_radical,
            ..cost
        }
    }

    /// Whether a denominator is made rational, given the ink before and after: yes, unless that
    /// doubles the length of a form and takes it past what an exercise expects.
    pub(crate) fn allows_rationalising(before: u64, after: u64) -> bool {
        after <= EXERCISE_INK.max(before.saturating_mul(2))
    }

    /// With an exact count of the ink in place of the estimate.
    pub(crate) fn with_ink(self, ink: u64) -> Self {
        Self { ink, ..self }
    }

    pub(crate) fn ink(self) -> u64 {
        self.ink
    }
}

impl<'a> Tally<'a> {
    fn ink(&mut self, form: &'a Form) -> u64 {
        let node = form.node();
        let is_nameable = matches!(node, Node::Named(..))
            || matches!(node, Node::Root(..) | Node::Sum(_)) && form.ink() >= NAMED_INK;
        if is_nameable && !self.seen.insert(form) {
            return 1;
        }
        let ink = node.children().fold(node.own_ink(), |ink, child| {
            ink.saturating_add(self.ink(child))
        });
        if let Node::Root(_, radicand) = node
            && radicand.has_i()
        {
            self.i_under_radical = true;
            self.has_root_of_i |= radicand.depth() == 0
                && !matches!(radicand.node(), Node::Sum(_) | Node::Quotient(..));
        }
        ink
    }
}

impl Form {
    /// Its ink with each long radical counted as a name and a share of its definition.
    pub(crate) fn abbreviated_ink(&self) -> u64 {
        match self.node() {
            _ if self.ink() < NAMED_INK => self.ink(),
            Node::Root(..) | Node::Call(..) => 2,
            node => node.children().fold(node.own_ink(), |ink, child| {
                ink.saturating_add(child.abbreviated_ink())
            }),
        }
    }
}
