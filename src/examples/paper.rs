//! The five papers.

/// A source of examples.
///
/// ```
/// let authors: Vec<_> = surds::Paper::all().iter().map(|paper| paper.author()).collect();
/// assert_eq!(authors, ["Euler", "Hutton", "Ivory", "Merriman", "Kulkarni"]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Paper {
    /// The chapter on quartics in Euler's *Elements of Algebra*.
    Euler,
    /// *Of Cubic Equations and Infinite Series*.
    Hutton,
    /// *A New Method of resolving Cubic Equations*.
    Ivory,
    /// *The Solution of Equations*.
    Merriman,
    /// *Tschirnhaus transformation method sans false solutions for solving cubics*.
    Kulkarni,
}

impl Paper {
    /// Every paper.
    pub fn all() -> &'static [Self] {
        &[
            Self::Euler,
            Self::Hutton,
            Self::Ivory,
            Self::Merriman,
            Self::Kulkarni,
        ]
    }

    /// Its author, title and year.
    pub fn citation(self) -> &'static str {
        match self {
            Self::Euler => "Euler, Elements of Algebra (1822 translation)",
            Self::Hutton => "Hutton, Of Cubic Equations and Infinite Series (1780)",
            Self::Ivory => "Ivory, A New Method of resolving Cubic Equations (1799)",
            Self::Merriman => "Merriman, The Solution of Equations (1896)",
            Self::Kulkarni => {
                "Kulkarni, Tschirnhaus transformation method sans false solutions (2019)"
            }
        }
    }

    /// Its author's surname.
    pub fn author(self) -> &'static str {
        self.citation().split(',').next().unwrap_or_default()
    }

    pub(super) fn records(self) -> &'static str {
        match self {
            Self::Euler => include_str!("euler.txt"),
            Self::Hutton => include_str!("hutton.txt"),
            Self::Ivory => include_str!("ivory.txt"),
            Self::Merriman => include_str!("merriman.txt"),
            Self::Kulkarni => include_str!("kulkarni.txt"),
        }
    }
}
