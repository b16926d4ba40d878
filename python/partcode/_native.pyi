"""The part of the package that is written in Rust, in src/python."""

from typing import Any, Literal, final

__version__: str

@final
class CatalogCache: ...

def flags_of(command: str) -> dict[str, Literal["switch", "value", "values"]]: ...
def call(
    arguments: list[str],
    uploads: dict[str, tuple[str, bytes]],
    codes: list[str] | None,
    cache: CatalogCache | None,
) -> tuple[list[Any], list[str], str | None]: ...
def run_command(arguments: list[str]) -> int: ...
