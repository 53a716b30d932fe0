"""A function for each command. Its keywords and their help come from the library's one table."""

from __future__ import annotations

import inspect
import textwrap
from collections.abc import Callable
from typing import Any, TypeVar

from . import _native
from ._answer import Answer
from ._error import Error
from ._reading import keyword, read

A = TypeVar("A", bound=Answer)

_PROBLEM = (
    "problem: Text, a number, a SymPy expression or relation, a list of texts or of SymPy equations, "
    "or the coefficients from the highest power down. A float means its shortest decimal."
)


def command(name: str, answer: type[A], summary: str) -> Callable[..., A]:
    def function(problem: Any, /, *var: Any, **keywords: Any) -> A:
        if var:
            if len(var) > 1 or "var" in keywords:
                raise Error("give the unknown once, or those of a system in one list", "usage")
            keywords["var"] = var[0]
        handle = answer_plain(name, problem, keywords)
        if handle is None:
            return answer(read(name, problem, keywords))
        result = new(answer)
        result._handle = handle
        return result

    answer_plain, new = _native.answer_plain, object.__new__
    answer._COMMAND = name

    # As in SymPy, the unknown may follow the problem.
    settings = sorted(_native.settings(name), key=lambda setting: setting.name != "var")
    first = inspect.Parameter("problem", inspect.Parameter.POSITIONAL_ONLY)
    signature = inspect.Signature([first, *map(_parameter, settings)], return_annotation=answer)
    function.__signature__ = signature  # type: ignore[attr-defined]
    function.__name__ = function.__qualname__ = name
    function.__module__ = "surds"
    function.__annotations__ = {}
    entries = (_indented(entry) for entry in [_PROBLEM, *map(_help, settings)])
    function.__doc__ = "\n".join(
        [inspect.cleandoc(summary), "", "Args:", *entries, "", "Raises:", "    Error: If there is no answer."]
    )
    return function


def _parameter(setting: _native.Setting) -> inspect.Parameter:
    kind = (
        inspect.Parameter.POSITIONAL_OR_KEYWORD if setting.name == "var" else inspect.Parameter.KEYWORD_ONLY
    )
    return inspect.Parameter(keyword(setting.name), kind, default=False if setting.is_switch else None)


def _help(setting: _native.Setting) -> str:
    choices = ": " + ", ".join(f'"{choice}"' for choice in setting.choices) if setting.choices else ""
    return f"{keyword(setting.name)}: {setting.help}{choices}."


def _indented(entry: str) -> str:
    return textwrap.fill(
        entry, 96, initial_indent="    ", subsequent_indent="        ", break_on_hyphens=False
    )
