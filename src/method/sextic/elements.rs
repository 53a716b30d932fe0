//! The four elements of a solvable quintic, from the rational root of its sextic.
//!
//! With the roots r₁ … r₅ in an order that gives that θ, sₖ = (r₁ + ε⁻ᵏr₂ + … + ε⁻⁴ᵏr₅)/5. The
//! Galois group and the choice of ε only permute the sₖ⁵, so these are the roots of a rational
//! quartic. With L the leading coefficient of the quintic, each 5L·sₖ is an algebraic integer, and
//! so balls give that quartic exactly. They also choose among exact candidates: the order, which
//! root of the quartic belongs to each element, and which of its fifth roots.

use crate::arith::{ComplexBall, IntegersInside, Rational, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::method::{Sheet, binomial};
use crate::poly::{AlgebraicRoot, IntPoly, Poly};
use crate::radical::Surd;
use crate::verify::identify;

/// The maps that keep θ take any two places to any two, so these orders give its six values.
const ORDERS: [[usize; 5]; 6] = [
    [0, 1, 2, 3, 4],
    [0, 1, 2, 4, 3],
    [0, 1, 3, 2, 4],
    [0, 1, 3, 4, 2],
    [0, 1, 4, 2, 3],
    [0, 1, 4, 3, 2],
];
const POWERS: [&str; 4] = ["z₁", "z₂", "z₃", "z₄"];
const ELEMENTS: [&str; 4] = ["s₁", "s₂", "s₃", "s₄"];
/// Enough to tell the largest element, in which nothing cancels.
const ROUGH_BITS: u32 = 128;

/// The roots of the quintic, in some order.
struct Cycle([AlgebraicRoot; 5]);

impl Cycle {
    /// The order r(step·j + start), which has the same θ.
    fn mapped(&self, step: usize, start: usize) -> Self {
        Self(std::array::from_fn(|j| {
            self.0[(step * j + start) % 5].clone()
        }))
    }

    fn balls(&self, bits: u32, budget: &Budget) -> Result<Vec<ComplexBall>> {
        let balls = self.0.iter().map(|root| root.enclose(bits, budget));
        balls.collect()
    }

    fn theta(&self, bits: u32, budget: &Budget) -> Result<ComplexBall> {
        let balls = self.balls(bits, budget)?;
        let r = |place: usize| &balls[place % 5];
        let term = |j: usize| r(j).pow(2) * (r(j + 1) * r(j + 4) + r(j + 2) * r(j + 3));
        Ok((0..5).fold(ComplexBall::zero(), |sum, j| sum + term(j)))
    }

    /// sₖ, for Merriman's ε = e^(−2πi/5).
    fn element(&self, k: usize, bits: u32, budget: &Budget) -> Result<ComplexBall> {
        let turn = ComplexBall::root_of_unity(k as i64, 5, bits);
        Ok(Poly::new(self.balls(bits, budget)?).evaluate(&turn) / 5)
    }
}

/// The roots of an irreducible quintic without a second term, as the last step shows them.
pub(super) fn solve(sheet: &mut Sheet, quintic: &IntPoly, theta: &Rational) -> Result<Vec<Surd>> {
    let cycle = order_roots(quintic, theta, sheet.budget)?;
    let unity = binomial::roots_of_unity(sheet, 5)?;
    sheet.say(
        "Take the roots in an order that gives this $θ$, and let the elements $s₁$ to $s₄$ be",
    )?;
    for (name, k) in ELEMENTS.into_iter().zip(1..) {
        let [a, b, c, d] = [4, 3, 2, 1].map(|j| j * k % 5);
        sheet.show(&format!(
            "{name} = (r₁ + ε^{a}·r₂ + ε^{b}·r₃ + ε^{c}·r₄ + ε^{d}·r₅)/5"
        ))?;
    }
    let powers = find_powers(sheet, &cycle, quintic)?;
    extract(sheet, &cycle, &powers, &unity)?;
    sheet.say("The five roots are then")?;
    sheet.find(&[
        "y = s₁ + s₂ + s₃ + s₄",
        "y = εs₁ + ε²s₂ + ε³s₃ + ε⁴s₄",
        "y = ε²s₁ + ε⁴s₂ + εs₃ + ε³s₄",
        "y = ε³s₁ + εs₂ + ε⁴s₃ + ε²s₄",
        "y = ε⁴s₁ + ε³s₂ + ε²s₃ + εs₄",
    ])
}

/// An order that gives `theta`, and in which s₁ is the largest element and so is not 0. The
/// rational root of the sextic is simple, as the discriminant is not 0.
fn order_roots(quintic: &IntPoly, theta: &Rational, budget: &Budget) -> Result<Cycle> {
    let roots = AlgebraicRoot::all(quintic, budget)?;
    let cycles = ORDERS.map(|order| Cycle(order.map(|place| roots[place].clone())));
    let exact = |bits| Ok(ComplexBall::from_rational(theta, bits));
    let found = &cycles[identify(&cycles, Cycle::theta, exact, budget)?];
    let mut best = (f64::NEG_INFINITY, 1);
    for step in 1..5 {
        let first = found.mapped(step, 0).element(1, ROUGH_BITS, budget)?;
        if first.size().log2() > best.0 {
            best = (first.size().log2(), step);
        }
    }
    Ok(found.mapped(best.1, 0))
}

/// Shows the quartic, and returns s₁⁵ to s₄⁵.
fn find_powers(sheet: &mut Sheet, cycle: &Cycle, quintic: &IntPoly) -> Result<Vec<Surd>> {
    let budget = sheet.budget;
    let scale = (quintic.leading() * 5).pow(5);
    let power = |k: usize, bits: u32| Ok(cycle.element(k, bits, budget)?.pow(5));
    let whole: IntPoly = budget.refine_from(ROUGH_BITS, |bits| {
        let mut product = Poly::one();
        for k in 1..5 {
            let root = power(k, bits)? * ComplexBall::from_int(&scale, bits);
            product = product.times(&Poly::new(vec![-root, ComplexBall::one()]));
        }
        let mut integers = Vec::new();
        for coefficient in product.coefficients() {
            match coefficient.re.integers() {
                IntegersInside::One(integer) => integers.push(integer),
                IntegersInside::Several => return Ok(None),
                IntegersInside::None => {
                    return Err(Error::internal("the elements have no rational quartic"));
                }
            }
        }
        Ok(Some(Poly::new(integers)))
    })?;
    let quartic = whole.dilated(&scale).to_rational().monic(budget)?;
    let quartic = quartic.map(|c| Surd::from(c.clone()));
    sheet.say(
        "As $θ$ is rational, their fifth powers are the roots of a quartic with rational \
         coefficients. Its denominators are known, so enough digits of the roots give it exactly:",
    )?;
    sheet.show_equation(&quartic, "z")?;
    if sheet.is_wanted() {
        let form = quartic.to_form(&sheet.form("z")?);
        sheet.record("quartic", form);
    }
    let mut roots = (sheet.auxiliary)(&quartic)?;
    roots.dedup();
    sheet.say("Its roots, in the order of the elements, are")?;
    let mut powers = Vec::new();
    for (name, k) in POWERS.into_iter().zip(1..) {
        let root = &roots[identify(&roots, Surd::enclose, |bits| power(k, bits), budget)?];
        sheet.state(name, root)?;
        powers.push(root.clone());
    }
    Ok(powers)
}

/// Binds the elements. Starting the order at another root multiplies sₖ by a power of εᵏ and keeps
/// its fifth power, so s₁ may be any fifth root; the other three are then fixed.
fn extract(sheet: &mut Sheet, cycle: &Cycle, powers: &[Surd], unity: &[Surd]) -> Result<()> {
    let budget = sheet.budget;
    let first = sheet.root(&powers[0], 5)?;
    let element =
        |&start: &usize, bits, budget: &Budget| cycle.mapped(1, start).element(1, bits, budget);
    let start = identify(
        &[0, 1, 2, 3, 4],
        element,
        |bits| first.enclose(bits, budget),
        budget,
    )?;
    let cycle = cycle.mapped(1, start);
    sheet.say(
        "The choice of $r₁$ lets $s₁$ be any fifth root of $z₁$, and then fixes the others. With \
         the real root of a real number, and else the principal one,",
    )?;
    for (place, power) in powers.iter().enumerate() {
        let root = sheet.root(power, 5)?;
        let turned = |&turns: &i64, bits, budget: &Budget| {
            Ok(ComplexBall::root_of_unity(-turns, 5, bits) * root.enclose(bits, budget)?)
        };
        let element = |bits| cycle.element(place + 1, bits, budget);
        let turns = match root.is_zero() {
            true => 0,
            false => identify(&[0, 1, 2, 3, 4], turned, element, budget)?,
        };
        let value = unity[turns].checked_times(&root, budget)?;
        sheet.bind(ELEMENTS[place], &value)?;
        if sheet.is_wanted() {
            let formula = sheet.form(&format!("ε^{turns}"))? * sheet.form(POWERS[place])?.root(5);
            let statement = sheet.form(ELEMENTS[place])?.equals(formula);
            sheet.show_value(statement, &value)?;
        }
    }
    Ok(())
}
