//! The check before printing: both sides of each equality are enclosed at points that meet the
//! conditions, with every pattern of signs that turns up among them.
//!
//! The algebra is exact, so this proves nothing further. It shares no code with the algebra, and
//! so turns a fault in that, or in the writing, into an error.

use crate::arith::{ComplexBall, Rational, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Encloser, Form, Node, Relation, Statement, Symbol};

const BITS: u32 = 128;
/// How many points that meet the conditions are checked, if so many are among the first tried.
const CHECKED_POINTS: usize = 12;
const FIRST_POINTS: usize = 48;
/// How many are tried in all before the conditions are given up as empty.
const MAX_POINTS: usize = 4000;

/// Fails unless the sides of each of `equalities` agree. Odd roots are real in them.
pub(super) fn check(
    equalities: &[[Form; 2]],
    conditions: &[Statement],
    letters: &[Symbol],
    are_positive: bool,
    budget: &Budget,
) -> Result<()> {
    let mut points = Points {
        state: 0,
        conditions,
    };
    let mut checked = 0;
    for attempt in 0..MAX_POINTS {
        if checked == CHECKED_POINTS || checked > 0 && attempt >= FIRST_POINTS {
            break;
        }
        let mut encloser = Encloser::new(BITS).with_real_roots();
        let mut is_admitted = true;
        for &letter in letters {
            let value = points.next(letter, attempt >= FIRST_POINTS, are_positive, budget)?;
            is_admitted &= !are_positive || value.re.is_positive();
            encloser = encloser.with(letter, value);
        }
        for condition in conditions {
            is_admitted = is_admitted && holds(condition, &mut encloser, budget)?;
        }
        if is_admitted && agree(equalities, &mut encloser, budget)? {
            checked += 1;
        }
    }
    match checked {
        0 => Err(Error::unsupported(
            "no range of the letters was found in which every root of this is real and no divisor is zero",
        )),
        _ => Ok(()),
    }
}

/// `false` if a side has no finite ball.
fn agree(equalities: &[[Form; 2]], encloser: &mut Encloser, budget: &Budget) -> Result<bool> {
    let mut are_finite = true;
    for [left, right] in equalities {
        let (left, right) = (
            encloser.enclose(left, budget)?,
            encloser.enclose(right, budget)?,
        );
        if !left.overlaps(&right) {
            return Err(Error::internal("a simplified form has another value"));
        }
        are_finite &= left.log2_upper() < f64::INFINITY && right.log2_upper() < f64::INFINITY;
    }
    Ok(are_finite)
}

/// Strictly, as far as balls show.
fn holds(condition: &Statement, encloser: &mut Encloser, budget: &Budget) -> Result<bool> {
    let Some((relation, right)) = condition.rest.first() else {
        return Ok(true);
    };
    let gap = encloser.enclose(&condition.first, budget)? - encloser.enclose(right, budget)?;
    Ok(match relation {
        Relation::Greater | Relation::AtLeast => gap.re.is_positive(),
        Relation::Less | Relation::AtMost => gap.re.is_negative(),
        _ => !gap.contains_zero(),
    })
}

/// A fixed sequence of values for letters.
struct Points<'a> {
    state: u64,
    conditions: &'a [Statement],
}

impl Points<'_> {
    /// Knuth's linear congruential generator, of which the high bits are good.
    fn below(&mut self, bound: u64) -> u64 {
        self.state = (self.state.wrapping_mul(6_364_136_223_846_793_005))
            .wrapping_add(1_442_695_040_888_963_407);
        (self.state >> 33) % bound
    }

    /// Near 0 or near a bound that a condition sets; at any scale if the search `is_wide`.
    fn next(
        &mut self,
        letter: Symbol,
        is_wide: bool,
        is_positive: bool,
        budget: &Budget,
    ) -> Result<ComplexBall> {
        let bounds = self
            .conditions
            .iter()
            .filter(|condition| condition.first == letter.into());
        let bounds = Vec::from_iter(bounds.flat_map(|condition| &condition.rest));
        let centre = match bounds.get(self.below(bounds.len() as u64 + 1) as usize) {
            Some((_, bound)) => bound.enclose(BITS, budget)?.re.into(),
            None => ComplexBall::zero(),
        };
        let scales = if is_wide { 1 + self.below(40) } else { 3 };
        let scale = self.below(2 * scales) as i64 - scales as i64 + 1;
        let size = Rational::new(1009 + self.below(1009) as i64, 1009);
        let is_negative = self.below(2) == 1 && (!is_positive || !bounds.is_empty());
        let step = ComplexBall::from_rational(&if is_negative { -size } else { size }, BITS);
        Ok(centre + step.shifted(scale))
    }
}

/// With each decimal as its fraction and, if `has_real_powers`, each power to an odd denominator as
/// a power of the real root.
pub(super) fn literally(form: &Form, has_real_powers: bool) -> Form {
    let form = Form::new(
        form.node()
            .map_children(|child| literally(child, has_real_powers)),
    );
    match form.node() {
        Node::Decimal(_) => form.as_rational().as_ref().map_or(form.clone(), Form::from),
        Node::Power(base, exponent) if has_real_powers => {
            let size = exponent.unsigned();
            if let Node::Quotient(above, below) = size.node()
                && let Node::Integer(index) = below.node()
                && let Ok(index) = u32::try_from(index)
            {
                return base
                    .clone()
                    .root(index)
                    .pow(above.clone().negated_if(size != exponent));
            }
            form
        }
        _ => form,
    }
}
