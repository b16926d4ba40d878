format: 1
schemes: [kk, kk-short]
for: { size: "100" }
tables:
  kk-sizes:
    source: HIWIN Compact, 3.2, 3.3.2 and 3.3.8
    key: []
    values: [rail_width_mm, hole_pitch_mm, shaft_diameter_mm, _ends_mm]
    rows:
      - [100, 150, 20, 109]
  kk-screws:
    source: HIWIN Compact, 3.3.2
    key: [lead_mm, grade]
    values: [screw_dynamic_load_n, screw_static_load_n]
    rows:
      - [20, precision, 7046, 12544]
      - [20, standard, 4782, 9163]
  kk-sliders:
    source: HIWIN Compact, 3.3.2
    key: [slider, sliders]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_pitch_n_m, static_moment_yaw_n_m,
             static_moment_roll_n_m, _stroke_loss_mm]
    rows:
      - [standard, 1, 39200, 63406, 960, 960, 2205, 152]
      - [standard, 2, 39200, 63406, 4763, 4763, 4410, 280]
  kk-rails:
    source: HIWIN Compact, 3.3.8
    key: [rail_length_mm]
    values: [overall_length_mm, rail_end_distance_mm, rail_holes_per_row]
    rows:
      - [980, 1089, 40, 7]
      - [1080, 1189, 15, 8]
      - [1180, 1289, 65, 8]
      - [1280, 1389, 40, 9]
      - [1380, 1489, 15, 10]
  kk-bodies:
    source: HIWIN Compact, 3.3.8
    key: [slider, sliders, rail_length_mm]
    values: [_open_stroke_mm, _open_mass_kg, _covered_mass_kg]
    rows:
      - [standard, 1, 980, 828, 18.6, 20.4]
      - [standard, 1, 1080, 928, 20.3, 22.2]
      - [standard, 1, 1180, 1028, 22, 24]
      - [standard, 1, 1280, 1128, 23.6, 25.7]
      - [standard, 1, 1380, 1228, 25.3, 27.5]
      - [standard, 2, 980, 700, 20.3, 22.1]
      - [standard, 2, 1080, 800, 22, 23.9]
      - [standard, 2, 1180, 900, 23.7, 25.7]
      - [standard, 2, 1280, 1000, 25.3, 27.4]
      - [standard, 2, 1380, 1100, 27, 29.2]
  kk-accuracy:
    source: HIWIN Compact, 3.3.3
    key: [rail_length_mm, grade]
    values: [repeatability_mm, positioning_accuracy_mm, running_parallelism_mm, starting_torque_n_cm]
    rows:
      - [980..1080, precision, 0.005, 0.035, 0.025, 17]
      - [1180, precision, 0.005, 0.04, 0.03, 20]
      - [1280, precision, 0.005, 0.045, 0.03, 23]
      - [1380, precision, 0.005, 0.05, 0.04, 25]
      - [980..1180, standard, 0.01, ~, ~, 12]
      - [1280..1380, standard, 0.01, ~, ~, 15]
  kk-speeds:
    source: HIWIN Compact, 3.3.1
    key: [lead_mm, rail_length_mm, grade]
    values: [max_speed_mm_s]
    rows:
      - [20, 980, precision, 1120]
      - [20, 1080, precision, 980]
      - [20, 1180, precision, 750]
      - [20, 1280, precision, 490]
      - [20, 1380, precision, 425]
