//! Roots as sums of infinite series: Hutton's for the cubic, and Merriman's Arts 13 and 14.
//!
//! A series is summed in ball arithmetic until a proved bound on its tail is below the last digit
//! that is asked for. The number of terms is known beforehand from that bound, so a series that
//! diverges, or would take too long, is never started.

mod companion;
mod cube_root;
mod goal;
mod hutton;
mod lagrange;
mod lambert;
mod mcclintock;
mod reversion;
mod reverted;
mod terms;

use goal::Goal;

use crate::arith::{Field, Ring};
use crate::error::{Error, Result};
use crate::form::Symbol;
use crate::method::{Sheet, make_monic};
use crate::numeric::{Located, square_free};
use crate::numeric::{NumericalMethod, Task};
use crate::poly::Poly;
use crate::radical::Surd;

/// The working precision may grow to this many times what the digits need.
const MOST_CANCELLATION: u32 = 32;

/// The places in `located.roots` of the roots that the series of `method` reach.
pub(crate) fn work(
    method: NumericalMethod,
    located: &Located,
    task: &mut Task,
) -> Result<Vec<usize>> {
    let budget = task.budget;
    let starts = exact_starts(method, task)?;
    let first = Goal::new(&located.roots, &located.wanted, task.digits, budget)?;
    budget.refine_from(first.bits(), |bits| {
        if bits / MOST_CANCELLATION > first.bits() {
            return Err(Error::limit(format!(
                "the sums of {method} lose too many digits here; use newton, or leave the \
                 method out"
            )));
        }
        let goal = &mut first.at(bits);
        let equation = &located.polynomial;
        let sheet = &mut Sheet::new(equation, task.unknown, task.working.is_wanted(), budget);
        let monic = make_monic(sheet, equation)?;
        if method == NumericalMethod::HuttonSeries {
            hutton::sum(sheet, &monic, goal)?;
        } else {
            let simple = without_repeats(sheet, monic, located.roots.len())?;
            match method {
                NumericalMethod::Lambert => lambert::sum(sheet, &simple, goal)?,
                NumericalMethod::McClintock => mcclintock::sum(sheet, &simple, goal)?,
                _ => reversion::sum(sheet, &simple, &starts, goal)?,
            }
        }
        let Some(reached) = goal.reached() else {
            return Ok(None);
        };
        sheet.hand_in(&mut task.working)?;
        task.notes.append(&mut goal.notes);
        Ok(Some(reached))
    })
}

fn exact_starts(method: NumericalMethod, task: &Task) -> Result<Vec<Surd>> {
    if method != NumericalMethod::Reversion && !task.starts.is_empty() {
        return Err(Error::unsupported(format!(
            "the method {method} takes no starting value; reversion does"
        )));
    }
    let exact = task.starts.iter().map(|start| {
        start.surd_value(task.budget)?.ok_or_else(|| {
            Error::unsupported("a series must start from a decimal, a fraction or a surd")
        })
    });
    exact.collect()
}

/// A repeated root is a branch point, at which these series stop converging.
fn without_repeats(sheet: &mut Sheet, monic: Poly<Surd>, distinct: usize) -> Result<Poly<Surd>> {
    if monic.degree() == distinct {
        return Ok(monic);
    }
    let simple = square_free(&monic, sheet.budget)?.monic(sheet.budget)?;
    sheet.say(
        "It has equal roots. Dividing by the factor that it shares with its derivative leaves",
    )?;
    sheet.show_equation(&simple, "x")?;
    Ok(simple)
}

/// An equation in z = x − `shift` that is monic and has no root 0.
struct Prepared {
    polynomial: Poly<Surd>,
    shift: Surd,
}

impl Prepared {
    /// Removes the second term if that leaves a trinomial where there was none, and then the root
    /// 0. The formulas call the new unknown z, which is x if nothing is shifted.
    fn new(sheet: &mut Sheet, simple: &Poly<Surd>, goal: &mut Goal) -> Result<Self> {
        /// Beyond this degree the shift costs more than the slight chance of a trinomial is worth.
        const HIGHEST_SHIFTED: usize = 12;
        let (mut polynomial, mut shift) = (simple.clone(), Surd::zero());
        let degree = simple.degree();
        if powers(simple).len() > 3 && degree <= HIGHEST_SHIFTED {
            let mean = simple.coefficient(degree - 1).divided(-(degree as i64));
            let reduced = simple
                .shifted(&mean, sheet.budget)?
                .without_hidden_zeros(sheet.budget)?;
            if powers(&reduced).len() <= 3 {
                (polynomial, shift) = (reduced, mean);
            }
        }
        sheet.remember("κ", &shift)?;
        if shift.is_zero() {
            let unknown = sheet.form("x")?;
            sheet.alias(Symbol::new('z'), unknown);
        } else {
            sheet.say("Putting $x = z + [κ]$ removes the second term:")?;
            sheet.show_equation(&polynomial, "z")?;
        }
        if polynomial.coefficient(0).vanishes(sheet.budget)? {
            goal.reach(&goal.enclose(&shift)?)?;
            polynomial = Poly::new(polynomial.coefficients()[1..].to_vec());
            if polynomial.degree() == 0 {
                sheet.say("Its root is $z = 0$.")?;
            } else {
                sheet.say("One root is $z = 0$, and the others satisfy")?;
                sheet.show_equation(&polynomial, "z")?;
            }
        }
        Ok(Self { polynomial, shift })
    }
}

/// The powers whose coefficients are not zero, rising.
fn powers(polynomial: &Poly<Surd>) -> Vec<usize> {
    let terms = polynomial.coefficients().iter().enumerate();
    terms
        .filter_map(|(power, coefficient)| (!coefficient.is_zero()).then_some(power))
        .collect()
}
