# RSR: the full-ball miniature guide. Edition 511 keeps sizes 2, 3 and 14; the others are in rsr-2006.yaml.
format: 1
for: { series: RSR }
tables:
  thk-blocks:
    source: THK LM Guide General Catalog, A1-252 and A1-253
    key: [size, width, shape]
    values: [height_mm, block_width_mm, _block_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_through_hole_mm, block_body_length_mm,
             rail_offset_mm, block_ground_clearance_mm, greasing_depth_mm, block_mass_kg]
    rows:
      - ["2", standard, N, 3.2, 6, 12.4, ~, 4, 2, M1.4, 1.1, ~, 8.84, 2, 0.7, ~, 0.0008]
      - ["2", wide, N, 4, 10, 16.7, ~, 6.5, 2, M2, 1.3, ~, 11.9, 3, 1, ~, 0.002]
      - ["3", standard, M, 4, 8, 12, ~, 3.5, 2, M1.6, 1.3, ~, 6.7, 2.5, 1, ~, 0.0011]
      - ["3", standard, N, 4, 8, 16, ~, 5.5, 2, M2, 1.3, ~, 10.7, 2.5, 1, ~, 0.0016]
      - ["3", wide, M, 4.5, 12, 14.9, ~, 4.5, 2, M2, 1.7, ~, 8.5, 3, 1, 0.8, 0.002]
      - ["3", wide, N, 4.5, 12, 19.9, ~, 8, 2, M2, 1.7, ~, 13.3, 3, 1, 0.8, 0.003]
      - ["14", wide, [V, VM], 15, 50, 50, 35, 18, 4, M4, 4.5, ~, 34.3, 10, 3.5, 3, 0.096]    # V is the name of 2006
  thk-ratings:
    source: THK LM Guide General Catalog, A1-253
    key: [size, width, shape]
    values: [guide_dynamic_load_kn, guide_static_load_kn, static_moment_pitch_n_m, static_moment_pitch_pair_n_m,
             static_moment_yaw_n_m, static_moment_yaw_pair_n_m, static_moment_roll_n_m]
    rows:
      - ["2", standard, N, 0.214, 0.384, 0.564, 2.994, 0.564, 2.994, 0.442]
      - ["2", wide, N, 0.395, 0.682, 1.336, 7.32, 1.336, 7.32, 1.501]
      - ["3", standard, M, 0.18, 0.27, 0.293, 2.11, 0.293, 2.11, 0.45]
      - ["3", standard, N, 0.3, 0.44, 0.726, 4.33, 0.726, 4.33, 0.73]
      - ["3", wide, M, 0.25, 0.47, 0.668, 4.44, 0.668, 4.44, 1.48]
      - ["3", wide, N, 0.39, 0.75, 1.57, 9.06, 1.57, 9.06, 2.36]    # yaw of a pair is printed 90.6, and 9.06 in 2006
      - ["14", wide, [V, VM], 6.01, 9.08, 43.2, 233, 38.2, 208, 110]
  thk-moment-factors:
    source: THK LM Guide General Catalog, A1-48
    key: [size, width, shape]
    # The factors are printed per millimetre.
    values: [moment_factor_pitch_per_m, moment_factor_pitch_reverse_per_m, moment_factor_pitch_pair_per_m,
             moment_factor_pitch_pair_reverse_per_m, moment_factor_yaw_per_m, moment_factor_yaw_pair_per_m,
             moment_factor_roll_per_m, moment_factor_roll_reverse_per_m]
    rows:
      - ["2", standard, N, 681, 681, 128, 128, 681, 128, 869, 869]
      - ["2", wide, N, 510, 510, 93.2, 93.2, 510, 93.2, 454, 454]
      - ["3", standard, M, 920, 920, 127, 127, 920, 127, 606, 606]
      - ["3", standard, N, 606, 606, 101, 101, 606, 101, 606, 606]
      - ["3", wide, M, 703, 703, 106, 106, 703, 106, 317, 317]
      - ["3", wide, N, 476, 476, 82.7, 82.7, 476, 82.7, 317, 317]
      - ["14", wide, [V, VM], 210, 147, 38.9, 27.3, 169, 31, 82.2, 57.5]
  thk-nipples:
    source: THK LM Guide General Catalog, A1-252
    for: { lubricator: none }
    key: [size]
    values: [grease_nipple, nipple_protrusion_mm]
    rows:
      - ["14", PB107, 4]
  thk-clearances:
    source: THK LM Guide General Catalog, A1-71
    key: [size, preload]
    values: [radial_clearance_min_um, radial_clearance_max_um]
    rows:
      - ["2", normal, 0, 4]
      - ["3", normal, 0, 1]
      - ["3", C1, -0.5, 0]
      - ["14", normal, -5, 5]
      - ["14", C1, -10, 0]
  thk-miniature-rails:
    source: THK LM Guide General Catalog, A1-253, A1-254 and A1-512
    key: [size, width]
    values: [rail_width_mm, rail_height_mm, hole_pitch_mm, rail_end_distance_mm, rail_hole_mm, rail_counterbore_mm,
             rail_counterbore_depth_mm, rail_hole_span_across_mm, rail_cap, rail_mass_kg_per_m, max_rail_length_mm]
    rows:
      # The rails of size 2 are printed with 0.0029 and 0.0075 kg/m, a tenth of what their sections weigh.
      - ["2", standard, 2, 2, 8, 4, ~, ~, ~, ~, ~, ~, 200]
      - ["2", wide, 4, 2.6, 10, 5, 1.8, 2.8, 0.75, ~, ~, ~, 200]
      - ["3", standard, 3, 2.6, 10, 5, ~, ~, ~, ~, ~, 0.055, 220]
      - ["3", wide, 6, 2.6, 15, 5, 2.4, 4, 1.5, ~, ~, 0.12, 480]
      - ["14", wide, 30, 9, 40, 15, 4.5, 7.5, 5.3, ~, C4, 2, 1800]
  thk-miniature-tapped-holes:
    source: THK LM Guide General Catalog, A1-252
    key: [size, width]
    values: [rail_thread]
    rows:
      - ["2", standard, M1]
      - ["3", standard, M1.6]
