# Spline shafts, loose or in a set. They decide the sizes and ball rows of the nuts too.
format: 1
schemes: [spline, spline-nut, spline-shaft]
sets:
  spline-sc: [SC, SLF, SLT, SGF]   # each shaft with the nuts that run on it
  spline-sk: [SK, SOF, SOT]
tables:
  spline-sections:
    source: MOSIONX General Catalogue, ball splines 1-1-2, tables 3.1.1, 3.2.1 and 3.3.1
    key: [series, size, rows]
    values: [shaft_diameter_mm, root_diameter_mm, ball_diameter_mm]
    rows:
      - [$spline-sc, "6", 2, 6, 5.25, 1.5]
      - [$spline-sc, "8", 2, 8, 7.27, 1.5]
      - [$spline-sc, "10", 2, 10, 8.97, 2.381]
      - [$spline-sc, "13", 2, 13, 11.82, 2.778]
      - [$spline-sc, "16", 2, 16, 14.72, 2.778]
      - [$spline-sc, "20", 2, 20, 18.63, 3.175]
      - [$spline-sc, "25", 4, 25, 23.43, 3.5]
      - [$spline-sc, "30", 4, 30, 28.53, 3.5]
      - [$spline-sc, "40", 4, 40, 37.3, 6.35]
      - [$spline-sc, "50", 4, 50, 47.05, 7.144]
      - [$spline-sk, "6", 2, 6, 5.2, 1.5]
      - [$spline-sk, "8", 2, 8, 7, 2]
      - [$spline-sk, "10", 2, 10, 8.9, 2.381]
      - [$spline-sk, "12", 2, 12, 10.9, 2.381]
      - [$spline-sk, "15", 2, 13.6, 11.6, 2.778]
      - [$spline-sk, "20", 2, 18.2, 15.7, 3.572]
      - [$spline-sk, "25", 2, 22.6, 19.4, 4.762]
  spline-shaft-types:
    source: MOSIONX General Catalogue, ball splines tables 3.1.1 to 3.3.2
    key: [series, size, shaft_type]
    values: [shaft_bore_mm, shaft_mass_kg_per_m]
    rows:
      - [$spline-sc, "6", solid, ~, 0.22]
      - [$spline-sc, "8", solid, ~, 0.39]
      - [$spline-sc, "10", solid, ~, 0.6]
      - [$spline-sc, "13", solid, ~, 1.03]
      - [$spline-sc, "16", solid, ~, 1.56]
      - [$spline-sc, "20", solid, ~, 2.44]
      - [$spline-sc, "25", solid, ~, 3.8]
      - [$spline-sc, "30", solid, ~, 5.49]
      - [$spline-sc, "40", solid, ~, 9.69]   # 9.96 in the SGF ratings, and 9.69 everywhere else
      - [$spline-sc, "50", solid, ~, 15.19]
      - [$spline-sc, "6", hollow, 2, 0.177]
      - [$spline-sc, "8", hollow, 3, 0.33]
      - [$spline-sc, "10", hollow, 4, 0.506]
      - [$spline-sc, "13", hollow, 7, 0.872]
      - [$spline-sc, "16", hollow, 8, 1.25]
      - [$spline-sc, "20", hollow, 10, 1.82]
      - [$spline-sc, "25", hollow, 15, 2.92]
      - [$spline-sc, "30", hollow, 16, 3.93]
      - [$spline-sc, "40", hollow, 20, 6.75]
      - [$spline-sc, "50", hollow, 26, 11.4]
      - [$spline-sk, "6", solid, ~, 0.19]
      - [$spline-sk, "8", solid, ~, 0.39]
      - [$spline-sk, "10", solid, ~, 0.605]
      - [$spline-sk, "12", solid, ~, 0.875]
      - [$spline-sk, "15", solid, ~, 1.11]
      - [$spline-sk, "20", solid, ~, 2.02]
      - [$spline-sk, "25", solid, ~, 3.1]
      - [$spline-sk, "6", hollow, 2, 0.165]
      - [$spline-sk, "8", hollow, 3, 0.33]
      - [$spline-sk, "10", hollow, 4, 0.51]
      - [$spline-sk, "12", hollow, 6, 0.66]
  spline-lengths:                  # the longest shaft that has a run-out tolerance; no maximum is stated
    source: MOSIONX General Catalogue, ball splines table 2.5.1
    key: [size]
    values: [_longest_mm]
    rows:
      - [["6", "8"], 500]
      - ["10", 800]
      - [["12", "13", "15", "16", "20"], 1000]
      - [["25", "30", "40", "50"], 1250]
rules:
  - id: size-not-made
    require: spline-sections
    on: [series, size]
    blame: [size, series]
    verdict: invalid
    message: "{series} is not made in size {size}"
    bad: SOT013T2NS-400-P0
  - id: circuits-not-made
    require: spline-sections
    blame: [rows, size]
    verdict: invalid
    message: "{series}{size:token} is not made with {rows} rows of balls"
    bad: SLF025T2NNS-400-P0
  - id: grade-not-made
    schemes: [spline-shaft]
    require: { grade: normal }
    blame: grade
    verdict: invalid
    message: a loose shaft is made in the normal grade only
    help: order grade N, or a matched set for the {grade} grade
    source: MOSIONX General Catalogue, ball splines 3-1-1, 3-2-1 and 3-3-1
    bad: SC020T2PS-500
  - id: option-not-made
    schemes: [spline, spline-shaft]
    require: spline-shaft-types
    blame: [shaft_type, size]
    verdict: invalid
    message: "{series}{size:token} is not made with a {shaft_type} shaft"
    bad: SK015T2NH-400
  - id: length-not-standard
    schemes: [spline, spline-shaft]
    limit: spline-lengths
    at_most: _longest_mm
    blame: length_mm
    verdict: consult
    message: the catalogue gives no accuracy for a size {size} shaft as long as {length_mm} mm
    bad: SLF006T2NNS-600-P0
specs:
  - spline-sections
