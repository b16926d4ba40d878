"""Requests that the server answers, by the id of their operation."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

TOKEN = "token-of-the-tests"
FIXTURES = Path(__file__).parents[2] / "fixtures"

# One for each kind of place that a record can have.
LISTS = [
    FIXTURES / "order/order.csv",
    FIXTURES / "drawings/bom.xlsx",
    FIXTURES / "drawings/r2018_mtext.dxf",
    FIXTURES / "drawings/a3_helvetica.pdf",
    FIXTURES / "drawings/assembly.step",
]
MACHINE_FILE = FIXTURES / "pick-and-place.yaml"

# One of each verdict, a house number, a code that two makers have, and one that many sellers share.
CODES = ["MCM05020H10K00", "MCM06035H10K00", "TRH20VN", "tch06007h20a00", "LLTHC25A", "100-2346", "SR20", "BK12"]

DUTY = {"stroke": "0.2m", "speed_mm_s": 200, "mass_kg": 5, "orientation": "vertical"}
CYCLE = [{"move": 200, "speed": 200}, {"dwell": 1}, {"move": -200, "speed": 200}]
LIFT = {"name": "Z", "code": CODES[0], "mass": 2, "motor": {"rated_torque": "1 Nm"}, "cycle": CYCLE}
GANTRY = {"name": "X", "select": ["screw", {"kind": "guide"}], "carries": "Z", "mass": 5, "cycle": CYCLE}
MACHINES = [{"format": 1, "life": {"years": 1}, "axes": axes} for axes in ([LIFT], [LIFT, GANTRY])]
BILL = {"code": CODES[0], "sensor": "photo", "quantity": 2}
SIZINGS = [{"code": code, **DUTY} for code in CODES]

BODIES: dict[str, list[Any]] = {
    "accessories": [{"code": code} for code in CODES],
    "bom": [{**BILL, "code": code} for code in CODES],
    "bom_csv": [BILL],
    "bom_xlsx": [BILL],
    "check": [{"codes": CODES[:1]}, {"codes": CODES}],
    "cross": [{"code": "HGH20CA2R1000ZAH", "to": "THK"}, {"dimensions": {"height_mm": 30, "block_thread": "M5"}}],
    "explain": [{"codes": CODES[:1]}, {"codes": CODES}],
    "list": [{"scheme": "support", "limit": 2}, {"scheme": "tch", "fields": {"size": "06", "stroke_mm": 300}}],
    "machine": MACHINES,
    "machine-file": MACHINES,
    "machine_html": MACHINES,
    "machine_xlsx": MACHINES,
    "options": [{"scheme": "tch", "fields": {"lead_mm": 7}}, {"scheme": "tr"}],
    "select": [
        {"kind": "actuator", "series": "MCM", **DUTY},
        {"kind": "guide", **DUTY},
        {"kind": "screw", **DUTY, "mass_kg": 9e4},
    ],
    "size": SIZINGS,
    "size_html": SIZINGS[:1],
}
QUERIES: dict[str, list[Any]] = {
    "check_txt": [{"code": code} for code in CODES],
    "get_check": [{"code": code} for code in CODES],
}


def operations(description: Any) -> Iterator[tuple[str, Any]]:
    """Each operation of an OpenAPI description, after its path."""
    for path, item in description["paths"].items():
        for operation in item.values():
            yield path, operation


def bodies_taken(operation: Any) -> Any:
    """What an operation takes, by media type."""
    return operation.get("requestBody", {}).get("content", {})


def forms(operation: Any) -> list[dict[str, Path]]:
    """Files for an operation that takes a form, by the names of its parts."""
    content = bodies_taken(operation)
    if "multipart/form-data" not in content:
        return []
    if "application/json" in content:
        return [{"file": MACHINE_FILE}]
    if content["multipart/form-data"]["schema"]["required"] == ["file"]:
        return [{"file": file} for file in LISTS]
    return [{"old": FIXTURES / "order/revision-a.csv", "new": file} for file in LISTS]
