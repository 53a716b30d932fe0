"""A page of the library's LaTeX as Markdown, so that a notebook can wrap its prose.

Such a page is paragraphs with $…$ in them, between displays. Only the words need translating.
"""

from __future__ import annotations

import re
import unicodedata

# A notebook's output is about this wide, in points of 10 pt type.
WIDTH = "520"

_DISPLAY = re.compile(r"^\\begin\{(align|equation)\*\}\n(.*?)\n\\end\{\1\*\}$", re.DOTALL | re.MULTILINE)
_LAYOUT = re.compile(r"^(?:\{\\raggedright|\\smallskip)$\n?|\n?\\par\}$|\\allowbreak%\n\{\}", re.MULTILINE)
_PIECE = re.compile(
    r"""\$(?P<formula>(?:\\.|[^$\\])+)\$
    | \\(?P<escaped>[#$%&_]) | \\(?P<mark>[\^~])\{\} | \\(?P<accent>["'`^])(?P<vowel>[a-z])
    | (?P<ligature>---?|``?|''|~|\{\}|\\,|\\dots\{\}|\\S\{\}|\n) | (?P<plain>.)""",
    re.VERBOSE | re.DOTALL,
)
_LIGATURES = {"--": "–", "---": "—", "`": "‘", "``": "“", "''": "”", "~": "\xa0", "{}": "", "\n": " "}
_LIGATURES |= {"\\,": "\u2009", "\\dots{}": "…", "\\S{}": "§"}
_ACCENTS = {'"': "\u0308", "'": "\u0301", "`": "\u0300", "^": "\u0302"}
# Signs of prose that LaTeX has only as mathematics. Beside a digit, some notebooks would miss the $.
_SIGNS = {
    "-": "−",
    "<": "<",
    ">": ">",
    "|": "|",
    "\\{": "{",
    "\\}": "}",
    "\\backslash": "\\",
    "{}^\\circ": "°",
}


def markdown(page: str) -> str:
    blocks = []
    parts = _DISPLAY.split(_LAYOUT.sub("", page))
    for prose, environment, body in zip(parts[::3], [*parts[1::3], ""], [*parts[2::3], ""], strict=True):
        blocks += [_paragraph(text.strip()) for text in prose.split("\n\n") if text.strip()]
        if environment == "align":
            body = f"\\begin{{aligned}}\n{body}\n\\end{{aligned}}"
        if environment:
            # On one line, no row can be taken for a list, a heading or code.
            blocks.append(f"$${' '.join(body.split())}$$")
    return "\n\n".join(blocks)


def has_prose(page: str) -> bool:
    return bool(_DISPLAY.sub("", page).strip())


def _paragraph(latex: str) -> str:
    return _PIECE.sub(_piece, latex).replace("$$", "$\u200b$")


def _piece(match: re.Match[str]) -> str:
    if match["formula"] and match["formula"] not in _SIGNS:
        return f"${' '.join(match['formula'].split())}$"
    if match["accent"]:
        return unicodedata.normalize("NFC", match["vowel"] + _ACCENTS[match["accent"]])
    if match["ligature"]:
        return _LIGATURES[match["ligature"]]
    character = match["escaped"] or match["mark"] or match["plain"] or _SIGNS[match["formula"]]
    # As a character reference it means nothing to Markdown or HTML.
    return f"&#{ord(character)};" if character in "\\`*_[]<>#$&~|" else character
