//! The surd search as a part of the working.

use super::search::{IvoryCase, SurdSearch, SurdTest};
use crate::arith::Int;
use crate::error::Result;
use crate::form::{Form, Sentence, Table, in_words};
use crate::method::Sheet;
use crate::radical::Surd;

/// A longer table of trials is summed up in a sentence.
const MOST_ROWS: usize = 12;

/// `None` unless the coefficients are rational.
pub(super) fn run(sheet: &mut Sheet, case: IvoryCase) -> Result<Option<SurdSearch>> {
    for name in ["A", "B", "C"] {
        if sheet.value(name)?.as_rational().is_none() {
            return Ok(None);
        }
    }
    let scaled = sheet.value("−(Mm + Nn)/(M + N)")?.as_rational();
    let radicand = sheet.value("|3Q|")?.as_rational();
    let search = |(scaled, radicand)| SurdSearch::run(case, &scaled, &radicand, sheet.budget);
    scaled.zip(radicand).map(search).transpose()
}

/// Runs the search, and binds p, q and r, and μ and ν if they are found.
pub(super) fn file_search(sheet: &mut Sheet, case: IvoryCase) -> Result<Option<SurdSearch>> {
    let Some(search) = run(sheet, case)? else {
        return Ok(None);
    };
    for (name, value) in [("p", &search.p), ("q", &search.q), ("r", &search.r)] {
        sheet.bind(name, &value.clone().into())?;
    }
    if let Some(pair) = &search.found {
        sheet.bind("μ", &pair.mu.clone().into())?;
        sheet.bind("ν", &pair.nu.clone().into())?;
    }
    Ok(Some(search))
}

/// Binds z₁ if it is a surd of Ivory's kind, and says whether it is.
pub(super) fn find_first_value(sheet: &mut Sheet, case: IvoryCase) -> Result<bool> {
    if sheet.vanishes("τ")? {
        sheet.say("As $τ = 0$, one value of $z$ is plain:")?;
        sheet.define("z₁ = 0")?;
        return Ok(true);
    }
    let Some(search) = file_search(sheet, case)? else {
        return Ok(false);
    };
    if sheet.is_wanted() {
        show_search(sheet, &search)?;
    }
    if search.found.is_some() {
        sheet.define(if search.r.is_one() {
            "z₁ = μ/ν"
        } else {
            "z₁ = μ/(ν√r)"
        })?;
    }
    Ok(search.found.is_some())
}

fn show_search(sheet: &mut Sheet, search: &SurdSearch) -> Result<()> {
    let (sign, opposite) = match search.case() {
        IvoryCase::ThreeRealRoots => ("−", "+"),
        IvoryCase::OneRealRoot => ("+", "−"),
    };
    let sides = [
        format!("P = 3rμν² {sign} μ³"),
        format!("D = rν³ {sign} 3μ²ν"),
    ];
    sheet.say(
        "Ivory next asks whether $z$ is a surd of the same kind as $τ$ (Arts 15–16). Here \
         $τ = p/(q√r)$ with $p = [p]$, $q = [q]$ and $r = [r]$, and $z = μ/(ν√r)$ requires \
         $p/q = P/D$, where",
    )?;
    sides.iter().try_for_each(|side| sheet.show(side))?;
    if search.test() == SurdTest::Complete {
        return show_complete_test(sheet, search);
    }
    show_trials(sheet, search, &format!("ν² = (p {opposite} μ³)/(3rμ)"))?;
    if search.test() == SurdTest::Printed {
        return sheet.say("With $μ = [μ]$, the value $ν = [ν]$ also gives $D = q$. So");
    }
    let repair = format!(
        "None gives a whole $ν$ with $D = q$, and Ivory would conclude that there is no surd. But \
         $P$ and $D$ may have a common factor, so the true test is $Pq = Dp$, with $ν$ among the \
         divisors of $q$, {}.",
        listed(&search.divisors_of_q)
    );
    if search.found.is_none() {
        return sheet.say(&format!(
            "{repair} No pair passes that either, so there is indeed none."
        ));
    }
    sheet.say(&format!(
        "{repair} It is passed by $μ = [μ]$ and $ν = [ν]$:"
    ))?;
    sides
        .iter()
        .try_for_each(|side| sheet.define(side).map(drop))
}

/// The printed test, divisor by divisor.
fn show_trials(sheet: &mut Sheet, search: &SurdSearch, formula: &str) -> Result<()> {
    let opening = "He puts $P = p$ and $D = q$, so that $μ$ divides $p$, and tries";
    if search.tried.len() > MOST_ROWS {
        let positive: Vec<_> = search.tried.iter().step_by(2).cloned().collect();
        return sheet.say(&format!(
            "{opening} the divisors in turn ({}), with both signs, for a whole square ${formula}$.",
            listed(&positive)
        ));
    }
    sheet.say(&format!(
        "{opening} the divisors in turn for a whole square:"
    ))?;
    let cell = |form: Form| Some(Sentence::of(form));
    let row = |mu: &Int| {
        vec![
            cell(mu.into()),
            search
                .nu_squared(mu)
                .and_then(|square| cell(Form::from(&square))),
        ]
    };
    let table = Table {
        headings: vec![
            sheet.sentence("$μ$")?,
            sheet.sentence(&format!("${formula}$"))?,
        ],
        rows: search.tried.iter().map(row).collect(),
    };
    sheet.tabulate(table);
    Ok(())
}

fn show_complete_test(sheet: &mut Sheet, search: &SurdSearch) -> Result<()> {
    sheet.say(
        "He tries the divisors of $p$ and $q$, but here they are too many or too hard to find. \
         No factors are needed, since $t = μ/ν$ must be a rational root of",
    )?;
    sheet.show_equation(&search.cubic().map(|value| Surd::from(value.clone())), "t")?;
    sheet.say(match search.found {
        Some(_) => "It has one, with $μ = [μ]$ and $ν = [ν]$. So",
        None => "It has none, so there is no such surd.",
    })
}

/// A clause that lists the divisors.
fn listed(numbers: &[Int]) -> String {
    let numbers: Vec<_> = numbers.iter().map(Int::to_string).collect();
    match &numbers[..] {
        [] => String::new(),
        [only] => format!("here {only} alone"),
        [first @ .., last] if first.len() > MOST_ROWS => {
            format!("here {}, …, {last}", first[..MOST_ROWS / 2].join(", "))
        }
        _ => format!("here {}", in_words(numbers, "and")),
    }
}
