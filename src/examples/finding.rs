//! How a value in our copy of a paper stands to the true one.

/// Only an erratum is laid to the author. Our copies are scanned text, so a slip that the paper's
/// next lines do not carry on may be the printer's or the scanner's, and stays unsettled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Finding {
    Agrees,
    /// The last places differ, because the author worked with rounded numbers.
    Rounding,
    /// The author reasons wrongly, or goes on from a wrong value.
    Erratum,
    /// Our copy has what no printer would have set.
    Copy,
    Unsettled,
    /// Our copy has lost the value.
    Illegible,
    /// The paper leaves the value to its reader.
    Unprinted,
}

impl Finding {
    pub(super) const ALL: [Self; 7] = [
        Self::Agrees,
        Self::Rounding,
        Self::Erratum,
        Self::Copy,
        Self::Unsettled,
        Self::Illegible,
        Self::Unprinted,
    ];

    /// Its word in a record and in JSON.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Agrees => "agrees",
            Self::Rounding => "rounding",
            Self::Erratum => "erratum",
            Self::Copy => "copy",
            Self::Unsettled => "unsettled",
            Self::Illegible => "illegible",
            Self::Unprinted => "unprinted",
        }
    }

    /// Its answer to the question whether the two values agree.
    pub(super) fn verdict(self) -> &'static str {
        match self {
            Self::Agrees => "yes",
            Self::Rounding => "no: a rounding",
            Self::Erratum => "no: the author's error",
            Self::Copy => "no: a defect of our copy",
            Self::Unsettled => "no: author or copy",
            Self::Illegible => "cannot be told",
            Self::Unprinted => "nothing to compare",
        }
    }

    /// What a remark on it begins with.
    pub(super) fn label(self) -> &'static str {
        match self {
            Self::Agrees | Self::Unprinted => "Note",
            Self::Rounding => "Rounding",
            Self::Erratum => "Erratum",
            Self::Copy | Self::Illegible => "Our copy",
            Self::Unsettled => "Author or copy, we cannot tell",
        }
    }

    /// Whether the record's value is the paper's. If not, it is the true one.
    pub(super) fn is_printed(self) -> bool {
        !matches!(self, Self::Illegible | Self::Unprinted)
    }
}
