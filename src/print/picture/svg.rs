//! A scene as SVG with plain attributes only: no style sheet, script, identifier or clipping path.

use super::block::{GLYPH_SIZE, Mark};
use super::{Anchor, Block, Colour, Pen, Point, Scene, Shape, rounded};

const FONTS: &str = "'Times New Roman', Times, 'Liberation Serif', 'Nimbus Roman', serif";

/// The document, on a white page, with one element a line.
pub(crate) fn written(scene: &Scene, title: &str) -> String {
    let [width, height] = [scene.width, scene.height].map(f64::ceil);
    let opening = [
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" font-family="{FONTS}" stroke-linejoin="round">"#
        ),
        format!("<title>{}</title>", escaped(title)),
        format!(r##"<rect width="{width}" height="{height}" fill="#fff"/>"##),
    ];
    let lines = opening.into_iter().chain(scene.shapes.iter().map(element));
    lines.map(|line| line + "\n").collect::<String>() + "</svg>\n"
}

fn element(shape: &Shape) -> String {
    match *shape {
        Shape::Line(ref points, pen) => line(points, pen),
        Shape::Ring {
            centre,
            radius,
            is_filled,
            colour,
        } => {
            let [x, y, radius] = [centre.x, centre.y, radius].map(rounded);
            let [fill, colour] = [if is_filled { colour } else { Colour::WHITE }, colour].map(hex);
            format!(r#"<circle cx="{x}" cy="{y}" r="{radius}" fill="{fill}" stroke="{colour}"/>"#)
        }
        Shape::Patch([near, far], colour) => {
            let [x, y, width, height] =
                [near.x, near.y, far.x - near.x, far.y - near.y].map(rounded);
            let fill = hex(colour);
            format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="{fill}"/>"#)
        }
        Shape::Label(ref block, place, Anchor::Upwards) => {
            let ([x, y], inner) = (
                [place.x, place.y].map(rounded),
                label(block, place, Anchor::Middle),
            );
            format!("<g transform=\"rotate(-90 {x} {y})\">\n{inner}\n</g>")
        }
        Shape::Label(ref block, place, anchor) => label(block, place, anchor),
    }
}

fn line(points: &[Point], pen: Pen) -> String {
    let point = |point: &Point| format!("{},{}", rounded(point.x), rounded(point.y));
    let dashes = pen
        .dashes
        .map(|[dash, gap]| format!(r#" stroke-dasharray="{dash} {gap}""#));
    format!(
        r#"<polyline points="{}" fill="none" stroke="{}" stroke-width="{}"{}/>"#,
        points.iter().map(point).collect::<Vec<_>>().join(" "),
        hex(pen.colour),
        pen.width,
        dashes.unwrap_or_default()
    )
}

/// Each run of text has room for the widest fonts, and is centred in it. A label of one run keeps
/// to its anchor instead.
fn label(block: &Block, place: Point, anchor: Anchor) -> String {
    let hold = |anchor| match anchor {
        Anchor::Start => (0.0, "start"),
        Anchor::End => (1.0, "end"),
        Anchor::Middle | Anchor::Upwards => (0.5, "middle"),
    };
    let origin = place - Point::new(hold(anchor).0 * block.width, 0.0);
    let (along, name) = hold(if block.marks.len() == 1 {
        anchor
    } else {
        Anchor::Middle
    });
    let element = |mut mark: Mark| {
        mark.transform(1.0, origin);
        match mark {
            Mark::Stroke(points) => line(&points, Pen::INK),
            Mark::Text {
                text,
                start,
                size,
                width,
                is_italic,
            } => {
                let [x, y, size] =
                    [start.x + along * width, start.y, size * GLYPH_SIZE].map(rounded);
                let slant = if is_italic {
                    r#" font-style="italic""#
                } else {
                    ""
                };
                let text = escaped(&text);
                format!(
                    r#"<text x="{x}" y="{y}" font-size="{size}" text-anchor="{name}"{slant}>{text}</text>"#
                )
            }
        }
    };
    block
        .marks
        .iter()
        .cloned()
        .map(element)
        .collect::<Vec<_>>()
        .join("\n")
}

fn hex(Colour(parts): Colour) -> String {
    match parts {
        [red, green, blue] if parts.iter().any(|part| part % 17 != 0) => {
            format!("#{red:02x}{green:02x}{blue:02x}")
        }
        _ => format!("#{:x}{:x}{:x}", parts[0] / 17, parts[1] / 17, parts[2] / 17),
    }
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
