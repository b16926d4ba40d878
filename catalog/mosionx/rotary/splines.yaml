# RLBF and RLSF: a ball spline with a rotating nut.
format: 1
schemes: [rotary-spline]
tables:
  rotary-spline-shafts:
    source: MOSIONX General Catalogue, rotary series 1-5 and 1-6
    key: [shaft_diameter_mm, shaft_type]
    values: [shaft_bore_mm, shaft_mass_kg_per_m]
    rows:
      - [16, solid, ~, 1.56]
      - [20, solid, ~, 2.44]
      - [25, solid, ~, 3.8]
      - [32, solid, ~, 6.255]
      - [40, solid, ~, 9.69]
      - [50, solid, ~, 15.19]
      - [16, hollow, 8, 1.18]
      - [20, hollow, 10, 1.85]
      - [25, hollow, 15, 2.47]
      - [32, hollow, 16, 4.74]
      - [40, hollow, 20, 7.4]
      - [50, hollow, 26, 11.25]
  rotary-spline-lengths:           # the longest shaft that has a run-out tolerance; no maximum is stated
    source: MOSIONX General Catalogue, rotary series table 1.2.1
    key: [shaft_diameter_mm, grade]
    values: [_longest_mm]
    rows:
      - [[16, 20], normal, 630]
      - [[16, 20], [high, precision], 500]
      - [[25, 32, 40, 50], any, 800]
rules:
  - id: size-not-made
    require: rotary-spline-nuts
    on: [series, shaft_diameter_mm]
    blame: [shaft_diameter_mm, series]
    verdict: invalid
    message: "{series} is not made with a {shaft_diameter_mm} mm shaft"
    bad: RLSF050T4NNS-500-P0
  - id: circuits-not-made
    require: rotary-spline-nuts
    blame: [rows, shaft_diameter_mm]
    verdict: invalid
    message: "{series}{shaft_diameter_mm:token} is not made with {rows} rows of balls"
    bad: RLSF016T4NNS-500-P0
  - id: length-too-short
    limit: rotary-spline-nuts
    at_least: _length_mm
    blame: length_mm
    verdict: invalid
    message: a {length_mm} mm shaft is shorter than its nut
    bad: RLBF025T4NNS-50-P0
  - id: length-not-standard
    limit: rotary-spline-lengths
    at_most: _longest_mm
    blame: length_mm
    verdict: consult
    message: the catalogue gives no {grade} accuracy for a {shaft_diameter_mm} mm shaft as long as {length_mm} mm
    bad: RLSF016T2NHS-600-P0
specs:
  - rotary-spline-nuts
  - rotary-spline-life
  - rotary-spline-shafts
  - nut_diameter_mm = _diameter_mm
  - nut_length_mm = _length_mm
  - flange_diameter_mm = _flange_mm
  - bolt_circle_mm = _bolt_circle_mm
  - bolt_hole_mm = _bolt_hole_mm
  - support_dynamic_load_n = _bearing_dynamic_n
  - support_static_load_n = _bearing_static_n
  - nut_mass_kg = _mass_kg
  - mass_kg = nut_mass_kg + shaft_mass_kg_per_m * length_mm / 1000
regularities:
  - holds: shaft_mass_kg_per_m <= 0.00617 * shaft_diameter_mm * shaft_diameter_mm    # a plain steel bar
  - holds: nut_diameter_mm < bolt_circle_mm
  - holds: bolt_circle_mm < flange_diameter_mm
