format: 1
schemes: [kk, kk-short]
for: { size: "50" }
tables:
  kk-sizes:
    source: HIWIN Compact, 3.2, 3.3.2 and 3.3.5
    key: []
    values: [rail_width_mm, hole_pitch_mm, shaft_diameter_mm, _ends_mm]
    rows:
      - [50, 80, 8, 70]
  kk-screws:
    source: HIWIN Compact, 3.3.2
    key: [lead_mm, grade]
    values: [screw_dynamic_load_n, screw_static_load_n]
    rows:
      - [2, precision, 2136, 3489]
  kk-sliders:
    source: HIWIN Compact, 3.3.2
    key: [slider, sliders]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_pitch_n_m, static_moment_yaw_n_m,
             static_moment_roll_n_m, _stroke_loss_mm]
    rows:
      - [standard, 1, 8007, 12916, 116, 116, 222, 80]
      - [standard, 2, 8007, 12916, 278, 278, 444, 145]
  kk-rails:
    source: HIWIN Compact, 3.3.5
    key: [rail_length_mm]
    values: [overall_length_mm, rail_end_distance_mm, rail_holes_per_row]
    rows:
      - [150, 220, 35, 2]
      - [200, 270, 20, 3]
      - [250, 320, 45, 3]
      - [300, 370, 30, 4]
  kk-bodies:
    source: HIWIN Compact, 3.3.5
    key: [slider, sliders, rail_length_mm]
    values: [_open_stroke_mm, _open_mass_kg, _covered_mass_kg]
    rows:
      - [standard, 1, 150, 70, 1, 1.1]
      - [standard, 1, 200, 120, 1.2, 1.3]
      - [standard, 1, 250, 170, 1.4, 1.6]
      - [standard, 1, 300, 220, 1.6, 1.8]
      - [standard, 2, 200, 55, 1.4, 1.5]
      - [standard, 2, 250, 105, 1.6, 1.8]
      - [standard, 2, 300, 155, 1.8, 2]
  kk-accuracy:
    source: HIWIN Compact, 3.3.3
    key: [rail_length_mm, grade]
    values: [repeatability_mm, positioning_accuracy_mm, running_parallelism_mm, starting_torque_n_cm]
    rows:
      - [150..300, precision, 0.003, 0.02, 0.01, 4]
  kk-speeds:
    source: HIWIN Compact, 3.3.1
    key: [lead_mm, rail_length_mm, grade]
    values: [max_speed_mm_s]
    rows:
      - [2, 150..300, precision, 270]
