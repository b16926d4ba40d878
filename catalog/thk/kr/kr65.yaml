format: 1
schemes: [kr]
for: { series: KR, size: "65" }
tables:
  kr-sizes:
    source: THK General Catalog (2006), A-387, A-389, A-392, A-393, A-398 and B-288
    key: []
    values: [height_mm, rail_width_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_counterbore_depth_mm,
             shaft_diameter_mm, drive_end_diameter_mm, support_dynamic_load_n, support_limit_load_n, rail_mass_kg_per_m,
             standard_grease, grease_nipple, block_resistance_n, _ends_mm]
    rows:
      - [65, 130, 150, 11, 17.5, 10.8, 25, 15, 13700, 5830, 23.1, AFB-LF, A-M6F, 10.1, 118]
  kr-screws:
    source: THK General Catalog (2006), A-392 and A-393
    key: [lead_mm, grade]
    values: [screw_dynamic_load_n, screw_static_load_n, root_diameter_mm, ball_circle_diameter_mm]
    rows:
      - [25, [high, normal], 5680, 14500, 22, 26]
      - [25, precision, 5950, 10700, 22, 26]
  kr-blocks:
    source: THK General Catalog (2006), A-392 to A-395, A-401 and B-290
    key: [block]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_pitch_n_m, static_moment_yaw_n_m,
             static_moment_roll_n_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m, moment_factor_roll_per_m,
             block_mass_kg, _sub_table_mass_kg, least_slider_span_mm, _stroke_loss_mm]
    rows:
      - [A, 50900, 80900, 1300, 1300, 3920, 75.5, 75.5, 21.4, 3, 3.7, ~, 170]
      - [B, 50900, 80900, 7230, 7230, 7840, 13.5, 13.5, 21.4, 3, 3.7, 145, 315]
  kr-clearances:
    source: THK General Catalog (2006), A-392 and A-393
    key: [grade]
    values: [radial_clearance_min_um, radial_clearance_max_um]
    rows:
      - [[high, normal], -8, 4]
      - [precision, -22, -8]
  kr-rails:
    source: THK General Catalog (2006), B-288 and B-311
    key: [rail_length_mm]
    values: [_overall_length_mm, rail_end_distance_mm, rail_holes_per_row, _sensor_rail_length_mm]
    rows:
      - [980, 1098, 40, 7, 976]
      - [1180, 1298, 65, 8, 1176]
      - [1380, 1498, 90, 9, 1376]
      - [1680, 1798, 90, 11, 1676]
  kr-bodies:
    source: THK General Catalog (2006), B-288 and B-289
    key: [block, rail_length_mm]
    values: [_open_stroke_mm, _open_mass_kg, _covered_mass_kg]
    rows:
      - [A, 980, 810, 31.6, 36.3]
      - [A, 1180, 1010, 37, 42]
      - [A, 1380, 1210, 42.4, 47.6]
      - [A, 1680, 1510, 50.5, 56.1]
      - [B, 980, 665, 34.6, 43]
      - [B, 1180, 865, 40, 48.7]
      - [B, 1380, 1065, 45.4, 54.3]
      - [B, 1680, 1365, 53.5, 62.8]
  kr-accuracy:
    source: THK General Catalog (2006), A-413 to A-415
    key: [rail_length_mm, grade]
    values: [repeatability_mm, positioning_accuracy_mm, running_parallelism_mm, backlash_mm, starting_torque_n_cm]
    rows:
      - [980..1380, normal, 0.01, ~, ~, 0.05, 12]
      - [1680, normal, 0.012, ~, ~, 0.05, 15]
      - [980, high, 0.008, 0.18, 0.05, 0.05, 12]
      - [1180..1380, high, 0.008, 0.2, 0.05, 0.05, 12]
      - [1680, high, 0.008, 0.28, 0.055, 0.05, 15]
      - [980..1180, precision, 0.005, 0.035, 0.025, 0.005, 20]
      - [1380, precision, 0.005, 0.04, 0.03, 0.005, 22]
  kr-speeds:
    source: THK General Catalog (2006), A-397
    key: [lead_mm, rail_length_mm, block, grade]
    values: [max_speed_mm_s]
    rows:
      - [25, 980..1180, any, precision, 1120]
      - [25, 1380, any, precision, 840]
      - [25, 980..1380, any, [high, normal], 800]
      - [25, 1680, any, [high, normal], 550]
