# NS: the compact ball guide. The short sliders CL and JM have two holes, and so no span along the rail.
format: 1
schemes: [nsk-nh-ns-guide, nsk-nh-ns-slider, nsk-nh-ns-rail]
for: { series: NS }
tables:
  nh-ns-rails: # the bolt is inferred from its hole; the end distance is printed for reference
    source: NSK Linear Guides NH and NS, 11, NS dimension tables
    key: [size]
    values: [rail_width_mm, rail_height_mm, hole_pitch_mm, rail_end_distance_mm, rail_hole_mm, rail_counterbore_mm,
             rail_counterbore_depth_mm, rail_bolt, rail_mass_kg_per_m]
    rows:
      - ["15", 15, 12.5, 60, 20, 3.5, 6, 4.5, M3, 1.4]
      - ["20", 20, 15.5, 60, 20, 6, 9.5, 8.5, M5, 2.3]
      - ["25", 23, 18, 60, 20, 7, 11, 9, M6, 3.1]
      - ["30", 28, 23, 80, 20, 7, 11, 9, M6, 4.8]
      - ["35", 34, 27.5, 80, 20, 9, 14, 12, M8, 7]
  nh-ns-sliders:
    source: NSK Linear Guides NH and NS, 11, NS dimension tables
    key: [size, shape]
    values: [height_mm, block_width_mm, _slider_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_through_hole_mm, block_mass_kg,
             _rail_offset_mm]
    rows:
      - ["15", CL, 24, 34, 40.4, 26, 0, 2, M4, 6, ~, 0.14, 9.5]
      - ["15", AL, 24, 34, 56.8, 26, 26, 4, M4, 6, ~, 0.2, 9.5]
      - ["20", CL, 28, 42, 47.2, 32, 0, 2, M5, 7, ~, 0.19, 11]
      - ["20", AL, 28, 42, 65.2, 32, 32, 4, M5, 7, ~, 0.28, 11]
      - ["25", CL, 33, 48, 59.6, 35, 0, 2, M6, 9, ~, 0.34, 12.5]
      - ["25", AL, 33, 48, 81.6, 35, 35, 4, M6, 9, ~, 0.51, 12.5]
      - ["30", CL, 42, 60, 67.4, 40, 0, 2, M8, 12, ~, 0.58, 16]
      - ["30", AL, 42, 60, 96.4, 40, 40, 4, M8, 12, ~, 0.85, 16]
      - ["35", CL, 48, 70, 77, 50, 0, 2, M8, 12, ~, 0.86, 18]
      - ["35", AL, 48, 70, 108, 50, 50, 4, M8, 12, ~, 1.3, 18]
      - ["15", JM, 24, 52, 40.4, 41, 0, 2, M5, 7, 4.4, 0.17, 18.5]
      - ["15", EM, 24, 52, 56.8, 41, 26, 4, M5, 7, 4.4, 0.26, 18.5]
      - ["20", JM, 28, 59, 47.2, 49, 0, 2, M6, 9, 5.3, 0.24, 19.5]
      - ["20", EM, 28, 59, 65.2, 49, 32, 4, M6, 9, 5.3, 0.35, 19.5]
      - ["25", JM, 33, 73, 59.6, 60, 0, 2, M8, 10, 6.8, 0.44, 25]
      - ["25", EM, 33, 73, 81.6, 60, 35, 4, M8, 10, 6.8, 0.66, 25]
      - ["30", JM, 42, 90, 67.4, 72, 0, 2, M10, 12, 8.6, 0.76, 31]
      - ["30", EM, 42, 90, 96.4, 72, 40, 4, M10, 12, 8.6, 1.2, 31]
      - ["35", JM, 48, 100, 77, 82, 0, 2, M10, 13, 8.6, 1.2, 33]
      - ["35", EM, 48, 100, 108, 82, 50, 4, M10, 13, 8.6, 1.7, 33]
  nh-ns-stainless-holes: # the figures in brackets; their note is missing, and the tables of LH and LS explain them
    source: NSK Linear Guides NH and NS, 11, NS dimension tables
    for: { material: $guide-stainless }
    key: [size, shape]
    values: [block_thread_depth_mm]
    rows:
      - ["20", [JM, EM], 9.5]
      - ["25", [JM, EM], 11.5]
      - [["30", "35"], [JM, EM], 14.5]
  nh-ns-ratings:
    source: NSK Linear Guides NH and NS, 11, NS dimension tables
    key: [size, shape]
    values: [guide_dynamic_load_n, guide_dynamic_load_at_100_km_n, guide_static_load_n, static_moment_roll_n_m,
             static_moment_pitch_n_m, static_moment_yaw_n_m, static_moment_pitch_pair_n_m, static_moment_yaw_pair_n_m]
    rows:
      - ["15", [CL, JM], 7250, 5750, 9100, 45.5, 24.5, 20.5, 196, 165]
      - ["15", [AL, EM], 11200, 8850, 16900, 84.5, 77, 64.5, 470, 395]
      - ["20", [CL, JM], 10600, 8400, 13400, 91.5, 46.5, 39, 330, 279]
      - ["20", [AL, EM], 15600, 12400, 23500, 160, 133, 111, 755, 630]
      - ["25", [CL, JM], 17700, 14000, 20800, 164, 91, 76, 655, 550]
      - ["25", [AL, EM], 26100, 20700, 36500, 286, 258, 217, 1470, 1230]
      - ["30", [CL, JM], 24700, 19600, 29600, 282, 139, 116, 1080, 905]
      - ["30", [AL, EM], 38000, 30000, 55000, 520, 435, 365, 2650, 2220]
      - ["35", [CL, JM], 34500, 27300, 40000, 465, 220, 185, 1670, 1400]
      - ["35", [AL, EM], 52500, 42000, 74500, 865, 695, 580, 4000, 3350]
  nh-ns-materials:
    source: NSK Linear Guides NH and NS, table 1 and 6 (1)
    key: [size, material]
    values: [max_rail_length_mm]
    rows:
      - ["15", $guide-carbon, 2920]
      - [["20", "25"], $guide-carbon, 3960]
      - [["30", "35"], $guide-carbon, 4000]
      - ["15", $guide-stainless, 1700]
      - [["20", "25", "30", "35"], $guide-stainless, 3500]
  nh-ns-lubricators: # two units and their covers: 2 x (V1 + V2)
    source: NSK Linear Guides NH and NS, table 11
    key: [size, lubricator]
    values: [_k1_extra_mm]
    rows:
      - [any, none, 0]
      - ["15", $guide-k1, 9.6]
      - [["20", "25"], $guide-k1, 10.6]
      - ["30", $guide-k1, 12]
      - ["35", $guide-k1, 13]
  nh-ns-preloads:
    source: NSK Linear Guides NH and NS, table 7
    key: [size, shape, preload]
    values: [preload_n, rigidity_vertical_n_per_um, rigidity_lateral_n_per_um]
    rows:
      - ["15", [AL, EM], Z1, 69, 127, 88]
      - ["15", [AL, EM], Z3, 390, 226, 167]
      - ["20", [AL, EM], Z1, 88, 147, 108]
      - ["20", [AL, EM], Z3, 540, 284, 206]
      - ["25", [AL, EM], Z1, 147, 206, 147]
      - ["25", [AL, EM], Z3, 880, 370, 275]
      - ["30", [AL, EM], Z1, 245, 255, 186]
      - ["30", [AL, EM], Z3, 1370, 460, 345]
      - ["35", [AL, EM], Z1, 345, 305, 216]
      - ["35", [AL, EM], Z3, 1960, 550, 400]
      - ["15", [CL, JM], Z1, 49, 78, 59]
      - ["15", [CL, JM], Z3, 294, 147, 108]
      - ["20", [CL, JM], Z1, 69, 108, 78]
      - ["20", [CL, JM], Z3, 390, 186, 137]
      - ["25", [CL, JM], Z1, 98, 127, 88]
      - ["25", [CL, JM], Z3, 635, 235, 177]
      - ["30", [CL, JM], Z1, 147, 147, 108]
      - ["30", [CL, JM], Z3, 980, 275, 206]
      - ["35", [CL, JM], Z1, 245, 186, 137]
      - ["35", [CL, JM], Z3, 1370, 335, 245]
  nh-ns-clearances:
    source: NSK Linear Guides NH and NS, table 8
    key: [size, preload]
    values: [radial_clearance_min_um, radial_clearance_max_um]
    rows:
      - [["15", "20"], ZT, -4, 15]
      - [["25", "30", "35"], ZT, -5, 15]
      - [["15", "20"], ZZ, -4, 0]
      - [["25", "30"], ZZ, -5, 0]
      - ["35", ZZ, -6, 0]
      - [["15", "20"], ZH, -7, -3]
      - [["25", "30"], ZH, -9, -4]
      - ["35", ZH, -10, -4]
  nh-ns-mounting-errors:
    source: NSK Linear Guides NH and NS, table 14
    key: [size, preload]
    values: [max_parallelism_error_um]
    rows:
      - ["15", [Z0, ZT], 20]
      - ["15", [Z1, ZZ], 15]
      - ["15", [Z3, ZH], 12]
      - ["20", [Z0, ZT], 22]
      - ["20", [Z1, ZZ], 17]
      - ["20", [Z3, ZH], 15]
      - ["25", [Z0, ZT], 30]
      - ["25", [Z1, ZZ], 20]
      - ["25", [Z3, ZH], 15]
      - ["30", [Z0, ZT], 35]
      - ["30", [Z1, ZZ], 25]
      - ["30", [Z3, ZH], 20]
      - ["35", [Z0, ZT], 40]
      - ["35", [Z1, ZZ], 30]
      - ["35", [Z3, ZH], 25]
  nh-ns-shoulders:
    source: NSK Linear Guides NH and NS, table 15
    key: [size]
    values: [max_corner_radius_mm, rail_shoulder_height_mm, block_shoulder_height_mm]
    rows:
      - ["15", 0.5, 4, 4]
      - ["20", 0.5, 4.5, 5]
      - ["25", 0.5, 5, 5]
      - [["30", "35"], 0.5, 6, 6]
