"""What is asked of the library, in a form that can be pickled and asked again."""

from __future__ import annotations

from typing import Any, NamedTuple

from . import _native

Options = tuple[tuple[str, str], ...]
# Each of the library's letters that stands for a SymPy symbol: its name, and that symbol.
Letters = tuple[tuple[str, Any], ...]


class Question(NamedTuple):
    command: str
    text: str
    options: Options = ()
    letters: Letters = ()
    # How SymPy input was read, where that is not plain.
    notes: tuple[str, ...] = ()
    # Those of the notes by which the answer says less than SymPy would take it to.
    caveats: tuple[str, ...] = ()

    def request(self) -> _native.Request:
        return _native.Request(self.command, self.options)

    def ask(self) -> _native.Answer:
        return _native.Request(self.command, self.options).answer(self.text)

    def with_options(self, *options: tuple[str, str]) -> Question:
        return self._replace(options=self.options + options)

    def option(self, name: str) -> str | None:
        return dict(self.options).get(name)

    def name_of(self, letter: str) -> str:
        """The user's name for one of the library's letters."""
        symbol = dict(self.letters).get(letter)
        return letter if symbol is None else str(symbol.name)
