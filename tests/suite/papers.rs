//! Output for papers and for other systems.

use serde_json::json as value;
use surds::{Command, ErrorKind, Format, Number, Request, Solver, Style};

use crate::command::{json, piped, surds};
use crate::support::snapshot;

fn written(input: &str, style: Style) -> String {
    surds::solve(input).unwrap().render(&style)
}

fn number(text: &str) -> Number {
    Number::try_from(Solver::new().simplify(text).unwrap().form()).unwrap()
}

#[test]
fn the_two_readings_of_each_sign_give_back_the_roots() {
    let bare = Style::default().bare(true);
    for (input, lines) in [
        ("x^2 - x - 1", 1),
        ("x^3 - 6x^2 + 9x - 2", 2),
        ("x^3 - 2", 2),
        ("x^4 - 10x^2 + 1", 2),
        ("x^4 - 2x^2 - 1", 2),
        ("x^4 + 1", 2),
        ("x^4 + x^3 + x^2 + x + 1", 2),
        ("(x - 1)^2 (x + 1)", 2),
    ] {
        let paired = written(input, bare.plus_minus(true));
        assert_eq!(paired.lines().count(), lines, "{paired}");
        let readings = paired
            .lines()
            .flat_map(|line| ["+", "−"].map(|sign| line.replace('±', sign)));
        let readings: Vec<_> = readings.map(|text| number(&text)).collect();
        let roots: Vec<_> = written(input, bare).lines().map(number).collect();
        assert!(roots.iter().all(|root| readings.contains(root)), "{paired}");
        assert!(
            readings.iter().all(|reading| roots.contains(reading)),
            "{paired}"
        );
    }
}

#[test]
fn a_decimal_is_equal_only_if_it_is_exact() {
    let line = |input, digits| {
        Solver::new()
            .digits(digits)
            .solve(input)
            .unwrap()
            .to_string()
    };
    assert_eq!(line("8x = 1", 3), "x = 1/8  = 0.125");
    assert_eq!(line("8x = 1", 2), "x = 1/8  ≈ 0.12");
    assert!(line("2x = 1 + i", 5).ends_with("= 0.5 + 0.5i"));
}

#[test]
fn a_root_is_not_labelled_with_a_letter_of_the_input() {
    assert_eq!(written("x^2 = x_1", Style::default()), "x = −√x₁\nx = √x₁");
    assert_eq!(written("t_1^2 = 4", Style::default()), "t₁ = −2\nt₁ = 2");
}

#[test]
fn a_product_of_letters_is_not_printed_as_a_word() {
    let words = "i*t i*s m*u n*u p*i l*n t*o a*b*s d*e*g f*o*r n*R*T a*n*d s*e*c P*r*t e*t*a g*h*m";
    for product in words.split(' ') {
        for format in [Format::Text, Format::Latex] {
            let style = Style::new(format).bare(true);
            let printed = written(&format!("x = {product}"), style);
            assert_eq!(written(&format!("x = {printed}"), style), printed);
            assert_eq!(written(&format!("x + {printed} = {product}"), style), "0");
        }
    }
}

#[test]
fn an_input_is_typeset_as_it_was_typed() {
    let heading = |input| {
        written(input, Style::default().equation(true))
            .lines()
            .next()
            .unwrap()
            .to_owned()
    };
    assert_eq!(heading("x^1 + 0 = 3 - (-x)/2"), "x¹ + 0 = 3 − (−x)/2");
    assert_eq!(heading("[1, -3, 2]"), "x² − 3x + 2 = 0");
    assert_eq!(heading("x < 1 or 2 <= x"), "x < 1 or 2 ≤ x");
    let typed = surds(&[
        "approx",
        "log_2(x) = sec(x)^2 + 1/cos(x)",
        "--in",
        "2.5..2.6",
        "--equation",
    ]);
    assert!(typed.answer().starts_with("log₂(x) = sec²(x) + 1/cos(x)\n"));
}

#[test]
fn each_option_and_environment_has_its_layout() {
    let mut commands = vec![
        vec!["--paper", "x^3 - 6x^2 + 9x - 2"],
        vec!["--pm", "(x^2 - 4x + 1)(x^2 + x + 1)", "-d4"],
        vec!["--root", "2", "x^3 = x + 1", "--exact"],
        vec![
            "--paper",
            "--width",
            "229",
            "x^2 + 1234567890123456789x = 1",
        ],
        vec!["factor", "--paper", "--env", "equation", "x^4 - 1"],
        vec!["--paper", "x^2 + y^2 = 5, xy = 2"],
        vec!["--format", "gp", "x^2 + y^2 = 2, x = y"],
        vec!["--bare", "x^2 > 2"],
        vec!["--bare", "|x| + |x - 1| = 1"],
        vec!["--format", "sympy", "x^2 >= 2"],
        vec!["--format", "sympy", "2x^2 = E + 1/3"],
        vec!["--format", "gp", "(x^5 - x - 1)(x^2 - 2)", "--exact"],
    ];
    for name in ["align", "equation*", "gather", "aligned", "inline"] {
        commands.push(vec!["--paper", "--env", name, "(x - 1)^2 (ax^2 - 1)"]);
    }
    let shown =
        |words: &Vec<&str>| format!("$ surds {}\n{}\n", words.join(" "), surds(words).answer());
    snapshot(
        "command/papers",
        &commands.iter().map(shown).collect::<String>(),
    );
}

#[test]
fn sympy_has_its_own_order_of_the_roots_that_are_not_real() {
    // Recorded from SymPy 1.14.
    let script = written(
        "x^6 + x^5 + 5x^4 - 2x^3 + x^2 - 5x + 3",
        Style::new(Format::Sympy).bare(true),
    );
    let indices: String = script
        .lines()
        .map(|line| &line[line.len() - 2..][..1])
        .collect();
    assert_eq!(indices, "230145");
}

#[test]
fn json_keeps_an_entry_for_each_root() {
    let reply = json(&["x^2 - 4x + 1", "--paper"]);
    assert_eq!(reply["equation"][0]["ascii"], "x^2 - 4*x + 1 = 0");
    assert_eq!(reply["paired"][0]["text"], "x = 2 ± √3");
    assert_eq!(
        [
            &reply["roots"][1]["value"]["text"],
            &reply["roots"][1]["re"]
        ],
        [&value!("2 + √3"), &value!(null)]
    );
    assert_eq!(json(&["x^2 = 4", "--root", "2"])["roots"][0]["re"], "2");
}

#[test]
fn a_bare_answer_with_no_value_says_why() {
    let run = piped(&["--bare"], b"x = x\n2x = 1\n");
    assert_eq!((run.status, run.stdout.trim()), (0, "1/2"));
    assert!(run.stderr.contains("identity"), "{run:?}");
}

#[test]
fn options_that_do_not_go_together_are_refused() {
    for options in [
        &[("bare", "true"), ("steps", "true")][..],
        &[("width", "229"), ("format", "ascii")],
        &[("format", "gp"), ("pm", "true")],
        &[("width", "10")],
        &[("colour", "red")],
    ] {
        let error = Request::new(Command::Solve, options.iter().copied()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Usage, "{options:?}");
    }
    assert_eq!(surds(&["x^2 = 2", "--root", "3"]).status, 1);
}

#[test]
fn a_figure_has_latex_labels_a_circle_for_one_modulus_and_a_shade_for_a_set() {
    let figure = |words: &[&str]| surds(&[&["plot", "--output", "-"], words].concat()).answer();
    let plane = figure(&["x^3 = 1", "--format", "tikz", "--panel", "plane"]);
    assert!(
        plane.starts_with(r"\begin{tikzpicture}") && plane.contains(r"\frac{-1 + i\sqrt{3}}{2}")
    );
    assert!(plane.contains("dash pattern"));
    assert!(!figure(&["x^3 + x = 1", "--panel", "plane"]).contains("dasharray"));
    let set = figure(&["x^2 > 2"]);
    assert_eq!(set.matches("#dceed8").count(), 2);
    assert_eq!(set.matches(r##"r="3" fill="#fff""##).count(), 2);
}

#[test]
fn the_curves_of_a_system_pass_through_its_marked_solutions() {
    let plot = Solver::new().plot("x^2 + y^2 = 5, y = 2/x").unwrap();
    let numbers = |text: &str| -> Vec<f64> {
        text.split(['"', ',', ' '])
            .filter_map(|word| word.parse().ok())
            .collect()
    };
    let elements = |start: &'static str| {
        plot.svg()
            .lines()
            .filter(move |line| line.starts_with(start))
    };
    assert_eq!(elements("<circle").count(), 4);
    for (colour, pieces) in [("#0b5ca3", 1), ("#c8500a", 2)] {
        let lines = elements("<polyline").filter(|line| line.contains(colour));
        let lines: Vec<_> = lines
            .map(|line| numbers(line.split(" fill").next().unwrap()))
            .collect();
        // The legend has one more.
        assert_eq!(lines.len(), pieces + 1);
        for dot in elements("<circle").map(numbers) {
            let is_near = |point: &[f64]| (point[0] - dot[0]).hypot(point[1] - dot[1]) < 8.0;
            assert!(
                lines.iter().any(|line| line.chunks(2).any(is_near)),
                "{dot:?}"
            );
        }
    }
}

#[test]
fn a_leading_minus_is_not_spaced_as_a_subtraction() {
    let solver = surds::Solver::new();
    let latex = solver.simplify("-sqrt(8)").unwrap().to_latex();
    assert!(latex.contains(r"&\mathopen{}-2\sqrt{2}"), "{latex}");
    assert_eq!(
        solver
            .simplify(r"\mathopen{}-2\sqrt{2}")
            .unwrap()
            .to_latex(),
        latex
    );
}
