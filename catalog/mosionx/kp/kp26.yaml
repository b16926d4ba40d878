format: 1
schemes: [kp]
for: { size: "26" }
tables:
  kp-sizes:
    source: MOSIONX General Catalogue, single-axis robots table 1.1.2, 1-3-2 and 1-8
    key: []
    values: [height_mm, rail_width_mm, shaft_diameter_mm, _ends_mm]
    rows:
      - [26, 50, 8, 70]
  kp-screws:
    source: MOSIONX General Catalogue, single-axis robots 1-3-2
    key: [lead_mm, grade]
    values: [screw_dynamic_load_kgf, screw_static_load_kgf]
    rows:
      - [2, [precision, high], 187, 366]
      - [2, normal, 159, 311]
  kp-sliders:
    source: MOSIONX General Catalogue, single-axis robots 1-3-2 and table 1.6.2
    key: [slider, sliders]
    values: [guide_dynamic_load_kgf, guide_static_load_kgf, static_moment_pitch_n_m, static_moment_yaw_n_m,
             static_moment_roll_n_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m, moment_factor_roll_per_m,
             _stroke_loss_mm]
    rows:
      # The factors are printed per mm.
      - [standard, 1, 822, 1079, 62, 62, 180, 170, 170, 58.8, 77]
      - [standard, 2, 822, 1079, 481, 481, 360, 21.9, 21.9, 58.8, 146]
  kp-bodies:
    source: MOSIONX General Catalogue, single-axis robots 1-8
    key: [slider, sliders, rail_length_mm]
    values: [stroke_mm, _open_mass_kg, _covered_mass_kg]
    rows:
      - [standard, 1, 150, 73, 1, 1.1]
      - [standard, 1, 200, 123, 1.2, 1.3]
      - [standard, 1, 250, 173, 1.4, 1.5]
      - [standard, 1, 300, 223, 1.6, 1.8]
      - [standard, 2, 200, 54, 1.4, 1.5]
      - [standard, 2, 250, 104, 1.6, 1.8]
      - [standard, 2, 300, 154, 1.8, 2]
  kp-accuracy:
    source: MOSIONX General Catalogue, single-axis robots table 1.4.1
    key: [rail_length_mm, grade]
    values: [repeatability_mm, positioning_accuracy_mm, running_parallelism_mm, starting_torque_n_cm]
    rows:
      - [150..300, precision, 0.003, 0.02, 0.01, 4]
      - [150..300, high, 0.005, 0.06, 0.025, 2]
      - [150..300, normal, 0.01, ~, ~, 2]
  kp-speeds:
    source: MOSIONX General Catalogue, single-axis robots table 1.5.1
    key: [lead_mm, rail_length_mm, grade]
    values: [max_speed_mm_s]
    rows:
      - [2, 150..300, any, 270]
