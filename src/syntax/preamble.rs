//! What opens a line without being part of its equation: another system's prompt, an instruction
//! such as `Solve for t:`, and a name for the equation.

use super::source::split_while;
use crate::form::Symbol;

const PROMPTS: [&str; 10] = [">>>", ">>", "sage:", "=>", "⇒", "⇔", "⟹", "⟺", "→", "∴"];

/// The two ends of a prompt with a number in it, as Maxima, Mathematica and IPython write them.
const NUMBERED_PROMPTS: [[&str; 2]; 6] = [
    ["(%i", ")"],
    ["(%o", ")"],
    ["In[", "]:="],
    ["In [", "]:"],
    ["Out[", "]="],
    ["Out[", "]:"],
];

const FIRST_WORDS: [&str; 5] = ["solve", "find", "determine", "roots", "zeros"];

/// None of these restricts the roots, as "real" and "positive" would.
const FURTHER_WORDS: &str = "all cubic equation exact exactly following for if in of polynomial \
    quadratic quartic roots solution solutions the value values when zeroes zeros";

/// What follows a prompt, or the arrow that joins a line of working to the one before.
pub(super) fn after_prompt(text: &str) -> &str {
    let numbered = |[open, close]: [&str; 2]| {
        let (number, rest) = split_while(text.strip_prefix(open)?, |c| c.is_ascii_digit());
        rest.strip_prefix(close).filter(|_| !number.is_empty())
    };
    PROMPTS
        .into_iter()
        .find_map(|prompt| text.strip_prefix(prompt))
        .or_else(|| NUMBERED_PROMPTS.into_iter().find_map(numbered))
        .unwrap_or(text)
}

/// What follows `Find the roots of` or `Solve for t:`, and that t.
pub(super) fn after_instruction(text: &str) -> Option<(&str, Option<Symbol>)> {
    let (mut word, mut rest) = first_word(text);
    let is_first = |known: &&str| known.eq_ignore_ascii_case(word);
    // In solve(…) the word is a function, which the reader knows.
    if !rest.starts_with([' ', ':']) || !FIRST_WORDS.iter().any(is_first) {
        return None;
    }
    let mut unknown = None;
    loop {
        let (next, after) = first_word(rest);
        let following = after.trim_start();
        let ends_phrase = following.starts_with([':', ','])
            || is_further_word(first_word(following).0)
            || word == "for"
                && after.starts_with(' ')
                && following.starts_with(|c: char| c.is_ascii_digit());
        let may_name = ["for", "of", "find", "determine"]
            .iter()
            .any(|known| known.eq_ignore_ascii_case(word));
        match next.parse::<char>() {
            Ok(letter) if may_name && ends_phrase && unknown.is_none() => {
                unknown = Some(Symbol::new(letter))
            }
            _ if is_further_word(next) => {}
            _ => break,
        }
        (word, rest) = (next, after);
    }
    let rest = rest.trim_start();
    let rest = rest.strip_prefix([':', ',']).unwrap_or(rest).trim_start();
    // "Find x." is a heading, and not the equation x = 0.
    rest.contains(|c: char| c.is_ascii_digit() || "=+-".contains(c))
        .then_some((rest, unknown))
}

fn first_word(text: &str) -> (&str, &str) {
    split_while(text.trim_start(), char::is_alphabetic)
}

fn is_further_word(word: &str) -> bool {
    FURTHER_WORDS
        .split(' ')
        .any(|known| known.eq_ignore_ascii_case(word))
}

/// What follows `eq1:` or `p :=`, or the `p =` before a list of coefficients.
pub(super) fn after_name(text: &str) -> Option<&str> {
    let (name, rest) = split_while(text, |c| c.is_ascii_alphanumeric());
    let (stem, _) = split_while(name, |c| c.is_ascii_alphabetic());
    let rest = rest.trim_start();
    if let Some(value) = rest.strip_prefix(":=") {
        // In a := 2 and t := 2t - 1 the name is the unknown.
        let has_other_unknown = value.contains(char::is_alphabetic)
            && value
                .split(|c: char| !c.is_alphabetic())
                .all(|word| word != name);
        return (!stem.is_empty() && name != "x" && has_other_unknown).then_some(value);
    }
    if let Some(value) = rest.strip_prefix(':') {
        return matches!(stem, "eq" | "eqn").then_some(value);
    }
    let list = rest.strip_prefix('=')?.trim();
    let entries = list.strip_prefix('[')?.trim_end_matches(';');
    let entries = entries.strip_suffix(']')?;
    let is_entry = |entry: &str| entry.is_empty() || entry.parse::<f64>().is_ok();
    let is_list = entries.trim().contains([' ', ',']) && entries.split([' ', ',']).all(is_entry);
    (!stem.is_empty() && name != "x" && is_list).then_some(list)
}
