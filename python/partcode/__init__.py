"""Reads, checks and writes the order codes of linear-motion parts.

    >>> import partcode
    >>> partcode.check("MCM06030H10K00")["verdict"]
    'valid'

Each function is the `partcode` command of the same name. It takes the command's flags as keywords, and returns the
records of `--format json` as dicts, whose keys are described in `partcode.records`. Where the command would exit with
status 2, it raises `partcode.Error`.
"""

__all__ = [
    "ArgumentError",
    "Catalog",
    "Error",
    "__version__",
    "bom",
    "check",
    "check_many",
    "cross",
    "diff",
    "explain",
    "lint",
    "machine",
    "options",
    "order",
    "records",
    "select",
    "size",
]

# The `partcode` command starts from this package too, and must not wait for `typing` and the types of the records.
# So the names are imported when they are first used.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from . import records
    from ._functions import ArgumentError, Catalog, Error, __version__
    from ._functions import bom, check, check_many, cross, diff, explain, lint, machine, options, order, select, size
else:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'partcode' has no attribute {name!r}")
        from importlib import import_module

        if name == "records":
            return import_module(".records", __name__)
        globals()[name] = getattr(import_module("._functions", __name__), name)
        return globals()[name]

    def __dir__() -> "list[str]":
        return sorted({*globals(), *__all__})
