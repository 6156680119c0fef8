"""What the planning benchmarks share: timing whole processes, a log of runs, and tables."""

import contextlib
import dataclasses
import json
import math
import os
import pathlib
import signal
import subprocess
import sys
import tempfile
import threading
import time

ROOT = pathlib.Path(__file__).resolve().parent.parent


@dataclasses.dataclass(frozen=True)
class Run:
    """One finished process. `code` is None if the time limit ended it."""

    code: object
    seconds: float
    cpu_seconds: float
    megabytes: float
    output: str
    errors: str

    def json(self):
        """Returns the object on standard output, or an empty one."""
        try:
            return json.loads(self.output)
        except ValueError:
            return {}

    def failure(self):
        return "timeout" if self.code is None else f"exit {self.code}"


def run(command, limit, folder=None, environment=None):
    """Runs a command in a process group of its own, and leaves none of that group behind."""
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        try:
            process = subprocess.Popen(
                [str(word) for word in command],
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=errors,
                cwd=folder,
                env={**os.environ, **(environment or {})},
                start_new_session=True,
            )
        except OSError as error:
            sys.exit(f"cannot run {command[0]}: {error.strerror}")

        def kill():
            with contextlib.suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL)

        timer = threading.Timer(limit, kill)
        try:
            timer.start()
            # The leader stays a zombie until the group is killed, so its number cannot be reused.
            os.waitid(os.P_PID, process.pid, os.WEXITED | os.WNOWAIT)
            seconds = time.perf_counter() - start
        finally:
            timer.cancel()
            timer.join()
            kill()
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
        code = None if seconds >= limit else process.returncode
        cpu_seconds = usage.ru_utime + usage.ru_stime
        return Run(code, seconds, cpu_seconds, usage.ru_maxrss / 1024, _text(output), _text(errors))


def _text(stream):
    stream.seek(0)
    return stream.read().decode(errors="replace")


def program(path):
    """An argument type: runs change folder, so a path is made absolute. A bare name is left to PATH."""
    return os.path.abspath(path) if os.sep in path else path


def add_common_options(parser, limit):
    parser.add_argument("--time-limit", type=float, default=limit, metavar="SECONDS", help=f"default {limit}")
    parser.add_argument("--planner", type=program, default=str(ROOT / "scripts/planner"), metavar="PATH")
    parser.add_argument("--tsv", metavar="FILE", help="write a row for each run here as it ends")


def prepare(options):
    """Builds the planner, so that no timed run does, and lets SIGTERM end the current run too."""
    signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))
    started = run([options.planner, "solve", ROOT / "domains/blocksworld.yaml"], 1800)
    if started.code != 0:
        sys.exit(f"{options.planner} does not work ({started.failure()}):\n{started.errors}")


def cell(value):
    if value is None:
        return "-"
    return f"{value:.2f}" if isinstance(value, float) else str(value)


def log(path, values, first=False):
    """Shows a row on standard error and adds it to the file, so that a broken-off run keeps its rows."""
    line = "\t".join(f"{value:.3f}" if isinstance(value, float) else cell(value) for value in values)
    print(line, file=sys.stderr, flush=True)
    if path:
        with open(path, "w" if first else "a", encoding="utf-8") as file:
            print(line, file=file)


def print_table(header, rows):
    """Prints a Markdown table, then an empty line."""
    lines = [[cell(value) for value in row] for row in [header, *rows]]
    widths = [max(len(line[column]) for line in lines) for column in range(len(header))]
    lines.insert(1, ["-" * width for width in widths])
    for line in lines:
        print("| " + " | ".join(text.ljust(width) for text, width in zip(line, widths)) + " |")
    print()


def geometric_mean(values):
    values = list(values)
    return math.exp(sum(map(math.log, values)) / len(values)) if values else None
