//! Reversion of series (Merriman, Art. 13): the choice of starts, and the working.
//!
//! Any simple root comes within reach once the equation is shifted to a decimal close to it.

use std::f64::consts::LOG10_2;

use super::reverted::{Series, reverted};
use super::summation::{CertifiedRoot, Summation};
use super::terms::{Majorant, Terms, show_sum};
use crate::arith::{ComplexBall, Field, Int, Rational, RealBall, Ring, Scaled};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Form, Symbol};
use crate::method::Sheet;
use crate::poly::Poly;
use crate::radical::Surd;

/// Each shift costs the square of the degree, and there is one or more for each root.
const HIGHEST_DEGREE: usize = 200;
/// The work grows as the square of the number of terms, and a closer shift needs fewer.
const MOST_TERMS: usize = 64;
const MOST_LONG_TERMS: usize = 16;
/// The precision from which terms count as long.
const LONG_BITS: u32 = 8192;
/// A starting value that is given must be used as it is, so it is allowed more.
const MOST_TERMS_FROM_START: usize = 500;
/// Up to this degree the shifted equation and the first terms are shown exactly.
const HIGHEST_SHOWN: usize = 6;
/// The terms that are found exactly, and the most ink with which one is shown.
const EXACT_TERMS: usize = 11;
const LONGEST_EXACT: u64 = 20;

/// Sums a series from each of `starts`; without any, from as many as reach every root.
pub(super) fn sum(
    sheet: &mut Sheet,
    simple: &Poly<Surd>,
    starts: &[Surd],
    summation: &mut Summation,
) -> Result<()> {
    let mut reversion = Reversion::new(simple, summation)?;
    for start in starts {
        let series = Series::at(&reversion.balls, start, summation)?;
        let last = series
            .last_term(summation, MOST_TERMS_FROM_START)
            .ok_or_else(|| {
                Error::unsupported(format!(
                    "the series from {} {}; start nearer a root, or leave the start out",
                    start.to_form(),
                    series.fault()
                ))
            })?;
        reversion.sum(sheet, &series, last, summation)?;
    }
    if !starts.is_empty() {
        return Ok(());
    }
    let unshifted = Series::at(&reversion.balls, &Surd::zero(), summation)?;
    match unshifted.last_term(summation, 2 * most_terms(summation)) {
        Some(last) => reversion.sum(sheet, &unshifted, last, summation)?,
        None => sheet.say(&format!(
            "As the equation stands, the series in its constant term {}.",
            unshifted.fault()
        ))?,
    }
    reversion.reach_the_rest(sheet, summation)
}

fn most_terms(summation: &Summation) -> usize {
    if summation.bits() < LONG_BITS {
        MOST_TERMS
    } else {
        MOST_LONG_TERMS
    }
}

/// A monic equation without equal roots, and the series that have been summed for it.
pub(super) struct Reversion<'a> {
    exact: &'a Poly<Surd>,
    balls: Poly<ComplexBall>,
    summed: usize,
    key_suffix: &'static str,
}

impl<'a> Reversion<'a> {
    pub(super) fn new(exact: &'a Poly<Surd>, summation: &Summation) -> Result<Self> {
        if exact.degree() > HIGHEST_DEGREE {
            return Err(Error::limit(format!(
                "this needs a shift for each root, which the series allow up to degree \
                 {HIGHEST_DEGREE}; use newton, or leave the method out"
            )));
        }
        Ok(Self {
            exact,
            balls: summation.enclose_each(exact)?,
            summed: 0,
            key_suffix: "",
        })
    }

    /// Keeps its quantities apart from those of another method on the same sheet.
    pub(super) fn after_others(self) -> Self {
        Self {
            key_suffix: "_reversion",
            ..self
        }
    }

    /// Shifts to each root that is still missing.
    pub(super) fn reach_the_rest(
        &mut self,
        sheet: &mut Sheet,
        summation: &mut Summation,
    ) -> Result<()> {
        while let Some(root) = summation.next_missing() {
            match self.shift_near(&root, summation, sheet.budget)? {
                Some((series, last)) => self.sum(sheet, &series, last, summation)?,
                None => summation.require_precision(),
            }
        }
        Ok(())
    }

    /// The series from the shortest decimal near `root` that converges to it fast enough, and its
    /// last term; `None` if the precision runs out first.
    fn shift_near(
        &self,
        root: &CertifiedRoot,
        summation: &Summation,
        budget: &Budget,
    ) -> Result<Option<(Series, usize)>> {
        let log10 = |size: Scaled| (size.log2() * LOG10_2).floor() as i64;
        let size = root.ball.abs_upper().max(root.gap.min(Scaled::ONE));
        let reach = root.gap.min(size) / Scaled::from(self.exact.degree() as f64);
        let (mut place, finest) = (
            log10(reach) + 1,
            log10(size.shifted(-i64::from(summation.bits()))),
        );
        let most = most_terms(summation);
        while place >= finest {
            budget.check()?;
            let start = rounded(&root.ball, place);
            let series = Series::at(&self.balls, &start, summation)?;
            let Majorant { size, ratio } = series.majorant;
            // The circle holds one root only, so this must lie inside it.
            let is_inside = (&root.ball - &series.origin).abs_upper() < size;
            if let Some(last) = series.last_term(summation, most).filter(|_| is_inside) {
                return Ok(Some((series, last)));
            }
            // Close to the root, each further digit divides the ratio by about ten.
            let wanted = (summation.tail_under(&ComplexBall::one()) / size).log2() / most as f64;
            let digits = (ratio.log2() - wanted) * LOG10_2;
            let is_close = is_inside && series.majorant.converges();
            place -= if is_close { (digits as i64).max(1) } else { 1 };
        }
        Ok(None)
    }

    fn sum(
        &mut self,
        sheet: &mut Sheet,
        series: &Series,
        last: usize,
        summation: &mut Summation,
    ) -> Result<()> {
        let divide = |ball: ComplexBall, by: i64| ball / by;
        let last = last.max(1);
        let terms = Terms {
            leading: reverted(&series.a, &series.higher, last, divide, sheet.budget)?,
            tail: series.majorant.tail_after(last),
        };
        let y = terms.sum();
        let root = &series.origin + &y;
        summation.reach(&root)?;
        self.summed += 1;
        if !sheet.is_wanted() {
            return self.reach_conjugate(&root, summation).map(drop);
        }
        sheet.key_suffix = match self.summed {
            1 => self.key_suffix.to_owned(),
            later => format!("{}_{later}", self.key_suffix),
        };
        let start = as_decimal(&series.start, sheet.budget)?;
        sheet.alias(Symbol::new('κ'), start);
        sheet.record("shift", series.start.to_form());
        if self.exact.evaluate(&series.start).vanishes(sheet.budget)? {
            sheet.say("At $x = κ$ the equation is satisfied exactly, and needs no series.")?;
        } else {
            self.show(sheet, series, &terms)?;
            terms.announce(sheet)?;
            if let Some(decimal) = show_sum(sheet, series.unknown(), &y)? {
                sheet.record("y", decimal);
            }
            if !series.start.is_zero() {
                show_sum(sheet, "x = y + κ", &root)?;
            }
        }
        if self.reach_conjugate(&root, summation)? {
            sheet.say("As the coefficients are real, the conjugate of this is a root too.")?;
        }
        Ok(())
    }

    fn reach_conjugate(&self, root: &ComplexBall, summation: &mut Summation) -> Result<bool> {
        let is_real = self.balls.coefficients().iter().all(ComplexBall::is_real);
        let has_conjugate = is_real && !root.im.contains_zero();
        if has_conjugate {
            summation.reach(&root.conj())?;
        }
        Ok(has_conjugate)
    }

    /// The shifted equation and the table of terms.
    fn show(&self, sheet: &mut Sheet, series: &Series, terms: &Terms) -> Result<()> {
        let (budget, y) = (sheet.budget, series.unknown());
        let degree = self.exact.degree();
        let mut exact = Vec::new();
        if degree > HIGHEST_SHOWN {
            if !series.start.is_zero() {
                sheet.say("Put $x = y + κ$.")?;
            }
            sheet.say(&format!(
                "Divided by the coefficient of ${y}$, the equation is \
                 $a = {y} + b{y}² + c{y}³ + …$, with"
            ))?;
            show_sum(sheet, "a", &series.a)?;
            for (name, value) in ["b", "c"].into_iter().zip(&series.higher) {
                show_sum(sheet, name, value)?;
            }
        } else {
            let shifted = self.exact.shifted(&series.start, budget)?;
            if !series.start.is_zero() {
                sheet.say("Putting $x = y + κ$, which is near a root, gives")?;
                let coefficients = shifted.coefficients().iter().map(|c| as_decimal(c, budget));
                let left =
                    Form::polynomial(coefficients.collect::<Result<Vec<_>>>()?, &sheet.form("y")?);
                sheet.display(left.clone().equals(0));
                sheet.record("equation in y", left);
            }
            let scaled = shifted.scaled(&shifted.coefficient(1).inverse(budget)?);
            let (a, higher) = (-scaled.coefficient(0), &scaled.coefficients()[2..]);
            let names = &["b", "c", "d", "e", "f"][..higher.len()];
            let form: String = (names.iter().zip(2..))
                .map(|(name, power)| format!(" + {name}{y}^{power}"))
                .collect();
            sheet.say(&format!(
                "Divided by the coefficient of ${y}$, this is $a = {y}{form}$, with"
            ))?;
            sheet.state("a", &a)?;
            for (name, value) in names.iter().zip(higher) {
                sheet.state(name, value)?;
            }
            if scaled.coefficients().iter().all(|value| value.depth() == 0) {
                let count = EXACT_TERMS.min(terms.leading.len());
                let divide = |value: Surd, by: i64| value.divided(by);
                for (term, m) in reverted(&a, higher, count, divide, budget)?.iter().zip(1..) {
                    let form = term.to_form();
                    sheet.record(&format!("term{m}"), form.clone());
                    exact.push(
                        (form.ink() <= LONGEST_EXACT && term.as_rational().is_some())
                            .then_some(form),
                    );
                }
            }
        }
        if exact.iter().all(Option::is_none) {
            exact.clear();
        }
        sheet.say(&match (self.summed, degree) {
            (_, 1) => format!("So ${y} = a$:"),
            (1, 2) => format!(
                "Reverted, it is ${y} = a − ba² + 2b²a³ − 5b³a⁴ + …$, whose terms in $a^m$ are"
            ),
            (1, _) => format!(
                "Reverted, it is ${y} = a − ba² + (2b² − c)a³ − …$, whose terms in $a^m$ are"
            ),
            _ => "The terms of the reverted series are".to_owned(),
        })?;
        terms.tabulate(sheet, 1, &exact)
    }
}

/// Each part of the midpoint to the nearest multiple of 10^`place`.
fn rounded(ball: &ComplexBall, place: i64) -> Surd {
    let unit = Rational::power_of_ten(place);
    let part = |part: &RealBall| {
        let units = part / RealBall::from_rational(&unit, part.bits());
        Surd::from(&unit * Rational::from(units.nearest_integer().unwrap_or(Int::ZERO)))
    };
    part(&ball.re) + part(&ball.im) * Surd::i()
}

/// With a decimal point, if both parts are terminating decimals of a readable length.
fn as_decimal(value: &Surd, budget: &Budget) -> Result<Form> {
    const LONGEST: usize = 40;
    if value.depth() > 0 {
        return Ok(value.to_form());
    }
    let part = |part: Surd| {
        let exact = part.as_rational()?;
        match exact.as_integer() {
            Some(whole) => Some(Form::from(whole)),
            None => (exact.rounded(LONGEST).to_rational() == exact)
                .then(|| Form::decimal(&exact.to_decimal(LONGEST))),
        }
    };
    Ok(
        match (
            part(value.real_part(budget)?),
            part(value.imaginary_part(budget)?),
        ) {
            (Some(re), Some(im)) => re + im * Form::imaginary_unit(),
            _ => value.to_form(),
        },
    )
}
