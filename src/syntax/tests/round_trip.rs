//! Whatever is printed reads back as the same value.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use crate::form::{Form, Function, Node, Symbol};
use crate::syntax::{Conventions, Input, read};

const FUNCTIONS: [Function; 10] = [
    Function::Abs,
    Function::Exp,
    Function::Log,
    Function::Log10,
    Function::Sin,
    Function::Cos,
    Function::Tan,
    Function::Atan,
    Function::Sinh,
    Function::Asinh,
];

fn form() -> impl Strategy<Value = Form> {
    // Side by side, these letters spell words and names: it, is, mu, pi, ln, sin, tan, or.
    let letter = || select(Vec::from_iter("alfmnoprstuxθ".chars())).prop_map(Symbol::new);
    let leaf = prop_oneof![
        3 => (1..13_i64).prop_map(Form::from),
        4 => letter().prop_map(Form::from),
        1 => (letter(), 0..12_u32).prop_map(|(letter, index)| letter.sub(index).into()),
        1 => Just(Form::pi()),
        1 => Just(Form::imaginary_unit()),
    ];
    leaf.prop_recursive(4, 16, 3, |part| {
        let parts = || prop::collection::vec(part.clone(), 2..4);
        let pair = || (part.clone(), part.clone());
        prop_oneof![
            2 => parts().prop_map(Form::sum),
            4 => parts().prop_map(Form::product),
            1 => part.clone().prop_map(|part| -part),
            2 => pair().prop_map(|(above, below)| above / below),
            2 => pair().prop_map(|(base, exponent)| base.pow(exponent)),
            2 => (part.clone(), 2..6_u32).prop_map(|(part, index)| part.root(index)),
            3 => (part.clone(), select(&FUNCTIONS[..])).prop_map(|(part, f)| part.apply(f)),
        ]
    })
}

/// With unrelated real numbers for i and the letters. Not a number, where a part is not real.
fn value(form: &Form) -> f64 {
    let parts: Vec<f64> = form.node().children().map(value).collect();
    let value = match form.node() {
        Node::Integer(digits) => digits.to_string().parse().unwrap(),
        Node::Pi => std::f64::consts::PI,
        Node::ImaginaryUnit => 1.234,
        Node::Symbol(symbol) => {
            let place = u32::from(symbol.letter()) + 37 * symbol.subscript().map_or(0, |k| k + 1);
            0.5 + f64::from(place).sqrt().fract()
        }
        Node::Negation(_) => -parts[0],
        Node::Sum(_) => parts.iter().sum(),
        Node::Product(_) => parts.iter().product(),
        Node::Quotient(..) => parts[0] / parts[1],
        Node::Power(..) => parts[0].powf(parts[1]),
        Node::Root(index, _) => parts[0].powf(f64::from(*index).recip()),
        Node::Call(function, _) => (match function {
            Function::Abs => f64::abs,
            Function::Exp => f64::exp,
            Function::Log => f64::ln,
            Function::Log10 => f64::log10,
            Function::Sin => f64::sin,
            Function::Cos => f64::cos,
            Function::Tan => f64::tan,
            Function::Atan => f64::atan,
            Function::Sinh => f64::sinh,
            Function::Asinh => f64::asinh,
            other => panic!("{other:?} was never printed"),
        })(parts[0]),
        other => panic!("{other:?} was never printed"),
    };
    // Rounding would swamp the sine of a large number, and the logarithm of a small one.
    let is_tame = (1e-6..1e6).contains(&value.abs()) && parts.iter().all(|part| !part.is_nan());
    if is_tame { value } else { f64::NAN }
}

proptest! {
    #![proptest_config(Config {
        cases: 1000,
        rng_seed: RngSeed::Fixed(1799),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn a_printed_tree_reads_back_in_every_format(form in form().prop_filter("is real", |form| !value(form).is_nan())) {
        // ASCII writes a₁ as a1, which is a name only beside its definition.
        let ascii = (!form.to_string().contains(|c| matches!(c, '₀'..='₉'))).then(|| form.to_ascii());
        for printed in [form.to_string(), form.to_latex()].into_iter().chain(ascii) {
            let conventions = Conventions { e_is_constant: true, ..Conventions::default() };
let read = read(&printed, &conventions).and_then(Input::into_equation).map_err(|error| TestCaseError::fail(format!("{printed}: {error}")))?;
            let (expected, found) = (value(&form), value(&read.left.to_form()));
            prop_assert!((found / expected - 1.0).abs() < 1e-6, "{printed}: {found} for {expected}");
        }
    }
}
