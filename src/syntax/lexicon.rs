//! The names inside a run of letters: `xsinx` is x, sin, x, and `Monday` is no mathematics.

use crate::form::Function;

/// What a name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Name {
    /// π is among these.
    Letter(char),
    /// A radical sign, ° or ∞.
    Sign(char),
    Function(Callee),
    /// As the grammar spells it.
    Keyword(&'static str),
}

/// What a function does with its argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Callee {
    Direct(Function),
    /// One over a function, as sec is of cos.
    Reciprocal(Function),
    /// The inverse of one over a function, as arcsec is.
    InverseReciprocal(Function),
    /// `log`, whose base may follow.
    Logarithm,
    /// A function of two arguments.
    Binary(Binary),
    /// A root of a polynomial, named by its place.
    IndexedRoot,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Binary {
    Root,
    Power,
    Quotient,
}

const LONGEST_NAME: usize = 11;

const GREEK: [&str; 25] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
    "lambda", "mu", "nu", "xi", "omicron", "pi", "rho", "", "sigma", "tau", "upsilon", "phi",
    "chi", "psi", "omega",
];

/// Short words and function names that would otherwise pass for a product of letters.
const NOT_PRODUCTS: [&str; 27] = [
    "of", "is", "in", "on", "to", "no", "so", "the", "let", "set", "are", "use", "get", "has",
    "was", "why", "max", "min", "sum", "lim", "int", "nan", "div", "rad", "pie", "logs", "using",
];

/// The letter with this English name; a capital initial gives the capital.
pub(super) fn greek_letter(name: &str) -> Option<char> {
    let place = GREEK
        .iter()
        .position(|known| !known.is_empty() && known.eq_ignore_ascii_case(name))?;
    let is_capital = name.starts_with(|c: char| c.is_ascii_uppercase());
    char::from_u32(u32::from(if is_capital { 'Α' } else { 'α' }) + place as u32)
}

pub(super) fn is_function(name: &str) -> bool {
    name == "cbrt" || function(name).is_some()
}

/// As `xsqrt` does.
pub(super) fn ends_in_function(word: &str) -> bool {
    let last = split(word, true).and_then(|mut pieces| pieces.pop());
    last.is_some_and(|last| !matches!(last.name, Name::Letter(_)))
}

/// What Python and JavaScript write before a function's name, as in `np.sqrt`.
pub(super) fn is_library(word: &str) -> bool {
    matches!(
        word,
        "sp" | "sym" | "sympy" | "np" | "numpy" | "math" | "cmath" | "Math"
    )
}

/// By its name in small letters.
pub(super) fn function(name: &str) -> Option<Callee> {
    let direct = |function| Some(Callee::Direct(function));
    match name {
        "root" | "nthroot" | "surd" => Some(Callee::Binary(Binary::Root)),
        "rootof" | "crootof" => Some(Callee::IndexedRoot),
        "pow" | "power" => Some(Callee::Binary(Binary::Power)),
        "rational" => Some(Callee::Binary(Binary::Quotient)),
        "log" => Some(Callee::Logarithm),
        "abs" => direct(Function::Abs),
        "exp" => direct(Function::Exp),
        "ln" => direct(Function::Log),
        "lg" => direct(Function::Log10),
        _ => trigonometric(name).or_else(|| {
            let inverted = |prefix| inverse(trigonometric(name.strip_prefix(prefix)?)?);
            ["arc", "ar", "a"].into_iter().find_map(inverted)
        }),
    }
}

fn trigonometric(name: &str) -> Option<Callee> {
    use Callee::{Direct, Reciprocal};
    Some(match name {
        "sin" => Direct(Function::Sin),
        "cos" => Direct(Function::Cos),
        "tan" | "tg" => Direct(Function::Tan),
        "sinh" => Direct(Function::Sinh),
        "cosh" => Direct(Function::Cosh),
        "tanh" => Direct(Function::Tanh),
        "csc" | "cosec" => Reciprocal(Function::Sin),
        "sec" => Reciprocal(Function::Cos),
        "cot" | "ctg" => Reciprocal(Function::Tan),
        "csch" => Reciprocal(Function::Sinh),
        "sech" => Reciprocal(Function::Cosh),
        "coth" => Reciprocal(Function::Tanh),
        _ => return None,
    })
}

/// The inverse of a circular or hyperbolic function.
pub(super) fn inverse(callee: Callee) -> Option<Callee> {
    let inverse = |function| match function {
        Function::Sin => Some(Function::Asin),
        Function::Cos => Some(Function::Acos),
        Function::Tan => Some(Function::Atan),
        Function::Sinh => Some(Function::Asinh),
        Function::Cosh => Some(Function::Acosh),
        Function::Tanh => Some(Function::Atanh),
        _ => None,
    };
    match callee {
        Callee::Direct(function) => inverse(function).map(Callee::Direct),
        Callee::Reciprocal(function) => inverse(function).map(Callee::InverseReciprocal),
        _ => None,
    }
}

/// A name of several letters, in either case. `xi` is x times i, and `atg` is a times tg.
fn long_name(word: &str) -> Option<Name> {
    let mut buffer = [0; LONGEST_NAME];
    let small = buffer.get_mut(..word.len())?;
    small.copy_from_slice(word.as_bytes());
    small.make_ascii_lowercase();
    match str::from_utf8(small).ok()? {
        "pi" => Some(Name::Letter('π')),
        "sqrt" => Some(Name::Sign('√')),
        "cbrt" | "cuberoot" => Some(Name::Sign('∛')),
        "deg" | "degree" | "degrees" => Some(Name::Sign('°')),

        "xi" | "atg" => None,
        "lamda" => Some(Name::Letter('λ')),
        "eq" if word == "Eq" => Some(Name::Keyword("‹Eq›")),
        "solve" | "nsolve" | "fsolve" | "linsolve" | "nonlinsolve" | "reduce" | "solveset"
        | "roots" | "nroots" | "polroots" | "allroots" => Some(Name::Keyword("‹solve›")),
        "inf" | "infinity" | "oo" => Some(Name::Sign('∞')),
        "if" | "when" | "with" | "for" => Some(Name::Keyword("‹for›")),
        "where" => Some(Name::Keyword("‹where›")),
        "and" => Some(Name::Keyword("‹and›")),
        "or" => Some(Name::Keyword("‹or›")),
        small => function(small)
            .map(Name::Function)
            .or_else(|| greek_letter(word).map(Name::Letter)),
    }
}

/// A name and its length in bytes.
pub(super) struct Piece {
    pub(super) name: Name,
    pub(super) length: usize,
}

/// The longest name at the start of a run of ASCII letters. Keywords and short Greek names count
/// only as whole words.
fn first_piece(run: &str, is_whole_word: bool) -> Option<Piece> {
    let long = (2..=run.len().min(LONGEST_NAME)).rev().find_map(|length| {
        let name = long_name(&run[..length])?;
        let must_stand_alone = match name {
            Name::Keyword(_) | Name::Sign('°' | '∞') => true,
            Name::Letter(letter) => length < 4 && letter != 'π',
            _ => false,
        };
        (!must_stand_alone || is_whole_word && length == run.len())
            .then_some(Piece { name, length })
    });
    long.or_else(|| {
        let name = Name::Letter(run.chars().next()?);
        Some(Piece { name, length: 1 })
    })
}

/// The names in a run of ASCII letters, or `None` if it looks like a word of prose or, when a
/// bracket follows, like the name of an unknown function.
pub(super) fn split(word: &str, precedes_bracket: bool) -> Option<Vec<Piece>> {
    const LONGEST_PRODUCT: usize = 64;
    if word.len() > LONGEST_PRODUCT
        || precedes_bracket && matches!(word, "re" | "im")
        || matches!(word, "Re" | "Im")
        || NOT_PRODUCTS
            .iter()
            .any(|known| known.eq_ignore_ascii_case(word))
    {
        return None;
    }
    let (mut pieces, mut letters, mut rest) = (Vec::new(), Vec::new(), word);
    while let Some(piece) = first_piece(rest, pieces.is_empty()) {
        if piece.length == 1 {
            letters.push(rest.as_bytes()[0]);
        }
        rest = &rest[piece.length..];
        pieces.push(piece);
    }
    if has_unlikely_argument(&pieces) {
        return None;
    }
    // Factors are written in the order of the alphabet, and o is no one's coefficient.
    let is_ordered = letters.is_sorted();
    let is_capitalised = matches!(letters[..], [b'A'..=b'Z', b'a'..=b'z', ..]);
    let has_vowel = letters.iter().any(|letter| b"aeiuyAEIOU".contains(letter));
    let is_product = match letters.len() {
        0..=2 => true,
        _ if letters.contains(&b'o') => false,
        _ if !has_vowel && !precedes_bracket => true,
        3 => is_ordered || !precedes_bracket && !is_capitalised,
        _ => is_ordered && !is_capitalised,
    };
    is_product.then_some(pieces)
}

/// Whether the letters that touch a function's name only go on to spell a word, as in `expand` and
/// `sine`. An argument without brackets has two letters at most, and e or i only in `lne` and `loge`.
fn has_unlikely_argument(pieces: &[Piece]) -> bool {
    pieces.iter().enumerate().any(|(place, piece)| {
        let Name::Function(callee) = piece.name else {
            return false;
        };
        let is_logarithm = matches!(callee, Callee::Logarithm | Callee::Direct(Function::Log));
        let argument = pieces[place + 1..].iter().take_while(|p| p.length == 1);
        let is_vowel = |letter: &Piece| matches!(letter.name, Name::Letter('e' | 'i'));
        match argument.clone().count() {
            1 if is_logarithm => false,
            count => count > 2 || argument.clone().any(is_vowel),
        }
    })
}
