"""The library's blocks of words and formulas as Markdown, so that a notebook can wrap the prose."""

from __future__ import annotations

import json
import re
from typing import Any

# A notebook's output is about this wide, in points of 10 pt type.
WIDTH = "520"

_MARKUP = re.compile(r"[\\`*_\[\]<>#$&~|]")

Runs = list[dict[str, str]]


def markdown(page: str) -> str:
    paragraphs = []
    for block in _blocks(page):
        paragraphs += [_sentence(block["sentence"]), *map(_display, block["displays"])]
        if block["table"]:
            paragraphs.append(_table(block["table"]))
        if block["where"]:
            paragraphs += ["where", *map(_display, block["where"])]
    return "\n\n".join(filter(None, paragraphs))


def has_prose(page: str) -> bool:
    return any(block["sentence"] or block["table"] or block["where"] for block in _blocks(page))


def _blocks(page: str) -> list[dict[str, Any]]:
    return [json.loads(line) for line in page.split("\n") if line]


def _sentence(runs: Runs) -> str:
    pieces = (_words(run["text"]) if "text" in run else f"${_on_one_line(run['latex'])}$" for run in runs)
    # A long formula comes in pieces, and two $ together would open a display.
    return "".join(pieces).replace("$$", "$ $")


def _words(text: str) -> str:
    """As a character reference, a sign means nothing to Markdown or HTML."""
    return _MARKUP.sub(lambda sign: f"&#{ord(sign[0])};", text)


def _display(latex: str) -> str:
    return f"$${_on_one_line(latex).replace('{align*}', '{aligned}')}$$"


def _on_one_line(latex: str) -> str:
    """Then no row can be taken for a list, a heading or code."""
    return " ".join(latex.split())


def _table(table: dict[str, Any]) -> str:
    rule = [":--" if is_left else "--:" for is_left in table["flush_left"]]

    def row(cells: list[Runs]) -> list[str]:
        # The bar of an absolute value would end its cell.
        written = [_sentence(cell).replace("|", "\\vert ") for cell in cells]
        return written + [""] * (len(rule) - len(written))

    return "\n".join(
        f"| {' | '.join(cells)} |" for cells in [row(table["headings"]), rule, *map(row, table["rows"])]
    )
