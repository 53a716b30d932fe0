//! A surd as a polynomial in its kernels: the generators that hold an unknown.

use super::{Generator, Surd};
use crate::arith::{Field, Rational};
use crate::budget::Budget;
use crate::error::Result;
use crate::form::{Function, Symbol};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kernel {
    Unknown,
    Call(Function, Surd),
    /// A radicand, whose exponent is a fraction.
    Root(Surd),
    /// A sum in a denominator.
    Held(Surd),
}

#[derive(Clone, Debug)]
pub(crate) struct KernelPower {
    pub(crate) kernel: Kernel,
    pub(crate) exponent: Rational,
    pub(crate) value: Surd,
}

/// A product of powers of kernels, times a coefficient that is not zero and is free of the unknown.
#[derive(Clone, Debug)]
pub(crate) struct Summand {
    pub(crate) coefficient: Surd,
    pub(crate) powers: Vec<KernelPower>,
}

impl Surd {
    pub(crate) fn in_kernels(&self, unknown: Symbol, budget: &Budget) -> Result<Vec<Summand>> {
        let kernel = |generator: &Generator| {
            let inside = generator.inner().or(generator.argument());
            let inside = inside.filter(|nested| nested.value.letters().contains(&unknown));
            Some(match (generator, generator.as_call()) {
                (Generator::Letter(letter), _) if *letter == unknown => Kernel::Unknown,
                (_, Some((function, _))) => Kernel::Call(function, inside?.value.clone()),
                (Generator::Held(_), _) => Kernel::Held(inside?.value.clone()),
                _ => Kernel::Root(inside?.value.clone()),
            })
        };
        let mut summands = Vec::new();
        for group in self.collected(|generator| kernel(generator).is_some()) {
            if group.coefficient.vanishes(budget)? {
                continue;
            }
            let powers = group.monomial.factors().iter().filter_map(|factor| {
                Some(KernelPower {
                    kernel: kernel(&factor.generator)?,
                    exponent: factor.exponent.clone(),
                    value: factor.to_surd(),
                })
            });
            summands.push(Summand {
                powers: powers.collect(),
                coefficient: group.coefficient,
            });
        }
        Ok(summands)
    }
}

impl Summand {
    /// The function and its argument, if it is a multiple of one value of a function.
    pub(crate) fn as_call(&self) -> Option<(Function, &Surd)> {
        match &self.powers[..] {
            [
                KernelPower {
                    kernel: Kernel::Call(function, argument),
                    exponent,
                    ..
                },
            ] if exponent.is_one() => Some((*function, argument)),
            _ => None,
        }
    }

    /// With some kernels replaced. Their exponents must be whole.
    pub(crate) fn with_kernels(
        &self,
        mut replacement: impl FnMut(&Kernel) -> Result<Option<Surd>>,
        budget: &Budget,
    ) -> Result<Surd> {
        self.powers
            .iter()
            .try_fold(self.coefficient.clone(), |product, power| {
                let value = match replacement(&power.kernel)? {
                    Some(base) => base.power(&power.exponent, budget)?,
                    None => power.value.clone(),
                };
                product.checked_times(&value, budget)
            })
    }

    pub(crate) fn value(&self) -> Surd {
        (self.powers.iter()).fold(self.coefficient.clone(), |product, power| {
            product * &power.value
        })
    }
}
