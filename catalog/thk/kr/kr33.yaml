format: 1
schemes: [kr]
for: { series: KR, size: "33" }
tables:
  kr-sizes:
    source: THK General Catalog (2006), A-387, A-389, A-392, A-393, A-398 and B-274
    key: []
    values: [height_mm, rail_width_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_counterbore_depth_mm,
             shaft_diameter_mm, drive_end_diameter_mm, support_dynamic_load_n, support_limit_load_n, rail_mass_kg_per_m,
             standard_grease, grease_nipple, block_resistance_n, _ends_mm]
    rows:
      - [33, 60, 100, 5.5, 9.5, 5.4, 10, 6, 1790, 2590, 6.6, AFB-LF, PB107, 3.4, 70]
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
      - [A, 11600, 20200, 166, 166, 428, 151, 151, 49.3, 0.35, 0.13, ~, 88.5]
      - [B, 11600, 20200, 908, 908, 857, 25.7, 25.7, 49.3, 0.35, 0.13, 76, 164.5]
      - [C, 4900, 10000, 44, 44, 214, 277, 277, 49.3, 0.23, 0.07, ~, 63]
      - [D, 4900, 10000, 319, 319, 427, 35.5, 35.5, 49.3, 0.23, 0.07, 50.5, 113.5]
  kr-clearances:
    source: THK General Catalog (2006), A-392 and A-393
    key: [grade]
    values: [radial_clearance_min_um, radial_clearance_max_um]
    rows:
      - [[high, normal], -4, 2]
      - [precision, -12, -4]
  kr-rails:
    source: THK General Catalog (2006), B-274 and B-311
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
    source: THK General Catalog (2006), B-274 to B-277
    key: [block, rail_length_mm]
    values: [_open_stroke_mm, _open_mass_kg, _covered_mass_kg]
    rows:
      - [A, 150, 61.5, 1.7, 1.9]
      - [A, 200, 111.5, 2, 2.2]
      - [A, 300, 211.5, 2.6, 2.8]
      - [A, 400, 311.5, 3.2, 3.5]
      - [A, 500, 411.5, 3.9, 4.2]
      - [A, 600, 511.5, 4.5, 4.8]
      - [B, 300, 135.5, 2.95, 3.28]
      - [B, 400, 235.5, 3.55, 3.98]
      - [B, 500, 335.5, 4.25, 4.68]
      - [B, 600, 435.5, 4.85, 5.28]
      - [C, 150, 87, 1.6, 1.7]
      - [C, 200, 137, 1.9, 2.1]
      - [C, 300, 237, 2.5, 2.7]
      - [C, 400, 337, 3.1, 3.3]
      - [C, 500, 437, 3.8, 4]
      - [C, 600, 537, 4.4, 4.7]
      - [D, 150, 36.5, 1.83, 2]
      - [D, 200, 86.5, 2.13, 2.4]
      - [D, 300, 186.5, 2.73, 3]
      - [D, 400, 286.5, 3.33, 3.6]
      - [D, 500, 386.5, 4.03, 4.3]
      - [D, 600, 486.5, 4.63, 5]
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
