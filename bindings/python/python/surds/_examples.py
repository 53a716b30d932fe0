"""The worked examples of the five papers."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from . import _native, _notebook, _reading
from ._error import Error


@dataclass(frozen=True, repr=False)
class Replay:
    """An example worked by its author's method, with each printed value beside the computed one."""

    is_verified: bool
    text: str
    latex: str
    _page: str = field(compare=False)

    def __repr__(self) -> str:
        return self.text

    def _repr_markdown_(self) -> str:
        return _notebook.markdown(self._page)


@dataclass(frozen=True, repr=False)
class Verification:
    """The tally of some replays. It is true if there are no `failures`."""

    text: str
    failures: tuple[str, ...]

    def __bool__(self) -> bool:
        return not self.failures

    def __repr__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Example:
    """A worked example, a problem or a derivation.

    `command` and `options` name the function and the keywords that work it as its author did;
    a derivation has no command.
    """

    id: str
    author: str
    citation: str
    place: str
    input: str
    command: str | None
    options: dict[str, str] = field(hash=False)

    def replay(self, *, digits: int | None = None, timeout: float | None = None) -> Replay:
        """Works it again, and compares each value with the paper's."""
        styles = [(), [("latex", "true")], [("width", _notebook.WIDTH)]]
        requests = [_native.Request("solve", style) for style in styles]
        requests[-1] = requests[-1].in_blocks()
        is_verified, pages = _native.replay(self.id, _request(digits=digits, timeout=timeout), requests)
        return Replay(is_verified, *pages)


@dataclass(frozen=True, repr=False)
class Examples:
    """Some examples, indexed by place or by ID."""

    _all: tuple[Example, ...]

    def __len__(self) -> int:
        return len(self._all)

    def __iter__(self) -> Iterator[Example]:
        return iter(self._all)

    def __getitem__(self, key: int | str) -> Example:
        return {example.id: example for example in self}[key] if isinstance(key, str) else self._all[key]

    def __repr__(self) -> str:
        return _native.list_examples([example.id for example in self])

    def verify(self, *, timeout: float | None = None) -> Verification:
        """Replays each one, and holds it against its record."""
        text, failures = _native.verify([example.id for example in self], _request(timeout=timeout))
        return Verification(text, tuple(failures))


def examples(prefix: str = "") -> Examples:
    """The worked examples of the five papers, or those whose IDs begin with `prefix`.

    >>> examples("ivory")["ivory-ex1"].replay().is_verified
    True
    """
    records = [record for record in _native.examples() if record["id"].startswith(prefix.lower())]
    if not records:
        raise Error(f"there is no example `{prefix}`: examples() lists them", "usage")
    for record in records:
        record["options"] = {_reading.keyword(name): value for name, value in record["options"]}
    return Examples(tuple(Example(**record) for record in records))


def _request(**keywords: Any) -> _native.Request:
    return _native.Request("solve", _reading.options(keywords))
