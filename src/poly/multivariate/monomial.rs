//! A product of powers of numbered variables.

use smallvec::SmallVec;

/// A variable, by its number. The lower the number, the higher it ranks.
pub(crate) type Variable = usize;

/// The exponents, with no zero at the end, so that the derived order is the lexicographic one.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Monomial(SmallVec<[u32; 8]>);

impl FromIterator<u32> for Monomial {
    fn from_iter<I: IntoIterator<Item = u32>>(exponents: I) -> Self {
        let mut exponents: SmallVec<_> = exponents.into_iter().collect();
        while exponents.last() == Some(&0) {
            exponents.pop();
        }
        Self(exponents)
    }
}

impl Monomial {
    pub(crate) fn power(variable: Variable, exponent: u32) -> Self {
        std::iter::repeat_n(0, variable).chain([exponent]).collect()
    }

    /// Up to the last variable that occurs.
    pub(crate) fn exponents(&self) -> &[u32] {
        &self.0
    }

    pub(crate) fn exponent(&self, variable: Variable) -> u32 {
        self.0.get(variable).copied().unwrap_or(0)
    }

    pub(crate) fn degree(&self) -> u32 {
        self.0.iter().sum()
    }

    pub(crate) fn variables(&self) -> impl Iterator<Item = Variable> {
        (0..self.0.len()).filter(|&variable| self.0[variable] > 0)
    }

    /// The monomial whose exponents are `combine` of those of the two.
    pub(crate) fn zip_with(&self, other: &Self, combine: impl Fn(u32, u32) -> u32) -> Self {
        (0..self.0.len().max(other.0.len()))
            .map(|variable| combine(self.exponent(variable), other.exponent(variable)))
            .collect()
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        self.zip_with(other, |a, b| a + b)
    }

    pub(crate) fn divides(&self, other: &Self) -> bool {
        self.0.len() <= other.0.len() && self.0.iter().zip(&other.0).all(|(a, b)| a <= b)
    }

    /// What is left when the factors that it shares with `divisor` are taken out.
    pub(crate) fn over(&self, divisor: &Self) -> Self {
        self.zip_with(divisor, u32::saturating_sub)
    }
}
