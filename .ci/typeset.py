#!/usr/bin/env python3
"""Set what surds prints with pdflatex, KaTeX and MathJax. No line may be overfull at either width.

Usage: .ci/typeset.py [BINARY]. What is missing is installed; the pages are left in target/typeset.
"""

import json
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BINARY = sys.argv[1] if len(sys.argv) > 1 else str(ROOT / "target/release/surds")
FOLDER = ROOT / "target/typeset"
WIDTHS = [345, 229]
ENVIRONMENTS = ["align*", "align", "equation*", "equation", "gather*", "gather", "aligned", "inline"]

EQUATIONS = [
    "x^3 - 6x^2 + 9x - 2",
    "2x = 3",
    "(x - 1)^2 (x^2 + 1)",
    "x^3 - 7x + 7",
    "x^4 + x + 1",
    "37x^4 - 1234x^3 + 567x + 89",
    "x^7 = 2",
    "(x^5 - x - 1)(x^2 - 3)",
    "ax^3 + bx^2 + cx + d",
    "sqrt(x + 3) = x - 3",
    "1/(x - 1) + 1/(x + 1) = 2/(x^2 - 1)",
    "x^2 = 7^150 + 1",
]
REQUESTS = [
    ["simplify", "sqrt(5 + 2sqrt(6))", "--paper"],
    ["simplify", "cbrt(7 + 5sqrt(2))", "--steps"],
    ["minpoly", "sqrt(2) + sqrt(3) + cbrt(5)", "--paper"],
    ["factor", "x^30 - 1", "--paper"],
    ["inspect", "x^5 - 5x^3 + 6x + 2", "--steps", "--equation"],
    ["approx", "e^x sin(x)^2 = ln(x) + 3", "--in", "1..4", "--equation"],
    ["approx", "x^2 = 2", "--digits", "120", "--pm"],
    *(["approx", "x^3 - 2x - 5", "--steps", "--method", name] for name in ["newton", "horner", "sturm", "graeffe"]),
    *(["x^3 - 15x = 4", "--steps", "--method", name] for name in ["cardano", "ivory", "trig"]),
    *(["x^4 - 8x^3 + 14x^2 + 4x - 8", "--steps", "--method", name] for name in ["euler", "ferrari"]),
    ["x^5 + 15x + 12", "--steps"],
    ["examples", "merriman-art3-ex2"],
]
PLOTS = [
    ["x^3 = 15x + 4"],
    ["x^5 - 3x^3 - x^2 + 3"],
    ["x^7 = 2", "--panel", "plane"],
    ["tan x = x", "--in", "-5..5"],
    ["(x^2 - 2)/(x - 1)", "--panel", "graph"],
    ["x^2 + (1 + i)x = 2"],
]

CHECKER = Path(__file__).with_name("formulas.js").read_text()


def install() -> None:
    FOLDER.mkdir(parents=True, exist_ok=True)
    has_tikz = shutil.which("kpsewhich") and subprocess.run(["kpsewhich", "tikz.sty"], capture_output=True, check=False).stdout
    missing = [] if has_tikz else ["texlive-latex-base", "texlive-pictures"]
    missing += [] if shutil.which("npm") else ["npm"]
    if missing:
        subprocess.run(["apt-get", "update", "-qq"], check=True)
        subprocess.run(["apt-get", "install", "-qq", "--no-install-recommends", *missing], check=True)
    if not (FOLDER / "node_modules/mathjax-full").exists():
        subprocess.run(["npm", "install", "--silent", "--prefix", FOLDER, "katex@0.16", "mathjax-full@3"], check=True)


def surds(*arguments: str, lines: list[str] | None = None) -> str:
    batch = "\n".join(lines or [])
    return subprocess.run([BINARY, *arguments], input=batch, capture_output=True, text=True, check=True).stdout


def answers(width: int) -> Iterator[str]:
    fitted = ["--width", str(width)]
    yield surds(*fitted, lines=EQUATIONS)
    for name in ENVIRONMENTS:
        batch = surds("--paper", "--env", name, *fitted, lines=EQUATIONS)
        yield re.sub(r"(?s)\\begin\{aligned\}.*?\\end\{aligned\}", r"\\[\g<0>\\]", batch) if name == "aligned" else batch
    for request in REQUESTS:
        yield surds(*request, *fitted)


def complaints_of_pdflatex(name: str, document: str) -> list[str]:
    (FOLDER / f"{name}.tex").write_text(document)
    subprocess.run(["pdflatex", "-interaction=batchmode", name], cwd=FOLDER, capture_output=True, check=False)
    log = (FOLDER / f"{name}.log").read_text(errors="replace")
    found = re.findall(r"^(?:! |Overfull \\hbox|Missing character|LaTeX Font Warning).*", log, re.MULTILINE)
    return [f"{name}.tex: {line}" for line in found + ([] if "Output written" in log else ["no pages"])]


def article(body: str, width: int) -> str:
    opening = rf"\documentclass{{article}}\usepackage{{amsmath,tikz}}\setlength{{\textwidth}}{{{width}pt}}"
    return f"{opening}\n\\begin{{document}}\n{body}\n\\end{{document}}\n"


def formulas(text: str) -> Iterator[tuple[str, bool]]:
    """Each outermost environment, whatever its name, and each formula in the prose between them."""
    for found in re.finditer(r"(?s)\\begin\{([a-z*]+)\}.*?\\end\{\1\}|(?<!\\)\$(.*?)(?<!\\)\$", text):
        yield (found[0], True) if found[1] else (found[2], False)


def main() -> bool:
    install()
    complaints, seen = [], set[tuple[str, bool]]()
    for width in WIDTHS:
        body = "\n\n".join(answers(width))
        seen.update(formulas(body))
        plots = [surds("plot", *plot, "--format", "tikz", "--width", str(width), "--output", "-") for plot in PLOTS]
        complaints += complaints_of_pdflatex(f"width-{width}", article("\n\n".join([body, *plots]), width))
    complaints += complaints_of_pdflatex("key", surds("--standalone", "--paper", lines=EQUATIONS))
    complaints += complaints_of_pdflatex("figure", surds("plot", *PLOTS[0], "--standalone", "--output", "-"))
    for line in surds("--json", lines=EQUATIONS).splitlines():
        seen.update((root["value"]["latex"], False) for root in json.loads(line)["roots"])
    node = subprocess.run(["node", "-e", CHECKER], cwd=FOLDER, input=json.dumps(sorted(seen)), stdout=subprocess.PIPE, text=True, check=True)
    complaints += node.stdout.splitlines()
    print("\n".join(complaints) or f"pdflatex, KaTeX and MathJax accept {len(seen)} formulas")
    return bool(complaints)


if __name__ == "__main__":
    sys.exit(main())
