//! The things that a monomial raises to powers.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHasher;

use super::Surd;
use super::transcendental::Transcendental;
use crate::arith::{ComplexBall, Int};
use crate::form::{Form, Symbol};

/// A base. A fractional power of one is always the principal value.
///
/// The order puts a radicand after every radical inside it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Generator {
    /// −1, to the power ½, or an integer above 1 that is no perfect power, to a power in (0, 1).
    Integer {
        base: Int,
        is_prime: bool,
    },
    Transcendental(Transcendental),
    /// To any whole power.
    Letter(Symbol),
    /// exp(2πi/order), written as a letter with its value defined once; to a power in 1..order.
    Unity {
        order: u32,
        name: Symbol,
        value: Arc<Nested>,
    },
    /// Neither zero nor a negative real number; to a power in (0, 1).
    Radicand(Arc<Nested>),
    /// A value that is not multiplied out; to any whole power, if it is not zero.
    Held(Arc<Nested>),
}

impl Generator {
    pub(super) fn minus_one() -> Self {
        Self::Integer {
            base: Int::from(-1),
            is_prime: true,
        }
    }

    pub(super) fn is_minus_one(&self) -> bool {
        matches!(self, Self::Integer { base, .. } if base.is_negative())
    }

    pub(super) fn is_integer(&self) -> bool {
        matches!(self, Self::Integer { .. })
    }

    /// The value inside a radical or a held part.
    pub(super) fn inner(&self) -> Option<&Nested> {
        match self {
            Self::Radicand(nested) | Self::Held(nested) => Some(nested),
            _ => None,
        }
    }

    /// The value that a function is applied to.
    pub(super) fn argument(&self) -> Option<&Nested> {
        match self {
            Self::Transcendental(transcendental) => transcendental.argument(),
            _ => None,
        }
    }

    pub(super) fn has_letters(&self) -> bool {
        let inside = self.inner().or(self.argument());
        matches!(self, Self::Letter(_)) || inside.is_some_and(|nested| nested.has_letters)
    }

    pub(super) fn is_algebraic(&self) -> bool {
        !matches!(self, Self::Transcendental(_))
            && self.inner().is_none_or(|nested| nested.is_algebraic)
    }

    /// Whether its powers are known to be real.
    pub(super) fn is_real(&self) -> bool {
        match self {
            Self::Integer { base, .. } => !base.is_negative(),
            Self::Transcendental(_) => self.argument().is_none_or(|nested| nested.is_real),
            _ => self.inner().is_some_and(|nested| nested.is_real),
        }
    }

    /// How deep the radicals of one of its powers nest. i counts as none.
    pub(super) fn depth(&self) -> u32 {
        match self {
            Self::Integer { base, .. } => u32::from(!base.is_negative()),
            Self::Letter(_) | Self::Transcendental(_) => 0,
            Self::Radicand(nested) => nested.depth + 1,
            Self::Held(nested) | Self::Unity { value: nested, .. } => nested.depth,
        }
    }
}

/// A surd inside another, with what is known of it.
#[derive(Debug)]
pub(crate) struct Nested {
    pub(super) value: Surd,
    /// Known to be real, though it may be written with i.
    pub(super) is_real: bool,
    has_letters: bool,
    is_algebraic: bool,
    depth: u32,
    /// Above that of every `Nested` inside.
    height: u32,
    hash: u64,
    /// Shared by values once they are found equal, so that no pair is compared twice.
    identity: AtomicU64,
    form: OnceLock<Form>,
    /// At machine precision, where most signs are decided.
    pub(super) ball: OnceLock<Box<ComplexBall>>,
}

impl Nested {
    pub(super) fn new(value: Surd, is_real: bool) -> Arc<Self> {
        static IDENTITIES: AtomicU64 = AtomicU64::new(0);
        let mut hasher = FxHasher::default();
        value.hash(&mut hasher);
        let heights = value
            .generators()
            .filter_map(Generator::inner)
            .map(|nested| nested.height + 1);
        Arc::new(Self {
            is_real,
            has_letters: value.has_letters(),
            is_algebraic: value.is_algebraic(),
            depth: value.depth(),
            height: heights.max().unwrap_or(0),
            hash: hasher.finish(),
            identity: AtomicU64::new(IDENTITIES.fetch_add(1, Relaxed)),
            form: OnceLock::new(),
            ball: OnceLock::new(),
            value,
        })
    }

    /// A value that is printed as `form`.
    pub(super) fn written_as(value: Surd, is_real: bool, form: Form) -> Arc<Self> {
        let nested = Self::new(value, is_real);
        nested.form.get_or_init(|| form);
        nested
    }

    pub(super) fn form(&self) -> Form {
        self.form.get_or_init(|| self.value.to_form()).clone()
    }
}

impl Ord for Nested {
    fn cmp(&self, other: &Self) -> Ordering {
        let (own, others) = (self.identity.load(Relaxed), other.identity.load(Relaxed));
        if own == others {
            return Ordering::Equal;
        }
        let order = self
            .height
            .cmp(&other.height)
            .then_with(|| self.value.cmp(&other.value));
        if order.is_eq() {
            self.identity.store(own.min(others), Relaxed);
            other.identity.store(own.min(others), Relaxed);
        }
        order
    }
}

impl PartialOrd for Nested {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Nested {
    fn eq(&self, other: &Self) -> bool {
        self.hash == other.hash && self.cmp(other).is_eq()
    }
}

impl Eq for Nested {}

impl Hash for Nested {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.hash);
    }
}
