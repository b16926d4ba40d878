"""Writes partcode/records.py from the JSON schemas of the records, which the server's OpenAPI description holds.

Usage: python3 python/generate_records.py target/debug/partcode
"""

from __future__ import annotations

import json
import keyword
import os
import subprocess
import sys
import textwrap
from http.client import HTTPConnection
from pathlib import Path
from typing import Any, Dict
from urllib.parse import urlsplit

Schema = Dict[str, Any]

# What the functions return, and two types of their arguments. All that these refer to is written too.
ROOTS = "Check Explanation Options Replacement Offer Sizing Bill LintRecord OrderLine Change Machine".split()
ROOTS += ["EndFixing", "Orientation"]
SCALARS = {"string": "str", "integer": "int", "number": "float", "boolean": "bool", "null": "None"}
WIDTH = 120
HEAD = '''"""The records that the functions return. At run time each is a plain dict.

python/generate_records.py writes this file. A class whose name ends in `Keys` holds the keys that a record always has.
"""

from typing import Dict, List, Literal, Optional, TypedDict, Union
'''


class Writer:
    """Defines each type after those that it uses, so that no annotation needs quotes."""

    def __init__(self, schemas: dict[str, Schema]) -> None:
        self.schemas = schemas
        self.definitions: dict[str, str] = {}

    def named(self, name: str, schema: Schema) -> str:
        if name not in self.definitions:
            if "properties" in schema:
                definition = self.record(name, schema)
            else:
                definition = f"{name} = {self.annotation(name, schema)}\n{docstring(schema, '')}"
            self.definitions[name] = definition
        return name

    def annotation(self, name: str, schema: Schema) -> str:
        """`name` is for a record that has none in the schemas."""
        if "$ref" in schema:
            target = schema["$ref"].rsplit("/", 1)[1]
            return self.named(target, self.schemas[target])
        if "properties" in schema:
            return self.named(name, schema)
        variants = schema.get("oneOf") or schema.get("anyOf") or []
        words = schema.get("enum") or [variant["const"] for variant in variants if "const" in variant]
        if words:
            literal = f"Literal[{', '.join(json.dumps(word) for word in words if word is not None)}]"
            return union([literal, "None"] if None in words else [literal])
        if variants:
            # The forms of a location are told apart by their first key, as in `LocationSheet`.
            firsts = [variant.get("required", [""])[0].title() for variant in variants]
            return union([self.annotation(name + first, variant) for first, variant in zip(firsts, variants)])
        kinds = schema["type"] if isinstance(schema["type"], list) else [schema["type"]]
        return union([self.of_kind(name, kind, schema) for kind in kinds])

    def of_kind(self, name: str, kind: str, schema: Schema) -> str:
        if kind == "array":
            return f"List[{self.annotation(name, schema.get('items') or schema['prefixItems'][0])}]"
        if kind == "object":
            return f"Dict[str, {self.annotation(name, schema['additionalProperties'])}]"
        return SCALARS[kind]

    def record(self, name: str, schema: Schema) -> str:
        always, sometimes = "", ""
        for key, value in schema["properties"].items():
            if keyword.iskeyword(key) or not key.isidentifier():
                raise ValueError(f"{name} has the key {key}, which a class cannot have")
            lines = f"    {key}: {self.annotation(name + key.title(), value)}\n{docstring(value, '    ')}"
            if key in schema.get("required", ()):
                always += lines
            else:
                sometimes += lines
        about = docstring(schema, "    ")
        about += "\n" if about else ""
        if not sometimes:
            return f"class {name}(TypedDict):\n{about}{always}"
        base = f"class _{name}Keys(TypedDict):\n{always}\n\n" if always else ""
        return f"{base}class {name}({f'_{name}Keys' if always else 'TypedDict'}, total=False):\n{about}{sometimes}"


def union(members: list[str]) -> str:
    some = [member for member in members if member != "None"]
    if not some:
        return "None"
    joined = some[0] if len(some) == 1 else f"Union[{', '.join(some)}]"
    return f"Optional[{joined}]" if "None" in members else joined


def docstring(schema: Schema, indent: str) -> str:
    """The first paragraph of the description."""
    text = schema.get("description", "").split("\n\n")[0].replace("\\", "\\\\").replace('"', "'")
    if not text:
        return ""
    return textwrap.fill(f'"""{text}"""', WIDTH, initial_indent=indent, subsequent_indent=indent) + "\n"


def schemas_of(command: str) -> dict[str, Schema]:
    arguments = [command, "serve", "--listen", "0", "--format", "json"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            assert server.stdout
            connection = HTTPConnection(urlsplit(json.loads(server.stdout.readline())["url"]).netloc)
            connection.request("GET", "/v1/openapi.json")
            return dict(json.load(connection.getresponse())["components"]["schemas"])
        finally:
            server.terminate()


def source(command: str) -> str:
    writer = Writer(schemas_of(command))
    for name in ROOTS:
        writer.named(name, writer.schemas[name])
    return "\n\n".join([HEAD, *writer.definitions.values()])


if __name__ == "__main__":
    (Path(__file__).parent / "partcode" / "records.py").write_bytes(source(os.path.abspath(sys.argv[1])).encode())
