format: 1
schemes: [kk, kk-short]
for: { size: "60" }
tables:
  kk-sizes:
    source: HIWIN Compact, 3.2, 3.3.2 and 3.3.6
    key: []
    values: [rail_width_mm, hole_pitch_mm, shaft_diameter_mm, _ends_mm]
    rows:
      - [60, 100, 12, 70]
  kk-screws:
    source: HIWIN Compact, 3.3.2
    key: [lead_mm, grade]
    values: [screw_dynamic_load_n, screw_static_load_n]
    rows:
      - [5, precision, 3744, 6243]
      - [5, standard, 3377, 5625]
      - [10, precision, 2410, 3743]
      - [10, standard, 2107, 3234]
  kk-sliders:
    source: HIWIN Compact, 3.3.2
    key: [slider, sliders]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_pitch_n_m, static_moment_yaw_n_m,
             static_moment_roll_n_m, _stroke_loss_mm]
    rows:
      - [standard, 1, 13230, 21462, 152, 152, 419, 90]
      - [standard, 2, 13230, 21462, 348, 348, 838, 165]
      - [short, 1, 7173, 11574, 72, 72, 241, 65]
      - [short, 2, 7173, 11574, 205, 205, 482, 116]
  kk-rails:
    source: HIWIN Compact, 3.3.6
    key: [rail_length_mm]
    values: [overall_length_mm, rail_end_distance_mm, rail_holes_per_row]
    rows:
      - [150, 220, 25, 2]
      - [200, 270, 50, 2]
      - [300, 370, 50, 3]
      - [400, 470, 50, 4]
      - [500, 570, 50, 5]
      - [600, 670, 50, 6]
  kk-bodies:
    source: HIWIN Compact, 3.3.6
    key: [slider, sliders, rail_length_mm]
    values: [_open_stroke_mm, _open_mass_kg, _covered_mass_kg]
    rows:
      # The table of standard blocks with a cover is miscaptioned "without Cover, Short Block".
      - [standard, 1, 150, 60, 1.5, 1.7]
      - [standard, 1, 200, 110, 1.8, 2.1]
      - [standard, 1, 300, 210, 2.4, 2.7]
      - [standard, 1, 400, 310, 3, 3.3]
      - [standard, 1, 500, 410, 3.6, 3.9]
      - [standard, 1, 600, 510, 4.2, 4.6]
      - [standard, 2, 300, 135, 2.7, 3]
      - [standard, 2, 400, 235, 3.3, 3.6]
      - [standard, 2, 500, 335, 3.9, 4.2]
      - [standard, 2, 600, 435, 4.6, 5]
      - [short, 1, 150, 85, 1.4, 1.6]
      - [short, 1, 200, 135, 1.7, 1.9]
      - [short, 1, 300, 235, 2.3, 2.5]
      - [short, 1, 400, 335, 2.9, 3.1]
      - [short, 1, 500, 435, 3.5, 3.7]
      - [short, 1, 600, 535, 4.1, 4.4]
      - [short, 2, 150, 34, 1.6, 1.8]
      - [short, 2, 200, 84, 1.9, 2.1]
      - [short, 2, 300, 184, 2.5, 2.7]
      - [short, 2, 400, 284, 3.1, 3.3]
      - [short, 2, 500, 384, 3.7, 3.9]
      - [short, 2, 600, 484, 4.3, 4.6]
  kk-bellows: # one mass is printed for each rail, and is taken to be that with one block
    source: HIWIN Compact, 3.3.6
    for: { cover: bellows, slider: standard }
    key: [sliders, rail_length_mm]
    values: [stroke_mm, mass_kg]
    rows:
      - [1, 150, 45, 1.7]
      - [1, 200, 77, 2.1]
      - [1, 300, 151, 2.7]
      - [1, 400, 230, 3.3]
      - [1, 500, 300, 3.9]
      - [1, 600, 376, 4.6]
      - [2, 300, 93, ~]
      - [2, 400, 165, ~]
      - [2, 500, 241, ~]
      - [2, 600, 317, ~]
  kk-accuracy:
    source: HIWIN Compact, 3.3.3
    key: [rail_length_mm, grade]
    values: [repeatability_mm, positioning_accuracy_mm, running_parallelism_mm, starting_torque_n_cm]
    rows:
      - [150..600, precision, 0.003, 0.02, 0.01, 15]
      - [150..600, standard, 0.01, ~, ~, 7]
  kk-speeds:
    source: HIWIN Compact, 3.3.1
    key: [lead_mm, rail_length_mm, grade]
    values: [max_speed_mm_s]
    rows:
      - [5, 150..500, precision, 550]
      - [5, 150..500, standard, 390]
      - [5, 600, any, 340]
      - [10, 150..500, precision, 1100]
      - [10, 150..500, standard, 790]
      - [10, 600, any, 670]
