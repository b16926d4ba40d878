# QE: the quiet EG, with a cage between its balls. It runs on EG rails.
format: 1
schemes: [hiwin-guide, hiwin-block]
for: { series: QE }
tables:
  guide-ratings:
    source: HIWIN Linear Guideway, 2-6-10
    key: [size, load_type]             # every block type of a size has the same figures
    values: [block_body_length_mm, _block_length_mm, guide_dynamic_load_kn, guide_static_load_kn,
             static_moment_roll_kn_m, static_moment_pitch_kn_m, static_moment_yaw_kn_m]
    rows:
      - ["15", S, 23.1, 40.1, 8.56, 8.79, 0.07, 0.03, 0.03]
      - ["15", C, 39.8, 56.8, 12.53, 15.28, 0.12, 0.09, 0.09]
      - ["20", S, 29, 50, 11.57, 12.18, 0.13, 0.05, 0.05]
      - ["20", C, 48.1, 69.1, 16.5, 20.21, 0.21, 0.15, 0.15]
      - ["25", S, 35.5, 60.1, 18.24, 18.9, 0.22, 0.1, 0.1]
      - ["25", C, 59, 83.6, 26.03, 31.49, 0.37, 0.29, 0.29]
      - ["30", S, 41.5, 67.5, 26.27, 27.82, 0.4, 0.18, 0.18]
      - ["30", C, 70.1, 96.1, 37.92, 46.63, 0.67, 0.51, 0.51]
      - ["35", S, 51, 76, 36.39, 36.43, 0.61, 0.33, 0.33]
      - ["35", C, 83, 108, 51.18, 59.28, 1, 0.75, 0.75]
  guide-blocks:
    source: HIWIN Linear Guideway, 2-6-10
    key: [block_type, size, load_type, block_mounting]
    values: [height_mm, rail_offset_mm, block_width_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_mass_kg]
    rows:
      - [H, "15", S, A, 24, 9.5, 34, 26, ~, 0.09]
      - [H, "15", C, A, 24, 9.5, 34, 26, 26, 0.15]
      - [H, "20", S, A, 28, 11, 42, 32, ~, 0.15]
      - [H, "20", C, A, 28, 11, 42, 32, 32, 0.23]
      - [H, "25", S, A, 33, 12.5, 48, 35, ~, 0.24]
      - [H, "25", C, A, 33, 12.5, 48, 35, 35, 0.4]
      - [H, "30", S, A, 42, 16, 60, 40, ~, 0.44]
      - [H, "30", C, A, 42, 16, 60, 40, 40, 0.75]
      - [H, "35", S, A, 48, 18, 70, 50, ~, 0.77]
      - [H, "35", C, A, 48, 18, 70, 50, 50, 1.19]

      - [W, "15", S, [A, B], 24, 18.5, 52, 41, ~, 0.12]
      - [W, "15", C, [A, B], 24, 18.5, 52, 41, 26, 0.21]
      - [W, "20", S, [A, B], 28, 19.5, 59, 49, ~, 0.19]
      - [W, "20", C, [A, B], 28, 19.5, 59, 49, 32, 0.31]
      - [W, "25", S, [A, B], 33, 25, 73, 60, ~, 0.34]
      - [W, "25", C, [A, B], 33, 25, 73, 60, 35, 0.58]
      - [W, "30", S, [A, B], 42, 31, 90, 72, ~, 0.61]
      - [W, "30", C, [A, B], 42, 31, 90, 72, 40, 1.03]
      - [W, "35", S, [A, B], 48, 33, 100, 82, ~, 0.77]   # the mass is as printed, but that of the square block
      - [W, "35", C, [A, B], 48, 33, 100, 82, 50, 1.19]   # the mass is as printed, but that of the square block
  guide-block-holes:
    source: HIWIN Linear Guideway, 2-6-10
    key: [block_type, size, block_mounting]
    values: [block_thread, block_thread_depth_mm, block_through_hole_mm]
    rows:
      - [H, "15", A, M4, 6, ~]
      - [H, "20", A, M5, 7, ~]
      - [H, "25", A, M6, 9, ~]
      - [H, "30", A, M8, 12, ~]
      - [H, "35", A, M8, 12, ~]

      - [W, "15", A, M5, ~, ~]
      - [W, "20", A, M6, ~, ~]
      - [W, "25", A, M8, ~, ~]
      - [W, "30", A, M10, ~, ~]
      - [W, "35", A, M10, ~, ~]

      - [W, "15", B, ~, ~, 4.5]
      - [W, "20", B, ~, ~, 5.5]
      - [W, "25", B, ~, ~, 7]
      - [W, "30", B, ~, ~, 9]
      - [W, "35", B, ~, ~, 9]
  guide-block-clearances:
    source: HIWIN Linear Guideway, 2-6-10
    key: [size]
    values: [block_ground_clearance_mm, nipple_protrusion_mm]     # H1 and G
    rows:
      - ["15", 4, 5.7]
      - ["20", 6, 12]
      - ["25", 6.2, 12]
      - ["30", 10, 12]
      - ["35", 11, 12]
  guide-block-lengths:
    source: HIWIN Linear Guideway, table 2-6-11
    for: { block_option: none }
    key: [size, load_type]
    values: [_ss_mm, _ss_max_mm, _zz_mm, _zz_max_mm, _dd_mm, _dd_max_mm, _kk_mm, _kk_max_mm]
    rows:
      - ["15", S, 40.1, 42.9, 42.1, 46.5, 44.1, 46.9, 46.1, 50.5]
      - ["15", C, 56.8, 59.6, 58.8, 63.2, 60.8, 63.6, 62.8, 67.2]
      - ["20", S, 50, 54, 52, 58, 54, 58, 56, 62]
      - ["20", C, 69.1, 73.1, 71.1, 77.1, 73.1, 77.1, 75.1, 81.1]
      - ["25", S, 60.1, 63.5, 62.1, 68.1, 65.1, 68.5, 67.1, 73.1]
      - ["25", C, 83.6, 87, 85.6, 91.6, 88.6, 92, 90.6, 96.6]
      - ["30", S, 67.5, 71.3, 69.5, 75.5, 72.5, 76.3, 74.5, 80.5]
      - ["30", C, 96.1, 99.9, 98.1, 104.1, 101.1, 104.9, 103.1, 109.1]
      - ["35", S, 76, 80, 79, 84, 80, 84, 83, 88]
      - ["35", C, 108, 112, 111, 116, 112, 116, 115, 120]
