# HA: the high-accuracy ball guide, with a very long slider on a rail of half the usual pitch.
format: 1
schemes: [nsk-guide]
for: { series: HA }
tables:
  guide-series:
    source: NSK Linear Guides, A-III-2.1 and A-V-4.1 (1)
    key: []
    values: [guide_rated_distance_km, rolling_element, contact_angle_deg]
    rows:
      - [50, ball, 45]
  guide-rails:
    source: NSK Linear Guides, tables V-4.1-12 and V-4.1-15
    key: [size]
    values: [rail_width_mm, rail_height_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_bolt,
             rail_mass_kg_per_m]
    rows:
      - ["25", 23, 22, 30, 7, 11, M6, 3.7]
      - ["30", 28, 28, 40, 9, 14, M8, 5.8]
      - ["35", 34, 30.8, 40, 9, 14, M8, 7.7]
      - ["45", 45, 36, 52.5, 14, 20, M12, 12.0]
      - ["55", 53, 43.2, 60, 16, 23, M14, 17.2]
  guide-sliders:
    source: NSK Linear Guides, tables V-4.1-15 and V-4.1-16
    key: [size, shape]
    values: [height_mm, block_width_mm, _slider_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_through_hole_mm, block_mass_kg]
    rows:
      # Three pairs of holes: the middle pair is at J2, half the span. An AL row shares the cells of the AN row.
      - ["25", AN, 40, 48, 147.8, 35, 100, 6, M6, 10, ~, 1.2]
      - ["30", AN, 45, 60, 177.2, 40, 120, 6, M8, 11, ~, 1.8]
      - ["35", AN, 55, 70, 203.6, 50, 140, 6, M8, 10, ~, 3.0]
      - ["35", AL, 48, 70, 203.6, 50, 140, 6, M8, 10, ~, 2.6]
      - ["45", AN, 70, 86, 233.4, 60, 160, 6, M10, 16, ~, 6.0]
      - ["45", AL, 60, 86, 233.4, 60, 160, 6, M10, 16, ~, 5.0]
      - ["55", AN, 80, 100, 284.4, 75, 206, 6, M12, 18, ~, 9.4]
      - ["55", AL, 70, 100, 284.4, 75, 206, 6, M12, 18, ~, 7.8]
      - ["25", EM, 36, 70, 147.8, 57, 100, 6, M8, 10, 6.8, 1.6]
      - ["30", EM, 42, 90, 177.2, 72, 120, 6, M10, 12, 8.6, 2.6]
      - ["35", EM, 48, 100, 203.6, 82, 140, 6, M10, 13, 8.6, 3.8]
      - ["45", EM, 60, 120, 233.4, 100, 160, 6, M12, 15, 10.5, 6.6]
      - ["55", EM, 70, 140, 284.4, 116, 206, 6, M14, 21, 12.5, 11]
  guide-ratings:
    source: NSK Linear Guides, tables III-2.4, V-4.1-15 and V-4.1-16
    key: [size, shape]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_roll_n_m, static_moment_pitch_n_m,
             static_moment_yaw_n_m, moment_factor_roll_per_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m]
    rows:
      # The static load is printed 11500 for EM, and 115000 for AN.
      - ["25", [AN, EM], 54000, 115000, 670, 2060, 2060, 122, 33, 33]
      - ["30", [AN, EM], 79500, 166000, 1140, 3550, 3550, 105, 27, 27]
      - ["35", [AN, AL, EM], 111000, 226000, 1950, 5650, 5650, 84, 23, 23]
      - ["45", [AN, AL, EM], 147000, 295000, 3700, 8450, 8450, 60, 20, 20]
      - ["55", [AN, AL, EM], 232000, 445000, 6500, 15400, 15400, 51, 16, 16]
  guide-materials:
    source: NSK Linear Guides, tables V-4.1-5 and V-4.1-13
    key: [size, material]
    values: [max_rail_length_mm]
    rows:
      - [["25", "55"], $guide-carbon, 3960]
      - [["30", "35"], $guide-carbon, 4000]
      - ["45", $guide-carbon, 3990]
  guide-lubricators:
    source: NSK Linear Guides, table V-4.1-10
    key: [size, lubricator]
    values: [_k1_extra_mm]             # two units and their covers: 2 x (V1 + V2)
    rows:
      - [any, none, 0]
      - ["25", k1, 12]
      - [["30", "35"], k1, 13]
      - [["45", "55"], k1, 15]
  guide-grades:
    source: NSK Linear Guides, tables V-4.1-3 and V-4.1-4
    key: [grade, preload]
    rows:
      - [[P3, P4, P5], [Z1, Z3]]
rules:
  - id: not-in-catalogue
    forbid: { grade: P3, rail_length_mm: 2001.. }
    blame: [grade, rail_length_mm]
    verdict: consult
    message: the catalogue gives no tolerance for HA in grade P3 on a rail longer than 2000 mm
    source: NSK Linear Guides, table V-4.1-2
    bad: HA302500ANC2-**P31
