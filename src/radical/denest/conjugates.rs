//! A root of prime index p of a sum of unnested radicals, found from its conjugates.
//!
//! The monomials of x generate a group G modulo the rationals, and each character χ of G gives
//! a conjugate x_χ. If real radicals denest the root, then x = m·t·wᵖ with m rational, t in G and
//! w = Σ a_g·g (Blömer 1992). The conjugates of y = ᵖ√m·w are roots of those of x/t, on branches
//! that are tried in turn. For the right branches Σ χ̄(g)·y_χ = |G|·ᵖ√m·a_g·g; multiplied by the
//! monomial g′ that makes g·g′ whole, this is an algebraic integer with a rational p-th power.
//! Balls only propose w: it is accepted when wᵖ is exactly a rational multiple of x/t.

use std::cell::OnceCell;
use std::ops::ControlFlow;

use super::super::enclose::machine_size;
use super::super::monomial::{Monomial, Term};
use super::super::{Side, Surd};
use crate::arith::{ComplexBall, Int, IntegersInside, Rational, RealBall, Ring};
use crate::budget::Budget;
use crate::error::Result;

/// The largest group of monomials that is searched.
const MAX_GROUP: usize = 64;
/// The most choices of branches that are tried for one t.
const MAX_BRANCHINGS: u64 = 20_000;

/// Some p-th root of a nonzero flat value, in radicals of rationals.
pub(super) fn some_root(value: &Surd, prime: u32, budget: &Budget) -> Result<Option<Surd>> {
    let Some(first) = value.terms.first() else {
        return Ok(None);
    };
    let lead = real_unit(&first.monomial);
    let ratios: Surd = lead
        .terms
        .iter()
        .map(|term| value * term.reciprocal())
        .sum();
    let Some(group) = MonomialGroup::of(&ratios)? else {
        return Ok(None);
    };
    for twist in group.twists(prime) {
        let target: Surd = twist
            .terms
            .iter()
            .map(|term| &ratios * term.reciprocal())
            .sum();
        let target = target.scaled(&target.content().reciprocal());
        let found = budget.refine(|bits| {
            ConjugateRoots::new(&group, &target, prime, bits, budget)?
                .map_or(Ok(None), |roots| roots.run())
        })?;
        if let Some(w) = found {
            let outside = &lead * &twist;
            let Some(m) = rational_ratio(value, &(w.checked_pow(prime, budget)? * &outside)) else {
                continue;
            };
            return Ok(Some(
                w * Surd::from(m).real_root(prime, budget)?
                    * outside.plain_root(Side::Positive, prime),
            ));
        }
    }
    Ok(None)
}

fn real_unit(monomial: &Monomial) -> Surd {
    Surd::from_monomial(monomial.filtered(|factor| factor.generator.is_real()))
}

fn rational_ratio(above: &Surd, below: &Surd) -> Option<Rational> {
    let ratio = &above.terms.first()?.coefficient * below.terms.first()?.coefficient.reciprocal();
    (below.scaled(&ratio) == *above).then_some(ratio)
}

/// The product modulo the rationals.
fn times(a: &Monomial, b: &Monomial) -> Monomial {
    let product = Surd::from_monomial(a.clone()) * Surd::from_monomial(b.clone());
    product
        .terms
        .into_iter()
        .next()
        .map(|term| term.monomial)
        .unwrap_or_default()
}

/// The smallest set that holds `identity` and is closed under multiplying by each generator.
fn closure<T: PartialEq>(
    identity: T,
    generators: &[T],
    times: impl Fn(&T, &T) -> T,
) -> Option<Vec<T>> {
    let mut elements = vec![identity];
    let mut next = 0;
    while next < elements.len() {
        for generator in generators {
            let product = times(&elements[next], generator);
            if !elements.contains(&product) {
                elements.push(product);
            }
        }
        if elements.len() > MAX_GROUP {
            return None;
        }
        next += 1;
    }
    Some(elements)
}

/// The turn that a character gives each element, in parts of the group's exponent.
type Character = Vec<u32>;

struct MonomialGroup {
    elements: Vec<Monomial>,
    exponent: u32,
    characters: Vec<Character>,
}

impl MonomialGroup {
    fn of(value: &Surd) -> Result<Option<Self>> {
        if value.terms.len() > MAX_GROUP {
            return Ok(None);
        }
        let generators: Vec<Monomial> = value
            .terms
            .iter()
            .map(|term| term.monomial.clone())
            .collect();
        let Some(elements) = closure(Monomial::default(), &generators, times) else {
            return Ok(None);
        };
        let exponent = machine_size(
            &generators
                .iter()
                .fold(Int::ONE, |lcm, monomial| lcm.lcm(&monomial.index())),
        )?;
        // Taking one base once round the origin turns its power e by the angle 2πe.
        let turn = |element: &Monomial, base| {
            element.exponent_of(base).map_or(0, |e| {
                (e * i64::from(exponent)).floor().residue(exponent.into()) as u32
            })
        };
        let loops: Vec<Character> = value
            .generators()
            .map(|base| elements.iter().map(|element| turn(element, base)).collect())
            .collect();
        let add = |a: &Character, b: &Character| {
            a.iter().zip(b).map(|(a, b)| (a + b) % exponent).collect()
        };
        Ok(
            closure(vec![0; elements.len()], &loops, add).map(|characters| Self {
                elements,
                exponent,
                characters,
            }),
        )
    }

    /// One real monomial from each class modulo p-th powers. i needs none: it is a p-th power,
    /// or half a square.
    fn twists(&self, prime: u32) -> Vec<Surd> {
        let power = |element: &Monomial| {
            (0..prime % self.exponent).fold(Monomial::default(), |power, _| times(&power, element))
        };
        let powers: Vec<Monomial> = self.elements.iter().map(power).collect();
        let (mut twists, mut covered) = (Vec::new(), Vec::new());
        for element in self
            .elements
            .iter()
            .filter(|element| !element.is_imaginary())
        {
            if !covered.contains(element) {
                covered.extend(powers.iter().map(|power| times(power, element)));
                twists.push(Surd::from_monomial(element.clone()));
            }
        }
        twists
    }

    /// The character whose conjugate of any value is the complex conjugate of this one's.
    fn mirror(&self, character: &Character) -> Character {
        let turn = |(turn, element): (&u32, &Monomial)| {
            (self.exponent - turn
                + if element.is_imaginary() {
                    self.exponent / 2
                } else {
                    0
                })
                % self.exponent
        };
        character.iter().zip(&self.elements).map(turn).collect()
    }
}

/// A real conjugate of y, or one of a complex pair, with the values that it may have.
struct Embedding<'a> {
    character: &'a Character,
    /// Doubled for a pair, whose two terms in any of the sums are complex conjugates.
    branches: Vec<ComplexBall>,
}

/// The roots of the conjugates of the target, among whose branches one choice may give a denesting.
struct ConjugateRoots<'a> {
    group: &'a MonomialGroup,
    target: &'a Surd,
    prime: u32,
    bits: u32,
    budget: &'a Budget,
    unity: Vec<ComplexBall>,
    /// Empty if the signs of the conjugates already rule a root out.
    embeddings: Vec<Embedding<'a>>,
    complements: Vec<OnceCell<Complement>>,
}

/// The monomial that makes an element of the group whole.
#[derive(Clone)]
struct Complement {
    value: Surd,
    ball: ComplexBall,
}

/// Why a choice of branches yields no w.
enum Rejection {
    Refuted,
    TooCoarse,
}

impl<'a> ConjugateRoots<'a> {
    /// `None` if the precision does not tell the signs of the real conjugates.
    fn new(
        group: &'a MonomialGroup,
        target: &'a Surd,
        prime: u32,
        bits: u32,
        budget: &'a Budget,
    ) -> Result<Option<Self>> {
        let roots_of_unity = |order: u32| -> Vec<_> {
            (0..order)
                .map(|k| ComplexBall::root_of_unity(k.into(), order, bits))
                .collect()
        };
        let mut roots = Self {
            group,
            target,
            prime,
            bits,
            budget,
            unity: roots_of_unity(group.exponent),
            embeddings: Vec::new(),
            complements: vec![OnceCell::new(); group.elements.len()],
        };
        let term_of = |element: &Monomial| {
            target
                .part(|term| term.monomial == *element)
                .enclose(bits, budget)
        };
        let terms = group
            .elements
            .iter()
            .map(term_of)
            .collect::<Result<Vec<_>>>()?;
        let mut signs = Vec::new();
        for character in group
            .characters
            .iter()
            .filter(|&character| *character <= group.mirror(character))
        {
            let turned = terms
                .iter()
                .zip(character)
                .map(|(term, &turn)| term * &roots.unity[turn as usize]);
            let conjugate = turned.fold(ComplexBall::zero(), |sum, term| sum + term);
            let branches = if *character == group.mirror(character) {
                let Some(sign) = conjugate.re.sign() else {
                    return Ok(None);
                };
                signs.push(sign);
                let root = ComplexBall::from_real(
                    if sign.is_lt() {
                        -conjugate.re
                    } else {
                        conjugate.re
                    }
                    .root(prime),
                );
                if prime == 2 {
                    vec![-&root, root]
                } else {
                    vec![if sign.is_lt() { -root } else { root }]
                }
            } else {
                // The root of −x, negated or turned by i, keeps clear of the branch cut.
                let turn_back = if prime == 2 {
                    ComplexBall::i()
                } else {
                    -ComplexBall::one()
                };
                let root = if conjugate.re.midpoint().is_negative() {
                    (-conjugate).root(prime) * turn_back
                } else {
                    conjugate.root(prime)
                };
                budget.spend(prime.into())?;
                roots_of_unity(prime)
                    .iter()
                    .map(|unity| (&root + &root) * unity)
                    .collect()
            };
            roots.embeddings.push(Embedding {
                character,
                branches,
            });
        }
        if prime == 2 && signs.first().is_some_and(|first| first.is_lt()) {
            // The search is for the root of −x: the real embeddings took sizes, the others turn by i.
            for embedding in roots
                .embeddings
                .iter_mut()
                .filter(|embedding| *embedding.character != group.mirror(embedding.character))
            {
                embedding
                    .branches
                    .iter_mut()
                    .for_each(|branch| *branch = &*branch * ComplexBall::i());
            }
        }
        if prime == 2 && signs.iter().any(|sign| *sign != signs[0]) {
            roots.embeddings.clear();
        }
        Ok(Some(roots))
    }

    /// `None` if the precision is too low to tell whether there is a w.
    fn run(&self) -> Result<Option<Option<Surd>>> {
        let branchings = self.embeddings.iter().fold(1u64, |count, embedding| {
            count.saturating_mul(embedding.branches.len() as u64)
        });
        if self.embeddings.is_empty() || branchings > MAX_BRANCHINGS {
            return Ok(Some(None));
        }
        for mut code in 0..branchings {
            self.budget
                .spend(1 + u64::from(self.bits / 64) * self.embeddings.len() as u64 / 4)?;
            let mut pick = |embedding: &Embedding| {
                let count = embedding.branches.len() as u64;
                let branch = (code % count) as usize;
                code /= count;
                branch
            };
            match self.propose(&self.embeddings.iter().map(&mut pick).collect::<Vec<_>>())? {
                ControlFlow::Continue(w)
                    if rational_ratio(self.target, &w.checked_pow(self.prime, self.budget)?)
                        .is_some() =>
                {
                    return Ok(Some(Some(w)));
                }
                ControlFlow::Break(Rejection::TooCoarse) => return Ok(None),
                _ => {}
            }
        }
        Ok(Some(None))
    }

    /// The g′ of the element at this position. Most choices are refuted by the first few.
    fn complement(&self, position: usize) -> Result<&Complement> {
        let cell = &self.complements[position];
        if let Some(known) = cell.get() {
            return Ok(known);
        }
        let inverse = Term {
            monomial: self.group.elements[position].clone(),
            coefficient: Rational::ONE,
        }
        .reciprocal();
        let value = inverse.scaled(&inverse.content().reciprocal());
        let ball = value.enclose(self.bits, self.budget)?;
        Ok(cell.get_or_init(|| Complement { value, ball }))
    }

    /// With R_g the sum for g, and R the first that is not zero, R_g·Rᵖ⁻¹ is a whole number, and
    /// w is a rational multiple of the sum of these over g′.
    fn propose(&self, choice: &[usize]) -> Result<ControlFlow<Rejection, Surd>> {
        let mut scale: Option<RealBall> = None;
        let mut w = Surd::zero();
        for position in 0..self.group.elements.len() {
            let complement = self.complement(position)?;
            let terms = self
                .embeddings
                .iter()
                .zip(choice)
                .map(|(embedding, &branch)| match embedding.character[position] {
                    0 => embedding.branches[branch].clone(),
                    turn => &embedding.branches[branch] * self.unity[turn as usize].conj(),
                });
            let sum =
                (terms.fold(ComplexBall::zero(), |sum, term| sum + term) * &complement.ball).re;
            let power = scale.clone().unwrap_or_else(|| sum.pow(self.prime - 1));
            match (sum * &power).integers() {
                IntegersInside::None => return Ok(ControlFlow::Break(Rejection::Refuted)),
                IntegersInside::Several => return Ok(ControlFlow::Break(Rejection::TooCoarse)),
                IntegersInside::One(whole) if whole.is_zero() => {}
                IntegersInside::One(whole) => {
                    scale = Some(power);
                    w += complement
                        .value
                        .terms
                        .iter()
                        .map(Term::reciprocal)
                        .sum::<Surd>()
                        .scaled(&whole.into());
                }
            }
        }
        Ok(if w.is_zero() {
            ControlFlow::Break(Rejection::Refuted)
        } else {
            ControlFlow::Continue(w.scaled(&w.content().reciprocal()))
        })
    }
}
