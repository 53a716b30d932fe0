//! Sturm's method: count the roots in an interval by the changes of sign along his chain, and
//! halve until each stands alone (Merriman, 1896, Art. 5). Further halving needs only the sign of
//! f, and gains one bit a step.

use std::cmp::Ordering;

use super::{IsolatedRoots, applied};
use crate::arith::{ComplexBall, Int, Rational};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Form, Sentence, Step, Symbol, Table};
use crate::numeric::{Log, Task, cell, figure, sign_cell};
use crate::poly::{IntPoly, SturmChain, sign_changes};

/// Past this degree the chain fills many pages and its table is wider than one.
pub(crate) const HIGHEST_SHOWN_DEGREE: usize = 24;
/// A point that is longer than this many bits is shown rounded.
const LONGEST_POINT: u64 = 40;

/// A point, and the signs of the chain there.
#[derive(Clone)]
struct Sample {
    point: Rational,
    signs: Vec<Ordering>,
}

struct Row {
    low: Rational,
    high: Rational,
    sign_between: Ordering,
}

impl Sample {
    fn changes(&self) -> usize {
        sign_changes(self.signs.iter().copied())
    }
}

pub(super) fn refine(
    polynomial: &IntPoly,
    isolated: &mut IsolatedRoots,
    task: &mut Task,
) -> Result<()> {
    let chain = SturmChain::new(polynomial, task.budget)?;
    let samples = separate(polynomial, &chain, task.budget)?;
    if polynomial.degree() <= HIGHEST_SHOWN_DEGREE {
        task.working
            .step(|| chain_step("the polynomial", &chain, &task.unknown.into()));
        task.working.step(|| {
            let rows = samples
                .iter()
                .map(|sample| (point_form(&sample.point), sample.signs.clone()));
            let words = "All real roots lie between the first point and the last. One change of \
                         sign is lost at each root, so intervals are halved until none loses more \
                         than one.";
            Step::new(words).tabulate(sign_table(task.unknown.into(), &chain, rows))
        });
    }
    let intervals: Vec<_> = samples
        .windows(2)
        .filter(|pair| pair[0].changes() != pair[1].changes())
        .collect();
    if intervals.len()
        != (0..isolated.roots.len())
            .filter(|&index| isolated.ball(index).is_real())
            .count()
    {
        return Err(Error::internal(
            "Sturm's chain does not confirm the number of real roots",
        ));
    }
    // Real roots come first, and ascend as the intervals do.
    for index in isolated.remaining_real() {
        let root = narrow(
            polynomial,
            &intervals[index][0].point,
            &intervals[index][1],
            task,
        )?;
        isolated.confirm(
            index,
            &ComplexBall::from_rational(&root, task.accuracy() + 16),
        )?;
    }
    Ok(())
}

/// Ascending points, with at most one root from just past each up to the next. A point that parts
/// nothing is dropped.
fn separate(polynomial: &IntPoly, chain: &SturmChain, budget: &Budget) -> Result<Vec<Sample>> {
    let sample = |point: Rational| {
        Ok(Sample {
            signs: chain.signs_at(&point, budget)?,
            point,
        })
    };
    let bound = Rational::from(&Int::ONE << polynomial.root_bound_bits());
    let mut passed = vec![sample(-&bound)?];
    let mut ahead = vec![sample(bound)?, sample(Rational::ZERO)?];
    while let Some(next) = ahead.pop() {
        let last = &passed[passed.len() - 1];
        if last.changes() > next.changes() + 1 {
            let middle = sample((&last.point + &next.point) * Rational::new(1, 2))?;
            ahead.extend([next, middle]);
        } else {
            passed.push(next);
        }
    }
    let is_idle = |place: usize| {
        place > 0
            && passed
                .get(place + 1)
                .is_some_and(|next| next.changes() == passed[place - 1].changes())
    };
    Ok((0..passed.len())
        .filter(|&place| !is_idle(place))
        .map(|place| passed[place].clone())
        .collect())
}

/// The one root past `low` and up to `end`.
fn narrow(polynomial: &IntPoly, low: &Rational, end: &Sample, task: &mut Task) -> Result<Rational> {
    let opening = Sentence::new("One root lies between {} and {}.")
        .with(point_form(low))
        .with(point_form(&end.point));
    // The ends are low/2^shift and high/2^shift.
    let mut shift = low.denominator().bits().max(end.point.denominator().bits()) - 1;
    let [mut low, mut high] =
        [low, &end.point].map(|end| (end * Rational::from(&Int::ONE << shift)).floor());
    let value = |whole: &Int, shift| Rational::new(whole.clone(), &Int::ONE << shift);
    let (mut log, mut sign) = (Log::new(), end.signs[0]);
    while sign.is_ne() && (&high - &low).bits() + u64::from(task.accuracy()) > high.bits() + 12 {
        task.budget.check()?;
        let middle = &low + &high;
        (low, high, shift) = (&low << 1, &high << 1, shift + 1);
        sign = sign_at_dyadic(polynomial, &middle, shift);
        if task.working.is_wanted() {
            log.push(Row {
                low: value(&low, shift),
                high: value(&high, shift),
                sign_between: sign,
            });
        }
        *(if sign == end.signs[0].reverse() {
            &mut low
        } else {
            &mut high
        }) = middle;
    }
    let x = task.unknown;
    task.working.step(|| {
        if log.opening().is_empty() && sign.is_eq() {
            return Step::new(
                Sentence::new("The polynomial vanishes at {}.").with(point_form(&end.point)),
            );
        }
        let headings = vec!["from".into(), "to".into(), cell(x), cell(applied(0, x))];
        let table = log.to_table(1, headings, |row| {
            let points = [
                &row.low,
                &row.high,
                &((&row.low + &row.high) * Rational::new(1, 2)),
            ];
            let points =
                points.map(|point| cell(figure(&ComplexBall::from_rational(point, 128), 12)));
            points
                .into_iter()
                .chain([sign_cell(row.sign_between)])
                .collect()
        });
        Step::new(opening).tabulate(table)
    });
    Ok(value(&high, shift))
}

/// At numerator/2^shift, where the powers of the denominator cost no products.
fn sign_at_dyadic(polynomial: &IntPoly, numerator: &Int, shift: u64) -> Ordering {
    let from_top = polynomial.coefficients().iter().rev().zip(0..);
    from_top
        .fold(Int::ZERO, |sum, (c, j)| {
            sum * numerator + (c << (shift * j))
        })
        .sign()
}

fn point_form(point: &Rational) -> Form {
    match point.bits() <= LONGEST_POINT {
        true => point.into(),
        false => Form::decimal(
            &point.to_decimal((point.numerator().bits() as usize * 3 / 10 + 3).min(40)),
        ),
    }
}

fn member_names(chain: &SturmChain) -> impl Iterator<Item = Form> {
    (0..)
        .map(|index| Symbol::new('f').sub(index).into())
        .take(chain.members().len())
}

/// The members of a chain that starts with what `first` names.
pub(crate) fn chain_step(first: &str, chain: &SturmChain, unknown: &Form) -> Step {
    let opening = Sentence::new(format!(
        "Sturm's chain starts with {first} and its derivative; each later member is the negated \
         remainder of the two before. Constant factors that do not affect the count are dropped."
    ));

    let members = member_names(chain)
        .zip(chain.members())
        .map(|(name, member)| name.equals(member.to_form(unknown)));
    members.fold(Step::new(opening), Step::show)
}

/// A row for each point, with the signs of the chain there and the number of their changes.
pub(crate) fn sign_table(
    unknown: Form,
    chain: &SturmChain,
    rows: impl IntoIterator<Item = (Form, Vec<Ordering>)>,
) -> Table {
    let headings = [unknown].into_iter().chain(member_names(chain)).map(cell);
    let row = |(point, signs): (Form, Vec<Ordering>)| {
        let changes = cell(Int::from(sign_changes(signs.iter().copied())));
        [cell(point)]
            .into_iter()
            .chain(signs.into_iter().map(sign_cell))
            .chain([changes])
            .map(Some)
            .collect()
    };
    Table {
        headings: headings.chain(["changes".into()]).collect(),
        rows: rows.into_iter().map(row).collect(),
    }
}
