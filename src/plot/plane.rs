//! All roots in the complex plane.

use std::f64::consts::TAU;

use super::axes::{Axes, HEIGHT, SPACING};
use super::axis::Axis;
use super::dot::{self, Dot};
use super::geometry::segments;
use super::labels::Surroundings;
use super::{Figure, PlottedRoot, Stretch, window};
use crate::arith::{ComplexBall, Rational};
use crate::print::picture::{Anchor, Block, FONT_SIZE, Pen, Point, Scene};
use crate::sorting::Arrange;

/// The room that the heading needs above the frame.
pub(super) const HEADROOM: f64 = FONT_SIZE + SPACING;
/// Any two conjugates have one modulus, so a circle tells something only from this many roots on.
const LEAST_ON_CIRCLE: usize = 3;
/// More circles than this would hide the roots.
const MOST_CIRCLES: usize = 4;
const SIDES_OF_CIRCLE: u32 = 120;

pub(super) fn draw(figure: &Figure, corner: Point, has_graph: bool) -> Scene {
    let radii = radii(&figure.roots);
    let [across, up] = window::plane(&figure.roots, radii.last());
    let name = |part| Block::row([Block::words(part), figure.unknown.into()]);
    let horizontal = Axis::horizontal(&across, &name("Re "), HEIGHT);
    let vertical = Axis::new(&up, &name("Im "), horizontal.most_steps);
    let axes = Axes::new(corner, HEIGHT, horizontal, vertical);
    let mut scene = axes.scene();
    axes.draw_grid(&mut scene);
    let mut guides = axes.zero_lines();
    let centre = axes.point(&Rational::ZERO, &Rational::ZERO);
    for radius in &radii {
        let radius = axes.point(radius, &Rational::ZERO).x - centre.x;
        let angles =
            (0..=SIDES_OF_CIRCLE).map(|step| TAU * f64::from(step) / f64::from(SIDES_OF_CIRCLE));
        let circle: Vec<_> = angles
            .map(|angle| centre + Point::new(angle.cos(), angle.sin()) * radius)
            .collect();
        scene.line(&circle, Pen::ASYMPTOTE);
        guides.extend(segments(&circle));
    }
    axes.draw_frame(&mut scene);
    let heading = Block::words("Roots in the complex plane").scaled(FONT_SIZE);
    let foot = axes.frame.at(0.0, 1.0) - Point::new(0.0, SPACING + heading.descent);
    scene.label(&heading, foot, Anchor::Start);
    let graphed = has_graph.then(|| figure.across());
    let dots: Vec<_> = figure
        .roots
        .iter()
        .map(|root| Dot {
            root,
            point: axes.point(&root.re, &root.im),
            is_labelled_elsewhere: root.is_real()
                && graphed
                    .as_ref()
                    .is_some_and(|window| window.contains(&root.re)),
        })
        .collect();
    let surroundings = Surroundings {
        frame: axes.frame,
        curves: Vec::new(),
        guides,
        is_shaded: false,
        points: dots.iter().map(|dot| dot.point).collect(),
    };
    dot::draw(&dots, &surroundings, &mut scene);
    scene
}

/// The moduli, ascending, that several roots share as far as they are resolved. A tight cluster
/// has one modulus too, but no circle.
fn radii(roots: &[PlottedRoot]) -> Vec<Rational> {
    let norm = |root: &PlottedRoot| &root.re * &root.re + &root.im * &root.im;
    let mut roots: Vec<_> = roots.iter().map(|root| (norm(root), root)).collect();
    roots.arrange_by(|a, b| a.0.cmp(&b.0));
    let rings =
        roots.chunk_by(|a, b| Stretch::of([&a.0, &b.0]).is_some_and(|both| both.is_point()));
    let radius = |ring: &[(Rational, &PlottedRoot)]| {
        let radius = ComplexBall::from_rational(&ring[0].1.re, 64)
            + ComplexBall::from_rational(&ring[0].1.im, 64).times_i();
        let radius = radius.abs().midpoint_rational()?;
        let across = Stretch::of(ring.iter().map(|(_, root)| &root.re))?.span();
        let up = Stretch::of(ring.iter().map(|(_, root)| &root.im))?.span();
        (across.max(up) * 2 > radius).then_some(radius)
    };
    let radii: Vec<_> = rings
        .filter(|ring| ring.len() >= LEAST_ON_CIRCLE)
        .filter_map(radius)
        .collect();
    if radii.len() <= MOST_CIRCLES {
        radii
    } else {
        Vec::new()
    }
}
