"""The types say what the functions take and give."""

from __future__ import annotations

import runpy
from pathlib import Path
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

import pytest
from support import CALLS, CHECKOUT, NATIVE

import partcode
from partcode import _native, flags, records

RECORDS: dict[str, Any] = {
    "check": records.Check,
    "explain": records.Explanation,
    "options": records.Options,
    "cross": records.Replacement,
    "select": records.Offer,
    "size": records.Sizing,
    "bom": records.Bill,
    "lint": records.LintRecord,
    "order": records.OrderLine,
    "diff": records.Change,
    "machine": records.Machine,
}

# These change only what a person sees in a terminal.
FOR_A_TERMINAL = {"all", "diff", "help", "working"}


def fault(value: Any, hint: Any, path: str) -> str | None:
    """Where `value` is not of the type `hint`."""
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is Union:
        faults = [fault(value, member, path) for member in arguments]
        return max(map(str, faults), key=len) if all(faults) else None
    if origin is Literal:
        return None if value in arguments else path
    if origin is list and isinstance(value, list):
        parts = [(item, arguments[0], f"{path}[]") for item in value]
    elif origin is dict and isinstance(value, dict):
        parts = [(item, arguments[1], f"{path}.{key}") for key, item in value.items()]
    elif hasattr(hint, "__total__") and isinstance(value, dict):
        hints = get_type_hints(hint)
        # Python 3.8 does not know which keys are required.
        if odd := (value.keys() - hints.keys()) | (getattr(hint, "__required_keys__", set()) - value.keys()):
            return f"{path}.{odd}"
        parts = [(item, hints[key], f"{path}.{key}") for key, item in value.items()]
    else:
        return None if type(value) is hint or (hint is float and type(value) is int) else path
    return next(filter(None, (fault(*part) for part in parts)), None)


def test_the_records_are_those_of_the_schemas() -> None:
    generated = runpy.run_path(str(CHECKOUT / "python" / "generate_records.py"))["source"](NATIVE)
    is_current = Path(records.__file__).read_text(encoding="utf-8") == generated
    assert is_current, "run: python3 python/generate_records.py target/debug/partcode"


def test_real_answers_have_their_types() -> None:
    for line, call in CALLS:
        command, answer = line.split()[0], call()
        for record in answer if isinstance(answer, list) else [answer]:
            assert fault(record, RECORDS[command], command) is None
    wrong = {**partcode.check("LM8UU"), "suggestions": [1]}
    assert fault(wrong, records.Check, "check") == "check.suggestions[]"


@pytest.mark.parametrize("command", ["check", "explain", "size", "bom", "lint", "order", "diff", "machine"])
def test_the_typed_keywords_are_the_flags_of_the_command(command: str) -> None:
    typed = getattr(flags, f"{command.title()}Flags", flags.ListFlags).__annotations__
    assert {name.rstrip("_").replace("_", "-") for name in typed} == _native.flags_of(command).keys() - FOR_A_TERMINAL


def test_the_package_is_marked_as_typed_and_has_all_its_names() -> None:
    assert (Path(partcode.__file__).parent / "py.typed").is_file()
    assert all(hasattr(partcode, name) for name in partcode.__all__)
    assert all(hasattr(partcode.Catalog, name) for name in [*RECORDS, "check_many"])
