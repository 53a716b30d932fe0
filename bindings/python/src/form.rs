//! Forms and roots: their notations, their trees and their digits.

use std::collections::HashMap;

use pyo3::prelude::*;
use surds::num_bigint::BigInt;
use surds::{Function, Node, Number, Symbol};

use crate::guard::{Deep, released, unknown, with_room};
use crate::request::Request;

#[pyclass(frozen, module = "surds._native")]
pub struct Form(Deep<surds::Form>);

impl From<&surds::Form> for Form {
    fn from(form: &surds::Form) -> Self {
        Self(form.clone().into())
    }
}

#[pymethods]
impl Form {
    fn text(&self) -> PyResult<String> {
        with_room(|| self.0.to_string())
    }

    fn ascii(&self) -> PyResult<String> {
        with_room(|| self.0.to_ascii())
    }

    fn latex(&self) -> PyResult<String> {
        with_room(|| self.0.to_latex())
    }

    /// The tree as a list in which each part comes once, after its own parts, so that Python
    /// needs no recursion and shared parts stay shared.
    fn nodes(&self) -> PyResult<Vec<Entry>> {
        with_room(|| {
            let mut listing = Listing::default();
            listing.add(&self.0).map(|_| listing.entries)
        })?
    }
}

/// An operation, what it holds besides forms, and the places of those forms in the list.
#[derive(IntoPyObject)]
struct Entry(&'static str, Option<Datum>, Vec<usize>);

#[derive(IntoPyObject)]
enum Datum {
    Integer(BigInt),
    Text(String),
}

#[derive(Default)]
struct Listing<'a> {
    entries: Vec<Entry>,
    places: HashMap<&'a surds::Form, usize>,
}

impl<'a> Listing<'a> {
    fn add(&mut self, form: &'a surds::Form) -> PyResult<usize> {
        if let Some(&place) = self.places.get(form) {
            return Ok(place);
        }
        let (integer, text) = (|n| Some(Datum::Integer(n)), |t| Some(Datum::Text(t)));
        let (operation, datum) = match form.node() {
            Node::Named(_, value) => return self.add(value),
            Node::Integer(value) => ("integer", integer(value.clone())),
            Node::Decimal(digits) => ("decimal", text(digits.clone())),
            Node::Symbol(symbol) => ("symbol", text(name(*symbol))),
            Node::ImaginaryUnit => ("i", None),
            Node::Pi => ("pi", None),
            Node::Infinity => ("infinity", None),
            Node::Negation(_) => ("negation", None),
            Node::PlusMinus(_) => ("sign ±", None),
            Node::Sum(_) => ("sum", None),
            Node::Product(_) => ("product", None),
            Node::Quotient(..) => ("quotient", None),
            Node::Power(..) => ("power", None),
            Node::Degrees(_) => ("degrees", None),
            Node::Bracketed(..) => ("list in brackets", None),
            Node::Root(index, _) => ("root", integer((*index).into())),
            Node::RootOf(_, place) => ("root_of", integer((*place).into())),
            Node::Call(Function::RealRoot(index), _) => ("real_root", integer((*index).into())),
            Node::Call(Function::Log10, _) => ("logarithm", integer(10.into())),
            Node::Call(Function::LogTo(base), _) => ("logarithm", integer((*base).into())),
            Node::Call(Function::Letter(symbol), _) => ("function", text(name(*symbol))),
            Node::Call(function, _) => ("call", text(format!("{function:?}").to_lowercase())),
            _ => return Err(unknown("form")),
        };
        let parts = form.node().children().map(|part| self.add(part));
        let parts = parts.collect::<PyResult<_>>()?;
        self.places.insert(form, self.entries.len());
        self.entries.push(Entry(operation, datum, parts));
        Ok(self.entries.len() - 1)
    }
}

/// A letter as Python knows it: in ASCII, as `theta1`.
pub fn name(symbol: Symbol) -> String {
    surds::Form::from(symbol).to_ascii()
}

/// The letter that a text spells, if it spells one: as it is printed, and by its name.
#[pyfunction]
pub fn letter(text: &str) -> PyResult<Option<(String, String)>> {
    let symbol = with_room(|| text.parse::<Symbol>().ok())?;
    Ok(symbol.map(|symbol| (symbol.to_string(), name(symbol))))
}

/// The real and imaginary parts of a constant, within the limits of the request.
#[pyfunction]
pub fn parts_of(
    py: Python<'_>,
    constant: &str,
    digits: usize,
    request: &Request,
) -> PyResult<(String, String)> {
    released(py, constant, || {
        let number = constant
            .parse::<Number>()?
            .limited_by(request.inner.solver());
        Ok((number.re(digits)?, number.im(digits)?))
    })
}

/// Python's own `str` refuses an integer of more than 4,300 digits.
#[pyfunction]
pub fn digits_of(integer: BigInt) -> String {
    integer.to_string()
}

#[pyclass(frozen, module = "surds._native")]
pub struct Root(Deep<surds::Root>);

impl From<surds::Root> for Root {
    fn from(root: surds::Root) -> Self {
        Self(root.into())
    }
}

#[pymethods]
impl Root {
    #[getter]
    fn form(&self) -> Form {
        self.0.form().into()
    }

    /// Its real and imaginary parts, within the limits of the request.
    fn parts(
        &self,
        py: Python<'_>,
        digits: usize,
        request: &Request,
    ) -> PyResult<(String, String)> {
        released(py, "", || {
            let root = request
                .inner
                .solver()
                .clone()
                .digits(digits)
                .refine(&self.0)?;
            let part = |digits: Option<&str>| digits.unwrap_or_default().to_owned();
            Ok((part(root.re()), part(root.im())))
        })
    }
}
