"""A client that openapi-python-client makes from the description calls every route, and reads every answer."""

import importlib
import io
import json
import subprocess
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import attrs
import pytest
from samples import BODIES, LISTS, QUERIES, TOKEN, bodies_taken, forms, operations


class Generated:
    """The generated package, which exists only once the server runs."""

    def __init__(self, url: str) -> None:
        self.models = importlib.import_module("generated.models")
        self.File = importlib.import_module("generated.types").File
        self.client = importlib.import_module("generated").AuthenticatedClient(url, token=TOKEN)

    def call(self, operation_id: str, **arguments: Any) -> Any:
        name = "list_" if operation_id == "list" else operation_id.replace("-", "_")
        return importlib.import_module(f"generated.api.default.{name}").sync_detailed(client=self.client, **arguments)

    def file(self, path: Path) -> Any:
        return self.File(io.BytesIO(path.read_bytes()), path.name)

    def arguments(self, operation: Any) -> Iterator[dict[str, Any]]:
        """Those of each sample request, in every form that the operation takes."""
        name, content = operation["operationId"], bodies_taken(operation)
        if not content:
            yield from QUERIES.get(name, [{}])
        if "application/json" in content:
            model = getattr(self.models, content["application/json"]["schema"]["$ref"].split("/")[-1])
            yield from ({"body": model.from_dict(body)} for body in BODIES[name])
        for form in forms(operation):
            stem = name.title().replace("_", "").replace("-", "")
            model = getattr(self.models, f"{stem}FilesBody" if len(content) > 1 else f"{stem}Body")
            yield {"body": model(**{part: self.file(path) for part, path in form.items()})}
            if "application/octet-stream" in content:
                yield {"body": self.file(form["file"])}


@pytest.fixture(scope="module")
def api(url: str, tmp_path_factory: pytest.TempPathFactory) -> Generated:
    folder = tmp_path_factory.mktemp("client")
    source = ["--url", f"{url}/v1/openapi.json", "--output-path", str(folder / "generated")]
    subprocess.run(["openapi-python-client", "generate", "--meta", "none", "--fail-on-warning", *source], check=True)
    sys.path.insert(0, str(folder))
    return Generated(url)


def is_typed(value: Any) -> bool:
    """Where no model of a union fits, the client keeps the bare dict without a word."""
    if isinstance(value, list):
        return all(map(is_typed, value))
    if attrs.has(type(value)):
        members = attrs.asdict(value, recurse=False)
        further = members.pop("additional_properties", {})
        return is_typed([*members.values(), *further.values()])
    return not isinstance(value, dict)


@pytest.mark.parametrize("language", ["en", "zh"])
def test_every_route_is_called_and_nothing_of_its_answer_is_lost(
    api: Generated, description: Any, language: str
) -> None:
    for path, operation in operations(description):
        for arguments in api.arguments(operation):
            response = api.call(operation["operationId"], lang=api.models.Language(language), **arguments)
            answer, content = response.parsed, response.content
            assert response.status_code == 200, (path, content)
            if isinstance(answer, str):
                assert answer == content.decode(), path
            elif isinstance(answer, api.File):
                assert answer.payload.read() == content, path
                assert zipfile.is_zipfile(answer.payload) == path.endswith(".xlsx"), path
            else:
                assert path == "/v1/openapi.json" or is_typed(answer), path
                # A request's model adds the defaults of the keys that were left out.
                assert path == "/v1/machine-file" or answer.to_dict() == json.loads(content), path


def test_an_integrator_gets_enums_and_models(api: Generated) -> None:
    models = api.models
    record = api.call("get_check", code="HSR25A2SS+1200L").parsed
    assert (record.verdict, record.code) == (models.Verdict.VALID, "HSR25A2SS+1200L")
    assert api.call("get_check", code="100-5000").parsed.item.status is models.HouseStatus.PHASE_OUT
    assert api.call("check_txt", code="hsr25a2ss+1200l", show=models.Show.CODE).parsed == record.code

    report = api.call("lint", body=models.LintFilesBody(file=api.file(LISTS[1]))).parsed
    faulty = next(record for record in report.results if record.verdict is models.Verdict.INVALID)
    assert (faulty.file, faulty.location) == ("bom.xlsx", models.LocationSheet(sheet="Parts list", cell="B11"))


def test_a_refusal_is_a_problem(api: Generated) -> None:
    request = api.models.SelectRequest(kind=api.models.PartKind.GUIDE, stroke=-1, speed=1, mass=1)
    problem = api.call("select", body=request).parsed
    assert isinstance(problem, api.models.Problem)
    assert (problem.status, problem.field) == (422, "stroke")
