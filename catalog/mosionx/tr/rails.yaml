# TR and SR rails, which are cut to any length.
format: 1
schemes: [tr, tr-rail]
tables:
  tr-rails:
    source: MOSIONX General Catalogue, linear guides 2-2, dimension tables
    for: { series: [TR, SR] }
    key: [size]
    values: [rail_width_mm, rail_height_mm, rail_mass_kg_per_m]
    rows:
      - ["15", 15, 13, 1.32]
      - ["20", 20, 16.5, 2.28]
      - ["25", 23, 20, 3.17]
      - ["30", 28, 23, 4.54]
      - ["35", 34, 26, 6.27]
      - ["45", 45, 32, 10.4]
      - ["55", 53, 44, 16.1]
      - ["65", 63, 53, 22.54]
  tr-counterbored-holes:
    source: MOSIONX General Catalogue, linear guides 2-2, dimension tables, and table 2.3.1
    for: { series: [TR, SR], rail_holes: standard }
    key: [size]
    values: [hole_pitch_mm, rail_end_distance_mm, rail_hole_mm, rail_counterbore_mm, rail_counterbore_depth_mm]
    rows:
      - ["15", 60, 20, 4.5, 7.5, 6]
      - ["20", 60, 20, 6, 9.5, 8.5]
      - ["25", 60, 20, 7, 11, 9]
      - [["30", "35"], 80, 20, 9, 14, 12]
      - ["45", 105, 22.5, 14, 20, 17]
      - ["55", 120, 30, 16, 23, 20]
      - ["65", 150, 35, 18, 26, 22]
  tr-tapped-holes:
    source: MOSIONX General Catalogue, linear guides, table 2.4.2
    for: { series: [TR, SR], rail_holes: tapped }
    key: [size]
    values: [hole_pitch_mm, rail_end_distance_mm, rail_thread, rail_thread_depth_mm]
    rows:
      - ["15", 60, 20, M5, 8]
      - ["20", 60, 20, M6, 10]
      - ["25", 60, 20, M6, 12]
      - ["30", 80, 20, M8, 15]
      - ["35", 80, 20, M8, 17]
      - ["45", 105, 22.5, M12, 24]
      - ["55", 120, 30, M14, 24]
      - ["65", 150, 35, M20, 30]
rules:
  - id: rail-too-short
    require: { rail_length_mm: 100.. }
    blame: rail_length_mm
    verdict: consult
    message: the catalogue lists rails from 100 mm, and does not say whether one is cut to {rail_length_mm} mm
    source: MOSIONX General Catalogue, linear guides, table 2.2.2
    bad: TR20-80-N
  - id: rail-needs-joint
    require: { rail_length_mm: ..4000 }
    blame: rail_length_mm
    verdict: consult
    message: one rail is at most 4000 mm long, so {rail_length_mm} mm is joined from several
    help: agree the places of the joints with MOSIONX
    source: MOSIONX General Catalogue, linear guides 1-11-3 and table 2.3.1
    bad: TRH20VN-2-4500-N-Z0
  - id: special-order
    forbid: { rail_holes: special }
    blame: rail_holes
    verdict: consult
    message: the holes of an X rail are machined to order
    help: send MOSIONX a drawing of the holes
    source: MOSIONX General Catalogue, linear guides 2-2-4
    bad: TR20-1000-N-X
specs:
  - tr-rails
  - tr-counterbored-holes
  - tr-tapped-holes
regularities:
  - holds: rail_counterbore_mm > rail_hole_mm
  - holds: rail_end_distance_mm <= hole_pitch_mm / 2
  - holds: rail_width_mm > rail_counterbore_mm
  - holds: rail_height_mm > rail_counterbore_depth_mm
  # A solid steel bar of the same width and height weighs 0.00785 kg/m for each square millimetre.
  - holds: rail_mass_kg_per_m / (0.00785 * rail_width_mm * rail_height_mm) = 0.88
    within: 0.08
