//! The resolvent sextic of a quintic with rational coefficients (Merriman, Art. 11).
//!
//! θ = Σ rⱼ²(rⱼ₊₁rⱼ₋₁ + rⱼ₊₂rⱼ₋₂), with indices modulo 5, is kept by just the 20 maps j ↦ aj + b,
//! and every solvable transitive group lies among those for some order of the roots. So an
//! irreducible quintic has radicals exactly when one of the six values of θ is rational (Dummit
//! 1991). Their sextic is Cayley's (1861), in the unknown θ in place of his 4θ + 25B² + 60D.

mod elements;

use super::{Sheet, reduction, resolvent};
use crate::arith::{Int, Rational, Ring, is_prime};
use crate::error::{Error, Result};
use crate::form::{Form, Sentence, Table};
use crate::poly::{IntPoly, Poly, Power};
use crate::radical::Surd;

/// The values of the sextic are listed modulo a prime up to this one.
const LARGEST_TABULATED: u64 = 13;
/// One prime in three leaves the sextic without a root, so this search hardly ever runs out.
const LARGEST_TRIED: u64 = 500;

/// The five roots, or none if no radicals express them.
pub(super) fn solve(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Vec<Surd>> {
    let budget = sheet.budget;
    let reduced = reduction::remove_second_term(sheet, monic)?;
    let quintic = integral(&reduced.polynomial)?;
    let names = [("B", 5), ("C", 5), ("D", 5), ("E", 2)];
    reduction::read_coefficients(sheet, &reduced.polynomial, &names)?;
    let discriminant = Rational::new(quintic.discriminant(budget)?, quintic.leading().pow(8));
    let sextic = integral(&find_sextic(sheet, &discriminant)?)?;
    let factors = quintic.factor(budget)?;
    if factors.iter().all(|factor| factor.base.degree() < 5) {
        show_factors(sheet, &reduced.shift, &factors)?;
        return (sheet.auxiliary)(monic);
    }
    sheet.say(
        "The quintic has no factors over the rationals, so radicals solve it exactly if the \
         sextic has a rational root.",
    )?;
    let factors = sextic.factor(budget)?;
    let Some(linear) = factors.iter().find(|factor| factor.base.degree() == 1) else {
        refute(sheet, &sextic, &discriminant)?;
        return Ok(Vec::new());
    };
    let theta = Rational::new(-linear.base.coefficient(0), linear.base.leading());
    sheet.say("It has one:")?;
    sheet.state("θ", &theta.clone().into())?;
    let roots = elements::solve(sheet, &quintic, &theta)?;
    reduction::restore(sheet, &reduced.shift, roots)
}

/// The primitive multiple of a polynomial that is known to be rational.
fn integral(polynomial: &Poly<Surd>) -> Result<IntPoly> {
    let rationals = polynomial.coefficients().iter().map(Surd::as_rational);
    let rationals = rationals.collect::<Option<_>>();
    let rationals = rationals.ok_or_else(|| Error::internal("a resolvent is not rational"))?;
    Ok(Poly::<Rational>::new(rationals).to_primitive())
}

fn find_sextic(sheet: &mut Sheet, discriminant: &Rational) -> Result<Poly<Surd>> {
    sheet.say(
        "This is $y⁵ + 5By³ + 5Cy² + 5Dy + 2E = 0$ with $B = [B]$, $C = [C]$, $D = [D]$ and \
         $E = [E]$. Let $r₁$ to $r₅$ be its roots, in any order. The 120 orders give only six \
         values to",
    )?;
    sheet.show("θ = r₁²(r₂r₅ + r₃r₄) + r₂²(r₃r₁ + r₄r₅) + … + r₅²(r₁r₄ + r₂r₃)")?;
    sheet.say("With the discriminant $Δ$ of the quintic, put")?;
    sheet.state("Δ", &discriminant.clone().into())?;
    sheet.define_each(&[
        "M = 25(12D² − 10CE + 5BC² − 15B²D)",
        "N = 125(32D³ − 40CDE − 5C⁴ + 10BE² + 65BC²D/2 − 40B²D² − 15B²CE)",
    ])?;
    sheet.say("Then the six values are the roots of the resolvent sextic")?;
    sheet.show("(θ³ + 20Dθ² + Mθ + N)² − Δ(θ + 25B²/4 + 15D) = 0")?;
    let cubic = resolvent::cubic(sheet, ["1", "20D", "M", "N"])?;
    let linear = resolvent::cubic(sheet, ["0", "0", "Δ", "Δ(25B²/4 + 15D)"])?;
    let sextic = cubic.pow(2).minus(&linear);
    sheet.show_equation(&sextic, "θ")?;
    if sheet.is_wanted() {
        let form = sextic.to_form(&sheet.form("θ")?);
        sheet.record("sextic", form);
    }
    Ok(sextic)
}

/// `factors` are those in y = x − `shift`. They are shown in x, if they stay rational there.
fn show_factors(sheet: &mut Sheet, shift: &Surd, factors: &[Power<IntPoly>]) -> Result<()> {
    sheet.say(
        "The sextic decides only for a quintic without factors. This one has some, and radicals \
         solve each, as none is above the fourth degree:",
    )?;
    let (unknown, back) = match shift.as_rational() {
        Some(shift) => (sheet.form("x")?, -shift),
        None => (sheet.form("y")?, Rational::ZERO),
    };
    let mut powers = Vec::new();
    for Power { base, multiplicity } in factors {
        let base = base.to_rational().shifted(&back, sheet.budget)?;
        let base = base.to_primitive().to_form(&unknown);
        powers.push(base.pow(*multiplicity as i64));
    }
    sheet.display(Form::product(powers).equals(0));
    Ok(())
}

/// Shows that the sextic has no rational root, by a prime at which it has none.
fn refute(sheet: &mut Sheet, sextic: &IntPoly, discriminant: &Rational) -> Result<()> {
    if !sheet.is_wanted() {
        return Ok(());
    }
    let values = |prime: u64| -> Vec<u64> {
        let image = sextic.map(|c| Int::from(c.residue(prime)));
        let at = |point: u64| image.evaluate(&point.into()).residue(prime);
        (0..prime).map(at).collect()
    };
    let prime = (2..=LARGEST_TRIED)
        .filter(|&prime| is_prime(prime) && sextic.leading().residue(prime) != 0)
        .find(|&prime| !values(prime).contains(&0));
    let subject = match sextic.leading().is_one() {
        true => "the sextic",
        false => "the sextic, freed of fractions,",
    };
    match prime {
        Some(prime) if prime <= LARGEST_TABULATED => {
            sheet.say(&format!(
                "It has none, for such a root would be one modulo {prime} too, and there \
                 {subject} is never 0:"
            ))?;
            let cell = |number: u64| Some(Sentence::of(Form::from(number as i64)));
            let row = |(point, value)| vec![cell(point), cell(value)];
            let headings = vec![
                sheet.sentence("$θ$")?,
                Sentence::new(format!("sextic modulo {prime}")),
            ];
            let rows = (0..prime).zip(values(prime)).map(row).collect();
            sheet.tabulate(Table { headings, rows });
        }
        Some(prime) => sheet.say(&format!(
            "It has none, for modulo {prime} {subject} is never 0."
        ))?,
        None => sheet.say("Factoring shows that it has none.")?,
    }
    let is_square = !discriminant.is_negative() && discriminant.exact_root(2).is_some();
    sheet.say(match is_square {
        true => {
            "So no radicals solve the quintic. As $Δ$ is a square, its Galois group is the \
                 alternating group, of order 60."
        }
        false => {
            "So no radicals solve the quintic. As $Δ$ is not a square, its Galois group is \
                  the symmetric group, of order 120."
        }
    })
}
