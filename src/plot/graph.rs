//! The graph of an expression, or of both sides of an equation (Merriman, 1896, Art. 2).

use super::axes::{Axes, HEIGHT, SPACING, fitted};
use super::axis::Axis;
use super::dot::{self, Dot};
use super::geometry::{Segment, segments, thinned};
use super::labels::Surroundings;
use super::trace::Trace;
use super::{Band, Figure, PlottedRoot, Side, Stretch, window};
use crate::arith::Rational;
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Relation, Symbol};
use crate::print::picture::{Anchor, Block, Colour, FONT_SIZE, Pen, Point, Scene};
use crate::sorting::Arrange;

/// The length of the line that stands for a curve in the legend.
pub(super) const SWATCH: f64 = 27.0;
/// A formula with more ink than this, or that must shrink further to fit, gives way to words.
pub(super) const LONGEST_FORMULA: u64 = 120;
const SMALLEST_FORMULA: f64 = 0.7;
/// Asymptotes closer than this fraction of the window are drawn as one.
const LEAST_APART: f64 = 0.005;

pub(super) struct Graph<'a> {
    width: f64,
    unknown: Symbol,
    across: Stretch,
    up: Stretch,
    traces: Vec<Trace<'a>>,
    /// The real roots in the window, each with the height at which the sides meet.
    meetings: Vec<(&'a PlottedRoot, Rational)>,
    bands: &'a [Band],
    legend: Vec<Block>,
}

impl<'a> Graph<'a> {
    /// `None` if no side has a real value in the window.
    pub(super) fn new(figure: &'a Figure, width: f64, budget: &'a Budget) -> Result<Option<Self>> {
        let across = figure.across();
        let shown: Vec<_> = figure
            .roots
            .iter()
            .filter(|root| root.is_real() && across.contains(&root.re))
            .collect();
        let stops: Vec<_> = shown
            .iter()
            .map(|root| across.fraction(&root.re).clamp(0.0, 1.0))
            .collect();
        let trace = |side: &'a Side| Trace::new(&side.curve, &across, &stops, budget);
        let traces = figure.sides.iter().map(trace).collect::<Result<Vec<_>>>()?;
        let mut meetings = Vec::new();
        for &root in &shown {
            let height = match &traces[..] {
                [left, right] => right.value_near(&root.re)?.or(left.value_near(&root.re)?),
                [_, _, ..] => {
                    let values = traces.iter().map(|trace| trace.value_near(&root.re));
                    let mut values: Vec<_> = values
                        .filter_map(Result::transpose)
                        .collect::<Result<_>>()?;
                    // Two of the sides meet here, so the middle value is theirs.
                    values.arrange();
                    values.get(values.len() / 2).cloned()
                }
                _ => Some(Rational::ZERO),
            };
            meetings.extend(height.map(|height| (root, height)));
        }
        let mut heights: Vec<_> = meetings.iter().map(|(_, height)| height.clone()).collect();
        // The set of an inequality is marked on the axis, which is its number line.
        if figure.bands.is_some() {
            heights.push(Rational::ZERO);
            meetings = shown.into_iter().map(|end| (end, Rational::ZERO)).collect();
        }
        let legend = legend(figure, width);
        let unknown = figure.unknown;
        Ok(window::up(&traces, &heights).map(|up| Self {
            width,
            unknown,
            across,
            up,
            traces,
            meetings,
            bands: figure.bands.as_deref().unwrap_or_default(),
            legend,
        }))
    }

    /// The room that the legend needs above the frame.
    pub(super) fn headroom(&self) -> f64 {
        self.legend.iter().map(|line| line.height() + SPACING).sum()
    }

    pub(super) fn draw(&self, corner: Point) -> Result<Scene> {
        let horizontal = Axis::horizontal(&self.across, &self.unknown.into(), self.width);
        let vertical = Axis::vertical(&self.up, &ordinate(self.unknown), HEIGHT);
        let axes = Axes::new(corner, self.width, horizontal, vertical);
        let (frame, mut drawn) = (axes.frame, axes.scene());
        let scene = &mut drawn;
        let bands = self.bands.iter().map(|band| {
            let fraction = |end: &Option<Rational>, far| {
                end.as_ref()
                    .map_or(far, |end| self.across.fraction(end).clamp(0.0, 1.0))
            };
            [fraction(&band.low, 0.0), fraction(&band.high, 1.0)]
        });
        for [from, to] in bands.clone() {
            scene.patch([frame.at(from, 1.0), frame.at(to, 0.0)], Colour::SHADE);
        }
        axes.draw_grid(scene);
        for band in bands {
            scene.line(
                &band.map(|end| frame.at(end, self.up.fraction(&Rational::ZERO))),
                Pen::SET,
            );
        }
        let mut guides = axes.zero_lines();
        for along in self.asymptotes() {
            let line @ Segment { from, to } = axes.upright(along);
            scene.line(&[from, to], Pen::ASYMPTOTE);
            guides.push(line);
        }
        let mut curves = Vec::new();
        for (trace, pen) in self.traces.iter().zip(Pen::SIDES) {
            for piece in trace
                .lines(&frame, &self.up)?
                .iter()
                .flat_map(|line| frame.clip_line(line))
            {
                let piece = thinned(&piece, 0.05);
                scene.line(&piece, pen);
                curves.extend(segments(&piece));
            }
            for hole in trace.holes(&frame, &self.up) {
                scene.ring(hole, 3.0, false, pen);
            }
        }
        axes.draw_frame(scene);
        draw_legend(&self.legend, frame.at(0.0, 1.0), scene);
        let dot = |(root, height): &(&'a PlottedRoot, Rational)| Dot {
            root,
            point: axes.point(&root.re, height),
            is_labelled_elsewhere: false,
        };
        let dots: Vec<_> = self.meetings.iter().map(dot).collect();
        let points = dots.iter().map(|dot| dot.point).collect();
        dot::draw(
            &dots,
            &Surroundings {
                frame,
                curves,
                guides,
                points,
                is_shaded: !self.bands.is_empty(),
            },
            scene,
        );
        Ok(drawn)
    }

    fn asymptotes(&self) -> Vec<f64> {
        let mut places: Vec<_> = self
            .traces
            .iter()
            .flat_map(|trace| trace.asymptotes(&self.up))
            .collect();
        places.arrange_by(f64::total_cmp);
        let clusters = places.chunk_by(|a, b| b - a < LEAST_APART);
        clusters.map(|cluster| cluster[cluster.len() / 2]).collect()
    }
}

/// Upwards from `foot`, the last line first.
pub(super) fn draw_legend(legend: &[Block], mut foot: Point, scene: &mut Scene) {
    for (line, pen) in legend.iter().zip(Pen::SIDES).rev() {
        let mut pen_at = foot - Point::new(0.0, SPACING + line.descent);
        scene.line(
            &[0.0, SWATCH].map(|x| pen_at + Point::new(x, -0.26 * FONT_SIZE)),
            pen,
        );
        pen_at.x += SWATCH + SPACING;
        scene.label(line, pen_at, Anchor::Start);
        foot.y -= line.height() + SPACING;
    }
}

fn ordinate(unknown: Symbol) -> Block {
    Symbol::new(if unknown.letter() == 'y' { 'z' } else { 'y' }).into()
}

/// A line for each curve.
fn legend(figure: &Figure, width: f64) -> Vec<Block> {
    let room = width - SWATCH - SPACING;
    let line = |side: &Side| {
        let equation = |value| {
            Block::row([
                ordinate(figure.unknown),
                Block::relation(Relation::Equal),
                value,
            ])
            .scaled(FONT_SIZE)
        };
        let formula = (side.form.ink() <= LONGEST_FORMULA).then(|| equation((&side.form).into()));
        let formula = formula.filter(|formula| formula.width * SMALLEST_FORMULA <= room);
        fitted(
            formula.unwrap_or_else(|| equation(Block::words(side.name))),
            room,
        )
    };
    figure.sides.iter().map(line).collect()
}
