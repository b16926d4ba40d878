# The HSR blocks that only the edition of 2006 has: type C, and types C and R in grade Ct. That edition rates all HSR
# lower than edition 511 does, and the two are never mixed.
format: 1
for: { series: HSR }
tables:
  thk-blocks:
    source: THK General Catalog of 2006, B-66 and B-67
    key: [size, shape]
    values: [height_mm, block_width_mm, _block_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_through_hole_mm, block_body_length_mm,
             rail_offset_mm, block_ground_clearance_mm, greasing_depth_mm, block_mass_kg]
    rows:
      - ["15", C, 24, 47, 56.6, 38, 30, 4, M5, ~, 4.4, 38.8, 16, 3.5, 4.3, 0.2]
      - ["20", C, 30, 63, 74, 53, 40, 4, M6, ~, 5.4, 50.8, 21.5, 4, 5, 0.35]
      - ["25", C, 36, 70, 83.1, 57, 45, 4, M8, ~, 6.8, 59.5, 23.5, 5.5, 6, 0.59]
      - ["30", C, 42, 90, 98, 72, 52, 4, M10, ~, 8.5, 70.4, 31, 7, 7, 1.1]
      - ["35", C, 48, 100, 109.4, 82, 62, 4, M10, ~, 8.5, 80.4, 33, 7.5, 8, 1.6]
  thk-ratings-of-2006:
    source: THK General Catalog of 2006, B-67 and B-73
    key: [size]
    values: [guide_dynamic_load_kn, guide_static_load_kn, static_moment_pitch_kn_m, static_moment_pitch_pair_kn_m,
             static_moment_yaw_kn_m, static_moment_yaw_pair_kn_m, static_moment_roll_kn_m]
    rows:
      - ["15", 8.33, 13.5, 0.0805, 0.457, 0.0805, 0.457, 0.0844]    # yaw is printed 0.085; its factor is that of pitch
      - ["20", 13.8, 23.8, 0.19, 1.04, 0.19, 1.04, 0.201]
      - ["25", 19.9, 34.4, 0.307, 1.71, 0.307, 1.71, 0.344]
      - ["30", 28, 46.8, 0.524, 2.7, 0.524, 2.7, 0.562]
      - ["35", 37.3, 61.1, 0.782, 3.93, 0.782, 3.93, 0.905]
  thk-moment-factors-of-2006:
    source: THK General Catalog of 2006, A-80
    key: [size]
    # The factors are printed per millimetre.
    values: [moment_factor_pitch_per_m, moment_factor_pitch_pair_per_m, moment_factor_yaw_per_m,
             moment_factor_yaw_pair_per_m, moment_factor_roll_per_m]
    rows:
      - ["15", 168, 29.5, 168, 29.5, 160]
      - ["20", 125, 22.8, 125, 22.8, 118]
      - ["25", 112, 20.1, 112, 20.1, 100]
      - ["30", 89.3, 17.3, 89.3, 17.3, 83.1]
      - ["35", 78.1, 15.5, 78.1, 15.5, 67.4]
