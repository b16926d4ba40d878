# TM rails, which are cut to any length. Stainless and carbon steel have the same figures.
format: 1
schemes: [tm, tm-rail]
tables:
  tm-rails:
    source: MOSIONX General Catalogue, linear guides 3-1, dimension tables
    for: { series: TM }
    key: [size, width]
    values: [rail_width_mm, rail_height_mm, rail_mass_kg_per_m]
    rows:
      - ["03", N, 3, 2.6, 0.053]
      - ["05", N, 5, 3.7, 0.12]
      - ["07", N, 7, 4.7, 0.22]
      - ["09", N, 9, 6.05, 0.35]
      - ["12", N, 12, 7.5, 0.63]
      - ["15", N, 15, 9.5, 1.03]
      - ["07", W, 14, 5.2, 0.52]
      - ["09", W, 18, 6.5, 0.95]
      - ["12", W, 24, 8.5, 1.53]
      - ["15", W, 42, 9.5, 2.9]
  tm-standard-holes:
    source: MOSIONX General Catalogue, linear guides 3-1, dimension tables, and 3-1-7
    for: { series: TM, rail_holes: standard }
    key: [size, width]
    values: [hole_pitch_mm, rail_end_distance_mm, rail_hole_span_across_mm, rail_hole_mm, rail_counterbore_mm,
             rail_counterbore_depth_mm, rail_bolt]
    rows:
      - ["03", N, 10, 5, ~, ~, ~, ~, M1.6]           # tapped right through
      - ["05", N, 15, 5, ~, 2.4, 3.6, 0.8, M2]
      - ["07", N, 15, 5, ~, 2.4, 4.2, 2.3, M2]
      - ["09", N, 20, 7.5, ~, 3.5, 6, 3.5, M3]
      - ["12", N, 25, 10, ~, 3.5, 6, 4.5, M3]
      - ["15", N, 40, 15, ~, 3.5, 6, 4.5, M3]
      - ["07", W, 30, 10, ~, 3.5, 6, 3.2, M3]        # one of the four rows for this rail has a 3.6 hole
      - ["09", W, 30, 10, ~, 3.5, 6, 3.5, M3]
      - ["12", W, 40, 15, ~, 4.5, 8, 4.5, M4]
      - ["15", W, 40, 15, 23, 4.5, 8, 4.5, M4]
  tm-tapped-holes:
    source: MOSIONX General Catalogue, linear guides, table 3.1.3
    for: { series: TM, rail_holes: tapped }
    key: [size, width]
    values: [hole_pitch_mm, rail_thread]
    rows:
      - ["03", N, 10, M1.6]
      - ["05", N, 15, M2.5]
      - ["07", N, 15, M3]
      - ["09", N, 20, M4]
      - ["12", N, 25, M4]
      - ["15", N, 40, M4]
      - [["07", "09"], W, 30, M4]
      - [["12", "15"], W, 40, M5]
rules:
  - id: rail-needs-joint
    require: { rail_length_mm: ..1300 }
    blame: rail_length_mm
    verdict: consult
    message: one rail is at most 1300 mm long, so {rail_length_mm} mm is joined from several
    help: agree the places of the joints with MOSIONX
    source: MOSIONX General Catalogue, linear guides 3-1-8
    bad: TM12NNS-2-1500-NS-Z0
  - id: rail-too-short                 # no least length is stated
    schemes: [tm-rail]
    when: { series: TM, rail_holes: standard }
    limit: tm-standard-holes
    at_least: hole_pitch_mm
    blame: [rail_length_mm, size]
    verdict: consult
    message: a {rail_length_mm} mm rail is too short for two mounting holes
    bad: TM12N-20-NS
  - id: special-order
    forbid: { rail_holes: special }
    blame: rail_holes
    verdict: consult
    message: the holes of an X rail are machined to order
    help: send MOSIONX a drawing of the holes
    source: MOSIONX General Catalogue, linear guides 3-1-8
    bad: TM12N-500-NS-X
specs:
  - tm-rails
  - tm-standard-holes
  - tm-tapped-holes
regularities:
  - holds: rail_counterbore_mm > rail_hole_mm
  - holds: rail_end_distance_mm <= hole_pitch_mm / 2
