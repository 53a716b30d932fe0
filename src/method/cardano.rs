//! Cardan's rule as Hutton gives it (Of Cubic Equations and Infinite Series, 1780).
//!
//! For x³ + px = q, with a = p/3, b = q/2 and c² = b² + a³, the cube roots s of b + c and d of
//! b − c, tied by sd = −a, have a root as their sum (Arts 41–66).

use super::elements::{self, Spelling};
use super::{Sheet, reduction};
use crate::arith::{Rational, Ring};
use crate::error::Result;
use crate::formula::{DeMoivre, Reduced};
use crate::poly::Poly;
use crate::radical::{Side, Surd};

const SPELLING: Spelling = Spelling {
    names: ["s", "d"],
    powers: ["b + c", "b − c"],
    product: "−a",
};
/// Merriman's Art. 9 is the same rule; these are his names for its quantities.
const MERRIMANS_NAMES: [(&str, &str); 7] = [
    ("B", "a"),
    ("C", "−b"),
    ("B^3+C^2", "c²"),
    ("s1", "s"),
    ("s2", "d"),
    ("s1+s2", "s + d"),
    ("s1-s2", "s − d"),
];

pub(super) fn solve(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Vec<Surd>> {
    let reduced = reduction::remove_second_term(sheet, monic)?;
    solve_reduced(sheet, &reduced)
}

pub(super) fn solve_reduced(sheet: &mut Sheet, reduced: &Reduced) -> Result<Vec<Surd>> {
    read_huttons_form(sheet, reduced)?;
    let equation = DeMoivre::read(reduced);
    let elements = elements::find(sheet, &equation)?;
    let class = elements::nature_of_cubic(&equation, elements.side)
        .map(|nature| format!("As $c²$ {nature} (Arts 10–22). "))
        .unwrap_or_default();
    sheet.say(&format!(
        "{class}The sum $s + d$ is a root if $s³ = b + c$, $d³ = b − c$ and $sd = −a$, with"
    ))?;
    sheet.state("c", &elements::radical(&elements))?;
    elements::show(sheet, &SPELLING, 3, &elements)?;
    sheet.say("Their sum is one root, and their difference gives the other two:")?;
    let roots = sheet.find(&["y = s + d", "y = −(s + d)/2 ± i√3·(s − d)/2"])?;
    for (key, formula) in MERRIMANS_NAMES {
        sheet.record_value(key, formula)?;
    }
    let restored = reduction::restore(sheet, &reduced.shift, roots.clone())?;
    if sheet.is_wanted() && elements.side != Side::Elsewhere {
        show_form_number(sheet, &roots)?;
    }
    Ok(restored)
}

/// Binds p, q, a, b and c² (Arts 41–44).
pub(crate) fn read_huttons_form(sheet: &mut Sheet, reduced: &Reduced) -> Result<()> {
    reduction::read_coefficients(sheet, &reduced.polynomial, &[("p", 1), ("q", -1)])?;
    sheet.say("In Hutton's form $y³ + py = q$ this has $p = [p]$ and $q = [q]$. Put")?;
    sheet.define_each(&["a = p/3", "b = q/2", "c² = b² + a³"])
}

fn show_form_number(sheet: &mut Sheet, roots: &[Surd]) -> Result<()> {
    let rational = roots.iter().filter_map(Surd::as_rational);
    let Some(root) = rational.filter(|root| !root.is_zero()).max() else {
        return Ok(());
    };
    sheet.bind("r", &root.into())?;
    let place = place_in_table(&sheet.value("−4p/r² − 3")?);
    sheet.say(&format!(
        "Beside the rational value $y = r = [r]$, Hutton writes the others as $−r/2 ± e$ with \
         $e = |r|·√n/2$. This cubic {place} (Arts 27–39):"
    ))?;
    sheet.define_each(&["n = −4p/r² − 3", "e = |r|·√n/2"])
}

/// Hutton's table (Arts 27–39) lists cubics by the n for which the roots are r and −(r/2)(1 ± √n),
/// from n = 12 in its first form to n = −12 in its twenty-fifth.
pub(super) fn place_in_table(number: &Surd) -> String {
    let number = number.as_rational();
    let whole = number.as_ref().and_then(Rational::as_integer);
    match whole.and_then(|n| n.to_i64()) {
        Some(n @ -12..=12) => format!("is form {} of his table", 13 - n),
        _ => "is outside the 25 forms of his table".to_owned(),
    }
}
