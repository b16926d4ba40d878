format: 1
schemes: [kr]
for: { series: KR, size: "15" }
tables:
  kr-sizes:
    source: THK General Catalog (2006), A-387, A-389, A-392, A-393, A-398 and B-264
    key: []
    values: [height_mm, rail_width_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_counterbore_depth_mm,
             shaft_diameter_mm, drive_end_diameter_mm, support_dynamic_load_n, support_limit_load_n, rail_mass_kg_per_m,
             standard_grease, grease_nipple, block_resistance_n, _ends_mm]
    rows:
      - [15, 30, 50, 3.4, 6, 2, 5, 3, 590, 290, 1.04, AFF, ~, 0.9, 54]
  kr-screws:
    source: THK General Catalog (2006), A-392 and A-393
    key: [lead_mm, grade]
    values: [screw_dynamic_load_n, screw_static_load_n, root_diameter_mm, ball_circle_diameter_mm]
    rows:
      - [1, any, 340, 660, 4.5, 5.15]
      - [2, any, 230, 410, 4.5, 5.15]
  kr-blocks:
    source: THK General Catalog (2006), A-392 to A-395, A-401 and B-290
    key: [block]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_pitch_n_m, static_moment_yaw_n_m,
             static_moment_roll_n_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m, moment_factor_roll_per_m,
             block_mass_kg, _sub_table_mass_kg, least_slider_span_mm, _stroke_loss_mm]
    rows:
      - [A, 1930, 3450, 12.1, 12.1, 38, 320, 320, 90.9, 0.042, 0.022, ~, 43.6]
      - [B, 1930, 3450, 70.3, 70.3, 76, 59.6, 59.6, 90.9, 0.042, 0.022, 33, 76.6]
  kr-clearances:
    source: THK General Catalog (2006), A-392 and A-393
    key: [grade]
    values: [radial_clearance_min_um, radial_clearance_max_um]
    rows:
      - [high, -1, 2]
      - [precision, -5, -2]
  kr-rails:
    source: THK General Catalog (2006), B-264 and B-311
    key: [rail_length_mm]
    values: [_overall_length_mm, rail_end_distance_mm, rail_holes_per_row, _sensor_rail_length_mm]
    rows:
      - [75, 129, 12.5, 2, 88]
      - [100, 154, 25, 2, 113]
      - [125, 179, 12.5, 3, 138]
      - [150, 204, 25, 3, 163]
      - [175, 229, 12.5, 4, 188]
      - [200, 254, 25, 4, 213]
  kr-bodies:
    source: THK General Catalog (2006), B-264 and B-265
    key: [block, rail_length_mm]
    values: [_open_stroke_mm, _open_mass_kg, _covered_mass_kg]
    rows:
      - [A, 75, 31.4, 0.19, 0.23]
      - [A, 100, 56.4, 0.22, 0.26]
      - [A, 125, 81.4, 0.25, 0.3]
      - [A, 150, 106.4, 0.28, 0.33]
      - [A, 175, 131.4, 0.31, 0.36]
      - [A, 200, 156.4, 0.34, 0.4]
      - [B, 125, 48.4, 0.292, 0.364]
      - [B, 150, 73.4, 0.322, 0.394]
      - [B, 175, 98.4, 0.352, 0.424]
      - [B, 200, 123.4, 0.382, 0.464]
  kr-accuracy:
    source: THK General Catalog (2006), A-413 to A-415
    key: [rail_length_mm, grade]
    values: [repeatability_mm, positioning_accuracy_mm, running_parallelism_mm, backlash_mm, starting_torque_n_cm]
    rows:
      - [75..200, high, 0.004, 0.04, 0.02, 0.01, 0.4]
      - [75..200, precision, 0.003, 0.02, 0.01, 0.002, 0.8]
  kr-speeds:
    source: THK General Catalog (2006), A-396
    key: [lead_mm, rail_length_mm, block, grade]
    values: [max_speed_mm_s]
    rows:
      - [1, 75..200, any, any, 160]
      - [2, 75..200, any, any, 330]
