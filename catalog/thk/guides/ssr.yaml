# SSR: the low caged-ball guide, which is strongest under a load that presses it on its rail.
format: 1
for: { series: SSR }
tables:
  thk-blocks:
    source: THK LM Guide General Catalog, A1-108 to A1-113
    key: [size, shape]
    values: [height_mm, block_width_mm, _block_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_through_hole_mm, block_body_length_mm,
             rail_offset_mm, block_ground_clearance_mm, greasing_depth_mm, block_mass_kg]
    rows:
      - ["15", XW, 24, 34, 56.9, 26, 26, 4, M4, 7, ~, 39.9, 9.5, 4.5, 4.5, 0.15]
      - ["20", XW, 28, 42, 66.5, 32, 32, 4, M5, 8, ~, 46.6, 11, 6, 5.5, 0.25]
      - ["25", XW, 33, 48, 83, 35, 35, 4, M6, 9, ~, 59.8, 12.5, 6.8, 6, 0.4]
      - ["30", XW, 42, 60, 97, 40, 40, 4, M8, 12, ~, 70.7, 16, 9.5, 8, 0.8]
      - ["35", XW, 48, 70, 110.9, 50, 50, 4, M8, 12, ~, 80.5, 18, 11.5, 8.5, 1.1]

      - ["15", XV, 24, 34, 40.3, 26, ~, 2, M4, 7, ~, 23.3, 9.5, 4.5, 4.5, 0.08]
      - ["20", XV, 28, 42, 47.7, 32, ~, 2, M5, 8, ~, 27.8, 11, 6, 5.5, 0.14]
      - ["25", XV, 33, 48, 60, 35, ~, 2, M6, 9, ~, 36.8, 12.5, 6.8, 6, 0.23]

      - ["15", XTB, 24, 52, 56.9, 41, 26, 4, ~, ~, 4.5, 39.9, 18.5, 4.5, 4.5, 0.19]
      - ["20", XTB, 28, 59, 66.5, 49, 32, 4, ~, ~, 5.5, 46.6, 19.5, 6, 5.5, 0.31]
      - ["25", XTB, 33, 73, 83, 60, 35, 4, ~, ~, 7, 59.8, 25, 6.8, 6, 0.53]
  thk-ratings:
    source: THK LM Guide General Catalog, A1-109 to A1-113
    key: [size, shape]
    values: [guide_dynamic_load_kn, guide_static_load_kn, static_moment_pitch_kn_m, static_moment_pitch_pair_kn_m,
             static_moment_yaw_kn_m, static_moment_yaw_pair_kn_m, static_moment_roll_kn_m]
    rows:
      - ["15", [XW, XTB], 14.7, 16.5, 0.0792, 0.44, 0.0486, 0.274, 0.0962]
      - ["20", [XW, XTB], 19.6, 23.4, 0.138, 0.723, 0.0847, 0.448, 0.18]
      - ["25", [XW, XTB], 31.5, 36.4, 0.258, 1.42, 0.158, 0.884, 0.33]
      - ["30", XW, 46.5, 52.7, 0.446, 2.4, 0.274, 1.49, 0.571]
      - ["35", XW, 64.6, 71.6, 0.711, 3.72, 0.437, 2.31, 0.936]
      - ["15", XV, 9.1, 9.7, 0.0303, 0.192, 0.0189, 0.122, 0.0562]
      - ["20", XV, 13.4, 14.4, 0.0523, 0.336, 0.0326, 0.213, 0.111]
      - ["25", XV, 21.7, 22.5, 0.104, 0.661, 0.0652, 0.419, 0.204]
  thk-moment-factors:
    source: THK LM Guide General Catalog, A1-43
    key: [size, shape]
    # The factors are printed per millimetre.
    values: [moment_factor_pitch_per_m, moment_factor_pitch_reverse_per_m, moment_factor_pitch_pair_per_m,
             moment_factor_pitch_pair_reverse_per_m, moment_factor_yaw_per_m, moment_factor_yaw_pair_per_m,
             moment_factor_roll_per_m, moment_factor_roll_reverse_per_m]
    rows:
      - ["15", [XW, XTB], 208, 104, 37.5, 18.7, 146, 25.9, 171, 85.7]
      - ["15", XV, 319, 160, 50.3, 25.1, 220, 34.1, 171, 85.7]
      - ["20", [XW, XTB], 169, 84.6, 32.3, 16.2, 119, 22.5, 129, 64.4]
      - ["20", XV, 275, 137, 42.8, 21.4, 189, 28.9, 129, 64.4]
      - ["25", [XW, XTB], 141, 70.5, 25.6, 12.8, 98.6, 17.7, 110, 55.1]
      - ["25", XV, 215, 108, 34, 17, 148, 23.1, 110, 55.1]
      - ["30", XW, 118, 59.1, 21.9, 11, 82.6, 15.2, 92.2, 46.1]
      - ["35", XW, 101, 50.3, 19.2, 9.6, 70.4, 13.3, 76.4, 38.2]
  thk-block-lengths:
    source: THK LM Guide General Catalog, A1-470 and A1-490
    key: [size, shape, lubricator]
    values: [_ss_mm, _dd_mm, _zz_mm, _kk_mm, _sshh_mm, _ddhh_mm, _zzhh_mm, _kkhh_mm]
    rows:
      - ["15", XV, none, 40.3, 47.3, 44.9, 50.7, 59.5, 65.3, 60.7, 66.5]
      - ["15", [XW, XTB], none, 56.9, 63.9, 61.5, 67.3, 76.1, 81.9, 77.3, 83.1]
      - ["20", XV, none, 47.7, 54.6, 53.4, 60.3, 67.7, 74.6, 70.1, 77]
      - ["20", [XW, XTB], none, 66.5, 73.4, 72.2, 79.1, 86.5, 93.4, 88.9, 95.8]
      - ["25", XV, none, 60, 67.4, 65.7, 73.1, 80, 87.4, 82.4, 89.8]
      - ["25", [XW, XTB], none, 83, 90.4, 88.7, 96.1, 103, 110.4, 105.4, 112.8]
      - ["30", XW, none, 97, 105.1, 102.7, 110.8, 121, 129.1, 123.4, 131.5]
      - ["35", XW, none, 110.9, 119.9, 117.7, 126.7, 136.9, 145.9, 139.3, 148.3]

      - ["15", XV, QZ, 59.3, 65.1, 62.7, 68.5, 75.5, 81.3, 76.7, 82.5]
      - ["15", [XW, XTB], QZ, 75.9, 81.7, 79.3, 85.1, 92.1, 97.9, 93.3, 99.1]
      - ["20", XV, QZ, 66.2, 73.1, 72.1, 79, 83.7, 90.6, 86.1, 93]
      - ["20", [XW, XTB], QZ, 85, 91.9, 90.9, 97.8, 102.5, 109.4, 104.9, 111.8]
      - ["25", XV, QZ, 82.6, 90, 88.4, 95.8, 100, 107.4, 102.4, 109.8]
      - ["25", [XW, XTB], QZ, 105.6, 113, 111.4, 118.8, 123, 130.4, 125.4, 132.8]
      - ["30", XW, QZ, 119.7, 127.8, 125.4, 133.5, 141, 149.1, 143.4, 151.5]
      - ["35", XW, QZ, 134.3, 143.3, 141.3, 150.3, 156.9, 165.9, 159.3, 168.3]
  thk-lics-block-lengths:
    source: THK LM Guide General Catalog, A1-480
    for: { seal: [GG, PP], lubricator: none }
    key: [size, shape]
    values: [block_length_mm]
    rows:
      - ["15", XV, 48.7]
      - ["15", [XW, XTB], 65.3]
      - ["20", XV, 55.8]
      - ["20", [XW, XTB], 74.6]
      - ["25", XV, 67.6]
      - ["25", [XW, XTB], 90.6]
      - ["30", XW, 106.7]
      - ["35", XW, 121.7]
  thk-nipples:
    source: THK LM Guide General Catalog, A1-108 to A1-112
    for: { lubricator: none }
    key: [size]
    values: [grease_nipple, nipple_protrusion_mm]
    rows:
      - ["15", PB1021B, 5.5]
      - [["20", "25", "30", "35"], B-M6F, 12]
  thk-clearances:
    source: THK LM Guide General Catalog, A1-70
    key: [size, preload]
    values: [radial_clearance_min_um, radial_clearance_max_um]
    rows:
      - ["15", normal, -4, 2]
      - ["15", C1, -10, -4]
      - ["20", normal, -5, 2]
      - ["20", C1, -12, -5]
      - ["25", normal, -6, 3]
      - ["25", C1, -15, -6]
      - ["30", normal, -7, 4]
      - ["30", C1, -18, -7]
      - ["35", normal, -8, 4]
      - ["35", C1, -20, -8]
  thk-rails:
    source: THK LM Guide General Catalog, A1-109 and A1-114
    key: [size]
    values: [rail_width_mm, rail_height_mm, hole_pitch_mm, rail_end_distance_mm, rail_mass_kg_per_m]
    rows:
      - ["15", 15, 12.5, 60, 20, 1.2]
      - ["20", 20, 15.5, 60, 20, 2.1]
      - ["25", 23, 18, 60, 20, 2.7]
      - ["30", 28, 23, 80, 20, 4.3]
      - ["35", 34, 27.5, 80, 20, 6.4]
  thk-counterbored-holes:
    source: THK LM Guide General Catalog, A1-109 and A1-512
    for: { rail_holes: standard }
    key: [size, hole_size]
    values: [rail_hole_mm, rail_counterbore_mm, rail_counterbore_depth_mm, rail_cap]
    rows:
      - ["15", Y, 4.5, 7.5, 5.3, C4]
      - ["20", unmarked, 6, 9.5, 8.5, C5]
      - ["25", Y, 7, 11, 9, C6]
      - ["30", unmarked, 7, 11, 9, C6]
      - ["35", unmarked, 9, 14, 12, C8]
  thk-tapped-holes:
    source: THK LM Guide General Catalog, A1-115
    for: { rail_holes: tapped }
    key: [size]
    values: [rail_thread, rail_thread_depth_mm]
    rows:
      - ["15", M5, 7]
      - ["20", M6, 9]
      - ["25", M6, 10]
      - ["30", M8, 14]
      - ["35", M8, 16]
  thk-longest-rails:
    source: THK LM Guide General Catalog, A1-114
    key: [size, rail_material]
    values: [max_rail_length_mm]
    rows:
      - [["15", "20", "25", "30", "35"], steel, 3000]
      - ["15", stainless, 1240]
      - ["20", stainless, 1480]
      - ["25", stainless, 2020]
      - ["30", stainless, 2520]
