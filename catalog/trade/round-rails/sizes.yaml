# The sizes of supported round rails and their blocks.
format: 1
schemes: [trade-round-rail, trade-round-rail-block]
tables:
  trade-round-rail-sizes:
    source: NBS, Linear systems, pp. 86 and 87; SBR12 from public part lists
    key: [series, shaft_diameter_mm]
    rows:
      - [SBR, [12, 16, 20, 25, 30, 40, 50]]
      - [TBR, [16, 20, 25, 30]]
rules:
  - id: size-not-made
    require: { shaft_diameter_mm: [10, 12, 13, 16, 20, 25, 30, 35, 40, 50] }
    blame: shaft_diameter_mm
    verdict: invalid
    message: no seller's table has a supported rail or an open bushing of {shaft_diameter_mm} mm
    source: NBS, Linear systems, pp. 86 and 87; THK 511RU, A4
    bad: TBR18UU
  - id: not-in-catalogue
    require: trade-round-rail-sizes
    blame: shaft_diameter_mm
    verdict: consult
    message: the sellers' tables that are covered have no {series}{shaft_diameter_mm}
    help: another seller may have it; ask for its drawing
    bad: TBR40UU
