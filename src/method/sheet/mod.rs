//! The page on which a method works: symbols with exact values, and the steps written so far.
//!
//! Formulas are text in the notation of `notation`; in a sentence they stand between dollar
//! signs. Unless steps were asked for, sentences are not even read.

mod by_hand;
mod evaluate;
pub(crate) mod notation;
mod present;

pub(crate) use by_hand::root_by_stages;
pub(crate) use present::{decimal, decimal_to};
use rustc_hash::FxHashMap;

use crate::arith::{Field, Ring};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::form::{
    Form, Node, Quantity, Relation, Sentence, Statement, Step, Symbol, Table, Working,
};
use crate::poly::Poly;
use crate::radical::{Side, Surd};

/// A paragraph of fewer bytes than this does not stand alone.
const SHORT_PARAGRAPH: usize = 200;

/// Every root of a polynomial, as often as it repeats. It stands in for an author's trial of
/// divisors, and supplies roots of unity.
pub(crate) type AuxiliarySolver<'a> = dyn Fn(&Poly<Surd>) -> Result<Vec<Surd>> + 'a;

pub(crate) struct Sheet<'a> {
    pub(crate) budget: &'a Budget,
    pub(super) auxiliary: &'a AuxiliarySolver<'a>,
    /// Added to the key of each quantity, for a second pass through the same formulas.
    pub(crate) key_suffix: String,
    values: FxHashMap<Form, Surd>,
    roots: FxHashMap<(Surd, u32), Surd>,
    /// What is printed for a symbol of the formulas; x is the unknown.
    aliases: FxHashMap<Symbol, Form>,
    unknown: Symbol,
    /// The letters of the coefficients.
    letters: Vec<Symbol>,
    /// Expressions in those letters by which the working has divided.
    divisors: Vec<Form>,
    is_wanted: bool,
    steps: Vec<Step>,
    quantities: Vec<Quantity>,
}

impl<'a> Sheet<'a> {
    pub(crate) fn new(
        equation: &Poly<Surd>,
        unknown: Symbol,
        is_wanted: bool,
        budget: &'a Budget,
    ) -> Self {
        let omega = Surd::flat_unity(1, 3).map(|value| (Form::letter('ω'), value));
        Self {
            budget,
            auxiliary: &|_| Err(Error::internal("this sheet has no solver")),
            key_suffix: String::new(),
            values: omega.into_iter().collect(),
            roots: FxHashMap::default(),
            aliases: [(Symbol::new('x'), unknown.into())].into_iter().collect(),
            unknown,
            letters: equation
                .coefficients()
                .iter()
                .flat_map(Surd::letters)
                .collect(),
            divisors: Vec::new(),
            is_wanted,
            steps: Vec::new(),
            quantities: Vec::new(),
        }
    }

    /// For working that is wanted, and starts from no equation.
    pub(crate) fn blank(budget: &'a Budget) -> Self {
        Self::new(&Poly::zero(), Symbol::new('x'), true, budget)
    }

    /// For a method that meets equations of lower degree on its way.
    pub(super) fn with_auxiliary(self, auxiliary: &'a AuxiliarySolver<'a>) -> Self {
        Self { auxiliary, ..self }
    }

    pub(crate) fn is_wanted(&self) -> bool {
        self.is_wanted
    }

    pub(crate) fn has_letters(&self) -> bool {
        !self.letters.is_empty()
    }

    pub(crate) fn value(&mut self, formula: &str) -> Result<Surd> {
        self.evaluate(&notation::form(formula)?)
    }

    pub(crate) fn vanishes(&mut self, formula: &str) -> Result<bool> {
        self.value(formula)?.vanishes(self.budget)
    }

    pub(crate) fn side(&mut self, formula: &str) -> Result<Side> {
        let value = self.value(formula)?;
        if value.has_letters() && value.vanishes(self.budget)? {
            return Ok(Side::Zero);
        }
        value.side(self.budget)
    }

    /// A formula as it would be printed.
    pub(crate) fn form(&mut self, formula: &str) -> Result<Form> {
        self.present(&notation::form(formula)?)
    }

    /// A statement as it would be printed.
    pub(crate) fn statement(&mut self, text: &str) -> Result<Statement> {
        self.present_statement(&notation::statement(text)?)
    }

    /// Has `form` printed wherever the formulas have `symbol`.
    pub(crate) fn alias(&mut self, symbol: Symbol, form: Form) {
        self.aliases.insert(symbol, form);
    }

    /// Gives a value to a symbol that is no quantity of the method.
    pub(crate) fn remember(&mut self, name: &str, value: &Surd) -> Result<()> {
        self.values.insert(notation::form(name)?, value.clone());
        Ok(())
    }

    /// Gives `name`, a symbol or any other formula, a value, and files it without showing it.
    pub(crate) fn bind(&mut self, name: &str, value: &Surd) -> Result<()> {
        self.bind_form(notation::form(name)?, value);
        Ok(())
    }

    fn bind_form(&mut self, name: Form, value: &Surd) {
        if self.is_wanted {
            self.record(&name.to_ascii().replace(' ', ""), value.to_form());
        }
        self.values.insert(name, evaluate::kept(value));
    }

    /// Files a quantity for programs under `key`, in place of any earlier one.
    pub(crate) fn record(&mut self, key: &str, value: Form) {
        if self.is_wanted {
            let key = format!("{key}{}", self.key_suffix).into();
            self.quantities.retain(|earlier| earlier.key != key);
            self.quantities.push(Quantity { key, value });
        }
    }

    /// Files the value of a formula under another author's name for it.
    pub(crate) fn record_value(&mut self, key: &str, formula: &str) -> Result<()> {
        if self.is_wanted {
            let value = self.value(formula)?.to_form();
            self.record(key, value);
        }
        Ok(())
    }

    /// Opens a step, or adds to one that has shown nothing and has room. What is shown next stands
    /// beneath the sentence.
    pub(crate) fn say(&mut self, text: &str) -> Result<()> {
        if self.is_wanted {
            let sentence = self.sentence(text)?;
            self.begin(sentence)?;
        }
        Ok(())
    }

    /// As [`Sheet::say`], for a sentence whose mathematics is no formula of the sheet.
    pub(crate) fn begin(&mut self, sentence: Sentence) -> Result<()> {
        if self.is_wanted {
            self.budget.check()?;
            let is_open = |last: &&mut Step| {
                last.statements.is_empty()
                    && last.table.is_none()
                    && last.sentence.words.len() < SHORT_PARAGRAPH
            };
            match self.steps.last_mut().filter(is_open) {
                Some(last) => last.sentence.push(" ", &sentence),
                None => self.steps.push(Step::new(sentence)),
            }
        }
        Ok(())
    }

    /// Shows a statement as it stands.
    pub(crate) fn show(&mut self, statement: &str) -> Result<()> {
        if self.is_wanted {
            let shown = self.statement(statement)?;
            self.display(shown);
        }
        Ok(())
    }

    pub(crate) fn display(&mut self, statement: Statement) {
        if let Some(step) = self.steps.last_mut() {
            step.statements.push(statement);
        }
    }

    /// Gives subscripts to the values of `name` that the last step shows, and returns those names.
    pub(super) fn number_values(&mut self, name: &str) -> Result<Vec<Form>> {
        let name = self.form(name)?;
        let (Node::Symbol(symbol), Some(step)) = (name.node(), self.steps.last_mut()) else {
            return Ok(Vec::new());
        };
        let values = step
            .statements
            .iter_mut()
            .filter(|shown| shown.first == name);
        let number = |(shown, place): (&mut Statement, u32)| {
            shown.first = symbol.sub(place).into();
            shown.first.clone()
        };
        Ok(values.zip(1..).map(number).collect())
    }

    pub(crate) fn tabulate(&mut self, table: Table) {
        if let Some(step) = self.steps.last_mut() {
            step.table = Some(table);
        }
    }

    /// Shows `polynomial = 0` in the unknown that `unknown` spells.
    pub(crate) fn show_equation(&mut self, polynomial: &Poly<Surd>, unknown: &str) -> Result<()> {
        if self.is_wanted {
            let left = polynomial.to_form(&self.form(unknown)?);
            self.display(left.equals(0));
        }
        Ok(())
    }

    /// Shows `name = formula` with a value that was found in another way, and binds the name.
    pub(crate) fn state(&mut self, statement: &str, value: &Surd) -> Result<()> {
        let statement = notation::statement(statement)?;
        self.bind_form(statement.first.clone(), value);
        self.conclude(&statement, value)
    }

    /// Evaluates, shows and binds `name = formula`, or a formula that is its own name.
    pub(crate) fn define(&mut self, statement: &str) -> Result<Surd> {
        let read = notation::statement(statement)?;
        let formula = read.rest.last().map_or(&read.first, |(_, last)| last);
        self.values.remove(&read.first);
        let value = self.evaluate(formula)?;
        self.bind_form(read.first.clone(), &value);
        self.conclude(&read, &value)?;
        Ok(value)
    }

    pub(crate) fn define_each(&mut self, statements: &[&str]) -> Result<()> {
        statements
            .iter()
            .try_for_each(|statement| self.define(statement).map(drop))
    }

    /// Shows a chain of equalities once it is proved. A member that ends in dots is a series for
    /// which the next member stands, and has no value of its own.
    pub(crate) fn confirm(&mut self, chain: &str) -> Result<()> {
        if !self.is_wanted {
            return Ok(());
        }
        let members = chain.split('=').filter(|member| !member.contains('…'));
        let values = members.map(|member| self.value(member.trim()));
        let values = values.collect::<Result<Vec<_>>>()?;
        for pair in values.windows(2) {
            if !pair[0].minus(&pair[1]).vanishes(self.budget)? {
                return Err(Error::internal(&format!("{chain} does not hold")));
            }
        }
        self.show(chain)
    }

    /// Evaluates and shows each `unknown = formula`, on two lines if it holds `±`.
    pub(super) fn find(&mut self, statements: &[&str]) -> Result<Vec<Surd>> {
        let mut found = Vec::new();
        for statement in statements {
            let signs: &[&str] = if statement.contains('±') {
                &["+", "−"]
            } else {
                &[""]
            };
            for sign in signs {
                let read = notation::statement(&statement.replace('±', sign))?;
                let Some((_, formula)) = read.rest.last() else {
                    return Err(Error::internal("a root has no formula"));
                };
                let value = self.evaluate(formula)?;
                self.conclude(&read, &value)?;
                found.push(value);
            }
        }
        Ok(found)
    }

    /// Shows a statement and the value to which it comes.
    pub(crate) fn show_value(&mut self, statement: Statement, value: &Surd) -> Result<()> {
        if self.is_wanted {
            let shown = self.concluded(statement, value)?;
            self.display(shown);
        }
        Ok(())
    }

    fn conclude(&mut self, statement: &Statement, value: &Surd) -> Result<()> {
        if self.is_wanted {
            let shown = self.present_statement(statement)?;
            self.show_value(shown, value)?;
        }
        Ok(())
    }

    /// The steps so far, without what they assume of the letters.
    pub(crate) fn take_steps(&mut self) -> impl Iterator<Item = Step> {
        self.steps.drain(..)
    }

    /// Moves the steps to `working`, ending with what they assume of the letters.
    pub(crate) fn hand_in(&mut self, working: &mut Working) -> Result<()> {
        let assumed = std::mem::take(&mut self.divisors);
        if !assumed.is_empty() {
            self.say("This working divides, and so holds only where")?;
            for form in assumed {
                self.display(form.is(Relation::NotEqual, 0));
            }
        }
        self.take_steps().for_each(|step| working.step(|| step));
        for Quantity { key, value } in self.quantities.drain(..) {
            working.quantity(key, || value);
        }
        Ok(())
    }
}
