format: 1
schemes: [kk, kk-short]
for: { size: "86" }
tables:
  kk-sizes:
    source: HIWIN Compact, 3.2, 3.3.2 and 3.3.7
    key: []
    values: [rail_width_mm, hole_pitch_mm, shaft_diameter_mm, _ends_mm]
    rows:
      - [86, 100, 15, 100]
  kk-screws:
    source: HIWIN Compact, 3.3.2
    key: [lead_mm, grade]
    values: [screw_dynamic_load_n, screw_static_load_n]
    rows:
      - [10, precision, 7144, 12642]
      - [10, standard, 6429, 11387]
      - [20, precision, 4645, 7655]
      - [20, standard, 4175, 6889]
  kk-sliders:
    source: HIWIN Compact, 3.3.2
    key: [slider, sliders]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_pitch_n_m, static_moment_yaw_n_m,
             static_moment_roll_n_m, _stroke_loss_mm]
    rows:
      - [standard, 1, 31458, 50764, 622, 622, 1507, 130]
      - [standard, 2, 31458, 50764, 3050, 3050, 3014, 240]
  kk-rails:
    source: HIWIN Compact, 3.3.7
    key: [rail_length_mm]
    values: [overall_length_mm, rail_end_distance_mm, rail_holes_per_row]
    rows:
      # The printed G does not go with the hole count n, as it does in the other sizes, so it is left out.
      - [340, 440, ~, 3]
      - [440, 540, ~, 4]
      - [540, 640, ~, 5]
      - [640, 740, ~, 6]
      - [740, 840, ~, 7]
      - [940, 1040, ~, 9]
  kk-bodies:
    source: HIWIN Compact, 3.3.7
    key: [slider, sliders, rail_length_mm]
    values: [_open_stroke_mm, _open_mass_kg, _covered_mass_kg]
    rows:
      - [standard, 1, 340, 210, 5.7, 6.5]
      - [standard, 1, 440, 310, 6.9, 7.8]
      - [standard, 1, 540, 410, 8, 9]
      - [standard, 1, 640, 510, 9.2, 10.3]
      - [standard, 1, 740, 610, 10.4, 11.6]
      - [standard, 1, 940, 810, 11.6, 13]
      - [standard, 2, 340, 100, 6.5, 7.3]
      - [standard, 2, 440, 200, 7.7, 8.6]
      - [standard, 2, 540, 300, 8.8, 9.8]
      - [standard, 2, 640, 400, 10, 11.3]
      - [standard, 2, 740, 500, 11.2, 12.4]
      - [standard, 2, 940, 700, 12.4, 13.8]
  kk-bellows: # one mass is printed for each rail, and is taken to be that with one block
    source: HIWIN Compact, 3.3.7
    for: { cover: bellows, slider: standard }
    key: [sliders, rail_length_mm]
    values: [stroke_mm, mass_kg]
    rows:
      - [1, 340, 174, 6.3]
      - [1, 440, 248, 7.6]
      - [1, 540, 327, 8.8]
      - [1, 640, 410, 10]
      - [1, 740, 491, 11.3]
      - [1, 940, 654, 12.7]
      - [2, 340, 84, ~]
      - [2, 440, 158, ~]
      - [2, 540, 237, ~]
      - [2, 640, 318, ~]
      - [2, 740, 399, ~]
      - [2, 940, 561, ~]
  kk-accuracy:
    source: HIWIN Compact, 3.3.3
    key: [rail_length_mm, grade]
    values: [repeatability_mm, positioning_accuracy_mm, running_parallelism_mm, starting_torque_n_cm]
    rows:
      - [340..640, precision, 0.003, 0.025, 0.015, 15]
      - [740, precision, 0.003, 0.03, 0.02, 17]
      - [940, precision, 0.003, 0.04, 0.03, 25]
      - [340..940, standard, 0.01, ~, ~, 10]
  kk-speeds:
    source: HIWIN Compact, 3.3.1
    key: [lead_mm, rail_length_mm, grade]
    values: [max_speed_mm_s]
    rows:
      - [10, 340..740, precision, 740]
      - [10, 340..740, standard, 520]
      - [10, 940, standard, 430]
      - [20, 340..740, precision, 1480]
      - [20, 340..740, standard, 1050]
      - [20, 940, standard, 870]
