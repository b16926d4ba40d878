"""`Catalog`, threads, processes and Ctrl-C."""

from __future__ import annotations

import multiprocessing
import os
import pickle
import shutil
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from support import FAULTY, VALID

import partcode

ACME = "AX20-0300-10"


def test_a_catalog_answers_as_the_flags_do() -> None:
    catalog = partcode.Catalog("acme", items="order/items.csv", lang="zh")
    codes = [ACME, "100-2345", FAULTY]
    assert catalog.check_many(codes) == partcode.check_many(codes, catalog="acme", items="order/items.csv", lang="zh")
    assert catalog.check(FAULTY, lang="en") == partcode.check(FAULTY) != catalog.check(FAULTY)
    assert catalog.lint(ACME.encode())[0]["verdict"] == "valid"
    assert partcode.check(ACME)["verdict"] == partcode.Catalog().check(ACME)["verdict"] == "unknown"


def test_a_catalog_reads_its_files_once_and_at_once() -> None:
    catalog = partcode.Catalog(Path("acme"))
    shutil.rmtree("acme")
    os.chdir("order")
    assert catalog.check(ACME)["verdict"] == "valid"
    with pytest.raises(partcode.Error, match="acme"):
        partcode.Catalog("../acme")


def test_threads_share_a_catalog_each_in_its_own_language() -> None:
    catalog = partcode.Catalog("acme")

    def work(lang: str) -> object:
        return catalog.check(FAULTY, lang=lang), catalog.check_many([ACME, FAULTY] * 60, lang=lang)

    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(work, ["en", "zh"] * 4)) == [work("en"), work("zh")] * 4


@pytest.mark.parametrize("start", ["spawn", "fork"])
def test_functions_and_catalogs_go_to_other_processes(start: str) -> None:
    catalog = pickle.loads(pickle.dumps(partcode.Catalog("acme")))
    with multiprocessing.get_context(start).Pool(1) as pool:
        assert pool.map(catalog.check, [ACME]) == [partcode.check(ACME, catalog="acme")]
        assert pool.map(partcode.lint, ["axes.csv"]) == [partcode.lint("axes.csv")]


def test_other_threads_run_while_a_command_works() -> None:
    # `lint` waits at the pipe until this thread writes to it, which it can only do with the GIL.
    os.mkfifo("pipe")
    with ThreadPoolExecutor(1) as threads:
        answer = threads.submit(partcode.lint, "pipe")
        Path("pipe").write_text(VALID)
        assert answer.result()[0]["code"] == VALID


def test_ctrl_c_ends_a_call_that_is_still_at_work() -> None:
    os.mkfifo("pipe")
    has_ended = threading.Event()

    def interrupt() -> None:
        with open("pipe", "w"):
            os.kill(os.getpid(), signal.SIGINT)
            assert has_ended.wait(60)

    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    with ThreadPoolExecutor(1) as threads:
        user = threads.submit(interrupt)
        with pytest.raises(KeyboardInterrupt):
            partcode.lint("pipe")
        has_ended.set()
        user.result()
    signal.signal(signal.SIGINT, earlier)
    assert partcode.check(VALID)["verdict"] == "valid"
