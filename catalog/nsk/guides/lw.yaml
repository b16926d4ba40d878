# LW: the wide ball guide, for use as a single rail. Its rail has two rows of holes.
format: 1
schemes: [nsk-guide]
for: { series: LW }
tables:
  guide-series:
    source: NSK Linear Guides, A-V-1.6 (1) and (9)
    key: []
    values: [guide_rated_distance_km, rolling_element, contact_angle_deg]
    rows:
      - [50, ball, 50]
  guide-rails:
    source: NSK Linear Guides, tables V-1.6-15 and V-1.6-20
    key: [size]
    values: [rail_width_mm, rail_height_mm, rail_hole_span_across_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm,
             rail_bolt, rail_mass_kg_per_m]
    rows:
      # The heading "pitch" stands over the span B2; the pitch is the next column, F.
      - ["17", 33, 8.7, 18, 40, 4.5, 7.5, M4, 2.1]
      - ["21", 37, 10.5, 22, 50, 4.5, 7.5, M4, 2.9]
      - ["27", 42, 15, 24, 60, 4.5, 7.5, M4, 4.7]
      - ["35", 69, 19, 40, 80, 7, 11, M6, 9.6]
      - ["50", 90, 24, 60, 80, 9, 14, M8, 15.8]
  guide-sliders:
    source: NSK Linear Guides, table V-1.6-20
    key: [size, shape]
    values: [height_mm, block_width_mm, _slider_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_through_hole_mm, block_mass_kg]
    rows:
      - ["17", EL, 17, 60, 51.4, 53, 26, 4, M4, 6, 3.3, 0.2]
      - ["21", EL, 21, 68, 58.8, 60, 29, 4, M5, 8, 4.4, 0.3]
      - ["27", EL, 27, 80, 74, 70, 40, 4, M6, 10, 5.3, 0.5]
      - ["35", EL, 35, 120, 108, 107, 60, 4, M8, 14, 6.8, 1.5]
      - ["50", EL, 50, 162, 140.6, 144, 80, 4, M10, 18, 8.6, 4.0]
  guide-ratings:
    source: NSK Linear Guides, tables III-2.4 and V-1.6-20
    key: [size, shape]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_roll_n_m, static_moment_pitch_n_m,
             static_moment_yaw_n_m, moment_factor_roll_per_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m]
    rows:
      - ["17", EL, 5600, 11300, 135, 44, 37, 66, 125, 149]
      - ["21", EL, 6450, 13900, 185, 66, 55, 59, 108, 129]
      - ["27", EL, 12800, 26900, 400, 171, 143, 53, 76, 91]
      - ["35", EL, 33000, 66500, 1690, 645, 545, 32, 51, 61]
      - ["50", EL, 61500, 117000, 3900, 1530, 1280, 25, 38, 46]
  guide-materials:
    source: NSK Linear Guides, tables V-1.6-7 and V-1.6-18
    key: [size, material]
    values: [max_rail_length_mm]
    rows:
      - ["17", $guide-carbon, 1000]
      - ["21", $guide-carbon, 1600]
      - ["27", $guide-carbon, 2000]
      - ["35", $guide-carbon, 2400]
      - ["50", $guide-carbon, 3000]
  guide-lubricators:
    source: NSK Linear Guides, table V-1.6-12
    key: [size, lubricator]
    values: [_k1_extra_mm]             # two units and their covers: 2 x (V1 + V2)
    rows:
      - [any, none, 0]
      - ["17", $guide-k1, 10.2]
      - [["21", "27"], $guide-k1, 12.6]
      - [["35", "50"], k1, 15]
  guide-grades:
    source: NSK Linear Guides, table V-1.6-4
    key: [size, grade, preload]
    rows:
      - [any, [P3, P4, P5, P6, PN], [Z0, Z1]]
      - [["35", "50"], [P3, P4, P5, P6, PN], Z3]
      - [any, PC, [ZZ, ZT]]
  guide-interchangeable:
    source: NSK Linear Guides, table V-1.6-6
    key: [size, shape]
    rows:
      - [any, any]
rules:
  - id: sources-disagree
    forbid: { grade: [P3, P4] }
    blame: grade
    verdict: consult
    message: the LW tables offer grade {grade}, but the summary of all series stops LW at P5
    source: NSK Linear Guides, tables III-4.4 and V-1.6-4
    bad: LW351000ELC2-**P41
  - id: sources-disagree
    forbid: { grade: PN, preload: Z3 }
    blame: [preload, grade]
    verdict: consult
    message: the LW table offers grade PN with preload Z3, but the rule for all series limits PN to Z0 and Z1
    source: NSK Linear Guides, tables III-4.6 and V-1.6-4
    bad: LW351000ELC2-**PN3
