//! All roots of a curve in a range, by splitting it into cells.
//!
//! A cell is finished when the curve is proved not to vanish on it, or when some derivative keeps
//! one sign, so that [`super::rolle`] applies. What is left at a limit is reported as undecided.

use std::collections::VecDeque;
use std::sync::Arc;

use super::derivatives::{Derivatives, MAX_ORDER};
use super::rolle::{self, Mark};
use super::{Findings, Obstacle};
use crate::arith::{RealBall, Ring};
use crate::budget::{Budget, MACHINE_PRECISION};
use crate::curve::{Curve, Image, Range, Verdict};
use crate::error::{Error, Result};
use crate::solution::{Place, Root};

/// The work allowed for one factor.
const WORK: u64 = 3_000_000;
/// No more roots are sought once this many are found.
const MAX_ROOTS: usize = 10_000;
/// At either limit, a list longer than this is withheld, since it is neither whole nor short.
const MAX_PARTIAL_ROOTS: usize = 200;
/// Beside a point like the 0 of sin(1/x), no more are sought once this many are found.
const MAX_CROWDED_ROOTS: usize = 50;
/// A cell whose ends share this many bits is not split, unless long numbers earn it more.
const FINEST_BITS: u64 = 128;
/// Nor is one that lies within 2 to this power of 0.
const LEAST_EXPONENT: i64 = -(1 << 12);
/// A range without an end is searched only if no root lies beyond 2 to this power.
const FURTHEST_EXPONENT: i64 = 1 << 12;

/// A number within 2 to the power of minus and plus this is safe in an `f64`, as is its square.
const MACHINE_EXPONENT: i64 = 480;

/// A fraction of a cell at which nothing special is likely to lie.
const OFF_CENTRE: f64 = 0.493_827_160_5;

struct Cell {
    range: Range,
    depth: usize,
}

struct Bisection<'a> {
    /// Cells in which it is undefined or does not vanish are of no interest.
    equation: &'a Curve,
    derivatives: Derivatives,
    /// Whether its constants are safe in an `f64`.
    suits_machine: bool,
    budget: &'a Budget,
    pending: VecDeque<Cell>,
    /// Cells with endless waves. They wait until all others are finished.
    crowded: VecDeque<Cell>,
    findings: Findings,
}

/// The roots of `factor` in `range`, in no order and perhaps twice, but for some at which the
/// `equation` does not hold.
pub(super) fn roots(
    equation: &Curve,
    factor: Arc<Curve>,
    range: &Range,
    budget: &Budget,
) -> Result<Findings> {
    let mut search = Bisection {
        equation,
        suits_machine: equation.has_constants_within(MACHINE_EXPONENT, budget)?,
        derivatives: Derivatives::new(factor.clone()),
        budget,
        pending: VecDeque::new(),
        crowded: VecDeque::new(),
        findings: Findings::default(),
    };
    // No cell has points of both signs, so each root's leading bits are settled in the end.
    let has_both_signs = !range.has_no_negative() && !range.negated().has_no_negative();
    let halves = if has_both_signs {
        range.split_at(&RealBall::ZERO).to_vec()
    } else {
        vec![range.clone()]
    };
    for half in halves {
        let range = search.without_tail(&factor, half)?;
        search.pending.push_back(Cell { range, depth: 0 });
    }
    search.drain()?;
    if search.is_spent() && search.findings.roots.len() > MAX_PARTIAL_ROOTS {
        return Err(Error::limit(format!(
            "the interval has too many roots (at most {MAX_ROOTS} are sought); try a narrower one"
        )));
    }
    let enough = search.findings.roots.len() + MAX_CROWDED_ROOTS;
    while let Some(cell) = search.crowded.pop_front() {
        if search.findings.roots.len() >= enough
            || search.is_spent()
            || search.is_finest(&cell.range)
        {
            search.findings.leave(cell.range, Obstacle::Waves);
        } else {
            search.split(&cell, &cell.range.point_at(0.5));
            search.drain()?;
        }
    }
    Ok(search.findings)
}

impl Bisection<'_> {
    /// Cuts off an infinite end, beyond a point past which there is no root.
    fn without_tail(&mut self, factor: &Curve, range: Range) -> Result<Range> {
        if range.low.is_bounded() && range.high.is_bounded() {
            return Ok(range);
        }
        let is_upward = range.low.is_bounded();
        let near = if is_upward { &range.low } else { &range.high };

        let first = near.size().exponent().max(0) + 2;
        for exponent in (0..=FURTHEST_EXPONENT.ilog2()).map(|doublings| first + (1 << doublings)) {
            let cut = RealBall::from_f64(if is_upward { 1.0 } else { -1.0 })
                .with_bits(128)
                .shifted(exponent);
            let [below, above] = range.split_at(&cut);
            let (kept, tail) = if is_upward {
                (below, above)
            } else {
                (above, below)
            };
            if !self.equation.may_vanish(&tail, 128, self.budget)?
                || !factor.may_vanish_far_out(&tail, self.budget)?
                || self
                    .derivatives
                    .order_of_one_sign(&tail, &cut, MAX_ORDER, self.budget)?
                    == Some(0)
            {
                return Ok(kept);
            }
        }
        Err(Error::unsupported(
            "no bound on the roots was found, and they may have no end: give an interval, or a start",
        )
        .mended_by("in"))
    }

    fn is_spent(&self) -> bool {
        self.derivatives.work() > WORK || self.findings.roots.len() > MAX_ROOTS
    }

    fn is_finest(&self, range: &Range) -> bool {
        let length = self.equation.literal_bits().min(1 << 12);
        u64::from(range.accuracy()) > FINEST_BITS + length
            || range.width().exponent() < LEAST_EXPONENT - length as i64 && range.contains_zero()
    }

    fn drain(&mut self) -> Result<()> {
        while let Some(cell) = self.pending.pop_front() {
            if self.is_spent() {
                let rest = self
                    .pending
                    .drain(..)
                    .fold(cell.range, |rest, cell| rest.hull(&cell.range));
                self.findings.leave(rest, Obstacle::Work);
            } else {
                self.examine(cell)?;
            }
        }
        Ok(())
    }

    fn split(&mut self, cell: &Cell, point: &RealBall) {
        let halves = cell.range.split_at(point);
        self.pending.extend(halves.map(|range| Cell {
            range,
            depth: cell.depth + 1,
        }));
    }

    fn examine(&mut self, cell: Cell) -> Result<()> {
        let (curve, range, budget) = (self.derivatives.curve(), &cell.range, self.budget);
        let is_ordinary =
            self.suits_machine && range.accuracy() < 24 && range.width().exponent().abs() < 64;
        let bits = if is_ordinary {
            MACHINE_PRECISION
        } else {
            range.accuracy() + 64
        };
        self.derivatives.count(0, 2, bits);
        let Some(image) = curve
            .image(range, bits, budget)?
            .filter(|image| image.range.contains_zero())
        else {
            return Ok(());
        };
        if *curve != *self.equation && !self.equation.may_vanish(range, bits, budget)? {
            return Ok(());
        }
        let is_finished = if image.is_whole() {
            self.finish_whole(&cell, bits)?
        } else {
            self.finish_broken(range, &image, bits)?
        };
        if !is_finished {
            self.put_off(cell, &image)?;
        }
        Ok(())
    }

    /// For a cell on which the curve is continuous.
    fn finish_whole(&mut self, Cell { range, depth }: &Cell, bits: u32) -> Result<bool> {
        let Some(centre) = self.readable_centre(range, bits)? else {
            self.findings.leave(range.clone(), Obstacle::Agreement);
            return Ok(true);
        };
        let most = (2 + depth / 3).min(MAX_ORDER);
        let Some(order) = self
            .derivatives
            .order_of_one_sign(range, &centre, most, self.budget)?
        else {
            return Ok(false);
        };
        let Some(marks) = rolle::marks(&self.derivatives, order, range, self.budget)? else {
            self.findings.leave(range.clone(), Obstacle::Tangency);
            return Ok(true);
        };
        for mark in marks {
            match mark {
                Mark::Root(Place::Exact(root)) => self.add_exact(root)?,
                Mark::Root(place) => self.findings.roots.push(Root::at(place, 1)),
                Mark::Blur(range) => {
                    // Its sign was sought at every precision.
                    for bits in self.derivatives.curve().precisions(bits) {
                        self.derivatives.count(0, 4, bits);
                    }
                    self.findings.leave(range, Obstacle::Tangency);
                }
            }
        }
        Ok(true)
    }

    /// A point near the middle, at a precision at which the curve's value stands out from its
    /// rounding errors. `None` if a smooth curve seems to vanish there at every precision.
    fn readable_centre(&mut self, range: &Range, first: u32) -> Result<Option<RealBall>> {
        let (curve, point) = (self.derivatives.curve(), range.point_at(OFF_CENTRE));
        let at = |bits: u32| {
            if bits <= MACHINE_PRECISION {
                point.with_bits(bits).midpoint()
            } else {
                point.with_bits(bits.max(point.bits()))
            }
        };
        for bits in curve.precisions(first) {
            self.derivatives.count(0, 1, bits);
            let value = curve.value(&at(bits), self.budget)?;
            if !value.is_zero() && value.accuracy() >= 16 || !value.is_bounded() && bits > first {
                return Ok(Some(at(bits)));
            }
        }
        let slope = self.derivatives.slope_on(range, first, self.budget)?;
        let is_rough = slope.is_some_and(|slope| !slope.is_whole());
        Ok(is_rough.then(|| at(first)))
    }

    /// For a cell with a pole, a gap or an edge of the domain. If the curve is monotone on its
    /// part of the cell, or that part is one point, an exact root is the only one.
    fn finish_broken(&mut self, range: &Range, image: &Image, bits: u32) -> Result<bool> {
        let (curve, budget) = (self.derivatives.curve(), self.budget);
        self.derivatives.count(0, 6, bits);
        if !curve.may_vanish(range, bits, budget)? {
            return Ok(true);
        }
        let slope = self.derivatives.slope_on(range, bits, budget)?;
        let is_monotone = slope.is_some_and(|slope| !slope.range.contains_zero());
        Ok((is_monotone || image.is_pinched())
            && curve.has_unbroken_domain(range, bits, budget)?
            && self.guess_root(range)?)
    }

    /// Whether a plain constant in the range is a root, which is then recorded.
    fn guess_root(&mut self, range: &Range) -> Result<bool> {
        let bits = range.accuracy() + 64;
        for guess in self
            .derivatives
            .curve()
            .guesses_at_root(&range.with_bits(bits).to_ball().into(), self.budget)?
        {
            if range.holds(&guess.constant(bits, self.budget)?.re)
                && self.derivatives.known(0).verdict_at(&guess, self.budget)? == Verdict::Zero
            {
                self.add_exact(guess)?;
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn add_exact(&mut self, root: Curve) -> Result<()> {
        let multiplicity = self.derivatives.multiplicity(&root, self.budget)?;
        if multiplicity.is_none() {
            self.findings.leave(
                (&root.constant(128, self.budget)?.re).into(),
                Obstacle::Multiplicity,
            );
        }
        self.findings
            .roots
            .push(Root::at(Place::Exact(root), multiplicity.unwrap_or(1)));
        Ok(())
    }

    fn put_off(&mut self, cell: Cell, image: &Image) -> Result<()> {
        if image.has_endless_waves() && !image.is_whole() && cell.range.width().exponent() < 0 {
            self.crowded.push_back(cell);
        } else if self.is_finest(&cell.range) {
            self.guess_root(&cell.range)?;
            self.findings.leave(cell.range, Obstacle::Singularity);
        } else {
            let point = self.readable_pivot(&cell.range)?;
            self.split(&cell, &point);
        }
        Ok(())
    }

    /// A short point, which may well be a pole or a corner; but another if it may be a root that
    /// cannot be proved, which is better inside a cell than at its end.
    fn readable_pivot(&self, range: &Range) -> Result<RealBall> {
        let (curve, pivot) = (self.derivatives.known(0), range.pivot());
        let value = curve.value(&pivot, self.budget)?;
        let is_doubtful = match pivot
            .midpoint_rational()
            .filter(|_| value.is_bounded() && value.contains_zero())
        {
            Some(point) => {
                curve.verdict_at(&Curve::number(point), self.budget)? == Verdict::Unknown
            }
            None => false,
        };
        Ok(if is_doubtful {
            range.point_at(OFF_CENTRE)
        } else {
            pivot
        })
    }
}
