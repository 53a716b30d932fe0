//! Solutions by circular and hyperbolic functions (Merriman, Art. 12).
//!
//! Each root is first found as a closed trigonometric expression, which is then evaluated in ball
//! arithmetic and paired with the same root in radicals. A formula that gave no root would fail
//! there.

mod closed;
mod quartic;

use closed::{
    DividedAngle, Root, hyperbolic_angle, part_of_turn, periodic_roots, show_angle, show_roots,
    three_sines,
};

use super::{Sheet, binomial, de_moivre, reduction};
use crate::arith::Field;
use crate::error::Result;
use crate::form::{Form, Function, Symbol};
use crate::formula::{Angle, DeMoivre, Reduced};
use crate::poly::Poly;
use crate::radical::{Side, Surd};

pub(super) fn solve(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Vec<Surd>> {
    let degree = monic.degree();
    if degree == 4 && Reduced::new(monic, sheet.budget)?.as_binomial().is_none() {
        return quartic::solve(sheet, monic);
    }
    let reduced = reduction::remove_second_term(sheet, monic)?;
    sheet.record("a", (-&reduced.shift).to_form());
    let roots = match reduced.as_binomial() {
        Some(constant) if constant.has_letters() || constant.vanishes(sheet.budget)? => {
            binomial::solve(sheet, degree, &constant)?
        }
        Some(constant) => polar(sheet, &reduced.polynomial, &constant)?,
        None => de_moivre_form(sheet, &reduced)?,
    };
    reduction::restore(sheet, &reduced.shift, roots)
}

/// yⁿ = ρ(cos φ + i sin φ).
fn polar(sheet: &mut Sheet, equation: &Poly<Surd>, constant: &Surd) -> Result<Vec<Surd>> {
    let degree = equation.degree();
    binomial::fix_degree(sheet, degree)?;
    let conjugate = constant.conj(sheet.budget)?;
    let modulus = constant
        .checked_times(&conjugate, sheet.budget)?
        .sqrt(sheet.budget)?;
    let cosine = (constant + &conjugate)
        .divided(2)
        .over(&modulus, sheet.budget)?;
    let is_below = ((conjugate - constant) * Surd::i())
        .sign(sheet.budget)?
        .is_lt();
    let phi = DividedAngle::from(Angle::of_cosine(&cosine, sheet.budget)?).negated_if(is_below);
    sheet.say("This is a binomial, $yⁿ = ρ(cos φ + i·sin φ)$, with")?;
    sheet.state("ρ", &modulus)?;
    show_angle(sheet, 'φ', &phi.to_form())?;
    sheet.say(
        "By De Moivre's theorem its roots are $r(cos ψ + i·sin ψ)$, with $ψ = (φ + 2mπ)/n$ and \
         $rⁿ = ρ$:",
    )?;
    let radius = sheet.root(&modulus, degree as u32)?.to_form();
    let root = |m: usize| {
        let psi = phi.plus_turns(m as i64).part(degree).to_form();
        let sum =
            psi.clone().apply(Function::Cos) + Form::imaginary_unit() * psi.apply(Function::Sin);
        Root {
            written: None,
            closed: radius.clone() * sum,
        }
    };
    show_roots(sheet, 'y', equation, (0..degree).map(root).collect())
}

/// A cubic, or one of De Moivre's equations, that is no binomial.
fn de_moivre_form(sheet: &mut Sheet, reduced: &Reduced) -> Result<Vec<Surd>> {
    let degree = reduced.polynomial.degree();
    let equation = if degree == 3 {
        let cubic = DeMoivre::read(reduced);
        binomial::fix_degree(sheet, 3)?;
        reduction::read_coefficients(sheet, &reduced.polynomial, &[("B", 3), ("C", 2)])?;
        sheet.remember("E", &cubic.e)?;
        let constant = sheet.form("C")?;
        sheet.alias(Symbol::new('E'), constant);
        sheet.say("This is $y³ + 3By + 2C = 0$ with $B = [B]$ and $C = [C]$.")?;
        cubic
    } else {
        let equation = de_moivre::recognise(sheet, reduced)?;
        sheet.record_value("b", "−B")?;
        sheet.record_value("e", "−E")?;
        equation
    };
    if !equation.b.is_real(sheet.budget)? || !equation.e.is_real(sheet.budget)? {
        sheet.say(
            "Putting $y = 2r·cos θ$ turns the equation into the expansion of $cos(nθ)$ in powers \
             of $cos θ$, with",
        )?;
        sheet.define_each(&["r = √(−B)", &format!("cos({degree}θ) = −E/rⁿ")])?;
        sheet.say(
            "So the roots are $2r·cos(θ + 2mπ/n)$ for whole $m$. But $θ$ need not be real here, so \
             each is written in radicals, by way of the two elements $r(cos θ ± i·sin θ)$.",
        )?;
        return de_moivre::solve_reduced(sheet, &equation);
    }
    let roots = match (sheet.side("B")?, sheet.side("Bⁿ + E²")?) {
        (Side::Positive, _) => hyperbolic(sheet, degree, Function::Sinh)?,
        (_, Side::Positive) => hyperbolic(sheet, degree, Function::Cosh)?,
        _ if degree == 3 => {
            sheet.say(
                "As $B³ + C² ≤ 0$, all the roots are real. Putting $y = 2r·sin θ$ turns the cubic \
                 into the expansion of $sin(3θ)$ in powers of $sin θ$, with",
            )?;
            sheet.define("r = √(−B)")?;
            three_sines(sheet, "C/r³", "2r")?
        }
        _ => cosines(sheet, degree)?,
    };
    show_roots(sheet, 'y', &reduced.polynomial, roots)
}

fn cosines(sheet: &mut Sheet, degree: usize) -> Result<Vec<Root>> {
    sheet.say(
        "As $Bⁿ + E² ≤ 0$, all the roots are real. Putting $y = 2r·cos θ$ turns the equation into \
         the expansion of $cos(nθ)$ in powers of $cos θ$, with",
    )?;
    sheet.define("r = √(−B)")?;
    let cosine = sheet.define(&format!("cos({degree}θ) = −E/rⁿ"))?;
    let multiple = DividedAngle::from(Angle::of_cosine(&cosine, sheet.budget)?);
    show_angle(sheet, 'θ', &multiple.part(degree).to_form())?;
    sheet.say("Adding any multiple of $2π/n$ to $θ$ leaves $cos(nθ)$ unchanged:")?;
    periodic_roots(sheet, &multiple, degree, "2r", Function::Cos)
}

/// One real root, 2r·`function`(θ); r takes the sign of that root, so that θ ≥ 0.
fn hyperbolic(sheet: &mut Sheet, degree: usize, function: Function) -> Result<Vec<Root>> {
    let (name, other, reason, size) = match function {
        Function::Sinh => ("sinh", Function::Cosh, "$B > 0$", "B"),
        _ => ("cosh", Function::Sinh, "$B < 0$ and $Bⁿ + E² > 0$", "−B"),
    };
    sheet.say(&format!(
        "As {reason}, only one root is real. Putting $y = 2r·{name} θ$ turns the equation \
         into the expansion of ${name}(nθ)$ in powers of ${name} θ$. With the sign of $r$ \
         opposite to that of $E$,"
    ))?;
    let sign = if sheet.side("E")? == Side::Positive {
        "−"
    } else {
        ""
    };
    sheet.define(&format!("r = {sign}√({size})"))?;
    let theta = hyperbolic_angle(sheet, function, degree, "−E/rⁿ")?;
    sheet.say("The other roots come from adding multiples of $2πi/n$ to $θ$:")?;
    let (symbol, symbols, value) = (
        sheet.form("θ")?,
        sheet.form("2r")?,
        sheet.value("2r")?.to_form(),
    );
    let root = |m: usize| {
        let sum = |theta: &Form| {
            let (real, imaginary) = (theta.clone().apply(function), theta.clone().apply(other));
            let alpha = part_of_turn(m, degree);
            match m {
                0 => real,
                _ => {
                    real * alpha.clone().apply(Function::Cos)
                        + Form::imaginary_unit() * imaginary * alpha.apply(Function::Sin)
                }
            }
        };
        Root {
            written: Some(symbols.clone() * sum(&symbol)),
            closed: value.clone() * sum(&theta),
        }
    };
    Ok((0..degree).map(root).collect())
}
