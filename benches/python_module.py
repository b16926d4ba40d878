"""Times the Python module against piping through the command and parsing its JSON, and prints a table.

Usage: python_module.py NATIVE_COMMAND, with an optimised wheel installed.
"""

import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from itertools import islice, product
from pathlib import Path
from statistics import median

import partcode

CODES = 200_000
ROUNDS = 5


def piped(arguments: list[str], given: list[str]) -> list[object]:
    command = [sys.argv[1], *arguments, "--format", "json"]
    printed = subprocess.run(command, input="\n".join(given), capture_output=True, encoding="utf-8").stdout
    return [json.loads(line) for line in printed.splitlines()]


def milliseconds(calls: int, *ways: Callable[[], object]) -> list[float]:
    """The median time of one call of each way. The ways take turns, and freeing an answer is not timed."""

    def timed(way: Callable[[], object]) -> float:
        start = time.perf_counter()
        answers = [way() for _ in range(calls)]
        return (time.perf_counter() - start) * 1000 / len(answers)

    rounds = [[timed(way) for way in ways] for _ in range(ROUNDS)]
    return [median(times) for times in zip(*rounds)]


def compare(job: str, calls: int, function: Callable[[], object], pipe: Callable[[], list[object]]) -> None:
    answer = function()
    assert (len(answer) if isinstance(answer, list) else 1) == len(pipe())
    ours, theirs = milliseconds(calls, function, pipe)
    print(f"| {job} | {ours:.4g} ms | {theirs:.4g} ms | {theirs / ours:.1f} |")


def main() -> None:
    models = product(range(600, 4000), ["20VN", "25VN", "25FN", "30VN", "35FN"], range(1, 5), ["N-Z0", "H-Z1", "P-Z2"])
    codes = [f"TRH{model}-{blocks}-{length}-{grade}" for length, model, blocks, grade in islice(models, CODES)]
    one = codes[0]
    duty = ["--stroke=600", "--speed=1m/s", "--mass=10"]
    print("| Job | Module | Command and `json.loads` | Times as fast |\n|---|---|---|---|")
    compare("`check`, one code", 200, lambda: partcode.check(one), partial(piped, ["check", one], []))
    compare(
        "`select actuator`",
        20,
        lambda: partcode.select("actuator", stroke=600, speed="1m/s", mass=10),
        partial(piped, ["select", "actuator", *duty], []),
    )
    compare(f"`check_many`, {CODES:,} codes", 1, lambda: partcode.check_many(codes), partial(piped, ["check"], codes))
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "items.csv")
        file.write_text("Part number,Qty\n" + "".join(f"{code},1\n" for code in codes))
        compare(f"`lint`, {CODES:,} rows", 1, lambda: partcode.lint(file), partial(piped, ["lint", str(file)], []))

    commands = [sys.argv[1], str(Path(sys.executable).parent / "partcode")]
    starts = [partial(subprocess.run, [command, "check", one], capture_output=True) for command in commands]
    print("\nOne code takes the native command {:.1f} ms, and pip's {:.1f} ms.".format(*milliseconds(20, *starts)))


if __name__ == "__main__":
    main()
