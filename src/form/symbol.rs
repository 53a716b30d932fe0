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
    letter: char,
    subscript: Option<u32>,
    primes: u8,
}

impl From<char> for Symbol {
    fn from(letter: char) -> Self {
        Self::new(letter)
    }
}

impl Symbol {
    pub(crate) const fn new(letter: char) -> Self {
        Self {
            letter,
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
        self.letter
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
