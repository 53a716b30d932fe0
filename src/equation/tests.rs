//! What an input means does not depend on how it is written.

use super::{Constant, Equation, Shape};
use crate::arith::{Field, Rational};
use crate::budget::Budget;
use crate::error::{ErrorKind, Result};
use crate::radical::Surd;
use crate::syntax::parse;

fn cosine(turns: &Rational, budget: &Budget) -> Result<Surd> {
    let angle = Surd::pi().scaled(&(turns * 2));
    angle.apply(crate::form::Function::Cos, None, budget)
}

fn value(text: &str) -> Result<Surd> {
    Ok(Constant::read(&parse(text)?, cosine, &Budget::unlimited())?.value)
}

fn polynomial(text: &str) -> Vec<Rational> {
    let equation = Equation::read(&parse(text).unwrap(), cosine, &Budget::unlimited());
    match equation.unwrap().shape {
        Shape::Rational(polynomial) => polynomial.coefficients().to_vec(),
        _ => panic!("{text} is a rational polynomial"),
    }
}

#[test]
fn constants_in_disguise_come_to_their_values() {
    for (disguise, plain) in [
        ("ln(216)/ln(36)", "3/2"),
        ("10^(log10(7))", "7"),
        ("cosh(i pi/2)", "0"),
        ("cbrt(-pi^3)", "-pi"),
        ("acos(-1/2)", "2pi/3"),
        ("asin(sin(3))", "pi - 3"),
        ("cos(acos(1/3)/2)", "sqrt(6)/3"),
        ("2^sqrt(2) 3^sqrt(2)", "6^sqrt(2)"),
    ] {
        assert_eq!(value(disguise), value(plain), "{disguise}");
    }
    let modulus = value("abs(pi + i)^2 - pi^2 - 1").unwrap();
    assert!(modulus.vanishes(&Budget::unlimited()).unwrap());
}

#[test]
fn the_fast_path_and_the_evaluator_agree() {
    for [a, b, c, n] in (0..24).map(|k| [7, 5, 3, 4].map(|modulus| 1 + k % modulus)) {
        let text = format!("({a}x - {b})^{n} (x + 1/{c}) - x/{a}");
        assert_eq!(
            polynomial(&text),
            polynomial(&format!("({text}) ln(8)/ln(2)/3"))
        );
    }
}

#[test]
fn a_hidden_zero_is_no_divisor() {
    for text in [
        "1/(sin(1)^2 + cos(1)^2 - 1)",
        "tan(pi/2)",
        "1/(sqrt((pi-3)^2) - pi + 3)",
    ] {
        assert_eq!(
            value(text).unwrap_err().kind(),
            ErrorKind::Undefined,
            "{text}"
        );
    }
}
