//! A letter, as in x, λ, s₁ or f′.

/// A Latin or Greek letter, perhaps with a subscript and primes.
///
/// ```
/// let unknown = surds::solve("t_1^2 = 2")?.variable();
/// assert_eq!((unknown.letter(), unknown.subscript()), ('t', Some(1)));
/// assert_eq!(unknown.to_string(), "t₁");
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol {
    name: Name,
    subscript: Option<u32>,
    primes: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Name {
    Letter(char),
    Auxiliary(Auxiliary),
}

/// The job of an indeterminate that an algorithm brings in. No input can spell one, and none is
/// printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Auxiliary {
    /// The value of an expression on some branch of its radicals.
    BranchValue,
    /// A radical or an absolute value that holds the unknown.
    Radical,
    /// The unknown of a polynomial that is handled as one expression.
    Unknown,
    /// A point of the unit circle, or one of its coordinates.
    Circle,
    /// A long coefficient or a decimal, while a formula is worked.
    Shorthand,
    /// A part of a line of working that is no polynomial, such as sin x.
    Part,
    /// The sign of a real expression.
    Sign,
    /// The absolute value of a real expression.
    Size,
}

impl From<char> for Symbol {
    fn from(letter: char) -> Self {
        Self::new(letter)
    }
}

impl Symbol {
    pub(crate) const fn new(letter: char) -> Self {
        Self::named(Name::Letter(letter))
    }

    pub(crate) const fn auxiliary(job: Auxiliary) -> Self {
        Self::named(Name::Auxiliary(job))
    }

    pub(crate) fn is_auxiliary(self, job: Auxiliary) -> bool {
        self.name == Name::Auxiliary(job)
    }

    const fn named(name: Name) -> Self {
        Self {
            name,
            subscript: None,
            primes: 0,
        }
    }

    pub(crate) const fn sub(self, subscript: u32) -> Self {
        Self {
            subscript: Some(subscript),
            ..self
        }
    }

    pub(crate) const fn primed(self) -> Self {
        Self {
            primes: self.primes + 1,
            ..self
        }
    }

    /// The letter itself, such as `x` or `ω`.
    pub fn letter(self) -> char {
        match self.name {
            Name::Letter(letter) => letter,
            Name::Auxiliary(_) => char::REPLACEMENT_CHARACTER,
        }
    }

    /// The number written below the line, if any.
    pub fn subscript(self) -> Option<u32> {
        self.subscript
    }

    /// How many primes follow it.
    pub fn primes(self) -> u8 {
        self.primes
    }
}
