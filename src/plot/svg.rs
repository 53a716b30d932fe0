//! Writes SVG with plain attributes only: no style sheet, script, identifier or clipping path.

use super::geometry::Rect;
use crate::print::{Block, Mark, Point};

/// The size of labels, in pixels.
pub(super) const FONT_SIZE: f64 = 15.0;
/// Faces with the widths of Times. Each run of text states its width too, so any other fits.
const FONTS: &str = "'Times New Roman', Times, 'Liberation Serif', 'Nimbus Roman', serif";

/// How a line is drawn.
#[derive(Clone, Copy)]
pub(super) struct Pen {
    colour: &'static str,
    width: f64,
    dashes: Option<&'static str>,
}

impl Pen {
    pub(super) const INK: Self = Self::solid("#000", 0.8);
    pub(super) const GRID: Self = Self::solid("#e6e6e6", 0.6);
    pub(super) const GUIDE: Self = Self::solid("#777", 0.7);
    pub(super) const ASYMPTOTE: Self = Self::GUIDE.dashed("4 3");
    /// The two sides of an equation, which stay apart in grey and for colour-blind readers.
    pub(super) const SIDES: [Self; 2] = [
        Self::solid("#0b5ca3", 1.8),
        Self::solid("#c8500a", 1.8).dashed("7 3"),
    ];

    const fn solid(colour: &'static str, width: f64) -> Self {
        Self {
            colour,
            width,
            dashes: None,
        }
    }

    const fn dashed(self, dashes: &'static str) -> Self {
        Self {
            dashes: Some(dashes),
            ..self
        }
    }
}

#[derive(Default)]
pub(super) struct Svg {
    elements: Vec<String>,
}

impl Svg {
    pub(super) fn line(
        &mut self,
        points: &[Point],
        Pen {
            colour,
            width,
            dashes,
        }: Pen,
    ) {
        let points: Vec<_> = points
            .iter()
            .map(|point| format!("{},{}", number(point.x), number(point.y)))
            .collect();
        let dashes = dashes.map(|dashes| format!(r#" stroke-dasharray="{dashes}""#));
        self.elements.push(format!(
            r#"<polyline points="{}" fill="none" stroke="{colour}" stroke-width="{width}"{}/>"#,
            points.join(" "),
            dashes.unwrap_or_default()
        ));
    }

    /// A ring, which is filled or else white inside.
    pub(super) fn circle(
        &mut self,
        centre: Point,
        radius: f64,
        is_filled: bool,
        Pen { colour, .. }: Pen,
    ) {
        let [x, y, radius] = [centre.x, centre.y, radius].map(number);
        let fill = if is_filled { colour } else { "#fff" };
        self.elements.push(format!(
            r#"<circle cx="{x}" cy="{y}" r="{radius}" fill="{fill}" stroke="{colour}"/>"#
        ));
    }

    /// Paints over whatever lies there.
    pub(super) fn blank(&mut self, area: &Rect) {
        let [x, y, width, height] = [area.left, area.top, area.width(), area.height()].map(number);
        self.elements.push(format!(
            r##"<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="#fff"/>"##
        ));
    }

    /// `origin` is the left end of its baseline.
    pub(super) fn block(&mut self, block: &Block, origin: Point) {
        for mut mark in block.marks.iter().cloned() {
            mark.transform(1.0, origin);
            match mark {
                Mark::Stroke(points) => self.line(&points, Pen::INK),
                Mark::Text {
                    text,
                    start,
                    size,
                    width,
                    is_italic,
                } => {
                    let [x, y, size, width] = [start.x, start.y, size, width].map(number);
                    let slant = if is_italic {
                        r#" font-style="italic""#
                    } else {
                        ""
                    };
                    self.elements.push(format!(
                        r#"<text x="{x}" y="{y}" font-size="{size}"{slant} textLength="{width}" lengthAdjust="spacingAndGlyphs">{}</text>"#,
                        escaped(&text)
                    ));
                }
            }
        }
    }

    /// As [`Svg::block`], reading upwards.
    pub(super) fn turned_block(&mut self, block: &Block, origin: Point) {
        let [x, y] = [origin.x, origin.y].map(number);
        self.elements
            .push(format!(r#"<g transform="rotate(-90 {x} {y})">"#));
        self.block(block, origin);
        self.elements.push("</g>".to_owned());
    }

    /// The document, on a white page that reaches from the origin to `corner`.
    pub(super) fn finish(self, corner: Point, title: &str) -> String {
        let [width, height] = [corner.x, corner.y].map(f64::ceil);
        let opening = [
            format!(
                r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" font-family="{FONTS}" stroke-linejoin="round">"#
            ),
            format!("<title>{}</title>", escaped(title)),
            format!(r##"<rect width="{width}" height="{height}" fill="#fff"/>"##),
        ];
        let lines = opening.into_iter().chain(self.elements);
        lines.map(|line| line + "\n").collect::<String>() + "</svg>\n"
    }
}

fn number(value: f64) -> f64 {
    // Adding 0 turns −0 into 0.
    (value * 100.0).round() / 100.0 + 0.0
}

/// Without the characters that XML reserves or forbids.
fn escaped(text: &str) -> String {
    let is_forbidden =
        |character: char| character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}');
    text.replace(is_forbidden, " ")
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}
