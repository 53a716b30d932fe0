//! The plain spelling of each LaTeX command. An unknown command is refused, never skipped.

use std::borrow::Cow;

use super::lexicon;
use super::source::{shortened, split_while};

/// How far a command looks ahead, in bytes.
const LONGEST_ARGUMENT: usize = 200;

/// A command with what belongs to it.
pub(super) struct Command {
    /// In bytes, from the backslash on.
    pub(super) length: usize,
    pub(super) plain: Cow<'static, str>,
}

/// Why a command of some length in bytes is not read.
pub(super) struct Refusal {
    pub(super) length: usize,
    pub(super) message: String,
}

/// Reads the command that begins `text`.
pub(super) fn command(text: &str) -> Result<Command, Refusal> {
    let after_backslash = &text[1..];
    let name_length = match after_backslash.find(|c: char| !c.is_ascii_alphabetic()) {
        Some(0) => after_backslash.chars().next().map_or(0, char::len_utf8),
        found => found.unwrap_or(after_backslash.len()),
    };
    let (name, rest) = after_backslash.split_at(name_length);
    let with = |more: usize, plain: Cow<'static, str>| Command {
        length: 1 + name_length + more,
        plain,
    };
    let refused = |more: usize, message: String| Refusal {
        length: 1 + name_length + more,
        message,
    };
    if let Some((letter, length)) = mathematica_character(name, rest) {
        return Ok(with(length, letter.to_string().into()));
    }
    if let Some(plain) = symbol(name) {
        return Ok(with(0, plain.into()));
    }
    Ok(match name {
        "\\" | "newline" | "cr" => with(line_spacing(rest), "\n".into()),
        _ if matches!(name, "left" | "right" | "middle") || is_size(name) => {
            with(usize::from(rest.starts_with('.')), "".into())
        }
        "begin"
            if argument(rest).is_some_and(|name| name.contains("matrix"))
                && !holds_equations(rest) =>
        {
            let message = "matrices are not read: multiply the determinant out";
            return Err(refused(environment(rest), message.into()));
        }
        "begin" | "end" => with(environment(rest), " ".into()),
        "tag" if argument(rest).is_none() => {
            let label = rest.trim_start();
            let length = label.chars().next().map_or(0, char::len_utf8);
            let length = argument(label).map_or(length, str::len);
            with(rest.len() - label.len() + length, " ".into())
        }
        "label" | "tag" | "hspace" | "vspace" | "phantom" | "hphantom" | "vphantom" | "color"
        | "textcolor" => with(argument(rest).map_or(0, str::len), " ".into()),
        "not" if rest.starts_with('=') => with(1, "≠".into()),
        "mathbb" if rest.starts_with("{R}") => with(3, "ℝ".into()),
        "mathrm" | "mathit" | "mathbf" | "mathsf" | "boldsymbol" | "bm" | "operatorname"
        | "text" | "textrm" | "textit" | "textbf" | "mbox" | "intertext" | "boxed"
        | "ensuremath" => match argument(rest).filter(|argument| is_prose(argument)) {
            Some("{e}") if name == "mathrm" => with(3, "ℯ".into()),
            Some(words) => with(words.len(), words.replace(['{', '}'], " ").into()),
            None => with(0, "".into()),
        },
        _ => match lexicon::greek_letter(name.strip_prefix("var").unwrap_or(name)) {
            Some(letter) => with(0, letter.to_string().into()),
            None if lexicon::is_function(name) => with(0, format!(" {name} ").into()),
            None => return Err(refused(0, refusal(name))),
        },
    })
}

fn refusal(name: &str) -> String {
    match name {
        "" => "a LaTeX command must follow this backslash: type / for a division".into(),
        "overline" | "bar" | "dot" => format!(
            "\\{name} is not read: type a recurring decimal as a fraction, and a conjugate in full"
        ),
        _ => format!(
            "the LaTeX command \\{} is not one that surds reads",
            shortened(name)
        ),
    }
}

/// The character of `\[Lambda]` or `\[Sqrt]`, and the length of what follows its opening bracket.
fn mathematica_character(name: &str, rest: &str) -> Option<(char, usize)> {
    let (word, after) = split_while(rest, |c| c.is_ascii_alphabetic());
    if name != "[" || !after.starts_with(']') {
        return None;
    }
    let character = match word {
        "Sqrt" => '√',
        "ImaginaryI" => 'i',
        "ExponentialE" => 'ℯ',
        "Degree" => '°',
        "Times" => '*',
        "Divide" => '/',
        "Minus" => '-',
        "PlusMinus" => '±',
        "Equal" | "LongEqual" => '=',
        "NotEqual" => '≠',
        "LessEqual" => '≤',
        "GreaterEqual" => '≥',
        "InvisibleSpace" | "InvisibleTimes" => ' ',
        _ => match word.strip_prefix("Capital") {
            Some(capital) => lexicon::greek_letter(capital)?,
            None => lexicon::greek_letter(&word.trim_start_matches("Curly").to_ascii_lowercase())?,
        },
    };
    Some((character, word.len() + 1))
}

/// A command without arguments.
fn symbol(name: &str) -> Option<&'static str> {
    Some(match name {
        "frac" | "dfrac" | "tfrac" | "cfrac" | "nicefrac" | "sfrac" => "\\frac",
        "sqrt" => "\\sqrt",
        "surd" => "√",
        "over" => "\\over",
        "cdot" | "times" | "ast" | "bullet" => "*",
        "div" => "/",
        "{" | "lbrace" | "lparen" => "(",
        "}" | "rbrace" | "rparen" => ")",
        "lbrack" => "[",
        "rbrack" => "]",
        "vert" | "lvert" | "rvert" | "mid" => "|",
        "coloneqq" => "=",
        "prime" => "'",
        "degree" => "°",
        "imath" => " i ",
        "pm" => "±",
        "mp" => "∓",
        "le" | "leq" | "leqslant" | "leqq" => "≤",
        "lt" => "<",
        "ge" | "geq" | "geqslant" | "geqq" => "≥",
        "gt" => ">",
        "ne" | "neq" => "≠",
        "Rightarrow" | "Longrightarrow" | "implies" | "therefore" => "⇒",
        "Leftrightarrow" | "Longleftrightarrow" | "iff" => "⇔",
        "in" => "∈",
        "land" | "wedge" => " and ",
        "lor" | "vee" => " or ",
        "atop" => "\n",
        "approx" => "≈",
        "infty" => "∞",
        "dots" | "ldots" | "cdots" => "…",
        "%" => "%",
        "!" | "systeme" => "",
        "(" | ")" | "[" | "]" | "," | ";" | ":" | ">" | " " | "\n" | "quad" | "qquad"
        | "mathopen" | "mathclose" | "thinspace" | "enspace" | "displaystyle" | "textstyle"
        | "scriptstyle" | "rm" | "it" | "nonumber" | "notag" | "allowbreak" | "displaybreak"
        | "item" => " ",
        _ => return None,
    })
}

/// Word sets a system as a matrix without brackets.
fn holds_equations(environment: &str) -> bool {
    let rows = environment.strip_prefix("{matrix}").unwrap_or_default();
    let start: String = rows.chars().take(LONGEST_ARGUMENT).collect();
    start
        .split_once("\\\\")
        .is_some_and(|(first_row, _)| first_row.contains('='))
}

/// `\big`, `\Biggl` and the like.
fn is_size(name: &str) -> bool {
    matches!(
        name.trim_end_matches(['l', 'r', 'm']),
        "big" | "Big" | "bigg" | "Bigg"
    )
}

/// The leading `{…}` or `*{…}`, with its braces, if it is short.
fn argument(text: &str) -> Option<&str> {
    let start = usize::from(text.starts_with('*'));
    let mut depth = 0_usize;
    for (place, byte) in text.bytes().enumerate().skip(start).take(LONGEST_ARGUMENT) {
        match byte {
            b'{' => depth += 1,
            b'}' if depth == 1 => return Some(&text[..=place]),
            _ if depth == 0 => return None,
            b'}' => depth -= 1,
            _ => {}
        }
    }
    None
}

/// Whether the braces hold only words and punctuation or a label such as (3), and so group nothing.
fn is_prose(argument: &str) -> bool {
    let inside = &argument[1..argument.len() - 1];
    let label = inside
        .trim()
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'));
    match label {
        Some(label) => label.chars().all(|c| c.is_ascii_alphanumeric() || c == '.'),
        None => inside
            .chars()
            .all(|c| c.is_ascii_alphabetic() || " ,.;:".contains(c)),
    }
}

/// The length of an environment's name, with the columns of an array.
fn environment(text: &str) -> usize {
    let name = argument(text).unwrap_or_default();
    let has_columns = name == "{array}" || name.starts_with("{alignat");
    let columns = argument(&text[name.len()..]).filter(|_| has_columns);
    name.len() + columns.map_or(0, str::len)
}

/// The length of the `[2pt]` that may follow `\\`.
fn line_spacing(text: &str) -> usize {
    let Some(inside) = text.strip_prefix('[') else {
        return 0;
    };
    let unit = inside.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.' || c == '-');
    let is_length = ["pt]", "mm]", "cm]", "em]", "ex]"]
        .iter()
        .any(|known| unit.starts_with(known));
    if is_length {
        text.len() - unit.len() + 3
    } else {
        0
    }
}
