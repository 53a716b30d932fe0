//! What the library promises of its types.

use std::fmt::Debug;

use surds::*;

/// The compiler makes this check.
const _: () = {
    const fn can_be_kept_and_shared<T: Clone + Debug + Send + Sync + 'static>() {}
    can_be_kept_and_shared::<(Solver, Style, Format, RootForm, Method, NumericalMethod)>();
    can_be_kept_and_shared::<(Solution, Root, RootKind, Simplified, MinimalPolynomial)>();
    can_be_kept_and_shared::<(Factorization, Factor, Inspection, Plot)>();
    can_be_kept_and_shared::<(ApproximateRoots, ApproximateRoot, UndecidedStretch)>();
    can_be_kept_and_shared::<(SurdSearch, SurdTest, IvoryCase)>();
    can_be_kept_and_shared::<(Number, Form, Node, Function, Symbol)>();
    can_be_kept_and_shared::<(Error, ErrorKind, Span)>();
};

#[test]
fn a_number_refuses_what_has_no_value_or_no_room() {
    let (zero, two) = (Number::from(0), Number::from(2));
    assert_eq!(zero.pow(-1).unwrap_err().kind(), ErrorKind::Undefined);
    for exponent in [i32::MIN, i32::MAX] {
        assert_eq!(two.pow(exponent).unwrap_err().kind(), ErrorKind::Limit);
    }
    for index in [0, u32::MAX] {
        assert_eq!(two.root(index).unwrap_err().kind(), ErrorKind::Limit);
    }
    assert_eq!(two.re(0).unwrap_err().kind(), ErrorKind::Limit);
}
