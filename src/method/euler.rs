//! Euler's rule for the quartic (Elements of Algebra, Part I, Section IV, Arts 773–783).
//!
//! The roots of x⁴ − ax² − bx − c are sums of square roots of the roots p, q, r of a cubic, signed
//! so that the product of the three terms is b/8. Art. 777 reads the signs from b alone, which is
//! wrong when two of p, q, r are negative; here the product itself is tested.

use super::resolvent::{self, Candidate};
use super::{Sheet, reduction};
use crate::arith::{Int, Rational, Ring};
use crate::error::{Error, Result};
use crate::form::Form;
use crate::formula::Quadratic;
use crate::poly::Poly;
use crate::radical::{Side, Surd};

pub(super) fn solve(sheet: &mut Sheet, monic: &Poly<Surd>) -> Result<Vec<Surd>> {
    let reduced = reduction::remove_second_term(sheet, monic)?;
    sheet.record("y-x", reduced.shift.to_form());
    reduction::read_coefficients(
        sheet,
        &reduced.polynomial,
        &[("a", -1), ("b", -1), ("c", -1)],
    )?;
    sheet.say(
        "In Euler's form $y⁴ − ay² − by − c = 0$ this has $a = [a]$, $b = [b]$ and $c = [c]$. \
         Suppose that $y = √p + √q + √r$, where $p$, $q$ and $r$ are the roots of \
         $z³ − fz² + gz − h = 0$. Squaring twice gives (Art. 774)",
    )?;
    sheet.show("y² − f = 2√(pq) + 2√(pr) + 2√(qr)")?;
    sheet.show("y⁴ − 2fy² − 8y√h + f² − 4g = 0")?;
    sheet.say("which is the given equation if $√h = b/8 = [b/8]$ and (Arts 775–776)")?;
    sheet.define_each(&["f = a/2", "g = a²/16 + c/4", "h = b²/64"])?;
    sheet.record_value("sqrt(h)", "b/8")?;
    let cubic = resolvent::cubic(sheet, ["1", "−f", "g", "−h"])?;
    sheet.say("The cubic is therefore")?;
    sheet.show_equation(&cubic, "z")?;
    solve_cubic(sheet, &cubic)?;
    take_square_roots(sheet)?;
    if sheet.is_wanted() && !sheet.vanishes("h")? {
        let sides = [sheet.side("p")?, sheet.side("q")?, sheet.side("r")?];
        let negatives = sides.iter().filter(|side| **side == Side::Negative);
        if negatives.count() == 2 && sides.contains(&Side::Positive) {
            sheet.say(
                "Two of $p$, $q$, $r$ are negative, so the product of the square roots is \
                 negative. Art. 777 takes it to be positive, and its two lists of signs must \
                 be exchanged.",
            )?;
        }
    }
    let roots = resolvent::signed_sums(sheet, ["p", "q", "r"], "b/8")?;
    if sheet.is_wanted() {
        for (root, place) in roots.iter().zip(1..) {
            sheet.record(&format!("x{place}"), root.to_form());
        }
    }
    let roots = reduction::restore(sheet, &reduced.shift, roots)?;
    if sheet.is_wanted() && roots.iter().all(|root| root.as_rational().is_some()) {
        multiply_back(sheet, monic, &roots)?;
    }
    Ok(roots)
}

/// Euler's own check: the four factors, multiplied in pairs.
fn multiply_back(sheet: &mut Sheet, monic: &Poly<Surd>, roots: &[Surd]) -> Result<()> {
    let x = sheet.form("x")?;
    let factors: Vec<_> = roots
        .iter()
        .map(|root| Poly::new(vec![-root, Surd::one()]))
        .collect();
    let pairs = [factors[0].times(&factors[1]), factors[2].times(&factors[3])];
    if pairs[0].times(&pairs[1]) != *monic {
        return Err(Error::internal("the factors do not give the equation"));
    }
    let product = |factors: &[Poly<Surd>]| Form::product(factors.iter().map(|f| f.to_form(&x)));
    sheet.say("Their four factors, multiplied in pairs, give the equation again (Art. 778):")?;
    sheet.display(
        product(&factors)
            .equals(product(&pairs))
            .equals(monic.to_form(&x)),
    );
    Ok(())
}

/// Binds p, q and r.
fn solve_cubic(sheet: &mut Sheet, cubic: &Poly<Surd>) -> Result<()> {
    let mut roots = resolvent::roots(sheet, cubic)?;
    if roots.iter().all(|root| root.is_plain) {
        roots.reverse();
    }
    if roots[0].is_plain {
        return solve_by_trial(sheet, cubic, &roots[0], roots[1].is_plain);
    }
    sheet.say("Trial finds no root, so Cardan's rule is needed. It gives")?;
    let mut named = ["p", "q", "r"].into_iter().zip(&roots);
    named.try_for_each(|(name, root)| sheet.state(name, &root.value))
}

/// Arts 778 and 782: clear the fractions, find one root by trial, and solve what is left.
fn solve_by_trial(
    sheet: &mut Sheet,
    cubic: &Poly<Surd>,
    root: &Candidate,
    ascends: bool,
) -> Result<()> {
    sheet.bind("p", &root.value)?;
    let scale = least_scale(cubic).unwrap_or(Int::ONE);
    let (unknown, is_scaled) = if scale.is_one() {
        ("z", false)
    } else {
        ("u", true)
    };
    sheet.bind("k", &scale.into())?;
    if is_scaled {
        sheet.say("Putting $z = u/[k]$ clears it of fractions:")?;
        let cleared = resolvent::cubic(sheet, ["1", "−kf", "k²g", "−k³h"])?;
        sheet.show_equation(&cleared, "u")?;
    }
    sheet.say(&format!(
        "Trial finds the root ${unknown} = [kp]$. Dividing by ${unknown} − [kp]$ leaves"
    ))?;
    // q + r = f − p, and qr = g − p(q + r).
    let (sum, product) = (sheet.value("k(f − p)")?, sheet.value("k²(g − p(f − p))")?);
    let quadratic = Poly::new(vec![product, -sum, Surd::one()]);
    sheet.show_equation(&quadratic, unknown)?;
    let [lesser, greater] = Quadratic::new(&quadratic).roots(sheet.budget)?;
    let [q, r] = if ascends {
        [lesser, greater]
    } else {
        [greater, lesser]
    };
    if !is_scaled {
        sheet.say("whose roots are the other two:")?;
        sheet.state("p", &root.value)?;
        sheet.state("q", &q)?;
        return sheet.state("r", &r);
    }
    sheet.remember("u₂", &q)?;
    sheet.remember("u₃", &r)?;
    sheet.say("whose roots are $u = [u₂]$ and $u = [u₃]$. So the three values of $z$ are")?;
    for (name, formula) in [("p", "p"), ("q", "u₂/k"), ("r", "u₃/k")] {
        let value = sheet.value(formula)?;
        sheet.state(name, &value)?;
    }
    Ok(())
}

/// The least k, or failing a small one the common denominator, that makes k³·f(u/k) integral.
fn least_scale(cubic: &Poly<Surd>) -> Option<Int> {
    /// Trying each k up to this is quick, and spares the factoring of the denominators.
    const MOST_TRIED: i64 = 1000;
    let coefficients: Vec<Rational> = cubic
        .coefficients()
        .iter()
        .map(Surd::as_rational)
        .collect::<Option<_>>()?;
    let denominators = || coefficients.iter().map(Rational::denominator);
    let clears = |k: &Int| {
        let mut powers = denominators().zip((0..=3).rev());
        powers.all(|(denominator, power)| k.pow(power).exact_quotient(denominator).is_some())
    };
    let common = || denominators().fold(Int::ONE, |common, denominator| common.lcm(denominator));
    Some(
        (1..=MOST_TRIED)
            .map(Int::from)
            .find(clears)
            .unwrap_or_else(common),
    )
}

fn take_square_roots(sheet: &mut Sheet) -> Result<()> {
    if denests(sheet)? {
        sheet.say(
            "Here $q = m + √n$ and $r = m − √n$, with $m = [m]$ and $n = [n]$. As $m² − n$ is the \
             square of $t = [t]$, the square roots come apart (Art. 783):",
        )?;
        return sheet.define_each(&[
            "√p",
            "√q = √((m + t)/2) + √((m − t)/2)",
            "√r = √((m + t)/2) − √((m − t)/2)",
        ]);
    }
    if sheet.has_letters() {
        return Ok(());
    }
    sheet.say("Their square roots are")?;
    sheet.define_each(&["√p", "√q", "√r"])
}

/// Whether q and r are m ± √n with rational m > 0 and n > 0, and m² − n a rational square.
fn denests(sheet: &mut Sheet) -> Result<bool> {
    if sheet.value("q")?.as_rational().is_some() || !sheet.value("q")?.is_flat() {
        return Ok(false);
    }
    let parts = [
        sheet.value("(q + r)/2")?,
        sheet.value("(q − r)²/4")?,
        sheet.value("qr")?,
    ];
    let positive = |part: Surd| part.as_rational().filter(|value| value.sign().is_gt());
    let [Some(m), Some(n), Some(norm)] = parts.map(positive) else {
        return Ok(false);
    };
    let Some(t) = norm.exact_root(2) else {
        return Ok(false);
    };
    for (name, value) in [("m", m), ("n", n), ("t", t)] {
        sheet.remember(name, &value.into())?;
    }
    Ok(true)
}
