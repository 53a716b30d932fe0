//! What an answer says, as plain data. Each struct becomes a `dict`.

use pyo3::prelude::*;
use surds::num_bigint::BigInt;
use surds::num_rational::BigRational;
use surds::{Answer, End, Symbol, UndecidedStretch, WitnessKind};

use crate::form::{Form, Root, name};
use crate::guard::unknown;
use crate::working::{Statement, statements};

#[derive(IntoPyObject)]
pub enum Facts {
    Solution {
        variables: Vec<String>,
        roots: Vec<RootFacts>,
        intervals: Vec<Interval>,
        families: Vec<Family>,
        points: Vec<Point>,
        conditions: Vec<Statement>,
        exceptions: Vec<Statement>,
        domain: Option<Statement>,
        rejected: Vec<Rejected>,
        undecided: Vec<Stretch>,
        is_identity: bool,
        is_complete: bool,
        notes: Vec<String>,
    },
    Approximation {
        variables: Vec<String>,
        roots: Vec<RootFacts>,
        undecided: Vec<Stretch>,
        is_identity: bool,
        is_complete: bool,
        notes: Vec<String>,
    },
    Simplified {
        form: Form,
        re: String,
        im: String,
        conditions: Vec<Statement>,
        notes: Vec<String>,
    },
    MinimalPolynomial {
        form: Form,
        coefficients: Vec<BigInt>,
        notes: Vec<String>,
    },
    Factorization {
        variables: Vec<String>,
        form: Form,
        constant: BigRational,
        factors: Vec<Factor>,
        notes: Vec<String>,
    },
    Inspection {
        variables: Vec<String>,
        degree: usize,
        factors: Vec<Factor>,
        discriminant: Option<BigRational>,
        real_count: usize,
        positive_count: usize,
        negative_count: usize,
        isolating_intervals: Vec<(BigRational, BigRational)>,
        has_radicals: Option<bool>,
        group_order: Option<BigInt>,
        notes: Vec<String>,
    },
    Plot {
        notes: Vec<String>,
    },
}

impl Facts {
    pub fn of(answer: &Answer) -> PyResult<Self> {
        Ok(match answer {
            Answer::Solution(answer) => Self::Solution {
                variables: names(answer.variables()),
                roots: each(answer.roots()),
                intervals: each(answer.intervals()),
                families: each(answer.families()),
                points: each(answer.tuples()),
                conditions: statements(answer.conditions()),
                exceptions: statements(answer.exceptions()),
                domain: answer.domain().map(Statement::from),
                rejected: each(answer.rejected()),
                undecided: each(answer.undecided()),
                is_identity: answer.is_identity(),
                is_complete: answer.is_complete(),
                notes: answer.notes(),
            },
            Answer::ApproximateRoots(answer) => Self::Approximation {
                variables: names(&[answer.variable()]),
                roots: each(answer.roots().iter().map(|root| root.as_root())),
                undecided: each(answer.undecided()),
                is_identity: answer.is_identity(),
                is_complete: answer.is_complete(),
                notes: answer.notes(),
            },
            Answer::Simplified(answer) => Self::Simplified {
                form: answer.form().into(),
                re: answer.re().into(),
                im: answer.im().into(),
                conditions: statements(answer.conditions()),
                notes: answer.notes(),
            },
            Answer::MinimalPolynomial(answer) => Self::MinimalPolynomial {
                form: (&answer.form()).into(),
                coefficients: answer.coefficients(),
                notes: answer.notes(),
            },
            Answer::Factorization(answer) => Self::Factorization {
                variables: names(answer.variables()),
                form: (&answer.form()).into(),
                constant: answer.constant(),
                factors: each(answer.factors()),
                notes: answer.notes(),
            },
            Answer::Inspection(answer) => Self::Inspection {
                variables: names(&[answer.variable()]),
                degree: answer.degree(),
                factors: each(answer.factorization().factors()),
                discriminant: answer.discriminant(),
                real_count: answer.real_count(),
                positive_count: answer.positive_count(),
                negative_count: answer.negative_count(),
                isolating_intervals: (answer.intervals().into_iter())
                    .map(|interval| interval.into_inner())
                    .collect(),
                has_radicals: answer.has_radicals(),
                group_order: answer.group_order(),
                notes: answer.notes(),
            },
            Answer::Plot(plot) => Self::Plot {
                notes: plot.notes(),
            },
            _ => return Err(unknown("answer")),
        })
    }
}

fn each<T, U: From<T>>(items: impl IntoIterator<Item = T>) -> Vec<U> {
    items.into_iter().map(U::from).collect()
}

fn names(symbols: &[Symbol]) -> Vec<String> {
    symbols.iter().copied().map(name).collect()
}

#[derive(IntoPyObject)]
pub struct RootFacts {
    handle: Root,
    kind: &'static str,
    multiplicity: usize,
    is_real: Option<bool>,
    re: Option<String>,
    im: Option<String>,
    reason: Option<String>,
    witness: Option<Witness>,
    cosine_form: Option<Form>,
}

impl From<&surds::Root> for RootFacts {
    fn from(root: &surds::Root) -> Self {
        Self {
            handle: root.clone().into(),
            kind: root.kind().name(),
            multiplicity: root.multiplicity(),
            is_real: root.is_real(),
            re: root.re().map(String::from),
            im: root.im().map(String::from),
            reason: root.reason(),
            witness: root.witness().map(Witness::from),
            cosine_form: root.cosine_form().map(Form::from),
        }
    }
}

#[derive(Default, IntoPyObject)]
pub struct Witness {
    kind: &'static str,
    splittings: Vec<(u32, Vec<usize>)>,
    /// Their number and their size.
    blocks: Option<(usize, usize)>,
    resolvent: Vec<BigInt>,
    /// One for a resolvent, and else none.
    of_resolvent: Vec<Witness>,
}

impl From<&surds::Witness> for Witness {
    fn from(witness: &surds::Witness) -> Self {
        let splittings = witness.splittings().iter();
        let splittings = splittings.map(|split| (split.prime(), split.degrees().to_vec()));
        let mut facts = Self {
            splittings: splittings.collect(),
            ..Self::default()
        };
        (facts.kind, facts.blocks) = match witness.kind() {
            WitnessKind::CycleTypes => ("cycle_types", None),
            WitnessKind::BlockSize { blocks, size, .. } => ("block_size", Some((blocks, size))),
            WitnessKind::NotAffine { blocks, size, .. } => ("not_affine", Some((blocks, size))),
            WitnessKind::Resolvent {
                coefficients,
                witness,
                ..
            } => {
                (facts.resolvent, facts.of_resolvent) = (coefficients, each([&witness]));
                ("resolvent", None)
            }
            _ => ("other", None),
        };
        facts
    }
}

#[derive(IntoPyObject)]
pub struct Interval {
    low: Option<RootFacts>,
    high: Option<RootFacts>,
    low_closed: bool,
    high_closed: bool,
    period: Option<Form>,
}

impl From<&surds::Interval> for Interval {
    fn from(interval: &surds::Interval) -> Self {
        Self {
            low: interval.low().map(|end| end.point().into()),
            high: interval.high().map(|end| end.point().into()),
            low_closed: interval.low().is_some_and(End::is_closed),
            high_closed: interval.high().is_some_and(End::is_closed),
            period: interval.period().map(Form::from),
        }
    }
}

#[derive(IntoPyObject)]
pub struct Family {
    first: RootFacts,
    period: Form,
}

impl From<&surds::Family> for Family {
    fn from(family: &surds::Family) -> Self {
        Self {
            first: family.first().into(),
            period: family.period().into(),
        }
    }
}

#[derive(IntoPyObject)]
pub struct Point {
    values: Vec<RootFacts>,
    free: Vec<String>,
    conditions: Vec<Statement>,
}

impl From<&surds::Tuple> for Point {
    fn from(tuple: &surds::Tuple) -> Self {
        Self {
            values: each(tuple.values()),
            free: names(tuple.free()),
            conditions: statements(tuple.conditions()),
        }
    }
}

#[derive(IntoPyObject)]
pub struct Rejected {
    candidate: Statement,
    reason: &'static str,
}

impl From<&surds::Rejected> for Rejected {
    fn from(rejected: &surds::Rejected) -> Self {
        Self {
            candidate: rejected.candidate().into(),
            reason: rejected.reason().finding(),
        }
    }
}

#[derive(IntoPyObject)]
pub struct Stretch {
    low: String,
    high: String,
    reason: String,
}

impl From<&UndecidedStretch> for Stretch {
    fn from(stretch: &UndecidedStretch) -> Self {
        Self {
            low: stretch.low().into(),
            high: stretch.high().into(),
            reason: stretch.reason().into(),
        }
    }
}

#[derive(IntoPyObject)]
pub struct Factor {
    form: Form,
    coefficients: Vec<BigInt>,
    multiplicity: usize,
}

impl From<&surds::Factor> for Factor {
    fn from(factor: &surds::Factor) -> Self {
        Self {
            form: (&factor.form()).into(),
            coefficients: factor.coefficients(),
            multiplicity: factor.multiplicity(),
        }
    }
}
