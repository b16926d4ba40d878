# Load ratings of TR and SR blocks. Shape and height do not matter, except that the low 20N block is a shorter one.
# A `pair` figure is for two blocks that touch.
format: 1
schemes: [tr, tr-block]
for: { series: [TR, SR] }
tables:
  tr-life:
    source: MOSIONX General Catalogue, linear guides 1-3-5 and 2-2-2
    key: []
    values: [guide_rated_distance_km, rolling_element]
    rows:
      - [50, ball]
  tr-ratings:
    source: MOSIONX General Catalogue, linear guides 2-2, dimension tables
    key: [size, slider, profile]
    values: [guide_dynamic_load_kgf, guide_static_load_kgf, static_moment_roll_kgf_mm, static_moment_pitch_kgf_mm,
             static_moment_pitch_pair_kgf_mm]
    rows:
      - ["15", S, any, 908, 1471, 10957, 6420, 33531]
      - ["15", N, any, 1206, 2206, 16436, 14884, 70960]
      - ["20", S, any, 1398, 2140, 21615, 10700, 59798]
      - ["20", N, S, 1896, 3307, 33404, 26459, 126998]
      - ["20", N, H, 2050, 3696, 37334, 33268, 157298]
      - ["20", E, any, 2553, 5058, 51089, 63229, 284163]
      - ["25", S, any, 1943, 3002, 34826, 18725, 97890]
      - ["25", N, any, 2581, 4503, 52239, 43407, 207324]
      - ["25", E, any, 3248, 6255, 72554, 85112, 391311]
      - ["30", S, any, 2697, 3962, 55442, 26950, 154224]
      - ["30", N, any, 3807, 6483, 90722, 74970, 355321]
      - ["30", E, any, 4791, 9004, 126003, 147000, 677068]
      - ["35", N, any, 5090, 8346, 142722, 106070, 519799]
      - ["35", E, any, 6667, 12274, 209885, 233977, 1070533]
      - ["45", N, any, 6758, 10887, 248758, 158011, 782271]
      - ["45", L, any, 7572, 12808, 292657, 220751, 1030183]
      - ["45", E, any, 8852, 16010, 365821, 348554, 1598703]
      - ["55", L, any, 14703, 21613, 571342, 411729, 2019184]
      - ["55", E, any, 17349, 27377, 723699, 670530, 3148637]
      - ["65", L, any, 22526, 31486, 973074, 695840, 3594277]
      - ["65", E, any, 27895, 42731, 1320601, 1307568, 6312759]
  tr-moment-factors:
    source: MOSIONX General Catalogue, linear guides, tables 1.6.1 to 1.6.5
    key: [size, slider, profile]
    # Printed per millimetre. Each is the static load over the rated moment, which shows two rows to be misprinted.
    values: [moment_factor_roll_per_m, moment_factor_pitch_per_m, moment_factor_pitch_pair_per_m]
    rows:
      - ["15", S, any, 134, 229, 43.9]
      - ["15", N, any, 134, 148, 31.1]
      - ["20", S, any, 99, 200, 35.8]
      - ["20", N, S, 99, 125, 26]
      - ["20", N, H, 99, 111, 23.5]
      - ["20", E, any, 99, 80, 17.8]
      - ["25", S, any, 86.2, 160, 30.7]
      - ["25", N, any, 86.2, 104, 21.7]
      - ["25", E, any, 86.2, 73.5, 16]
      - ["30", S, any, 71.5, 147, 25.7]
      - ["30", N, any, 71.5, 86.5, 18.2]    # as for low blocks; high ones are printed 76.9, 65.2, 13.4
      - ["30", E, any, 71.5, 61.2, 13.3]
      - ["35", N, any, 58.5, 78.7, 16.1]    # as for low blocks; high ones are printed 62.9, 69.5, 14.3
      - ["35", E, any, 58.5, 52.5, 11.5]
      - ["45", N, any, 43.8, 68.9, 13.9]
      - ["45", L, any, 43.8, 58, 12.4]
      - ["45", E, any, 43.8, 45.9, 10]
      - ["55", L, any, 37.8, 52.5, 10.7]
      - ["55", E, any, 37.8, 40.8, 8.69]
      - ["65", L, any, 32.4, 45.2, 8.76]
      - ["65", E, any, 32.4, 32.7, 6.77]
specs:
  - tr-ratings
  - tr-life
  - tr-moment-factors
  - static_moment_yaw_n_m = static_moment_pitch_n_m
  - static_moment_yaw_pair_n_m = static_moment_pitch_pair_n_m
  - moment_factor_yaw_per_m = moment_factor_pitch_per_m
  - moment_factor_yaw_pair_per_m = moment_factor_pitch_pair_per_m
regularities:
  - holds: guide_static_load_n > guide_dynamic_load_n
  - holds: static_moment_roll_n_m * moment_factor_roll_per_m / guide_static_load_n = 1
    within: 0.01
  - holds: static_moment_pitch_n_m * moment_factor_pitch_per_m / guide_static_load_n = 1
    within: 0.01
  - holds: static_moment_pitch_pair_n_m * moment_factor_pitch_pair_per_m / guide_static_load_n = 1
    within: 0.01
