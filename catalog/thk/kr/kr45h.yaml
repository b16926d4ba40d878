format: 1
schemes: [kr]
for: { series: KR, size: 45H }
tables:
  kr-sizes:
    source: THK General Catalog (2006), A-387, A-389, A-392, A-393, A-398 and B-278
    key: []
    values: [height_mm, rail_width_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_counterbore_depth_mm,
             shaft_diameter_mm, drive_end_diameter_mm, support_dynamic_load_n, support_limit_load_n, rail_mass_kg_per_m,
             standard_grease, grease_nipple, block_resistance_n, _ends_mm]
    rows:
      - [45, 80, 100, 6.6, 11, 6.5, 15, 10, 6660, 3240, 9, AFB-LF, A-M6F, 5.1, 100]
  kr-screws:
    source: THK General Catalog (2006), A-392 and A-393
    key: [lead_mm, grade]
    values: [screw_dynamic_load_n, screw_static_load_n, root_diameter_mm, ball_circle_diameter_mm]
    rows:
      - [10, [high, normal], 3140, 6760, 12.5, 15.75]
      - [10, precision, 2940, 3720, 12.5, 15.75]
      - [20, [high, normal], 3040, 7150, 12.5, 15.75]
      - [20, precision, 3430, 5290, 12.5, 15.75]
  kr-blocks:
    source: THK General Catalog (2006), A-392 to A-395, A-401 and B-290
    key: [block]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_pitch_n_m, static_moment_yaw_n_m,
             static_moment_roll_n_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m, moment_factor_roll_per_m,
             block_mass_kg, _sub_table_mass_kg, least_slider_span_mm, _stroke_loss_mm]
    rows:
      - [A, 23300, 39200, 486, 486, 925, 98.3, 98.3, 34.5, 0.95, 0.36, ~, 127]
      - [B, 23300, 39200, 2732, 2732, 1850, 18.7, 18.7, 34.5, 0.95, 0.36, 108, 235]
      - [C, 11900, 19600, 130, 130, 463, 183, 183, 34.5, 0.53, 0.19, ~, 89.5]
      - [D, 11900, 19600, 994, 994, 925, 28.1, 28.1, 34.5, 0.53, 0.19, 70.5, 160]
  kr-clearances:
    source: THK General Catalog (2006), A-392 and A-393
    key: [grade]
    values: [radial_clearance_min_um, radial_clearance_max_um]
    rows:
      - [[high, normal], -6, 3]
      - [precision, -16, -6]
  kr-rails:
    source: THK General Catalog (2006), B-278 and B-311
    key: [rail_length_mm]
    values: [_overall_length_mm, rail_end_distance_mm, rail_holes_per_row, _sensor_rail_length_mm]
    rows:
      - [340, 440, 70, 3, 336]
      - [440, 540, 70, 4, 436]
      - [540, 640, 70, 5, 536]
      - [640, 740, 70, 6, 636]
      - [740, 840, 70, 7, 736]
      - [840, 940, 70, 8, 836]
      - [940, 1040, 70, 9, 936]
  kr-bodies:
    source: THK General Catalog (2006), B-278 to B-281
    key: [block, rail_length_mm]
    values: [_open_stroke_mm, _open_mass_kg, _covered_mass_kg]
    rows:
      - [A, 340, 213, 5.1, 5.7]
      - [A, 440, 313, 6.1, 6.8]
      - [A, 540, 413, 7.1, 7.9]
      - [A, 640, 513, 8.1, 9]
      - [A, 740, 613, 9.1, 10.1] # printed 631 without the cover, and 613 with it
      - [A, 840, 713, 10.1, 11.2]
      - [A, 940, 813, 11.2, 12.3]
      - [B, 340, 105, 6.05, 7.01]
      - [B, 440, 205, 7.05, 8.11]
      - [B, 540, 305, 8.05, 9.21]
      - [B, 640, 405, 9.05, 10.31]
      - [B, 740, 505, 10.05, 11.41]
      - [B, 840, 605, 11.05, 12.51]
      - [B, 940, 705, 12.15, 13.61]
      - [C, 340, 250.5, 4.7, 5.1]
      - [C, 440, 350.5, 5.7, 6.2]
      - [C, 540, 450.5, 6.7, 7.3]
      - [C, 640, 550.5, 7.7, 8.4]
      - [C, 740, 650.5, 8.7, 9.5]
      - [C, 840, 750.5, 9.7, 10.6]
      - [C, 940, 850.5, 10.8, 11.7]
      - [D, 340, 180, 5.23, 5.82]
      - [D, 440, 280, 6.23, 6.92]
      - [D, 540, 380, 7.23, 8.02]
      - [D, 640, 480, 8.23, 9.12]
      - [D, 740, 580, 9.23, 10.22]
      - [D, 840, 680, 10.23, 11.32]
      - [D, 940, 780, 11.33, 12.42]
  kr-accuracy:
    source: THK General Catalog (2006), A-413 to A-415
    key: [rail_length_mm, grade]
    values: [repeatability_mm, positioning_accuracy_mm, running_parallelism_mm, backlash_mm, starting_torque_n_cm]
    rows:
      - [340..940, normal, 0.01, ~, ~, 0.02, 10]
      - [340..640, high, 0.005, 0.1, 0.035, 0.02, 10]
      - [740, high, 0.005, 0.12, 0.04, 0.02, 10]
      - [840..940, high, 0.005, 0.15, 0.05, 0.02, 10]
      - [340..540, precision, 0.003, 0.025, 0.015, 0.003, 15]
      - [640, precision, 0.003, 0.025, 0.015, 0.003, 17]
      - [740, precision, 0.003, 0.03, 0.02, 0.003, 17]
  kr-speeds:
    source: THK General Catalog (2006), A-396
    key: [lead_mm, rail_length_mm, block, grade]
    values: [max_speed_mm_s]
    rows:
      - [10, 340..640, any, precision, 740]
      - [10, 740, [A, B], precision, 730]
      - [10, 740, [C, D], precision, 640]
      - [10, 340..840, any, [high, normal], 520]
      - [10, 940, [A, B], [high, normal], 430]
      - [10, 940, [C, D], [high, normal], 380]
      - [20, 340..640, any, precision, 1480]
      - [20, 740, [A, B], precision, 1430]
      - [20, 740, [C, D], precision, 1280]
      - [20, 340..840, any, [high, normal], 1050]
      - [20, 940, [A, B], [high, normal], 840]
      - [20, 940, [C, D], [high, normal], 770]
