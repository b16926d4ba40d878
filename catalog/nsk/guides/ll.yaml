# LL: the lightweight miniature guide. One model, in five lengths, whose slider runs inside the rail.
format: 1
schemes: [nsk-guide]
for: { series: LL }
tables:
  guide-series:
    source: NSK Linear Guides, table V-3.5-4
    key: []
    values: [guide_rated_distance_km, rolling_element]
    rows:
      - [50, ball]
  guide-rails:
    source: NSK Linear Guides, table V-3.5-4
    key: [size]
    values: [rail_width_mm, rail_height_mm, rail_hole_mm, rail_counterbore_mm]
    rows:
      - ["15", 15, 5, 2.4, 5]
  guide-ll-lengths:
    source: NSK Linear Guides, tables V-3.5-3 and V-3.5-4
    key: [rail_length_mm]
    values: [hole_pitch_mm, _rail_mass_g]
    rows:
      - [40, 30, 9]
      - [60, 40, 11]
      - [75, 30, 13]
      - [90, 40, 16]
      - [120, 50, 21]
  guide-sliders:
    source: NSK Linear Guides, table V-3.5-4
    key: [size, shape]
    values: [height_mm, block_width_mm, _slider_length_mm, block_hole_span_along_mm, block_thread,
             block_thread_depth_mm, block_mass_g]
    rows:
      - ["15", PL, 6.5, 10.6, 27, 13, M3, 1.2, 6]
  guide-ratings:
    source: NSK Linear Guides, table V-3.5-4
    key: [size, shape]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_roll_n_m, static_moment_pitch_n_m,
             static_moment_yaw_n_m]
    rows:
      - ["15", PL, 880, 785, 7, 3, 3]
  guide-materials:
    source: NSK Linear Guides, table V-3.5-3
    key: [size, material]
    values: [max_rail_length_mm]
    rows:
      - ["15", $guide-stainless, 120]
  guide-lubricators:
    source: NSK Linear Guides, A-III-5 (1)-3
    key: [size, lubricator]
    values: [_k1_extra_mm]
    rows:
      - ["15", none, 0]
  guide-grades:
    source: NSK Linear Guides, tables V-3.5-1 and V-3.5-2
    key: [size, grade, preload]
    rows:
      - ["15", PN, Z0]
rules:
  - id: length-not-made
    require: guide-ll-lengths
    blame: rail_length_mm
    verdict: invalid
    message: LL rails come in five fixed lengths, and {rail_length_mm} mm is not one of them
    bad: LL150100PLK1-**PN0
  - id: not-in-catalogue
    forbid: { material: treated-stainless }
    blame: material
    verdict: consult
    message: the catalogue shows LL in plain stainless steel, and does not say whether it takes a surface treatment
    source: NSK Linear Guides, A-V-3.5 (5)
    bad: LL150060PLH1-**PN0
specs:
  - guide-ll-lengths
  - mass_kg = blocks * block_mass_kg + _rail_mass_kg
