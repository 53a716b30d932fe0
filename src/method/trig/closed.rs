//! Angles and roots as closed expressions, and their pairing with radicals.

use std::cmp::Ordering;

use crate::arith::{Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Function, Relation, Statement};
use crate::formula::Angle;
use crate::method::Sheet;
use crate::method::sheet::decimal;
use crate::poly::Poly;
use crate::radical::Surd;
use crate::sorting::Arrange;
use crate::verify::identify;

/// A root is also shown in radicals if they have no more ink than this.
const SHORT: u64 = 16;

/// The angle (`arc` + `half_turns`·π)/`parts`.
#[derive(Clone)]
pub(super) struct DividedAngle {
    arc: Form,
    half_turns: Rational,
    parts: usize,
}

impl From<Angle> for DividedAngle {
    fn from(angle: Angle) -> Self {
        match angle {
            Angle::Rational(multiple) => Self::of_pi(multiple),
            arc => Self {
                arc: arc.to_form(),
                ..Self::of_pi(Rational::ZERO)
            },
        }
    }
}

impl DividedAngle {
    pub(super) fn of_pi(half_turns: Rational) -> Self {
        Self {
            arc: 0.into(),
            half_turns,
            parts: 1,
        }
    }

    /// An inverse function of a real value. Unless it is arcosh, the function must be odd.
    pub(super) fn inverse(function: Function, value: &Surd, sheet: &Sheet) -> Result<Self> {
        let arc = match value.sign(sheet.budget)? {
            Ordering::Less => -(-value).to_form().apply(function),
            Ordering::Equal => 0.into(),
            Ordering::Greater => value.to_form().apply(function),
        };
        Ok(Self {
            arc,
            ..Self::of_pi(Rational::ZERO)
        })
    }

    pub(super) fn negated_if(self, condition: bool) -> Self {
        Self {
            arc: self.arc.negated_if(condition),
            half_turns: self.half_turns * if condition { -1 } else { 1 },
            ..self
        }
    }

    /// Adds whole turns to the angle before it is divided.
    pub(super) fn plus_turns(&self, turns: i64) -> Self {
        Self {
            half_turns: &self.half_turns + 2 * turns,
            ..self.clone()
        }
    }

    pub(super) fn part(&self, parts: usize) -> Self {
        Self {
            parts: self.parts * parts,
            ..self.clone()
        }
    }

    pub(super) fn to_form(&self) -> Form {
        let of_pi = |multiple: Rational| Angle::Rational(multiple).to_form();
        match self.half_turns.is_zero() {
            true if self.arc.is_integer(0) => 0.into(),
            _ if self.arc.is_integer(0) => of_pi(&self.half_turns * Rational::new(1, self.parts)),
            true => self.arc.clone() / self.parts as i64,
            false => (self.arc.clone() + of_pi(self.half_turns.clone())) / self.parts as i64,
        }
    }
}

/// 2mπ/n.
pub(super) fn part_of_turn(m: usize, n: usize) -> Form {
    DividedAngle::of_pi(Rational::ZERO)
        .plus_turns(m as i64)
        .part(n)
        .to_form()
}

pub(super) fn show_angle(sheet: &mut Sheet, name: char, angle: &Form) -> Result<()> {
    if sheet.is_wanted() {
        let mut statement = sheet.form(&name.to_string())?.equals(angle.clone());
        if angle.has_function() {
            statement = approximated(statement, angle, sheet)?;
        }
        sheet.display(statement);
        sheet.record(&Form::letter(name).to_ascii(), angle.clone());
    }
    Ok(())
}

fn approximated(statement: Statement, closed: &Form, sheet: &Sheet) -> Result<Statement> {
    Ok(match decimal(|bits| closed.enclose(bits, sheet.budget))? {
        Some(decimal) => statement.then(Relation::About, decimal),
        None => statement,
    })
}

/// A root with trigonometric functions.
pub(super) struct Root {
    /// In the method's symbols; `None` to show the closed expression itself.
    pub(super) written: Option<Form>,
    pub(super) closed: Form,
}

/// Shows `roots` of `equation` as `letter` with subscripts, and returns them in radicals.
pub(super) fn show_roots(
    sheet: &mut Sheet,
    letter: char,
    equation: &Poly<Surd>,
    roots: Vec<Root>,
) -> Result<Vec<Surd>> {
    let budget = sheet.budget;
    let mut exact = (sheet.auxiliary)(equation)?;
    exact.arrange();
    exact.dedup();
    let mut found = Vec::with_capacity(roots.len());
    for (Root { written, closed }, place) in roots.into_iter().zip(1..) {
        let value = &exact[identify(
            &exact,
            Surd::enclose,
            |bits| closed.enclose(bits, budget),
            budget,
        )?];
        found.push(value.clone());
        if sheet.is_wanted() {
            let name = sheet.form(&letter.to_string())?;
            let mut statement = name.equals(written.unwrap_or_else(|| closed.clone()));
            let radicals = value.to_form();
            if radicals.ink() <= SHORT {
                statement = statement.equals(radicals);
            }
            if value.depth() > 0 {
                statement = approximated(statement, &closed, sheet)?;
            }
            sheet.display(statement);
            sheet.record(&format!("{letter}{place}"), closed);
        }
    }
    Ok(found)
}

/// `scale`·sin(θ + 2mπ/3) for m = 0, 1, 2, where sin 3θ = `sine` and |3θ| ≤ π/2.
pub(super) fn three_sines(sheet: &mut Sheet, sine: &str, scale: &str) -> Result<Vec<Root>> {
    let sine = sheet.define(&format!("sin(3θ) = {sine}"))?;
    let triple = match Angle::of_cosine(&sine, sheet.budget)? {
        Angle::Rational(multiple) => DividedAngle::of_pi(Rational::new(1, 2) - multiple),
        Angle::ArcCosine(_) => DividedAngle::inverse(Function::Asin, &sine, sheet)?,
    };
    show_angle(sheet, 'θ', &triple.part(3).to_form())?;
    sheet.say("Three angles, a third of a turn apart, have this $sin(3θ)$:")?;
    periodic_roots(sheet, &triple, 3, scale, Function::Sin)
}

pub(super) fn periodic_roots(
    sheet: &mut Sheet,
    multiple: &DividedAngle,
    degree: usize,
    scale: &str,
    function: Function,
) -> Result<Vec<Root>> {
    let (theta, symbols, value) = (
        sheet.form("θ")?,
        sheet.form(scale)?,
        sheet.value(scale)?.to_form(),
    );
    let root = |m: usize| Root {
        written: Some(symbols.clone() * (theta.clone() + part_of_turn(m, degree)).apply(function)),
        closed: value.clone()
            * multiple
                .plus_turns(m as i64)
                .part(degree)
                .to_form()
                .apply(function),
    };
    Ok((0..degree).map(root).collect())
}

/// Shows and returns the θ ≥ 0 for which `function`(nθ) is the value of `ratio`.
pub(super) fn hyperbolic_angle(
    sheet: &mut Sheet,
    function: Function,
    degree: usize,
    ratio: &str,
) -> Result<Form> {
    let (name, inverse) = match function {
        Function::Sinh => ("sinh", Function::Asinh),
        _ => ("cosh", Function::Acosh),
    };
    let ratio = sheet.define(&format!("{name}({degree}θ) = {ratio}"))?;
    let theta = DividedAngle::inverse(inverse, &ratio, sheet)?
        .part(degree)
        .to_form();
    show_angle(sheet, 'θ', &theta)?;
    Ok(theta)
}
