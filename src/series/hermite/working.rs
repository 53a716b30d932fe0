//! The steps of Hermite's solution. The unknown is y without the second term, z in the principal
//! form and w in Bring's; where a substitution is not needed, the letter stays as it was.

use super::Route;
use super::bring::{Substitution, Trace};
use super::modular::Modular;
use crate::arith::{ComplexBall, Ring};
use crate::error::Result;
use crate::form::{Form, Relation, Sentence, Symbol, Table};
use crate::method::Sheet;
use crate::numeric::{cell, figure};
use crate::poly::Poly;
use crate::radical::Surd;

const DIGITS: usize = 10;
/// Three complex numbers of this length fit on a line.
const TABLE_DIGITS: usize = 6;

pub(super) fn show_added(sheet: &mut Sheet, added: &[Surd], quintic: &Poly<Surd>) -> Result<()> {
    if added.is_empty() || !sheet.is_wanted() {
        return Ok(());
    }
    let roots = if added.len() == 1 { "root" } else { "roots" };
    let words = format!(
        "Hermite's solution needs five distinct roots, so add the {roots} {{}}, to be dropped at the end:"
    );
    sheet.begin(Sentence::listing(
        &words,
        added.iter().map(Surd::to_form),
        "and",
    ))?;
    sheet.show_equation(quintic, "x")
}

pub(super) fn show_binomial(
    sheet: &mut Sheet,
    constant: &Surd,
    root: &ComplexBall,
    roots: &[ComplexBall],
) -> Result<()> {
    sheet.remember("c", constant)?;
    sheet.say(
        "This is the binomial $y⁵ = [c]$, where the elliptic functions degenerate into a fifth \
         root. One value of that is",
    )?;
    show_figures(sheet, &[("s", root)])?;
    sheet.say("For $r$ from 0 to 4, the roots are $x = e^(2πir/5)·s + [κ]$:")?;
    tabulate(sheet, &[("x", roots)])
}

/// `roots` are the values of x.
pub(super) fn show_route(
    sheet: &mut Sheet,
    reduced: &Poly<Surd>,
    route: &Route,
    roots: &[ComplexBall],
) -> Result<()> {
    if !sheet.is_wanted() {
        return Ok(());
    }
    if route.bring.is_some() {
        sheet.say(
            "Let $T⟨v⟩$ be the sum of a polynomial $v$ over the five roots, which Newton's \
             identities give from the coefficients.",
        )?;
    }
    match &route.principal {
        Some((u, first)) => show_principal(sheet, reduced, u, first)?,
        None => keep_letter(sheet, 'z', "y")?,
    }
    match &route.bring {
        Some(second) => show_bring(sheet, second)?,
        None => {
            keep_letter(sheet, 'w', "z")?;
            sheet.bind("D", &reduced.coefficient(1))?;
            sheet.bind("E", &reduced.coefficient(0))?;
            sheet.say(
                "This has the form of Bring and Jerrard already, $w⁵ + Dw + E = 0$, with \
                 $D = [D]$ and $E = [E]$.",
            )?;
        }
    }
    show_modular(sheet, &route.modular)?;
    show_way_back(sheet, route, roots)
}

fn keep_letter(sheet: &mut Sheet, new: char, old: &str) -> Result<()> {
    let old = sheet.form(old)?;
    sheet.alias(Symbol::new(new), old);
    Ok(())
}

fn show_principal(
    sheet: &mut Sheet,
    reduced: &Poly<Surd>,
    u: &[i64],
    first: &Substitution,
) -> Result<()> {
    let u = Poly::<Surd>::from_integers(u);
    if u.degree() > 2 {
        sheet.say(
            "Here a substitution of the second degree leads to a division by 0, or to one that \
             loses too many digits.",
        )?;
    }
    let trace = Trace::new(reduced, 2 * u.degree(), sheet.budget)?;
    let constant = -trace.of(&u).divided(5);
    let centred = u.plus(&Poly::constant(constant.clone()));
    let quadratic = trace.of_square(&centred, &Poly::monomial(Surd::one(), 1));
    sheet.say("Tschirnhaus's substitution has $T⟨z⟩ = 0$ for every $m$:")?;
    let map = u.to_form(&sheet.form("y")?) + sheet.form("my")? + constant.to_form();
    let statement = sheet.form("z")?.equals(map);
    sheet.display(statement);
    sheet.say("It has $T⟨z²⟩ = 0$ too if")?;
    sheet.show_equation(&quadratic, "m")?;
    show_figures(sheet, &[("m", &first.map.coefficient(1))])?;
    sheet.say("That leaves the principal form $z⁵ + bz² + cz + d = 0$, with")?;
    let [d, c, b] = [0, 1, 2].map(|power| first.image.coefficient(power));
    show_figures(
        sheet,
        &[
            ("b = −T⟨z³⟩/3", &b),
            ("c = −T⟨z⁴⟩/4", &c),
            ("d = −T⟨z⁵⟩/5", &d),
        ],
    )
}

fn show_bring(sheet: &mut Sheet, second: &Substitution) -> Result<()> {
    sheet.say(
        "Bring's substitution is $w = W + γz$, where $W = z⁴ + αz³ + βz² + δ$. The conditions \
         $T⟨W⟩ = 0$ and $T⟨Wz⟩ = 0$ are linear in $δ$ and $β$, and $T⟨W²⟩ = 0$ is then a \
         quadratic in $α$. These make $T⟨w⟩ = T⟨w²⟩ = 0$, and $T⟨w³⟩ = 0$ is a cubic in $γ$:",
    )?;
    let [delta, gamma, beta, alpha] = [0, 1, 2, 3].map(|power| second.map.coefficient(power));
    show_figures(
        sheet,
        &[("α", &alpha), ("β", &beta), ("γ", &gamma), ("δ", &delta)],
    )?;
    sheet.say("That leaves the form of Bring and Jerrard, $w⁵ + Dw + E = 0$, with")?;
    let [e, d] = [0, 1].map(|power| second.image.coefficient(power));
    show_figures(sheet, &[("D = −T⟨w⁴⟩/4", &d), ("E = −T⟨w⁵⟩/5", &e)])
}

fn show_modular(sheet: &mut Sheet, solved: &Modular) -> Result<()> {
    sheet.say("With $λ⁴ = −D$, putting $w = λξ$ gives Hermite's form $ξ⁵ − ξ − a = 0$:")?;
    show_figures(
        sheet,
        &[
            ("λ", &solved.lambda),
            ("a = −E/λ⁵", &solved.a),
            ("A = 5^(5/4)·a/2", &solved.big_a),
        ],
    )?;
    sheet.say(
        "The modulus $k$ is the least root of $k⁴ + A²k³ + 2k² − A²k + 1 = 0$, which is a \
         quadratic in $1/k − k$:",
    )?;
    show_figures(
        sheet,
        &[("k", &solved.k), ("k′ = √(1 − k²)", &solved.k_prime)],
    )?;
    sheet.say(
        "The arithmetic-geometric mean gives the complete elliptic integrals $K$ and $K′$ of \
         these two moduli:",
    )?;
    show_figures(
        sheet,
        &[
            ("K", &solved.integrals[0]),
            ("K′", &solved.integrals[1]),
            ("τ = iK′/K", &solved.tau),
            ("q = e^(iπτ)", &solved.nome),
        ],
    )?;
    sheet.say("Hermite's two functions of $τ$ are")?;
    show_figures(
        sheet,
        &[(
            "φ⟨τ⟩ = √2·e^(iπτ/8)·(1 + q + q³ + q⁶ + …)/(1 + 2q + 2q⁴ + 2q⁹ + …)",
            &solved.phi,
        )],
    )?;
    sheet.show(
        "Φ⟨τ⟩ = (φ⟨5τ⟩ + φ⟨τ/5⟩)(φ⟨(τ + 16)/5⟩ − φ⟨(τ + 64)/5⟩)(φ⟨(τ + 32)/5⟩ − φ⟨(τ + 48)/5⟩)",
    )?;
    sheet.say("For $r$ from 0 to 4, the roots are")?;
    sheet.show("ξ = −Φ⟨τ + 16r⟩/(2·5^(3/4)·k′·φ⟨τ⟩)")?;
    tabulate(sheet, &[("Φ⟨τ + 16r⟩", &solved.big_phi), ("ξ", &solved.xi)])
}

fn show_way_back(sheet: &mut Sheet, route: &Route, roots: &[ComplexBall]) -> Result<()> {
    if route.bring.is_none() {
        sheet.say("Going back, $x = λξ + [κ]$:")?;
        return tabulate(sheet, &[("x", roots)]);
    }
    sheet.say(
        "Going back, Lagrange's interpolation gives one root for each value, and no false one:",
    )?;
    sheet.show("w = λξ")?;
    sheet.show("z = (T⟨zw²⟩w² + T⟨zw³⟩w + T⟨zw⁴⟩)/(5w⁴ + D)")?;
    let mut columns = vec![("w", &route.modular.w[..])];
    if route.principal.is_some() {
        sheet.show("y = (T⟨yz⟩(z³ + b) + T⟨yz²⟩z² + T⟨yz³⟩z + T⟨yz⁴⟩)/(5z⁴ + 2bz + c)")?;
        columns.push(("z", &route.z));
    }
    if !sheet.vanishes("κ")? {
        sheet.show("x = y + [κ]")?;
    }
    columns.push(("x", roots));
    tabulate(sheet, &columns)
}

/// Shows each `name = formula ≈ value`, and files the value under the name.
fn show_figures(sheet: &mut Sheet, lines: &[(&str, &ComplexBall)]) -> Result<()> {
    for (line, value) in lines {
        let (statement, value) = (sheet.statement(line)?, figure(value, DIGITS));
        sheet.record(&statement.first.to_ascii(), value.clone());
        sheet.display(statement.then(Relation::About, value));
    }
    Ok(())
}

/// Five values under each heading, numbered by r.
fn tabulate(sheet: &mut Sheet, columns: &[(&str, &[ComplexBall])]) -> Result<()> {
    let digits = if columns.len() > 2 {
        TABLE_DIGITS
    } else {
        DIGITS
    };
    let mut headings = vec![cell(sheet.form("r")?)];
    for (heading, _) in columns {
        headings.push(cell(sheet.form(heading)?));
    }
    let row = |r: usize| {
        let values = columns.iter().map(|(_, values)| figure(&values[r], digits));
        let forms = [Form::from(r as i64)].into_iter().chain(values);
        forms.map(|form| Some(cell(form))).collect()
    };
    let rows = (0..5).map(row).collect();
    sheet.tabulate(Table { headings, rows });
    Ok(())
}
