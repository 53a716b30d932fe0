//! The papers' examples: a harness that replays one and holds it against its record.

use serde_json::Value;

use crate::command::{json, surds};
use crate::evaluate::{Complex, evaluate};
use crate::support::snapshot;

/// A record of `src/examples`.
pub struct Example(pub Value);

impl Example {
    fn all() -> Vec<Self> {
        let read = |paper| {
            let path = format!("{}/src/examples/{paper}.jsonl", env!("CARGO_MANIFEST_DIR"));
            std::fs::read_to_string(path).unwrap()
        };
        let records = ["euler", "hutton", "ivory", "merriman", "tschirnhaus"]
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
    for example in &examples {
        let pages = ["text", "latex"]
            .map(|format| surds(&["examples", example.id(), "--format", format]).answer());
        snapshot(&format!("examples/{}", example.id()), &pages.join("\n"));
    }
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
fn the_list_has_all_151() {
    let listed = surds(&["examples", "--json"]).answer();
    assert_eq!(listed.lines().count(), 151);
    snapshot("command/examples", &surds(&["examples", "ivory"]).answer());
}

/// Those of the paper's decimals that miss every root by more than a unit in their last place.
fn misses<'a>(printed: &'a str, answer: &Value) -> Vec<&'a str> {
    let is_near = |decimal: &str, root: Complex| {
        let (_, after_point) = decimal.rsplit_once('.').unwrap_or_default();
        let places = after_point.chars().take_while(char::is_ascii_digit).count();
        root.plus(-1.0, evaluate(decimal)).abs() <= 0.1_f64.powi(places as i32)
    };
    let roots = roots(answer);
    let is_missed = |decimal: &&str| !roots.iter().any(|&root| is_near(decimal, root));
    printed.split(", ").filter(is_missed).collect()
}

#[test]
fn every_example_has_a_snapshot_and_its_replay_tells_where_the_paper_is_wrong() {
    let (examples, mut caught) = (Example::all(), 0);
    assert_eq!(examples.len(), 151);
    for example in &examples {
        let id = example.id();
        let kept = format!(
            "{}/snapshots/examples/{id}.snap",
            env!("CARGO_MANIFEST_DIR")
        );
        assert!(std::fs::exists(kept).unwrap(), "{id} has no snapshot");
        let replay = surds(&["examples", id]).answer();
        for (field, label) in [("printed", "In the paper"), ("misprint", "Misprint")] {
            let shown = replay
                .lines()
                .find_map(|line| line.strip_prefix(label)?.strip_prefix(": "));
            assert_eq!(shown, example.0[field].as_str(), "{id}");
        }
        if let Some(printed) = example.0["printed"].as_str() {
            let misses = misses(printed, &json(&["examples", id, "--inline"]));
            assert!(
                misses.is_empty() || replay.contains("Misprint: "),
                "{id} is silent on {misses:?}"
            );
            caught += misses.len();
        }
    }
    assert!(caught > 0, "the papers do have wrong decimals");
}
