//! McClintock's series for all the roots (Merriman, Arts 14 and 15).
//!
//! Two terms of the equation, n degrees apart, are taken as a binomial and the others as a
//! perturbation; each root of the binomial then starts a series. A trinomial is taken whole if its
//! middle term is small, and else split in two. Of a longer equation only two terms that dominate
//! can serve, and those are neighbours on its Newton polygon.

use super::deflated::{Deflated, powers};
use super::lagrange::{Perturbed, Powers, trinomial_limit};
use super::reversion::Reversion;
use super::summation::Summation;
use super::terms::{Majorant, rounded, show_sum};
use crate::arith::{ComplexBall, Field, Rational, Ring};
use crate::error::Result;
use crate::form::{Form, Node, Relation, Sentence};
use crate::method::Sheet;
use crate::poly::{Poly, newton_polygon};
use crate::radical::{Side, Surd};

/// The most terms for a trinomial. Those of a longer equation are sums themselves, which grow with
/// each term of the perturbation, so it gets fewer.
pub(super) const MOST_TERMS: usize = 800;
/// The values of ω whose terms are tabulated.
const TABLES: usize = 4;

pub(super) fn sum(sheet: &mut Sheet, simple: &Poly<Surd>, summation: &mut Summation) -> Result<()> {
    let deflated = Deflated::new(sheet, simple, summation)?;
    let pairs = pairs(sheet, &deflated, summation)?;
    sum_pairs(sheet, &deflated, &pairs, summation)?;
    finish_by_reversion(sheet, simple, summation)
}

/// The powers of the two terms that make the binomial.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Pair {
    pub(super) low: usize,
    pub(super) high: usize,
}

/// The pairs whose series may converge; between them they account for every root.
pub(super) fn pairs(
    sheet: &mut Sheet,
    equation: &Deflated,
    summation: &Summation,
) -> Result<Vec<Pair>> {
    let pair = |low, high| Pair { low, high };
    match powers(&equation.polynomial)[..] {
        [low, middle, high] => {
            let whole = Binomial::new(sheet, equation, pair(low, high), summation)?;
            if whole.majorant.converges() {
                return Ok(vec![pair(low, high)]);
            }
            sheet.say(
                "Its middle term is too large for the series that starts from the other two \
                 (Art. 14). So it is split: the last two terms give the small roots, and the first \
                 two the large ones.",
            )?;
            Ok(vec![pair(low, middle), pair(middle, high)])
        }
        _ => Ok(dominant_pairs(
            &summation.enclose_each(&equation.polynomial)?,
        )),
    }
}

/// The edges of the Newton polygon.
fn dominant_pairs(polynomial: &Poly<ComplexBall>) -> Vec<Pair> {
    let heights = polynomial
        .coefficients()
        .iter()
        .map(|c| c.abs_upper().log2());
    let corners = newton_polygon(&Vec::from_iter(heights));
    let edge = |ends: &[usize]| Pair {
        low: ends[0],
        high: ends[1],
    };
    corners.windows(2).map(edge).collect()
}

pub(super) fn sum_pairs(
    sheet: &mut Sheet,
    equation: &Deflated,
    pairs: &[Pair],
    summation: &mut Summation,
) -> Result<()> {
    let mut summed = 0;
    for &pair in pairs {
        let binomial = Binomial::new(sheet, equation, pair, summation)?;
        let Some(last) = binomial.last_term(summation) else {
            continue;
        };
        summed += 1;
        sheet.key_suffix = match summed {
            1 => String::new(),
            later => format!("_{later}"),
        };
        if sheet.is_wanted() {
            binomial.show(sheet, equation, summed == 1, summation)?;
        }
        binomial.sum(sheet, equation, last, summation)?;
    }
    Ok(())
}

/// Merriman falls back on Newton's rule here. A shift keeps to series: it leaves the case n = 1.
pub(super) fn finish_by_reversion(
    sheet: &mut Sheet,
    simple: &Poly<Surd>,
    summation: &mut Summation,
) -> Result<()> {
    if summation.next_missing().is_none() {
        return Ok(());
    }
    sheet.say(
        "For the roots that remain, no two terms outweigh the others enough for the series to give \
         so many digits. A shift to a number near each makes the last two terms do so, and the \
         series for $n = 1$ is the reversion of Art. 13.",
    )?;
    summation.notes.push(
        "Where the series diverges or is too slow, the equation was shifted and reversion used."
            .into(),
    );
    Reversion::new(simple, summation)?
        .after_others()
        .reach_the_rest(sheet, summation)
}

/// The equation as zⁿ = ±Bⁿ + …, and with z = By as yⁿ = ±1 + ψ(y).
pub(super) struct Binomial {
    pair: Pair,
    /// B: positive if the constant is real, and else its principal root.
    scale: Surd,
    scale_ball: ComplexBall,
    perturbed: Perturbed,
    pub(super) majorant: Majorant,
}

impl Binomial {
    pub(super) fn new(
        sheet: &Sheet,
        equation: &Deflated,
        pair: Pair,
        summation: &Summation,
    ) -> Result<Self> {
        let (polynomial, n) = (&equation.polynomial, pair.high - pair.low);
        let leading = polynomial.coefficient(pair.high);
        let constant = -polynomial
            .coefficient(pair.low)
            .over(&leading, sheet.budget)?;
        let side = constant.side(sheet.budget)?;
        let scale = match side {
            Side::Negative => (-constant).plain_root(Side::Positive, n as u32),
            _ => constant.plain_root(side, n as u32),
        };
        let scale_ball = summation.enclose(&scale)?;
        let divisor = -summation.enclose(&leading)? * scale_ball.pow(pair.high as u32);
        let mut psi = Powers::new();
        for power in powers(polynomial) {
            if power != pair.low && power != pair.high {
                sheet.budget.check()?;
                let term = summation.enclose(&polynomial.coefficient(power))?
                    * scale_ball.pow(power as u32);
                psi.insert(power as i64 - pair.low as i64, term / &divisor);
            }
        }
        let perturbed = Perturbed {
            n,
            is_negative: side == Side::Negative,
            psi,
        };
        Ok(Self {
            pair,
            scale,
            scale_ball,
            majorant: perturbed.majorant(summation.bits()),
            perturbed,
        })
    }

    /// `None` if the series may diverge, or would take too long.
    pub(super) fn last_term(&self, summation: &Summation) -> Option<usize> {
        let most = match self.perturbed.psi.len() {
            0 | 1 => MOST_TERMS,
            disturbing => MOST_TERMS / 2 / disturbing.max(4),
        };
        self.majorant
            .last_term(summation.tail_under(&self.scale_ball), most)
    }

    /// The equation in y, and why its series converges.
    fn show(
        &self,
        sheet: &mut Sheet,
        equation: &Deflated,
        is_first: bool,
        summation: &Summation,
    ) -> Result<()> {
        let (budget, n) = (sheet.budget, self.perturbed.n as i64);
        let Pair { low, high } = self.pair;
        let polynomial = &equation.polynomial;
        let divisor = -polynomial.coefficient(high);
        let unknown = sheet.form("z")?;
        let mut right = Vec::new();
        for power in powers(polynomial)
            .into_iter()
            .rev()
            .filter(|&power| power != high)
        {
            let coefficient = polynomial.coefficient(power).over(&divisor, budget)?;
            right.push(monomial(
                coefficient.to_form(),
                &unknown,
                power as i64 - low as i64,
            ));
        }
        sheet.say(if is_first {
            "Write it as"
        } else {
            "For further roots, write it as"
        })?;
        sheet.display(unknown.pow(n).equals(Form::sum(right)));
        sheet.remember(
            "σ",
            &Surd::from(if self.perturbed.is_negative { -1 } else { 1 }),
        )?;
        sheet.record_value("omega^n", "σ")?;
        let mut powers = self.perturbed.psi.keys();
        match (powers.next(), powers.next()) {
            (None, _) => self.show_binomial(sheet),
            (Some(&power), None) => {
                let middle = polynomial.coefficient((low as i64 + power) as usize);
                let middle = middle.over(&divisor, budget)?;
                self.show_trinomial(sheet, &middle, n - power, summation)?;
                if !is_first {
                    return sheet.say("Each $ω$ with $ωⁿ = [σ]$ gives a root in the same way.");
                }
                sheet.say(
                    "Each $ω$ with $ωⁿ = [σ]$ gives a root by a series, whose term in $a^m$ \
                     has the $m − 1$ factors $1 − mk + n$, $1 − mk + 2n$, … and the divisor \
                     $m$!:",
                )?;
                sheet.show("y = ω + ω^(1 − k)·a + (1 − 2k + n)ω^(1 − 2k)·a²/2 + …")
            }
            _ => self.show_general(sheet),
        }
    }

    /// Opens the step that introduces y, and shows n and B.
    fn show_scaling(&self, sheet: &mut Sheet, equation: &str) -> Result<()> {
        sheet.say(&format!("Putting $z = By$ makes this {equation}, with"))?;
        sheet.state("n", &(self.perturbed.n as i64).into())?;
        sheet.state("B", &self.scale)
    }

    fn show_binomial(&self, sheet: &mut Sheet) -> Result<()> {
        self.show_scaling(sheet, "$yⁿ = [σ]$")?;
        sheet.say("The series is its first term: $y = ω$ for each $ω$ with $ωⁿ = [σ]$.")
    }

    /// For zⁿ = `middle`·zⁿ⁻ᵏ ± Bⁿ.
    fn show_trinomial(
        &self,
        sheet: &mut Sheet,
        middle: &Surd,
        k: i64,
        summation: &Summation,
    ) -> Result<()> {
        let (budget, n) = (sheet.budget, self.perturbed.n);
        let reduction = self.scale.power(&Rational::from(-k), budget)?;
        let a = middle.checked_times(&reduction, budget)?.divided(n as i64);
        self.show_scaling(sheet, "$yⁿ = na·y^(n − k) + [σ]$")?;
        sheet.state("k", &k.into())?;
        sheet.state("a", &a)?;
        sheet.say("The series converges, for")?;
        show_sum(sheet, "|a|", &summation.enclose(&a)?.abs().into())?;
        let limit = trinomial_limit(n, k, summation.bits()).into();
        show_sum(sheet, "|a| < (|k|^(−k)·|n − k|^(k − n))^(1/n)", &limit).map(drop)
    }

    fn show_general(&self, sheet: &mut Sheet) -> Result<()> {
        self.show_scaling(
            sheet,
            "$yⁿ = nφ + [σ]$, where $φ$ is a sum of powers of $y$",
        )?;
        sheet.say(
            "Each $ω$ with $ωⁿ = [σ]$ gives a root. Its term $m$ comes from $ω^(1 − n)·φ^m$, \
             taken at $y = ω$, by differentiating and multiplying by $ω^(1 − n)$, $m − 1$ \
             times over, and dividing by $m$!. By Rouché's theorem that term is at most \
             $2ρ^m$, where",
        )?;
        let hundredths = (self.majorant.ratio.to_f64() * 100.0).floor() as i64 + 1;
        let bound = Form::decimal(&Rational::new(hundredths, 100).to_decimal(2));
        let ratio = sheet.form("ρ")?;
        sheet.display(ratio.is(Relation::Less, bound));
        Ok(())
    }

    /// Sums the series for each ω.
    pub(super) fn sum(
        &self,
        sheet: &mut Sheet,
        equation: &Deflated,
        last: usize,
        summation: &mut Summation,
    ) -> Result<()> {
        let (bits, order) = (summation.bits(), 2 * self.perturbed.n as u32);
        let expansion = self
            .perturbed
            .expand(last, self.majorant, bits, sheet.budget)?;
        let unity = (0..order).map(|turn| {
            sheet.budget.check()?;
            Ok(ComplexBall::root_of_unity(turn.into(), order, bits))
        });
        let unity = unity.collect::<Result<Vec<_>>>()?;
        let shift = summation.enclose(&equation.shift)?;
        for (place, turn) in self.perturbed.turns().into_iter().enumerate() {
            sheet.budget.check()?;
            let terms = expansion.terms(turn, &unity);
            let y = terms.sum();
            let root = &shift + &self.scale_ball * &y;
            summation.reach(&root)?;
            if !sheet.is_wanted() {
                continue;
            }
            if place < TABLES && last > 0 {
                let omega = match Surd::flat_unity(turn, order) {
                    Some(exact) => sheet.form("ω")?.equals(exact.to_form()),
                    None => {
                        let nearly = rounded(&terms.leading[0]).unwrap_or_else(|| 1.into());
                        sheet.form("ω")?.is(Relation::About, nearly)
                    }
                };
                sheet.begin(Sentence::new("For {} the terms are").with(omega))?;
                terms.tabulate(sheet, 0, &[])?;
                terms.announce(sheet)?;
            } else if place == 0 || place == TABLES && last > 0 {
                sheet.say(if last > 0 {
                    "The other values of $ω$ give"
                } else {
                    "So"
                })?;
            }
            if let Some(decimal) = show_sum(sheet, "y", &y)? {
                sheet.record(&format!("y{}", place + 1), decimal);
            }
            show_sum(sheet, "x = By + [κ]", &root)?;
        }
        Ok(())
    }
}

/// `coefficient` times a power of `unknown`, which stands below the bar if it is negative.
fn monomial(coefficient: Form, unknown: &Form, exponent: i64) -> Form {
    if exponent < 0 {
        let below = unknown.clone().pow(-exponent);
        let magnitude = coefficient.unsigned();
        return match magnitude.node() {
            Node::Quotient(above, divisor) => (above.clone() / (divisor.clone() * below))
                .negated_if(coefficient.negated_part().is_some()),
            _ => coefficient / below,
        };
    }
    Form::monomial(coefficient, unknown, exponent as usize)
}
