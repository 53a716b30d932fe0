//! The papers' examples: a harness that replays one and holds it against its record.

use serde_json::Value;
use surds::{Format, Solver, Style};

use crate::command::{json, surds};
use crate::evaluate::{Complex, evaluate};
use crate::support::snapshot;

/// A line of `tests/examples`: the true values of an example, which were computed without surds.
pub struct Example(pub Value);

impl Example {
    fn all() -> Vec<Self> {
        let read = |paper| {
            let path = format!(
                "{}/tests/examples/{paper}.jsonl",
                env!("CARGO_MANIFEST_DIR")
            );
            std::fs::read_to_string(path).unwrap()
        };
        let records = ["euler", "hutton", "ivory", "merriman", "kulkarni"]
            .map(read)
            .concat();
        records
            .lines()
            .map(|line| Self(serde_json::from_str(line).unwrap()))
            .collect()
    }

    pub fn id(&self) -> &str {
        text(&self.0["id"])
    }

    pub fn kind(&self) -> &str {
        text(&self.0["kind"])
    }

    /// The command that replays it, such as `approx`.
    pub fn command(&self) -> &str {
        text(&self.0["request"])
    }

    pub fn method(&self) -> Option<&str> {
        self.0["method"].as_str()
    }

    /// Where `answer` and the record disagree.
    fn faults(&self, answer: &Value, skipped: &[&str]) -> Vec<String> {
        let mut faults = Vec::new();
        let is_skipped = |key: &str| {
            skipped.contains(&key) || skipped.contains(&&*format!("{}:{key}", self.id()))
        };
        let mut compare = |key: &str, expected: &Value, found: &Value| {
            let agrees = match (expected.as_str(), found["ascii"].as_str()) {
                (Some(expected), Some(found)) => {
                    expected == found || matches(expected, evaluate(found))
                }
                _ => expected == found,
            };
            if !agrees && !is_skipped(key) {
                faults.push(format!(
                    "{key} is {expected}, not {}",
                    found.get("ascii").unwrap_or(found)
                ));
            }
        };
        for (key, expected) in self.0["values"].as_object().into_iter().flatten() {
            compare(key, expected, &answer["values"][key]);
        }
        for (key, expected) in self.0["class"].as_object().into_iter().flatten() {
            compare(key, expected, &answer["counts"][key]);
        }
        if let Some(expected) = self.0.get("result") {
            compare("result", expected, &answer["result"]["value"]);
        }
        let mut roots = roots(answer);
        if let Some(count) = self.0.get("real_roots") {
            compare(
                "real_roots",
                count,
                &roots.iter().filter(|root| root.im == 0.0).count().into(),
            );
        }
        // Decimals may list only the roots that the author sought; exact roots are all of them.
        for expected in list(&self.0["approx"]).filter(|_| !is_skipped("approx")) {
            if !roots.iter().any(|&root| matches(expected, root)) {
                faults.push(format!("no root near {expected}"));
            }
        }
        if self.0.get("roots").is_some() && !is_skipped("roots") {
            for expected in list(&self.0["roots"]) {
                match roots.iter().position(|&root| matches(expected, root)) {
                    Some(place) => drop(roots.remove(place)),
                    None => faults.push(format!("the root {expected} is missing")),
                }
            }
            faults.extend(roots.iter().map(|root| format!("{root:?} is no root")));
        }
        faults
    }
}

/// Replays each chosen example, checks its values and roots against its record, and only then
/// compares its text and LaTeX with the snapshot. `skipped` names values, as `key` or `ID:key`,
/// that the working has no place for.
pub fn verify(is_chosen: impl Fn(&Example) -> bool, skipped: &[&str]) {
    let examples: Vec<_> = Example::all().into_iter().filter(is_chosen).collect();
    assert!(!examples.is_empty(), "no example was chosen");
    let mut faults = Vec::new();
    for example in &examples {
        let answer = json(&["examples", example.id(), "--inline"]);
        let found = match answer.get("error") {
            Some(error) => vec![error.to_string()],
            None => example.faults(&answer, skipped),
        };
        faults.extend(
            found
                .iter()
                .map(|fault| format!("{}: {fault}", example.id())),
        );
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
    examples
        .iter()
        .for_each(|example| snapshot_replay(example.id()));
}

fn snapshot_replay(id: &str) {
    let replay = Solver::new()
        .replay(&surds::Example::find(id).unwrap())
        .unwrap();
    assert!(replay.is_verified(), "{replay}");
    let pages = [Format::Text, Format::Latex].map(|format| replay.render(&Style::new(format)));
    snapshot(&format!("examples/{id}"), &pages.join("\n\n"));
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

fn list(value: &Value) -> impl Iterator<Item = &str> {
    value.as_array().into_iter().flatten().map(text)
}

/// The roots of an answer, each as often as it is repeated: by its form if it has one.
fn roots(answer: &Value) -> Vec<Complex> {
    let roots = answer
        .get("real_roots")
        .unwrap_or(&answer["roots"])
        .as_array()
        .into_iter()
        .flatten();
    let repeated = roots.flat_map(|root| {
        let value = match root["kind"].as_str() {
            Some("radical" | "trig") => evaluate(text(&root["value"]["ascii"])),
            _ => Complex {
                re: text(&root["re"]).parse().unwrap(),
                im: text(&root["im"]).parse().unwrap(),
            },
        };
        std::iter::repeat_n(value, root["multiplicity"].as_u64().unwrap() as usize)
    });
    repeated.collect()
}

/// The records give decimals to ten digits or places.
fn matches(expected: &str, found: Complex) -> bool {
    let tolerance = if expected.contains('.') { 2e-9 } else { 1e-11 };
    let expected = evaluate(expected);
    found.plus(-1.0, expected).abs() <= tolerance * expected.abs() + 1e-14
}

#[test]
fn a_wrong_value_or_root_is_caught() {
    let record = r#"{"id": "x", "values": {"s": "sqrt(8)", "d": "1"}, "roots": ["2", "2"]}"#;
    let answer = r#"{"values": {"s": {"ascii": "2*sqrt(2)"}, "d": {"ascii": "1.000001"}},
        "roots": [{"kind": "radical", "value": {"ascii": "2"}, "multiplicity": 1}]}"#;
    let [record, answer] = [record, answer].map(|json| serde_json::from_str(json).unwrap());
    let faults = Example(record).faults(&answer, &[]);
    assert_eq!(
        faults,
        [r#"d is "1", not "1.000001""#, "the root 2 is missing"]
    );
}

#[test]
fn the_examples_that_have_no_table_of_true_values() {
    let tabled = Example::all();
    let others = surds::Example::all().filter(|one| tabled.iter().all(|own| own.id() != one.id()));
    others.for_each(|example| snapshot_replay(example.id()));
}

#[test]
fn the_list_has_every_example() {
    let listed = surds(&["examples", "--json"]).answer();
    assert_eq!(listed.lines().count(), surds::Example::all().count());
    snapshot("command/examples", &surds(&["examples", "ivory"]).answer());
}

#[test]
fn every_example_is_verified() {
    let count = surds::Example::all().count();
    let tally = surds(&["examples", "--verify"]).answer();
    assert!(tally.ends_with(&format!("Verified: {count} of {count}\n")));
    snapshot("command/verify", &tally);
}

#[test]
fn the_comparison_does_not_depend_on_the_digits_asked_for() {
    let comparison =
        |digits| json(&["examples", "hutton-series-ex6", "--digits", digits])["comparison"].clone();
    assert_eq!(comparison("3"), comparison("15"));
}

#[test]
fn no_agreement_is_claimed_where_the_copy_is_illegible() {
    let replay = json(&["examples", "ivory-ex2"]);
    let mut rows = replay["comparison"].as_array().unwrap().iter();
    let row = rows.find(|row| row["name"] == "Q").unwrap();
    assert_eq!(
        (&row["printed"], text(&row["finding"])),
        (&Value::Null, "illegible")
    );
    assert_eq!(row["computed"], "−108");
}

#[test]
fn the_companion_holds_each_replay_in_one_document() {
    let companion = surds(&["examples", "tschirnhaus", "--verify", "--standalone"]).answer();
    assert_eq!(companion.matches(r"\begin{document}").count(), 1);
    assert_eq!(companion.matches(r"\subsection*").count(), 3);
}
