format: 1
schemes: [kr]
for: { series: KR, size: "46" }
tables:
  kr-sizes:
    source: THK General Catalog (2006), A-387, A-389, A-392, A-393, A-398 and B-282
    key: []
    values: [height_mm, rail_width_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_counterbore_depth_mm,
             shaft_diameter_mm, drive_end_diameter_mm, support_dynamic_load_n, support_limit_load_n, rail_mass_kg_per_m,
             standard_grease, grease_nipple, block_resistance_n, _ends_mm]
    rows:
      - [46, 86, 100, 6.6, 11, 6.5, 15, 8, 6660, 3240, 12.6, AFB-LF, A-M6F, 5, 100.5]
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
      - [A, 27400, 45500, 547, 547, 1400, 101, 101, 33.8, 1.2, 0.29, ~, 132]
      - [B, 27400, 45500, 2940, 2940, 2800, 17.8, 17.8, 33.8, 1.2, 0.29, 110, 242]
      - [C, 14000, 22700, 149, 149, 700, 185, 185, 33.8, 0.8, 0.19, ~, 94.5]
      - [D, 14000, 22700, 1010, 1010, 1400, 25, 25, 33.8, 0.8, 0.19, 72.5, 167]
  kr-clearances:
    source: THK General Catalog (2006), A-392 and A-393
    key: [grade]
    values: [radial_clearance_min_um, radial_clearance_max_um]
    rows:
      - [[high, normal], -6, 3]
      - [precision, -16, -6]
  kr-rails:
    source: THK General Catalog (2006), B-282 and B-311
    key: [rail_length_mm]
    values: [_overall_length_mm, rail_end_distance_mm, rail_holes_per_row, _sensor_rail_length_mm]
    rows:
      - [340, 440.5, 70, 3, 336]
      - [440, 540.5, 70, 4, 436]
      - [540, 640.5, 70, 5, 536]
      - [640, 740.5, 70, 6, 636]
      - [740, 840.5, 70, 7, 736]
      - [840, 940.5, 70, 8, ~]
      - [940, 1040.5, 70, 9, 936]
  kr-bodies:
    source: THK General Catalog (2006), B-282 to B-285
    key: [block, rail_length_mm]
    values: [_open_stroke_mm, _open_mass_kg, _covered_mass_kg]
    rows:
      - [A, 340, 208, 7.7, 8.3]
      - [A, 440, 308, 9, 9.7]
      - [A, 540, 408, 10.3, 11]
      - [A, 640, 508, 11.6, 12.4]
      - [A, 740, 608, 12.8, 13.7]
      - [A, 840, 708, 14.1, 15]
      - [A, 940, 808, 15.3, 16.3]
      - [B, 340, 98, 8.9, 9.79]
      - [B, 440, 198, 10.2, 11.19]
      - [B, 540, 298, 11.5, 12.49]
      - [B, 640, 398, 12.8, 13.89]
      - [B, 740, 498, 14, 15.19]
      - [B, 840, 598, 15.3, 16.49]
      - [B, 940, 698, 16.5, 17.79]
      - [C, 340, 245.5, 7.3, 7.8]
      - [C, 440, 345.5, 8.6, 9.1]
      - [C, 540, 445.5, 9.9, 10.5]
      - [C, 640, 545.5, 11.2, 11.9]
      - [C, 740, 645.5, 12.4, 13.2]
      - [C, 840, 745.5, 13.7, 14.5]
      - [C, 940, 845.5, 14.9, 15.8]
      - [D, 340, 173, 8.1, 8.79]
      - [D, 440, 273, 9.4, 10.09]
      - [D, 540, 373, 10.7, 11.49]
      - [D, 640, 473, 12, 12.89]
      - [D, 740, 573, 13.2, 14.19]
      - [D, 840, 673, 14.5, 15.49]
      - [D, 940, 773, 15.7, 16.79]
  kr-accuracy:
    source: THK General Catalog (2006), A-413 to A-415
    key: [rail_length_mm, grade]
    values: [repeatability_mm, positioning_accuracy_mm, running_parallelism_mm, backlash_mm, starting_torque_n_cm]
    rows:
      - [[340..740, 940], normal, 0.01, ~, ~, 0.02, 10]
      - [340..640, high, 0.005, 0.1, 0.035, 0.02, 10]
      - [740, high, 0.005, 0.12, 0.04, 0.02, 10]
      - [940, high, 0.005, 0.15, 0.05, 0.02, 10]
      - [340..540, precision, 0.003, 0.025, 0.015, 0.003, 15]
      - [640, precision, 0.003, 0.025, 0.015, 0.003, 17]
      - [740, precision, 0.003, 0.03, 0.02, 0.003, 17]
  kr-speeds:
    source: THK General Catalog (2006), A-397
    key: [lead_mm, rail_length_mm, block, grade]
    values: [max_speed_mm_s]
    rows:
      - [10, 340..640, any, precision, 740]
      - [10, 740, [A, B], precision, 730]
      - [10, 740, [C, D], precision, 650]
      - [10, 340..840, any, [high, normal], 520]
      - [10, 940, [A, B], [high, normal], 430]
      - [10, 940, [C, D], [high, normal], 390]
      - [20, 340..640, any, precision, 1480]
      - [20, 740, [A, B], precision, 1440]
      - [20, 740, [C, D], precision, 1300]
      - [20, 340..840, any, [high, normal], 1050]
      - [20, 940, [A, B], [high, normal], 840]
      - [20, 940, [C, D], [high, normal], 780]
