# HS: the compact high-accuracy ball guide, with a very long slider on a rail of half the usual pitch.
format: 1
schemes: [nsk-guide]
for: { series: HS }
tables:
  guide-series:
    source: NSK Linear Guides, A-III-2.1 and the overview of series
    key: []
    values: [guide_rated_distance_km, rolling_element, contact_angle_deg]
    rows:
      - [50, ball, 50]                 # A-V-4.2 (1) prints 45; the overview prints 50, which the moments bear out
  guide-rails:
    source: NSK Linear Guides, tables V-4.2-13 and V-4.2-16
    key: [size]
    values: [rail_width_mm, rail_height_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_bolt,
             rail_mass_kg_per_m]
    rows:
      - ["15", 15, 12.5, 30, 3.5, 6, M3, 1.4]    # M4 holes can be asked for; no symbol is shown for them
      - ["20", 20, 15.5, 30, 6, 9.5, M5, 2.3]
      - ["25", 23, 18, 30, 7, 11, M6, 3.1]
      - ["30", 28, 23, 40, 7, 11, M6, 4.8]
      - ["35", 34, 27.5, 40, 9, 14, M8, 7.0]
  guide-sliders:
    source: NSK Linear Guides, tables V-4.2-16 and V-4.2-17
    key: [size, shape]
    values: [height_mm, block_width_mm, _slider_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_through_hole_mm, block_mass_kg]
    rows:
      # Three pairs of holes: the middle pair is at J2, half the span. Table V-4.2-10 misprints AL as AN.
      - ["15", AL, 24, 34, 106, 26, 60, 6, M4, 6, ~, 0.34]
      - ["20", AL, 28, 42, 119.7, 32, 80, 6, M5, 7, ~, 0.52]
      - ["25", AL, 33, 48, 148, 35, 100, 6, M6, 9, ~, 0.85]
      - ["30", AL, 42, 60, 176.1, 40, 120, 6, M8, 12, ~, 1.7]
      - ["35", AL, 48, 70, 203.6, 50, 140, 6, M8, 12, ~, 2.5]
      - ["15", EM, 24, 52, 106, 41, 60, 6, M5, 7, 4.4, 0.45]
      - ["20", EM, 28, 59, 119.7, 49, 80, 6, M6, 9, 5.3, 0.67]
      - ["25", EM, 33, 73, 148, 60, 100, 6, M8, 10, 6.8, 1.3]
      - ["30", EM, 42, 90, 176.1, 72, 120, 6, M10, 12, 8.6, 2.4]
      - ["35", EM, 48, 100, 203.6, 82, 140, 6, M10, 13, 8.6, 3.4]
  guide-stainless-holes:
    source: NSK Linear Guides, table V-4.2-17
    for: { material: $guide-stainless }
    key: [size, shape]
    values: [block_thread_depth_mm]
    rows:
      - ["20", EM, 9.5]
      - ["25", EM, 11.5]
      - [["30", "35"], EM, 14.5]
  guide-ratings:
    source: NSK Linear Guides, tables III-2.4, V-4.2-16 and V-4.2-17
    key: [size, shape]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_roll_n_m, static_moment_pitch_n_m,
             static_moment_yaw_n_m, moment_factor_roll_per_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m]
    rows:
      - ["15", [AL, EM], 15300, 40000, 199, 395, 335, 177, 45, 54]
      - ["20", [AL, EM], 20400, 52000, 350, 590, 495, 127, 39, 47]
      - ["25", [AL, EM], 32000, 78000, 605, 1090, 910, 111, 33, 39]
      - ["30", [AL, EM], 51500, 127000, 1190, 2120, 1780, 94, 27, 32]
      - ["35", [AL, EM], 71500, 172000, 1980, 3350, 2820, 76, 23, 28]
  guide-materials:
    source: NSK Linear Guides, table V-4.2-5
    key: [size, material]
    values: [max_rail_length_mm]
    rows:
      - ["15", $guide-carbon, 2000]
      - [["20", "25"], $guide-carbon, 3960]
      - [["30", "35"], $guide-carbon, 4000]
      - ["15", $guide-stainless, 1700]
      - [["20", "25", "30", "35"], $guide-stainless, 3500]
  guide-lubricators:
    source: NSK Linear Guides, table V-4.2-10
    key: [size, lubricator]
    values: [_k1_extra_mm]             # two units and their covers: 2 x (V1 + V2)
    rows:
      - [any, none, 0]
      - ["15", k1, 9.6]
      - [["20", "25"], k1, 10.6]
      - ["30", k1, 12]
      - ["35", k1, 13]
  guide-grades:
    source: NSK Linear Guides, tables V-4.2-3 and V-4.2-4
    key: [grade, preload]
    rows:
      - [[P3, P4, P5], [Z1, Z3]]
