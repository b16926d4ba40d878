# The aluminium housing, sold with a bushing as LU and empty as LP.
format: 1
schemes: [bushing-unit, bushing-housing]
tables:
  bushing-housings:
    source: MOSIONX General Catalogue, linear bushings 1-1, LU and LP table
    key: [shaft_diameter_mm]
    # Columns C, E, I, G, B, J, N, P and Q of the print, named from their proportions.
    values: [housing_width_mm, housing_height_mm, housing_length_mm, centre_height_mm, housing_hole_span_across_mm,
             housing_hole_span_along_mm, housing_through_hole_mm, housing_thread, housing_thread_depth_mm]
    rows:
      - [8, 34, 22, 30, 11, 24, 18, 3.4, M4, 8]
      - [10, 40, 26, 35, 13, 28, 21, 4.3, M5, 12]
      - [12, 42, 29, 36, 15, 30.5, 26, 4.3, M5, 12]
      - [16, 50, 38.5, 44, 19, 36, 34, 4.3, M5, 12]
      - [20, 54, 41, 50, 21, 40, 40, 5.2, M6, 12]
      - [25, 76, 51.5, 67, 26, 54, 50, 7, M8, 18]
      - [30, 78, 59.5, 72, 30, 58, 58, 7, M8, 18]
      - [40, 102, 78, 90, 40, 80, 60, 8.7, M10, 25]
      - [50, 122, 102, 110, 52, 100, 80, 8.7, M10, 25]
rules:
  - id: size-not-made
    require: bushing-housings
    blame: shaft_diameter_mm
    verdict: invalid
    message: MOSIONX makes no bushing housing for a shaft of {shaft_diameter_mm} mm
    bad: LP-06
  - id: model-not-made
    forbid: { style: long }
    blame: style
    verdict: invalid
    message: MOSIONX makes no housing for a long bushing
    source: MOSIONX General Catalogue, linear bushings 1-1, LU and LP table
    bad: LU-20LUU
  - id: seal-not-made
    schemes: [bushing-housing]
    forbid: { seal: UU }
    blame: seal
    verdict: invalid
    message: LP is the empty housing, so it has no seals
    help: leave out UU, or order LU for the housing with its bushing
    source: MOSIONX General Catalogue, linear bushings 1-1, LU and LP table
    bad: LP-20UU
specs:
  - bushing-housings
regularities:
  - holds: housing_hole_span_across_mm < housing_width_mm
  - holds: housing_hole_span_along_mm < housing_length_mm
