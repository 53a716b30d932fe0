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
    let may_be_relation = |byte: &u8| matches!(byte, b'<'..=b'>' | 0x80..);
    if source.text().bytes().filter(may_be_relation).count() > 1 {
        part_equations(&source, &mut edits);
    }
    if !source.text().is_ascii()
        && let Some(list) = source.text().find("‹where›")
    {
        part_definitions(source.text(), list, &mut edits);
    }
    with_single_spaces(source.edited(edits))
}

/// A run of spaces becomes one, which is a new line if any is.
fn with_single_spaces(source: Source) -> Source {
    let bytes = source.text().as_bytes();
    let is_space = |byte: &u8| matches!(byte, b' ' | b'\n');
    if !bytes.windows(2).any(|pair| pair.iter().all(is_space)) {
        return source;
    }
    let (mut edits, mut start) = (Vec::new(), 0);
    for run in bytes.chunk_by(|a, b| is_space(a) && is_space(b)) {
        if run.len() > 1 {
            let space = if run.contains(&b'\n') { "\n" } else { " " };
            edits.push(Edit::new(start..start + run.len(), space));
        }
        start += run.len();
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

/// Finds where one comparison ends and the next begins, if no comma or word says so: at a new line,
/// at the bracket of `x² = 4 (x > 0)`, and at a lone wide gap or the comma of `x=1,2y=3`, unless the
/// relations may form a chain.
fn part_equations(source: &Source, edits: &mut Vec<Edit>) {
    let text = source.text();
    let is_digit = |c: char| c.is_ascii_digit();
    let ends_operand = |c: char| c.is_alphanumeric() || ")]}|'°.".contains(c);
    let signs = || text.match_indices(RELATIONS);
    for (count, ((first, left), (end, right))) in signs().zip(signs().skip(1)).enumerate() {
        let start = first + left.len();
        let words = ["‹and›", "‹or›", "‹for›", "‹where›"];
        let mut is_parted = words.iter().any(|word| text[start..end].contains(word));
        let (mut depth, mut line, mut bracket) = (0, None, None);
        let (mut commas, mut gaps) = (Vec::new(), Vec::new());
        for (offset, mark) in text[start..end].char_indices() {
            let place = start + offset;
            let (before, after) = (&text[start..place], &text[place + mark.len_utf8()..end]);
            let follows_operand = || before.trim_end().ends_with(ends_operand);
            match mark {
                '(' | '[' | '{' => {
                    if depth == 0 {
                        bracket = Some(place).filter(|_| mark == '(' && follows_operand());
                    }
                    depth += 1;
                }
                ')' | ']' | '}' => depth -= 1,
                _ if depth > 0 => {}
                ',' if before.ends_with(is_digit) && after.starts_with(is_digit) => {
                    commas.push(place + 1)
                }
                ',' | ';' => is_parted = true,
                ' ' | '\n' if before.ends_with(ends_operand) && !after.trim_start().is_empty() => {
                    let gap = place..end - after.trim_start().len();
                    let typed = source.typed(gap.clone());
                    if text[gap].contains('\n') {
                        line = Some(place);
                    } else if typed.contains("quad")
                        || typed.contains(['$', '&'])
                        || typed.len() > 1 && typed.trim().is_empty()
                    {
                        gaps.push(place);
                    }
                }
                _ => {}
            }
        }
        // f(x) = 1,5x = 3 is one equation.
        let has_head =
            count == 0 && first <= "f'(x) ".len() && text[..first].trim_end().ends_with(')');
        let may_chain = has_head || ![left, right].iter().any(|sign| "=≠∈".contains(sign));
        edits.extend(
            match (
                line.or(bracket.filter(|_| depth > 0 && right != "=")),
                &gaps[..],
                &commas[..],
            ) {
                _ if is_parted => None,
                (Some(place), ..) => Some(Edit::insertion(place, ";")),
                _ if may_chain => None,
                (_, &[gap], _) if !text[gap..].trim_start().starts_with(['+', '-']) => {
                    Some(Edit::insertion(gap, ";"))
                }
                (_, [], &[comma]) => Some(Edit::insertion(comma, " ")),
                _ => None,
            },
        );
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
                name == "Eq"
                    || matches!(
                        callee,
                        Some(Callee::Binary(_) | Callee::IndexedRoot | Callee::Logarithm)
                    )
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
