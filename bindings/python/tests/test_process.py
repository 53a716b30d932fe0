"""Threads, signals, forks and the command. What could end the interpreter runs in another."""

import multiprocessing
import os
import pty
import signal
import subprocess
import sys
import textwrap
import threading
from pathlib import Path

import pytest

import surds
from surds import _native

COMMAND = str(Path(sys.executable).with_name("surds"))
ENDLESS = "x^9999 + x^2 + 3x + 1"


def python(program: str) -> str:
    arguments = [sys.executable, "-c", textwrap.dedent(program)]
    return subprocess.run(arguments, check=True, stdout=subprocess.PIPE, text=True, timeout=600).stdout


def test_other_threads_run_during_a_solve_and_ctrl_c_stops_it() -> None:
    # The timer is a Python thread, so it can send the signal only if the GIL is free.
    timer = threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT))
    timer.start()
    with pytest.raises(KeyboardInterrupt):
        surds.approx(ENDLESS, digits=100_000, timeout=120)
    assert list(surds.solve("2x = 4")) == [2]


def test_a_handler_that_raises_nothing_lets_the_solve_go_on() -> None:
    heard = []
    usual = signal.signal(signal.SIGUSR1, lambda *_: heard.append(surds.solve("x = 1")[0]))
    threading.Timer(0.1, os.kill, (os.getpid(), signal.SIGUSR1)).start()
    with pytest.raises(surds.Error) as raised:
        surds.approx(ENDLESS, digits=100_000, timeout=1)
    signal.signal(signal.SIGUSR1, usual)
    assert (raised.value.kind, heard) == ("timeout", [1])


def test_the_deepest_input_fits_a_small_stack() -> None:
    program = """
        import pickle, threading, surds

        def work():
            for command, opening, core in [
                (surds.solve, "(", "x"),
                (surds.simplify, "1/(1 + ", "a"),
                (surds.simplify, "sin(", "1"),
                (surds.approx, "atan(", "x"),
            ]:
                answer = command(opening * 200 + core + ")" * 200, timeout=0)
                print(pickle.loads(pickle.dumps(answer)) == answer, end=" ")
            try:
                surds.solve("(" * 201 + "x" + ")" * 201)
            except surds.Error as error:
                print(error.kind)

        threading.stack_size(1 << 16)
        thread = threading.Thread(target=work)
        thread.start()
        thread.join()
    """
    assert python(program) == "True True True True limit\n"


def test_a_thread_that_is_still_solving_does_not_spoil_the_exit() -> None:
    program = f"""
        import threading, time, surds
        threading.Thread(target=lambda: surds.approx("{ENDLESS}", digits=100_000), daemon=True).start()
        time.sleep(0.3)
    """
    assert python(program) == ""


@pytest.mark.skipif(
    not hasattr(_native.Request, "_panic"), reason="only an unoptimised build can be made to panic"
)
def test_a_panic_is_an_internal_error() -> None:
    with pytest.raises(surds.Error, match="no such root") as raised:
        _native.Request._panic()
    assert raised.value.kind == "internal"


@pytest.mark.parametrize("start", ["fork", "spawn"])
def test_a_pool_of_processes(start: str) -> None:
    problems = [f"x^3 = {n}x + 1" for n in range(4)]
    expected = [surds.solve(problem) for problem in problems]
    with multiprocessing.get_context(start).Pool(2) as pool:
        assert pool.map(surds.solve, problems) == expected
        with pytest.raises(surds.Error) as raised:
            pool.apply(surds.solve, ["x = ("])
    assert raised.value.position == 4


def test_sympy_and_numpy_are_not_imported_unasked() -> None:
    program = """
        import sys, surds
        solution = surds.solve([1, 0.5, -3], in_=(0, 9))
        print(1.5 in solution, 2 in solution, float(solution[0]), {"sympy", "numpy"} & set(sys.modules))
    """
    assert python(program) == "True False 1.5 set()\n"


@pytest.mark.parametrize(
    ("arguments", "status", "output"),
    [
        (["x^2 = 2", "--bare"], 0, "−√2\n√2\n"),
        (["--version"], 0, f"surds {surds.__version__}\n"),
        (["x = ("], 1, ""),
        (["--no-such-flag"], 2, ""),
        (["x = 9^9^9"], 3, ""),
        ([b"x = \xff"], 1, ""),
    ],
)
def test_the_command_and_its_statuses(arguments: list[str], status: int, output: str) -> None:
    done = subprocess.run([COMMAND, *arguments], capture_output=True, encoding="utf-8", check=False)
    assert (done.returncode, done.stdout) == (status, output)
    assert "Traceback" not in done.stderr


def test_the_command_leaves_quietly_when_its_reader_does() -> None:
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run(
        [COMMAND], input=b"x = 1\n" * 99, stdout=writer, stderr=subprocess.PIPE, check=False
    )
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, b"")


def test_ctrl_c_ends_a_batch_as_it_ends_any_program() -> None:
    pipe = subprocess.PIPE
    with subprocess.Popen([COMMAND, "--bare"], stdin=pipe, stdout=pipe, stderr=pipe, bufsize=0) as process:
        assert process.stdin and process.stdout and process.stderr
        process.stdin.write(b"x = 7\n")
        assert process.stdout.readline() == b"7\n"
        process.send_signal(signal.SIGINT)
        assert (process.wait(60), process.stderr.read()) == (-signal.SIGINT, b"")


def test_the_prompt(tmp_path: Path) -> None:
    ours, theirs = pty.openpty()
    environment = {"HOME": str(tmp_path), "TERM": "dumb"}
    with subprocess.Popen([COMMAND], stdin=theirs, stdout=theirs, stderr=theirs, env=environment) as process:
        os.close(theirs)
        os.write(ours, b"x^2 = 3\n")
        seen = b""
        while "√3".encode() not in seen:
            seen += os.read(ours, 4096)
        os.write(ours, b"\x04")
        assert process.wait(60) == 0
    os.close(ours)
