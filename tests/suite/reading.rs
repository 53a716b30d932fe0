//! Input as people type and paste it: what is read, what is noted, and what is refused.

use std::fmt::Write;
use std::time::Duration;

use proptest::prelude::*;
use surds::{Error, ErrorKind, Format, Solver, Style, Symbol};

use crate::support::{self, roots};

/// Each spelling, and the same equation typed plainly.
const SPELLINGS: &[(&str, &str)] = &[
    ("𝑥² − 5𝑥 + 6 = 0", "x^2 - 5*x + 6"),
    ("ｘ＾２－４＝０", "x^2 - 4"),
    ("x²\u{200B} –\u{A0}2x – 1 = 0.", "x^2 - 2*x - 1"),
    ("2×x²÷3 = 6", "x^2 - 9"),
    ("½x = ∛-8", "x + 4"),
    ("x = ¹⁄₂ + 2·³√8", "x - 9/2"),
    ("x¹⁄₂ = 3", "x - 9"),
    ("x⁻¹ = 2", "x - 1/2"),
    (r"$$\frac{x^2}{2} - \frac12 = 0$$", "x^2 - 1"),
    (
        r"\[ \left(x-1\right)^{2} = \sqrt[3]{64} \,. \]",
        "(x - 1)^2 - 4",
    ),
    (
        r"\begin{align*} x^2 &= 3 \\ &+ 1 \label{eq:a} \end{align*}",
        "x^2 - 4",
    ),
    (r"x^2 = 2 \qquad \text{(3)}", "x^2 - 2"),
    (r"{x \over 2} \cdot 3 = 1{,}5", "x - 1"),
    (r"\textcolor{red}{x}^2 = \lvert -4 \rvert", "x^2 - 4"),
    ("Solve[x^2 == Sqrt[4], x]", "x^2 - 2"),
    ("solve(Eq(x**2, 4), x)", "x^2 - 4"),
    ("Solve for t: t + a = a + 1", "t - 1"),
    ("3) Solve: x = %i;", "x - i"),
    ("f(t) = t^2 - 4", "t^2 - 4"),
    ("[1, -6, 11, -6]", "(x - 1)*(x - 2)*(x - 3)"),
    ("roots([1 0 -4])", "x^2 - 4"),
    ("roots([1,0,-4])", "x^2 - 4"),
    ("x = u^2 where u = 1 + sqrt(2)", "x - 3 - 2*sqrt(2)"),
    (
        "x = u1*u2 + zeta4^2 where u1 = 2, u2 = u1 + 1, zeta4 = I",
        "x - 5",
    ),
    ("2^3^2 x = -2^2 * 1e-3", "512*x + 4/1000"),
    (r"{\displaystyle x^{2}-4=0\,,}", "x^2 - 4"),
    (r"x 2 − 4 = 0 {\displaystyle x^{2}-4=0}", "x^2 - 4"),
    (r"<math>\implies x^2 = 4 \tag1</math>", "x^2 - 4"),
    ("√(3&x)=2#(1)", "x - 8"),
    ("(%i1) solve([t^2 = a], [t]);", "x^2 - a"),
    (
        r"In[2]:= NSolve[{\[Lambda]^2 == 4}, {\[Lambda]}]",
        "x^2 - 4",
    ),
    (">>> sp.solve(x**2 - sp.sqrt(4)*S(1)/2, x)", "x^2 - 1"),
    (">> p = [1 0 -4];", "x^2 - 4"),
    ("eq1 := x^2 = 4;", "x^2 - 4"),
    ("p := x^2 - 4;", "x^2 - 4"),
    ("t := 2t - 1", "x - 1"),
    ("Find the roots of x^2 - 4", "x^2 - 4"),
    ("Find the value of t if t + x = 0", "t + x for t"),
    ("Solve for x 2x = 4", "x - 2"),
    ("б) x = 2", "x - 2"),
    ("j. x = 2", "x - 2"),
    ("(k) x = 2", "x - 2"),
    ("(x) x = 4", "x^2 - 4"),
    ("2.1) x = 2", "x - 2"),
    ("3. (b) x = 2 [4 marks]", "x - 2"),
    ("① x = 2 -----(1)", "x - 2"),
    ("x = 2 ...(i)", "x - 2"),
    ("x = 2 — (3)", "x - 2"),
    ("x = 2 (ii)", "x - 2"),
    ("x = 2 - (3)", "x + 1"),
    ("x = sqrt (4)", "x - 2"),
    ("x = 2 × -3", "x + 6"),
    ("x² \u{F02D} 4 \u{F03D} 0", "x^2 - 4"),
    ("x~=~2", "x - 2"),
    ("x &= 2", "x - 2"),
    ("x = 1 +/- 2", "(x + 1)*(x - 3)"),
    ("x^2 = 4 (x > 0)", "x - 2"),
];

const DOUBTFUL: &[&str] = &[
    "1/2x = 1",
    "x = (-8)^(1/3)",
    "x = (-8)^(2/3)",
    "1,5x = 3",
    "2½x = 5",
    "x = √2i",
    r"x = \sqrt23",
    "x = 2e+1",
    "x + 2j",
    "x + 1 = O",
    "(3) x = 2",
    "x = 2 (3)",
    "x = 2   (3)",
    "[2, -3]",
    "y = 2x",
    "p = 2x",
    "p(x) = px + 1",
    "x = 2x (2)",
    "x = 2 (i)",
    "12: x = 4",
    "x = 2×-3",
    "√x+1 = 3",
    "x = IR",
    "(1 + i)^2 = 1.21",
    "sqrt(8)",
    "x = 1 +- 2",
    "x  x = 4",
];

const REFUSED: &[&str] = &[
    "",
    "hello world",
    "1,000x = 3",
    "1.000,5x = 3",
    "x2 - 4",
    "2. x^2 = 4",
    "X^2 = x",
    "a = b",
    "x/2x = 1",
    "x^1/2 = 3",
    "1 1/2 x = 3",
    "x = 2³√8",
    "x = 0.1(6)",
    "x = 0.333...",
    "x^2 =",
    "1 < x > 3",
    "sin 1/x = 1",
    "x^^2",
    "(x + 1",
    "x + 1)",
    "(x + 1]",
    "|x",
    "x = 1 = 2",
    "floor(x) = 1",
    r"x \equiv 1",
    r"\frac{x}",
    "x = 5%",
    "x = 1/0",
    "x = 0^0",
    "|a|x = 1",
    "x^5 + ax + b",
    "p = x^6 - 6x^4 + 3x + 1",
    "Day 2",
    "Find the value of x.",
    "Solve for x:",
    "3x² + 2× − 1",
    "x^-1/2 = 3",
    "x½ = 3",
    "x.2 = 6",
    "x = 1.000.000",
    "x = 1'000",
    "x = 0,(3)",
    r"x = 0.\overline{3}",
    "x = 0.333... (1)",
    "Solve x:2 = 3",
    r"x^2 = 4, x \in \mathbb{R}",
    "Find the real roots of x^3 - 1",
    "factor x^2 - 1",
    r"x = 3 {\displaystyle x=2}",
    "a_1 + a_2",
    "x ~= 2",
    "x^2 && x",
    "x² 5x + 6",
    "Re(x) = 1",
    r"\begin{vmatrix} x & -1 \\ -1 & x \end{vmatrix} = 0",
];

/// The part of the input that an error points at. This panics unless the span lies inside it.
fn culprit<'a>(input: &'a str, error: &Error) -> Option<&'a str> {
    error.span().map(|span| &input[span.start()..span.end()])
}

#[test]
fn every_spelling_means_its_plain_one() {
    for (spelling, plain) in SPELLINGS {
        assert_eq!(roots(spelling), roots(plain), "{spelling}");
    }
}

#[test]
fn a_doubtful_reading_is_shown() {
    let mut page = String::new();
    for input in DOUBTFUL {
        let solution = Solver::new().digits(3).solve(input).unwrap();
        assert!(!solution.notes().is_empty(), "{input}");
        writeln!(page, "> {input}\n{solution}\n").unwrap();
    }
    support::snapshot("input/readings", &page);
}

#[test]
fn a_refusal_names_its_cause_and_place() {
    let mut page = String::new();
    for input in REFUSED {
        let error = surds::solve(input).expect_err(input);
        let place = culprit(input, &error).map(|part| format!(" at `{part}`"));
        let (kind, place) = (error.kind().name(), place.unwrap_or_default());
        writeln!(page, "> {input}\n{kind}{place}: {error}\n").unwrap();
    }
    support::snapshot("input/refusals", &page);
}

#[test]
fn the_unknown_may_be_named_in_any_spelling() {
    for (name, input, answer) in [
        ("lambda", "2λ = x", "λ = x/2"),
        ("v_0", "v = v₀ + at", "v₀ = v − at"),
        ("𝑦", "x = y", "y = x"),
        ("I", "2I = V", "I = V/2"),
    ] {
        let solver = Solver::new().variable(name.parse::<Symbol>().unwrap());
        assert_eq!(solver.solve(input).unwrap().to_string(), answer);
    }
    for name in ["", "xy", "2", "pi", "x = y"] {
        assert!(name.parse::<Symbol>().is_err(), "{name}");
    }
}

#[test]
fn angles_typed_in_degrees_are_answered_in_degrees() {
    let solver = Solver::new().digits(4);
    let mut page = String::new();
    for input in [
        "sin(x + 10°) = 1/2",
        "tan x = tan 22.5°",
        "3 sin(x + 10°) = 1",
        "cos x > cos 60°",
        "x = sin 30°",
        "sin x° = 1",
    ] {
        writeln!(page, "> {input}\n{}\n", solver.solve(input).unwrap()).unwrap();
    }
    support::snapshot("input/degrees", &page);
    let solution = solver.within("[-90°, 0°]").solve("2 sin x = -1").unwrap();
    let form = solution.roots()[0].form();
    assert_eq!(
        [form.to_string(), form.to_ascii(), form.to_latex()],
        ["−30°", "-30*pi/180", r"-30^{\circ}"]
    );
}

#[test]
fn json_places_a_fault_within_an_input_of_several_lines() {
    let input = "𝑥²\n− 𝑥 @";
    let json = surds::solve(input).unwrap_err().to_json(input, 1);
    assert!(json.contains(r#""line":2,"column":5"#), "{json}");
}

#[test]
fn each_limit_is_refused_by_name() {
    let nested = |depth| format!("{}x{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(roots(&nested(200)), ["0"]);
    for (input, limit) in [
        ("x+".repeat(600_000), "1 MB"),
        (nested(201), "200"),
        ("-".repeat(1000) + "x", "200"),
        ("√".repeat(1000) + "x", "200"),
        ("x".to_owned() + &"^2".repeat(1000), "200"),
        ("x^10001".into(), "10000"),
        ("(x^100 + 1)^101".into(), "10000"),
        ("(x^5000 + a)^5000".into(), "10000"),
        ("(x + a)".repeat(10_001), "10000"),
        ("1/x^6000 + x^6000".into(), "10000"),
        ("x = root(2, 999999999999)".into(), "10000"),
        ("x = 2^0.0000001".into(), "10000"),
        (
            (0..=100).map(|k| format!("a_{k} + ")).collect::<String>() + "x",
            "100",
        ),
        ("9".repeat(100_001), "100000"),
        ("x = 1e999999999".into(), "100000"),
        ("x = 9^9^9^9".into(), "100000"),
        ("x = (1 + sqrt(2))^999999999".into(), "100000"),
        ("(x + 10^9)^10000".into(), "128 MB"),
    ] {
        let error = surds::solve(&input).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit, "{error}");
        assert!(
            error.message().ends_with(&format!("limit of {limit}")),
            "{error}"
        );
    }
}

#[test]
fn printed_roots_read_back_in_every_format() {
    let equations = [
        "x^2 + x + 1",
        "x^3 + 18x - 6",
        "x^3 - 3x + 1",
        "x^4 + 2",
        "x^5 - 3",
        "x^2 = i",
    ];
    for equation in equations {
        for root in surds::solve(equation).unwrap().roots() {
            let form = root.form();
            for printed in [form.to_string(), form.to_ascii(), form.to_latex()] {
                let constant = Solver::new()
                    .simplify(&printed)
                    .unwrap_or_else(|error| panic!("{printed}: {error}"));
                assert_eq!(
                    (Some(constant.re()), Some(constant.im())),
                    (root.re(), root.im()),
                    "{printed}"
                );
            }
        }
    }
}

const PIECES: &[&str] = &[
    "x",
    "x",
    "a",
    "i",
    "e",
    "θ",
    "0",
    "1",
    "2",
    "3",
    "1e2",
    ".",
    ",",
    ";",
    ":",
    " ",
    "\n",
    "+",
    "-",
    "*",
    "/",
    "^",
    "=",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "|",
    "_",
    "'",
    "\"",
    "#",
    "$",
    "&",
    "%",
    "°",
    "²",
    "⁻",
    "₂",
    "⁄",
    "½",
    "√",
    "∛",
    "−",
    "𝑥",
    "\u{200B}",
    "\\",
    "\\\\",
    "\\frac",
    "\\sqrt",
    "\\left",
    "\\text",
    "\\over",
    "\\begin",
    "\\mathrm",
    "sqrt",
    "root",
    "sin",
    "log",
    "pi",
    "Eq",
    "×",
    "—",
    "...",
    ":=",
    "%i",
    "np.",
    "S",
    "find ",
    " of ",
    "{\\displaystyle",
    "solve",
    " for ",
    " where ",
];

fn piece() -> impl Strategy<Value = String> {
    prop_oneof![
        9 => prop::sample::select(PIECES).prop_map(String::from),
        1 => any::<char>().prop_map(String::from),
    ]
}

/// A known input in which a few runs of characters are replaced.
fn mangled() -> impl Strategy<Value = String> {
    let spellings = SPELLINGS.iter().map(|(spelling, _)| spelling);
    let known: Vec<&str> = spellings.chain(DOUBTFUL).chain(REFUSED).copied().collect();
    let edit = (
        any::<prop::sample::Index>(),
        0..3_usize,
        prop::option::of(piece()),
    );
    (
        prop::sample::select(known),
        prop::collection::vec(edit, 1..4),
    )
        .prop_map(|(input, edits)| {
            let mut characters: Vec<char> = input.chars().collect();
            for (place, length, piece) in edits {
                let start = place.index(characters.len() + 1);
                let end = characters.len().min(start + length);
                characters.splice(start..end, piece.unwrap_or_default().chars());
            }
            characters.into_iter().collect()
        })
}

fn random() -> impl Strategy<Value = String> {
    prop::collection::vec(piece(), 0..12).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(support::seeded(4000))]

    #[test]
    fn any_text_gets_an_answer_or_an_error_inside_it(input in prop_oneof![mangled(), random()]) {
        // A mangled exponent may ask for a long computation, which is not what is tested here.
        match Solver::new().timeout(Some(Duration::from_millis(50))).solve(&input) {
            Ok(solution) => prop_assert!(!solution.render(&Style::new(Format::Latex)).is_empty()),
            Err(error) => {
                prop_assert_ne!(error.kind(), ErrorKind::Internal, "{}", error);
                prop_assert!(!error.message().is_empty());
                let place = culprit(&input, &error);
                prop_assert!(place.is_some() || error.kind() != ErrorKind::Syntax, "{}", error);
            }
        }
    }
}

#[test]
fn a_word_that_starts_with_a_function_is_no_argument() {
    for text in [
        "expand (x + 1)^2",
        "since x = 2",
        "sine x = 1",
        "cosine x = 1",
        "using x = 2",
    ] {
        let kind = surds::solve(text).unwrap_err().kind();
        assert_eq!(kind, surds::ErrorKind::Syntax, "{text}");
    }
    for text in ["lne = x", "sinkx = 0", "sinxcosx = 0"] {
        assert!(surds::solve(text).is_ok(), "{text}");
    }
}

#[test]
fn a_note_says_what_was_taken_for_granted() {
    let within = |interval| Solver::new().within(interval);
    for (solver, text, note) in [
        (Solver::new(), "asinx = 1", "type a*sin for a product"),
        (Solver::new(), "z^2 + |z| = 0", "only real solutions"),
        (Solver::new(), "2 + 2 = 5", "the two sides differ"),
        (within("0..1"), "x = x", "only the numbers with 0 ≤ x ≤ 1"),
        (within("0..180"), "sin x = 2", "read in radians"),
    ] {
        let notes = solver.solve(text).unwrap().notes();
        assert!(notes.iter().any(|own| own.contains(note)), "{notes:?}");
    }
    let constant = Solver::new().digits(4).approximate("sqrt(2)").unwrap();
    assert!(constant.to_string().ends_with("constant √2 ≈ 1.414."));
}

#[test]
fn only_solve_takes_the_name_of_a_function_for_a_coefficient() {
    let (solver, text) = (Solver::new(), "y = x^2 - 4");
    assert_eq!(
        solver.approximate(text).unwrap().roots()[1].re(),
        solver.approximate("x - 2").unwrap().roots()[0].re()
    );
    assert_eq!(solver.inspect(text).unwrap().real_count(), 2);
    assert_eq!(solver.factor(text).unwrap().factors().len(), 2);
    assert!(solver.plot(text).is_ok());
    assert_eq!(
        solver.solve(text).unwrap().roots()[1].form().to_string(),
        "√(y + 4)"
    );
}
