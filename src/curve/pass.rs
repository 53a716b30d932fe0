//! One pass of interval arithmetic over the operations of a curve, which notes the edges, poles and
//! jumps that it meets.

use std::cmp::Ordering;

use super::image::{Image, Part};
use super::{Factor, Id, Op, Range};
use crate::arith::{Rational, RealBall, Ring};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::error::{Error, Result};
use crate::form::Function;

/// That a part is 0, or is 0 or has this sign.
#[derive(Clone, Copy)]
pub(super) struct Case {
    pub(super) part: Part,
    pub(super) sign: Ordering,
}

pub(super) struct Pass<'a> {
    ops: &'a [Op],
    x: Range,
    bits: u32,
    budget: &'a Budget,
    case: Option<Case>,
    /// All but its range.
    pub(super) image: Image,
}

/// From `low` to `high`, either of which may be infinite.
pub(super) fn between(low: f64, high: f64) -> Range {
    Range {
        low: RealBall::from_f64(low),
        high: RealBall::from_f64(high),
    }
}

impl<'a> Pass<'a> {
    pub(super) fn new(
        ops: &'a [Op],
        case: Option<Case>,
        x: &Range,
        bits: u32,
        budget: &'a Budget,
    ) -> Self {
        let image = Image {
            range: Range::ALL,
            edges: Vec::new(),
            is_broken: false,
            divisor: None,
            has_endless_waves: false,
            is_pinched: false,
        };
        Self {
            ops,
            x: x.with_bits(bits),
            bits,
            budget,
            case,
            image,
        }
    }

    /// What is left of a part's range in the case at hand.
    pub(super) fn assuming(&self, part: Part, range: Range) -> Option<Range> {
        let allowed = match self
            .case
            .filter(|case| case.part == part)
            .map(|case| case.sign)
        {
            None => return Some(range),
            Some(Ordering::Less) => between(f64::NEG_INFINITY, 0.0),
            Some(Ordering::Equal) => between(0.0, 0.0),
            Some(Ordering::Greater) => between(0.0, f64::INFINITY),
        };
        range
            .overlaps(&allowed)
            .then(|| range.within(&allowed).with_bits(self.bits))
    }

    pub(super) fn apply<'v>(
        &mut self,
        op: &Op,
        value: impl Fn(Id) -> &'v Range,
    ) -> Result<Option<Range>> {
        Ok(match *op {
            Op::Number(ref number) => Some((&RealBall::from_rational(number, self.bits)).into()),
            Op::ImaginaryUnit => return Err(Error::unsupported("a real number is needed here")),
            Op::Pi => Some((&RealBall::pi(self.bits, self.budget)?).into()),
            Op::Unknown => Some(self.x.clone()),
            Op::Sum(ref terms) => Some(
                terms
                    .iter()
                    .fold(between(0.0, 0.0), |sum, &term| sum.plus(value(term))),
            ),
            Op::Product(ref factors) => self.product(factors, value)?,
            Op::Power(base, exponent) => {
                self.power(base, value(base), value(exponent), base == exponent)?
            }
            Op::Root(index, inner) => {
                let least = if index % 2 == 0 {
                    0.0
                } else {
                    f64::NEG_INFINITY
                };
                let radicand = self.confined(inner, value(inner), between(least, f64::INFINITY));
                radicand
                    .map(|radicand| radicand.mapped(|end| Ok(end.root(index))))
                    .transpose()?
            }
            Op::Call(function, inner) => self.call(function, inner, value(inner))?,
            Op::Sign(inner) => Some(self.sign(value(inner))),
        }
        .map(|range| range.with_bits(self.bits)))
    }

    /// A range that ends at 0 has the sign of its other points; 0 by itself may have either.
    fn sign(&mut self, x: &Range) -> Range {
        match (x.has_no_negative(), x.negated().has_no_negative()) {
            (true, false) => between(1.0, 1.0),
            (false, true) => between(-1.0, -1.0),
            _ => {
                self.image.is_broken = true;
                between(-1.0, 1.0)
            }
        }
    }

    /// The part of an argument that lies in a closed domain.
    fn confined(&mut self, id: Id, argument: &Range, domain: Range) -> Option<Range> {
        let is_inside = |end: &RealBall, edge: &RealBall, side: Ordering| {
            !edge.is_bounded() || end.compare(edge).is_some_and(|order| order != side)
        };
        if !is_inside(&argument.low, &domain.low, Ordering::Less)
            || !is_inside(&argument.high, &domain.high, Ordering::Greater)
        {
            self.image.edges.push(id);
            self.image.is_pinched |= argument.within(&domain).width().is_zero();
        }
        argument
            .overlaps(&domain)
            .then(|| argument.within(&domain).with_bits(self.bits))
    }

    fn reciprocal(&mut self, part: Part, divisor: &Range) -> Option<Range> {
        if !divisor.has_no_negative() && !divisor.negated().has_no_negative() {
            self.image.divisor.get_or_insert(part);
        }
        self.image.is_broken |= divisor.contains_zero();
        divisor.reciprocal()
    }

    fn product<'v>(
        &mut self,
        factors: &[Factor],
        value: impl Fn(Id) -> &'v Range,
    ) -> Result<Option<Range>> {
        let mut powers = Vec::with_capacity(factors.len());
        for &Factor { base, exponent } in factors {
            let base = if exponent < 0 {
                self.reciprocal(Part::Value(base), value(base))
            } else {
                Some(value(base).clone())
            };
            let Some(base) = base else { return Ok(None) };
            powers.push(base.pow(exponent.unsigned_abs()));
        }
        // For 0 < cu ≤ 1 and c > 0, uᵖ·(log cu)ᵏ = √(uᵖ)·(u^δ·log cu)ᵏ with δ = p/2k, and
        // −c^(−δ)/δ ≤ u^δ·log cu ≤ 0.
        for (place, factor) in factors
            .iter()
            .enumerate()
            .filter(|(_, factor)| factor.exponent > 0)
        {
            let Op::Call(Function::Log, argument) = self.ops[factor.base] else {
                continue;
            };
            if value(factor.base).low.is_bounded() || !value(factor.base).high.is_negative() {
                continue;
            }
            let partner_of = |(c, u): (Rational, Id)| {
                let mut others = factors.iter().enumerate();
                others.find_map(|(other, &partner)| {
                    Some((other, self.power_of(u, partner)?, c.clone()))
                })
            };
            if let Some((other, p, c)) = partner_of((Rational::ONE, argument))
                .or_else(|| self.as_multiple(argument).and_then(partner_of))
            {
                let delta = p * Rational::new(1, 2 * i64::from(factor.exponent));
                let [c, delta] = [c, delta].map(|value| RealBall::from_rational(&value, self.bits));
                let depth = -(-(c.log(self.budget)? * &delta)).exp(self.budget)? / delta;
                powers[place] =
                    Range::spanning(&depth, &RealBall::ZERO).pow(factor.exponent.unsigned_abs());
                powers[other] = powers[other]
                    .abs()
                    .hull(&between(0.0, 0.0))
                    .mapped(|end| Ok(end.root(2)))?;
                break;
            }
        }
        Ok(powers
            .into_iter()
            .reduce(|product, power| product.times(&power)))
    }

    /// An operation as a positive rational times another.
    fn as_multiple(&self, id: Id) -> Option<(Rational, Id)> {
        if let Op::Product(factors) = &self.ops[id]
            && let [number, rest] = factors[..]
            && let Op::Number(c) = &self.ops[number.base]
            && c.sign().is_gt()
            && number.exponent == 1
            && rest.exponent == 1
        {
            return Some((c.clone(), rest.base));
        }
        None
    }

    /// The p > 0 for which a factor is uᵖ.
    fn power_of(&self, u: Id, factor: Factor) -> Option<Rational> {
        let inner = match self.ops[factor.base] {
            _ if factor.base == u => Rational::ONE,
            Op::Root(index, radicand) if radicand == u => Rational::new(1, index),
            Op::Power(base, exponent) if base == u => match &self.ops[exponent] {
                Op::Number(exponent) => exponent.clone(),
                _ => return None,
            },
            _ => return None,
        };
        Some(inner * i64::from(factor.exponent)).filter(|p| p.sign().is_gt())
    }

    /// uᵛ = exp(v·log u) for u > 0, and 0ᵛ = 0 for v > 0. Also u·log u ≥ −2√u.
    fn power(
        &mut self,
        id: Id,
        u: &Range,
        v: &Range,
        is_own_exponent: bool,
    ) -> Result<Option<Range>> {
        let Some(u) = self.confined(id, u, between(0.0, f64::INFINITY)) else {
            return Ok(None);
        };
        self.image.is_broken |= u.low.is_zero() && !v.low.is_positive();
        if u.high.is_zero() {
            return Ok((!v.negated().has_no_negative()).then(|| between(0.0, 0.0)));
        }
        let mut exponent = v.times(&u.mapped(|end| end.log(self.budget))?);
        if is_own_exponent && u.low.is_zero() {
            exponent.low = (u.high.root(2) * -2).lower();
        }
        growing(Function::Exp, &exponent, self.bits, self.budget).map(Some)
    }

    fn call(&mut self, function: Function, id: Id, x: &Range) -> Result<Option<Range>> {
        let budget = self.budget;
        let increasing = |x: Range| x.mapped(|end| function.of_real(end, budget));
        match function {
            Function::Abs => Ok(Some(x.abs())),
            Function::Exp | Function::Sinh => {
                growing(function, x, self.bits, self.budget).map(Some)
            }
            Function::Cosh => growing(function, &x.abs(), self.bits, self.budget).map(Some),
            Function::Sin | Function::Cos => self.wave(function, x).map(Some),
            Function::Tan => {
                let (sin, cos) = (self.wave(Function::Sin, x)?, self.wave(Function::Cos, x)?);
                match cos.contains_zero() {
                    true => {
                        let cos = self.assuming(Part::Cosine(id), cos);
                        Ok(cos
                            .and_then(|cos| self.reciprocal(Part::Cosine(id), &cos))
                            .map(|secant| secant.times(&sin)))
                    }
                    false => increasing(x.clone()).map(Some),
                }
            }
            Function::Log | Function::Log10 => {
                self.image.is_broken |= !x.low.is_positive();
                let inside = self.confined(id, x, between(0.0, f64::INFINITY));
                inside
                    .filter(|x| !x.high.is_zero())
                    .map(increasing)
                    .transpose()
            }
            Function::Asin => self
                .confined(id, x, between(-1.0, 1.0))
                .map(increasing)
                .transpose(),
            Function::Acos => {
                let inside = self.confined(id, x, between(-1.0, 1.0));
                inside
                    .map(|x| x.negated().mapped(|end| (-end).acos(budget)))
                    .transpose()
            }
            Function::Acosh => self
                .confined(id, x, between(1.0, f64::INFINITY))
                .map(increasing)
                .transpose(),
            Function::Atanh => {
                self.image.is_broken |= !(RealBall::one() - x.abs().high).is_positive();
                let inside = self.confined(id, x, between(-1.0, 1.0));
                inside
                    .filter(|x| (x.abs().low - 1).is_negative())
                    .map(increasing)
                    .transpose()
            }
            Function::Atan => {
                let quarter = RealBall::pi(self.bits, budget)?.shifted(-1);
                Ok(Some(
                    increasing(x.clone())?.within(&Range::spanning(&-&quarter, &quarter)),
                ))
            }
            Function::Tanh => Ok(Some(increasing(x.clone())?.within(&between(-1.0, 1.0)))),
            Function::Asinh
            | Function::Letter(_)
            | Function::LogTo(_)
            | Function::RealRoot(_)
            | Function::Sec
            | Function::Csc
            | Function::Cot => increasing(x.clone()).map(Some),
        }
    }

    /// The values at the ends, and at any crest or trough between them.
    fn wave(&mut self, function: Function, x: &Range) -> Result<Range> {
        self.image.has_endless_waves |= !x.width().is_finite();
        let (full, pi) = (between(-1.0, 1.0), RealBall::pi(self.bits, self.budget)?);
        let phase = RealBall::from_f64(if function == Function::Sin { 0.5 } else { 0.0 });
        let half_turns = x.mapped(|end| Ok(end / &pi - &phase))?;
        let Some(first) = half_turns
            .low
            .nearest_integer()
            .filter(|_| half_turns.width().exponent() < 1)
        else {
            return Ok(full);
        };
        let mut range = Range::from(&function.of_real(&x.low, self.budget)?);
        if !x.width().is_zero() {
            range = range.hull(&(&function.of_real(&x.high, self.budget)?).into());
        }
        for turn in (0..3).map(|step| &first + step) {
            if half_turns.overlaps(&(&RealBall::from_int(&turn, self.bits)).into()) {
                let extreme = if turn.residue(2) == 0 { 1.0 } else { -1.0 };
                range = range.hull(&between(extreme, extreme));
            }
        }
        Ok(range.within(&full))
    }
}

/// A function that grows like eˣ. Where the end nearer zero would overflow, a nearer one
/// serves.
pub(super) fn growing(function: Function, x: &Range, bits: u32, budget: &Budget) -> Result<Range> {
    let far = if bits <= MACHINE_PRECISION {
        700.0
    } else {
        1e10
    };
    let x = x.hull(&match x.sign() {
        _ if x.abs().low.midpoint_f64() < far => x.clone(),
        Some(Ordering::Less) => between(-far, -far),
        _ => between(far, far),
    });
    let least = match function {
        Function::Exp => 0.0,
        Function::Cosh => 1.0,
        _ => f64::NEG_INFINITY,
    };
    Ok(x.with_bits(bits)
        .mapped(|end| function.of_real(end, budget))?
        .within(&between(least, f64::INFINITY)))
}
