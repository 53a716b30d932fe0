//! Arguments, exit statuses and batches.

use std::io::{BufRead, BufReader, Read, Write};

use serde_json::Value;

use crate::command::{json, piped, start, surds};
use crate::support::snapshot;

fn replies(stdout: &str) -> Vec<Value> {
    stdout
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

#[test]
fn a_word_that_starts_with_a_minus_is_input_wherever_it_stands() {
    for input in ["-x^2+1", "-x", "-2x", "--x+1", "-d^2+4", "-h+1", "-(x-1)"] {
        assert_eq!(json(&[input])["input"], input);
        assert_eq!(
            json(&["--digits", "5", "solve", input, "--real"])["status"],
            "ok"
        );
    }
    assert_eq!(
        json(&["simplify", "-1/2"])["result"]["value"]["ascii"],
        "-1/2"
    );
    assert_eq!(surds(&["--", "-h"]).answer(), "h = 0\n");
}

#[test]
fn unquoted_words_are_joined_only_at_operators() {
    assert_eq!(json(&["x^2", "-", "2", "=", "0"])["input"], "x^2 - 2 = 0");
    assert_eq!(surds(&["x^2-2", "x^2-3"]).status, 2);
}

#[test]
fn the_last_of_two_settings_counts() {
    let run = surds(&[
        "2x=1", "--json", "--digits", "9", "--format", "ascii", "-d3",
    ]);
    assert_eq!(run, surds(&["2x=1", "--format=ascii", "--digits=3"]));
}

#[test]
fn mistakes_in_usage_get_a_suggestion() {
    let mistakes: [(&[&str], &str); 9] = [
        (&["x^2-2", "--latx"], "--latex"),
        (&["x^2-2", "-latex"], "--latex"),
        (&["slove", "x^2-2"], "solve"),
        (&["simplfy"], "simplify"),
        (&["x^3-2", "--method", "cardan"], "cardano"),
        (&["x", "--digits", "-3"], "1 or more"),
        (&["x", "--timeout", "nan"], "seconds"),
        (&["x", "--standalone", "--json"], "LaTeX"),
        (&["x", "--file", "-"], "cannot be used with"),
    ];
    let mut transcript = String::new();
    for (arguments, hint) in mistakes {
        let run = surds(arguments);
        assert!(
            run.status == 2 && run.stdout.is_empty() && run.stderr.contains(hint),
            "{run:?}"
        );
        transcript += &format!("$ surds {}\n{}\n", arguments.join(" "), run.stderr);
    }
    snapshot("command/usage", &transcript);
}

#[test]
fn the_status_tells_bad_input_from_a_limit() {
    assert_eq!(surds(&["1 = 2"]).status, 0);
    assert_eq!(surds(&["x^2 +"]).status, 1);
    assert_eq!(surds(&["x^2 +", "--json"]).status, 1);
    assert_eq!(surds(&["--file", "no such file"]).status, 1);
    assert_eq!(surds(&["x^1000000000 - 1"]).status, 3);
    assert_eq!(
        surds(&["x^2 - 2", "--digits", "99999999999999999999999"]).status,
        3
    );
    let late = json(&["x^300 - x - 1", "--timeout", "1e-9"]);
    assert_eq!(late["error"]["kind"], "timeout");
}

#[test]
fn a_batch_tries_every_line_and_reports_the_highest_status() {
    let file = "Homework for Monday\n\n# first\nx² = 4  # easy\nx^99999999\n√2·x @ 3\n2x = 1";
    let run = piped(&[], file.as_bytes());
    assert_eq!(run.status, 3);
    assert!(!run.stderr.contains('\u{1b}'));
    snapshot(
        "command/batch",
        &format!("{}--- errors\n{}", run.stdout, run.stderr),
    );
    let replies = replies(&piped(&["--json"], file.as_bytes()).stdout);
    let lines: Vec<_> = replies
        .iter()
        .map(|reply| reply["error"]["line"].as_u64())
        .collect();
    assert_eq!(lines, [Some(1), None, Some(5), Some(6), None]);
    assert_eq!(replies[3]["error"]["column"], 6);
}

#[test]
fn answers_keep_the_order_of_the_input() {
    let equation = |n: u32| {
        if n.is_multiple_of(100) {
            format!("x^4 + x = {n}")
        } else {
            format!("x = {n}")
        }
    };
    let inputs: Vec<_> = (0..2000).map(equation).collect();
    let answer = |jobs| piped(&["--json", "--jobs", jobs], inputs.join("\n").as_bytes()).answer();
    let parallel = answer("5");
    assert!(
        replies(&parallel)
            .iter()
            .map(|reply| &reply["input"])
            .eq(&inputs)
    );
    assert!(parallel == answer("1"));
}

#[test]
fn a_line_that_is_too_long_costs_no_other() {
    let file = format!("{}\nx = 1\n", "x+".repeat(1 << 20));
    let run = piped(&["--json"], file.as_bytes());
    let replies = replies(&run.stdout);
    assert!(run.status == 3 && run.stdout.len() < 1000);
    assert_eq!(replies[0]["error"]["kind"], "limit");
    assert_eq!(replies[1]["status"], "ok");
}

#[test]
fn each_line_is_answered_before_the_next_arrives() {
    let mut child = start(&["--json", "--jobs", "2"]);
    let mut stdin = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (sent, root) in [
        ("x = 1\n", "1"),
        ("x = 2\r", "2"),
        ("x = 3\n# more to come", "3"),
    ] {
        stdin.write_all(sent.as_bytes()).unwrap();
        let reply = replies(&answers.next().unwrap().unwrap()).remove(0);
        assert_eq!(reply["roots"][0]["value"]["ascii"], root);
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_it_quietly_while_input_is_still_open() {
    let mut child = start(&["--jobs", "2"]);
    drop(child.stdout.take());
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(b"x^2 = 2\n").unwrap();
    let mut complaints = String::new();
    child
        .stderr
        .take()
        .unwrap()
        .read_to_string(&mut complaints)
        .unwrap();
    assert!(complaints.is_empty() && child.wait().unwrap().success());
}

#[test]
fn a_standalone_batch_is_one_document() {
    let document = piped(&["--standalone"], b"x^2 = 2\nx^2 = 3\n").answer();
    assert!(document.starts_with(r"\documentclass") && document.ends_with("\\end{document}\n"));
    assert_eq!(document.matches("{document}").count(), 2);
}

#[test]
fn an_empty_batch_says_so() {
    let run = piped(&["--json"], b"# nothing yet\n");
    assert_eq!((run.status, &*run.stdout), (0, ""));
    assert_eq!(run.stderr, "note: <stdin> holds no input\n");
}

#[test]
fn a_file_that_is_no_text_is_named_for_what_it_is() {
    let run = piped(&[], b"PK\x03\x04\x14\x00");
    assert!(
        run.status == 1 && run.stderr.contains("zip archive"),
        "{run:?}"
    );
}

#[test]
fn help_completions_and_the_manual_know_every_command() {
    snapshot("command/help", &surds(&["--help"]).answer());
    assert_eq!(
        surds(&["help", "factor"]).answer(),
        surds(&["factor", "-h"]).answer()
    );
    for arguments in [
        &["completions", "bash"][..],
        &["completions", "zsh"],
        &["completions", "fish"],
        &["man"],
    ] {
        let text = surds(arguments).answer();
        for word in ["minpoly", "standalone", "tschirnhaus"] {
            assert!(text.contains(word), "{arguments:?} lacks {word}");
        }
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_batch_takes_fewer_threads_where_address_space_is_short() {
    for megabytes in [150, 300, 600, 1000] {
        let script = format!(
            "ulimit -v {megabytes}000; seq 200 | sed 's/.*/x^3 = x + &/' | \"$0\" --json --jobs 16"
        );
        let mut shell = std::process::Command::new("sh");
        let output = shell
            .args(["-c", &script, env!("CARGO_BIN_EXE_surds")])
            .output()
            .unwrap();
        assert!(output.status.success(), "{megabytes} MB: {output:?}");
        assert_eq!(replies(str::from_utf8(&output.stdout).unwrap()).len(), 200);
    }
}
