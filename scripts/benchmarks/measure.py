"""Times whole processes, with their output going to /dev/null, and prints Markdown tables."""
import os
import shlex
import statistics
import subprocess
import time
from collections.abc import Iterable, Sequence

SECONDS_TOO_LONG_TO_REPEAT = 8
LEAST_ROUNDS = 3
MOST_ROUNDS = 201


def run(command: str) -> float:
    words = shlex.split(command)
    environment = dict(os.environ)
    while "=" in words[0]:  # Starting env to set a variable would add a twentieth to the shortest runs.
        environment.update([words.pop(0).partition("=")[::2]])
    start = time.perf_counter()
    subprocess.run(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True, env=environment)
    return time.perf_counter() - start


def text_of(command: str) -> str:
    return subprocess.run(shlex.split(command), capture_output=True, check=True, text=True).stdout


def messages_of(command: str) -> str:
    words = shlex.split(command)
    return subprocess.run(
        words, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True, text=True
    ).stderr


def times_in_turn(commands: Sequence[str], seconds: float) -> list[list[float]]:
    """The commands take turns, so that a slow spell of the machine falls on all of them."""
    warm_up = [run(command) for command in commands]
    if sum(warm_up) > SECONDS_TOO_LONG_TO_REPEAT:
        return [warm_up]
    rounds = min(MOST_ROUNDS, max(LEAST_ROUNDS, int(seconds / sum(warm_up))))
    return [[run(command) for command in commands] for _ in range(rounds)]


def medians(*commands: str) -> list[float]:
    return [statistics.median(column) for column in zip(*times_in_turn(commands, 10))]


def paired_ratio(command: str, other: str) -> float:
    """For differences smaller than the machine's noise."""
    return statistics.median(first / second for first, second in times_in_turn([command, other], 20))


def peak_megabytes(command: str) -> float:
    # A child of this process would start with this process's peak.
    return int(messages_of(f"time -f %M {command}").split()[-1]) * 1024 / 1e6


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"


def print_table(title: str, header: str, rows: Iterable[Sequence[object]]) -> None:
    print(f"\n## {title}\n\n| {header} |\n|" + "---|" * (header.count("|") + 1))
    for row in rows:
        print("| " + " | ".join(map(str, row)) + " |", flush=True)
