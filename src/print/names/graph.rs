//! Which parts of some forms are worth a name.
//!
//! Forms share their parts, so they are listed as a graph with one entry for each distinct part,
//! and every pass is linear in that graph. A part is named if it is long and naming it saves enough
//! ink to pay for the reader's trouble.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::Definition;
use crate::form::{Form, Node, Symbol};

/// A part with less ink is read faster than a name is looked up.
const LEAST_PART: u64 = 6;
/// The same for a part that is no radical or function, and so is no unit to the eye, such as
/// `i√3·(∛12 + ∛18)`; unless it is printed more than [`FEW_USES`] times.
const LEAST_COMPOUND: u64 = 13;
const FEW_USES: u64 = 4;
/// Among many roots, a shorter part is named too if that saves this much.
const LARGE_SAVING: u64 = 10;
/// The same for a whole number or a fraction inside a form.
const LEAST_NUMBER: u64 = 24;
/// A multiplier with no more ink stays outside a name: `2iu`, where u is the bare radical.
const SHORT_MULTIPLIER: u64 = 4;
/// The ink that a name must save, after its own definition.
const LEAST_SAVING: u64 = 7;
/// A definition costs its name and an equals sign.
pub(super) const DEFINITION_INK: u64 = 2;
/// The polynomial of a `RootOf` is named from this length on.
const LEAST_POLYNOMIAL: u64 = 16;
/// Comparing two forms of up to this much ink part by part is cheap.
pub(super) const CHEAP_TO_COMPARE: u64 = 4096;

/// A result or a side of a statement that is a plain number is never named, however long.
pub(super) fn is_fraction(form: &Form) -> bool {
    match form.node() {
        Node::Integer(_) => true,
        node @ (Node::Negation(_) | Node::Quotient(..)) => node.children().all(is_fraction),
        _ => false,
    }
}

/// Whether a name would only add a sign or a short multiplier to that of the part inside.
fn is_wrapper(form: &Form, multiplier_ink: u64) -> bool {
    match form.node() {
        Node::Negation(_) | Node::PlusMinus(_) => true,
        Node::Product(factors) => factors.iter().any(|factor| {
            matches!(factor.node(), Node::Root(..) | Node::Call(..))
                && form.ink().saturating_sub(factor.ink()) <= multiplier_ink
        }),
        _ => false,
    }
}

/// The product, with u² in place of uu.
fn with_powers(factors: &[Form]) -> Form {
    let runs = factors.chunk_by(|a, b| a == b && matches!(a.node(), Node::Named(..)));
    Form::product(runs.map(|run| run[0].clone().pow(run.len() as i64)))
}

/// The place of a part in its graph; `None` for a short part that holds no name.
pub(super) type Link = Option<usize>;

pub(super) struct Part {
    pub(super) form: Form,
    children: SmallVec<[Link; 3]>,
    /// How often it is printed, and its ink, given the names chosen so far.
    uses: u64,
    pub(super) ink: u64,
    pub(super) is_polynomial: bool,
    pub(super) is_named: bool,
    pub(super) name: Option<Symbol>,
}

/// The distinct parts of some forms, each after its own parts.
#[derive(Default)]
pub(super) struct Graph {
    pub(super) parts: Vec<Part>,
    by_value: FxHashMap<Form, usize>,
    by_address: FxHashMap<*const Node, usize>,
    pub(super) symbols: FxHashSet<Symbol>,
}

impl Graph {
    pub(super) fn new() -> Self {
        /// About the parts of a quartic's roots.
        const USUAL_PARTS: usize = 28;
        Self {
            parts: Vec::with_capacity(USUAL_PARTS),
            by_value: FxHashMap::with_capacity_and_hasher(USUAL_PARTS, Default::default()),
            ..Self::default()
        }
    }

    pub(super) fn add(&mut self, form: &Form) -> Link {
        let node = form.node();
        if form.ink() < LEAST_PART && !form.has_name() {
            self.note_symbols(form);
            return None;
        }
        let is_vast = form.ink() > CHEAP_TO_COMPARE;
        let known = if is_vast {
            self.by_address.get(&std::ptr::from_ref(node))
        } else {
            self.by_value.get(form)
        };
        if let Some(&place) = known {
            return Some(place);
        }
        let children: SmallVec<_> = node.children().map(|child| self.add(child)).collect();
        // Over the listed copies of its children, a vast form is compared in one step.
        let form = if is_vast {
            Form::new(self.over_parts(node, &children))
        } else {
            form.clone()
        };
        let place = *self
            .by_value
            .entry(form.clone())
            .or_insert(self.parts.len());
        if is_vast {
            self.by_address.insert(node, place);
        }
        if place == self.parts.len() {
            self.parts.push(Part {
                ink: form.ink(),
                form,
                children,
                uses: 0,
                is_polynomial: false,
                is_named: false,
                name: None,
            });
        }
        if let (Node::RootOf(..), Some(&Some(inner))) = (node, self.parts[place].children.first()) {
            self.parts[inner].is_polynomial = true;
        }
        Some(place)
    }

    fn note_symbols(&mut self, form: &Form) {
        match form.node() {
            Node::Symbol(symbol) => self.symbols.extend([*symbol, Symbol::new(symbol.letter())]),
            _ if !form.has_symbol() => {}
            node => node.children().for_each(|child| self.note_symbols(child)),
        }
    }

    /// `node` with each linked child replaced by the graph's present form of it.
    fn over_parts(&self, node: &Node, links: &[Link]) -> Node {
        let mut links = links.iter();
        node.map_children(|child| match links.next() {
            Some(&Some(place)) => self.parts[place].form.clone(),
            _ => child.clone(),
        })
    }

    /// The ink of a part whose named children count as one mark each.
    fn measure(&self, place: usize) -> u64 {
        let part = &self.parts[place];
        let node = part.form.node();
        let own = if matches!(node, Node::Named(..)) {
            0
        } else {
            node.own_ink()
        };
        let inks = node
            .children()
            .zip(&part.children)
            .map(|(child, link)| match link {
                Some(inner) if self.parts[*inner].is_named => 1,
                Some(inner) => self.parts[*inner].ink,
                None => child.ink(),
            });
        inks.fold(own, u64::saturating_add)
    }

    /// The ink of the forms with nothing named.
    pub(super) fn full_ink(&mut self, tops: &[Link]) -> u64 {
        for place in 0..self.parts.len() {
            self.parts[place].ink = self.measure(place);
        }
        let inks = tops.iter().flatten().map(|&top| self.parts[top].ink);
        inks.fold(0, u64::saturating_add)
    }

    /// Whether a part is worth a name depends on how often it is printed, which its parents'
    /// names settle, and on its length, which its children's names settle. So the passes down and
    /// up alternate, from the guess that every repeated part is named.
    pub(super) fn choose(&mut self, tops: &[Link], seeks_repeats: bool, names_polynomials: bool) {
        // In more roots than a quartic has, small repeats add up. A cosine form repeats its root.
        let is_call = |part: &Part| matches!(part.form.node(), Node::Call(..));
        let is_crowded = tops.iter().flatten().count() > 4 && !self.parts.iter().any(is_call);
        let is_unnameable =
            |form: &Form| is_wrapper(form, if is_crowded { 0 } else { SHORT_MULTIPLIER });
        for round in 0..2 {
            self.count_uses(tops, |form| round == 0 && !is_unnameable(form));
            for place in 0..self.parts.len() {
                let ink = self.measure(place);
                let part = &mut self.parts[place];
                let cost = ink.saturating_add(part.uses).saturating_add(DEFINITION_INK);
                let saving = ink.saturating_mul(part.uses).saturating_sub(cost);
                part.ink = ink;
                part.is_named = match part.form.node() {
                    Node::Named(..) => true,
                    Node::RootOf(..) => false,
                    _ if part.is_polynomial => {
                        names_polynomials && ink >= LEAST_POLYNOMIAL && part.uses > 1
                    }
                    _ if !seeks_repeats || saving < LEAST_SAVING || is_unnameable(&part.form) => {
                        false
                    }
                    Node::Root(..) if is_crowded && saving >= LARGE_SAVING => true,
                    Node::Root(..) | Node::Call(..) => ink >= LEAST_PART,
                    _ if is_fraction(&part.form) => {
                        ink >= LEAST_NUMBER || is_crowded && saving >= LEAST_NUMBER
                    }
                    _ if part.uses > FEW_USES || is_crowded && saving >= LARGE_SAVING => {
                        ink >= LEAST_PART
                    }
                    _ => ink >= LEAST_COMPOUND,
                };
            }
        }
        self.take_i_into_names();
    }

    /// A radical that is printed often, and only after i, shares its name with the i: ±u ± v.
    fn take_i_into_names(&mut self) {
        for place in 0..self.parts.len() {
            let part = &self.parts[place];
            if let (Node::Product(factors), &[None, Some(inner)]) =
                (part.form.node(), &part.children[..])
                && matches!(
                    [factors[0].node(), factors[1].node()],
                    [Node::ImaginaryUnit, Node::Root(..)]
                )
                && self.parts[inner].is_named
                && self.parts[inner].uses == part.uses
                && part.uses >= FEW_USES
            {
                self.parts[inner].is_named = false;
                self.parts[place].is_named = true;
                self.parts[place].ink = self.measure(place);
            }
        }
    }

    fn count_uses(&mut self, tops: &[Link], is_assumed_named: impl Fn(&Form) -> bool) {
        self.parts.iter_mut().for_each(|part| part.uses = 0);
        tops.iter()
            .flatten()
            .for_each(|&top| self.parts[top].uses += 1);
        for place in (0..self.parts.len()).rev() {
            let (inner_parts, rest) = self.parts.split_at_mut(place);
            let part = &rest[0];
            let printings = match () {
                // Nothing inside the polynomial of a `RootOf` is named.
                () if part.is_polynomial => 0,
                () if part.is_named || is_assumed_named(&part.form) => part.uses.min(1),
                () => part.uses,
            };
            for &inner in part.children.iter().flatten() {
                inner_parts[inner].uses = inner_parts[inner].uses.saturating_add(printings);
            }
        }
    }

    /// Replaces each part by its name if it has one, and each unnamed `Node::Named` by its value.
    pub(super) fn rewrite(&mut self) -> Vec<Definition> {
        let mut definitions = Vec::new();
        let mut has_changed = vec![false; self.parts.len()];
        for place in 0..self.parts.len() {
            let part = &self.parts[place];
            let is_stale = part
                .children
                .iter()
                .flatten()
                .any(|&inner| has_changed[inner]);
            let was_named = matches!(part.form.node(), Node::Named(..));
            if !is_stale && !was_named && part.name.is_none() {
                continue;
            }
            let mut form = match self.over_parts(part.form.node(), &part.children) {
                Node::Named(_, value) => value,
                Node::Sum(terms) => Form::sum(terms),
                Node::Product(factors) => with_powers(&factors),
                node => Form::new(node),
            };
            if let Some(symbol) = part.name {
                let value = form;
                form = Form::new(Node::Named(symbol, value.clone()));
                let name = form.clone();
                definitions.push(Definition { name, value });
            }
            self.parts[place].form = form;
            has_changed[place] = true;
        }
        definitions
    }
}
