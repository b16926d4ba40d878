format: 1
schemes: [kr]
for: { series: SKR, size: "46" }
tables:
  kr-sizes:
    source: THK General Catalog (2006), A-417, A-420, A-423, A-425 and B-296
    key: []
    values: [height_mm, rail_width_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_counterbore_depth_mm,
             shaft_diameter_mm, drive_end_diameter_mm, support_dynamic_load_n, support_limit_load_n, rail_mass_kg_per_m,
             standard_grease, grease_nipple, block_resistance_n, _ends_mm]
    rows:
      - [46, 86, 100, 6.6, 11, 6.5, 15, 10, 6700, 3330, 12.6, AFB-LF, ~, 4.3, 100.5]
  kr-screws:
    source: THK General Catalog (2006), A-423
    key: [lead_mm, grade]
    values: [screw_dynamic_load_n, screw_static_load_n, root_diameter_mm, ball_circle_diameter_mm]
    rows:
      - [10, any, 4350, 6990, 12.5, 15.75]
      - [20, any, 4240, 7040, 12.5, 15.75]
  kr-blocks:
    source: THK General Catalog (2006), A-423 to A-427 and B-300
    key: [block]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_pitch_n_m, static_moment_yaw_n_m,
             static_moment_roll_n_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m, moment_factor_roll_per_m,
             block_mass_kg, _sub_table_mass_kg, least_slider_span_mm, _stroke_loss_mm]
    rows:
      - [A, 39500, 45900, 579, 579, 1390, 95.1, 95.1, 34.6, 0.91, 0.34, ~, 131.5]
      - [B, 39500, 45900, 3240, 3240, 2780, 17, 17, 34.6, 0.91, 0.34, 110, 241.5]
      - [C, 28400, 28700, 236, 236, 870, 146, 146, 34.6, 0.57, 0.2, ~, 98.5]
      - [D, 28400, 28700, 1460, 1460, 1740, 23.6, 23.6, 34.6, 0.57, 0.2, 77, 175.5]
  kr-clearances:
    source: THK General Catalog (2006), A-423
    key: [grade]
    values: [radial_clearance_min_um, radial_clearance_max_um]
    rows:
      - [[high, normal], -6, 0]
      - [precision, -16, -6]
  kr-rails:
    source: THK General Catalog (2006), B-296 and B-311
    key: [rail_length_mm]
    values: [_overall_length_mm, rail_end_distance_mm, rail_holes_per_row, _sensor_rail_length_mm]
    rows:
      - [340, 440.5, 70, 3, 336]
      - [440, 540.5, 70, 4, 436]
      - [540, 640.5, 70, 5, 536]
      - [640, 740.5, 70, 6, 636]
      - [740, 840.5, 70, 7, 736]
      - [940, 1040.5, 70, 9, 936]
  kr-bodies:
    source: THK General Catalog (2006), B-296 to B-299
    key: [block, rail_length_mm]
    values: [_open_stroke_mm, _open_mass_kg, _covered_mass_kg]
    rows:
      - [A, 340, 208.5, 6.4, 7.1]
      - [A, 440, 308.5, 7.8, 8.6]
      - [A, 540, 408.5, 9.2, 10]
      - [A, 640, 508.5, 10.6, 11.5]
      - [A, 740, 608.5, 12, 13]
      - [A, 940, 808.5, 14.8, 16]
      - [B, 340, 98.5, 7.4, 8.3]
      - [B, 440, 198.5, 8.7, 9.8]
      - [B, 540, 298.5, 10.1, 11.3]
      - [B, 640, 398.5, 11.5, 12.7]
      - [B, 740, 498.5, 12.9, 14.2]
      - [B, 940, 698.5, 15.7, 17.2]
      - [C, 340, 241.5, 6.1, 6.6]
      - [C, 440, 341.5, 7.5, 8.1]
      - [C, 540, 441.5, 8.9, 9.6]
      - [C, 640, 541.5, 10.3, 11]
      - [C, 740, 641.5, 11.7, 12.5]
      - [C, 940, 841.5, 14.5, 15.5]
      - [D, 340, 164.5, 6.7, 7.4]
      - [D, 440, 264.5, 8.1, 8.9]
      - [D, 540, 364.5, 9.5, 10.3]
      - [D, 640, 464.5, 10.8, 11.8]
      - [D, 740, 564.5, 12.2, 13.3]
      - [D, 940, 764.5, 15, 16.3]
  kr-accuracy:
    source: THK General Catalog (2006), A-429
    key: [rail_length_mm, grade]
    values: [repeatability_mm, positioning_accuracy_mm, running_parallelism_mm, backlash_mm, starting_torque_n_cm]
    rows:
      - [340..940, normal, 0.01, ~, ~, 0.02, 10]
      - [340..640, high, 0.005, 0.1, 0.035, 0.02, 10]
      - [740, high, 0.005, 0.12, 0.04, 0.02, 10]
      - [940, high, 0.005, 0.15, 0.05, 0.02, 10]
      - [340..540, precision, 0.003, 0.025, 0.015, 0.003, 15]
      - [640, precision, 0.003, 0.025, 0.015, 0.003, 17]
      - [740, precision, 0.003, 0.03, 0.02, 0.003, 17]
  kr-speeds:
    source: THK General Catalog (2006), A-418
    key: [lead_mm, rail_length_mm, block, grade]
    values: [max_speed_mm_s]
    rows:
      - [10, 340..540, any, any, 1000]
      - [10, 640, [A, B], any, 1000] # printed 1026, which is beyond the series' 6000 rpm
      - [10, 640, [C, D], any, 914]
      - [10, 740, [A, B], any, 736]
      - [10, 740, [C, D], any, 667]
      - [10, 940, [A, B], any, 431]
      - [10, 940, [C, D], any, 400]
      - [20, 340..540, any, any, 2000]
      - [20, 640, [A, B], any, 1988]
      - [20, 640, [C, D], any, 1774]
      - [20, 740, [A, B], any, 1433]
      - [20, 740, [C, D], any, 1300]
      - [20, 940, [A, B], any, 845]
      - [20, 940, [C, D], any, 784]
