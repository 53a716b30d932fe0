//! Scenes as one `tikzpicture` that needs only tikz and amsmath, with labels set by LaTeX.

use super::{Anchor, Colour, Point, Scene, Shape, rounded};
use crate::print::Style;

/// Points to a pixel. The most makes labels as large as 10 pt text. Scenes stand side by side if
/// that leaves the least, and else under each other.
const MOST_SCALE: f64 = 0.6;
const LEAST_SCALE: f64 = 0.5;
/// Room for the indent of the paragraph that holds the picture.
const INDENT: f64 = 18.0;
/// The size of the type that labels are set in, before they are scaled.
const TYPE_SIZE: f64 = 10.0;
/// TeX reads a source line whole, into a buffer of limited size.
const POINTS_ON_A_LINE: usize = 6;

/// No wider than the style's width. If that is standalone, a document of the picture's size.
pub(crate) fn written(scenes: &[Scene], style: &Style) -> String {
    let room = f64::from(style.points()) - INDENT;
    let mut scene = Scene::side_by_side(scenes);
    if scene.width * LEAST_SCALE > room {
        scene = Scene::stacked(scenes);
    }
    let scale = ((room / scene.width).min(MOST_SCALE) * 1000.0).floor() / 1000.0;
    let corner = Point::new(scene.width, scene.height);
    let shapes: String = scene
        .shapes
        .iter()
        .map(|shape| command(shape, scale) + ";\n")
        .collect();
    let picture = format!(
        "\\begin{{tikzpicture}}[x={scale}pt, y=-{scale}pt, line join=round,\n  \
         every node/.style={{inner sep=0pt, font=\\fontsize{{{TYPE_SIZE}}}{{12}}\\selectfont}}]\n\
         \\useasboundingbox (0,0) rectangle {};\n{shapes}\\end{{tikzpicture}}",
        place(corner)
    );
    if !style.is_standalone {
        return picture;
    }
    let [width, height] = [corner.x, corner.y].map(|length| (length * scale).ceil() + 1.0);
    format!(
        "\\documentclass{{article}}\n\\usepackage{{amsmath,tikz}}\n\
         \\usepackage[papersize={{{width}pt,{height}pt}},margin=0pt]{{geometry}}\n\
         \\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n{picture}\n\\end{{document}}"
    )
}

fn command(shape: &Shape, scale: f64) -> String {
    let points = |pixels: f64| format!("{}pt", rounded(pixels * scale));
    match *shape {
        Shape::Line(ref path, pen) => {
            let row = |row: &[Point]| {
                row.iter()
                    .copied()
                    .map(place)
                    .collect::<Vec<_>>()
                    .join(" -- ")
            };
            let rows: Vec<_> = path.chunks(POINTS_ON_A_LINE).map(row).collect();
            let dashes = pen.dashes.map(|[dash, gap]| {
                format!(", dash pattern=on {} off {}", points(dash), points(gap))
            });
            let (colour, width) = (colour(pen.colour), points(pen.width));
            format!(
                "\\draw[draw={colour}, line width={width}{}] {}",
                dashes.unwrap_or_default(),
                rows.join("\n  -- ")
            )
        }
        Shape::Ring {
            centre,
            radius,
            is_filled,
            colour: ink,
        } => {
            let [ink, fill] = [ink, if is_filled { ink } else { Colour::WHITE }].map(colour);
            let (centre, width, radius) = (place(centre), points(1.0), points(radius));
            format!(
                "\\draw[draw={ink}, fill={fill}, line width={width}] {centre} circle[radius={radius}]"
            )
        }
        Shape::Patch([near, far], fill) => {
            format!(
                "\\fill[fill={}] {} rectangle {}",
                colour(fill),
                place(near),
                place(far)
            )
        }
        Shape::Label(ref block, point, anchor) => {
            let anchor = match anchor {
                Anchor::Start => "base west",
                Anchor::Middle => "base",
                Anchor::End => "base east",
                Anchor::Upwards => "base, rotate=90",
            };
            let (size, latex) = (rounded(block.size * scale / TYPE_SIZE), &block.latex);
            let style = if latex.contains(r"\frac") {
                r"\displaystyle "
            } else {
                ""
            };
            format!(
                "\\node[anchor={anchor}, scale={size}] at {} {{${style}{latex}$}}",
                place(point)
            )
        }
    }
}

fn place(point: Point) -> String {
    format!("({},{})", rounded(point.x), rounded(point.y))
}

fn colour(Colour(parts): Colour) -> String {
    match parts {
        [0, 0, 0] => "black".to_owned(),
        [255, 255, 255] => "white".to_owned(),
        [red, green, blue] => format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}"),
    }
}
