//! What a client needs to set its own page: blocks, single panels, and a command for any input.

use serde_json::{Value, json};
use surds::Command::{self, Factor, Simplify, Solve};
use surds::{Example, Format, Solver, Style};

fn blocks(page: &str) -> Vec<Value> {
    let block = |line| serde_json::from_str(line).unwrap();
    page.lines().map(block).collect()
}

#[test]
fn blocks_hold_the_displays_of_the_latex() {
    for width in [150, 345] {
        let solution = Solver::new().steps(true).solve("x^3 - 6x + 2").unwrap();
        let style = Style::new(Format::Latex).width(width);
        let latex = solution.render(&style);
        let mut count = 0;
        for block in blocks(&solution.render(&style.in_format(Format::Blocks))) {
            for key in ["displays", "where"] {
                for display in block[key].as_array().unwrap() {
                    assert!(latex.contains(display.as_str().unwrap()), "{display}");
                    count += 1;
                }
            }
        }
        assert_eq!(count, latex.matches(r"\begin{align*}").count());
    }
}

#[test]
fn a_sentence_keeps_its_words_apart_from_its_formulas() {
    let style = Style::new(Format::Blocks).equation(true);
    let page = blocks(&surds::solve("a x = 1").unwrap().render(&style));
    let roles: Vec<_> = page.iter().map(|block| &block["role"]).collect();
    assert_eq!(roles, ["heading", "results", "paragraph"]);
    let sentence = json!([{"text": "This holds for "}, {"latex": r"a \ne 0"}, {"text": "."}]);
    assert_eq!(page[2]["sentence"], sentence);
    let quoted = blocks(&style.quote("50% of {} $x$"));
    assert_eq!(quoted[0]["sentence"], json!([{"text": "50% of {} $x$"}]));
}

#[test]
fn a_replay_is_blocks_throughout_and_has_its_comparison_as_a_table() {
    let example = Example::find("ivory-ex1").unwrap();
    let replay = Solver::new().replay(&example).unwrap();
    let page = blocks(&replay.render(&Style::new(Format::Blocks)));
    let table = page.iter().rfind(|block| !block["table"].is_null());
    let table = &table.unwrap()["table"];
    assert_eq!(table["headings"][1], json!([{"text": "printed"}]));
    assert_eq!(table["flush_left"], json!([false, true, false, true]));
}

#[test]
fn each_panel_is_a_picture_of_its_own() {
    let panels = |input| Solver::new().plot(input).unwrap().svg_panels();
    assert_eq!(panels("x^2 + 1").len(), 2);
    let system = "y = x^2, y = 1";
    assert_eq!(panels(system), [Solver::new().plot(system).unwrap().svg()]);
}

#[test]
fn the_shape_of_an_input_suggests_its_command() {
    for (input, first) in [
        ("sqrt(5 + 2sqrt6)", Simplify),
        ("e^2 ln 1", Simplify),
        ("sqrt(50x^2)", Simplify),
        ("x^(1/2) x^(1/3)", Simplify),
        ("1/x + 1/y", Simplify),
        ("x^2/2 - sqrt2", Solve),
        ("cos x - x", Solve),
        ("solve for t: 1/t - a", Solve),
        ("1, -3, 2", Solve),
        ("1 + 1 = 2", Solve),
        ("x^2 + (", Solve),
    ] {
        assert_eq!(Command::suited_to(input)[0], first, "{input}");
    }
    assert!(Command::suited_to("a^3 - b^3").contains(&Factor));
}
