"""The records that the functions return. At run time each is a plain dict.

python/generate_records.py writes this file. A class whose name ends in `Keys` holds the keys that a record always has.
"""

from typing import Dict, List, Literal, Optional, TypedDict, Union


Verdict = Literal["valid", "consult", "incomplete", "invalid", "unknown"]
"""Whether a code can be ordered. Better verdicts sort first."""


class OtherReading(TypedDict):
    """What another maker makes of the same text."""

    code: str
    """That maker's spelling."""
    maker: str
    """Who makes that part."""
    scheme: str
    """The name of its scheme."""
    verdict: Verdict
    """`valid`, `consult` or `incomplete`."""


Severity = Literal["error", "warning", "note"]
"""How much a finding matters. The worst sorts first."""


class Diagnostic(TypedDict):
    """One finding: what is wrong, where, what to do, and who says so."""

    help: Optional[str]
    """What to do, or what is made instead."""
    message: str
    """What is wrong, in plain words."""
    rule: str
    """Names the fault, and never changes."""
    severity: Severity
    """How much it matters."""
    source: Optional[str]
    """The catalogue and its section or table."""
    span: Optional[List[int]]
    """The bytes of the input that are at fault. It is empty where something is missing."""


Value = Union[float, str, List[Union[float, str]]]
"""A figure in the unit that its name ends with, a word, or several of either."""


FieldValues = Dict[str, Value]
"""The fields of a code, by name."""


HouseStatus = Literal["preferred", "phase-out", "blocked"]
"""Whether the company wants a part to be used."""


class HouseItem(TypedDict):
    """What the company's item list says about a part."""

    currency: Optional[str]
    """The currency of the price."""
    lead_time: Optional[str]
    """The lead time, as the list has it."""
    number: str
    """The company's own number for it."""
    price: Optional[float]
    """The price of one piece."""
    status: Optional[HouseStatus]
    stock: Optional[float]
    """How many are in stock."""


class _CheckKeys(TypedDict):
    code: Optional[str]
    """The canonical spelling. A malformed code is only put in capitals, and an unknown one has none."""
    diagnostics: List[Diagnostic]
    """Every fault and caveat."""
    fields: FieldValues
    """The fields that could be read."""
    input: str
    """The text as it was given."""
    maker: Optional[str]
    """Who makes the part."""
    scheme: Optional[str]
    """The name of the scheme that the code is of."""
    suggestions: List[str]
    """Orderable codes that may have been meant, likeliest first. For a model's name, these are models."""
    verdict: Verdict
    """Whether it can be ordered."""


class Check(_CheckKeys, total=False):
    """What was found out about one code. It serialises to the JSON record of `partcode check`."""

    also: List[OtherReading]
    """How other makers read the same text, where it is no faulty code of theirs. JSON leaves it out if it is empty."""
    item: Optional[HouseItem]
    """What the company's item list says about the part. JSON leaves it out if the part is not listed."""


class Difference(TypedDict):
    """A figure in which two parts differ."""

    name: str
    """The figure's name, which ends in its unit."""
    other: Optional[Value]
    """The figure of the equivalent or replacement, if its catalogue has it."""
    this: Optional[Value]
    """The figure of the part that was asked about, if its catalogue has it."""


class Equivalent(TypedDict):
    """A part of another series that mounts in the same way."""

    code: str
    """Its model; or its order code, where the model does not settle how it mounts."""
    differences: List[Difference]
    """The figures that differ, or that only one of the two has."""
    maker: str
    """Who makes it."""
    same: List[str]
    """The figures that were found equal. A part for which one is missing is no equivalent."""
    scheme: str
    """The scheme of `code`."""
    weaker: List[str]
    """The names of the load and moment ratings that are lower, compared at one rated distance."""


class Fitting(TypedDict):
    """A part that fits the explained code, or a body that the code fits."""

    code: str
    """An orderable code that fits."""
    quantity: Optional[Value]
    """How many of the part one body takes."""
    reason: str
    """Why it fits."""
    role: str
    """What the part is, such as `cover`; or `body`."""
    scheme: str
    """The scheme of `code`."""
    source: str
    """The catalogue and its section or table."""
    stands_for: Optional[str]
    """Where `code` is one of many that fit, what they have in common, such as `any with size 09`."""
    verdict: Verdict
    """The verdict of `code`."""


class Segment(TypedDict):
    """One field of an explained code."""

    label: str
    """The name in a sentence."""
    meaning: str
    """The value in plain words."""
    name: str
    """The field's name."""
    span: Optional[List[int]]
    """Its bytes in the canonical `code`; null for a field that is not written."""
    value: Value
    """Its value."""


class SellerFigures(TypedDict):
    """What one seller prints for a name that many share."""

    fields: Dict[str, Value]
    """The seller's choice for each field that the name leaves open, where its table has one."""
    seller: str
    """Who prints them."""
    source: str
    """The tables that they come from."""
    specs: Dict[str, Value]
    """Its figures, named like the specifications."""


Specs = Dict[str, Value]
"""Figures from the catalogue, by name. Each name ends in its unit."""


class _ExplanationKeys(TypedDict):
    code: Optional[str]
    """The canonical spelling. A malformed code is only put in capitals, and an unknown one has none."""
    diagnostics: List[Diagnostic]
    """Every fault and caveat."""
    equivalents: List[Equivalent]
    """The parts of other series and makers that mount in the same way."""
    fields: FieldValues
    """The fields that could be read."""
    fits: List[Fitting]
    """The parts that fit it, then the bodies that it fits."""
    input: str
    """The text as it was given."""
    maker: Optional[str]
    """Who makes the part."""
    scheme: Optional[str]
    """The name of the scheme that the code is of."""
    segments: List[Segment]
    """The fields that could be read, with their places in the code."""
    specs: Specs
    """The catalogue's figures. A bare model has those that it determines, and a faulty code has none."""
    suggestions: List[str]
    """Orderable codes that may have been meant, likeliest first. For a model's name, these are models."""
    title: Optional[str]
    """What kind of part it is."""
    verdict: Verdict
    """Whether it can be ordered."""


class Explanation(_ExplanationKeys, total=False):
    """All that is known of one code. It serialises to the JSON record of `partcode explain`."""

    also: List[OtherReading]
    """How other makers read the same text, where it is no faulty code of theirs. JSON leaves it out if it is empty."""
    item: Optional[HouseItem]
    """What the company's item list says about the part. JSON leaves it out if the part is not listed."""
    sellers: List[SellerFigures]
    """For a name that many sellers share, what each of them prints. In JSON the key is absent if there are none."""


class DraftPiece(TypedDict):
    """A field of a code that is being put together, or the fixed text between two fields."""

    field: Optional[str]
    """The field's name; null for fixed text."""
    meaning: Optional[str]
    """The field's value in plain words, once it has one."""
    text: str
    """How it is written. It is empty for a field that is still open."""


class Choice(TypedDict):
    """A value that leads to an orderable code."""

    is_sample: bool
    """Whether it only stands for any free text of its shape, such as a drawing number."""
    meaning: str
    """The value in plain words."""
    token: str
    """How it is written in the code."""
    value: Value
    """What to pass back as `FIELD=VALUE`."""
    verdict: Verdict
    """`valid` if some valid code has it, else `consult`."""


class NumberRange(TypedDict):
    """The numbers from `min` to `max` in steps of `step`."""

    max: Value
    """The greatest."""
    min: Value
    """The least."""
    step: Value
    """The distance from one to the next."""
    verdict: Verdict
    """`valid` if each of them is in some valid code, else `consult`."""


class FieldOptions(TypedDict):
    """One field: its chosen value, or what it can still be."""

    absent: Optional[Value]
    """The value that it has when it is left out of the code."""
    choices: List[Choice]
    """The values on offer, apart from those in `ranges`."""
    label: str
    """The name in a sentence."""
    name: str
    """The name to choose it by."""
    range: Optional[NumberRange]
    """For a free length: the widest run of numbers that can all be ordered."""
    ranges: List[NumberRange]
    """For a free length: all numbers on offer, in runs of one verdict."""
    unit: Optional[str]
    """The symbol of its unit."""
    value: Optional[Value]
    """The chosen value."""


class Options(TypedDict):
    """What can still be chosen."""

    clash: List[str]
    """When the chosen values clash, a smallest set of fields that do."""
    code: Optional[str]
    """The code, once each field is chosen, has one value left, or may be left out."""
    diagnostics: List[Diagnostic]
    """Why the chosen values clash, or what the maker must confirm."""
    draft: List[DraftPiece]
    """The code as far as it has formed, piece by piece. It is empty when the chosen values clash."""
    fields: List[FieldOptions]
    """The fields, in the order of the code."""
    scheme: str
    """The scheme's name."""
    verdict: Verdict
    """The best verdict that can still be reached; of the code itself, once there is one."""


Interchange = Literal["drop-in", "near"]
"""How well a replacement fits. The better sorts first."""


class _ReplacementKeys(TypedDict):
    changes: List[Difference]
    """The options that could not be kept, in words. `other` is null where nothing stands in for one."""
    code: Optional[str]
    """The canonical spelling. A malformed code is only put in capitals, and an unknown one has none."""
    diagnostics: List[Diagnostic]
    """Every fault and caveat."""
    differences: List[Difference]
    """The figures that differ, or that only one of the two has."""
    fields: FieldValues
    """The fields that could be read."""
    input: str
    """The text as it was given."""
    maker: Optional[str]
    """Who makes the part."""
    match: Interchange
    """Whether it goes in with no machining."""
    notes: List[str]
    """What else to know before ordering it."""
    rework: List[str]
    """The names of the differences for which the machine has to be changed."""
    scheme: Optional[str]
    """The name of the scheme that the code is of."""
    successor: bool
    """Whether its maker names it as the successor."""
    suggestions: List[str]
    """Orderable codes that may have been meant, likeliest first. For a model's name, these are models."""
    unknown: List[str]
    """The names of the mounting figures that could not be compared, because one of the two parts does not give them."""
    verdict: Verdict
    """Whether it can be ordered."""
    weaker: List[str]
    """The names of the load and moment ratings that are lower, compared at one rated distance."""


class Replacement(_ReplacementKeys, total=False):
    """One part that can be ordered instead. It serialises to a line of `partcode cross`."""

    also: List[OtherReading]
    """How other makers read the same text, where it is no faulty code of theirs. JSON leaves it out if it is empty."""
    item: Optional[HouseItem]
    """What the company's item list says about the part. JSON leaves it out if the part is not listed."""


class Assumption(TypedDict):
    """A figure that neither the duty nor the catalogue gave, and what was taken for it."""

    name: str
    """Its name, which ends in its unit. Where a duty can set it, this is the key."""
    reason: str
    """Why."""
    value: Value
    """What was taken."""


class DrivePart(TypedDict):
    """A support unit or a coupling of a screw."""

    code: str
    """Its order code."""
    mass_kg: Optional[float]
    """The mass of one, where it is printed."""
    quantity: int
    """How many the screw takes with its end fixing."""
    role: str
    """Its role, as in a bill, such as `support-fixed` or `coupling`."""


Fitness = Literal["meets", "fails", "not-sized"]
"""Whether a part meets a duty."""


class LoadTerms(TypedDict):
    """The forces and moments on a block, each as the radial load that wears it as much. Where the method follows one
    direction or one groove, a term that relieves it is negative."""

    pitch_n: float
    """Of the moment that tips the block forwards."""
    radial_n: float
    """Towards the rail or away from it."""
    roll_n: float
    """Of the moment about the travel."""
    side_n: float
    """Across the rail."""
    yaw_n: float
    """Of the moment that turns it on its mounting face."""


class _PartLifeKeys(TypedDict):
    dynamic_rating_n: float
    """The dynamic load rating, with the contact factor of blocks that touch."""
    exponent: float
    """3 for balls and 10/3 for rollers."""
    life_km: Optional[float]
    """What nine in ten reach. Without a load it is infinite, which is null in JSON."""
    load_factor: float
    """The allowance for shock and vibration."""
    loads_n: List[float]
    """The equivalent load in each phase of the motion; of a guide, on the block that wears first."""
    mean_load_n: float
    """The steady load that would give the same life."""
    peak_load_n: float
    """The greatest static load on any block in any phase."""
    rated_distance_km: float
    """The life under a load equal to the dynamic rating."""
    static_rating_n: Optional[float]
    """The static load rating, or a support bearing's limit load. A support unit may have none: the figure is then not a
    number, which is null in JSON."""
    static_safety: Optional[float]
    """`static_rating_n` over `peak_load_n`; likewise infinite without a load, and not a number without a rating."""


class PartLife(_PartLifeKeys, total=False):
    """The life of a guide, a screw or a support bearing, with the figures that it comes from: `rated_distance_km *
    (dynamic_rating_n / (load_factor * mean_load_n)) ^ exponent`."""

    terms: List[LoadTerms]
    """What makes up each of a guide's `loads_n`."""


Criterion = Literal["stroke", "speed", "life", "static-safety", "slider-span", "rail-span", "buckling", "yield", "critical-speed", "dn", "repeatability", "overall-length", "coupling-torque", "coupling-speed", "motor-speed", "peak-torque", "rms-torque", "stepper-torque", "inertia-ratio"]
"""What a `Limit` compares."""


class Limit(TypedDict):
    """One comparison of what is needed with what there is."""

    available: Optional[float]
    """The figure that must be the greater. An infinite one is null in JSON."""
    holds: bool
    """Whether there is enough."""
    name: Criterion
    """What is compared."""
    needed: float
    """The figure that must be the smaller."""
    unit: str
    """The unit of both; empty for a plain number."""


Direction = Literal["out", "back"]
"""Which way the load moves."""


Stage = Literal["accelerating", "constant", "decelerating", "dwelling"]
"""What the speed does in a phase."""


class Phase(TypedDict):
    """A stretch of the motion with one acceleration."""

    accel_m_s2: float
    """The change of speed: negative while slowing down."""
    direction: Direction
    """Which way the load moves; in a dwell, which way it moved last."""
    distance_mm: float
    """How far it gets."""
    end_speed_mm_s: float
    """The speed at the end."""
    mass_kg: float
    """The mass that moves."""
    stage: Stage
    """What its speed does."""
    start_speed_mm_s: float
    """The speed at the start. It is never negative."""
    step: int
    """The index of its move or dwell in the cycle, counted from 0."""
    thrust_n: float
    """The outside force against the motion."""
    time_s: float
    """How long that takes."""


class Motion(TypedDict):
    """How the load moves in one cycle. The simplest cycle is one round trip."""

    cycle_distance_mm: float
    """The distance of all moves, out and back."""
    cycle_time_s: float
    """The time of all moves and dwells."""
    is_triangular: bool
    """Some move is too short to reach its speed, so it has no phase at a constant speed."""
    peak_speed_mm_s: float
    """The highest speed that is reached."""
    phases: List[Phase]
    """The phases of each move and dwell in turn."""
    stroke_time_s: float
    """The time of the move that takes longest."""


class MotorLoad(TypedDict):
    """The load on a motor, without its own rotor and the coupling."""

    load_inertia_kg_m2: float
    """The screw's inertia, and the greatest mass as the motor feels it."""
    peak_power_w: float
    """The greatest product of torque and speed with which the motor drives."""
    peak_torque_n_m: float
    """The greatest torque of any phase."""
    rms_torque_n_m: float
    """The root mean square over the phases of the motion. Dwells count, and a pause that `cycles_per_min` leaves does
    not."""
    speed_rpm: float
    """At the highest speed that is reached."""
    torques_n_m: List[float]
    """The torque in each phase of the motion: negative where the motor brakes. In a dwell, it is what holds the
    load."""


class Sizing(TypedDict):
    """How one code stands up to a duty, with the working. It serialises to the JSON record of `partcode size`."""

    assumptions: List[Assumption]
    """Every figure that neither the duty nor the catalogue gave."""
    code: Optional[str]
    """The canonical spelling, as `check` gives it."""
    diagnostics: List[Diagnostic]
    """Failed limits, missing figures and caveats, then the findings about the code itself."""
    drive: List[DrivePart]
    """The support units and the coupling that a screw was sized with."""
    fitness: Fitness
    """Whether it meets the duty."""
    guide: Optional[PartLife]
    """The linear guide."""
    life_h: Optional[float]
    """The same in hours, given a cycle rate."""
    life_km: Optional[float]
    """The shortest of the parts' lives. It is infinite, and null in JSON, where nothing carries a load."""
    life_years: Optional[float]
    """The same in years, given the shifts as well."""
    limited_by: Optional[str]
    """The part with that life: `guide`, `screw` or `support`."""
    limits: List[Limit]
    """Every limit that the part was held to."""
    mass_kg: Optional[float]
    """The mass of what the code orders, without `drive`. Of a guide, it is that of one rail with its blocks."""
    motion: Motion
    """The phases of a cycle. Each part has a load for each."""
    motor: Optional[MotorLoad]
    """What the motor must give, for a part with a screw."""
    screw: Optional[PartLife]
    """The ball screw."""
    source: Optional[str]
    """The catalogue and section of the method."""
    static_safety: Optional[float]
    """The least of the parts' static safety factors."""
    support: Optional[PartLife]
    """The bearing that takes the screw's thrust."""
    verdict: Verdict
    """Whether the code can be ordered."""


class _OfferKeys(TypedDict):
    accessories: List[str]
    """What to order beside it for the motor, the cover, the sensors or the supports that were asked for."""
    code: Optional[str]
    """The canonical spelling. A malformed code is only put in capitals, and an unknown one has none."""
    diagnostics: List[Diagnostic]
    """Every fault and caveat."""
    equivalents: List[Equivalent]
    """The parts of other series and makers that mount in the same way."""
    fields: FieldValues
    """The fields that could be read."""
    fits: List[Fitting]
    """The parts that fit it, then the bodies that it fits."""
    input: str
    """The text as it was given."""
    maker: Optional[str]
    """Who makes the part."""
    quantity: int
    """How many of the code the axis takes: one for each rail of a guide, and else one."""
    scheme: Optional[str]
    """The name of the scheme that the code is of."""
    segments: List[Segment]
    """The fields that could be read, with their places in the code."""
    sizing: Sizing
    """How it stands up to the duty."""
    specs: Specs
    """The catalogue's figures. A bare model has those that it determines, and a faulty code has none."""
    suggestions: List[str]
    """Orderable codes that may have been meant, likeliest first. For a model's name, these are models."""
    title: Optional[str]
    """What kind of part it is."""
    variant_of: Optional[str]
    """The earlier result that has the same maker, rail or shaft, and lead, if there is one."""
    variants: List[str]
    """The codes that are known to be variants of this one. The limit may have cut them from the results."""
    verdict: Verdict
    """Whether it can be ordered."""


class Offer(_OfferKeys, total=False):
    """A code that meets a request. It serialises to the JSON record of `partcode select`."""

    also: List[OtherReading]
    """How other makers read the same text, where it is no faulty code of theirs. JSON leaves it out if it is empty."""
    item: Optional[HouseItem]
    """What the company's item list says about the part. JSON leaves it out if the part is not listed."""
    sellers: List[SellerFigures]
    """For a name that many sellers share, what each of them prints. In JSON the key is absent if there are none."""


class LocationLine(TypedDict):
    """In a text file."""

    column: int
    """The character on that line, from 1."""
    line: int
    """The line, from 1."""


class LocationSheet(TypedDict):
    """In a workbook."""

    cell: str
    """The cell, such as `B7`."""
    sheet: str
    """The sheet's name."""


class LocationLayout(TypedDict):
    """In a DXF drawing."""

    handle: Optional[str]
    """The entity's handle, which an R12 drawing may lack."""
    layout: str
    """The layout's name."""


class LocationPage(TypedDict):
    """In a PDF."""

    page: int
    """The page, from 1."""


class LocationEntity(TypedDict):
    """In a STEP file."""

    entity: int
    """The product's instance number."""
    line: int
    """The line where it starts, from 1."""


class LocationRequest(TypedDict):
    """Among the requests that a program passed."""

    request: int
    """Its position, from 1."""


Location = Union[LocationLine, LocationSheet, LocationLayout, LocationPage, LocationEntity, LocationRequest]
"""A place in a file. It serialises as an object of its fields."""


class BillDiagnostic(TypedDict):
    """A finding about a bill."""

    axis: Optional[str]
    """In the bill of a whole machine, the axis that it is about."""
    help: Optional[str]
    """What to do, or what is made instead."""
    input: Optional[str]
    """The code that it is about, and that its span is of."""
    location: Optional[Location]
    """In the bill of a whole machine, the place in the list."""
    message: str
    """What is wrong, in plain words."""
    rule: str
    """Names the fault, and never changes."""
    severity: Severity
    """How much it matters."""
    source: Optional[str]
    """The catalogue and its section or table."""
    span: Optional[List[int]]
    """The bytes of the input that are at fault. It is empty where something is missing."""


class AxisShare(TypedDict):
    """How many of a line's parts one axis needs."""

    axis: str
    """The axis's name, or else its place in the list."""
    location: Location
    """Where its row is."""
    quantity: int
    """Its part of the line's quantity."""


class _BillLineKeys(TypedDict):
    axes: List[AxisShare]
    """In the bill of a whole machine, the axes that need it."""
    caveats: List[str]
    """What the maker must confirm about this line."""
    code: str
    """The order code. An option that is written into the body's code has its token or its model here."""
    description: str
    """What the part is."""
    included: bool
    """It ships inside another line, and is not to be ordered."""
    maker: str
    """Whom to order it from."""
    notes: List[str]
    """What else whoever orders it should know. These are among the diagnostics too."""
    quantity: int
    """How many, for all the bodies together."""
    reason: str
    """Why it is there."""
    role: str
    """What the part is to the body, such as `cover`; or `body`; or `other` for a part that is not covered."""
    verdict: Optional[Verdict]
    """What `check` says of the code; null for an option that has no code of its own."""


class BillLine(_BillLineKeys, total=False):
    """One part of a bill."""

    item: Optional[HouseItem]
    """What the company's item list says about the part. JSON leaves it out if the part is not listed."""


class BillTotal(TypedDict):
    """What the lines that are priced in one currency cost together."""

    amount: float
    """The exact sum, which is not rounded."""
    currency: Optional[str]
    """null for the prices that the item list gives without a currency."""


class Bill(TypedDict):
    """A bill of materials, or the reasons for refusing one. It serialises to the JSON record of `partcode bom`."""

    assembled: Optional[str]
    """The one code that would order the body with its accessories assembled, where there is one."""
    diagnostics: List[BillDiagnostic]
    """The reasons for a refusal, or the caveats and notes on the lines."""
    lines: List[BillLine]
    """What to order, and what comes with it. A refusal has none."""
    totals: List[BillTotal]
    """What the lines cost by the company's item list, in each currency. Without such a list it is empty."""


class RelatedRow(TypedDict):
    """Another row of the list, which a finding names."""

    code: str
    """The code or the motor in that row."""
    location: Location
    """Where it is."""


Standing = Literal["ordered", "alternate", "struck", "excluded", "mentioned"]
"""Whether a row orders a code. Only an ordered code has a quantity above zero."""


class _LintRecordKeys(TypedDict):
    code: Optional[str]
    """The canonical spelling. A malformed code is only put in capitals, and an unknown one has none."""
    diagnostics: List[Diagnostic]
    """Every fault and caveat."""
    fields: FieldValues
    """The fields that could be read."""
    file: str
    """The file's name, as it was given."""
    input: str
    """The text as it was given."""
    location: Optional[Location]
    """Where in the file."""
    maker: Optional[str]
    """Who makes the part."""
    quantity: Optional[float]
    """How many are ordered, if the row says so. A code that the row only mentions has none."""
    related: List[RelatedRow]
    """The other rows that the findings name."""
    scheme: Optional[str]
    """The name of the scheme that the code is of."""
    standing: Optional[Standing]
    """Whether the row orders the code. A finding about a file has none."""
    suggestions: List[str]
    """Orderable codes that may have been meant, likeliest first. For a model's name, these are models."""
    verdict: Verdict
    """Whether it can be ordered."""


class LintRecord(_LintRecordKeys, total=False):
    """A code in a file, or a finding about the file. It serialises to the JSON record of `partcode lint`."""

    also: List[OtherReading]
    """How other makers read the same text, where it is no faulty code of theirs. JSON leaves it out if it is empty."""
    item: Optional[HouseItem]
    """What the company's item list says about the part. JSON leaves it out if the part is not listed."""
    reason: Optional[str]
    """Why the code is not ordered. JSON leaves it out for one that is."""


class _OwnedLintRecordKeys(TypedDict):
    code: Optional[str]
    """The canonical spelling. A malformed code is only put in capitals, and an unknown one has none."""
    diagnostics: List[Diagnostic]
    """Every fault and caveat."""
    fields: FieldValues
    """The fields that could be read."""
    file: str
    """See `LintRecord::file`."""
    input: str
    """The text as it was given."""
    location: Optional[Location]
    """See `LintRecord::location`."""
    maker: Optional[str]
    """Who makes the part."""
    quantity: Optional[float]
    """See `LintRecord::quantity`."""
    related: List[RelatedRow]
    """See `LintRecord::related`."""
    scheme: Optional[str]
    """The name of the scheme that the code is of."""
    standing: Optional[Standing]
    """See `LintRecord::standing`."""
    suggestions: List[str]
    """Orderable codes that may have been meant, likeliest first. For a model's name, these are models."""
    verdict: Verdict
    """Whether it can be ordered."""


class OwnedLintRecord(_OwnedLintRecordKeys, total=False):
    """A `LintRecord` that outlives its `Lint`. It borrows only from the catalogue, and serialises alike."""

    also: List[OtherReading]
    """How other makers read the same text, where it is no faulty code of theirs. JSON leaves it out if it is empty."""
    item: Optional[HouseItem]
    """What the company's item list says about the part. JSON leaves it out if the part is not listed."""
    reason: Optional[str]
    """See `LintRecord::reason`."""


LineStatus = Literal["not-ordered", "ok", "other", "confirm", "incomplete", "faulty"]
"""Whether a line can be ordered. The one that gives most cause for concern sorts last."""


class _OrderPartKeys(TypedDict):
    code: Optional[str]
    """The code as it is ordered. A code that cannot be ordered has none, nor has one that was not checked."""
    maker: Optional[str]
    """Who makes it. For a part that was not checked, this is what the row says."""
    message: str
    """The findings about this part, in sentences."""
    quantity: Optional[float]
    """How many pieces, if the row says so."""
    status: LineStatus
    """Whether it can be ordered."""
    suggestion: Optional[str]
    """The code that was most likely meant, or the one that fits."""
    written: str
    """Its code, part number or description, as the customer wrote it."""


class OrderPart(_OrderPartKeys, total=False):
    """One part that a line orders."""

    item: Optional[HouseItem]
    """What the company's item list says about it. JSON leaves it out if the part is not listed."""
    replacement: Optional[Replacement]
    """The best part of the maker that was asked for, as `cross` gives it. JSON leaves it out if there is none."""


class OrderLine(TypedDict):
    """One row of the customer's list. It serialises to the JSON record of `partcode order`."""

    cells: List[str]
    """The row's cells as written, from the first column on."""
    items: List[OwnedLintRecord]
    """The `lint` record of each code in the row."""
    location: Optional[Location]
    """Where the row's part number is, or else its first cell."""
    message: str
    """The findings in sentences that can be sent to the customer. It is empty if there is nothing to say."""
    parts: List[OrderPart]
    """What the row orders. That is one part, unless it lists a kit or is not ordered."""
    status: LineStatus
    """That of the part which gives most cause for concern."""


ChangeKind = Literal["added", "removed", "quantity", "replaced"]
"""What happened to a part."""


class FieldChange(TypedDict):
    """A field in which two codes differ."""

    name: str
    """The field's name, as `check` gives it."""
    new: Optional[Value]
    """Its value in the new code, if that states one."""
    old: Optional[Value]
    """Its value in the old code, if that states one."""


class DiffPart(TypedDict):
    """A part as one list has it, with all its rows added up."""

    code: str
    """The order code, or the part number of a part that is not covered."""
    location: Optional[Location]
    """Its first row."""
    quantity: Optional[float]
    """How many the list orders. It is null if the quantity of one of its rows cannot be read."""


class Change(TypedDict):
    """One difference. It serialises to the JSON record of `partcode diff`."""

    change: ChangeKind
    """What happened to the part."""
    diagnostics: List[Diagnostic]
    """The new part's own faults, and the parts that stayed and no longer fit."""
    fields: List[FieldChange]
    """How a replacement differs from the part that went."""
    message: str
    """The difference as a buyer would say it, such as `stroke 300 → 500 mm`."""
    new: Optional[DiffPart]
    """The part in the new list, unless it was removed."""
    old: Optional[DiffPart]
    """The part in the old list, unless it was added."""


class CarriedAxis(TypedDict):
    """What one axis adds to the mass of an axis that carries it."""

    load_kg: float
    """Its heaviest load, without the axes that it carries in turn."""
    name: str
    """Its name."""
    own_mass_kg: float
    """The mass of its parts and its motor, as far as they are known."""
    quantity: int
    """How many of it there are."""


class MotorCheck(TypedDict):
    """How a motor stands up to the cycle of its axis. Its speed and torques are null if the axis has no sized screw."""

    fitness: Fitness
    """Whether it can drive the axis. A motor that lacks a figure never passes."""
    inertia_ratio: Optional[float]
    """The inertia of the load over that of the rotor."""
    is_second_hand: bool
    """Those figures were read from somebody's copy, and are to be confirmed with the maker."""
    limits: List[Limit]
    """Each comparison with one of the motor's figures."""
    load_inertia_kg_m2: Optional[float]
    """The inertia of the screw and of the greatest mass, as the motor feels them."""
    model: Optional[str]
    """Its name, if it has one."""
    peak_torque_n_m: Optional[float]
    """The greatest torque of any phase, with the rotor if that is known."""
    rms_torque_n_m: Optional[float]
    """The root mean square of the torque over the cycle, with its dwells and pauses."""
    rotor_inertia_kg_m2: Optional[float]
    """The inertia of the rotor, with the brake's where that is known."""
    source: Optional[str]
    """Where the figures come from that the machine file does not give."""
    speed_rpm: Optional[float]
    """The highest speed that it reaches."""


class AxisPart(TypedDict):
    """An actuator, a screw or a guide of an axis."""

    code: str
    """The code to order. A model's name is completed, and options that the code orders are written into it."""
    maker: Optional[str]
    """Who makes it."""
    quantity: int
    """How many one axis takes: one for each rail of a guide, one for each of its loose blocks, and else one."""
    reason: Optional[str]
    """For a selected part, why it was taken."""
    sizing: Sizing
    """How it stands up to the duty."""


class CyclePhase(TypedDict):
    """A stretch of the cycle in which the speed changes evenly and the torque stays the same."""

    end_speed_mm_s: float
    """The speed at its end."""
    start_s: float
    """When it begins, counted from the start of the cycle."""
    start_speed_mm_s: float
    """The speed at its start, which is negative on the way back."""
    time_s: float
    """How long it takes."""
    torque_n_m: Optional[float]
    """The motor's torque, with its rotor if that is known. It is negative where the motor brakes, and null without a
    screw."""


class MachineAxis(TypedDict):
    """How one axis stands up to its duty."""

    carries: List[CarriedAxis]
    """The axes that ride on it, directly or on one another."""
    cycle_time_s: float
    """The time of its moves, dwells and pauses."""
    fitness: Fitness
    """That of its worst part or its motor. It also fails if a part cannot be found, or an accessory is not made."""
    life_km: Optional[float]
    """The shortest life of its parts. It is infinite, and null in JSON, where nothing carries a load."""
    life_years: Optional[float]
    """The same in years, given the shifts."""
    mass_kg: float
    """The most that it moves, with the axes that it carries."""
    motor: Optional[MotorCheck]
    """Its motor, if the file or the actuator's code names one."""
    name: str
    """As the file gives it."""
    parts: List[AxisPart]
    """The given codes, and then the selected ones."""
    profile: List[CyclePhase]
    """Its speed and torque over one cycle."""
    quantity: int
    """How many such axes the machine has."""
    travel_mm: Optional[float]
    """The shortest travel of its parts."""


class MachineDiagnostic(TypedDict):
    """A finding about one axis of a machine."""

    axis: str
    """The name of the axis."""
    help: Optional[str]
    """What to do, or what is made instead."""
    input: Optional[str]
    """The code that it is about, if it is about one."""
    message: str
    """What is wrong, in plain words."""
    rule: str
    """Names the fault, and never changes."""
    severity: Severity
    """How much it matters."""
    source: Optional[str]
    """The catalogue and its section or table."""
    span: Optional[List[int]]
    """The bytes of the input that are at fault. It is empty where something is missing."""


class Machine(TypedDict):
    """A machine with every axis sized. It serialises to the JSON record of `partcode machine`."""

    axes: List[MachineAxis]
    """In the order of the file."""
    bill: Bill
    """What to order for all axes. It is refused if an axis lacks a part."""
    diagnostics: List[MachineDiagnostic]
    """The findings about each axis and its motor, and the errors and warnings of its parts and its bill."""
    fitness: Fitness
    """That of the worst axis."""
    name: Optional[str]
    """As the file gives it."""


EndFixing = Literal["fixed-fixed", "fixed-supported", "supported-supported", "fixed-free"]
"""How the two ends of a screw are held."""


Orientation = Literal["horizontal", "vertical", "wall"]
"""How an axis is mounted."""
