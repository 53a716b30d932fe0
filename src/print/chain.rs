//! A chain of equalities in which every link shows the reader something new.

use crate::form::{Form, Statement};

impl Statement {
    /// `first = a = b`, without a form that prints as the one before it.
    pub(crate) fn chain(first: Form, others: impl IntoIterator<Item = Form>) -> Self {
        let mut last = first.to_string();
        let is_new = |form: &Form| std::mem::replace(&mut last, form.to_string()) != last;
        others
            .into_iter()
            .filter(is_new)
            .fold(first.into(), Self::equals)
    }
}
