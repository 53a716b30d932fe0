//! Ivory's method (A New Method of resolving Cubic Equations, 1799).
//!
//! The substitution x = (a + z)/(b + z) turns x³ + Ax² + Bx + C = 0 into the equation for the
//! tangent z of a third of the angle whose tangent is τ (Case I), or into its hyperbolic twin
//! (Case II). The paper leaves open m = n, and a triple root or a double root at 1.

mod search;
mod surds;

pub use search::{IvoryCase, SurdSearch, SurdTest};

use super::sheet::decimal;
use super::{Method, Sheet, reduction};
use crate::arith::Rational;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Form, Function, Node, Symbol, in_words};
use crate::formula::Angle;
use crate::poly::Poly;
use crate::radical::{Side, Surd};

const ROOTS: [&str; 3] = [
    "x = (a + z₁)/(b + z₁)",
    "x = (a + z₂)/(b + z₂)",
    "x = (a + z₃)/(b + z₃)",
];

pub(super) fn solve(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Vec<Surd>> {
    let Some(case) = open(sheet, monic)? else {
        return repeated_roots(sheet);
    };
    if sheet.vanishes("m − n")? {
        return solve_shifted(sheet, monic);
    }
    substitute(sheet, case)?;
    if sheet.vanishes("M + N")? {
        return infinite_tangent(sheet, case);
    }
    sheet.define("τ = −(Ma + Nb)/(M + N)")?;
    match case {
        IvoryCase::ThreeRealRoots => trisect(sheet)?,
        IvoryCase::OneRealRoot => extract_cube_root(sheet)?,
    }
    sheet.say("Each value of $z$ gives a root:")?;
    sheet.find(&ROOTS)
}

/// The surd search by itself, for a cubic with rational coefficients.
pub(crate) fn search_for(equation: &Poly<Surd>, budget: &Budget) -> Result<SurdSearch> {
    Method::Ivory.admit(equation, budget)?;
    let sheet = &mut Sheet::new(equation, Symbol::new('x'), false, budget);
    let refusal = |cause: &str| Error::unsupported(format!("Ivory's surd search needs {cause}"));
    let case = open(sheet, &equation.monic(budget)?)?;
    let case = case.ok_or_else(|| refusal("Q ≠ 0, but this cubic has a repeated root"))?;
    if sheet.vanishes("M + N")? {
        return Err(refusal("a finite τ, but 1 is a root of this cubic"));
    }
    if sheet.vanishes("m − n")? {
        return Err(refusal("m ≠ n; put x + 1 or x − 1 for x"));
    }
    surds::run(sheet, case)?.ok_or_else(|| refusal("rational coefficients"))
}

/// Binds A to Q, and returns the case; `None` if Q = 0. The formulas of Case II also hold for
/// complex and literal coefficients.
fn open(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Option<IvoryCase>> {
    reduction::read_coefficients(sheet, monic, &[("A", 1), ("B", 1), ("C", 1)])?;
    sheet.say(
        "In Ivory's form $x³ + Ax² + Bx + C = 0$ this has $A = [A]$, $B = [B]$ and $C = [C]$. Put",
    )?;
    sheet.define_each(&[
        "M = 3 + 2A + B",
        "N = A + 2B + 3C",
        "m = BN − 3CM",
        "n = 3N − AM",
        "Q = 4B³ + 27C² − 18ABC + 4A³C − A²B²",
    ])?;
    Ok(match sheet.side("Q")? {
        Side::Zero => None,
        Side::Negative if is_real(sheet)? => Some(IvoryCase::ThreeRealRoots),
        _ => Some(IvoryCase::OneRealRoot),
    })
}

fn is_real(sheet: &mut Sheet) -> Result<bool> {
    Ok(![sheet.side("A")?, sheet.side("B")?, sheet.side("C")?].contains(&Side::Elsewhere))
}

/// Binds a and b (Arts 7 and 10).
fn substitute(sheet: &mut Sheet, case: IvoryCase) -> Result<()> {
    let (verdict, cubic, formulas) = match case {
        IvoryCase::ThreeRealRoots => (
            "As $Q < 0$, this is Case I, with three real roots.",
            "z³ − 3τz² − 3z + τ",
            ["a = m/√(−3Q)", "b = n/√(−3Q)"],
        ),
        IvoryCase::OneRealRoot => (
            match is_real(sheet)? {
                true => "As $Q > 0$, this is Case II, with one real root.",
                false => {
                    "Ivory's coefficients are real numbers, but his Case II holds for any \
                     with $Q ≠ 0$."
                }
            },
            "z³ − 3τz² + 3z − τ",
            ["a = m/√(3Q)", "b = n/√(3Q)"],
        ),
    };
    sheet.say(&format!(
        "{verdict} The substitution $x = (a + z)/(b + z)$ turns it into ${cubic} = 0$, where"
    ))?;
    sheet.define_each(&formulas)
}

/// Case I (Arts 4 and 16).
fn trisect(sheet: &mut Sheet) -> Result<()> {
    show_angle(sheet)?;
    if sheet.vanishes("τ² − 1")? {
        return trisect_half_right_angle(sheet);
    }
    if !surds::find_first_value(sheet, IvoryCase::ThreeRealRoots)? {
        // k = exp(2iφ/3). The principal cube root belongs to φ − π when φ is obtuse.
        let turn = if sheet.side("τ")? == Side::Negative {
            "ω"
        } else {
            ""
        };
        let omega = if turn.is_empty() {
            ""
        } else {
            ", and $ω = [ω]$"
        };
        sheet.say(&format!(
            "Ivory would take the tangent from a table. To have it in radicals, let \
             $k = cos(2φ/3) + i·sin(2φ/3)${omega}:"
        ))?;
        sheet.define("k³ = (1 + iτ)/(1 − iτ)")?;
        sheet.define(&format!("k = {turn}∛(k³)"))?;
        sheet.define("z₁ = tan(φ/3) = i(1 − k)/(1 + k)")?;
    }
    sheet.say("The other two are the tangents of angles greater by 120° and by 240° (Art. 16):")?;
    sheet.define_each(&["z₂ = (z₁ − √3)/(1 + √3·z₁)", "z₃ = (z₁ + √3)/(1 − √3·z₁)"])
}

/// τ = ±1 (Art. 12). φ is 45° or 135°, so each z is the tangent of an odd multiple of 15°.
fn trisect_half_right_angle(sheet: &mut Sheet) -> Result<()> {
    let third = if sheet.side("τ")? == Side::Negative {
        45
    } else {
        15
    };
    let angles = [third, third + 120, third + 240];
    let listed = in_words(angles.map(|angle| format!("{angle}°")), "and");
    sheet.say(&format!(
        "The values of $z$ are the tangents of {listed}, which are known:"
    ))?;
    let names = [
        "z₁ = tan(φ/3)",
        "z₂ = tan((φ + 2π)/3)",
        "z₃ = tan((φ + 4π)/3)",
    ];
    for (name, angle) in names.into_iter().zip(angles) {
        // tan θ = i(1 − k)/(1 + k) with k = exp(2iθ), a twelfth root of unity.
        let unity = Surd::flat_unity(angle / 15 % 12, 12);
        let unity = unity.ok_or_else(|| Error::internal("a twelfth root of unity is nested"))?;
        sheet.remember("k", &unity)?;
        let tangent = sheet.value("i(1 − k)/(1 + k)")?;
        sheet.state(name, &tangent)?;
    }
    surds::file_search(sheet, IvoryCase::ThreeRealRoots).map(drop)
}

/// The angle φ in [0, π) whose tangent is τ.
fn show_angle(sheet: &mut Sheet) -> Result<()> {
    if !sheet.is_wanted() {
        return Ok(());
    }
    let is_obtuse = sheet.side("τ")? == Side::Negative;
    let doubled = Angle::of_cosine(&sheet.value("(1 − τ²)/(1 + τ²)")?, sheet.budget)?;
    let (angle, degrees) = match doubled {
        Angle::Rational(multiple) => {
            let acute = multiple * Rational::new(1, 2);
            let multiple = if is_obtuse { -acute + 1 } else { acute };
            (
                Angle::Rational(multiple.clone()).to_form(),
                Form::from(&(multiple * 180)),
            )
        }
        Angle::ArcCosine(_) => {
            let acute = sheet.value("|τ|")?.to_form().apply(Function::Atan);
            let angle = if is_obtuse { Form::pi() - acute } else { acute };
            (angle.clone(), Form::from(180) * angle / Form::pi())
        }
    };
    let in_degrees = match degrees.node() {
        Node::Integer(_) => format!("{degrees}°"),
        _ => decimal(|bits| degrees.enclose(bits, sheet.budget))?
            .map_or("nearly a whole number of half turns".to_owned(), |value| {
                format!("about {value}°")
            }),
    };
    sheet.say(&format!(
        "That is the equation for $z = tan(φ/3)$ when $tan φ = τ$. Here $φ$ is {in_degrees}:"
    ))?;
    sheet.record("phi", angle.clone());
    let statement = sheet.form("φ")?.equals(angle);
    sheet.display(statement);
    sheet.record("phi_deg", degrees);
    Ok(())
}

/// Case II (Art. 3).
fn extract_cube_root(sheet: &mut Sheet) -> Result<()> {
    sheet.say("With $z = (1 − k)/(1 + k)$ that is a pure cubic (Art. 3):")?;
    sheet.define("k³ = (1 − τ)/(1 + τ)")?;
    if surds::find_first_value(sheet, IvoryCase::OneRealRoot)? {
        sheet.say("The cube root can thus be extracted:")?;
        sheet.define("k = (1 − z₁)/(1 + z₁)")?;
    } else {
        let which = if is_real(sheet)? { "The real" } else { "One" };
        sheet.say(&format!("{which} cube root gives"))?;
        sheet.define_each(&["k = ∛(k³)", "z₁ = (1 − k)/(1 + k)"])?;
    }
    sheet.record_value("z", "z₁")?;
    sheet.say("Ivory stops at that value. The other cube roots, with $ω = [ω]$, give")?;
    sheet.define_each(&["z₂ = (1 − ωk)/(1 + ωk)", "z₃ = (1 − ω²k)/(1 + ω²k)"])
}

/// M + N = 3f(1) is zero (Art. 11).
fn infinite_tangent(sheet: &mut Sheet, case: IvoryCase) -> Result<Vec<Surd>> {
    sheet.show("τ = −(Ma + Nb)/(M + N) = ∞")?;
    for key in ["tau", "z3"] {
        sheet.record(key, Form::infinity());
    }
    let (remainder, values) = match case {
        IvoryCase::ThreeRealRoots => {
            sheet.record("phi", Form::pi() / 2);
            sheet.record("phi_deg", 90.into());
            (
                "so that $τ$ is the tangent of 90°. The cubic in $z$ loses its highest term, \
                 leaving $3z² − 1 = 0$",
                ["z₁ = 1/√3", "z₂ = −1/√3"],
            )
        }
        IvoryCase::OneRealRoot => (
            "so the cubic in $z$ loses its highest term, leaving $3z² + 1 = 0$",
            ["z₁ = i/√3", "z₂ = −i/√3"],
        ),
    };
    sheet.say(&format!(
        "The division is by $M + N = 0$, {remainder} (Art. 11):"
    ))?;
    sheet.define_each(&values)?;
    sheet.say("The third value of $z$ is infinite, and makes the fraction 1:")?;
    sheet.find(&[ROOTS[0], ROOTS[1], "x = 1"])
}

/// Q = 0 (Art. 13).
fn repeated_roots(sheet: &mut Sheet) -> Result<Vec<Surd>> {
    let opening = "As $Q = 0$, roots are equal, and Ivory's $a$ and $b$ would be infinite.";
    if !sheet.vanishes("n")? {
        sheet.say(&format!(
            "{opening} In the limit (Art. 13) the double root and the third are"
        ))?;
        let mut roots = sheet.find(&["x = m/n", "x = (2Mm + N(3n − m))/(2Nn + M(3m − n))"])?;
        sheet.record_value("m/n", "m/n")?;
        sheet.record_value("2*M*m+N*(3*n-m)", "2Mm + N(3n − m)")?;
        sheet.record_value("2*N*n+M*(3*m-n)", "2Nn + M(3m − n)")?;
        roots.push(roots[0].clone());
        return Ok(roots);
    }
    let failure =
        format!("{opening} His double root $m/n$ (Art. 13) is 0/0, a case that he leaves open.");
    if sheet.vanishes("A² − 3B")? {
        sheet.say(&format!(
            "{failure} As $A² = 3B$, the cubic is a cube, and its triple root is"
        ))?;
        return Ok(vec![sheet.find(&["x = −A/3"])?.swap_remove(0); 3]);
    }
    sheet.say(&format!(
        "{failure} As the cubic is no cube, this means that the double root is 1:"
    ))?;
    sheet.find(&["x = 1", "x = 1", "x = −C"])
}

/// m − n is twice the Hessian at 1. The Hessian is a quadratic that is not zero, so it cannot
/// also vanish at both 0 and 2, and a shift by −1 or by 1 parts m from n.
fn solve_shifted(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Vec<Surd>> {
    let shift = Surd::from(if sheet.vanishes("B² − 3AC")? {
        1
    } else {
        -1
    });
    sheet.remember("κ", &shift)?;
    sheet.say(
        "Here $m = n$, so that $a = b$ and the fraction $(a + z)/(b + z)$ would be 1 for every \
         $z$. Ivory forbids this (Art. 5) and gives no remedy. Putting $x = y + [κ]$ is one:",
    )?;
    let shifted = monic.shifted(&shift, sheet.budget)?;
    sheet.show_equation(&shifted, "y")?;
    let (x, y) = (sheet.form("x")?, sheet.form("y")?);
    sheet.alias(Symbol::new('x'), y);
    let roots = solve(sheet, &shifted)?;
    sheet.alias(Symbol::new('x'), x);
    reduction::restore(sheet, &shift, roots)
}
