"""The commands as methods."""

from __future__ import annotations

import io
import json
import logging
import os
import pathlib
import sys
import tempfile
from typing import TYPE_CHECKING, Any, Iterable, List, Mapping, Optional, Union, cast

from . import _native
from ._arguments import CommandLine, code_texts, is_one_file
from ._errors import ArgumentError, Error
from .flags import (
    BomFlags,
    CheckFlags,
    Choices,
    ExplainFlags,
    File,
    Keyword,
    LintFlags,
    ListFlags,
    MachineFlags,
    OrderFlags,
    Path,
    SizeFlags,
)
from .records import (
    Bill,
    Change,
    Check,
    Explanation,
    LintRecord,
    Machine,
    Offer,
    Options,
    OrderLine,
    Replacement,
    Sizing,
)

if sys.version_info >= (3, 11):
    from typing import Unpack
elif TYPE_CHECKING:
    from typing_extensions import Unpack

_log = logging.getLogger("partcode")

# What these commands say beside their records casts doubt on them, such as that a sheet is hidden.
_REMARKING_DOUBTS = ("diff", "order")


class Commands:
    """Runs each command as a new process would, with the settings and the item list as they are at that moment."""

    _cache: _native.CatalogCache | None = None

    def check(self, code: str, **flags: Unpack[CheckFlags]) -> Check:
        """Says whether a code can be ordered, what is wrong with it and what was probably meant."""
        return cast(Check, self._run(CommandLine("check").add_code(code), flags)[0])

    def check_many(self, codes: Iterable[object], **flags: Unpack[CheckFlags]) -> List[Check]:
        """Gives one record for each code, in order. An empty or missing code is `unknown`, with an empty `input`."""
        line = CommandLine("check")
        texts = code_texts(codes)
        # Only the table of `output` needs the codes as arguments. The empty one keeps it from reading standard input.
        line.words = ["", *texts] if flags.get("output") else []
        return self._run(line, flags, texts)

    def explain(self, code: str, **flags: Unpack[ExplainFlags]) -> Explanation:
        """Checks a code, and gives each field's meaning, the specifications, what fits and equivalents."""
        return cast(Explanation, self._run(CommandLine("explain").add_code(code), flags)[0])

    def options(self, scheme: str, *choices: Choices, **fields: Keyword) -> Options:
        """Gives, for every open field, the values that still lead to an orderable code.

        The fields that are already chosen are keywords, as in `options("tch", size="06", stroke_mm=300)`.
        """
        return cast(Options, self._run(CommandLine("options").add_choices([scheme, *choices]), fields)[0])

    def cross(self, code: Optional[Choices] = None, *dimensions: Choices, **flags: Keyword) -> List[Replacement]:
        """Finds what can be ordered in place of a part, or which parts have some measured dimensions.

        Call it as `cross("HGH20CA", to="THK", limit=3)`, or as `cross(height_mm=30, rail_width_mm=20)`.
        """
        return self._run(CommandLine("cross").add_choices([code, *dimensions]), flags)

    def select(self, kind: str, *choices: Choices, **flags: Keyword) -> List[Offer]:
        """Finds the smallest parts of a kind (`actuator`, `guide` or `screw`) that meet a duty.

        A keyword that is no flag is a field, as in `select("screw", stroke=400, speed=250, mass=80, process="ground")`.
        """
        return self._run(CommandLine("select").add_choices([kind, *choices]), flags)

    def size(self, code: str, **flags: Unpack[SizeFlags]) -> Sizing:
        """Works out the loads, life and safety factors of one code under a duty."""
        return cast(Sizing, self._run(CommandLine("size").add_code(code), flags)[0])

    def bom(self, code: Optional[str] = None, **flags: Unpack[BomFlags]) -> Bill:
        """Lists what to order for a body and its accessories, or with `from_` for a list of axes."""
        line = CommandLine("bom")
        return cast(Bill, self._run(line if code is None else line.add_code(code), flags)[0])

    def lint(self, *paths: Union[File, Iterable[File]], **flags: Unpack[LintFlags]) -> List[LintRecord]:
        """Finds the codes in files and folders, and checks each one and the rows against each other."""
        line = CommandLine("lint")
        for given in paths:
            if hasattr(given, "columns"):
                raise ArgumentError("lint takes a table as a file, as in lint(table.to_csv(index=False).encode())")
            for file in [given] if is_one_file(given) else cast(Iterable[File], given):
                line.add_file(file)
        return self._run(line, flags)

    def order(self, file: File, **flags: Unpack[OrderFlags]) -> List[OrderLine]:
        """Answers every line of a customer's order. With `output`, the sheet is also written with its answers."""
        return self._run(CommandLine("order").add_file(file), flags)

    def diff(self, old: File, new: File, **flags: Unpack[ListFlags]) -> List[Change]:
        """Says what a buyer must change between two lists, in any two formats."""
        return self._run(CommandLine("diff").add_file(old).add_file(new), flags)

    def machine(self, file: Union[File, Mapping[str, Any]], **flags: Unpack[MachineFlags]) -> Machine:
        """Sizes or selects every axis of a machine. It takes a machine file, or a dict with the same keys."""
        if isinstance(file, Mapping):
            try:
                file = ("machine", json.dumps(dict(file), default=float, ensure_ascii=False).encode())
            except (TypeError, ValueError) as cause:
                raise ArgumentError(f"a machine may hold only dicts, lists, strings and numbers: {cause}") from None
        return cast(Machine, self._run(CommandLine("machine").add_file(file), flags)[0])

    def _run(self, line: CommandLine, keywords: Mapping[str, object], codes: list[str] | None = None) -> List[Any]:
        """With `output` the command runs twice, because most commands print no records while they write a file."""
        output = keywords.get("output")
        if hasattr(output, "write"):
            if not keywords.get("format") or isinstance(output, io.TextIOBase):
                raise ArgumentError('an open file as output must take bytes, and needs a format, such as format="xlsx"')
            with tempfile.TemporaryDirectory() as folder:
                path = pathlib.Path(folder, "output")
                records = Commands._run(self, line, {**keywords, "output": path}, codes)
                output.write(path.read_bytes() if path.exists() else b"")
                return records
        line.add_keywords(keywords)
        for_records, for_document = line.for_records(), line.for_document()
        records, remarks, failure = _native.call(for_records, line.uploads, codes, self._cache)
        if for_document:
            failure = _native.call(for_document, line.uploads, None, self._cache)[2] or failure
        if failure is not None:
            raise Error(failure, records)
        for remark in remarks:
            _log.log(logging.WARNING if line.command in _REMARKING_DOUBTS else logging.INFO, "%s", remark)
        return records


class Catalog(Commands):
    """The built-in catalogues with those of some folders, as with `--catalog`, and an item list, as with `--items`.

    It reads each of these files once. It can be shared among threads. A pickled one holds only the paths, and reads
    the files again. `lang` is the language of every answer, unless a call names another.
    """

    __module__ = "partcode"

    def __init__(
        self,
        folder: Union[None, Path, Iterable[Path]] = None,
        *more_folders: Path,
        items: Optional[Path] = None,
        lang: Optional[str] = None,
    ) -> None:
        self._folders = [_absolute(path) for path in (*_paths(folder), *more_folders)]
        self._items = None if items is None else _absolute(items)
        self._lang = lang
        self._cache = _native.CatalogCache()
        # A fault in one of the files is to show here, and not at the first question.
        self.check_many([])

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_cache"}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _cache=_native.CatalogCache())

    def __repr__(self) -> str:
        return f"partcode.Catalog({self._folders!r}, items={self._items!r}, lang={self._lang!r})"

    def _run(self, line: CommandLine, keywords: Mapping[str, object], codes: list[str] | None = None) -> List[Any]:
        own = {
            "catalog": [*self._folders, *_paths(keywords.get("catalog"))],
            "items": keywords.get("items") or self._items,
            "lang": keywords.get("lang") or self._lang,
        }
        return super()._run(line, {**keywords, **own}, codes)


def _paths(given: object) -> list[object]:
    if given is None:
        return []
    return list(given) if isinstance(given, Iterable) and not isinstance(given, (str, bytes)) else [given]


def _absolute(path: object) -> str:
    """The same file is then found after a change of folder, and by another process."""
    if not isinstance(path, (str, os.PathLike)):
        raise ArgumentError(f"a Catalog takes paths, not {type(path).__name__}")
    return os.path.join(os.getcwd(), os.fsdecode(path))
