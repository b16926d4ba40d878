# The SRS9 blocks of the edition of 2006, which SRS9XM and SRS9XGM have replaced.
format: 1
for: { series: SRS, size: "9", width: standard }
tables:
  thk-blocks:
    source: THK General Catalog of 2006, B-50 and B-51
    key: [shape]
    values: [height_mm, block_width_mm, _block_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_through_hole_mm, block_body_length_mm,
             rail_offset_mm, block_ground_clearance_mm, greasing_depth_mm, block_mass_kg]
    rows:
      - [[M, GM], 10, 20, 30.8, 15, 10, 4, M3, 2.8, ~, 19.8, 5.5, 0.9, 2.4, 0.016]
  thk-ratings:
    source: THK General Catalog of 2006, B-51
    key: [shape]
    values: [guide_dynamic_load_kn, guide_static_load_kn, static_moment_pitch_n_m, static_moment_pitch_pair_n_m,
             static_moment_yaw_n_m, static_moment_yaw_pair_n_m, static_moment_roll_n_m]
    rows:
      - [M, 2.69, 2.31, 7.82, 43.9, 9.03, 50.8, 10.6]
      - [GM, 2.07, 2.32, ~, ~, ~, ~, ~]
  thk-moment-factors:
    source: THK General Catalog of 2006, A-79
    key: [shape]
    # The factors are printed per millimetre.
    values: [moment_factor_pitch_per_m, moment_factor_pitch_pair_per_m, moment_factor_yaw_per_m,
             moment_factor_yaw_pair_per_m, moment_factor_roll_per_m]
    rows:
      - [M, 295, 52.6, 304, 54, 217]
