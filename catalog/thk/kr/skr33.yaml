format: 1
schemes: [kr]
for: { series: SKR, size: "33" }
tables:
  kr-sizes:
    source: THK General Catalog (2006), A-417, A-420, A-423, A-425 and B-292
    key: []
    values: [height_mm, rail_width_mm, hole_pitch_mm, rail_hole_mm, rail_counterbore_mm, rail_counterbore_depth_mm,
             shaft_diameter_mm, drive_end_diameter_mm, support_dynamic_load_n, support_limit_load_n, rail_mass_kg_per_m,
             standard_grease, grease_nipple, block_resistance_n, _ends_mm]
    rows:
      - [33, 60, 100, 5.5, 9.5, 5.4, 13, 8, 6250, 2700, 6.1, AFB-LF, ~, 4.4, 70]
  kr-screws:
    source: THK General Catalog (2006), A-423
    key: [lead_mm, grade]
    values: [screw_dynamic_load_n, screw_static_load_n, root_diameter_mm, ball_circle_diameter_mm]
    rows:
      - [6, any, 4400, 6290, 10.8, 13.5]
      - [10, any, 2700, 3780, 10.8, 13.5]
      - [20, any, 2620, 3770, 10.8, 13.5]
  kr-blocks:
    source: THK General Catalog (2006), A-423 to A-427 and B-300
    key: [block]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_pitch_n_m, static_moment_yaw_n_m,
             static_moment_roll_n_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m, moment_factor_roll_per_m,
             block_mass_kg, _sub_table_mass_kg, least_slider_span_mm, _stroke_loss_mm]
    rows:
      - [A, 17000, 20400, 173, 173, 424, 142, 142, 50.5, 0.31, 0.13, ~, 95]
      - [B, 17000, 20400, 990, 990, 848, 24.7, 24.7, 50.5, 0.31, 0.13, 76, 171]
      - [C, 11300, 11500, 58, 58, 240, 239, 239, 50.5, 0.17, 0.07, ~, 69.5]
      - [D, 11300, 11500, 390, 390, 480, 35.4, 35.4, 50.5, 0.17, 0.07, 50.5, 120]
  kr-clearances:
    source: THK General Catalog (2006), A-423
    key: [grade]
    values: [radial_clearance_min_um, radial_clearance_max_um]
    rows:
      - [[high, normal], -4, 0]
      - [precision, -12, -4]
  kr-rails:
    source: THK General Catalog (2006), B-292 and B-311
    key: [rail_length_mm]
    values: [_overall_length_mm, rail_end_distance_mm, rail_holes_per_row, _sensor_rail_length_mm]
    rows:
      - [150, 220, 25, 2, 146]
      - [200, 270, 50, 2, 196]
      - [300, 370, 50, 3, 296]
      - [400, 470, 50, 4, 396]
      - [500, 570, 50, 5, 496]
      - [600, 670, 50, 6, 596]
      - [700, 770, 50, 7, 696]
  kr-bodies:
    source: THK General Catalog (2006), B-292 to B-295
    key: [block, rail_length_mm]
    values: [_open_stroke_mm, _open_mass_kg, _covered_mass_kg]
    rows:
      - [A, 150, 55, 1.7, 1.9]
      - [A, 200, 105, 2.1, 2.3]
      - [A, 300, 205, 2.8, 3.1]
      - [A, 400, 305, 3.5, 3.8]
      - [A, 500, 405, 4.2, 4.6]
      - [A, 600, 505, 5, 5.3]
      - [A, 700, 605, 5.7, 6.1]
      - [B, 300, 129, 3.1, 3.5]
      - [B, 400, 229, 3.8, 4.2]
      - [B, 500, 329, 4.5, 5]
      - [B, 600, 429, 5.3, 5.7]
      - [B, 700, 529, 6, 6.5]
      - [C, 150, 80.5, 1.6, 1.8]
      - [C, 200, 130.5, 2, 2.2]
      - [C, 300, 230.5, 2.7, 2.9]
      - [C, 400, 330.5, 3.4, 3.7]
      - [C, 500, 430.5, 4.1, 4.4]
      - [C, 600, 530.5, 4.8, 5.2]
      - [C, 700, 630.5, 5.5, 5.9]
      - [D, 150, 30, 1.8, 2]
      - [D, 200, 80, 2.1, 2.3]
      - [D, 300, 180, 2.8, 3.1]
      - [D, 400, 280, 3.6, 3.8]
      - [D, 500, 380, 4.3, 4.6]
      - [D, 600, 480, 5, 5.3]
      - [D, 700, 580, 5.7, 6.1]
  kr-accuracy:
    source: THK General Catalog (2006), A-429
    key: [rail_length_mm, grade]
    values: [repeatability_mm, positioning_accuracy_mm, running_parallelism_mm, backlash_mm, starting_torque_n_cm]
    rows:
      - [150..700, normal, 0.01, ~, ~, 0.02, 7]
      - [150..400, high, 0.005, 0.06, 0.025, 0.02, 7]
      - [500..600, high, 0.005, 0.1, 0.035, 0.02, 7]
      - [700, high, 0.005, 0.12, 0.04, 0.02, 7]
      - [150..400, precision, 0.003, 0.02, 0.01, 0.003, 15]
      - [500..600, precision, 0.003, 0.025, 0.015, 0.003, 15]
      - [700, precision, 0.003, 0.03, 0.02, 0.003, 15]
  kr-speeds:
    source: THK General Catalog (2006), A-418
    key: [lead_mm, rail_length_mm, block, grade]
    values: [max_speed_mm_s]
    rows:
      - [6, 150..500, any, any, 600]
      - [6, 600, [A, B], any, 552]
      - [6, 600, [C, D], any, 503]
      - [6, 700, [A, B], any, 393]
      - [6, 700, [C, D], any, 364]
      - [10, 150..500, any, any, 1000]
      - [10, 600, [A, B], any, 920]
      - [10, 600, [C, D], any, 839]
      - [10, 700, [A, B], any, 656]
      - [10, 700, [C, D], any, 607]
      - [20, 150..500, [A, B], any, 2000]
      - [20, 600, [A, B], any, 1780]
      - [20, 700, [A, B], any, 1276]
