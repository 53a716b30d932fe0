//! The expression tree that is checked, printed and handed to users.
//!
//! Equal parts are shared, so a form may be exponentially longer spelled out than in memory.
//! Each node therefore carries its hash and its measures, and a walk should remember the nodes
//! that it has seen.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use num_bigint::BigInt;
use num_traits::ToPrimitive;
use rustc_hash::FxHasher;

use super::Symbol;

/// An expression, exactly as it is printed. Cloning is cheap.
///
/// Equality compares the writing, not the value.
///
/// ```
/// let solution = surds::solve("x^2 = x + 1")?;
/// let form = solution.roots()[1].form();
/// assert_eq!(form.to_string(), "(1 + √5)/2");
/// assert_eq!(form.to_ascii(), "(1 + sqrt(5))/2");
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone)]
pub struct Form(Arc<Measured>);

struct Measured {
    node: Node,
    hash: u64,
    ink: u64,
    depth: u32,
    contents: Contents,
}

/// The kinds of node that occur somewhere in a form, one bit for each.
#[derive(Clone, Copy)]
struct Contents(u8);

impl Contents {
    const I: Self = Self(1);
    const PI: Self = Self(2);
    const CALL: Self = Self(4);
    const NAME: Self = Self(8);
    const SYMBOL: Self = Self(16);
    const REAL_ROOT: Self = Self(32);

    fn of(node: &Node) -> Self {
        match node {
            Node::ImaginaryUnit => Self::I,
            Node::Pi => Self::PI,
            Node::Call(Function::RealRoot(_), _) => Self::REAL_ROOT,
            Node::Call(..) => Self::CALL,
            Node::Named(..) => Self::NAME,
            Node::Symbol(_) => Self::SYMBOL,
            _ => Self(0),
        }
    }
}

/// The outermost operation of a [`Form`].
///
/// ```
/// use surds::{Form, Node};
///
/// fn radicals(form: &Form) -> usize {
///     let inside: usize = form.node().children().map(radicals).sum();
///     inside + usize::from(matches!(form.node(), Node::Root(..)))
/// }
///
/// assert_eq!(radicals(surds::solve("x^4 - 10x^2 + 1")?.roots()[3].form()), 2);
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Node {
    /// An integer that is not negative.
    Integer(BigInt),
    /// A rounded decimal without its sign, such as `1.414` or `2.5e-30`. Found in working only.
    Decimal(String),
    /// The imaginary unit.
    ImaginaryUnit,
    /// The number π.
    Pi,
    /// Infinity. Found in working only.
    Infinity,
    /// An unknown or a literal coefficient.
    Symbol(Symbol),
    /// A value that is printed as a letter and defined once, such as a root of unity.
    Named(Symbol, Form),
    /// The negative of a form.
    Negation(Form),
    /// Both signs of a form. Found in working only.
    PlusMinus(Form),
    /// Two terms or more; a subtracted term is a [`Node::Negation`].
    Sum(Vec<Form>),
    /// Two factors or more.
    Product(Vec<Form>),
    /// A numerator and a denominator.
    Quotient(Form, Form),
    /// A base and an exponent.
    Power(Form, Form),
    /// An index and a radicand. The root is the principal one.
    Root(u32, Form),
    /// A function and its argument.
    Call(Function, Form),
    /// An irreducible polynomial, and the place of one of its roots, counted from 1.
    RootOf(Form, usize),
    /// An angle, by its number of degrees: that number times π/180.
    Degrees(Form),
    /// A list between two brackets, such as the interval [0, 1). Found on the page only.
    Bracketed(Bracket, Vec<Form>, Bracket),
}

/// The shape of a bracket in a [`Node::Bracketed`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Bracket {
    /// ( or )
    Round,
    /// \[ or \]
    Square,
    /// { or }
    Curly,
}

/// A function of one argument. Angles are in radians.
///
/// ```
/// use surds::{Function, Node, RootForm, Solver};
///
/// let solution = Solver::new().form(RootForm::Trig).solve("8x^3 - 6x - 1")?;
/// assert!(matches!(solution.roots()[2].form().node(), Node::Call(Function::Cos, _)));
/// # Ok::<(), surds::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Function {
    /// The absolute value.
    Abs,
    /// The exponential function.
    Exp,
    /// The natural logarithm.
    Log,
    /// The common logarithm.
    Log10,
    /// The sine.
    Sin,
    /// The cosine.
    Cos,
    /// The tangent.
    Tan,
    /// The inverse sine.
    Asin,
    /// The inverse cosine.
    Acos,
    /// The inverse tangent.
    Atan,
    /// The hyperbolic sine.
    Sinh,
    /// The hyperbolic cosine.
    Cosh,
    /// The hyperbolic tangent.
    Tanh,
    /// The inverse hyperbolic sine.
    Asinh,
    /// The inverse hyperbolic cosine.
    Acosh,
    /// The inverse hyperbolic tangent.
    Atanh,
    /// The real root of this odd index, which for a negative number is not the principal one. It is
    /// printed with a radical sign, and found only over real letters and in a typeset input.
    RealRoot(u32),
    /// The secant. Found in a typeset input only.
    Sec,
    /// The cosecant. Found in a typeset input only.
    Csc,
    /// The cotangent. Found in a typeset input only.
    Cot,
    /// The logarithm to this base. ASCII writes it as a quotient of natural ones.
    LogTo(u32),
    /// A function known by a letter, as in f′(x). Found in working only.
    Letter(Symbol),
}

impl Form {
    pub(crate) fn new(node: Node) -> Self {
        let mut hasher = FxHasher::default();
        node.hash(&mut hasher);
        let (mut ink, mut depth, mut contents) = (node.own_ink(), 0, Contents::of(&node));
        for child in node.children() {
            ink = ink.saturating_add(child.ink());
            depth = child.depth().max(depth);
            contents.0 |= child.0.contents.0;
        }
        match node {
            Node::Named(..) => ink = 1,
            Node::Root(..) | Node::Call(Function::RealRoot(_), _) => depth += 1,
            _ => {}
        }
        Self(Arc::new(Measured {
            node,
            hash: hasher.finish(),
            ink,
            depth,
            contents,
        }))
    }

    /// The outermost operation, through which the tree can be walked.
    pub fn node(&self) -> &Node {
        &self.0.node
    }

    /// The marks needed to typeset it: digits, letters, signs, bars and radical signs.
    /// `2 + √3` has 4, and a [`Node::Named`] value counts as its letter.
    pub(crate) fn ink(&self) -> u64 {
        self.0.ink
    }

    /// How deep its radicals nest.
    pub(crate) fn depth(&self) -> u32 {
        self.0.depth
    }

    /// Whether it has neither π nor a function.
    pub(crate) fn is_radical(&self) -> bool {
        !self.holds(Contents::PI) && !self.has_function()
    }

    /// Whether a function is called in it.
    pub(crate) fn has_function(&self) -> bool {
        self.holds(Contents::CALL)
    }

    /// Whether it is written with i, also inside a named value.
    pub(crate) fn has_i(&self) -> bool {
        self.holds(Contents::I)
    }

    pub(crate) fn has_name(&self) -> bool {
        self.holds(Contents::NAME)
    }

    pub(crate) fn has_symbol(&self) -> bool {
        self.holds(Contents::SYMBOL)
    }

    pub(crate) fn has_real_root(&self) -> bool {
        self.holds(Contents::REAL_ROOT)
    }

    fn holds(&self, kind: Contents) -> bool {
        self.0.contents.0 & kind.0 != 0
    }
}

impl Node {
    /// The forms directly inside, in the order of writing.
    pub fn children(&self) -> impl Iterator<Item = &Form> {
        use std::slice::from_ref;
        let (first, last): (&[Form], Option<&Form>) = match self {
            Self::Sum(parts) | Self::Product(parts) | Self::Bracketed(_, parts, _) => (parts, None),
            Self::Quotient(a, b) | Self::Power(a, b) => (from_ref(a), Some(b)),
            Self::Named(_, a)
            | Self::Negation(a)
            | Self::PlusMinus(a)
            | Self::Degrees(a)
            | Self::Root(_, a)
            | Self::Call(_, a)
            | Self::RootOf(a, _) => (from_ref(a), None),
            Self::Integer(_)
            | Self::Decimal(_)
            | Self::ImaginaryUnit
            | Self::Pi
            | Self::Infinity
            | Self::Symbol(_) => (&[], None),
        };
        first.iter().chain(last)
    }

    /// The same operation on other children.
    pub(crate) fn map_children(&self, mut change: impl FnMut(&Form) -> Form) -> Self {
        match self {
            Self::Sum(parts) => Self::Sum(parts.iter().map(change).collect()),
            Self::Product(parts) => Self::Product(parts.iter().map(change).collect()),
            Self::Quotient(a, b) => Self::Quotient(change(a), change(b)),
            Self::Power(a, b) => Self::Power(change(a), change(b)),
            Self::Named(name, a) => Self::Named(*name, change(a)),
            Self::Negation(a) => Self::Negation(change(a)),
            Self::PlusMinus(a) => Self::PlusMinus(change(a)),
            Self::Degrees(a) => Self::Degrees(change(a)),
            Self::Root(index, a) => Self::Root(*index, change(a)),
            Self::Call(function, a) => Self::Call(*function, change(a)),
            Self::RootOf(a, place) => Self::RootOf(change(a), *place),
            Self::Bracketed(open, parts, close) => {
                Self::Bracketed(*open, parts.iter().map(change).collect(), *close)
            }
            leaf => leaf.clone(),
        }
    }

    pub(crate) fn own_ink(&self) -> u64 {
        let digits = |value: u64| u64::from(value.checked_ilog10().unwrap_or(0)) + 1;
        match self {
            // Past a word, log₁₀ 2 ≈ 0.30103 is within one digit, which serves to compare lengths.
            Self::Integer(value) => value
                .to_u64()
                .map_or(value.bits() * 30_103 / 100_000 + 1, digits),
            Self::Decimal(text) => text.len() as u64,
            Self::Sum(terms) => terms
                .iter()
                .skip(1)
                .filter(|term| !matches!(term.node(), Self::Negation(_) | Self::PlusMinus(_)))
                .count() as u64,
            Self::Product(_) | Self::Power(..) => 0,
            Self::Root(index, _) | Self::Call(Function::RealRoot(index), _) if *index > 2 => {
                1 + digits((*index).into())
            }
            Self::Call(..) | Self::RootOf(..) => 3,
            _ => 1,
        }
    }
}

impl PartialEq for Form {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0.hash == other.0.hash && self.0.node == other.0.node
    }
}

impl Eq for Form {}

impl Hash for Form {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl std::fmt::Debug for Form {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.node().fmt(formatter)
    }
}
