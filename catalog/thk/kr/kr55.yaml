format: 1
schemes: [kr]
for: { series: KR, size: "55" }
tables:
  kr-sizes:
    source: THK General Catalog (2006), A-387, A-389, A-392, A-393, A-398 and B-286
    key: []
    values: [height_mm, rail_width_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_counterbore_depth_mm,
             shaft_diameter_mm, drive_end_diameter_mm, support_dynamic_load_n, support_limit_load_n, rail_mass_kg_per_m,
             standard_grease, grease_nipple, block_resistance_n, _ends_mm]
    rows:
      - [55, 100, 150, 9, 14, 8.6, 20, 12, 7600, 3990, 15, AFB-LF, A-M6F, 8.8, 109]
  kr-screws:
    source: THK General Catalog (2006), A-392 and A-393
    key: [lead_mm, grade]
    values: [screw_dynamic_load_n, screw_static_load_n, root_diameter_mm, ball_circle_diameter_mm]
    rows:
      - [20, [high, normal], 3620, 9290, 17.5, 20.75]
      - [20, precision, 3980, 6850, 17.5, 20.75]
  kr-blocks:
    source: THK General Catalog (2006), A-392 to A-395, A-401 and B-290
    key: [block]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_pitch_n_m, static_moment_yaw_n_m,
             static_moment_roll_n_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m, moment_factor_roll_per_m,
             block_mass_kg, _sub_table_mass_kg, least_slider_span_mm, _stroke_loss_mm]
    rows:
      - [A, 38100, 61900, 870, 870, 2280, 86.3, 86.3, 28.3, 1.7, 1.8, ~, 154]
      - [B, 38100, 61900, 4890, 4890, 4570, 15.3, 15.3, 28.3, 1.7, 1.8, 128, 282]
  kr-clearances:
    source: THK General Catalog (2006), A-392 and A-393
    key: [grade]
    values: [radial_clearance_min_um, radial_clearance_max_um]
    rows:
      - [[high, normal], -7, 4]
      - [precision, -19, -7]
  kr-rails:
    source: THK General Catalog (2006), B-286 and B-311
    key: [rail_length_mm]
    values: [_overall_length_mm, rail_end_distance_mm, rail_holes_per_row, _sensor_rail_length_mm]
    rows:
      - [980, 1089, 40, 7, 976]
      - [1080, 1189, 15, 8, 1076]
      - [1180, 1289, 65, 8, 1176]
      - [1280, 1389, 40, 9, 1276]
      - [1380, 1489, 15, 10, 1376]
  kr-bodies:
    source: THK General Catalog (2006), B-286 and B-287
    key: [block, rail_length_mm]
    values: [_open_stroke_mm, _open_mass_kg, _covered_mass_kg]
    rows:
      - [A, 980, 826, 19.9, 22.7]
      - [A, 1080, 926, 21.7, 24.6]
      - [A, 1180, 1026, 23.4, 26.4]
      - [A, 1280, 1126, 25.1, 28.1]
      - [A, 1380, 1226, 26.9, 30]
      - [B, 980, 698, 21.6, 26.2]
      - [B, 1080, 798, 23.4, 28.1]
      - [B, 1180, 898, 25.1, 29.9]
      - [B, 1280, 998, 26.8, 31.6]
      - [B, 1380, 1098, 28.6, 33.5]
  kr-accuracy:
    source: THK General Catalog (2006), A-413 to A-415
    key: [rail_length_mm, grade]
    values: [repeatability_mm, positioning_accuracy_mm, running_parallelism_mm, backlash_mm, starting_torque_n_cm]
    rows:
      - [980..1380, normal, 0.01, ~, ~, 0.05, 12]
      - [980..1080, high, 0.005, 0.18, 0.05, 0.05, 12]
      - [1180..1380, high, 0.005, 0.25, 0.05, 0.05, 12]
      - [980..1080, precision, 0.005, 0.035, 0.025, 0.003, 17]
      - [1180, precision, 0.005, 0.04, 0.03, 0.003, 20]
  kr-speeds:
    source: THK General Catalog (2006), A-397
    key: [lead_mm, rail_length_mm, block, grade]
    values: [max_speed_mm_s]
    rows:
      - [20, 980, any, precision, 1120]
      - [20, 1080, any, precision, 900]
      - [20, 980..1080, any, [high, normal], 800]
      - [20, 1180, any, any, 740]
      - [20, 1280, any, [high, normal], 620]
      - [20, 1380, any, [high, normal], 530]
