"""The command that pip installs behaves as the native one."""

from __future__ import annotations

import json
import os
import signal
import subprocess
import sys
from http.client import HTTPConnection
from pathlib import Path
from subprocess import PIPE
from urllib.parse import urlsplit

import pytest
from support import FAULTY, NATIVE, VALID

import partcode

INSTALLED = str(Path(sys.executable).parent / "partcode")


def start(command: str, *arguments: str) -> subprocess.Popen[bytes]:
    """It takes Ctrl-C even if the tests run in the background of a shell, where that signal is ignored."""
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    process = subprocess.Popen([command, *arguments], stdin=PIPE, stdout=PIPE, stderr=PIPE)
    signal.signal(signal.SIGINT, earlier)
    return process


@pytest.mark.parametrize(
    "arguments",
    [
        [],
        ["--version"],
        ["lint", "--help", "--lang", "zh"],
        ["check", VALID],
        ["check"],
        ["check", "--unknown"],
        ["check", os.fsdecode(b"MCM\xff"), "--format", "json"],
        ["lint", os.fsdecode(b"St\xfcckliste.csv")],
        ["bom", VALID, "--format", "csv"],
    ],
    ids=ascii,
)
def test_the_output_and_the_exit_status_are_the_same(arguments: list[str]) -> None:
    def result(command: str) -> object:
        process = start(command, *arguments)
        return process.communicate(FAULTY.encode()), process.returncode

    assert result(INSTALLED) == result(NATIVE)


def test_python_m_runs_the_command() -> None:
    printed = subprocess.check_output([sys.executable, "-m", "partcode", "--version"], encoding="utf-8")
    assert printed.split()[:2] == ["partcode", partcode.__version__]


def test_the_command_does_not_wait_for_the_module() -> None:
    script = "import sys, partcode.__main__; print(*sorted(name for name in sys.modules if 'partcode.' in name))"
    assert subprocess.check_output([sys.executable, "-c", script]).split() == [
        b"partcode.__main__",
        b"partcode._native",
    ]


def test_a_closed_pipe_ends_quietly_with_the_status_of_the_findings() -> None:
    with start(INSTALLED, "check") as process:
        assert process.stdin and process.stdout and process.stderr
        process.stdout.close()
        process.stdin.write(FAULTY.encode())
        process.stdin.close()
        assert (process.stderr.read(), process.wait()) == (b"", 1)


def test_closed_streams_do_no_harm() -> None:
    assert subprocess.call(["sh", "-c", '"$0" order order/order.csv -o answer.csv <&- >&- 2>&-', INSTALLED]) == 1
    subprocess.call([NATIVE, "order", "order/order.csv", "-o", "native.csv"])
    assert Path("answer.csv").read_bytes() == Path("native.csv").read_bytes()


def test_ctrl_c_ends_the_command_without_a_traceback() -> None:
    with start(INSTALLED, "check", "--format", "json") as process:
        assert process.stdin and process.stdout and process.stderr
        os.write(process.stdin.fileno(), f"{VALID}\n".encode())
        assert json.loads(process.stdout.readline())["verdict"] == "valid"
        process.send_signal(signal.SIGINT)
        assert (process.wait(60), process.stderr.read()) == (-signal.SIGINT, b"")


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_the_server_answers_and_stops_cleanly(stop: signal.Signals) -> None:
    with start(INSTALLED, "serve", "--listen", "0", "--format", "json") as server:
        try:
            assert server.stdout
            connection = HTTPConnection(urlsplit(json.loads(server.stdout.readline())["url"]).netloc)
            connection.request(
                "POST", "/v1/check", json.dumps({"codes": [VALID]}), {"Content-Type": "application/json"}
            )
            assert json.load(connection.getresponse())["results"] == [partcode.check(VALID)]
            connection.close()
        finally:
            server.send_signal(stop)
        assert server.wait(60) == 0
