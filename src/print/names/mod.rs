//! Abbreviations: which parts get a name, and which name.
//!
//! The `graph` of the parts chooses them. A [`Node::Named`] value keeps its own letter unless that
//! means something else. The result is the same forms with `Node::Named` in place.

mod graph;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use crate::form::{Form, Function, Node, Symbol};
use graph::{CHEAP_TO_COMPARE, DEFINITION_INK, Graph, Link, Part, is_fraction};

/// The most marks that `inline` spells out.
pub(super) const MAX_INLINE_INK: u64 = 1_000_000;
/// Repeats are sought in a definition with more ink than this.
const LONG_DEFINITION: u64 = 60;
/// For a few abbreviations; more get one letter with subscripts. ASCII needs w for ω.
const LETTERS: [char; 4] = ['u', 'v', 's', 't'];

/// Which parts to name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Policy {
    /// None at all, unless that passes [`MAX_INLINE_INK`].
    Inline,
    /// Long repeated parts, if some form has more ink than `above`.
    Repeated { above: u64 },
}

impl Policy {
    /// For results. A form as short as `(−1 + √5 + i√(10 + 2√5))/4` is taken in at a glance.
    pub(super) fn for_results(is_inline: bool) -> Self {
        if is_inline {
            Self::Inline
        } else {
            Self::Repeated { above: 15 }
        }
    }

    /// For working, which has symbols of its own and needs more only for what overruns a line.
    pub(super) fn for_working(is_inline: bool) -> Self {
        if is_inline {
            Self::Inline
        } else {
            Self::Repeated { above: 40 }
        }
    }
}

/// `name = value`, where `name` is a [`Node::Named`].
#[derive(Clone, Debug)]
pub(super) struct Definition {
    pub(super) name: Form,
    pub(super) value: Form,
}

/// The names of one answer. A value keeps its name from one group of forms to the next.
#[derive(Default)]
pub(super) struct Names {
    taken: FxHashSet<Symbol>,
    given: FxHashMap<Form, Symbol>,
    /// Whether the polynomial of a `RootOf` may be named. Programs want it in place.
    names_polynomials: bool,
    refused_inline: bool,
}

impl Names {
    pub(super) fn naming_polynomials(mut self) -> Self {
        self.names_polynomials = true;
        self
    }

    /// Whether forms were too long to be spelled out as asked.
    pub(super) fn refused_inline(&self) -> bool {
        self.refused_inline
    }

    /// Keeps the letters of `form` from being used as names.
    pub(super) fn reserve(&mut self, form: &Form) {
        self.reserve_unseen(form, &mut FxHashSet::default());
    }

    fn reserve_unseen(&mut self, form: &Form, seen: &mut FxHashSet<*const Node>) {
        if !form.has_symbol() {
            return;
        }
        let node = form.node();
        if let Node::Symbol(symbol) = node {
            self.taken.insert(*symbol);
            self.taken.insert(Symbol::new(symbol.letter()));
        }
        let may_be_vast = form.ink() > CHEAP_TO_COMPARE || matches!(node, Node::Named(..));
        if !may_be_vast || seen.insert(node) {
            node.children()
                .for_each(|child| self.reserve_unseen(child, seen));
        }
    }

    /// Rewrites `forms` with names, and returns the definitions, each before its first use.
    pub(super) fn abbreviate(
        &mut self,
        forms: &mut [&mut Form],
        policy: Policy,
    ) -> Vec<Definition> {
        let mut forms: Vec<_> = forms.iter_mut().filter(|form| !is_fraction(form)).collect();
        let longest = forms.iter().map(|form| form.ink()).max().unwrap_or(0);
        let seeks_repeats = matches!(policy, Policy::Repeated { above } if longest > above);
        if !seeks_repeats
            && longest <= CHEAP_TO_COMPARE
            && !forms.iter().any(|form| form.has_name())
        {
            return Vec::new();
        }
        let mut graph = Graph::new();
        let tops: Vec<_> = forms.iter().map(|form| graph.add(form)).collect();
        let spells_out = policy == Policy::Inline && graph.full_ink(&tops) <= MAX_INLINE_INK;
        if !spells_out {
            self.refused_inline |= policy == Policy::Inline;
            // Short forms may stand for a long definition, as ζ₁₁ does, or for many.
            let is_long = |part: &Part| part.form.ink() > LONG_DEFINITION;
            let is_named = |part: &&Part| matches!(part.form.node(), Node::Named(..));
            let seeks_repeats = seeks_repeats
                || policy == Policy::Inline
                || graph.parts.iter().any(is_long)
                || graph.parts.iter().filter(is_named).count() > 2;
            graph.choose(&tops, seeks_repeats, self.names_polynomials);
            self.christen(&mut graph);
        }
        let definitions = graph.rewrite();
        for (form, top) in forms.iter_mut().zip(tops) {
            if let Some(top) = top {
                ***form = graph.parts[top].form.clone();
            }
        }
        definitions
    }

    fn christen(&mut self, graph: &mut Graph) {
        self.taken.extend(&graph.symbols);
        let mut unlettered = Vec::new();
        for part in graph.parts.iter_mut().filter(|part| part.is_named) {
            part.name = self.given.get(&part.form).copied();
            let wish = match part.form.node() {
                Node::Named(wish, _) => Some(*wish),
                Node::Call(Function::Acos | Function::Asin | Function::Atan, _) => {
                    Some(Symbol::new('θ'))
                }
                _ => part.is_polynomial.then_some(Symbol::new('f')),
            };
            match (part.name, wish) {
                (Some(_), _) => {}
                (None, Some(wish)) => self.give(part, self.free_name_like(wish)),
                (None, None) => unlettered.push(part),
            }
        }
        let is_free = |letter: &char| !self.taken.contains(&Symbol::new(*letter));
        let free: SmallVec<[char; 4]> = LETTERS.into_iter().filter(is_free).collect();
        if unlettered.len() <= free.len() {
            for (part, letter) in unlettered.into_iter().zip(free) {
                self.give(part, Symbol::new(letter));
            }
            return;
        }
        let family = LETTERS
            .into_iter()
            .chain(['k', 'g', 'h', 'z'])
            .find(is_free);
        let (family, mut index) = (Symbol::new(family.unwrap_or('u')), 1);
        for part in unlettered {
            while self.taken.contains(&family.sub(index)) {
                index += 1;
            }
            self.give(part, family.sub(index));
        }
    }

    fn give(&mut self, part: &mut Part, name: Symbol) {
        self.taken.insert(name);
        self.given.insert(part.form.clone(), name);
        part.name = Some(name);
    }

    fn free_name_like(&self, wish: Symbol) -> Symbol {
        let clashes = |name: &Symbol| {
            self.taken.contains(name)
                || *name == Symbol::new('ω') && self.taken.contains(&Symbol::new('w'))
        };
        let numbered = (1..).map(|index| Symbol::new(wish.letter()).sub(index));
        let mut candidates = [wish].into_iter().chain(numbered);
        candidates.find(|name| !clashes(name)).unwrap_or(wish)
    }
}

/// The ink of results that are printed together, with the definitions of their names.
pub(crate) fn printed_ink(forms: &[Form]) -> u64 {
    let mut graph = Graph::new();
    let tops: Vec<_> = forms.iter().map(|form| graph.add(form)).collect();
    graph.choose(&tops, true, false);
    let top = |(form, top): (&Form, &Link)| match top.map(|place| &graph.parts[place]) {
        Some(part) if part.is_named => 1,
        Some(part) => part.ink,
        None => form.ink(),
    };
    let definitions = graph.parts.iter().filter(|part| part.is_named);
    let definitions = definitions.map(|part| part.ink.saturating_add(DEFINITION_INK));
    forms
        .iter()
        .zip(&tops)
        .map(top)
        .chain(definitions)
        .fold(0, u64::saturating_add)
}
