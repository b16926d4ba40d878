"""The SARIF report of `partcode lint` is valid by the OASIS schema, whose path `.ci/api` gives in `SARIF_SCHEMA`."""

import json
import os
import subprocess
from pathlib import Path
from typing import Any

import pytest
from jsonschema import Draft7Validator
from samples import FIXTURES

SCHEMA = json.loads(Path(os.environ["SARIF_SCHEMA"]).read_bytes())
VALIDATOR = Draft7Validator(SCHEMA, format_checker=Draft7Validator.FORMAT_CHECKER)


def report(folder: Path, *arguments: str) -> Any:
    command = [os.environ["PARTCODE"], "lint", "--format", "sarif", *arguments]
    log = json.loads(subprocess.run(command, cwd=folder, capture_output=True, check=False).stdout)
    VALIDATOR.validate(log)
    return log


@pytest.mark.parametrize("language", ["en", "zh"])
def test_the_report_on_every_kind_of_file_is_valid(language: str) -> None:
    results = report(FIXTURES, "drawings", "pdf", str(FIXTURES / "order"), "--lang", language)["runs"][0]["results"]
    files = {result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] for result in results}
    assert {Path(file).suffix for file in files} >= {".csv", ".dxf", ".ods", ".pdf", ".step", ".xls", ".xlsx"}
    assert len({result["partialFingerprints"]["primaryLocationLineHash"] for result in results}) == len(results)


def test_the_report_on_a_clean_file_and_on_an_unreadable_one_is_valid(tmp_path: Path) -> None:
    (tmp_path / "clean.csv").write_text("Part,Qty\nMCM06030H10K00,1\n")
    (tmp_path / "图 #1: 100%.pdf").write_text("%PDF-1.4 cut")
    assert report(tmp_path, "clean.csv")["runs"][0]["results"] == []
    assert report(tmp_path, ".")["runs"][0]["invocations"][0]["executionSuccessful"] is False


def test_the_schema_is_the_official_one_and_refuses_a_faulty_uri() -> None:
    assert "oasis-tcs/sarif-spec" in SCHEMA["$id"]
    log = report(FIXTURES, "drawings/bom.xlsx")
    log["runs"][0]["results"][0]["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] = "a b.csv"
    assert not VALIDATOR.is_valid(log)
