//! A framed pair of axes. Ticks and titles stand outside the frame, which leaves its inside to the
//! curves and the roots.

use super::axis::Axis;
use super::geometry::{Rect, Segment};
use crate::arith::Rational;
use crate::print::picture::{Anchor, Block, FONT_SIZE, Pen, Point, Scene};

pub(super) const HEIGHT: f64 = 310.0;
/// The space between a frame, its tick labels and its titles.
pub(super) const SPACING: f64 = 9.0;
const TICK_LENGTH: f64 = 4.0;

pub(super) struct Axes {
    pub(super) frame: Rect,
    horizontal: Axis,
    vertical: Axis,
}

impl Axes {
    /// `corner` is level with the top of the frame, and left of everything.
    pub(super) fn new(corner: Point, width: f64, horizontal: Axis, vertical: Axis) -> Self {
        let beside = FONT_SIZE + 2.0 * SPACING + vertical.widest_label();
        let left = (corner.x + beside.max(horizontal.widest_label() / 2.0)).round();
        Self {
            frame: Rect::new(Point::new(left, corner.y), width, HEIGHT),
            horizontal,
            vertical,
        }
    }

    /// An empty scene that reaches past all its labels.
    pub(super) fn scene(&self) -> Scene {
        let mut scene = Scene::default();
        scene.width =
            self.frame.right + (self.horizontal.widest_label() / 2.0).max(SPACING) + SPACING;
        scene.height = self.frame.bottom + 2.0 * (FONT_SIZE + SPACING);
        scene
    }

    pub(super) fn point(&self, x: &Rational, y: &Rational) -> Point {
        self.frame.at(
            self.horizontal.stretch.fraction(x),
            self.vertical.stretch.fraction(y),
        )
    }

    /// The line up the frame at this fraction of its width.
    pub(super) fn upright(&self, fraction: f64) -> Segment {
        Segment {
            from: self.frame.at(fraction, 0.0),
            to: self.frame.at(fraction, 1.0),
        }
    }

    fn level(&self, fraction: f64) -> Segment {
        Segment {
            from: self.frame.at(0.0, fraction),
            to: self.frame.at(1.0, fraction),
        }
    }

    /// The lines on which a coordinate is 0, where they cross the frame.
    pub(super) fn zero_lines(&self) -> Vec<Segment> {
        let zero = |axis: &Axis| {
            Some(axis.stretch.fraction(&Rational::ZERO)).filter(|&at| 0.0 < at && at < 1.0)
        };
        let upright = zero(&self.horizontal).map(|at| self.upright(at));
        upright
            .into_iter()
            .chain(zero(&self.vertical).map(|at| self.level(at)))
            .collect()
    }

    /// Draws what lies under the curves.
    pub(super) fn draw_grid(&self, scene: &mut Scene) {
        let uprights = self
            .horizontal
            .ticks
            .iter()
            .map(|tick| self.upright(tick.fraction));
        let levels = self
            .vertical
            .ticks
            .iter()
            .map(|tick| self.level(tick.fraction));
        uprights
            .chain(levels)
            .for_each(|line| scene.line(&[line.from, line.to], Pen::GRID));
        for line in self.zero_lines() {
            scene.line(&[line.from, line.to], Pen::GUIDE);
        }
    }

    pub(super) fn draw_frame(&self, scene: &mut Scene) {
        let frame = &self.frame;
        let corners = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0], [0.0, 0.0]];
        scene.line(&corners.map(|[across, up]| frame.at(across, up)), Pen::INK);
        for tick in &self.horizontal.ticks {
            let foot = frame.at(tick.fraction, 0.0);
            scene.line(&[foot, foot + Point::new(0.0, TICK_LENGTH)], Pen::INK);
            scene.label(
                &tick.label,
                foot + Point::new(0.0, TICK_LENGTH + FONT_SIZE),
                Anchor::Middle,
            );
        }
        for tick in &self.vertical.ticks {
            let foot = frame.at(0.0, tick.fraction);
            scene.line(&[foot, foot - Point::new(TICK_LENGTH, 0.0)], Pen::INK);
            scene.label(
                &tick.label,
                foot + Point::new(-2.0 * TICK_LENGTH, 0.3 * FONT_SIZE),
                Anchor::End,
            );
        }
        let title = fitted(self.horizontal.title.clone(), frame.width());
        let below = frame.at(0.5, 0.0) + Point::new(0.0, 2.0 * FONT_SIZE + SPACING);
        scene.label(&title, below, Anchor::Middle);
        let title = fitted(self.vertical.title.clone(), frame.height());
        let beside =
            frame.at(0.0, 0.5) - Point::new(2.0 * SPACING + self.vertical.widest_label(), 0.0);
        if title.width < FONT_SIZE {
            scene.label(
                &title,
                beside + Point::new(0.0, 0.2 * FONT_SIZE),
                Anchor::End,
            );
        } else {
            scene.label(&title, beside, Anchor::Upwards);
        }
    }
}

/// Made smaller if it is wider than `room`.
pub(super) fn fitted(block: Block, room: f64) -> Block {
    let factor = (room / block.width).min(1.0);
    block.scaled(factor)
}
