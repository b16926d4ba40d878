"""The server under test. `.ci/api` names its binary in `PARTCODE`."""

import os
import subprocess
from collections.abc import Iterator
from typing import Any

import httpx
import pytest
from samples import FIXTURES, TOKEN


@pytest.fixture(scope="session")
def url() -> Iterator[str]:
    """The address of a server with a token and an item list, so that every key of its records can occur."""
    command = [os.environ["PARTCODE"], "serve", "--listen", "0", "--items", str(FIXTURES / "order/items.csv")]
    environment = {**os.environ, "PARTCODE_TOKEN": TOKEN}
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            assert server.stdout is not None
            yield server.stdout.readline().decode().split()[-1]
        finally:
            server.terminate()


@pytest.fixture
def description(url: str) -> Any:
    return httpx.get(f"{url}/v1/openapi.json").raise_for_status().json()
