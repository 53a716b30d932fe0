//! Hutton's series for the cubic (Of Cubic Equations and Infinite Series, 1780, Arts 67–123).
//!
//! The cube roots ∛(b ± c) of Cardan's rule are expanded in powers of c/b (his first class) or of
//! b/c (the second), whichever is at most 1 in size. Only c² is left, so the terms are real even
//! when c is not. S is the series of the even powers and T that of the odd ones.

use super::companion;
use super::cube_root::{FIRST, Multisection, SECOND, closed_formula, closed_sum};
use super::summation::Summation;
use super::terms::{rounded, show_sum};
use crate::arith::{ComplexBall, Ring};
use crate::error::{Error, Result};
use crate::form::{Form, Sentence, Symbol, Table};
use crate::method::{Sheet, read_huttons_form, remove_second_term};
use crate::numeric::cell;
use crate::poly::Poly;
use crate::radical::{Side, Surd};

/// His names for the terms of the series of the first root, and of the other series.
const LATIN: [char; 10] = ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'I', 'K'];
const GREEK: [char; 10] = ['α', 'β', 'γ', 'δ', 'ε', 'ζ', 'η', 'θ', 'ι', 'κ'];
/// A table ends at a term below 2 to this power.
const LEAST_SHOWN: f64 = -26.0;

pub(super) fn sum(sheet: &mut Sheet, monic: &Poly<Surd>, summation: &mut Summation) -> Result<()> {
    admit(sheet, monic)?;
    let reduced = remove_second_term(sheet, monic)?;
    let shift = summation.enclose(&reduced.shift)?;
    read_huttons_form(sheet, &reduced)?;
    if sheet.vanishes("a")? && sheet.vanishes("b")? {
        sheet.say("There is nothing to expand: all three roots are $x = [κ]$.")?;
        return summation.reach(&shift);
    }
    let class = match sheet.side("b² − |c²|")? {
        Side::Negative => &SECOND,
        _ => &FIRST,
    };
    sheet.say(class.reason)?;
    let w = sheet.define(&format!("w = {}", class.ratio))?;
    sheet.record(&class.ratio.replace('²', "^2"), w.to_form());
    let other = Multisection {
        first: 1 - class.first.first,
        ..class.first
    };
    let (x, y) = (name(class.first), name(other));
    sheet.say("With $g² = w$, the binomial theorem gives two series:")?;
    sheet.show(&format!(
        "S = {} = 1 − 2w/(3·6) − 2·5·8w²/(3·6·9·12) − …",
        closed_formula(Multisection::EVEN)
    ))?;
    sheet.show(&format!(
        "T = {} = 1/3 + 2·5w/(3·6·9) + 2·5·8·11w²/(3·6·9·12·15) + …",
        closed_formula(Multisection::ODD)
    ))?;
    let outer = summation.enclose(&sheet.value(class.outer)?)?;
    let spread = summation.enclose(&sheet.value(class.spread)?)?;
    let first = &outer * add_up(sheet, class.first, &LATIN, &outer, summation)?;
    let apart = &spread * add_up(sheet, other, &GREEK, &spread, summation)?;
    let half = -first.shifted(-1);
    let roots = [first, &half + &apart, half - apart].map(|root| root + &shift);
    roots.iter().try_for_each(|root| summation.reach(root))?;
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
    if class.first == Multisection::EVEN {
        record_merrimans_names(sheet)?;
    }
    if w.side(sheet.budget)? == Side::Negative {
        companion::show(sheet, class, &shift, summation)?;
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

fn name(part: Multisection) -> char {
    if part == Multisection::EVEN { 'S' } else { 'T' }
}

/// Sums one series closely enough for its multiple by `factor`, and shows its terms.
fn add_up(
    sheet: &mut Sheet,
    part: Multisection,
    letters: &[char; 10],
    factor: &ComplexBall,
    summation: &mut Summation,
) -> Result<ComplexBall> {
    let (w, name) = (sheet.value("w")?, name(part));
    let ball = summation.enclose(&w)?.re;
    let terms = part.terms(&ball, summation.tail_under(factor), sheet.budget)?;
    if sheet.is_wanted() {
        sheet.say(&format!("The terms of ${name}$ are"))?;
        tabulate(sheet, part, letters, summation)?;
    }
    let Some(terms) = terms else {
        sheet.say(
            "With $|w|$ at or near 1 they fall too slowly for so many digits, and the closed \
             sum is used instead (Arts 72–88):",
        )?;
        if summation.notes.is_empty() {
            let note = "The series converge too slowly for so many digits, so their closed sums \
                        were used; mcclintock and reversion need none.";
            summation.notes.push(note.into());
        }
        let sum = ComplexBall::from(summation.enclose(&closed_sum(sheet, part, &w)?)?.re);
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
fn tabulate(
    sheet: &mut Sheet,
    part: Multisection,
    letters: &[char; 10],
    summation: &Summation,
) -> Result<()> {
    let (w, symbol) = (sheet.value("w")?, sheet.form("w")?);

    let (mut rows, mut power, mut is_shown) = (Vec::new(), Surd::one(), true);
    for (place, &letter) in letters.iter().enumerate() {
        let coefficient = part.coefficient(place);
        let term = power.scaled(&coefficient);
        power = power.checked_times(&w, sheet.budget)?;
        let (name, ball) = (Form::from(Symbol::new(letter)), summation.enclose(&term)?);
        sheet.record(&name.to_ascii(), term.to_form());
        is_shown &= !ball.contains_zero();
        if is_shown {
            let multiple = place.checked_sub(1).map(|before| {
                // Each term brings two more factors of 2·5·8··· and of 3·6·9···.
                let k = 3 * part.power(before);
                let above = Form::from(k - 1) * (k + 2) * symbol.clone();
                above * Form::letter(letters[before]) / (Form::from(k + 3) * (k + 6))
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
        closed_sum(sheet, Multisection::EVEN, &w)?,
        closed_sum(sheet, Multisection::ODD, &w)?,
    );
    let [s, t] = [&even, &odd].map(Surd::to_form);
    sheet.say("In closed form, the two series add up to")?;
    sheet.state("S", &even)?;
    sheet.state("T", &odd)?;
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
        sheet.say("At this limit the two are equal, which sums three more series (Arts 72–75):")?;
        for chain in [
            "1 + 1/3 − 2/(3·6) + 2·5/(3·6·9) − … = S + T = ∛2",
            "1/3 + 2/(3·6) + 2·5/(3·6·9) + … = 1 − S + T = 1",
            "2/6 + 2·5/(6·9) + 2·5·8/(6·9·12) + … = 3(1 − S + T) − 1 = 2",
        ] {
            sheet.confirm(chain)?;
        }
    } else if w == -Surd::one() {
        sheet.say(
            "At this limit their sum, difference, product and ratio are simple (Arts 85–87, 97). \
             The difference is the reciprocal of the series for $∛2$ (Art. 89):",
        )?;
        for chain in [
            "1 + 1/3 + 2/(3·6) − 2·5/(3·6·9) − … = S + T = √3/∛2",
            "1 − 1/3 + 2/(3·6) + 2·5/(3·6·9) − … = S − T = 1/∛2",
            "ST = (S − T)²/2 = 1/(2∛4)",
            "S/T = (√3 + 1)/(√3 − 1) = 2 + √3",
        ] {
            sheet.confirm(chain)?;
        }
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
