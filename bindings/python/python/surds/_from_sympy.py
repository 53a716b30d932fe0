"""SymPy input as a question, with the meaning that it has in SymPy."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import sympy

from ._error import Error
from ._question import Options, Question
from ._symbols import Letter, letters_for, range_of, spelled
from ._sympy_text import Writer


def question(command: str, trees: list[Any], names: list[Any], options: Options) -> Question:
    """One expression or statement, or several that must all hold."""
    if len(trees) > 1 and any(isinstance(tree, sympy.Expr) and not tree.free_symbols for tree in trees):
        raise Error(
            "this list mixes numbers with expressions, so it is neither coefficients nor a system. "
            "For coefficients with letters, give sympy.Poly(coefficients, x)",
            "usage",
        )
    symbols = {s for tree in trees for s in tree.free_symbols if isinstance(s, sympy.Symbol)}
    for symbol in symbols:
        if not symbol.is_commutative:
            raise Error(f"the symbol {symbol.name} does not commute, so it is no number")
    if not names and command not in ("simplify", "minpoly"):
        names = _generator(trees)
    unknowns = [_symbol_named(name, symbols) for name in names]
    letters = letters_for({*symbols, *unknowns})
    writer = Writer({symbol: letter.text for symbol, letter in letters.items()})
    is_expression = command != "solve" and len(trees) == 1 and isinstance(trees[0], (sympy.Expr, sympy.Poly))
    text = writer.expression(trees[0]) if is_expression else " and ".join(map(writer.statement, trees))
    notes = [f"Here {l.text} stands for {s.name}." for s, l in letters.items() if l.is_stand_in]
    if command == "simplify":
        options = _of_simplify(symbols) + options
    is_narrowed = any(_has_branches(tree) if command == "simplify" else tree.has(sympy.Ne) for tree in trees)
    caveats = _taken_as_real(symbols, letters) if is_narrowed else ()
    asked = Question(command, text, options, notes=(*notes, *caveats), caveats=caveats)
    return _with_unknowns(asked, letters, unknowns)


def text_with_symbols(command: str, text: str, names: list[Any], options: Options) -> Question:
    """Text whose unknowns are named by symbols."""
    unknowns = [sympy.Symbol(name) if isinstance(name, str) else name for name in names]
    letters = {}
    for symbol in unknowns:
        if not isinstance(symbol, sympy.Symbol):
            raise Error(f"an unknown must be a symbol, and {symbol} is not", "usage")
        letters[symbol] = spelled(symbol.name) or Letter(symbol.name, symbol.name)
    return _with_unknowns(Question(command, text, options), letters, unknowns)


def _with_unknowns(question: Question, letters: Mapping[Any, Letter], unknowns: list[Any]) -> Question:
    """Names the unknowns, and keeps the solutions within their assumptions. Those of other letters
    can be left aside, since an answer holds for all their values or says for which."""
    question = question._replace(letters=tuple((letter.name, s) for s, letter in letters.items()))
    if unknowns:
        question = question.with_options(("var", ",".join(letters[s].text for s in unknowns)))
    is_plain = all(len(symbol.assumptions0) == 1 for symbol in letters)
    if is_plain or question.command not in ("solve", "approx"):
        return question
    unknowns = unknowns or _chosen_unknowns(question)
    ranges = [range_of(unknown) for unknown in unknowns]
    if not any(ranges):
        return question
    if not all(ranges) and question.option("real") != "true":
        raise Error("some unknowns are real and others are not: make them alike, or give real=True")
    if question.option("real") == "false":
        raise Error("real=False contradicts the assumptions of the unknown", "usage")
    question = question.with_options(("real", "true"))
    for unknown, numbers in zip(unknowns, ranges, strict=True):
        if numbers is None or numbers.condition is None:
            continue
        condition = f"{letters[unknown].text} {numbers.condition}"
        if len(unknowns) == 1 and numbers.interval and question.option("in") is None:
            return question.with_options(("in", numbers.interval))
        if len(unknowns) == 1 and question.command == "solve":
            return question._replace(text=f"({question.text}) and {condition}")
        raise Error(
            f"the assumption {unknown.name} {numbers.condition} cannot be kept here: "
            "use a real symbol, and choose among the solutions"
        )
    return question


def _chosen_unknowns(question: Question) -> list[Any]:
    """Among several letters it is the library that chooses, so it is asked."""
    symbols = dict(question.letters)
    if len(symbols) == 1:
        return list(symbols.values())
    return [symbols[name] for name in question.ask().facts()["variables"] if name in symbols]


def _of_simplify(symbols: set[Any]) -> Options:
    for symbol in symbols:
        if symbol.is_real is False:
            raise Error(f"simplify takes letters as real numbers, and {symbol.name} is not one")
    return (("positive", "true"),) if symbols and all(symbol.is_positive for symbol in symbols) else ()


def _has_branches(tree: Any) -> bool:
    """Without them, what holds for real letters holds for all."""
    parts = tree.atoms(sympy.Abs) | {power for power in tree.atoms(sympy.Pow) if not power.exp.is_Integer}
    return any(part.free_symbols for part in parts)


def _taken_as_real(symbols: set[Any], letters: Mapping[Any, Letter]) -> tuple[str, ...]:
    names = sorted(letters[symbol].text for symbol in symbols if not symbol.is_real)
    return (f"Here {', '.join(names)} {'are' if names[1:] else 'is'} taken to be real.",) if names else ()


def _generator(trees: list[Any]) -> list[Any]:
    """A Poly in one symbol names its own unknown."""
    gens = trees[0].gens if len(trees) == 1 and trees[0].is_Poly else []
    return list(gens) if len(gens) == 1 and gens[0].is_Symbol else []


def _symbol_named(name: Any, symbols: set[Any]) -> Any:
    if not isinstance(name, (str, sympy.Symbol)):
        raise Error(f"an unknown must be a symbol or its name, and {name} is not", "usage")
    namesakes = [symbol for symbol in symbols if symbol.name == str(getattr(name, "name", name))]
    if isinstance(name, str) and len(namesakes) < 2:
        return namesakes[0] if namesakes else sympy.Symbol(name)
    if isinstance(name, str):
        raise Error(f"several symbols are named {name}: give the symbol itself", "usage")
    if namesakes and name not in namesakes:
        raise Error(f"the input has another symbol named {name.name}, with other assumptions", "usage")
    return name
