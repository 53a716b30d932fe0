//! The classical methods, one file each, in their authors' symbols.
//!
//! A method is written on a `Sheet`, as formulas in the notation of a textbook. The same text is
//! evaluated and printed, so the working cannot differ from what was computed. Every method takes
//! the whole equation, reducible or not, and returns each root as often as it repeats.

mod binomial;
mod cardano;
mod catalogue;
mod de_moivre;
mod denesting;
mod descartes;
mod elements;
mod euler;
mod ferrari;
mod hutton;
mod ivory;
mod lagrange;
mod merriman;
pub(crate) mod quadratic_formula;
mod reduction;
mod resolvent;
mod sextic;
mod sheet;
mod square;
mod trig;
mod tschirnhaus;
mod tschirnhaus_quartic;

pub(crate) use cardano::read_huttons_form;
pub use catalogue::Method;
pub(crate) use catalogue::named;
pub(crate) use denesting::explain_denesting;
pub(crate) use ivory::search_for;
pub use ivory::{IvoryCase, SurdSearch, SurdTest};
pub(crate) use reduction::{make_monic, remove_second_term};
pub(crate) use sheet::{AuxiliarySolver, Sheet, decimal_to, notation, root_by_stages};

use crate::arith::Ring;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{Symbol, Working, in_words};
use crate::formula::{DeMoivre, Reduced};
use crate::poly::Poly;
use crate::radical::Surd;

impl Method {
    /// Fails, naming the methods that do apply, unless this one takes the equation.
    fn admit(self, equation: &Poly<Surd>, budget: &Budget) -> Result<()> {
        let shape = Shape::of(equation, budget)?;
        if self.takes(&shape) {
            return Ok(());
        }
        let fitting = Self::all().iter().filter(|method| method.takes(&shape));
        let names: Vec<_> = fitting.map(|method| method.name()).collect();
        let advice = match names.is_empty() {
            true => "no classical method applies, so leave the method out".to_owned(),
            false => format!("use {}", in_words(names, "or")),
        };
        Err(Error::unsupported(format!(
            "the method {self} solves {}; for this equation of degree {}, {advice}",
            self.scope(),
            shape.degree
        )))
    }

    fn takes(self, shape: &Shape) -> bool {
        let is_special = shape.is_binomial || shape.is_de_moivre;
        match self {
            Self::Square | Self::Formula => shape.degree == 2,
            Self::Ivory | Self::Cardano | Self::Hutton | Self::Kulkarni => shape.degree == 3,
            Self::Tschirnhaus => matches!(shape.degree, 3 | 4),
            Self::Euler | Self::Ferrari | Self::Descartes | Self::Merriman => shape.degree == 4,
            Self::Resolvent => shape.degree == 5 && shape.is_rational,
            Self::DeMoivre => shape.is_de_moivre,
            Self::Trig => shape.degree == 4 || is_special,
            Self::Lagrange => (1..=4).contains(&shape.degree) || is_special,
        }
    }

    /// Every root, as often as it repeats, in the order in which the method finds them; none if
    /// the method proves that no radicals express them.
    pub(crate) fn solve(
        self,
        equation: &Poly<Surd>,
        unknown: Symbol,
        auxiliary: &AuxiliarySolver,
        working: &mut Working,
        budget: &Budget,
    ) -> Result<Vec<Surd>> {
        self.admit(equation, budget)?;
        let sheet = &mut Sheet::new(equation, unknown, working.is_wanted(), budget)
            .with_auxiliary(auxiliary);
        let monic = &match self {
            Self::Formula => quadratic_formula::open(sheet, equation)?,
            _ => reduction::make_monic(sheet, equation)?,
        };
        let roots = match self {
            Self::Square => square::solve(sheet, monic),
            Self::Formula => quadratic_formula::solve(sheet, monic),
            Self::Ivory => ivory::solve(sheet, monic),
            Self::Cardano => cardano::solve(sheet, monic),
            Self::Tschirnhaus if monic.degree() == 4 => tschirnhaus_quartic::solve(sheet, monic),
            Self::Tschirnhaus | Self::Kulkarni => tschirnhaus::solve(sheet, monic),
            Self::Hutton => hutton::solve(sheet, monic),
            Self::Trig => trig::solve(sheet, monic),
            Self::Euler => euler::solve(sheet, monic),
            Self::Ferrari => ferrari::solve(sheet, monic),
            Self::Descartes => descartes::solve(sheet, monic),
            Self::Merriman => merriman::solve(sheet, monic),
            Self::Resolvent => sextic::solve(sheet, monic),
            Self::DeMoivre => de_moivre::solve(sheet, monic),
            Self::Lagrange => lagrange::solve(sheet, monic),
        }?;
        sheet.hand_in(working)?;
        Ok(roots)
    }
}

/// What decides which methods apply, once the second term is removed.
struct Shape {
    degree: usize,
    /// Whether it is so above degree 4, where that matters.
    is_rational: bool,
    is_binomial: bool,
    is_de_moivre: bool,
}

impl Shape {
    fn of(equation: &Poly<Surd>, budget: &Budget) -> Result<Self> {
        let degree = if equation.is_zero() {
            0
        } else {
            equation.degree()
        };
        // Every quadratic is a binomial and every cubic has De Moivre's form. A quartic is taken
        // by the same methods whether it is a binomial or not.
        let (mut is_binomial, mut is_de_moivre) = (degree == 2, degree == 3);
        let mut is_rational = false;
        if degree > 4 {
            let reduced = Reduced::new(equation, budget)?;
            let mut coefficients = reduced.polynomial.coefficients().iter();
            is_rational =
                coefficients.all(|c| c.as_rational().is_some()) && !reduced.shift.has_letters();
            is_binomial = reduced.as_binomial().is_some();
            is_de_moivre = DeMoivre::recognise(&reduced, budget)?.is_some();
        }
        Ok(Self {
            degree,
            is_rational,
            is_binomial,
            is_de_moivre,
        })
    }
}
