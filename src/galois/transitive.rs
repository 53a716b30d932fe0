//! The transitive groups up to degree 7, in the order of Butler and McKay (1983).

use Family::{Alternating, Cyclic, Dihedral, Frobenius, Other, Symmetric};

pub(super) const MAX_TABULATED_DEGREE: usize = 7;

/// What a group is in the abstract, with the index that its name carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Family {
    Cyclic(usize),
    /// The symmetries of a polygon with this many sides.
    Dihedral(usize),
    /// Of this order.
    Frobenius(usize),
    Alternating(usize),
    Symmetric(usize),
    Other(&'static str),
}

pub(super) struct Row {
    pub(super) order: usize,
    pub(super) family: Option<Family>,
    pub(super) is_even: bool,
    /// The lengths of its orbits on matchings, on triples and on ordered pairs of the roots. A
    /// column that is not needed in some degree is empty there.
    pub(super) orbits: Orbits,
}

type Orbits = [&'static [usize]; 3];

const fn odd(order: usize, family: Option<Family>, orbits: Orbits) -> Row {
    Row {
        order,
        family,
        is_even: false,
        orbits,
    }
}

const fn even(order: usize, family: Option<Family>, orbits: Orbits) -> Row {
    Row {
        is_even: true,
        ..odd(order, family, orbits)
    }
}

/// By degree, from 1.
#[rustfmt::skip]
pub(super) const TRANSITIVE_GROUPS: [&[Row]; MAX_TABULATED_DEGREE] = [
    &[
        even(1, Some(Cyclic(1)), [&[], &[], &[]]),
    ],
    &[
        odd(2, Some(Cyclic(2)), [&[], &[], &[]]),
    ],
    &[
        even(3, Some(Cyclic(3)), [&[], &[], &[]]),
        odd(6, Some(Symmetric(3)), [&[], &[], &[]]),
    ],
    &[
        odd(4, Some(Cyclic(4)), [&[1, 2], &[], &[4, 4, 4]]),
        even(4, Some(Other("Klein's four-group")), [&[1, 1, 1], &[], &[4, 4, 4]]),
        odd(8, Some(Dihedral(4)), [&[1, 2], &[], &[4, 8]]),
        even(12, Some(Alternating(4)), [&[3], &[], &[12]]),
        odd(24, Some(Symmetric(4)), [&[3], &[], &[12]]),
    ],
    &[
        even(5, Some(Cyclic(5)), [&[5, 5, 5], &[], &[5, 5, 5, 5]]),
        even(10, Some(Dihedral(5)), [&[5, 5, 5], &[], &[10, 10]]),
        odd(20, Some(Frobenius(20)), [&[5, 10], &[], &[20]]),
        even(60, Some(Alternating(5)), [&[15], &[], &[20]]),
        odd(120, Some(Symmetric(5)), [&[15], &[], &[20]]),
    ],
    &[
        odd(6, Some(Cyclic(6)), [&[1, 2, 3, 3, 6], &[2, 6, 6, 6], &[6, 6, 6, 6, 6]]),
        odd(6, Some(Symmetric(3)), [&[1, 1, 1, 3, 3, 3, 3], &[2, 6, 6, 6], &[6, 6, 6, 6, 6]]),
        odd(12, Some(Dihedral(6)), [&[1, 2, 3, 3, 6], &[2, 6, 12], &[6, 12, 12]]),
        even(12, Some(Alternating(4)), [&[1, 4, 4, 6], &[4, 4, 6, 6], &[6, 12, 12]]),
        odd(18, None, [&[3, 3, 9], &[2, 18], &[6, 6, 18]]),
        odd(24, None, [&[1, 6, 8], &[6, 6, 8], &[6, 12, 12]]),
        even(24, Some(Symmetric(4)), [&[1, 6, 8], &[4, 4, 12], &[6, 24]]),
        odd(24, Some(Symmetric(4)), [&[1, 4, 4, 6], &[8, 12], &[6, 24]]),
        odd(36, None, [&[3, 3, 9], &[2, 18], &[12, 18]]),
        even(36, Some(Frobenius(36)), [&[6, 9], &[2, 18], &[12, 18]]),
        odd(48, None, [&[1, 6, 8], &[8, 12], &[6, 24]]),
        even(60, Some(Alternating(5)), [&[5, 10], &[10, 10], &[30]]),
        odd(72, None, [&[6, 9], &[2, 18], &[12, 18]]),
        odd(120, Some(Symmetric(5)), [&[5, 10], &[20], &[30]]),
        even(360, Some(Alternating(6)), [&[15], &[20], &[30]]),
        odd(720, Some(Symmetric(6)), [&[15], &[20], &[30]]),
    ],
    &[
        even(7, Some(Cyclic(7)), [&[], &[7, 7, 7, 7, 7], &[]]),
        odd(14, Some(Dihedral(7)), [&[], &[7, 7, 7, 14], &[]]),
        even(21, Some(Frobenius(21)), [&[], &[7, 7, 21], &[]]),
        odd(42, Some(Frobenius(42)), [&[], &[14, 21], &[]]),
        even(168, Some(Other("PSL(3, 2)")), [&[], &[7, 28], &[]]),
        even(2520, Some(Alternating(7)), [&[], &[35], &[]]),
        odd(5040, Some(Symmetric(7)), [&[], &[35], &[]]),
    ],
];
