"""The script that a user would otherwise write: a regex, a set, and one JSON line per code.

Usage: baseline.py KNOWN_CODES INPUT. In a CSV file the codes are in the second column.
"""

import csv
import json
import re
import sys
from collections.abc import Iterable
from pathlib import Path

CARRIER = re.compile(r"(?:MC[MHL]|TCH)(\d\d)(\d{3})[HP](\d\d)[KDAB]\w*")
GUIDE = re.compile(r"TR[HS](\d\d)[VF][SNLE]-(\d+)-(\d+)-[NHP]-Z[F0-3]")
SCREW = re.compile(r"SFNUR(\d{3})(\d\d)T4D[FG]C\d-(\d+)-P\d")


def check(codes: Iterable[str], known: set[str]) -> None:
    record: dict[str, object]
    for code in codes:
        if found := CARRIER.fullmatch(code):
            record = {"size": found[1], "stroke": int(found[2]) * 10, "lead": int(found[3])}
        elif code.startswith("TR") and (found := GUIDE.fullmatch(code)):
            record = {"size": found[1], "blocks": int(found[2]), "length": int(found[3])}
        elif code.startswith("SF") and (found := SCREW.fullmatch(code)):
            record = {"diameter": int(found[1]), "lead": int(found[2]), "length": int(found[3])}
        else:
            continue
        record["code"], record["valid"] = code, code in known
        sys.stdout.write(json.dumps(record) + "\n")


def main() -> None:
    known, source = (Path(argument) for argument in sys.argv[1:])
    with source.open(newline="") as lines:
        codes = (row[1] for row in csv.reader(lines)) if source.suffix == ".csv" else map(str.rstrip, lines)
        check(codes, set(known.read_text().split()))


if __name__ == "__main__":
    main()
