//! Hutton's series for the cubic (Of Cubic Equations and Infinite Series, 1780, Arts 67–123).
//!
//! The cube roots ∛(b ± c) of Cardan's rule are expanded in powers of c/b (his first class) or of
//! b/c (the second), whichever is at most 1 in size. Only c² is left, so the terms are real even
//! when c is not. S is the series of the even powers and T that of the odd ones.

use super::companion;
use super::cube_root::{Part, growth};
use super::goal::Goal;
use super::terms::{rounded, show_sum};
use crate::arith::{ComplexBall, Ring};
use crate::error::{Error, Result};
use crate::form::{Form, Sentence, Symbol, Table};
use crate::method::{Sheet, read_coefficients, remove_second_term};
use crate::numeric::cell;
use crate::poly::Poly;
use crate::radical::{Side, Surd};

/// His names for the terms of the series of the first root, and of the other series.
const LATIN: [char; 10] = ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'I', 'K'];
const GREEK: [char; 10] = ['α', 'β', 'γ', 'δ', 'ε', 'ζ', 'η', 'θ', 'ι', 'κ'];
/// A table ends at a term below 2 to this power.
const LEAST_SHOWN: f64 = -26.0;

/// The formulas of one class, in which the first root is `outer` times the sum of `first` and the
/// others are minus half of that, ± `spread` times the sum of the other series.
pub(super) struct Class {
    reason: &'static str,
    pub(super) ratio: &'static str,
    pub(super) first: Part,
    pub(super) outer: &'static str,
    spread: &'static str,
}

const FIRST: Class = Class {
    reason: "As $|c²| ≤ b²$, it is of his first class (Art. 68), and the series go by powers of",
    ratio: "c²/b²",
    first: Part::EVEN,
    outer: "2∛b",
    spread: "√(−3c²)/∛(b²)",
};
const SECOND: Class = Class {
    reason: "As $|c²| > b²$, it is of his second class (Arts 91–98), and the series go by \
             powers of",
    ratio: "b²/c²",
    first: Part::ODD,
    outer: "2b/∛(c²)",
    spread: "√(−3∛(c²))",
};

pub(super) fn sum(sheet: &mut Sheet, monic: &Poly<Surd>, goal: &mut Goal) -> Result<()> {
    admit(sheet, monic)?;
    let reduced = remove_second_term(sheet, monic)?;
    let shift = goal.enclose(&reduced.shift)?;
    read_coefficients(sheet, &reduced.polynomial, &[("p", 1), ("q", -1)])?;
    sheet.say("In Hutton's form $y³ + py = q$ this has $p = [p]$ and $q = [q]$. Put")?;
    sheet.define_each(&["a = p/3", "b = q/2", "c² = b² + a³"])?;
    if sheet.vanishes("a")? && sheet.vanishes("b")? {
        sheet.say("There is nothing to expand: all three roots are $x = [κ]$.")?;
        return goal.reach(&shift);
    }
    let class = match sheet.side("b² − |c²|")? {
        Side::Negative => &SECOND,
        _ => &FIRST,
    };
    sheet.say(class.reason)?;
    let w = sheet.define(&format!("w = {}", class.ratio))?;
    sheet.record(&class.ratio.replace('²', "^2"), w.to_form());
    let other = Part {
        first: 1 - class.first.first,
        ..class.first
    };
    let (x, y) = (name(class.first), name(other));
    sheet.say("With $g² = w$, the binomial theorem gives two series:")?;
    sheet.show(&format!(
        "S = {} = 1 − w/9 − 10w²/243 − …",
        closed_formula(Part::EVEN)
    ))?;
    sheet.show(&format!(
        "T = {} = 1/3 + 5w/81 + 22w²/729 + …",
        closed_formula(Part::ODD)
    ))?;
    let outer = goal.enclose(&sheet.value(class.outer)?)?;
    let spread = goal.enclose(&sheet.value(class.spread)?)?;
    let first = &outer * add_up(sheet, class.first, &LATIN, &outer, goal)?;
    let apart = &spread * add_up(sheet, other, &GREEK, &spread, goal)?;
    let half = -first.shifted(-1);
    let roots = [first, &half + &apart, half - apart].map(|root| root + &shift);
    roots.iter().try_for_each(|root| goal.reach(root))?;
    if !sheet.is_wanted() {
        return Ok(());
    }
    let (outer, spread) = (class.outer, class.spread);
    sheet.say("The roots are then")?;
    if reduced.shift.is_zero() {
        show_sum(sheet, &format!("x = r = ({outer})·{x}"), &roots[0])?;
    } else {
        show_sum(sheet, &format!("r = ({outer})·{x}"), &(&roots[0] - &shift))?;
        show_sum(sheet, "x = r + [κ]", &roots[0])?;
    }
    for (sign, root) in ["+", "−"].into_iter().zip(&roots[1..]) {
        show_sum(
            sheet,
            &format!("x = −r/2 {sign} ({spread})·{y} + [κ]"),
            root,
        )?;
    }
    show_closed_sums(sheet)?;
    if class.first == Part::EVEN {
        record_merrimans_names(sheet)?;
    }
    if w.side(sheet.budget)? == Side::Negative {
        companion::show(sheet, class, &shift, goal)?;
    }
    Ok(())
}

fn admit(sheet: &Sheet, monic: &Poly<Surd>) -> Result<()> {
    let degree = monic.degree();
    if degree != 3 {
        return Err(Error::unsupported(format!(
            "the method hutton-series solves cubics; for this equation of degree {degree}, use \
             mcclintock or reversion"
        )));
    }
    for coefficient in monic.coefficients() {
        if !coefficient.is_real(sheet.budget)? {
            return Err(Error::unsupported(
                "the method hutton-series needs real coefficients; use mcclintock or reversion",
            ));
        }
    }
    Ok(())
}

fn name(part: Part) -> char {
    if part == Part::EVEN { 'S' } else { 'T' }
}

fn closed_formula(part: Part) -> &'static str {
    match part {
        Part::EVEN => "(∛(1 + g) + ∛(1 − g))/2",
        _ => "(∛(1 + g) − ∛(1 − g))/(2g)",
    }
}

/// The sum of the even or the odd series at `w`, in radicals.
pub(super) fn closed_sum(sheet: &mut Sheet, part: Part, w: &Surd) -> Result<Surd> {
    if w.side(sheet.budget)? == Side::Zero {
        return Ok(part.coefficient(0).into());
    }
    let g = sheet.root(w, 2)?;
    sheet.remember("g", &g)?;
    sheet.value(closed_formula(part))
}

/// Sums one series closely enough for its multiple by `factor`, and shows its terms.
fn add_up(
    sheet: &mut Sheet,
    part: Part,
    letters: &[char; 10],
    factor: &ComplexBall,
    goal: &mut Goal,
) -> Result<ComplexBall> {
    let (w, name) = (sheet.value("w")?, name(part));
    let ball = goal.enclose(&w)?.re;
    let terms = part.terms(&ball, goal.tail_under(factor), sheet.budget)?;
    if sheet.is_wanted() {
        sheet.say(&format!("The terms of ${name}$ are"))?;
        tabulate(sheet, part, letters, goal)?;
    }
    let Some(terms) = terms else {
        sheet.say(
            "With $|w|$ at or near 1 they fall too slowly for so many digits, and the closed \
             sum is used instead (Arts 72–88):",
        )?;
        if goal.notes.is_empty() {
            let note = "The series converge too slowly for so many digits, so their closed sums \
                        were used; mcclintock and reversion need none.";
            goal.notes.push(note.into());
        }
        let sum = ComplexBall::from(goal.enclose(&closed_sum(sheet, part, &w)?)?.re);
        if sheet.is_wanted() {
            show_sum(sheet, &name.to_string(), &sum)?;
        }
        return Ok(sum);
    };
    let sum = terms.sum();
    if sheet.is_wanted() {
        terms.announce(sheet)?;
        show_sum(sheet, &name.to_string(), &sum)?;
    }
    Ok(sum)
}

/// Each term exactly, as a multiple of the one before, and as a decimal.
fn tabulate(sheet: &mut Sheet, part: Part, letters: &[char; 10], goal: &Goal) -> Result<()> {
    let (w, symbol) = (sheet.value("w")?, sheet.form("w")?);

    let (mut rows, mut power, mut is_shown) = (Vec::new(), Surd::one(), true);
    for (place, &letter) in letters.iter().enumerate() {
        let coefficient = part.coefficient(place);
        let term = power.scaled(&coefficient);
        power = power.checked_times(&w, sheet.budget)?;
        let (name, ball) = (Form::from(Symbol::new(letter)), goal.enclose(&term)?);
        sheet.record(&name.to_ascii(), term.to_form());
        is_shown &= !ball.contains_zero();
        if is_shown {
            let multiple = place.checked_sub(1).map(|before| {
                let ratio = Form::from(&growth(part.power(before), part.power(place)));
                Form::monomial(ratio, &(symbol.clone() * Form::letter(letters[before])), 1)
            });
            let exact = Form::monomial(Form::from(&coefficient), &symbol, place);
            let row = [Some(name), multiple, Some(exact), rounded(&ball)];
            rows.push(row.map(|form| form.map(cell)).to_vec());
        }
        is_shown &= ball.log2_upper() > LEAST_SHOWN;
    }
    let headings = ["term", "from the last", "exactly", "value"];
    sheet.tabulate(Table {
        headings: headings.map(Sentence::from).to_vec(),
        rows,
    });
    Ok(())
}

/// Read backwards, each example sums two series (Arts 72–88 and 101–119).
fn show_closed_sums(sheet: &mut Sheet) -> Result<()> {
    let w = sheet.value("w")?;
    let (even, odd) = (
        closed_sum(sheet, Part::EVEN, &w)?,
        closed_sum(sheet, Part::ODD, &w)?,
    );
    let [s, t] = [&even, &odd].map(Surd::to_form);
    sheet.say("In closed form, the two series add up to")?;
    for (name, value) in [("S", &even), ("T", &odd)] {
        let statement = sheet.statement(name)?;
        sheet.show_value(statement, value)?;
    }
    sheet.record("sum_even+sum_odd", s.clone() + t.clone());
    sheet.record("sum_even-sum_odd", s.clone() - t.clone());
    sheet.record("sum_even*sum_odd", s.clone() * t.clone());
    sheet.record("sum_even/sum_odd", s.clone() / t.clone());
    sheet.record("sum_even", s);
    sheet.record("sum_odd", t);
    if w == Surd::one() {
        // Here 1 − S and T together hold every coefficient after the first, made positive.
        let sum = Surd::one() - even + odd;
        sheet.record("3*sum_t-1", (&sum * 3 - 1).to_form());
        sheet.record("sum_t", sum.to_form());
    }
    Ok(())
}

/// Merriman's expansion of Cardan's formula (Art. 13) is the first class, with w = 9r.
fn record_merrimans_names(sheet: &mut Sheet) -> Result<()> {
    let names = [
        ("B_merriman", "a"),
        ("C_merriman", "−b"),
        ("r", "w/9"),
        ("2*(-C)^(1/3)", "2∛b"),
        ("term1", "−w/9"),
        ("term2", "−10w²/243"),
        ("term3", "−154w³/6561"),
    ];
    names
        .into_iter()
        .try_for_each(|(key, formula)| sheet.record_value(key, formula))
}
