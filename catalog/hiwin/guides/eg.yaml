# EG: the low-profile ball guide.
format: 1
schemes: [hiwin-guide, hiwin-block]
for: { series: EG }
tables:
  guide-ratings:
    source: HIWIN Linear Guideway, 2-2-13
    key: [size, load_type]             # every block type of a size has the same figures
    values: [block_body_length_mm, _block_length_mm, guide_dynamic_load_kn, guide_static_load_kn,
             static_moment_roll_kn_m, static_moment_pitch_kn_m, static_moment_yaw_kn_m]
    rows:
      - ["15", S, 23.1, 40.1, 5.35, 9.4, 0.08, 0.04, 0.04]
      - ["15", C, 39.8, 56.8, 7.83, 16.19, 0.13, 0.1, 0.1]
      - ["20", S, 29, 50, 7.23, 12.74, 0.13, 0.06, 0.06]
      - ["20", C, 48.1, 69.1, 10.31, 21.13, 0.22, 0.16, 0.16]
      - ["25", S, 35.5, 59.1, 11.4, 19.5, 0.23, 0.12, 0.12]
      - ["25", C, 59, 82.6, 16.27, 32.4, 0.38, 0.32, 0.32]
      - ["30", S, 41.5, 69.5, 16.42, 28.1, 0.4, 0.21, 0.21]
      - ["30", C, 70.1, 98.1, 23.7, 47.46, 0.68, 0.55, 0.55]
      - ["35", S, 45, 75, 22.66, 37.38, 0.56, 0.31, 0.31]
      - ["35", C, 78, 108, 33.35, 64.84, 0.98, 0.69, 0.69]
  guide-blocks:
    source: HIWIN Linear Guideway, 2-2-13
    key: [block_type, size, load_type, block_mounting]
    values: [height_mm, rail_offset_mm, block_width_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_mass_kg]
    rows:
      - [H, "15", S, A, 24, 9.5, 34, 26, ~, 0.09]
      - [H, "15", C, A, 24, 9.5, 34, 26, 26, 0.15]
      - [H, "20", S, A, 28, 11, 42, 32, ~, 0.15]
      - [H, "20", C, A, 28, 11, 42, 32, 32, 0.24]
      - [H, "25", S, A, 33, 12.5, 48, 35, ~, 0.25]
      - [H, "25", C, A, 33, 12.5, 48, 35, 35, 0.41]
      - [H, "30", S, A, 42, 16, 60, 40, ~, 0.45]
      - [H, "30", C, A, 42, 16, 60, 40, 40, 0.76]
      - [H, "35", S, A, 48, 18, 70, 50, ~, 0.66]
      - [H, "35", C, A, 48, 18, 70, 50, 50, 1.13]

      # Mounting C is only in HIWIN Compact, which gives it the figures of A.
      - [W, "15", S, [A, B, C], 24, 18.5, 52, 41, ~, 0.12]
      - [W, "15", C, [A, B, C], 24, 18.5, 52, 41, 26, 0.21]
      - [W, "20", S, [A, B, C], 28, 19.5, 59, 49, ~, 0.19]
      - [W, "20", C, [A, B, C], 28, 19.5, 59, 49, 32, 0.32]
      - [W, "25", S, [A, B, C], 33, 25, 73, 60, ~, 0.35]
      - [W, "25", C, [A, B, C], 33, 25, 73, 60, 35, 0.59]
      - [W, "30", S, [A, B, C], 42, 31, 90, 72, ~, 0.62]
      - [W, "30", C, [A, B, C], 42, 31, 90, 72, 40, 1.04]
      - [W, "35", S, [A, B], 48, 33, 100, 82, ~, 0.84]
      - [W, "35", C, [A, B], 48, 33, 100, 82, 50, 1.45]
  guide-block-holes:
    source: HIWIN Linear Guideway, 2-2-13
    key: [block_type, size, block_mounting]
    values: [block_thread, block_thread_depth_mm, block_through_hole_mm]
    rows:
      - [H, "15", A, M4, 6, ~]
      - [H, "20", A, M5, 7, ~]
      - [H, "25", A, M6, 9, ~]
      - [H, "30", A, M8, 12, ~]
      - [H, "35", A, M8, 12, ~]

      - [W, "15", [A, C], M5, ~, ~]
      - [W, "20", [A, C], M6, ~, ~]
      - [W, "25", [A, C], M8, ~, ~]
      - [W, "30", [A, C], M10, ~, ~]
      - [W, "35", A, M10, ~, ~]

      - [W, "15", B, ~, ~, 4.5]
      - [W, "20", B, ~, ~, 5.5]
      - [W, "25", B, ~, ~, 7]
      - [W, "30", B, ~, ~, 9]
      - [W, "35", B, ~, ~, 9]
  guide-block-clearances:
    source: HIWIN Linear Guideway, 2-2-13
    key: [size]
    values: [block_ground_clearance_mm, nipple_protrusion_mm]     # H1 and G
    rows:
      - ["15", 4.5, 5.7]
      - ["20", 6, 12]
      - ["25", 7, 12]
      - ["30", 10, 12]
      - ["35", 11, 12]
  guide-block-lengths:
    source: HIWIN Linear Guideway, table 2-2-15
    for: { block_option: none }
    key: [size, load_type]
    values: [_ss_mm, _ss_max_mm, _zz_mm, _zz_max_mm, _dd_mm, _dd_max_mm, _kk_mm, _kk_max_mm]
    rows:
      - ["15", S, 40.1, 42.5, 41.7, 46.1, 44.1, 46.5, 45.7, 50.1]
      - ["15", C, 56.8, 59.2, 58.4, 62.8, 60.8, 63.2, 62.4, 66.8]
      - ["20", S, 50, 54, 51.6, 57.6, 54, 58, 55.6, 61.6]
      - ["20", C, 69.1, 73.1, 70.7, 76.7, 73.1, 77.1, 74.7, 80.7]
      - ["25", S, 59.1, 63.1, 61.1, 67.1, 63.1, 67.1, 65.1, 71.1]
      - ["25", C, 82.6, 86.6, 84.6, 90.6, 86.6, 90.6, 88.6, 94.6]
      - ["30", S, 69.5, 73.5, 71.5, 77.5, 73.5, 77.5, 75.5, 81.5]
      - ["30", C, 98.1, 102.1, 100.1, 106.1, 102.1, 106.1, 104.1, 110.1]
      - ["35", S, 75, 79, 78, 84, 79, 83, 82, 88]
      - ["35", C, 108, 112, 111, 117, 112, 116, 115, 121]
  guide-block-lengths-with-e2:
    source: HIWIN Linear Guideway, 2-11-7
    for: { block_option: E2 }
    key: [size, load_type]
    values: [_ss_mm, _ss_max_mm, _zz_mm, _zz_max_mm, _dd_mm, _dd_max_mm, _kk_mm, _kk_max_mm]
    rows:
      - ["15", S, 54.6, 55.8, 56.2, 58.4, 58.6, 59.8, 60.2, 62.4]
      - ["15", C, 71.3, 72.5, 72.9, 75.1, 75.3, 76.5, 76.9, 79.1]
      - ["20", S, 66, 68, 67.6, 70.6, 70, 72, 71.6, 74.6]
      - ["20", C, 85.1, 87.1, 86.7, 89.7, 89.1, 91.1, 90.7, 93.7]
      - ["25", S, 75.1, 77.1, 77.1, 80.1, 79.1, 81.1, 81.1, 84.1]
      - ["25", C, 98.6, 100.6, 100.6, 103.6, 102.6, 104.6, 104.6, 107.6]
      - ["30", S, 85.5, 87.5, 87.5, 90.5, 89.5, 91.5, 91.5, 94.5]
      - ["30", C, 114.1, 116.1, 116.1, 119.1, 118.1, 120.1, 120.1, 123.1]
      - ["35", S, 91, 93, 94, 97, 95, 97, 98, 101]
      - ["35", C, 124, 126, 127, 130, 128, 130, 131, 134]
