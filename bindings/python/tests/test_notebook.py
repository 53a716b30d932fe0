"""What a notebook is given to show."""

import json
import os
import re
import subprocess
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import nbclient
import nbformat
import pytest
import sympy

import surds

# Where KaTeX and MathJax are installed.
TYPESETTERS = os.environ.get("SURDS_TYPESETTERS")
CELLS = {
    "surds.solve('x^2 = 4x - 1')": {"text/latex"},
    "surds.solve('x^3 + 6x = 20', method='cardano', steps=True)": {"text/latex", "text/markdown"},
    "surds.solve('x^2 = 2')[1]": {"text/latex"},
    "surds.solve('x^2 = 2', format='ascii')": set(),
    "surds.plot('x^3 = 15x + 4')": {"image/svg+xml"},
    "surds.examples()['ivory-ex1'].replay()": {"text/markdown"},
}


def test_a_notebook_that_is_executed() -> None:
    cells = [nbformat.v4.new_code_cell(source) for source in ["import surds", *CELLS]]
    notebook = nbclient.execute(nbformat.v4.new_notebook(cells=cells), timeout=600)
    shown = [cell.outputs[0].data for cell in notebook.cells[1:]]
    assert [set(data) - {"text/plain"} for data in shown] == list(CELLS.values())
    assert r"2 + \sqrt{3}" in shown[0]["text/latex"]
    assert "In Hutton's form $x^{3} + px = q$" in shown[1]["text/markdown"]
    assert "(Arts 10–22)" in shown[1]["text/markdown"]
    assert ElementTree.fromstring(shown[4]["image/svg+xml"]).tag.endswith("svg")


def test_what_the_user_typed_stays_text() -> None:
    name = "a <img src=x onerror=alert(1)> $x$ *a* [b](c) `d` \\e_{f} &amp;"
    answer = surds.solve(sympy.Symbol(name) - 1)
    note = (answer._repr_markdown_() or "").split("\n\n")[-1]
    assert not set(re.sub(r"&#\d+;", "", note)) & set("<>$*[]`\\_&")
    assert re.sub(r"&#(\d+);", lambda code: chr(int(code[1])), note).endswith(name + ".")
    assert "<img" not in (answer._repr_latex_() or "")


def test_a_table_of_steps_is_a_table_of_markdown() -> None:
    page = surds.solve("(x - 1)/(x + 2) > 0", steps=True)._repr_markdown_() or ""
    rows = [line for line in page.split("\n") if line.startswith("|")]
    assert len(rows) == 5 and {row.count("|") for row in rows} == {7} and rows[-1].endswith("| holds |")


def displayed() -> list[Any]:
    worked = [
        *(surds.solve(problem, steps=True, equation=True) for problem in [
            "x^2 - 4x + 1", "x^3 + px = q", "x^5 - x - 1", "x^5 + 15x + 12", "(x - 1)/(x + 2) >= 0", "sin x > 0",
            "2 cos x = 1", "x^2 + y^2 = 5, xy = 2", "sqrt(x + 5) = x - 1", "x = x", "x e^x = 1", "x^2 = 7^150 + 1",
        ]),
        surds.solve("x^4 - 8x^3 + 14x^2 + 4x - 8", method="euler", steps=True),
        surds.approx("x^3 - 2x - 5", method="horner", steps=True),
        surds.inspect("x^5 - 5x^3 + 6x + 2", steps=True),
        surds.simplify("1/(1 + sqrt(2))", steps=True),
        surds.factor("x^6 - 1", steps=True),
        surds.minpoly("1 + sqrt(2)"),
    ]  # fmt: skip
    kinds = ["roots", "intervals", "families", "points", "conditions", "steps"]
    parts = [part for answer in worked for kind in kinds for part in getattr(answer, kind, ())]
    return [*worked, *parts, *(example.replay() for example in list(surds.examples())[::12])]


@pytest.mark.skipif(not TYPESETTERS, reason="SURDS_TYPESETTERS does not name a folder with node_modules")
def test_katex_and_mathjax_accept_every_formula() -> None:
    formulas = set()
    for shown in displayed():
        for kind in ["_repr_latex_", "_repr_markdown_"]:
            source = getattr(shown, kind, lambda: None)() or ""
            pattern = r"\$\$(.+?)\$\$|\$((?:\\text\{[^{}]*\}|[^$])+)\$"
            formulas |= {(block or inline, bool(block)) for block, inline in re.findall(pattern, source)}
            assert not set(re.sub(pattern, "", source)) & set("\\$"), source
    checker = (Path(__file__).parents[3] / ".ci/formulas.js").read_text()
    given = json.dumps(sorted(formulas))
    node = subprocess.run(
        ["node", "-e", checker], cwd=TYPESETTERS, input=given, capture_output=True, text=True, check=True
    )
    assert len(formulas) > 300 and node.stdout == ""
