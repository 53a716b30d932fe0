//! Horner's method: a real root, digit by digit (Merriman, 1896, Art. 6, rule 15).
//!
//! The equation is kept in integers, with the unfound part of the root between 0 and 1.
//! Multiplying the coefficient j places from the top by 10ʲ brings the next digit before the
//! point, and synthetic division takes it away. A step costs O(n²) products of a digit with
//! numbers that grow by n digits each time.

use super::isolated::{Bracket, LEAST_DIGITS, decimal_form};
use super::{IsolatedRoots, applied};
use crate::arith::{ComplexBall, Int, Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Sentence, Step, Table};
use crate::numeric::{Log, Task, cell, figure};
use crate::poly::{IntPoly, Poly};

/// Tableaux are shown for this many digits of each root, while they fit the page.
const MOST_TABLEAUX: usize = 3;
/// The characters in a row of a tableau that fits the page.
const WIDEST_TABLEAU: usize = 66;
/// The digits of the root so far that fit in their column.
const LONGEST_SHOWN: usize = 22;
/// The method finds this many digits past those that are printed.
const GUARD_DIGITS: usize = 3;

struct Row {
    /// The last two coefficients before the digit is taken.
    divisor: Int,
    constant: Int,
    trial: Option<i64>,
    digit: i64,
    /// The root so far, in units of its last digit, and the digits since the bracket.
    found: Int,
    places: u32,
}

pub(super) fn refine(
    polynomial: &IntPoly,
    isolated: &mut IsolatedRoots,
    task: &mut Task,
) -> Result<()> {
    let x = task.unknown;
    task.working.step(|| {
        Step::new(
            "Horner's method takes from the roots the part that is known, multiplies them by \
             10, and reads the next digit from the last two coefficients. In a tableau each \
             entry is the one above it plus the number taken away times the one on its left; \
             the last entries of the rows are the new coefficients.",
        )
        .show(applied(0, x).equals(polynomial.to_form(&x.into())))
    });
    let residual = isolated.residual.clone();
    for index in isolated.remaining_real() {
        if let Some(bracket) = isolated.bracket(index, &residual, task)? {
            let root = extract(polynomial, &bracket, task)?;
            isolated.confirm(
                index,
                &ComplexBall::from_rational(&root, task.accuracy() + 16),
            )?;
        }
    }
    Ok(())
}

/// The root, cut off after the digits that are needed.
fn extract(polynomial: &IntPoly, bracket: &Bracket, task: &mut Task) -> Result<Rational> {
    let [low, high] = bracket.ends();
    let (unit, inner) = if low.is_negative() {
        (-&bracket.width, &high)
    } else {
        (bracket.width.clone(), &low)
    };
    let mut found = (inner * unit.reciprocal()).floor();
    let mut equation = polynomial.to_rational().dilated(&unit).to_primitive();
    task.working
        .step(|| opening(&equation, [&low, &high], &unit, &found, task.unknown.into()));
    equation = equation.shifted(&found, task.budget)?;

    let enough = Int::from(10).pow((task.digits.max(LEAST_DIGITS) + GUARD_DIGITS) as u32);
    let (mut log, mut places, mut tableaux, mut zeros) = (Log::new(), 0, 0, 0);
    while found < enough && !equation.coefficient(0).is_zero() {
        task.budget.check()?;
        equation = with_roots_times_ten(&equation);
        let (divisor, constant) = (equation.coefficient(1), equation.coefficient(0));
        let trial = (!divisor.is_zero()).then(|| {
            (-&constant)
                .div_floor(&divisor)
                .clamp(Int::ZERO, 9.into())
                .residue(10) as i64
        });
        let digit = next_digit(&equation, trial.unwrap_or(0));
        (found, places) = (found * 10 + digit, places + 1);
        if digit == 0 {
            zeros += 1;
        } else if tableaux < MOST_TABLEAUX && task.working.is_wanted() {
            let table = tableau(&equation, &digit.into());
            // The digits that are told must follow each other, so none is told after one left out.
            tableaux = if table.is_some() {
                tableaux + 1
            } else {
                MOST_TABLEAUX
            };
            if let Some(table) = table {
                let so_far = written(&found, places, &unit);
                let sentence = announcement(std::mem::take(&mut zeros), digit).with(so_far);
                task.working.step(|| Step::new(sentence).tabulate(table));
            }
        }
        equation = equation.shifted(&digit.into(), task.budget)?;
        if task.working.is_wanted() {
            log.push(Row {
                divisor,
                constant,
                trial,
                digit,
                found: found.clone(),
                places,
            });
        }
    }
    let is_exact = equation.coefficient(0).is_zero();
    task.working.step(|| summary(&log, &unit, is_exact));
    Ok(value_of(&found, places, &unit))
}

fn value_of(found: &Int, places: u32, unit: &Rational) -> Rational {
    Rational::new(found.clone(), Int::from(10).pow(places)) * unit
}

/// The root so far, with the zeros that were found at its end.
fn written(found: &Int, places: u32, unit: &Rational) -> Form {
    let last_place = value_of(&Int::ONE, places, unit);
    let value = value_of(found, places, unit);
    let decimals = last_place.denominator().to_string().len() - 1;
    let digits = format!("{:0>1$}", found.to_string(), decimals + 1);
    if decimals == 0 || digits.len() > LONGEST_SHOWN {
        return decimal_form(&value);
    }
    let (whole, fraction) = digits.split_at(digits.len() - decimals);
    Form::decimal(&format!("{whole}.{fraction}")).negated_if(value.is_negative())
}

/// Tells a digit that is not 0, and the zeros before it, which need no tableau.
fn announcement(zeros: usize, digit: i64) -> Sentence {
    let opening = match zeros {
        0 => "The next digit".to_owned(),
        1 => "The next digit is 0, so nothing is taken away and the roots are multiplied by 10 \
              again. The one after it"
            .to_owned(),
        _ => format!(
            "The next {zeros} digits are 0, and for each the roots are multiplied by 10 again. \
             The one after them"
        ),
    };
    Sentence::new(format!("{opening} is {digit}, which makes {{}}."))
}

fn with_roots_times_ten(equation: &IntPoly) -> IntPoly {
    let mut power = Int::ONE;
    let from_top = equation.coefficients().iter().rev().map(|c| {
        let scaled = c * &power;
        power = &power * 10;
        scaled
    });
    Poly::new(from_top.collect::<Vec<_>>().into_iter().rev().collect())
}

/// The largest digit that does not pass the one root between 0 and 10.
fn next_digit(equation: &IntPoly, trial: i64) -> i64 {
    let beyond = equation.coefficient(0).sign().reverse();
    let passes = |digit: i64| equation.evaluate(&digit.into()).sign() == beyond;
    let mut digit = trial;
    while digit > 0 && passes(digit) {
        digit -= 1;
    }
    while digit < 9 && !passes(digit + 1) {
        digit += 1;
    }
    digit
}

/// The coefficients, and a row for each synthetic division by y − shift. `None` if it is too wide.
fn tableau(equation: &IntPoly, shift: &Int) -> Option<Table> {
    let mut row: Vec<Int> = equation.coefficients().iter().rev().cloned().collect();
    let mut widths = vec![0; row.len()];
    let mut rows = Vec::new();
    while row.len() > 1 {
        if !rows.is_empty() {
            for place in 1..row.len() {
                row[place] = &row[place] + &row[place - 1] * shift;
            }
        }
        for (width, entry) in widths.iter_mut().zip(&row) {
            *width = (entry.bits() as usize * 3 / 10 + 4).max(*width);
        }
        if widths.iter().sum::<usize>() > WIDEST_TABLEAU {
            return None;
        }
        rows.push(row.iter().map(|entry| Some(cell(entry))).collect());
        row.truncate(row.len() - usize::from(rows.len() > 1));
    }
    Some(Table {
        headings: Vec::new(),
        rows,
    })
}

fn opening(scaled: &IntPoly, ends: [&Rational; 2], unit: &Rational, known: &Int, x: Form) -> Step {
    let y = Form::letter(if x == Form::letter('y') { 'z' } else { 'y' });
    let table = tableau(scaled, known).filter(|_| !known.is_zero());
    let words = [
        "A root lies between {} and {}.",
        if unit.is_one() { "" } else { " Put {}." },
        if table.is_some() {
            " Take away {}."
        } else {
            ""
        },
    ];
    let mut sentence = Sentence::new(words.concat())
        .with(decimal_form(ends[0]))
        .with(decimal_form(ends[1]));
    if !unit.is_one() {
        sentence = sentence.with(x.equals(decimal_form(unit) * y));
    }
    match table {
        Some(table) => Step::new(sentence.with(Form::from(known))).tabulate(table),
        None => Step::new(sentence),
    }
}

fn summary(log: &Log<Row>, unit: &Rational, is_exact: bool) -> Step {
    let headings = ["divisor", "constant", "trial", "digit", "root so far"].map(Sentence::from);
    let long = |value: &Int| {
        if value.bits() < 34 {
            value.into()
        } else {
            figure(&ComplexBall::from_int(value, 53), 6)
        }
    };
    let table = log.to_table(1, headings.to_vec(), |row| {
        let so_far = if row.found.to_string().len() <= LONGEST_SHOWN {
            cell(written(&row.found, row.places, unit))
        } else {
            "…".into()
        };
        vec![
            cell(long(&row.divisor)),
            cell(long(&row.constant)),
            row.trial.map_or("".into(), cell),
            cell(row.digit),
            so_far,
        ]
    });
    let ending = if is_exact {
        " The constant then vanishes, so the root is exact."
    } else {
        ""
    };
    let words = format!(
        "Each trial digit is minus the constant over the divisor. The true digit is the \
         largest that does not reverse the sign of the constant.{ending}"
    );
    Step::new(Sentence::new(words)).tabulate(table)
}
