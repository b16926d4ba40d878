"""Schemathesis makes requests from the description, both proper and faulty ones, and holds the answers to it."""

import json
import os
import subprocess
from pathlib import Path
from typing import Any

from samples import BODIES, LISTS, MACHINE_FILE, QUERIES, TOKEN, bodies_taken, operations


def add_examples(description: Any) -> None:
    """No random text is a code or a scheme, so without examples most requests would be refused at once."""
    for _, operation in operations(description):
        name = operation["operationId"]
        content = bodies_taken(operation)
        file = (MACHINE_FILE if name in BODIES else LISTS[0]).read_text(encoding="utf-8")
        for media_type, body in content.items():
            if media_type == "application/json":
                body["example"] = BODIES[name][0]
            elif media_type == "multipart/form-data":
                body["example"] = dict.fromkeys(body["schema"]["required"], file)
            else:
                body["example"] = file
        for parameter in operation["parameters"]:
            if example := QUERIES.get(name, [{}])[0].get(parameter["name"]):
                parameter["example"] = example


def test_schemathesis_finds_no_fault(url: str, description: Any, tmp_path: Path) -> None:
    add_examples(description)
    (tmp_path / "openapi.json").write_text(json.dumps(description))
    settings = Path(__file__).with_name("schemathesis.toml")
    command = ["schemathesis", "--config-file", str(settings), "run", "openapi.json", "--url", url]
    environment = {**os.environ, "SCHEMATHESIS_HOOKS": "further_checks", "PYTHONPATH": str(settings.parent)}
    subprocess.run([*command, "--header", f"Authorization: Bearer {TOKEN}"], cwd=tmp_path, env=environment, check=True)
