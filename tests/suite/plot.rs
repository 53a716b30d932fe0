//! Pictures, read back as a viewer would read them.

use std::fs;
use std::path::Path;

use proptest::prelude::*;
use surds::{ErrorKind, Solver};

use crate::command::surds;
use crate::support::seeded;

const FIRST_CURVE: &str = "#0b5ca3";
const SECOND_CURVE: &str = "#c8500a";

/// An SVG, which has one element a line.
struct Picture(String);

#[derive(Debug)]
struct Text<'a> {
    characters: &'a str,
    left: f64,
    right: f64,
    top: f64,
    bottom: f64,
}

fn attribute<'a>(element: &'a str, name: &str) -> &'a str {
    let (_, rest) = element.split_once(&format!(" {name}=\"")).unwrap();
    rest.split('"').next().unwrap()
}

fn number(element: &str, name: &str) -> f64 {
    attribute(element, name).parse().unwrap()
}

/// The usual fallback where Times is missing, and far wider.
fn width_in_dejavu(character: char) -> f64 {
    match character {
        '0'..='9' => 0.636,
        '+' | '−' | '=' | '≈' | '×' => 0.838,
        ' ' | '.' | ',' | '·' | 'i' | 'l' | '/' | '-' => 0.32,
        '(' | ')' | 't' | 'f' | 'I' => 0.39,
        'r' | 's' => 0.5,
        _ => 0.56,
    }
}

impl Picture {
    fn of(input: &str) -> Self {
        Self(Solver::new().plot(input).unwrap().svg().to_owned())
    }

    fn elements(&self, tag: &str) -> impl Iterator<Item = &str> {
        self.0
            .lines()
            .filter(move |line| line[1..].starts_with(tag))
    }

    /// The pieces of a curve, without its sample in the legend, which comes last.
    fn curve(&self, colour: &str) -> Vec<Vec<[f64; 2]>> {
        let point = |pair: &str| {
            <[&str; 2]>::from(pair.split_once(',').unwrap()).map(|part| part.parse().unwrap())
        };
        let lines = self
            .elements("polyline")
            .filter(|line| line.contains(colour));
        let mut pieces: Vec<_> = lines
            .map(|line| attribute(line, "points").split(' ').map(point).collect())
            .collect();
        pieces.pop();
        pieces
    }

    /// Those of the graph, then those of the plane.
    fn dots(&self) -> Vec<[f64; 2]> {
        let dots = self
            .elements("circle")
            .filter(|dot| attribute(dot, "stroke") == "#000" && number(dot, "r") <= 3.0);
        dots.map(|dot| ["cx", "cy"].map(|name| number(dot, name)))
            .collect()
    }

    /// All but the titles that read upwards.
    fn texts(&self) -> Vec<Text<'_>> {
        let level = self
            .0
            .split("</g>")
            .map(|part| part.split("<g ").next().unwrap());
        let elements = level
            .flat_map(str::lines)
            .filter(|line| line.starts_with("<text"));
        elements
            .map(|text| {
                let characters = text.split(['>', '<']).nth(2).unwrap();
                let size = number(text, "font-size");
                let width = size * characters.chars().map(width_in_dejavu).sum::<f64>();
                let before = match attribute(text, "text-anchor") {
                    "start" => 0.0,
                    "middle" => width / 2.0,
                    _ => width,
                };
                Text {
                    characters,
                    left: number(text, "x") - before,
                    right: number(text, "x") - before + width,
                    top: number(text, "y") - 0.73 * size,
                    bottom: number(text, "y"),
                }
            })
            .collect()
    }

    fn shows(&self, characters: &str) -> bool {
        self.texts()
            .iter()
            .any(|text| text.characters == characters)
    }

    /// What the graph's horizontal axis reads at a place, going by two of its ticks.
    fn reading(&self, place: f64, ticks: [&str; 2]) -> f64 {
        let texts = self.texts();
        let [from, to] = ticks.map(|tick| {
            // The ticks come first, and a minus sign is a text of its own.
            let row = texts
                .iter()
                .take_while(|text| text.bottom == texts[0].bottom);
            let label = row.filter(|text| text.characters == tick).last().unwrap();
            label.left.midpoint(label.right)
        });
        let [low, high] = ticks.map(|tick| tick.parse::<f64>().unwrap());
        low + (high - low) * (place - from) / (to - from)
    }
}

fn passes_through(pieces: &[Vec<[f64; 2]>], [x, y]: [f64; 2]) -> bool {
    pieces
        .iter()
        .flat_map(|piece| piece.windows(2))
        .any(|ends| {
            let leg = |end: [f64; 2]| (end[0] - x).hypot(end[1] - y);
            let (a, b, length) = (
                leg(ends[0]),
                leg(ends[1]),
                (ends[0][0] - ends[1][0]).hypot(ends[0][1] - ends[1][1]),
            );
            a + b < length + 0.2
        })
}

#[test]
fn the_picture_in_the_docs_is_what_the_command_draws() {
    let drawn = surds(&["plot", "x^5 - 3x^3 - x^2 + 3", "--output", "-"]).answer();
    let kept = fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/plot.svg")).unwrap();
    assert!(
        drawn == kept.replace('\r', ""),
        "draw docs/plot.svg again, as docs/papers.md shows"
    );
}

#[test]
fn the_sides_meet_at_the_dots_and_the_ticks_give_their_values() {
    let picture = Picture::of("x^3 = 15x + 4");
    let dots = picture.dots();
    assert_eq!(dots.len(), 6);
    for (dot, root) in dots
        .iter()
        .zip([-2.0 - 3f64.sqrt(), -2.0 + 3f64.sqrt(), 4.0])
    {
        assert!((picture.reading(dot[0], ["0", "4"]) - root).abs() < 0.002);
        assert!(passes_through(&picture.curve(FIRST_CURVE), *dot));
        assert!(passes_through(&picture.curve(SECOND_CURVE), *dot));
    }
}

#[test]
fn a_curve_is_broken_at_each_pole_and_nowhere_else() {
    let pieces = |input| Picture::of(input).curve(FIRST_CURVE).len();
    assert_eq!(pieces("1/(x - 1) + 1/(x^2 - 2)"), 4);
    assert_eq!(pieces("x/(x^2 - 2x + 1.5)"), 1);
    // No sample comes near enough to this pole to see it.
    assert_eq!(pieces("x + 10^-30/(x - 1/3) = 1"), 2);
}

#[test]
fn roots_of_any_size_and_closeness_are_drawn_apart() {
    for input in ["x^2 - 10^800", "10^800 x^2 - 3", "(x - 1)^2 - 2*10^-60"] {
        let dots = Picture::of(input).dots();
        assert!(
            dots[1][0] - dots[0][0] > 200.0 && dots[3][0] - dots[2][0] > 150.0,
            "{input}"
        );
    }
    assert!(Picture::of("(x - 1)^2 - 2*10^-20").shows("1.00000000014"));
}

#[test]
fn a_tangency_or_a_steep_end_does_not_flatten_the_graph() {
    assert!(Picture::of("(x^2 - 2)^2").shows("4"));
    assert_eq!(Picture::of("sin(x) = 1").curve(FIRST_CURVE).len(), 1);
    let steep = Picture::of("e^x = 10^6");
    assert!(steep.curve(FIRST_CURVE)[0][0][1] - steep.dots()[0][1] > 50.0);
}

#[test]
fn a_transcendental_equation_has_its_real_roots_and_says_where_they_were_sought() {
    let picture = Picture::of("x = 8 sin(x)");
    assert!(picture.dots().len() == 7 && picture.shows("2.786"));
    let notes = |solver: Solver, input| solver.plot(input).unwrap().notes().join(" ");
    assert_eq!(notes(Solver::new(), "x = cos(x)"), "");
    assert!(notes(Solver::new(), "tan(x) = x").contains("from -10 to 10"));
    assert_eq!(notes(Solver::new().interval("0", "5"), "tan(x) = x"), "");
}

#[test]
fn an_equation_that_is_not_real_has_only_the_plane() {
    let picture = Picture::of("x^3 - ix - 1");
    assert!(picture.curve(FIRST_CURVE).is_empty() && picture.dots().len() == 3);
}

#[test]
fn what_cannot_be_drawn_is_refused() {
    let refusal = |input, low, high| {
        Solver::new()
            .interval(low, high)
            .plot(input)
            .unwrap_err()
            .kind()
    };
    assert_eq!(refusal("x^2 = a", "0", "1"), ErrorKind::Unsupported);
    assert_eq!(refusal("sqrt(x)", "-2", "-1"), ErrorKind::Unsupported);
    assert_eq!(refusal("x", "0", "inf"), ErrorKind::Unsupported);
    assert_eq!(refusal("x", "1", "1 + 10^-50"), ErrorKind::Limit);
}

#[test]
fn the_input_stays_text() {
    assert!(
        Picture::of("x^2 &= 2")
            .0
            .contains("<title>x^2 &amp;= 2</title>")
    );
}

#[test]
fn a_file_is_replaced_only_by_a_whole_picture() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("plot");
    fs::remove_dir_all(&folder).ok();
    fs::create_dir_all(&folder).unwrap();
    let draw = |input, name| {
        surds(&[
            "plot",
            input,
            "--output",
            folder.join(name).to_str().unwrap(),
        ])
        .status
    };
    let contents = || fs::read_to_string(folder.join("old.svg")).unwrap();
    fs::write(folder.join("old.svg"), "old").unwrap();
    assert_eq!((draw("x^2 +", "old.svg"), &*contents()), (1, "old"));
    assert_eq!(
        (draw("x", "paper.png"), draw("x", "missing/new.svg")),
        (2, 1)
    );
    assert_eq!(draw("x^2 - 2", "old.svg"), 0);
    assert!(contents().ends_with("</svg>\n") && fs::read_dir(&folder).unwrap().count() == 1);
}

fn assert_is_legible(picture: &Picture) {
    let [width, height] = ["width", "height"].map(|name| number(&picture.0, name));
    let texts = picture.texts();
    for (place, text) in texts.iter().enumerate() {
        let is_inside =
            text.left >= 0.0 && text.right <= width && text.top >= 0.0 && text.bottom <= height;
        assert!(is_inside, "{text:?} is cut off");
        for other in &texts[..place] {
            let is_before = |a: &Text, b: &Text| a.right < b.left + 0.1 || a.bottom < b.top;
            assert!(
                is_before(text, other) || is_before(other, text),
                "{text:?} covers {other:?}"
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_root_has_a_dot_and_no_text_is_covered_or_cut_off(
        coefficients in prop::collection::vec(-9..=9i32, 1..7),
        scale in -8..9i32,
    ) {
        let horner = |above, c| format!("({above})*x*10^({scale}) + ({c})");
        let input = coefficients.iter().fold("1".to_owned(), horner);
        let picture = Picture::of(&input);
        let roots = Solver::new().approximate(&input).unwrap();
        let real = roots.roots().iter().filter(|root| root.is_real()).count();
        let (dots, curve) = (picture.dots(), picture.curve(FIRST_CURVE));
        prop_assert_eq!(dots.len(), real + roots.roots().len());
        prop_assert!(dots[..real].iter().all(|&dot| passes_through(&curve, dot)));
        assert_is_legible(&picture);
    }
}
