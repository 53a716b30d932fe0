//! A closing `where u = …, v = …` list, as surds prints one. Each name may use those before it.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::lexicon::{Keyword, Name};
use super::reader::Reader;
use super::tokens::Class;
use super::{Expr, Kind, Parsed, brackets};
use crate::budget::MAX_NESTING;
use crate::error::{Error, Result};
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
struct Names {
    defined: FxHashMap<Symbol, Definition>,
    /// The letters that a definition has used as mere letters.
    free: FxHashSet<Symbol>,
}

impl Reader<'_> {
    /// Whether `u =` comes next.
    pub(super) fn sees_definition(&self) -> bool {
        let mut ahead = self.remaining().map(|token| token.class);
        matches!(ahead.next(), Some(Class::Name(Name::Letter(_))))
            && ahead.find(|class| !matches!(class, Class::Subscript | Class::Prime))
                == Some(Class::Equals)
    }

    /// Reads the list after `where`, and puts the values into both sides.
    pub(super) fn definitions(&mut self, parsed: &mut Parsed) -> Result<()> {
        self.is_in_definitions = true;
        let mut names = Names::default();
        loop {
            self.definition(&mut names)?;
            self.take_if(Class::Comma)
                .or_else(|| self.take_if(Class::Semicolon));
            self.take_if(Class::Name(Name::Keyword(Keyword::And)));
            if self.peek().is_none() {
                break;
            }
        }
        names.substitute(&mut parsed.left)?;
        parsed
            .right
            .iter_mut()
            .try_for_each(|right| names.substitute(right).map(drop))
    }

    fn definition(&mut self, names: &mut Names) -> Result<()> {
        let is_definition = self.sees_definition();
        let first = self.peek().ok_or_else(|| self.missing_operand())?;
        let name = if is_definition {
            self.primary()?.as_letter()
        } else {
            None
        };
        let name = name.ok_or_else(|| {
            self.error(
                "after \"where\", give a letter and its value, as in u = 1 + sqrt(2)",
                first.range(),
            )
        })?;
        self.take()?;
        let mut value = self.expression()?;
        let size = names.substitute(&mut value)?;
        if names.free.contains(&name) || names.defined.contains_key(&name) {
            return Err(self.error(
                "define each name once, before the definitions that use it",
                first.range(),
            ));
        }
        let value = Arc::new(value);
        names.defined.insert(name, Definition { value, size });
        Ok(())
    }
}

impl Names {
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
            return Err(brackets::too_deep(expression.span));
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
