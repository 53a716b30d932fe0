//! Shows the grammar where the parts of a line end. A comma between digits is a decimal point
//! unless its setting says otherwise, and the rows of a system or of a `where` list may have no commas at all.

use rustc_hash::FxHashSet;

use super::lexicon::{self, Callee};
use super::source::{Edit, Source, split_while};
use super::words;

pub(super) const RELATIONS: [char; 7] = ['=', '≠', '<', '≤', '>', '≥', '∈'];

pub(super) fn mark(source: Source) -> Source {
    let mut edits = Vec::new();
    if source.text().contains(',') {
        space_commas(source.text(), &mut edits);
    }
    if source.text().contains([',', '\n']) {
        part_equations(source.text(), &mut edits);
    }
    if let Some(list) = source.text().find("‹where›") {
        part_definitions(source.text(), list, &mut edits);
    }
    source.edited(edits)
}

/// Whether commas in this text would part coefficients. Only square brackets admit letters.
pub(super) fn may_be_list(text: &str, is_square: bool) -> bool {
    !text.contains(RELATIONS)
        && !["‹for›", "‹Eq›"].iter().any(|word| text.contains(word))
        && words::letters(text).all(|letter| "iI".contains(letter) || is_square && letter != 'x')
}

/// The inside of a bracket, or the whole line.
#[derive(Default)]
struct Level {
    start: usize,
    /// The commas that a digit follows.
    tight_commas: Vec<usize>,
    has_plain_comma: bool,
    has_semicolon: bool,
}

/// Puts a space after each comma that separates, as those of `[4,5]` and `root(8,3)` do.
fn space_commas(text: &str, edits: &mut Vec<Edit>) {
    let is_digit = |c: char| c.is_ascii_digit();
    let bare = text.trim_start_matches("‹solve›");
    let first = text.len() - bare.trim_start_matches(['(', '[', '{', ' ']).len();
    let last = text.trim_end_matches([')', ']', '}', ' ']).len();
    let mut close = |level: Level, end: usize| {
        if level.tight_commas.is_empty() {
            return;
        }
        let (before, inside) = (&text[..level.start], &text[level.start..end]);
        let is_square = before.ends_with('[');
        let is_row = level.start > 0 && inside.chars().all(|c| is_digit(c) || ".,".contains(c));
        let is_list = level.start <= first
            && end >= last
            && !level.has_semicolon
            && (level.has_plain_comma || is_square || is_row)
            && may_be_list(inside, is_square);
        if is_list || opens_arguments(before) && !level.has_semicolon {
            let commas = level.tight_commas.iter();
            edits.extend(commas.map(|comma| Edit::insertion(comma + 1, " ")));
        }
    };
    let (mut level, mut outer) = (Level::default(), Vec::new());
    for (place, c) in text.char_indices() {
        match c {
            '(' | '[' | '{' => {
                outer.push(std::mem::take(&mut level));
                level.start = place + 1;
            }
            ')' | ']' | '}' => {
                let Some(outside) = outer.pop() else { return };
                close(std::mem::replace(&mut level, outside), place);
            }
            ';' => level.has_semicolon = true,
            ',' => {
                let after = &text[place + 1..];
                level.has_plain_comma |=
                    !(text[..place].ends_with(is_digit) && after.starts_with(is_digit));
                if after.starts_with(|c| is_digit(c) || c == '.') {
                    level.tight_commas.push(place);
                }
            }
            _ => {}
        }
    }
    close(level, text.len());
}

/// Between two relations that cannot form a chain, a lone comma separates, as in `x=1,2y=3`; and
/// so does a new line between any two.
fn part_equations(text: &str, edits: &mut Vec<Edit>) {
    let signs: Vec<_> = text.match_indices(RELATIONS).collect();
    for (count, pair) in signs.windows(2).enumerate() {
        let [(first, left), (end, right)] = [pair[0], pair[1]];
        let start = first + left.len();
        let between = &text[start..end];
        let mut depth = 0;
        let outer_marks = between
            .match_indices(['(', '[', '{', ')', ']', '}', ',', ';', '\n'])
            .filter(|(_, mark)| {
                depth += i32::from("([{".contains(mark)) - i32::from(")]}".contains(mark));
                depth <= 0 && ",;\n".contains(mark)
            });
        let (mut commas, mut lines) = (Vec::new(), Vec::new());
        let mut is_parted = ["‹and›", "‹or›", "‹for›", "‹where›"]
            .iter()
            .any(|word| between.contains(word));
        let is_digit = |c: char| c.is_ascii_digit();
        for (place, mark) in outer_marks {
            let (before, after) = (&between[..place], &between[place + 1..]);
            match mark {
                "\n" if before.trim_end().ends_with(['+', '-', '*', '/']) => {}
                "\n" if before.trim_start().is_empty() || after.trim_start().is_empty() => {}
                "\n" => lines.push(start + place),
                "," if before.ends_with(is_digit) && after.starts_with(is_digit) => {
                    commas.push(start + place)
                }
                _ => is_parted = true,
            }
        }
        // f(x) = 1,5x = 3 is one equation.
        let has_head =
            count == 0 && first <= "f'(x) ".len() && text[..first].trim_end().ends_with(')');
        let is_chain = ![left, right].iter().any(|sign| "=≠∈".contains(sign));
        match (&commas[..], lines.last()) {
            _ if is_parted => {}
            (_, Some(&line)) => edits.push(Edit::insertion(line, ";")),
            ([comma], None) if !is_chain && !has_head => {
                edits.push(Edit::insertion(comma + 1, " "))
            }
            _ => {}
        }
    }
}

/// Whether a text ends in the bracket of a function that may have two arguments, or of an interval.
fn opens_arguments(text: &str) -> bool {
    let head = text.strip_suffix(['(', '[', '{']).unwrap_or_default();
    let name = head.trim_end().strip_suffix('›');
    head.trim_end().ends_with('∈')
        || name
            .and_then(|name| name.rsplit_once('‹'))
            .is_some_and(|(_, name)| {
                let callee = lexicon::function(name);
                name == "Eq" || matches!(callee, Some(Callee::Binary(_) | Callee::Logarithm))
            })
}

/// Puts a separator before each `u =` of the `where` list at `list`. ASCII output writes u₁ as u1,
/// which is a name in a line that defines it.
fn part_definitions(text: &str, list: usize, edits: &mut Vec<Edit>) {
    let mut defined = FxHashSet::default();
    for (place, _) in text[list..].match_indices('=') {
        let head = text[..list + place].trim_end();
        let stem = head.trim_end_matches(|c: char| c.is_ascii_digit() || "_{}' ".contains(c));
        let Some(before) = stem.strip_suffix(char::is_alphabetic) else {
            continue;
        };
        defined.insert(&head[before.len()..]);
        if before
            .trim_end_matches(' ')
            .ends_with(|c: char| c.is_alphanumeric() || ")]}|'°".contains(c))
        {
            edits.push(Edit::insertion(before.len(), ";"));
        }
    }
    for (place, letter) in text.match_indices(char::is_alphabetic) {
        let end = place + letter.len();
        let (digits, _) = split_while(&text[end..], |c| c.is_ascii_digit());
        if !digits.is_empty() && defined.contains(&text[place..end + digits.len()]) {
            edits.push(Edit::insertion(end, "_"));
        }
    }
}
