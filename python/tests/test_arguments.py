"""What users of pandas and of an ERP pass, on purpose and by mistake."""

from __future__ import annotations

import enum
import io
import os
from pathlib import Path
from types import SimpleNamespace
from typing import Any, Callable

import pytest
from support import FAULTY, VALID

import partcode


def verdicts(codes: Any, **flags: Any) -> list[str]:
    return [record["verdict"] for record in partcode.check_many(codes, **flags)]


def test_every_code_gets_a_record_even_if_it_is_missing() -> None:
    codes = [VALID, None, float("nan"), False, "", "\udcff\0", FAULTY.encode()]
    assert verdicts(iter(codes)) == ["valid", *["unknown"] * 5, "invalid"]
    assert [record["input"] for record in partcode.check_many(codes[1:5])] == [""] * 4
    assert partcode.check_many([]) == []


@pytest.mark.parametrize("dtype", ["object", "string", "category"])
def test_a_column_of_pandas_pairs_up_with_its_records(dtype: str) -> None:
    pandas = pytest.importorskip("pandas")
    table = pandas.DataFrame({"code": pandas.Series([FAULTY, None, VALID], dtype=dtype)})
    assert verdicts(table["code"]) == ["invalid", "unknown", "valid"]
    for function in (partcode.check_many, partcode.lint, partcode.order):
        with pytest.raises(partcode.ArgumentError):
            function(table)


def test_numbers_of_numpy_are_numbers() -> None:
    numpy = pytest.importorskip("numpy")
    given = partcode.bom("TRH20VN-2-640-N-Z0", quantity=numpy.int64(2), split=numpy.bool_(True))
    assert given == partcode.bom("TRH20VN-2-640-N-Z0", quantity=2, split=True)
    assert partcode.options("tch", stroke_mm=numpy.float32(300)) == partcode.options("tch", stroke_mm=300)


def test_a_house_number_is_found_after_it_has_become_a_number() -> None:
    Path("items.csv").write_text(f"Item number,Order code\n100234,{VALID}\n")
    assert verdicts([100234, 100234.0], items="items.csv") == ["valid", "valid"]


def test_a_member_of_an_enum_stands_for_its_value() -> None:
    class Sensor(str, enum.Enum):
        LIGHT = "photo"

    assert partcode.bom(VALID, sensor=Sensor.LIGHT) == partcode.bom(VALID, sensor="photo")


def test_the_lines_of_an_open_file_lose_their_ends() -> None:
    assert partcode.check_many(io.StringIO(f"{VALID}\r\n{FAULTY}\n")) == partcode.check_many([VALID, FAULTY])


def test_a_file_may_be_given_by_its_content() -> None:
    name = "drawings/bom.xlsx"
    content, expected = Path(name).read_bytes(), partcode.lint(name)
    with open(name, "rb") as file:
        assert partcode.lint(file) == expected
    assert partcode.lint((name, content)) == expected
    assert partcode.lint(SimpleNamespace(name="field", filename=name, read=lambda: content)) == expected
    assert partcode.lint(content) == [{**record, "file": "upload"} for record in expected]
    assert partcode.order(bytearray(content))[0]["cells"] == partcode.order(name)[0]["cells"]
    assert partcode.bom(from_=Path("axes.csv").read_bytes())["lines"] == partcode.bom(from_="axes.csv")["lines"]
    old, new = Path("order/revision-a.csv"), Path("order/revision-b.csv")
    assert partcode.diff(old.read_bytes(), io.StringIO(new.read_text())) == partcode.diff(old, new)


@pytest.mark.parametrize("name", ["drawings", "axes.csv", "-", "--fix"])
def test_the_name_of_an_upload_is_only_a_name(name: str) -> None:
    [record] = partcode.lint((name, FAULTY.encode()))
    assert (record["file"], record["input"]) == (name, FAULTY)


def test_the_output_may_be_kept_in_memory() -> None:
    answer = io.BytesIO()
    lines = partcode.Catalog("acme").order("axes.csv", output=answer, format="csv")
    assert lines == partcode.order("axes.csv", output="answer.csv")
    assert answer.getvalue() == Path("answer.csv").read_bytes()


def test_an_open_file_is_not_replaced_by_the_output() -> None:
    before = Path("axes.csv").read_bytes()
    with open("axes.csv", "rb") as file, pytest.raises(partcode.Error, match="would replace"):
        partcode.order(file, output="./axes.csv")
    assert Path("axes.csv").read_bytes() == before


def test_fix_rewrites_a_file_whose_name_is_not_utf8() -> None:
    file = Path(os.fsdecode(b"St\xfcckliste.csv"))
    file.write_text("Part,Qty\nMCMO6030H10K00,1\n")
    assert [record["verdict"] for record in partcode.lint(file, fix=True)] == ["valid"]
    assert VALID in file.read_text()


def test_a_machine_may_be_a_dict() -> None:
    axis = {"name": "轴", "code": VALID, "stroke": 300, "speed": "0.25m/s", "mass": 2.5}
    Path("one.yaml").write_text(f"format: 1\naxes: [{axis}]", encoding="utf-8")
    assert partcode.machine({"format": 1, "axes": [axis]})["axes"] == partcode.machine("one.yaml")["axes"]


untyped: Any = partcode
MISTAKES: list[tuple[str, Callable[[], object]]] = [
    ("check takes one code", lambda: untyped.check_many(VALID)),
    ("check_many takes several", lambda: untyped.check([VALID])),
    ("a code must be a str, not dict", lambda: untyped.check_many([{"code": VALID}])),
    ("did you mean offset_up", lambda: untyped.size(VALID, ofset_up=1)),
    ("no keyword help", lambda: untyped.check(VALID, help=True)),
    ("thrust is nan", lambda: untyped.size(VALID, stroke=1, speed=1, mass=1, thrust=float("nan"))),
    ("split must be True or False", lambda: untyped.bom(VALID, split="no")),
    ("a file must be", lambda: untyped.order(None)),
    ("needs their paths", lambda: untyped.lint(b"LM8UU", fix=True)),
    ("records are returned", lambda: untyped.bom(VALID, format="csv")),
    ("needs a format", lambda: untyped.bom(VALID, output=io.BytesIO())),
    ("a machine may hold only", lambda: untyped.machine({"axes": object()})),
]


@pytest.mark.parametrize(("message", "call"), MISTAKES, ids=[message for message, _ in MISTAKES])
def test_a_mistake_in_a_call_is_named(message: str, call: Callable[[], object]) -> None:
    with pytest.raises(partcode.Error, match=message) as raised:
        call()
    assert isinstance(raised.value, TypeError)
