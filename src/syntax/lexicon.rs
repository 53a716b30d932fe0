//! The names inside a run of letters: `xsinx` is x, sin, x, and `Monday` is no mathematics.

use crate::form::Function;

/// What a name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Name {
    Letter(char),
    Pi,
    /// The number e, in a spelling that cannot be a coefficient.
    Euler,
    /// `sqrt` or `cbrt`, with its index.
    Radical(u32),
    Function(Function),
    /// One over a function, as sec is of cos.
    Reciprocal(Function),
    /// `log`, whose base may follow.
    Logarithm,
    /// A function of two arguments.
    Pair(Pair),
    Keyword(Keyword),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pair {
    Root,
    Power,
    Quotient,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Keyword {
    Solve,
    /// `Eq`, as SymPy writes an equation.
    Equation,
    For,
    Where,
    And,
}

const LONGEST_NAME: usize = 8;

const GREEK: [&str; 25] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
    "lambda", "mu", "nu", "xi", "omicron", "pi", "rho", "", "sigma", "tau", "upsilon", "phi",
    "chi", "psi", "omega",
];

/// Short words and function names that would otherwise pass for a product of letters.
const NOT_PRODUCTS: [&str; 28] = [
    "or", "of", "if", "is", "in", "on", "to", "no", "so", "the", "let", "set", "are", "use", "get",
    "has", "was", "why", "max", "min", "sum", "lim", "int", "inf", "nan", "div", "deg", "rad",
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
    function(name).is_some()
}

/// As `xsqrt` does.
pub(super) fn ends_in_function(word: &str) -> bool {
    let last = split(word, true).and_then(|mut pieces| pieces.pop());
    last.is_some_and(|last| !matches!(last.name, Name::Letter(_) | Name::Pi))
}

/// What Python and JavaScript write before a function's name, as in `np.sqrt`.
pub(super) fn is_library(word: &str) -> bool {
    matches!(
        word,
        "sp" | "sym" | "sympy" | "np" | "numpy" | "math" | "cmath" | "Math"
    )
}

/// By its name in small letters.
fn function(name: &str) -> Option<Name> {
    let direct = |function| Some(Name::Function(function));
    match name {
        "sqrt" => Some(Name::Radical(2)),
        "cbrt" | "cuberoot" => Some(Name::Radical(3)),
        "root" | "nthroot" | "surd" => Some(Name::Pair(Pair::Root)),
        "pow" | "power" => Some(Name::Pair(Pair::Power)),
        "rational" => Some(Name::Pair(Pair::Quotient)),
        "log" => Some(Name::Logarithm),
        "sec" => Some(Name::Reciprocal(Function::Cos)),
        "csc" | "cosec" => Some(Name::Reciprocal(Function::Sin)),
        "cot" | "ctg" => Some(Name::Reciprocal(Function::Tan)),
        "sech" => Some(Name::Reciprocal(Function::Cosh)),
        "csch" => Some(Name::Reciprocal(Function::Sinh)),
        "coth" => Some(Name::Reciprocal(Function::Tanh)),
        "abs" => direct(Function::Abs),
        "exp" => direct(Function::Exp),
        "ln" => direct(Function::Log),
        "lg" => direct(Function::Log10),
        "tg" => direct(Function::Tan),
        "arctg" => direct(Function::Atan),
        _ => trigonometric(name)
            .or_else(|| {
                let inverted = |prefix| inverse(trigonometric(name.strip_prefix(prefix)?)?);
                ["arc", "ar", "a"].into_iter().find_map(inverted)
            })
            .map(Name::Function),
    }
}

fn trigonometric(name: &str) -> Option<Function> {
    Some(match name {
        "sin" => Function::Sin,
        "cos" => Function::Cos,
        "tan" => Function::Tan,
        "sinh" => Function::Sinh,
        "cosh" => Function::Cosh,
        "tanh" => Function::Tanh,
        _ => return None,
    })
}

/// The inverse of a circular or hyperbolic function.
pub(super) fn inverse(function: Function) -> Option<Function> {
    Some(match function {
        Function::Sin => Function::Asin,
        Function::Cos => Function::Acos,
        Function::Tan => Function::Atan,
        Function::Sinh => Function::Asinh,
        Function::Cosh => Function::Acosh,
        Function::Tanh => Function::Atanh,
        _ => return None,
    })
}

/// A name of several letters, in either case. `xi` is x times i.
fn long_name(word: &str) -> Option<Name> {
    let mut buffer = [0; LONGEST_NAME];
    let small = buffer.get_mut(..word.len())?;
    small.copy_from_slice(word.as_bytes());
    small.make_ascii_lowercase();
    match str::from_utf8(small).ok()? {
        "pi" => Some(Name::Pi),
        "xi" => None,
        "lamda" => Some(Name::Letter('λ')),
        "eq" if word == "Eq" => Some(Name::Keyword(Keyword::Equation)),
        "solve" | "nsolve" | "solveset" | "roots" | "nroots" | "polroots" | "allroots" => {
            Some(Name::Keyword(Keyword::Solve))
        }
        "for" => Some(Name::Keyword(Keyword::For)),
        "where" => Some(Name::Keyword(Keyword::Where)),
        "and" => Some(Name::Keyword(Keyword::And)),
        small => function(small).or_else(|| greek_letter(word).map(Name::Letter)),
    }
}

pub(super) fn single_letter(letter: char) -> Name {
    match letter {
        'π' => Name::Pi,
        'ℯ' => Name::Euler,
        _ => Name::Letter(letter),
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
        let must_stand_alone = matches!(
            (name, length),
            (Name::Keyword(_), _) | (Name::Letter(_), ..4)
        );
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
    // Factors are written in the order of the alphabet, and o is no one's coefficient.
    let is_ordered = letters.is_sorted();
    let is_capitalised = matches!(letters[..], [b'A'..=b'Z', b'a'..=b'z', ..]);
    let is_product = match letters.len() {
        0..=2 => true,
        _ if letters.contains(&b'o') => false,
        3 => is_ordered || !precedes_bracket && !is_capitalised,
        _ => is_ordered && !is_capitalised,
    };
    is_product.then_some(pieces)
}
