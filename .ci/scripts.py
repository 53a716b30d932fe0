#!/usr/bin/env python3
"""Run the formats sympy and gp in SymPy and PARI/GP, and hold each value against surds's digits.

Usage: .ci/scripts.py [BINARY]. What is missing is installed under target/.
"""

import json
import os
import random
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
BINARY = sys.argv[1] if len(sys.argv) > 1 else str(ROOT / "target/release/surds")

NUMERICAL = [
    "x^2 = 4x - 1",
    "6x^2 = 7x - 2",
    "(x - 1)^2 (x^2 + 1)",
    "x^3 = x + 1",
    "x^3 - 7x + 7",
    "x^4 + x + 1",
    "x^7 = 2",
    "x^2 + (1 + i)x = sqrt(2)",
    "x^5 - x - 1",
    "x^5 - 16x - 32",
    "x^10 + 5x^8 + 5x^6 - x^2 - 7",
    "(x^5 - 4x + 2)(3x - 1)",
]
# Each letter that one of the programs keeps for itself, and labels that would clash with a letter.
CLASHING = ["E", "E_1", "N", "O", "Q", "S", "a'", "β", "γ", "ζ", "λ", "Λ", "Χ", "Π", "η", "ω", "ψ", "σ", "θ", "x_1"]


def install() -> None:
    tools = ROOT / "target/script-tools"
    os.environ["PATH"] += f"{os.pathsep}{tools / 'gp/bin'}"
    if not shutil.which("gp"):
        create = ["micromamba", "create", "--quiet", "--yes", "--channel", "conda-forge"]
        subprocess.run([*create, "--prefix", tools / "gp", "pari"], check=True)
    sys.path.append(str(tools / "python"))
    if subprocess.run([sys.executable, "-c", "import sympy"], capture_output=True, check=False).returncode:
        pip = [sys.executable, "-m", "pip", "install", "--quiet", "--upgrade"]
        subprocess.run([*pip, "--target", tools / "python", "sympy"], check=True)


def surds(*arguments: str) -> str:
    return subprocess.run([BINARY, *arguments], capture_output=True, text=True, check=True).stdout


def gp(script: str) -> list[complex]:
    """The numbers that the script prints after `=`."""
    done = subprocess.run(["gp", "-q", "-f"], input=script, capture_output=True, text=True, check=True)
    assert not done.stderr, script + done.stderr
    shown = re.findall(r"^=(.*) : (.*)$", done.stdout, re.MULTILINE)
    return [complex(*(float(part.replace(" ", "")) for part in parts)) for parts in shown]


def shown_by_gp(values: list[str]) -> str:
    return "".join(f'print("=", 1.*real({value}), " : ", 1.*imag({value}))\n' for value in values)


def number(value: Any) -> complex:
    """SymPy's own interval for a root is refined only as far as telling it from the others needs."""
    import sympy

    value = sympy.sympify(value)
    assert not value.atoms(sympy.Float), f"{value} is not exact"
    return complex(value.xreplace({root: root.eval_approx(12) for root in value.atoms(sympy.CRootOf)}))


def assigned(script: str) -> list[str]:
    return re.findall(r"^(x(?:_?\d+)?)(?:\(.*?\))? = (?!symbols)", script, re.MULTILINE)


def agree(found: list[complex], wanted: list[complex], what: str) -> None:
    is_close = all(abs(a - b) <= 1e-9 * (1 + abs(b)) for a, b in zip(found, wanted))
    assert is_close and len(found) == len(wanted), f"{what}: {found} for {wanted}"


def check_numbers(*arguments: str) -> None:
    roots = json.loads(surds(*arguments, "--json"))["roots"]
    wanted = [complex(float(root["re"]), float(root["im"])) for root in roots]
    script, names = surds(*arguments, "--format", "sympy"), dict[str, Any]()
    exec(script, names)  # noqa: S102 (running the script is the test)
    agree([number(names[name]) for name in assigned(script)], wanted, script)
    plain = [word for word in arguments if word not in ("--steps", "--equation")]
    bare = surds(*plain, "--format", "sympy", "--bare")
    agree([number(line) for line in bare.splitlines()], wanted, bare)
    script = surds(*arguments, "--format", "gp")
    agree(gp("x = 1; z = 2;\n" + script + shown_by_gp(assigned(script))), wanted, script)
    bare = surds(*plain, "--format", "gp", "--bare")
    agree(gp(shown_by_gp(bare.splitlines())), wanted, bare)


def check_letter(letter: str) -> None:
    equation, wanted = f"x^2 = {letter} + 1/2", [complex(-(3.5**0.5)), complex(3.5**0.5)]
    script, names = surds(equation, "--format", "sympy"), dict[str, Any]()
    exec(script, names)  # noqa: S102 (running the script is the test)
    values = [names[name] for name in assigned(script)]
    values += map(names["sympify"], surds(equation, "--format", "sympy", "--bare").splitlines())
    agree([number(value.subs(*value.free_symbols, 3)) for value in values], wanted * 2, script)
    script = surds(equation, "--format", "gp")
    agree(gp(script + shown_by_gp([f"{name}(3)" for name in assigned(script)])), wanted, script)


def main() -> None:
    install()
    for equation in NUMERICAL:
        check_numbers(equation)
    check_numbers("x^3 - 3x + 1", "--form", "trig")
    check_numbers("x^3 + 18x = 6", "--method", "cardano", "--steps", "--equation")
    for letter in CLASHING:
        check_letter(letter)
    # About one in four of these has its roots in another order in SymPy.
    generator, count = random.Random(1), int(os.environ.get("POLYNOMIALS", "10"))
    for _ in range(count):
        coefficients = [generator.randint(1, 3)] + [generator.randint(-6, 6) for _ in range(6)]
        check_numbers(str(coefficients))
    print(f"SymPy and PARI/GP read {len(NUMERICAL) + 2 + len(CLASHING) + count} answers")


if __name__ == "__main__":
    main()
