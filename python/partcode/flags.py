"""The types of the functions' arguments. `partcode COMMAND --help` says what each flag means."""

import os
from decimal import Decimal
from typing import Iterable, Literal, Mapping, Optional, Protocol, Tuple, TypedDict, Union

from .records import EndFixing, Orientation


class Readable(Protocol):
    """An open file, or an upload of a web framework."""

    def read(self) -> Union[bytes, str]: ...


class Writable(Protocol):
    """A file that is open for bytes, such as an `io.BytesIO`."""

    def write(self, content: bytes, /) -> object: ...


Path = Union[str, "os.PathLike[str]"]
Content = Union[bytes, bytearray, memoryview, Readable]

File = Union[Path, Content, Tuple[str, Content]]
"""A file's path, its content, or a name for the records together with its content."""

Value = Union[str, float, Decimal]
"""A word, a number in the unit that the command's help shows, or a number with its unit, as in `"1m/s"`."""

Choices = Union[str, Mapping[str, Optional[Value]]]
"""Fields with their values, as `"size=06"` or as `{"size": "06"}`."""

Step = Union[str, Mapping[str, Value]]
"""One step of a cycle, as `"move=40,speed=50"` or as `{"move": 40, "speed": 50}`."""

Keyword = Union[None, bool, Value, Path, Step, Iterable[Union[Value, Path, Step]]]
"""The value of any flag or field."""


class CommonFlags(TypedDict, total=False):
    """The flags of every command."""

    catalog: Union[None, Path, Iterable[Path]]
    items: Optional[Path]
    lang: Optional[str]
    strict: bool
    format: Optional[str]


class ExplainFlags(CommonFlags, total=False):
    """The flags of `explain`."""

    maker: Optional[str]


class CheckFlags(ExplainFlags, total=False):
    """The flags of `check`."""

    output: Union[None, Path, Writable]


class MachineFlags(CommonFlags, total=False):
    """The flags of `machine`."""

    output: Union[None, Path, Writable]


class ListFlags(MachineFlags, total=False):
    """The flags of `diff`, which every command that reads a part list has."""

    encoding: Optional[str]
    code_column: Union[None, str, int]
    quantity_column: Union[None, str, int]


class OrderFlags(ListFlags, total=False):
    """The flags of `order`."""

    to: Optional[str]


class LintFlags(ListFlags, total=False):
    """The flags of `lint`."""

    fix: bool
    only_lists: bool
    config: Optional[Path]
    baseline: Optional[Path]
    write_baseline: Optional[Path]


class BomFlags(ListFlags, total=False):
    """The flags of `bom`. Two of them end in an underscore, because Python reserves their names."""

    maker: Optional[str]
    sensor: Optional[str]
    cover: Optional[str]
    motor: Optional[str]
    support: Optional[str]
    motor_shaft: Optional[Value]
    with_: Union[None, str, Iterable[str]]
    split: bool
    assembled: bool
    quantity: Optional[Value]
    from_: Optional[File]
    separator: Optional[Literal[",", ";"]]


class SizeFlags(CheckFlags, total=False):
    """The flags of `size`, most of which state the duty."""

    stroke: Optional[Value]
    speed: Optional[Value]
    mass: Optional[Value]
    accel: Optional[Value]
    decel: Optional[Value]
    orientation: Optional[Orientation]
    offset_up: Optional[Value]
    offset_side: Optional[Value]
    offset_along: Optional[Value]
    thrust: Optional[Value]
    dwell: Optional[Value]
    step: Optional[Iterable[Step]]
    friction: Optional[Value]
    load_factor: Optional[Value]
    cycles: Optional[Value]
    life: Optional[Value]
    life_hours: Optional[Value]
    life_years: Optional[Value]
    hours_per_day: Optional[Value]
    days_per_year: Optional[Value]
    static_safety: Optional[Value]
    slider_span: Optional[Value]
    blocks: Optional[int]
    rails: Optional[int]
    rail_span: Optional[Value]
    end_fixing: Optional[EndFixing]
    support_span: Optional[Value]
    shaft_ends: Optional[Value]
    support: Optional[str]
    motor_shaft: Optional[Value]
