//! Statements: comparisons and lists, `f(x) = …`, the unknowns that a line names, and `where` lists.

use super::Reader;
use super::factor::FACTOR_NOT_FUNCTION;
use crate::error::{Error, Result};
use crate::form::{Form, Sentence, Symbol};
use crate::syntax::definitions::Names;
use crate::syntax::grammar::{Navigate, Pair, Rule};
use crate::syntax::separators::may_be_list;
use crate::syntax::{Comparison, Expr, Relation, Statement, words};

const CLOSERS: [char; 3] = [')', ']', '}'];

impl Reader<'_> {
    /// Of clauses with connectives between them, which may stand in square brackets.
    pub(super) fn statement(&self, items: &[Pair], is_square: bool) -> Result<Statement> {
        if let [only] = items {
            return self.clause(only, true);
        }
        // What follows "where" is either a list of definitions or one more condition.
        let opens_definitions = |pair: &[Pair]| pair[0].is(Rule::where_) && !is_condition(&pair[1]);
        if let Some(place) = items.windows(2).position(opens_definitions) {
            let mut statement = self.statement(&items[..place], is_square)?;
            let mut names = Names::default();
            for definition in items[place + 1..].iter().step_by(2) {
                self.define(definition, &mut names)?;
            }
            statement.try_for_each_side(&mut |side| names.apply(side))?;
            return Ok(statement);
        }
        let text = &self.source.text()[items[0].range().start..items[items.len() - 1].range().end];
        let is_list = may_be_list(text, is_square);
        let items = if is_list {
            items
        } else {
            self.before_unknowns(items)?
        };
        if let [only] = items {
            return self.clause(only, true);
        }
        let alternatives = items.split(|item| item.is(Rule::or));
        let alternatives = alternatives.map(|items| self.conjunction(items, is_list));
        let mut alternatives = alternatives.collect::<Result<Vec<_>>>()?;
        if alternatives.len() == 1 {
            return Ok(alternatives.remove(0));
        }
        if let Some(comma) = items
            .iter()
            .skip(1)
            .step_by(2)
            .find(|item| !item.is(Rule::or) && !item.is(Rule::and))
        {
            let message = "beside \"or\", this can be read two ways: type brackets around what belongs together";
            return Err(self.source.error(message, comma.range()));
        }
        if !is_list {
            self.refuse_mixture(&alternatives)?;
        }
        Ok(Statement::Any(alternatives))
    }

    /// Clauses joined by commas or `and`.
    fn conjunction(&self, items: &[Pair], is_list: bool) -> Result<Statement> {
        if let Some(stray) = items
            .windows(2)
            .find(|pair| pair[0].is(Rule::for_) && !is_condition(&pair[1]))
        {
            return Err(self.misplaced(&stray[0]));
        }
        let clauses = || items.iter().step_by(2);
        // f(x) = … may name the function only where no other equation could use it.
        let is_alone = clauses().skip(1).all(is_condition);
        let parts = clauses().enumerate().map(|(place, clause)| {
            self.clause(clause, place == 0 && is_alone && clauses().nth(1).is_some())
        });
        let mut parts = parts.collect::<Result<Vec<_>>>()?;
        if parts.len() == 1 {
            return Ok(parts.remove(0));
        }
        if !is_list {
            // As in x = 0,(3).
            let is_in_number =
                |comma: &&Pair| comma.as_str() == "," && self.after(comma).starts_with('(');
            let in_number = items.iter().find(is_in_number);
            self.refuse_mixture(&parts)
                .map_err(|error| in_number.map_or(error, |comma| self.misplaced(comma)))?;
            return Ok(Statement::All(parts));
        }
        if items.iter().any(|item| item.is(Rule::and))
            || parts.iter().any(|part| matches!(part, Statement::Any(_)))
        {
            return Ok(Statement::Any(parts));
        }
        let entry = |part| match part {
            Statement::Expression(entry) => Ok(entry),
            list => Err(Error::syntax("a list cannot hold a list", list.span())),
        };
        parts
            .into_iter()
            .map(entry)
            .collect::<Result<_>>()
            .map(Statement::List)
    }

    /// An expression with letters is set to zero, but beside an equation it is more likely a slip.
    fn refuse_mixture(&self, parts: &[Statement]) -> Result<()> {
        let has_equation = parts.iter().any(Statement::has_equation);
        let is_stray = |part: &&Statement| {
            !part.compares() && (has_equation || !part.sides().into_iter().any(Expr::has_letter))
        };
        parts.iter().find(is_stray).map_or(Ok(()), |part| {
            let message = "this is no equation or inequality: complete it, or leave it out";
            Err(Error::syntax(message, part.span()))
        })
    }

    /// Takes the closing `for x`, `, x, y` or `, [x, y]`.
    fn before_unknowns<'p, 'i>(&self, all: &'p [Pair<'i>]) -> Result<&'p [Pair<'i>]> {
        let (mut items, mut named) = (all, Vec::new());
        while let [before @ .., connective, last] = items {
            let list = last
                .only(Rule::group)
                .map(|list| list.into_inner().step_by(2).collect());
            let list: Vec<Pair> = list.unwrap_or_else(|| vec![last.clone()]);
            let letters: Option<Vec<_>> = list.iter().map(|name| name.only(Rule::letter)).collect();
            let Some(letters) = letters.filter(|_| !connective.is(Rule::or)) else {
                break;
            };
            for letter in letters.iter().rev() {
                named.push(self.symbol(letter)?);
            }
            items = before;
        }
        let before =
            &self.source.text()[items[0].range().start..items[items.len() - 1].range().end];
        let is_named = |first: &&Symbol| {
            all[items.len()].is(Rule::for_)
                || words::letters(before).any(|used| used == first.letter())
        };
        if named.last().filter(is_named).is_none() {
            return Ok(all);
        }
        named.reverse();
        self.named.replace(named);
        Ok(items)
    }

    fn clause(&self, clause: &Pair, is_alone: bool) -> Result<Statement> {
        if clause.as_str().ends_with(CLOSERS)
            && let Some(group) = clause.only(Rule::group)
        {
            let is_square = group.as_str().starts_with('[');
            return self.statement(&group.into_inner().collect::<Vec<_>>(), is_square);
        }
        let parts: Vec<Pair> = clause.clone().into_inner().collect();
        if clause.is(Rule::row) {
            let entry = |entry: &Pair| {
                let number = self.number(&entry.first())?;
                let is_negative = entry.as_str().starts_with('-');
                Ok(if is_negative {
                    number.negated(self.span(entry))
                } else {
                    number
                })
            };
            return parts
                .iter()
                .map(entry)
                .collect::<Result<_>>()
                .map(Statement::List);
        }
        if parts[0].is(Rule::equality) {
            let sides = self.two_arguments(&parts[0], &parts[0].first())?;
            return Ok(Comparison::new(sides.into(), vec![Relation::Equal]).into());
        }
        let has_head = is_alone && self.take_function_head(&parts)?;
        self.comparison(&parts[if has_head { 2 } else { 0 }..])
    }

    /// Whether a clause opens with `f(x) =`, which names the unknown. In x(x) = 4 and x(y) = 4 the
    /// bracket is a factor.
    fn take_function_head(&self, parts: &[Pair]) -> Result<bool> {
        let [head, sign, formula, ..] = parts else {
            return Ok(false);
        };
        let may_be_head = head.as_str().ends_with(CLOSERS) && sign.as_str().ends_with('=');
        let letters = || {
            let mut factors = head.clone().into_inner();
            let function = factors.next()?.only(Rule::letter)?;
            factors.next().filter(|joint| joint.is(Rule::beside))?;
            let mut inside = factors.next()?.only(Rule::group)?.into_inner();
            let argument = inside.next()?.only(Rule::letter)?;
            factors
                .chain(inside)
                .next()
                .is_none()
                .then_some([function, argument])
        };
        let Some([function, argument]) = may_be_head.then(letters).flatten() else {
            return Ok(false);
        };
        let (name, unknown) = (self.symbol(&function)?.letter(), self.symbol(&argument)?);
        let rest = &self.source.text()[formula.range().start..];
        let is_used =
            |letter| name == unknown.letter() || words::letters(rest).any(|used| used == letter);
        if !is_used(unknown.letter()) {
            let message = "the function does not depend on this letter: type its formula, as in f(x) = x^2 - 2";
            return match "fghpPF".contains(name) && !is_used(name) {
                true => Err(self.source.error(message, argument.range())),
                false => Ok(false),
            };
        }
        if !is_used(name) {
            let mut named = self.named.borrow_mut();
            if named.is_empty() {
                named.push(unknown);
            }
        } else if name != unknown.letter() {
            self.note(Sentence::new(FACTOR_NOT_FUNCTION).with(Form::from(Symbol::new(name))));
        }
        Ok(!is_used(name))
    }

    fn define(&self, definition: &Pair, names: &mut Names) -> Result<()> {
        if let [name, sign, value] = &definition.clone().into_inner().collect::<Vec<_>>()[..]
            && sign.as_str().ends_with('=')
            && let Some(letter) = self.expression(name.clone())?.as_letter()
        {
            return names.define(letter, self.span(name), self.expression(value.clone())?);
        }
        let message = "after \"where\", give a letter and its value, as in u = 1 + sqrt(2)";
        Err(self.source.error(message, definition.range()))
    }
}

/// Whether a clause is an inequality or gives an interval.
fn is_condition(clause: &Pair) -> bool {
    let sign = clause.clone().into_inner().nth(1);
    sign.is_some_and(|sign| !sign.as_str().ends_with('='))
}
