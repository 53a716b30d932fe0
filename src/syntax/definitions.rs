//! A closing `where u = …, v = …` list, as surds prints one. Each name may use those before it.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Expr, Kind, diagnosis};
use crate::budget::MAX_NESTING;
use crate::error::{Error, Result, Span};
use crate::form::Symbol;

/// A bracket adds a sum, a sign, a quotient, a product and a radical to the height of a tree.
const GREATEST_HEIGHT: usize = 5 * MAX_NESTING;
const MOST_NODES: usize = 1 << 22;

/// The measures of a tree with every name spelled out.
#[derive(Clone, Copy)]
struct Size {
    height: usize,
    nodes: usize,
}

struct Definition {
    value: Arc<Expr>,
    size: Size,
}

#[derive(Default)]
pub(super) struct Names {
    defined: FxHashMap<Symbol, Definition>,
    /// The letters that a definition has used as mere letters.
    free: FxHashSet<Symbol>,
}

impl Names {
    pub(super) fn define(&mut self, name: Symbol, span: Span, mut value: Expr) -> Result<()> {
        let size = self.substitute(&mut value)?;
        if self.free.contains(&name) || self.defined.contains_key(&name) {
            let message = "define each name once, before the definitions that use it";
            return Err(Error::syntax(message, span));
        }
        let value = Arc::new(value);
        self.defined.insert(name, Definition { value, size });
        Ok(())
    }

    /// Puts in the value of each name.
    pub(super) fn apply(&mut self, expression: &mut Expr) -> Result<()> {
        self.substitute(expression).map(drop)
    }

    fn substitute(&mut self, expression: &mut Expr) -> Result<Size> {
        let mut size = Size {
            height: 0,
            nodes: 0,
        };
        if let Some(letter) = expression.as_letter() {
            match self.defined.get(&letter) {
                Some(definition) => {
                    expression.kind = Kind::Named(letter, definition.value.clone());
                    size = definition.size;
                }
                None => drop(self.free.insert(letter)),
            }
        }
        for child in expression.children_mut() {
            let inner = self.substitute(child)?;
            size.height = size.height.max(inner.height);
            size.nodes = size.nodes.saturating_add(inner.nodes);
        }
        if size.height >= GREATEST_HEIGHT {
            return Err(diagnosis::too_deep(expression.span));
        }
        if size.nodes >= MOST_NODES {
            return Err(Error::limit(format!(
                "with its names spelled out, this has more than {MOST_NODES} parts"
            ))
            .at(expression.span));
        }
        Ok(Size {
            height: size.height + 1,
            nodes: size.nodes + 1,
        })
    }
}
