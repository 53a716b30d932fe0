"""The one exception."""

from __future__ import annotations

# How much of a long line is shown on either side of the fault.
_CONTEXT = 36


class Error(ValueError):
    """Why a request got no answer.

    Attributes:
        message: What went wrong, for a person to read.
        kind: "syntax", "undefined", "unsupported", "limit", "timeout", "usage" or "internal".
        input: The text that was read. For SymPy input or coefficients, it is their translation.
        span: The slice of `input` that is at fault, as (start, end), or None.
        remedy: The keyword that would help, such as "var", or None.
    """

    __module__ = "surds"

    def __init__(
        self,
        message: str,
        kind: str = "unsupported",
        input: str = "",
        span: tuple[int, int] | None = None,
        remedy: str | None = None,
    ) -> None:
        super().__init__(message)
        self.message = message
        self.kind = kind
        self.input = input
        self.span = span
        self.remedy = "in_" if remedy == "in" else remedy

    @property
    def position(self) -> int | None:
        """The index in `input` at which the fault begins."""
        return None if self.span is None else self.span[0]

    def __str__(self) -> str:
        advice = f" (see the keyword `{self.remedy}`)" if self.remedy else ""
        if self.span is None:
            return self.message + advice
        start, end = self.span
        end = min(end, start + _CONTEXT)
        before = self.input[max(0, start - _CONTEXT) : start]
        shown = before + self.input[start : end + _CONTEXT]
        line = "".join(character if character.isprintable() else " " for character in shown)
        return f"{self.message}{advice}\n    {line}\n    {' ' * len(before)}{'^' * max(1, end - start)}"
