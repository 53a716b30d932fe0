"""What every answer has: its facts, fetched when first read, and its renderings."""

from __future__ import annotations

import json
import warnings
from collections.abc import Mapping, Sequence
from functools import cached_property
from types import MappingProxyType
from typing import Any, ClassVar, Generic, TypeVar, overload

from . import _native, _notebook, _reading
from ._error import Error
from ._facts import Facts, converted
from ._parts import Step
from ._question import Options, Question
from ._values import Form, Held

T = TypeVar("T")


class Fact(Generic[T]):
    """A read-only attribute of an answer."""

    def __init__(self, doc: str) -> None:
        self.__doc__ = doc

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    @overload
    def __get__(self, answer: None, owner: type) -> Fact[T]: ...
    @overload
    def __get__(self, answer: Answer, owner: type) -> T: ...
    def __get__(self, answer: Answer | None, owner: type) -> Any:
        return self if answer is None else answer._facts[self.name]

    def __set__(self, answer: Answer, value: T) -> None:
        raise AttributeError(f"{self.name} cannot be changed")


class Answer(Held):
    """`str` writes an answer as its options ask, and a notebook typesets it."""

    _KEPT: ClassVar[tuple[str, ...]] = ("_question", "_facts", "_text", "latex")
    _COMMAND: ClassVar[str]

    def __init__(self, question: Question) -> None:
        self._question = question
        self._handle = question.ask()

    @cached_property
    def _question(self) -> Question:
        """For an answer that was made from its handle alone."""
        return Question(self._COMMAND, self._handle.input, tuple(self._handle.options))

    def __getattr__(self, name: str) -> Any:
        # What a pickle has not kept is found by asking again.
        if name != "_handle":
            raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}")
        self._handle = self._question.ask()
        return self._handle

    @cached_property
    def _facts(self) -> Facts:
        return converted(self._handle.facts(), self._question)

    @cached_property
    def _text(self) -> str:
        return self._rendered(self._question.options)

    @cached_property
    def latex(self) -> str:
        """LaTeX to paste into a paper that loads amsmath; for a plot, TikZ."""
        return self._rendered((*self._selection(), ("latex", "true")))

    @property
    def notes(self) -> tuple[str, ...]:
        """In words: conditions, what was left out, and how doubtful input was read."""
        return (*self._facts["notes"], *self._question.notes)

    def render(self, **options: Any) -> str:
        """The answer under other options of output, as in `render(paper=True)`."""
        settings = _native.settings(self._question.command)
        for setting in settings:
            if not setting.is_of_output and {setting.name, f"{setting.name}_"} & options.keys():
                raise Error(f"`{setting.name}` changes what is found, so it takes a new call", "usage")
        given = _reading.options(options)
        digits = [option for option in given if option[0] == "digits"]
        answer = type(self)(self._question.with_options(*digits)) if digits else self
        return answer._rendered(given)

    def _rendered(self, options: Options) -> str:
        request = _native.Request(self._question.command, options)
        return self._handle.render(request, self._question.notes)

    def _selection(self) -> Options:
        """The options of the call that say what is shown, and not in which language."""
        languages = ("format", "latex", "json", "env", "standalone", "bare")
        return tuple(option for option in self._question.options if option[0] not in languages)

    def _identity(self) -> tuple[Any, ...]:
        return tuple(value for key, value in self._facts.items() if key not in ("notes", "letters"))

    def __eq__(self, other: object) -> bool:
        """Answers are equal if they say the same, however the questions were put."""
        if not isinstance(other, Answer) or type(other) is not type(self):
            return NotImplemented
        return self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash(self._identity())

    def __repr__(self) -> str:
        return self._text


class Written(Answer):
    """An answer in words and formulas."""

    _KEPT = (*Answer._KEPT, "_typeset", "steps", "_quantities")

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        """The working, if steps were asked for."""
        steps: tuple[Step, ...] = converted({"steps": self._handle.steps()}, self._question)["steps"]
        return steps

    @property
    def quantities(self) -> Mapping[str, Form]:
        """The named quantities of the working, such as Ivory's M, if steps were asked for."""
        return MappingProxyType(self._quantities)

    @cached_property
    def _quantities(self) -> dict[str, Form]:
        names = self.to_dict().get("values", ()) if self.steps else ()
        forms = {name: self._handle.value(name) for name in names}
        return {name: Form(form, self._question) for name, form in forms.items() if form}

    def _warn(self, caveats: Sequence[str]) -> None:
        """A SymPy object cannot carry notes, so those that limit it are given as a warning."""
        if caveats := [*caveats, *self._question.caveats]:
            warnings.warn(" ".join(caveats), stacklevel=3)

    def to_dict(self) -> dict[str, Any]:
        """The answer as the command line's JSON has it."""
        reply: dict[str, Any] = json.loads(self._rendered((("json", "true"),)))
        reply["notes"] = [*reply.get("notes", ()), *self._question.notes]
        return reply

    @cached_property
    def _typeset(self) -> tuple[str | None, str | None]:
        """As one formula, and as Markdown if it has prose. Whoever asked for source sees that."""
        if self._question.request().is_for_source:
            return None, None
        options = (*self._selection(), ("width", _notebook.WIDTH))
        request = _native.Request(self._question.command, options)
        page = self._handle.render(request.in_blocks(), self._question.notes)
        formula = self._handle.render(
            _native.Request(self._question.command, (*options, ("env", "aligned"))), ()
        )
        quote = _native.Request("solve", (("latex", "true"),)).quote
        latex = "\n\n".join([f"$\\displaystyle {formula}$", *map(quote, self._question.notes)])
        return latex, _notebook.markdown(page) if _notebook.has_prose(page) else None

    def _repr_latex_(self) -> str | None:
        return self._typeset[0]

    def _repr_markdown_(self) -> str | None:
        return self._typeset[1]
