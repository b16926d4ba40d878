format: 1
schemes: [kk, kk-short]
for: { size: "40" }
tables:
  kk-sizes:
    source: HIWIN Compact, 3.2, 3.3.2 and 3.3.4
    key: []
    values: [rail_width_mm, hole_pitch_mm, shaft_diameter_mm, _ends_mm]
    rows:
      - [40, 60, 8, 59]
  kk-screws:
    source: HIWIN Compact, 3.3.2
    key: [lead_mm, grade]
    values: [screw_dynamic_load_n, screw_static_load_n]
    rows:
      - [1, precision, 735, 1538]
  kk-sliders:
    source: HIWIN Compact, 3.3.2
    key: [slider, sliders]
    values: [guide_dynamic_load_n, guide_static_load_n, static_moment_pitch_n_m, static_moment_yaw_n_m,
             static_moment_roll_n_m, _stroke_loss_mm]
    rows:
      - [standard, 1, 3920, 6468, 33, 33, 81, 64]
      - [standard, 2, 3920, 6468, 182, 182, 162, 116]
  kk-rails:
    source: HIWIN Compact, 3.3.4
    key: [rail_length_mm]
    values: [overall_length_mm, rail_end_distance_mm, rail_holes_per_row]
    rows:
      - [100, 159, 20, 2]
      - [150, 209, 15, 3]
      - [200, 259, 40, 3]
  kk-bodies:
    source: HIWIN Compact, 3.3.4
    key: [slider, sliders, rail_length_mm]
    values: [_open_stroke_mm, _open_mass_kg, _covered_mass_kg]
    rows:
      - [standard, 1, 100, 36, 0.48, 0.55]
      - [standard, 1, 150, 86, 0.6, 0.68]
      - [standard, 1, 200, 136, 0.72, 0.82]
      - [standard, 2, 150, 34, 0.67, 0.76]
      - [standard, 2, 200, 84, 0.79, 0.89]
  kk-accuracy:
    source: HIWIN Compact, 3.3.3
    key: [rail_length_mm, grade]
    values: [repeatability_mm, positioning_accuracy_mm, running_parallelism_mm, starting_torque_n_cm]
    rows:
      - [100..200, precision, 0.003, 0.02, 0.01, 1.2]
  kk-speeds:
    source: HIWIN Compact, 3.3.1
    key: [lead_mm, rail_length_mm, grade]
    values: [max_speed_mm_s]
    rows:
      - [1, 100..200, precision, 190]
