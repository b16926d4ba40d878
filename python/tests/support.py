"""What the tests share: the native command, and calls with the command lines that they must equal."""

from __future__ import annotations

import json
import shlex
import subprocess
from decimal import Decimal
from pathlib import Path
from typing import Any, Callable

from partcode import bom, check, check_many, cross, diff, explain, lint, machine, options, order, select, size

CHECKOUT = Path(__file__).resolve().parents[2]
NATIVE = str(CHECKOUT / "target" / "debug" / "partcode")
VALID, FAULTY = "MCM06030H10K00", "TCH06007H20A00"
DUTY = "--stroke 300 --speed 0.25m/s --mass 10"

CALLS: list[tuple[str, Callable[[], object]]] = [
    (f"check {VALID}", lambda: check(VALID)),
    (f"check {FAULTY} --strict", lambda: check(FAULTY, strict=True)),
    (f"check {FAULTY} --lang zh", lambda: check(FAULTY, lang="zh")),
    ("check SR20 --maker THK", lambda: check("SR20", maker="THK")),
    ("check -- --help", lambda: check("--help")),
    ("check AX20-0300-10 --catalog acme", lambda: check("AX20-0300-10", catalog=Path("acme"))),
    ("check 100-2345 --items order/items.csv", lambda: check("100-2345", items="order/items.csv")),
    (f"check {VALID} {FAULTY} SR20 'ｍｃ \"x\\'", lambda: check_many([VALID, FAULTY, "SR20", 'ｍｃ "x\\'])),
    (f"check SR20 {VALID} --maker THK --lang zh", lambda: check_many(("SR20", VALID), maker="THK", lang="zh")),
    ("explain TRH25VN", lambda: explain("TRH25VN")),
    ("explain LM8UU", lambda: explain("LM8UU")),
    ("options tch size=06 stroke_mm=300", lambda: options("tch", size="06", stroke_mm=300)),
    ("options tch size=06 stroke_mm=300", lambda: options("tch", "size=06", {"stroke_mm": 300.0})),
    ("options tch size=06", lambda: options("tch", fields={"size": "06"}, lead_mm=None)),
    ("cross HGH20CA2R1000ZAH --to THK --limit 2", lambda: cross("HGH20CA2R1000ZAH", to="THK", limit=2)),
    ("cross height_mm=30 rail_width_mm=20", lambda: cross(height_mm=30, rail_width_mm=20)),
    ("cross height_mm=30 rail_width_mm=20", lambda: cross("height_mm=30", "rail_width_mm=20")),
    ("cross height_mm=3000", lambda: cross(height_mm=3000)),
    (f"select actuator {DUTY} --limit 2", lambda: select("actuator", stroke=300, speed="0.25m/s", mass=10, limit=2)),
    (
        f"select actuator grade=P {DUTY} --series MCM,MCH --consult --limit 1",
        lambda: select(
            "actuator", grade="P", stroke=300, speed=250, mass=10, series=["MCM", "MCH"], consult=True, limit=1
        ),
    ),
    (
        f"size {VALID} {DUTY} --offset-up -20.5 --friction 0.00005",
        lambda: size(VALID, stroke=300, speed="0.25m/s", mass=Decimal(10), offset_up=-20.5, friction=5e-5, life=None),
    ),
    (
        f"size {VALID} --mass 5 --step move=40,speed=50 --step dwell=1 --step move=-40,speed=90",
        lambda: size(VALID, mass=5, step=[{"move": 40, "speed": 50}, "dwell=1", {"move": -40, "speed": 90}]),
    ),
    (f"bom {VALID} --sensor photo --quantity 2", lambda: bom(VALID, sensor="photo", quantity=2.0)),
    ("bom TRH20VN-2-640-N-Z0 --with caps --split", lambda: bom("TRH20VN-2-640-N-Z0", with_=["caps"], split=True)),
    (f"bom {FAULTY}", lambda: bom(FAULTY)),
    ("bom --from axes.csv", lambda: bom(from_="axes.csv")),
    ("lint drawings", lambda: lint(Path("drawings"))),
    ("lint axes.csv order/order.csv --code-column 2", lambda: lint("axes.csv", ["order/order.csv"], code_column=2)),
    ("order order/order.csv --items order/items.csv", lambda: order("order/order.csv", items="order/items.csv")),
    ("order order/order.csv --to THK --lang zh", lambda: order("order/order.csv", to="THK", lang="zh")),
    ("diff order/revision-a.csv order/revision-b.csv", lambda: diff("order/revision-a.csv", "order/revision-b.csv")),
    ("diff axes.csv axes.csv", lambda: diff("axes.csv", "axes.csv")),
    ("machine pick-and-place.yaml", lambda: machine("pick-and-place.yaml")),
]


def run(line: str) -> subprocess.CompletedProcess[str]:
    command = [NATIVE, *shlex.split(line)]
    return subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8", check=False)


def records_of(line: str) -> list[Any]:
    return [json.loads(record) for record in run(f"--format json {line}").stdout.splitlines()]
