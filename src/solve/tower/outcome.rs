//! How the search for radicals can end.

use crate::error::Error;
use crate::galois::Witness;
use crate::radical::Surd;
use crate::solution::Reason;

pub(crate) enum Solvability<Root = Surd> {
    /// In the order of the roots.
    Solved(Vec<Root>),
    /// Proved: the Galois group is not solvable.
    Unsolvable(Reason),
    /// Nothing is claimed.
    Undecided(Reason),
}

/// Why a search ended without radicals.
pub(super) enum Stop {
    Unsolvable(Witness),
    /// A size limit among the errors leaves the question open.
    Failed(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

pub(super) type Outcome<T> = std::result::Result<T, Stop>;
