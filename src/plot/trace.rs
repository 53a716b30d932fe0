//! Follows a curve across a window. Two samples are joined only if interval arithmetic shows the
//! curve to be defined and continuous between them, so no line bridges a pole or a gap.

use super::Stretch;
use super::geometry::{Rect, Segment};
use crate::arith::{Rational, RealBall};
use crate::budget::Budget;
use crate::curve::{Curve, Range};
use crate::error::Result;
use crate::print::picture::Point;
use crate::sorting::Arrange;

/// The window is cut into this many equal cells.
const CELLS: u32 = 256;
/// How often a cell is halved to find where the curve breaks, and to follow its bends.
const BREAK_DEPTH: u32 = 12;
const BEND_DEPTH: u32 = 5;
/// The most halvings that one curve may spend on breaks.
const MOST_HALVINGS: u32 = 20_000;
/// How far a chord may stray from the curve, in pixels.
const SLACK: f64 = 0.15;
/// A value keeps this many bits. It is computed with more, as many as its terms cancel.
const VALUE_BITS: u32 = 200;
const WORKING_BITS: [u32; 4] = [256, 512, 1024, 2048];
/// A value with a larger binary exponent is not drawn, and one as far below is drawn as 0.
const LARGEST_EXPONENT: i64 = 1 << 16;

/// A point of a curve. `along` runs from 0 to 1 across the window.
#[derive(Clone)]
pub(super) struct Sample {
    pub(super) along: f64,
    pub(super) value: Rational,
}

pub(super) struct Trace<'a> {
    curve: &'a Curve,
    low: RealBall,
    span: RealBall,
    budget: &'a Budget,
    stops: Vec<f64>,
    /// The unbroken stretches of the curve, from left to right.
    runs: Vec<Vec<Sample>>,
    /// The samples next to a break at which the curve may be unbounded.
    brinks: Vec<Sample>,
    halvings: u32,
}

impl<'a> Trace<'a> {
    /// `stops` are places that must be sampled, as fractions of the window.
    pub(super) fn new(
        curve: &'a Curve,
        window: &Stretch,
        stops: &[f64],
        budget: &'a Budget,
    ) -> Result<Self> {
        let ends = |bits| {
            [window.low.clone(), window.span()].map(|end| RealBall::from_rational(&end, bits))
        };
        let [low, span] = ends(WORKING_BITS[0]);
        let mut trace = Self {
            curve,
            low,
            span,
            budget,
            stops: stops.to_vec(),
            runs: Vec::new(),
            brinks: Vec::new(),
            halvings: 0,
        };
        for bits in &WORKING_BITS[1..] {
            if trace.is_precise()? {
                break;
            }
            [trace.low, trace.span] = ends(*bits);
        }
        let mut places: Vec<_> = (0..=CELLS)
            .map(|cell| f64::from(cell) / f64::from(CELLS))
            .chain(stops.iter().copied())
            .collect();
        places.arrange_by(f64::total_cmp);
        places.dedup();
        for (&from, &to) in places.iter().zip(&places[1..]) {
            trace.follow(from, to, BREAK_DEPTH)?;
        }
        Ok(trace)
    }

    /// Whether rounding errors are small beside the changes of the curve, at most of a few places.
    fn is_precise(&self) -> Result<bool> {
        let mut blurred = 0;
        for along in [0.07, 0.23, 0.41, 0.59, 0.83] {
            let change = self.ball(along + 0.1)? - self.ball(along)?;
            blurred += u32::from(change.is_bounded() && change.accuracy() < 64);
        }
        Ok(blurred < 2 || self.curve.is_constant())
    }

    fn place(&self, along: f64) -> RealBall {
        (&self.low + &self.span * RealBall::from_f64(along)).midpoint()
    }

    fn ball(&self, along: f64) -> Result<RealBall> {
        self.curve.value(&self.place(along), self.budget)
    }

    fn sample(&self, along: f64) -> Result<Option<Sample>> {
        Ok(drawn_value(&self.ball(along)?).map(|value| Sample { along, value }))
    }

    /// The value at a root, which may lie just outside the domain once it is rounded.
    pub(super) fn value_near(&self, x: &Rational) -> Result<Option<Rational>> {
        let x = RealBall::from_rational(x, self.low.bits());
        let near = x.widened(self.span.size().shifted(-40));
        let image = self.curve.image(&(&near).into(), x.bits(), self.budget)?;
        let exact = drawn_value(&self.curve.value(&x, self.budget)?);
        Ok(exact.or_else(|| drawn_value(&image?.range.to_ball())))
    }

    fn follow(&mut self, from: f64, to: f64, depth: u32) -> Result<()> {
        let cell = Range::spanning(&self.place(from), &self.place(to));
        let Some(image) = self.curve.image(&cell, self.low.bits(), self.budget)? else {
            return Ok(());
        };
        if image.is_whole() {
            return self.join(from, to);
        }
        if depth > 0 && self.halvings < MOST_HALVINGS {
            self.halvings += 1;
            self.follow(from, from.midpoint(to), depth - 1)?;
            return self.follow(from.midpoint(to), to, depth - 1);
        }
        if !image.range.to_ball().is_bounded() {
            self.brinks
                .extend([self.sample(from)?, self.sample(to)?].into_iter().flatten());
        }
        Ok(())
    }

    fn join(&mut self, from: f64, to: f64) -> Result<()> {
        let Some(end) = self.sample(to)? else {
            return Ok(());
        };
        if let Some(run) = self
            .runs
            .last_mut()
            .filter(|run| run.last().is_some_and(|last| last.along == from))
        {
            run.push(end);
        } else if let Some(start) = self.sample(from)? {
            self.runs.push(vec![start, end]);
        }
        Ok(())
    }

    /// The values at equal distances.
    pub(super) fn even_values(&self) -> impl Iterator<Item = &Rational> {
        let is_even = |sample: &&Sample| (sample.along * f64::from(CELLS)).fract() == 0.0;
        self.runs
            .iter()
            .flatten()
            .filter(is_even)
            .map(|sample| &sample.value)
    }

    /// The values at crests and troughs, other than those at a stop.
    pub(super) fn turning_values(&self) -> impl Iterator<Item = &Rational> {
        let is_turn = |three: &&[Sample]| {
            let [before, value, after] = [0, 1, 2].map(|place| &three[place].value);
            before != value && value.cmp(before) != after.cmp(value)
        };
        let is_at_stop = |turn: &Sample| {
            self.stops
                .iter()
                .any(|stop| (stop - turn.along).abs() < 1e-9)
        };
        let turns = self
            .runs
            .iter()
            .flat_map(|run| run.windows(3))
            .filter(is_turn)
            .map(|three| &three[1]);
        turns
            .filter(move |turn| !is_at_stop(turn))
            .map(|turn| &turn.value)
    }

    pub(super) fn may_have_poles(&self) -> bool {
        !self.brinks.is_empty()
    }

    /// Where the curve breaks off beyond `heights`, as fractions of the window.
    pub(super) fn asymptotes(&self, heights: &Stretch) -> impl Iterator<Item = f64> {
        let escapes = |brink: &&Sample| !heights.contains(&brink.value);
        self.brinks.iter().filter(escapes).map(|brink| brink.along)
    }

    /// Where a denominator vanishes but the curve goes straight on, as points of the page.
    pub(super) fn holes(&self, frame: &Rect, heights: &Stretch) -> Vec<Point> {
        let page = Page {
            trace: self,
            frame,
            heights,
        };
        let hole = |pair: &[Vec<Sample>]| {
            let (end, start) = (pair[0].last()?, pair[1].first()?);
            let is_hole = heights.contains(&end.value)
                && (page.point(end) - page.point(start)).length() < 1.0
                && self.brinks.iter().any(|brink| brink.along == end.along);
            is_hole.then(|| page.point(end))
        };
        self.runs.windows(2).filter_map(hole).collect()
    }

    /// The runs as smooth lines on the page, which may leave the frame.
    pub(super) fn lines(&self, frame: &Rect, heights: &Stretch) -> Result<Vec<Vec<Point>>> {
        let page = Page {
            trace: self,
            frame,
            heights,
        };
        let line = |run: &Vec<Sample>| {
            let mut line = vec![page.point(&run[0])];
            for (from, to) in run.iter().zip(&run[1..]) {
                page.bend(from, to, BEND_DEPTH, &mut line)?;
            }
            Ok(line)
        };
        self.runs.iter().map(line).collect()
    }
}

/// A trace in its frame.
struct Page<'a> {
    trace: &'a Trace<'a>,
    frame: &'a Rect,
    heights: &'a Stretch,
}

impl Page<'_> {
    fn point(&self, sample: &Sample) -> Point {
        self.frame
            .at(sample.along, self.heights.fraction(&sample.value))
    }

    /// Continues `line` from one sample to the next, through as many others as it needs.
    fn bend(&self, from: &Sample, to: &Sample, depth: u32, line: &mut Vec<Point>) -> Result<()> {
        let chord = Segment {
            from: self.point(from),
            to: self.point(to),
        };
        if depth > 0
            && self.frame.grown(self.frame.height()).clip(chord).is_some()
            && let Some(middle) = self.trace.sample(from.along.midpoint(to.along))?
            && chord.distance(self.point(&middle)) > SLACK
        {
            self.bend(from, &middle, depth - 1, line)?;
            return self.bend(&middle, to, depth - 1, line);
        }
        line.push(chord.to);
        Ok(())
    }
}

fn drawn_value(ball: &RealBall) -> Option<Rational> {
    match ball.size().exponent() {
        _ if !ball.is_bounded() => None,
        exponent if ball.contains_zero() || exponent < -LARGEST_EXPONENT => Some(Rational::ZERO),
        exponent if exponent > LARGEST_EXPONENT => None,
        _ => ball.with_bits(VALUE_BITS).midpoint_rational(),
    }
}
