"""Turns the arguments of a function into those of the command."""

from __future__ import annotations

import io
import numbers
import os
import sys
from collections.abc import Iterable, Mapping
from decimal import Decimal
from difflib import get_close_matches
from functools import lru_cache
from typing import Any

from . import _native
from ._errors import ArgumentError, Error

# These would talk to a terminal.
_NOT_FOR_PROGRAMS = ("help", "interactive")
_TAKING_FIELDS = ("cross", "options", "select")
_BYTES = (bytes, bytearray, memoryview)


class CommandLine:
    """The arguments of one call, with the content of the files that were not given by their path."""

    def __init__(self, command: str) -> None:
        self.command = command
        self.words: list[str] = []
        self.flags: dict[str, list[str]] = {}
        self.uploads: dict[str, tuple[str, bytes]] = {}

    def add_code(self, code: object) -> CommandLine:
        self.words.append(code_text(code))
        return self

    def add_file(self, file: object) -> CommandLine:
        self.words.append(self._path_of(file))
        return self

    def add_choices(self, choices: Iterable[object]) -> CommandLine:
        """Each is a word of the command line, or a mapping of fields."""
        for choice in choices:
            if isinstance(choice, Mapping):
                self.words += _pairs(choice)
            elif isinstance(choice, (list, tuple)):
                self.add_choices(choice)
            elif choice is not None:
                self.words.append(_text("an argument", choice))
        return self

    def add_keywords(self, keywords: Mapping[str, object]) -> CommandLine:
        """A keyword that is no flag is a field, for a command that takes `FIELD=VALUE`."""
        kinds = _flags_of(self.command)
        for keyword, value in keywords.items():
            flag = keyword.rstrip("_").replace("_", "-")
            if flag in kinds:
                self._add_flag(flag, kinds[flag], value)
            elif self.command in _TAKING_FIELDS:
                is_group = keyword in ("fields", "dimensions") and isinstance(value, Mapping)
                self.add_choices([value if is_group else {keyword: value}])
            else:
                near = [name.replace("-", "_") for name in get_close_matches(flag, kinds, n=1)]
                advice = f"; did you mean {near[0]}?" if near else ""
                raise ArgumentError(f"{self.command}() has no keyword {keyword}{advice}")
        return self

    def for_records(self) -> list[str]:
        """The arguments that make the command print its records, and write no document."""
        if "output" not in self.flags and self.flags.get("format", ["--format=json"]) != ["--format=json"]:
            raise ArgumentError("format is that of the file that output names; without one, records are returned")
        return self._arguments({**self.flags, "output": [], "format": ["--format=json"]})

    def for_document(self) -> list[str] | None:
        """The arguments that make the command write the file of `output`, if there is one."""
        if "output" not in self.flags:
            return None
        output = self.flags["output"][0].partition("=")[2]
        for name, _ in self.uploads.values():
            # The command knows an open file only by its content, and so cannot protect it.
            if os.path.isfile(name) and os.path.isfile(output) and os.path.samefile(name, output):
                raise Error(f"output would replace the list {name}; name another file")
        return self._arguments(self.flags)

    def _arguments(self, flags: Mapping[str, list[str]]) -> list[str]:
        if self.uploads and "fix" in flags:
            raise ArgumentError("fix rewrites files, so it needs their paths")
        return [self.command, *(word for words in flags.values() for word in words), "--", *self.words]

    def _add_flag(self, flag: str, kind: str, value: object) -> None:
        if value is None or value is False:
            return
        if kind == "switch":
            if not (isinstance(value, numbers.Integral) or type(value).__name__ in ("bool", "bool_")):
                raise ArgumentError(f"{flag} must be True or False, not {type(value).__name__}")
            if value:
                self.flags[flag] = [f"--{flag}"]
            return
        if flag == "from":
            texts = [self._path_of(value)]
        elif isinstance(value, Iterable) and not isinstance(value, (str, Mapping, io.IOBase, *_BYTES)):
            texts = [_text(flag, each) for each in value]
        else:
            texts = [_text(flag, value)]
        if texts:
            self.flags[flag] = [f"--{flag}={text}" for text in (texts if kind == "values" else [",".join(texts)])]

    def _path_of(self, file: Any) -> str:
        if isinstance(file, (str, os.PathLike)):
            return os.fsdecode(file)
        # No file has this path, so the name of an upload can never lead to a file or a folder of this machine.
        path = f"\0{len(self.uploads)}"
        name, content = file if is_named_content(file) else (_name_of(file), file)
        self.uploads[path] = (name.encode(errors="replace").decode(), _read(content))
        return path


def is_named_content(file: object) -> bool:
    """Whether this is a pair of a name and a file's content."""
    return isinstance(file, tuple) and len(file) == 2 and isinstance(file[0], str) and _is_content(file[1])


def is_one_file(file: object) -> bool:
    return not isinstance(file, Iterable) or isinstance(file, str) or _is_content(file) or is_named_content(file)


def code_text(code: object) -> str:
    """An empty cell is `None` or NaN in pandas and `False` in Odoo, and a house number may have become a number."""
    if isinstance(code, str):
        return code
    if code is None or code is False or _is_missing(code):
        return ""
    if isinstance(code, _BYTES):
        return bytes(code).decode(errors="replace")
    if isinstance(code, (numbers.Real, Decimal)) and not isinstance(code, bool):
        return _text("a code", code)
    advice = "; check_many takes several" if isinstance(code, Iterable) else ""
    raise ArgumentError(f"a code must be a str, not {type(code).__name__}{advice}")


def code_texts(codes: Iterable[object]) -> list[str]:
    if isinstance(codes, (str, *_BYTES)) or not isinstance(codes, Iterable):
        raise ArgumentError(f"check_many takes an iterable of codes, not {type(codes).__name__}; check takes one code")
    if getattr(codes, "ndim", 1) > 1:
        raise ArgumentError('check_many takes one column of a table, as in table["code"]')
    if isinstance(codes, io.IOBase):
        return [code_text(line).rstrip("\r\n") for line in codes]
    return [code if type(code) is str else code_text(code) for code in codes]


@lru_cache(maxsize=None)
def _flags_of(command: str) -> dict[str, str]:
    return {flag: kind for flag, kind in _native.flags_of(command).items() if flag not in _NOT_FOR_PROGRAMS}


def _is_missing(value: object) -> bool:
    if isinstance(value, Decimal):
        return value.is_nan()
    if isinstance(value, numbers.Real):
        return value != value
    pandas = sys.modules.get("pandas")
    return pandas is not None and (value is pandas.NA or value is pandas.NaT)


def _text(name: str, value: object) -> str:
    if isinstance(value, (str, os.PathLike)):
        # Formatting would give the name of an enum's member in place of its value.
        return str.__str__(os.fsdecode(value))
    if isinstance(value, Mapping):
        return ",".join(_pairs(value))
    if _is_missing(value):
        # A thrust that was lost on its way must not count as no thrust.
        raise ArgumentError(f"{name} is {value}; give None to leave it out")
    if isinstance(value, bool) or not isinstance(value, (numbers.Real, Decimal)):
        raise ArgumentError(f"{name} must be a str or a number, not {type(value).__name__}")
    if isinstance(value, numbers.Integral):
        return str(int(value))
    # An ERP keeps counts as floats, so 2.0 becomes 2.
    digits = format(Decimal(repr(float(value))), "f")
    return digits[:-2] if digits.endswith(".0") else digits


def _pairs(fields: Mapping[str, object]) -> list[str]:
    return [f"{name}={_text(name, value)}" for name, value in fields.items() if value is not None]


def _is_content(file: object) -> bool:
    return isinstance(file, _BYTES) or callable(getattr(file, "read", None))


def _name_of(file: object) -> str:
    # Flask and Odoo keep the name of an upload in `filename`, and the name of its form field in `name`.
    names = (getattr(file, attribute, None) for attribute in ("filename", "name"))
    return next((os.fsdecode(name) for name in names if name and isinstance(name, (str, os.PathLike))), "upload")


def _read(file: Any) -> bytes:
    content = file.read() if callable(getattr(file, "read", None)) else file
    if isinstance(content, str):
        return content.encode(errors="surrogateescape")
    if isinstance(content, _BYTES):
        return bytes(content)
    raise ArgumentError(f"a file must be a path, bytes or an open file, not {type(content).__name__}")
