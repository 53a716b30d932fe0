//! The values of a curve on a range, and the edges, poles and jumps that it may have there.

use super::{Id, Range};

/// What a curve does on a range in which it may be defined somewhere.
pub(crate) struct Image {
    /// Covers the values at all points of the domain.
    pub(crate) range: Range,
    /// The arguments that may cross an edge of their function's domain.
    pub(super) edges: Vec<Id>,
    /// Whether there may be a pole, a gap or a jump.
    pub(super) is_broken: bool,
    /// The first divisor that may have either sign.
    pub(super) divisor: Option<Part>,
    pub(super) has_endless_waves: bool,
    /// Whether an argument only touches its domain.
    pub(super) is_pinched: bool,
}

/// A value that is met in evaluating a curve.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Part {
    Value(Id),
    /// What a tangent of this argument divides by.
    Cosine(Id),
}

impl Image {
    /// Whether the curve is defined and continuous throughout.
    pub(crate) fn is_whole(&self) -> bool {
        !self.is_broken && self.edges.is_empty()
    }

    /// Whether an argument that reaches outside its domain has one value only inside it.
    pub(crate) fn is_pinched(&self) -> bool {
        self.is_pinched
    }

    /// Whether a sine or a cosine has an argument without bound.
    pub(crate) fn has_endless_waves(&self) -> bool {
        self.has_endless_waves
    }
}
