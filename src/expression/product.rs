//! The form of a factored term: number, whole powers, absolute values, then radicals.
//!
//! Each base goes to the whole part of its exponent, so no radical stands in a denominator. The
//! whole powers and the odd roots bring their own signs; bars make up for what is then amiss.

use std::cmp::min_by_key;
use std::collections::{BTreeMap, BTreeSet};

use super::sign::{BaseId, Sign};
use super::term::{Term, is_odd};
use super::write::{Notation, Writer};
use crate::arith::{Int, Rational, Ring};
use crate::error::{Error, Result};
use crate::form::{Form, Function, Node};
use crate::radical::Surd;

/// Each relation among several signs doubles the ways to place bars, so only so many are tried.
const MAX_RELATIONS_TRIED: usize = 3;
/// Above this index a number is not taken under the radical sign of the letters.
const MAX_JOINED_INDEX: u32 = 64;

/// The bases under each radical sign, by its index.
type Radicals = BTreeMap<u32, Vec<BaseId>>;

/// Whole powers of bases, some of them between one pair of bars.
#[derive(Clone)]
struct Powers {
    plain: Term,
    barred: Term,
}

/// The parts of a fraction, before its number is put in.
struct Layout {
    above: Powers,
    below: Powers,
    /// With their indices.
    radicands: Vec<(u32, Powers)>,
}

impl Powers {
    fn new() -> Self {
        Self {
            plain: Term::one(),
            barred: Term::one(),
        }
    }

    /// Takes a positive power, times the sign of its base if `is_barred`.
    fn push(&mut self, base: BaseId, exponent: &Int, is_barred: bool) {
        let barred = match is_barred {
            true if is_odd(exponent) => exponent.clone(),
            true => Int::ONE,
            false => Int::ZERO,
        };
        self.plain.push_power(base, &(exponent - &barred));
        self.barred.push_power(base, &barred);
    }

    fn negated(&self) -> Self {
        let mut negated = self.clone();
        negated.plain.sum = -&self.plain.sum;
        negated
    }
}

impl Writer<'_> {
    pub(super) fn product(&mut self, term: &Term) -> Result<Form> {
        if term.exponents.is_empty() && term.sign.is_constant() {
            return Ok(term.sum.to_form().negated_if(term.sign.is_negated));
        }
        if let Some(form) = self.with_exponents(term)? {
            return Ok(form);
        }
        // 1/√(1 + √x) gains nothing from a denominator that still has radicals.
        let is_nested_below = |&(&base, exponent): &(&BaseId, &Rational)| {
            exponent.is_negative()
                && exponent.as_integer().is_none()
                && self.bases.has_radicals(&self.bases.table[base].value)
        };
        if let Some((&base, exponent)) = term.exponents.iter().find(is_nested_below) {
            let (mut above, mut below) = (term.clone(), Term::one());
            below.push_size(base, &-exponent);
            below.push_sign(&Sign::of(base).power(term.sign.bases.contains(&base)));
            below.sum = term.sum.content().denominator().clone().into();
            above.sum *= &below.sum;
            above.push_factors(&below, &Int::ONE);
            let (above, below) = (self.product(&above)?, self.product(&below)?);
            let size = above.unsigned();
            return Ok(match size.node() {
                Node::Quotient(top, bottom) => {
                    (top.clone() / (bottom.clone() * below)).negated_if(*size != above)
                }
                _ => above / below,
            });
        }
        let mut best: Option<Form> = None;
        for radicals in groupings(term)? {
            for bars in self.ways_to_bar(term, &radicals) {
                let layout = self.layout(term, &radicals, &bars);
                let number = if bars.is_negated {
                    -&term.sum
                } else {
                    term.sum.clone()
                };
                let form = self.fraction(&number, layout)?;
                best = best.into_iter().chain([form]).min_by_key(Form::ink);
            }
        }
        best.ok_or_else(|| Error::internal("a product has no form"))
    }

    /// `None` unless exponents are wanted and need no bars.
    fn with_exponents(&mut self, term: &Term) -> Result<Option<Form>> {
        let is_whole = |exponent: &Rational| exponent.as_integer().is_some();
        if self.notation == Notation::Radicals || term.exponents.values().all(is_whole) {
            return Ok(None);
        }
        let (mut sign, mut above, mut below) = (term.sign.clone(), Vec::new(), Vec::new());
        for (&base, exponent) in &term.exponents {
            let takes_negative = is_whole(exponent)
                || self.notation == Notation::RealExponents && is_odd(exponent.denominator());
            if !takes_negative && self.bases.relations.is_negative(base) != Some(false) {
                return Ok(None);
            }
            sign = sign * &Sign::of(base).power(is_odd(exponent.numerator()));
            let side = if exponent.is_negative() {
                &mut below
            } else {
                &mut above
            };
            side.push(self.base(base)?.pow(&exponent.abs()));
        }
        let sign = self.bases.relations.reduce(&sign);
        let number = NumberParts::of(&term.sum);
        let above = Form::product([number.leading, number.radicals].into_iter().chain(above));
        let form = above / Form::product([number.below].into_iter().chain(below));
        Ok(sign
            .is_constant()
            .then(|| form.negated_if(number.is_negative != sign.is_negated)))
    }

    /// The sign that is amiss, in each of its writings.
    fn ways_to_bar(&self, term: &Term, radicals: &Radicals) -> Vec<Sign> {
        let mut amiss = term.sign.clone();
        for (&base, exponent) in &term.exponents {
            amiss = amiss * &Sign::of(base).power(is_odd(&exponent.floor()));
        }
        for (&index, bases) in radicals.iter().filter(|(index, _)| *index % 2 == 1) {
            amiss = amiss * &radicand_sign(term, bases, index);
        }
        let mut ways = vec![self.bases.relations.reduce(&amiss)];
        let rows = self.bases.relations.rows().map(|(_, row)| row);
        // No other base is brought in: it may be the one whose sum is being written.
        let reduced = ways[0].clone();
        let is_at_hand =
            |base: &BaseId| term.exponents.contains_key(base) || reduced.bases.contains(base);
        let is_near = |row: &&Sign| row.bases.iter().all(is_at_hand);
        for row in rows
            .filter(|row| row.bases.len() > 1)
            .filter(is_near)
            .take(MAX_RELATIONS_TRIED)
        {
            let others = Vec::from_iter(ways.iter().map(|way| way.clone() * row));
            ways.extend(others);
        }
        ways
    }

    fn layout(&self, term: &Term, radicals: &Radicals, bars: &Sign) -> Layout {
        let (mut above, mut below, mut radicands) = (Powers::new(), Powers::new(), Vec::new());
        let mut bars: BTreeSet<BaseId> = bars.bases.clone();
        for (&index, bases) in radicals {
            let sign = self
                .bases
                .relations
                .reduce(&radicand_sign(term, bases, index));
            let (is_even, mut radicand) = (index.is_multiple_of(2), Powers::new());
            let mut is_negated = is_even && sign.is_constant() && sign.is_negated;
            for &base in bases {
                let (power, whole) = (power_inside(term, base, index), term.exponent(base).floor());
                let is_barred = if !is_even {
                    (whole.is_zero() || !is_odd(&whole) && is_odd(&power)) && bars.remove(&base)
                } else if sign.is_constant() || !is_odd(&power) {
                    false
                } else {
                    let is_negative = self.bases.relations.is_negative(base);
                    is_negated ^= is_negative == Some(true);
                    is_negative.is_none()
                };
                radicand.push(base, &power, is_barred);
            }
            radicands.push((
                index,
                if is_negated {
                    radicand.negated()
                } else {
                    radicand
                },
            ));
        }
        for (&base, exponent) in &term.exponents {
            let whole = exponent.floor();
            if !whole.is_zero() {
                let side = if whole.is_negative() {
                    &mut below
                } else {
                    &mut above
                };
                side.push(base, &whole.abs(), bars.remove(&base));
            }
        }
        for base in bars {
            above.push(base, &Int::ONE, true);
            below.push(base, &Int::ONE, false);
        }
        Layout {
            above,
            below,
            radicands,
        }
    }

    /// With a radical of the number under the sign of the letters, unless that is longer.
    fn fraction(&mut self, number: &Surd, mut layout: Layout) -> Result<Form> {
        let apart = self.assembled(number, &layout)?;
        if number.term_count() > 1 || number.as_rational().is_some() {
            return Ok(apart);
        }
        let radical = number.real_radical_part();
        for (index, radicand) in layout
            .radicands
            .iter_mut()
            .filter(|(index, _)| *index <= MAX_JOINED_INDEX)
        {
            let power = radical.checked_pow(*index, self.bases.budget)?;
            if power.as_rational().is_some() {
                radicand.plain.sum *= power;
                let rest = number * radical.power(&Rational::from(-1), self.bases.budget)?;
                return Ok(min_by_key(
                    self.assembled(&rest, &layout)?,
                    apart,
                    Form::ink,
                ));
            }
        }
        Ok(apart)
    }

    /// A minus goes into a difference above or below the bar, if that saves it.
    fn assembled(&mut self, number: &Surd, layout: &Layout) -> Result<Form> {
        let number = NumberParts::of(number);
        let mut radicals = vec![number.radicals];
        for (index, radicand) in &layout.radicands {
            radicals.push(self.powers(radicand)?.root(*index));
        }
        let mut with = |above: &Powers, below: &Powers| {
            let above = [number.leading.clone(), self.powers(above)?];
            let below = number.below.clone() * self.powers(below)?;
            Ok(Form::product(above.into_iter().chain(radicals.clone())) / below)
        };
        let Layout { above, below, .. } = layout;
        match number.is_negative {
            true => Ok(min_by_key(
                with(&above.negated(), below)?,
                with(above, &below.negated())?,
                Form::ink,
            )),
            false => with(above, below),
        }
    }

    fn powers(&mut self, powers: &Powers) -> Result<Form> {
        let plain = self.polynomial(&powers.plain)?;
        if powers.barred.exponents.is_empty() {
            return Ok(plain);
        }
        Ok(plain * self.polynomial(&powers.barred)?.apply(Function::Abs))
    }
}

/// All fractional powers under one radical sign, and then under one for each index.
fn groupings(term: &Term) -> Result<Vec<Radicals>> {
    let small = |index: &Int| u32::try_from(index.to_i64()?).ok();
    let (mut apart, mut common) = (Radicals::new(), Int::ONE);
    for (&base, exponent) in term
        .exponents
        .iter()
        .filter(|(_, e)| e.as_integer().is_none())
    {
        let index = small(exponent.denominator());
        let index = index.ok_or_else(|| Error::limit("the index of a radical is out of range"))?;
        apart.entry(index).or_default().push(base);
        common = common.lcm(exponent.denominator());
    }
    let joined = small(&common).filter(|_| apart.len() > 1);
    let joined =
        joined.map(|index| Radicals::from([(index, apart.values().flatten().copied().collect())]));
    Ok(joined.into_iter().chain([apart]).collect())
}

/// The power of a base that stands under a radical of this index.
fn power_inside(term: &Term, base: BaseId, index: u32) -> Int {
    let exponent = term.exponent(base);
    ((&exponent - Rational::from(exponent.floor())) * i64::from(index)).floor()
}

fn radicand_sign(term: &Term, bases: &[BaseId], index: u32) -> Sign {
    let is_signed = |&base: &BaseId| is_odd(&power_inside(term, base, index));
    Sign {
        bases: bases.iter().copied().filter(is_signed).collect(),
        is_negated: false,
    }
}

/// The form of a number, taken apart so that letters can stand between its factors.
struct NumberParts {
    is_negative: bool,
    leading: Form,
    radicals: Form,
    below: Form,
}

impl NumberParts {
    fn of(number: &Surd) -> Self {
        let form = number.to_form();
        let size = form.unsigned();
        let (above, below) = match size.node() {
            Node::Quotient(above, below) => (above, below.clone()),
            _ => (size, 1.into()),
        };
        let factors = match above.node() {
            Node::Product(factors) => &factors[..],
            _ => std::slice::from_ref(above),
        };
        let is_late = |factor: &Form| matches!(factor.node(), Node::Root(..) | Node::Call(..));
        let (radicals, leading): (Vec<_>, Vec<_>) = factors.iter().cloned().partition(is_late);
        Self {
            is_negative: form.negated_part().is_some(),
            leading: Form::product(leading),
            radicals: Form::product(radicals),
            below,
        }
    }
}
