format: 1
schemes: [kr]
for: { series: KR, size: "26" }
tables:
  kr-sizes:
    source: THK General Catalog (2006), A-387, A-389, A-392, A-393, A-398 and B-268
    key: []
    values: [height_mm, rail_width_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_counterbore_depth_mm,
             shaft_diameter_mm, drive_end_diameter_mm, support_dynamic_load_n, support_limit_load_n, rail_mass_kg_per_m,
             standard_grease, grease_nipple, block_resistance_n, _ends_mm]
    rows:
      - [26, 50, 80, 4.5, 8, 4, 8, 5, 1380, 1760, 3.9, AFA, PB107, 1.4, 70]
  kr-screws:
    source: THK General Catalog (2006), A-392 and A-393
    key: [lead_mm, grade]
    values: [screw_dynamic_load_n, screw_static_load_n, root_diameter_mm, ball_circle_diameter_mm]
    rows:
      - [2, any, 2350, 4020, 6.6, 8.3]
      - [6, [high, normal], 1950, 3510, 6.7, 8.4]
      - [6, precision, 2390, 3900, 6.7, 8.4]
  kr-blocks:
    source: THK General Catalog (2006), A-392 to A-395, A-401 and B-290
    key: [block]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_pitch_n_m, static_moment_yaw_n_m,
             static_moment_roll_n_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m, moment_factor_roll_per_m,
             block_mass_kg, _sub_table_mass_kg, least_slider_span_mm, _stroke_loss_mm]
    rows:
      - [A, 7240, 12150, 84, 84, 208, 173, 173, 58.8, 0.18, 0.085, ~, 81]
      - [B, 7240, 12150, 480, 480, 416, 30.6, 30.6, 58.8, 0.18, 0.085, 64, 145]
  kr-clearances:
    source: THK General Catalog (2006), A-392 and A-393
    key: [grade]
    values: [radial_clearance_min_um, radial_clearance_max_um]
    rows:
      - [[high, normal], -4, 2]
      - [precision, -10, -4]
  kr-rails:
    source: THK General Catalog (2006), B-268 and B-311
    key: [rail_length_mm]
    values: [_overall_length_mm, rail_end_distance_mm, rail_holes_per_row, _sensor_rail_length_mm]
    rows:
      - [150, 220, 35, 2, 161]
      - [200, 270, 20, 3, 211]
      - [250, 320, 45, 3, 261]
      - [300, 370, 30, 4, 311]
  kr-bodies:
    source: THK General Catalog (2006), B-268 and B-269
    key: [block, rail_length_mm]
    values: [_open_stroke_mm, _open_mass_kg, _covered_mass_kg]
    rows:
      - [A, 150, 69, 0.99, 1.12]
      - [A, 200, 119, 1.2, 1.34]
      - [A, 250, 169, 1.41, 1.56]
      - [A, 300, 219, 1.62, 1.78]
      - [B, 200, 55, 1.38, 1.605]
      - [B, 250, 105, 1.59, 1.825]
      - [B, 300, 155, 1.8, 2.045]
  kr-accuracy:
    source: THK General Catalog (2006), A-413 to A-415
    key: [rail_length_mm, grade]
    values: [repeatability_mm, positioning_accuracy_mm, running_parallelism_mm, backlash_mm, starting_torque_n_cm]
    rows:
      - [150..300, normal, 0.01, ~, ~, 0.02, 1.5]
      - [150..300, high, 0.005, 0.06, 0.025, 0.01, 1.5]
      - [150..300, precision, 0.003, 0.02, 0.01, 0.003, 4]
  kr-speeds:
    source: THK General Catalog (2006), A-396
    key: [lead_mm, rail_length_mm, block, grade]
    values: [max_speed_mm_s]
    rows:
      - [2, 150..300, any, any, 280]
      - [6, 150..300, any, precision, 830]
      - [6, 150..300, any, [high, normal], 590]
