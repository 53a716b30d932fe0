//! All roots in the complex plane.

use super::axis::Axis;
use super::labels::Surroundings;
use super::panel::{HEIGHT, Panel, SPACING};
use super::spot::{self, Dot};
use super::svg::{FONT_SIZE, Svg};
use super::{Figure, window};
use crate::print::{Block, Point};

/// The room that the heading needs above the frame.
pub(super) const HEADROOM: f64 = FONT_SIZE + SPACING;

/// Returns the corner opposite to `corner`.
pub(super) fn draw(figure: &Figure, corner: Point, has_graph: bool, svg: &mut Svg) -> Point {
    let [across, up] = window::plane(&figure.roots);
    let name = |part| Block::row([Block::words(part), figure.unknown.into()]);
    let horizontal = Axis::horizontal(&across, &name("Re "), HEIGHT);
    let vertical = Axis::new(&up, &name("Im "), horizontal.most_steps);
    let panel = Panel::new(corner, HEIGHT, horizontal, vertical);
    panel.draw_grid(svg);
    panel.draw_frame(svg);
    let heading = Block::words("Roots in the complex plane").scaled(FONT_SIZE);
    svg.block(
        &heading,
        panel.frame.at(0.0, 1.0) - Point::new(0.0, SPACING + heading.descent),
    );
    let graphed = has_graph.then(|| figure.across());
    let dots: Vec<_> = figure
        .roots
        .iter()
        .map(|spot| Dot {
            spot,
            point: panel.point(&spot.re, &spot.im),
            is_labelled_elsewhere: spot.is_real()
                && graphed
                    .as_ref()
                    .is_some_and(|window| window.contains(&spot.re)),
        })
        .collect();
    let points = dots.iter().map(|dot| dot.point).collect();
    let surroundings = Surroundings {
        frame: panel.frame,
        curves: Vec::new(),
        guides: panel.zero_lines(),
        points,
    };
    spot::draw(&dots, &surroundings, svg);
    panel.far_corner()
}
