"""The tests run against the installed package, in a scratch folder. `.ci/installs wheel` builds it and runs them."""

import os
import shutil
import sys
from pathlib import Path

import pytest
from support import CHECKOUT


@pytest.fixture(autouse=True)
def in_a_copy_of_the_fixtures(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    shutil.copytree(CHECKOUT / "fixtures", tmp_path / "fixtures")
    monkeypatch.chdir(tmp_path / "fixtures")
    monkeypatch.setenv("PARTCODE_LANG", "en")
    monkeypatch.setenv("PATH", f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
