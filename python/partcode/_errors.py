"""The exceptions."""

from typing import Any, Dict, List, Sequence


class Error(Exception):
    """The question could not be answered. The command would exit with status 2, and give the same reason."""

    __module__ = "partcode"

    records: List[Dict[str, Any]]
    """What was answered all the same, such as the records of the files that `lint` could read."""

    def __init__(self, message: str, records: Sequence[Dict[str, Any]] = ()) -> None:
        super().__init__(message)
        self.records = list(records)


class ArgumentError(Error, TypeError):
    """A function was given a keyword that it does not have, or an argument of the wrong type."""

    __module__ = "partcode"
