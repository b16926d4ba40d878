format: 1
schemes: [kr]
for: { series: KR, size: 30H }
tables:
  kr-sizes:
    source: THK General Catalog (2006), A-387, A-389, A-392, A-393, A-398 and B-270
    key: []
    values: [height_mm, rail_width_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_counterbore_depth_mm,
             shaft_diameter_mm, drive_end_diameter_mm, support_dynamic_load_n, support_limit_load_n, rail_mass_kg_per_m,
             standard_grease, grease_nipple, block_resistance_n, _ends_mm]
    rows:
      - [30, 60, 100, 5.5, 9.5, 4.5, 10, 6, 1790, 2590, 5, AFB-LF, PB107, 3.5, 70]
  kr-screws:
    source: THK General Catalog (2006), A-392 and A-393
    key: [lead_mm, grade]
    values: [screw_dynamic_load_n, screw_static_load_n, root_diameter_mm, ball_circle_diameter_mm]
    rows:
      - [6, [high, normal], 2840, 4900, 7.8, 10.5]
      - [6, precision, 2250, 2740, 7.8, 10.5]
      - [10, [high, normal], 1760, 2840, 7.8, 10.5]
      - [10, precision, 1370, 1570, 7.8, 10.5]
  kr-blocks:
    source: THK General Catalog (2006), A-392 to A-395, A-401 and B-290
    key: [block]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_pitch_n_m, static_moment_yaw_n_m,
             static_moment_roll_n_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m, moment_factor_roll_per_m,
             block_mass_kg, _sub_table_mass_kg, least_slider_span_mm, _stroke_loss_mm]
    rows:
      - [A, 11600, 20200, 166, 166, 428, 151, 151, 47.8, 0.3, 0.13, ~, 91.2]
      - [B, 11600, 20200, 908, 908, 857, 27.6, 27.6, 47.8, 0.3, 0.13, 74.4, 165.6]
      - [C, 4900, 10000, 44, 44, 214, 277, 277, 47.8, 0.17, 0.07, ~, 65.7]
      - [D, 4900, 10000, 319, 319, 427, 39.9, 39.9, 47.8, 0.17, 0.07, 48.9, 114.6]
  kr-clearances:
    source: THK General Catalog (2006), A-392 and A-393
    key: [grade]
    values: [radial_clearance_min_um, radial_clearance_max_um]
    rows:
      - [[high, normal], -4, 2]
      - [precision, -12, -4]
  kr-rails:
    source: THK General Catalog (2006), B-270 and B-311
    key: [rail_length_mm]
    values: [_overall_length_mm, rail_end_distance_mm, rail_holes_per_row, _sensor_rail_length_mm]
    rows:
      - [150, 220, 25, 2, 146]
      - [200, 270, 50, 2, 196]
      - [300, 370, 50, 3, 296]
      - [400, 470, 50, 4, 396]
      - [500, 570, 50, 5, 496]
      - [600, 670, 50, 6, 596]
  kr-bodies:
    source: THK General Catalog (2006), B-270 to B-273
    key: [block, rail_length_mm]
    values: [_open_stroke_mm, _open_mass_kg, _covered_mass_kg]
    rows:
      - [A, 150, 58.8, 1.4, 1.6]
      - [A, 200, 108.8, 1.6, 1.8]
      - [A, 300, 208.8, 2.2, 2.4]
      - [A, 400, 308.8, 2.7, 3]
      - [A, 500, 408.8, 3.2, 3.5]
      - [A, 600, 508.8, 3.8, 4.1]
      - [B, 300, 134.4, 2.5, 2.83]
      - [B, 400, 234.4, 3, 3.43]
      - [B, 500, 334.4, 3.5, 3.93]
      - [B, 600, 434.4, 4.1, 4.53]
      - [C, 150, 84.3, 1.3, 1.4]
      - [C, 200, 134.3, 1.5, 1.6]
      - [C, 300, 234.3, 2.1, 2.2]
      - [C, 400, 334.3, 2.6, 2.8]
      - [C, 500, 434.3, 3.1, 3.3]
      - [C, 600, 534.3, 3.7, 3.9]
      - [D, 150, 35.4, 1.47, 1.64]
      - [D, 200, 85.4, 1.67, 1.84]
      - [D, 300, 185.4, 2.27, 2.44]
      - [D, 400, 285.4, 2.77, 3.04]
      - [D, 500, 385.4, 3.27, 3.54]
      - [D, 600, 485.4, 3.87, 4.14]
  kr-accuracy:
    source: THK General Catalog (2006), A-413 to A-415
    key: [rail_length_mm, grade]
    values: [repeatability_mm, positioning_accuracy_mm, running_parallelism_mm, backlash_mm, starting_torque_n_cm]
    rows:
      - [150..600, normal, 0.01, ~, ~, 0.02, 7]
      - [150..400, high, 0.005, 0.06, 0.025, 0.02, 7]
      - [500..600, high, 0.005, 0.1, 0.035, 0.02, 7]
      - [150..400, precision, 0.003, 0.02, 0.01, 0.003, 15]
      - [500..600, precision, 0.003, 0.025, 0.015, 0.003, 15]
  kr-speeds:
    source: THK General Catalog (2006), A-396
    key: [lead_mm, rail_length_mm, block, grade]
    values: [max_speed_mm_s]
    rows:
      - [6, 150..400, any, precision, 660]
      - [6, 500, [A, B], precision, 590]
      - [6, 500, [C, D], precision, 530]
      - [6, 150..500, any, [high, normal], 470] # long blocks on 500 are printed 360, below the 395 of a longer rail
      - [6, 600, [A, B], any, 395]
      - [6, 600, [C, D], any, 360]
      - [10, 150..400, any, precision, 1100]
      - [10, 500, [A, B], precision, 980]
      - [10, 500, [C, D], precision, 880]
      - [10, 150..500, any, [high, normal], 790]
      - [10, 600, [A, B], any, 650]
      - [10, 600, [C, D], any, 600]
