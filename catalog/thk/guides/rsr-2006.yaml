# The RSR guides that only the edition of 2006 has. Its tables list V for the wide blocks alone, but its text and its
# moment factors also name RSR12V, RSR15V and RSR20V.
format: 1
for: { series: RSR }
tables:
  thk-blocks:
    source: THK General Catalog of 2006, B-114 to B-125
    key: [size, width, shape]
    values: [height_mm, block_width_mm, _block_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_through_hole_mm, block_body_length_mm,
             rail_offset_mm, block_ground_clearance_mm, greasing_depth_mm, block_mass_kg]
    rows:
      - ["5", standard, M, 6, 12, 16.9, 8, ~, 2, M2, 1.5, ~, 8.8, 3.5, 1.5, 0.8, 0.003]
      - ["5", standard, N, 6, 12, 20.1, ~, 7, 2, M2.6, 1.8, ~, 12, 3.5, 1.5, 0.8, 0.004]
      - ["7", standard, M, 8, 17, 23.4, 12, 8, 4, M2, 2.5, ~, 13.4, 5, 1.5, 1.7, 0.013]
      - ["7", standard, N, 8, 17, 33, 12, 13, 4, M2, 2.5, ~, 23, 5, 1.5, 1.7, 0.018]
      - ["9", standard, KM, 10, 20, 30.8, 15, 10, 4, M3, 3, ~, 19.8, 5.5, 2.2, 2.4, 0.018]
      - ["9", standard, N, 10, 20, 41, 15, 16, 4, M3, 3, ~, 29.8, 5.5, 2.2, 2.4, 0.027]
      - ["12", standard, [V, VM], 13, 27, 35, 20, 15, 4, M3, 3.5, ~, 20.6, 7.5, 3, 3, 0.037]
      - ["12", standard, N, 13, 27, 47.7, 20, 20, 4, M3, 3.5, ~, 33.3, 7.5, 3, 3, 0.055]
      - ["15", standard, [V, VM], 16, 32, 43, 25, 20, 4, M3, 4, ~, 25.7, 8.5, 4, 3.5, 0.069]
      - ["15", standard, N, 16, 32, 61, 25, 25, 4, M3, 4, ~, 43.5, 8.5, 4, 3.5, 0.093]
      - ["20", standard, [V, VM], 25, 46, 66.5, 38, 38, 4, M4, 6, ~, 45.2, 13, 7.5, 5, 0.245]
      - ["20", standard, N, 25, 46, 86.3, 38, 38, 4, M4, 6, ~, 65, 13, 7.5, 5, 0.337]

      - ["5", wide, M, 6.5, 17, 22.1, ~, 6.5, 2, M3, 2.3, ~, 13.7, 3.5, 1.5, 1.1, 0.007]
      - ["5", wide, N, 6.5, 17, 28.1, ~, 11, 2, M3, 2.3, ~, 19.7, 3.5, 1.5, 1.1, 0.01]
      - ["7", wide, M, 9, 25, 31, ~, 12, 2, M4, 3.5, ~, 20.4, 5.5, 2, 1.6, 0.021]
      - ["7", wide, N, 9, 25, 40.9, ~, 18, 2, M4, 3.5, ~, 30.3, 5.5, 2, 1.6, 0.026]
      - ["9", wide, [V, VM], 12, 30, 39, 21, 12, 4, M2.6, 3, ~, 27, 6, 4.2, 2, 0.035]
      - ["9", wide, N, 12, 30, 50.7, 23, 24, 4, M3, 3, ~, 38.7, 6, 4.2, 2, 0.051]
      - ["12", wide, [V, VM], 14, 40, 44.5, 28, 15, 4, M3, 3.5, ~, 30.9, 8, 4, 3, 0.075]
      - ["12", wide, N, 14, 40, 59.5, 28, 28, 4, M3, 3.5, ~, 45.9, 8, 4, 3, 0.101]
      - ["15", wide, [V, VM], 16, 60, 55.5, 45, 20, 4, M4, 4.5, ~, 38.9, 9, 4, 3.5, 0.17]
      - ["15", wide, N, 16, 60, 74.5, 45, 35, 4, M4, 4.5, ~, 57.9, 9, 4, 3.5, 0.21]

      - ["7", standard, ZM, 8, 17, 23.4, 12, 8, 4, M2, 2.5, ~, 13.2, 5, 1.5, 1.6, 0.008]
      - ["9", standard, ZM, 10, 20, 30.8, 15, 10, 4, M3, 2.7, ~, 19.4, 5.5, 2.2, 2.4, 0.014]
      - ["12", standard, ZM, 13, 27, 35, 20, 15, 4, M3, 3.2, ~, 20.4, 7.5, 2.4, 3.1, 0.028]
      - ["15", standard, ZM, 16, 32, 43, 25, 20, 4, M3, 3.5, ~, 26.5, 8.5, 3.4, 2.9, 0.05]
      - ["7", wide, ZM, 9, 25, 31.5, 19, 10, 4, M3, 2.5, ~, 19.7, 5.5, 2, 1.8, 0.018]
      - ["9", wide, ZM, 12, 30, 39, 21, 12, 4, M3, 2.8, ~, 27, 6, 2.9, 2.3, 0.03]
      - ["12", wide, ZM, 14, 40, 44.5, 28, 15, 4, M3, 3.6, ~, 29.3, 8, 3.4, 3, 0.06]
      - ["15", wide, ZM, 16, 60, 55.5, 45, 20, 4, M4, 4.5, ~, 39.3, 9, 3.4, 3, 0.135]
  thk-ratings:
    source: THK General Catalog of 2006, B-115 to B-125
    key: [size, width, shape]
    values: [guide_dynamic_load_kn, guide_static_load_kn, static_moment_pitch_n_m, static_moment_pitch_pair_n_m,
             static_moment_yaw_n_m, static_moment_yaw_pair_n_m, static_moment_roll_n_m]
    rows:
      - ["5", standard, M, 0.32, 0.59, 0.884, 6.51, 0.884, 6.51, 1.53]
      - ["5", standard, N, 0.55, 0.96, 1.84, 11.9, 1.84, 11.9, 2.49]
      - ["7", standard, M, 0.88, 1.37, 2.93, 20.8, 2.93, 20.8, 5]
      - ["7", standard, N, 1.59, 2.5, 8.68, 49.9, 8.68, 49.9, 9.12]
      - ["9", standard, KM, 1.47, 2.25, 7.34, 43.3, 7.34, 43.3, 10.4]
      - ["9", standard, N, 2.6, 3.96, 18.4, 97, 18.4, 97, 18.4]
      - ["12", standard, [V, VM], 2.65, 4.02, 11.4, 74.9, 10.1, 67.7, 19.2]
      - ["12", standard, N, 4.3, 6.65, 28.9, 163, 25.5, 145, 31.8]
      - ["15", standard, [V, VM], 4.41, 6.57, 23.7, 149, 21.1, 135, 38.8]
      - ["15", standard, N, 7.16, 10.7, 63.1, 330, 55.6, 293, 63]
      - ["20", standard, [V, VM], 8.82, 12.7, 75.4, 435, 66.7, 389, 96.6]
      - ["20", standard, N, 14.2, 20.6, 171, 897, 151, 795, 157]

      - ["5", wide, M, 0.51, 0.96, 1.97, 13.1, 1.97, 13.1, 4.89]
      - ["5", wide, N, 0.75, 1.4, 4.06, 23.5, 4.06, 23.5, 7.13]
      - ["7", wide, M, 1.37, 2.16, 7.02, 40.7, 7.02, 40.7, 15.4]
      - ["7", wide, N, 2.04, 3.21, 14.7, 77.6, 14.7, 77.6, 22.9]
      - ["9", wide, [V, VM], 2.45, 3.92, 16, 92.9, 16, 92.9, 36]
      - ["9", wide, N, 3.52, 5.37, 31, 161, 31, 161, 49.4]
      - ["12", wide, [V, VM], 4.02, 6.08, 24.5, 138, 21.7, 123, 59.5]
      - ["12", wide, N, 5.96, 9.21, 53.9, 274, 47.3, 242, 90.1]
      - ["15", wide, [V, VM], 6.66, 9.8, 50.3, 278, 44.4, 248, 168]
      - ["15", wide, N, 9.91, 14.9, 110, 555, 97.3, 490, 255]

      - ["7", standard, ZM, 0.88, 1.37, 2.93, 20.7, 2.93, 20.7, 5]
      - ["9", standard, ZM, 1.47, 2.25, 7.34, 43, 7.34, 43, 10.4]
      - ["12", standard, ZM, 2.65, 4.02, 11.4, 74.9, 10.1, 67.7, 19.2]
      - ["15", standard, ZM, 4.41, 6.57, 23.7, 149, 21.1, 135, 38.8]
      - ["7", wide, ZM, 1.37, 2.16, 6.54, 42.1, 6.54, 42.1, 15.4]
      - ["9", wide, ZM, 2.45, 3.92, 16, 92.9, 16, 92.9, 36]
      - ["12", wide, ZM, 4.02, 6.08, 24.5, 138, 21.7, 123, 59.5]
      - ["15", wide, ZM, 6.66, 9.8, 50.3, 278, 44.4, 248, 168]
  thk-moment-factors:
    source: THK General Catalog of 2006, A-83
    key: [size, width, shape]
    # The factors are printed per millimetre.
    values: [moment_factor_pitch_per_m, moment_factor_pitch_reverse_per_m, moment_factor_pitch_pair_per_m,
             moment_factor_pitch_pair_reverse_per_m, moment_factor_yaw_per_m, moment_factor_yaw_pair_per_m,
             moment_factor_roll_per_m, moment_factor_roll_reverse_per_m]
    rows:
      - ["5", standard, M, 667, 667, 90.6, 90.6, 667, 90.6, 385, 385]
      - ["5", standard, N, 521, 521, 80, 80, 521, 80, 385, 385]
      - ["5", wide, M, 485, 485, 72.8, 72.8, 485, 72.8, 196, 196]
      - ["5", wide, N, 344, 344, 59.3, 59.3, 344, 59.3, 196, 196]
      - ["7", standard, M, 466, 466, 65.7, 65.7, 466, 65.7, 274, 274]
      - ["7", standard, ZM, 466, 466, 66, 66, 466, 66, 274, 274]
      - ["7", standard, N, 288, 288, 50.1, 50.1, 288, 50.1, 274, 274]
      - ["7", wide, M, 307, 307, 53, 53, 307, 53, 140, 140]
      - ["7", wide, ZM, 330, 330, 51.2, 51.2, 330, 51.2, 140, 140]
      - ["7", wide, N, 218, 218, 41.3, 41.3, 218, 41.3, 140, 140]
      - ["9", standard, KM, 306, 306, 51.9, 51.9, 306, 51.9, 215, 215]
      - ["9", standard, ZM, 306, 306, 52.3, 52.3, 306, 52.3, 215, 215]
      - ["9", standard, N, 215, 215, 40.8, 40.8, 215, 40.8, 215, 215]
      - ["9", wide, [V, VM], 244, 244, 42.2, 42.2, 244, 42.2, 109, 109]
      - ["9", wide, ZM, 244, 244, 42.2, 42.2, 244, 42.2, 109, 109]
      - ["9", wide, N, 173, 173, 33.2, 33.2, 173, 33.2, 109, 109]    # yaw of a pair is printed 42.2, as in the row above
      - ["12", standard, [V, VM], 352, 246, 53.7, 37.6, 281, 42.1, 209, 146]
      - ["12", standard, ZM, 352, 246, 53.7, 37.6, 281, 42.1, 209, 146]
      - ["12", standard, N, 230, 161, 40.8, 28.5, 185, 32.5, 209, 146]
      - ["12", wide, [V, VM], 247, 173, 43.8, 30.7, 199, 34.9, 102, 71.5]
      - ["12", wide, ZM, 247, 173, 43.8, 30.7, 199, 34.9, 102, 71.5]
      - ["12", wide, N, 171, 120, 33.6, 23.5, 138, 27, 102, 71.5]
      - ["15", standard, [V, VM], 277, 194, 43.8, 30.7, 221, 34.5, 169, 118]
      - ["15", standard, ZM, 277, 194, 43.8, 30.7, 221, 34.5, 169, 118]
      - ["15", standard, N, 170, 119, 32.4, 22.7, 137, 25.9, 169, 118]
      - ["15", wide, [V, VM], 195, 136, 35.2, 24.6, 156, 28, 58.3, 40.8]
      - ["15", wide, ZM, 195, 136, 35.2, 24.6, 156, 28, 58.3, 40.8]
      - ["15", wide, N, 134, 94.1, 26.8, 18.8, 109, 21.6, 58.2, 40.8]
      - ["20", standard, [V, VM], 168, 118, 29.2, 20.4, 135, 23.2, 130, 91.3]
      - ["20", standard, N, 120, 83.9, 23, 16.1, 96.8, 18.4, 130, 91.3]
  thk-nipples:
    source: THK General Catalog of 2006, B-116 to B-124
    for: { lubricator: none }
    key: [size, width, shape]
    values: [grease_nipple, nipple_protrusion_mm]
    rows:
      - ["15", standard, [V, VM, ZM], PB107, 3.6]
      - ["15", standard, N, PB107, 3.7]
      - ["15", wide, [V, VM, N], PB107, 3]
      - ["15", wide, ZM, PB107, 3.6]
      - ["20", standard, any, A-M6F, 6.4]
  thk-clearances:
    source: THK General Catalog of 2006, A-114
    key: [size, preload]
    values: [radial_clearance_min_um, radial_clearance_max_um]
    rows:
      - ["5", normal, 0, 1.5]
      - ["5", C1, -1, 0]
      - ["7", normal, -2, 2]
      - ["7", C1, -3, 0]
      - ["9", normal, -2, 2]
      - ["9", C1, -4, 0]
      - ["12", normal, -3, 3]
      - ["12", C1, -6, 0]
      - ["15", normal, -5, 5]
      - ["15", C1, -10, 0]
      - ["20", normal, -7, 7]
      - ["20", C1, -14, 0]
  thk-miniature-rails:
    source: THK General Catalog of 2006, B-115 to B-126
    key: [size, width]
    values: [rail_width_mm, rail_height_mm, hole_pitch_mm, rail_end_distance_mm, rail_hole_mm, rail_counterbore_mm,
             rail_counterbore_depth_mm, rail_hole_span_across_mm, rail_mass_kg_per_m, max_rail_length_mm]
    rows:
      - ["5", standard, 5, 4, 15, 5, 2.4, 3.5, 1, ~, 0.14, 200]
      - ["7", standard, 7, 4.7, 15, 5, 2.4, 4.2, 2.3, ~, 0.23, 300]
      - ["9", standard, 9, 5.5, 20, 7.5, 3.5, 6, 3.3, ~, 0.32, 1000]
      - ["12", standard, 12, 7.5, 25, 10, 3.5, 6, 4.5, ~, 0.58, 1340]
      - ["15", standard, 15, 9.5, 40, 15, 3.5, 6, 4.5, ~, 0.925, 1430]
      - ["20", standard, 20, 15, 60, 20, 6, 9.5, 8.5, ~, 1.95, 1800]

      - ["5", wide, 10, 4, 20, 5, 3, 5.5, 3, ~, 0.28, 200]
      - ["7", wide, 14, 5.2, 30, 10, 3.5, 6, 3.2, ~, 0.51, 400]
      - ["9", wide, 18, 7.5, 30, 10, 3.5, 6, 4.5, ~, 1.08, 1000]
      - ["12", wide, 24, 8.5, 40, 15, 4.5, 8, 4.5, ~, 1.5, 1430]
      - ["15", wide, 42, 9.5, 40, 15, 4.5, 8, 4.5, 23, 3, 1800]
