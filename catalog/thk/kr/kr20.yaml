format: 1
schemes: [kr]
for: { series: KR, size: "20" }
tables:
  kr-sizes:
    source: THK General Catalog (2006), A-387, A-389, A-392, A-393, A-398 and B-266
    key: []
    values: [height_mm, rail_width_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_counterbore_depth_mm,
             shaft_diameter_mm, drive_end_diameter_mm, support_dynamic_load_n, support_limit_load_n, rail_mass_kg_per_m,
             standard_grease, grease_nipple, block_resistance_n, _ends_mm]
    rows:
      - [20, 40, 60, 3.4, 6.5, 3, 6, 4, 1000, 1240, 2.6, AFA, PB107, 1.2, 59]
  kr-screws:
    source: THK General Catalog (2006), A-392 and A-393
    key: [lead_mm, grade]
    values: [screw_dynamic_load_n, screw_static_load_n, root_diameter_mm, ball_circle_diameter_mm]
    rows:
      - [1, any, 660, 1170, 5.3, 6.15]
      - [6, [high, normal], 860, 1450, 5, 6.3]
      - [6, precision, 1060, 1600, 5, 6.3]
  kr-blocks:
    source: THK General Catalog (2006), A-392 to A-395, A-401 and B-290
    key: [block]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_pitch_n_m, static_moment_yaw_n_m,
             static_moment_roll_n_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m, moment_factor_roll_per_m,
             block_mass_kg, _sub_table_mass_kg, least_slider_span_mm, _stroke_loss_mm]
    rows:
      - [A, 3590, 6300, 31, 31, 83, 240, 240, 76.9, 0.075, 0.045, ~, 58.5]
      - [B, 3590, 6300, 176, 176, 165, 42.6, 42.6, 76.9, 0.075, 0.045, 46, 104.5]
  kr-clearances:
    source: THK General Catalog (2006), A-392 and A-393
    key: [grade]
    values: [radial_clearance_min_um, radial_clearance_max_um]
    rows:
      - [[high, normal], -3, 2]
      - [precision, -7, -3]
  kr-rails:
    source: THK General Catalog (2006), B-266 and B-311
    key: [rail_length_mm]
    values: [_overall_length_mm, rail_end_distance_mm, rail_holes_per_row, _sensor_rail_length_mm]
    rows:
      - [100, 159, 20, 2, 111]
      - [150, 209, 15, 3, 161]
      - [200, 259, 40, 3, 211]
  kr-bodies:
    source: THK General Catalog (2006), B-266 and B-267
    key: [block, rail_length_mm]
    values: [_open_stroke_mm, _open_mass_kg, _covered_mass_kg]
    rows:
      - [A, 100, 41.5, 0.45, 0.51]
      - [A, 150, 91.5, 0.58, 0.66]
      - [A, 200, 141.5, 0.72, 0.8]
      - [B, 150, 45.5, 0.655, 0.78]
      - [B, 200, 95.5, 0.795, 0.92]
  kr-accuracy:
    source: THK General Catalog (2006), A-413 to A-415
    key: [rail_length_mm, grade]
    values: [repeatability_mm, positioning_accuracy_mm, running_parallelism_mm, backlash_mm, starting_torque_n_cm]
    rows:
      - [100..200, normal, 0.01, ~, ~, 0.02, 0.5]
      - [100..200, high, 0.005, 0.06, 0.025, 0.01, 0.5]
      - [100..200, precision, 0.003, 0.02, 0.01, 0.003, 1.2]
  kr-speeds:
    source: THK General Catalog (2006), A-396
    key: [lead_mm, rail_length_mm, block, grade]
    values: [max_speed_mm_s]
    rows:
      - [1, 100..200, any, any, 190]
      - [6, 100..200, any, precision, 1100]
      - [6, 100..200, any, [high, normal], 790]
