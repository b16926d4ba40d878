"""The examples of the manual that need Python: those of the module, and the configuration of the pre-commit hook."""

from __future__ import annotations

import doctest
import json
import os
import re
import subprocess
from pathlib import Path

import pytest
from support import CHECKOUT, FAULTY, VALID


def test_the_examples_of_the_module_give_what_they_show() -> None:
    pytest.importorskip("pandas")
    os.chdir("..")
    page = (CHECKOUT / "docs" / "python.md").read_text(encoding="utf-8")
    examples = "\n".join(re.findall(r"```pycon\n(.*?)```", page, re.DOTALL))
    test = doctest.DocTestParser().get_doctest(examples, {}, "docs/python.md", None, 0)
    result = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE).run(test)
    assert result.attempted > 10 and not result.failed


def run_hook(settings: dict[str, object], files: dict[str, str]) -> tuple[int, str]:
    """Runs a hook with the installed command. `.ci/installs hook` has pre-commit install it too."""
    hooks = pytest.importorskip("yaml").safe_load((CHECKOUT / ".pre-commit-hooks.yaml").read_text())
    [hook] = [{**hook, **settings, "language": "system"} for hook in hooks if hook["id"] == settings["id"]]
    for name, content in files.items():
        Path(name).write_text(content)
    Path(".pre-commit-config.yaml").write_text(json.dumps({"repos": [{"repo": "local", "hooks": [hook]}]}))
    subprocess.run(["git", "init", "--quiet"], check=True)
    subprocess.run(["git", "add", "--", *files], check=True)
    environment = {**os.environ, "PRE_COMMIT_HOME": str(Path("../pre-commit").resolve())}
    done = subprocess.run(["pre-commit", "run"], capture_output=True, encoding="utf-8", env=environment, check=False)
    return done.returncode, done.stdout


def test_the_hook_of_the_manual_passes_over_a_picture_and_stops_a_faulty_list() -> None:
    [example] = re.findall(r"```yaml\n(repos:.*?)```", (CHECKOUT / "docs" / "lint.md").read_text("utf-8"), re.DOTALL)
    [settings] = pytest.importorskip("yaml").safe_load(example)["repos"][0]["hooks"]
    status, printed = run_hook(settings, {"drawings/logo.gif": "GIF89a", "drawings/a.md": VALID, "b.csv": FAULTY})
    assert status == 0 and "Passed" in printed
    status, printed = run_hook(settings, {"drawings/c.txt": FAULTY})
    assert status == 1 and "lead-not-made" in printed


def test_the_hook_takes_every_ending_that_a_folder_is_searched_for() -> None:
    source = (CHECKOUT / "src" / "partlist" / "format.rs").read_text("utf-8").split("fn from_extension")[1]
    endings = re.findall(r'"(\w+)"', source.split("_ =>")[0])
    files = {f"list.{ending.upper()}": FAULTY for ending in [*endings, "html", "xml"]}
    _, printed = run_hook({"id": "partcode"}, files)
    assert len(files) > 15 and [name for name in files if name not in printed] == []


def test_the_hook_is_quiet_about_other_texts_and_fixes_a_list() -> None:
    others = {"README.md": "# Gantry\n", "requirements.txt": "", "page.html": "<html><table>", "~$open.xlsx": "lock"}
    status, printed = run_hook({"id": "partcode-fix"}, others)
    assert status == 0 and "Passed" in printed
    assert run_hook({"id": "partcode-fix"}, {"parts.txt": "MCMO6030H10K00\n"})[0] == 1
    assert Path("parts.txt").read_text() == f"{VALID}\n"
