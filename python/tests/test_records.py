"""Each function gives what the command gives."""

from __future__ import annotations

import logging
import pickle
from pathlib import Path
from typing import Any, Callable

import pytest
from support import CALLS, DUTY, FAULTY, VALID, records_of, run

import partcode


@pytest.mark.parametrize(("line", "call"), CALLS, ids=[line for line, _ in CALLS])
def test_a_function_returns_the_records_of_its_command(line: str, call: Callable[[], object]) -> None:
    answer = call()
    # Unlike equality, `repr` tells 300 from 300.0, and minds the order of the keys.
    assert repr(answer if isinstance(answer, list) else [answer]) == repr(records_of(line))


FAILURES: list[tuple[str, Callable[[], object]]] = [
    ("check ' '", lambda: partcode.check(" ")),
    (f"check {VALID} --catalog missing", lambda: partcode.check_many([VALID], catalog="missing")),
    (f"check {VALID} --lang tlh", lambda: partcode.check(VALID, lang="tlh")),
    ("options nothing", lambda: partcode.options("nothing")),
    ("options nothing --lang zh", lambda: partcode.options("nothing", lang="zh")),
    ("options tch colour=red", lambda: partcode.options("tch", colour="red")),
    ("cross", lambda: partcode.cross()),
    (f"size {VALID} --stroke 300", lambda: partcode.size(VALID, stroke=300)),
    (f"size {VALID} --speed fast", lambda: partcode.size(VALID, speed="fast")),
    (f"size {VALID} {DUTY} --accel -1", lambda: partcode.size(VALID, stroke=300, speed=250, mass=10, accel=-1)),
    (f"bom {VALID} --quantity 1.5", lambda: partcode.bom(VALID, quantity=1.5)),
    ("lint missing.csv", lambda: partcode.lint("missing.csv")),
    ("order missing.csv", lambda: partcode.order("missing.csv")),
    ("order axes.csv --output axes.csv", lambda: partcode.order("axes.csv", output="axes.csv")),
    ("diff axes.csv missing.csv", lambda: partcode.diff("axes.csv", "missing.csv")),
    ("machine axes.csv", lambda: partcode.machine("axes.csv")),
]


@pytest.mark.parametrize(("line", "call"), FAILURES, ids=[line for line, _ in FAILURES])
def test_exit_status_2_is_an_error_with_the_same_reason(line: str, call: Callable[[], object]) -> None:
    command = run(f"--format json {line}")
    with pytest.raises(partcode.Error) as raised:
        call()
    assert command.returncode == 2
    assert len(str(raised.value)) > 10 and str(raised.value) in command.stderr


def test_an_error_keeps_the_records_of_the_files_that_were_read() -> None:
    with pytest.raises(partcode.Error, match="^missing.csv: [^\n]*$") as raised:
        partcode.lint("axes.csv", "missing.csv")
    copy = pickle.loads(pickle.dumps(raised.value))
    assert copy.records == records_of("lint axes.csv missing.csv")
    assert str(copy) == str(raised.value)


@pytest.mark.parametrize(
    ("line", "call"),
    [
        ("order order/order.csv -o {}.csv", lambda: partcode.order("order/order.csv", output="function.csv")),
        ("lint axes.csv -o {}.csv", lambda: partcode.lint("axes.csv", output=Path("function.csv"))),
        (f"bom {VALID} --format md -o {{}}.txt", lambda: partcode.bom(VALID, format="md", output="function.txt")),
        (f"check {VALID} {FAULTY} -o {{}}.csv", lambda: partcode.check_many([VALID, FAULTY], output="function.csv")),
    ],
)
def test_output_writes_the_file_and_still_returns_the_records(line: str, call: Callable[[], Any]) -> None:
    assert call()
    run(line.format("command"))
    [ours], [theirs] = Path().glob("function.*"), Path().glob("command.*")
    assert ours.read_bytes() == theirs.read_bytes()


def test_the_nearest_settings_apply_as_they_are_now() -> None:
    assert partcode.check("AX20-0300-10")["verdict"] == "unknown"
    Path("partcode.toml").write_text('catalog = ["acme"]')
    assert partcode.check("AX20-0300-10")["verdict"] == "valid"


def test_a_long_answer_arrives_whole_and_in_order() -> None:
    codes = [f"TRH20VN-2-{length}-N-Z0" for length in range(200, 3200)]
    Path("long.txt").write_text("\n".join(codes))
    assert [record["input"] for record in partcode.check_many(codes)] == codes
    assert partcode.lint("long.txt") == records_of("lint long.txt")


def test_nothing_is_printed_and_a_doubt_about_the_file_is_logged(
    capfd: pytest.CaptureFixture[str], caplog: pytest.LogCaptureFixture
) -> None:
    partcode.lint("drawings")
    assert capfd.readouterr() == ("", "") and not caplog.records
    partcode.order(f"Part number,Description,Qty\n{VALID},Führung,1\n".encode("cp1252"))
    [(logger, level, message)] = caplog.record_tuples
    assert (logger, level) == ("partcode", logging.WARNING) and "UTF-8" in message
