# WE: the wide ball guide, whose rail has two rows of bolts.
format: 1
schemes: [hiwin-guide, hiwin-block]
for: { series: WE }
tables:
  guide-ratings:
    source: HIWIN Linear Guideway, 2-3-13
    key: [size, load_type]             # every block type of a size has the same figures
    values: [block_body_length_mm, _block_length_mm, guide_dynamic_load_kn, guide_static_load_kn,
             static_moment_roll_kn_m, static_moment_pitch_kn_m, static_moment_yaw_kn_m]
    rows:
      - ["17", C, 35, 50.6, 5.23, 9.64, 0.15, 0.062, 0.062]
      - ["21", C, 41.7, 59, 7.21, 13.7, 0.23, 0.1, 0.1]
      - ["27", C, 51.8, 72.8, 12.4, 21.6, 0.42, 0.17, 0.17]
      - ["35", C, 77.6, 102.6, 29.8, 49.4, 1.48, 0.67, 0.67]
      - ["50", C, 112, 140, 61.52, 97.1, 4.03, 1.96, 1.96]
  guide-blocks:
    source: HIWIN Linear Guideway, 2-3-13
    key: [block_type, size, load_type, block_mounting]
    values: [height_mm, rail_offset_mm, block_width_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_mass_kg]
    rows:
      - [H, "17", C, A, 17, 8.5, 50, 29, 15, 0.12]
      - [H, "21", C, A, 21, 8.5, 54, 31, 19, 0.2]
      - [H, "27", C, A, 27, 10, 62, 46, 32, 0.35]
      - [H, "35", C, A, 35, 15.5, 100, 76, 50, 1.1]
      - [H, "50", C, A, 50, 20, 130, 100, 65, 3.16]

      - [W, "17", C, C, 17, 13.5, 60, 53, 26, 0.13]
      - [W, "21", C, C, 21, 15.5, 68, 60, 29, 0.23]
      - [W, "27", C, C, 27, 19, 80, 70, 40, 0.43]
      - [W, "35", C, C, 35, 25.5, 120, 107, 60, 1.26]
      - [W, "50", C, C, 50, 36, 162, 144, 80, 3.71]
  guide-block-holes:
    source: HIWIN Linear Guideway, 2-3-13
    key: [block_type, size, block_mounting]
    values: [block_thread, block_thread_depth_mm, block_through_hole_mm]
    rows:
      - [H, "17", A, M4, 5, ~]
      - [H, "21", A, M5, 6, ~]
      - [H, "27", A, M6, 6, ~]
      - [H, "35", A, M8, 8, ~]
      - [H, "50", A, M10, 15, ~]

      - [W, "17", C, M4, ~, ~]
      - [W, "21", C, M5, ~, ~]
      - [W, "27", C, M6, ~, ~]
      - [W, "35", C, M8, ~, ~]
      - [W, "50", C, M10, ~, ~]
  guide-block-clearances:
    source: HIWIN Linear Guideway, 2-3-13
    key: [size]
    values: [block_ground_clearance_mm, nipple_protrusion_mm]     # H1 and G
    rows:
      - ["17", 2.5, 4.9]
      - ["21", 3, 12]
      - ["27", 4, 12]
      - ["35", 4, 12]
      - ["50", 7.5, 12.9]
  guide-block-lengths:
    source: HIWIN Linear Guideway, table 2-3-13
    for: { block_option: none }
    key: [size, load_type]
    values: [_ss_mm, _ss_max_mm, _zz_mm, _zz_max_mm, _dd_mm, _dd_max_mm, _kk_mm, _kk_max_mm]
    rows:
      - ["17", C, 50.6, 52.6, 52.6, 55.6, 53.8, 55.8, 55.8, 58.8]
      - ["21", C, 59, 63, 61, 67, 63, 67, 65, 71]
      - ["27", C, 72.8, 76.8, 74.8, 80.8, 76.8, 80.8, 78.8, 84.8]
      - ["35", C, 102.6, 106.6, 105.6, 111.6, 106.6, 110.6, 109.6, 115.6]
      - ["50", C, 140, 144, 142, 146.2, 145, 149, 147, 151.2]
