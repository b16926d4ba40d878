"""A file that curl sends in a form is read as it is, without the form's envelope."""

import subprocess
import zipfile
from io import BytesIO
from typing import Any

from samples import TOKEN, forms, operations


def curl(address: str, *arguments: str) -> bytes:
    options = ["--silent", "--show-error", "--fail-with-body", "--oauth2-bearer", TOKEN]
    return subprocess.run(["curl", *options, address, *arguments], check=True, stdout=subprocess.PIPE).stdout


def comparable(answer: bytes) -> object:
    """A workbook holds the time at which it was made, so only its sheets are compared."""
    if not zipfile.is_zipfile(BytesIO(answer)):
        return answer
    with zipfile.ZipFile(BytesIO(answer)) as workbook:
        return {name: workbook.read(name) for name in workbook.namelist() if name.startswith("xl/")}


def test_a_form_gets_the_answer_of_the_bare_file(url: str, description: Any) -> None:
    sent = [(path, form) for path, operation in operations(description) for form in forms(operation)]
    assert {"/v1/lint", "/v1/order.xlsx", "/v1/machine"} < {path for path, _ in sent}
    for path, form in sent:
        if file := form.get("file"):
            bare = curl(f"{url}{path}?name={file.name}", "--data-binary", f"@{file}")
            assert comparable(curl(url + path, "--form", f"upload=@{file}")) == comparable(bare), (path, file)


def test_two_files_are_told_apart_by_their_names_in_the_form(url: str, description: Any) -> None:
    for path in ["/v1/diff", "/v1/diff.xlsx"]:
        for form in forms(description["paths"][path]["post"]):
            old, new = form["old"], form["new"]
            in_order = curl(url + path, "--form", f"old=@{old}", "--form", f"new=@{new}")
            reordered = curl(url + path, "--form", f"new=@{new}", "--form", f"old=@{old}")
            unchanged = curl(url + path, "--form", f"old=@{new}", "--form", f"new=@{new}")
            assert comparable(in_order) == comparable(reordered) != comparable(unchanged), (path, new)
