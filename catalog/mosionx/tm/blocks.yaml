# TM blocks. Stainless and carbon steel have the same figures. A `pair` figure is for two blocks that touch.
format: 1
schemes: [tm, tm-block]
for: { series: TM }                    # a special block has the figures of its drawing
tables:
  tm-blocks:
    source: MOSIONX General Catalogue, linear guides 3-1, dimension tables
    key: [size, width, slider]
    # The hole count is inferred: one span makes two holes, and a span each way four.
    values: [height_mm, block_width_mm, block_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_mass_g]
    rows:
      - ["03", N, N, 4, 8, 11.9, ~, 3.5, 2, M1.6, 1.3, 1]
      - ["03", N, L, 4, 8, 15.9, ~, 5.5, 2, M2, 1.3, 1.6]
      - ["05", N, N, 6, 12, 15.8, 8, ~, 2, M2, 1.5, 3.4]
      - ["05", N, L, 6, 12, 18.8, 8, 7, ~, M2, 1.5, 4.3]    # M2.6 is printed too, for holes that are not identified
      - ["07", N, N, 8, 17, 22.4, 12, 8, 4, M2, 2.5, 8]
      - ["07", N, L, 8, 17, 30.8, 12, 13, 4, M2, 2.5, 12]
      - ["09", N, N, 10, 20, 28.8, 15, 10, 4, M3, 3, 15]
      - ["09", N, L, 10, 20, 39.8, 15, 16, 4, M3, 3, 23]
      - ["12", N, N, 13, 27, 34, 20, 15, 4, M3, 3.5, 34]
      - ["12", N, L, 13, 27, 44, 20, 20, 4, M3, 3.5, 48]
      - ["15", N, N, 16, 32, 42, 25, 20, 4, M3, 4, 53]
      - ["15", N, L, 16, 32, 57, 25, 25, 4, M3, 4, 81]
      - ["07", W, N, 9, 25, 30.6, 19, 10, 4, M3, 3, 20]
      - ["07", W, L, 9, 25, 40.4, 19, 19, 4, M3, 3, 29]
      - ["09", W, N, 12, 30, 38.7, 21, 12, 4, M3, 3, 35]
      - ["09", W, L, 12, 30, 50.5, 23, 24, 4, M3, 3, 48]
      - ["12", W, N, 14, 40, 44, 28, 15, 4, M3, 4, 60]
      - ["12", W, L, 14, 40, 59, 28, 28, 4, M3, 4, 86]
      - ["15", W, N, 16, 60, 54.8, 45, 20, 4, M4, 4.5, 122]
      - ["15", W, L, 16, 60, 73.8, 45, 35, 4, M4, 4.5, 174]
  tm-life:
    source: MOSIONX General Catalogue, linear guides 3-1-3
    key: []
    values: [guide_rated_distance_km, rolling_element]
    rows:
      - [50, ball]
  tm-ratings:
    source: MOSIONX General Catalogue, linear guides 3-1, dimension tables
    key: [size, width, slider]
    values: [guide_dynamic_load_kn, guide_static_load_kn, static_moment_roll_n_m, static_moment_pitch_n_m,
             static_moment_pitch_pair_n_m, static_moment_yaw_n_m, static_moment_yaw_pair_n_m]
    rows:
      - ["03", N, N, 0.251, 0.361, 0.58, 0.39, 2.7, 0.47, 3.2]
      - ["03", N, L, 0.353, 0.587, 0.94, 0.98, 5.6, 1.2, 6.7]
      - ["05", N, N, 0.56, 0.84, 2.2, 1.2, 7.2, 1.2, 7.2]
      - ["05", N, L, 0.67, 1.08, 2.9, 1.9, 10.8, 1.9, 10.8]
      - ["07", N, N, 0.98, 1.26, 4.7, 2.85, 17.4, 2.85, 17.4]
      - ["07", N, L, 1.38, 1.98, 7.64, 4.82, 37.8, 4.82, 37.8]
      - ["09", N, N, 1.88, 2.6, 11.82, 7.38, 48.2, 7.38, 48.2]
      - ["09", N, L, 2.61, 4.12, 19.66, 18.64, 100.3, 18.64, 100.3]
      - ["12", N, N, 2.82, 3.89, 25.44, 13.7, 81.1, 13.7, 81.1]
      - ["12", N, L, 3.78, 5.92, 38.3, 36.34, 166.3, 36.34, 166.3]
      - ["15", N, N, 4.64, 5.61, 45.1, 21.6, 136.9, 21.6, 136.9]
      - ["15", N, L, 6.41, 9.13, 73.6, 57.98, 319.3, 57.98, 319.3]
      - ["07", W, N, 1.37, 2.06, 15.7, 7.14, 36.8, 7.14, 36.8]
      - ["07", W, L, 1.77, 3.14, 23.45, 15.5, 82.3, 15.5, 82.3]
      - ["09", W, N, 2.77, 4.15, 40.14, 18.98, 93.3, 18.98, 93.3]
      - ["09", W, L, 3.48, 5.93, 54.8, 34.22, 180.3, 34.22, 180.3]
      - ["12", W, N, 3.95, 5.61, 70.35, 27.84, 146.3, 27.84, 146.3]
      - ["12", W, L, 5.16, 8.31, 102.9, 57.51, 292.3, 57.51, 292.3]
      - ["15", W, N, 6.81, 9.25, 200.45, 58.05, 313.7, 58.05, 313.7]
      - ["15", W, L, 9.01, 13.49, 300.5, 123.9, 607.4, 123.9, 607.4]
  tm-moment-factors:
    source: MOSIONX General Catalogue, linear guides, tables 1.6.6 and 1.6.7
    key: [size, width, slider]
    values: [moment_factor_roll_per_m, moment_factor_pitch_per_m, moment_factor_pitch_pair_per_m,
             moment_factor_yaw_per_m, moment_factor_yaw_pair_per_m]          # printed per millimetre
    rows:
      - ["03", N, N, 622, 926, 133.7, 768, 112.8]
      - ["03", N, L, 624, 599, 104.8, 489, 87.6]
      - ["05", N, N, 382, 700, 116.7, 700, 116.7]
      - ["05", N, L, 372, 568, 100, 568, 100]
      - ["07", N, N, 268, 442, 72.4, 442, 72.4]
      - ["07", N, L, 259, 411, 52.4, 411, 52.4]
      - ["09", N, N, 220, 352, 53.9, 352, 53.9]
      - ["09", N, L, 210, 221, 41.1, 221, 41.1]
      - ["12", N, N, 153, 284, 48, 284, 48]
      - ["12", N, L, 155, 163, 35.6, 163, 35.6]
      - ["15", N, N, 124, 260, 41, 260, 41]
      - ["15", N, L, 124, 157, 28.6, 157, 28.6]
      - ["07", W, N, 131, 289, 56, 289, 56]
      - ["07", W, L, 134, 203, 38.2, 203, 38.2]
      - ["09", W, N, 103, 219, 44.5, 219, 44.5]
      - ["09", W, L, 108, 173, 32.9, 173, 32.9]
      - ["12", W, N, 79.7, 202, 38.3, 202, 38.3]
      - ["12", W, L, 80.8, 144, 28.4, 144, 28.4]
      - ["15", W, N, 46.1, 159, 29.5, 159, 29.5]
      - ["15", W, L, 44.9, 109, 22.2, 109, 22.2]
specs:
  - tm-blocks
  - tm-ratings
  - tm-life
  - tm-moment-factors
regularities:
  - holds: block_width_mm > block_hole_span_across_mm
  - holds: block_length_mm > block_hole_span_along_mm
  - holds: guide_static_load_n > guide_dynamic_load_n
  # A moment factor is the static load over the rated moment, so these tie three printed figures together.
  - holds: static_moment_roll_n_m * moment_factor_roll_per_m / guide_static_load_n = 1
    within: 0.01
  - holds: static_moment_pitch_n_m * moment_factor_pitch_per_m / guide_static_load_n = 1
    within: 0.01
  - holds: static_moment_yaw_n_m * moment_factor_yaw_per_m / guide_static_load_n = 1
    within: 0.01
  - holds: static_moment_pitch_pair_n_m * moment_factor_pitch_pair_per_m / guide_static_load_n = 1
    within: 0.01
  - holds: static_moment_yaw_pair_n_m * moment_factor_yaw_pair_per_m / guide_static_load_n = 1
    within: 0.01
