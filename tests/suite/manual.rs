//! Runs the `console` blocks of the README and of docs/.
//!
//! A line `$ surds …` is run, and the lines up to the next `$` must be what it prints, answers
//! before errors. A line `...` stands for any number of lines. `printf '…' | surds …` pipes its
//! text in. Other commands, and those that name a file, are not run.

use std::fs;
use std::path::Path;

use crate::command::piped;

/// Splits at spaces outside quotes.
fn words(line: &str) -> Vec<String> {
    let (mut words, mut quote) = (vec![String::new()], None);
    for character in line.chars() {
        match (quote, character) {
            (None, '"' | '\'') => quote = Some(character),
            (None, '#') => break,
            (None, ' ') => words.push(String::new()),
            (Some(open), _) if open == character => quote = None,
            _ => words.last_mut().unwrap().push(character),
        }
    }
    words.retain(|word| !word.is_empty());
    words
}

fn printed(command: &str) -> Option<String> {
    let words = words(command);
    let words: Vec<_> = words.iter().map(String::as_str).collect();
    let (input, arguments) = match words.as_slice() {
        ["surds", arguments @ ..] => (String::new(), arguments),
        ["printf", text, "|", "surds", arguments @ ..] => (text.replace("\\n", "\n"), arguments),
        _ => return None,
    };
    let names_file = arguments
        .iter()
        .any(|word| ["--file", "--output", ">", "|"].contains(word));
    let run = (!names_file).then(|| piped(arguments, input.as_bytes()))?;
    Some(run.stdout + &run.stderr)
}

fn fits(expected: &[&str], printed: &[&str]) -> bool {
    match (expected, printed) {
        (["...", rest @ ..], _) => {
            (0..=printed.len()).any(|skipped| fits(rest, &printed[skipped..]))
        }
        ([line, rest @ ..], [first, others @ ..]) => line == first && fits(rest, others),
        _ => expected.is_empty() && printed.is_empty(),
    }
}

fn lines(text: &str) -> Vec<&str> {
    text.trim_end().lines().map(str::trim_end).collect()
}

#[test]
fn every_example_prints_what_is_shown() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages = fs::read_dir(root.join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let pages = pages.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    let (mut run, mut faults) = (0, String::new());
    for page in pages.chain([root.join("README.md")]) {
        let text = fs::read_to_string(&page).unwrap().replace('\r', "");
        let blocks = text
            .split("```console")
            .skip(1)
            .filter_map(|rest| rest.split("```").next());
        for example in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            let (command, expected) = example.split_once('\n').unwrap_or((example, ""));
            let Some(printed) = printed(command) else {
                continue;
            };
            run += 1;
            if !fits(&lines(expected), &lines(&printed)) {
                faults += &format!("\n{}:\n$ {command}\n{printed}", page.display());
            }
        }
    }
    assert!(
        run > 0 && faults.is_empty(),
        "these print something else:\n{faults}"
    );
}
