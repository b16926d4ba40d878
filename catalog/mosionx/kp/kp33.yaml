format: 1
schemes: [kp]
for: { size: "33" }
tables:
  kp-sizes:
    source: MOSIONX General Catalogue, single-axis robots table 1.1.2, 1-3-2 and 1-8
    key: []
    values: [height_mm, rail_width_mm, shaft_diameter_mm, _ends_mm]
    rows:
      - [33, 60, 12, 70]
  kp-screws:
    source: MOSIONX General Catalogue, single-axis robots 1-3-2
    key: [lead_mm, grade]
    values: [screw_dynamic_load_kgf, screw_static_load_kgf]
    rows:
      - [5, [precision, high], 408, 740]
      - [5, normal, 347, 629]
      - [10, [precision, high], 275, 469]
      - [10, normal, 234, 398]
  kp-sliders:
    source: MOSIONX General Catalogue, single-axis robots 1-3-2 and table 1.6.2
    key: [slider, sliders]
    values: [guide_dynamic_load_kgf, guide_static_load_kgf, static_moment_pitch_n_m, static_moment_yaw_n_m,
             static_moment_roll_n_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m, moment_factor_roll_per_m,
             _stroke_loss_mm]
    rows:
      # The factors are printed per mm.
      # Pitch and yaw factors are printed with the sliders swapped: each is the static load over the static moment.
      - [standard, 1, 1142, 1513, 108, 108, 310, 137, 137, 47.9, 86.5]
      - [standard, 2, 1142, 1513, 720, 720, 620, 20.6, 20.6, 47.9, 163.5]
      - [light, 1, 861, 1009, 49, 49, 207, 200, 200, 47.9, 70.5]
      - [light, 2, 861, 1009, 413, 413, 413, 23.9, 23.9, 47.9, 131.5]
  kp-bodies:
    source: MOSIONX General Catalogue, single-axis robots 1-8
    key: [slider, sliders, rail_length_mm]
    values: [stroke_mm, _open_mass_kg, _covered_mass_kg]
    rows:
      # Unlike the other sizes, KP33 is printed with the same mass with and without its cover.
      - [standard, 1, 150, 63.5, 1.5, 1.5]
      - [standard, 1, 200, 113.5, 1.8, 1.8]
      - [standard, 1, 300, 213.5, 2.4, 2.4]
      - [standard, 1, 400, 313.5, 3, 3]
      - [standard, 1, 500, 413.5, 3.6, 3.6]
      - [standard, 1, 600, 513.5, 4.2, 4.2]
      - [standard, 2, 200, 36.5, 2.1, 2.1]
      - [standard, 2, 300, 136.5, 2.7, 2.7]
      - [standard, 2, 400, 236.5, 3.3, 3.3]
      - [standard, 2, 500, 336.5, 3.9, 3.9]
      - [standard, 2, 600, 436.5, 4.6, 4.6]
      - [light, 1, 150, 79.5, 1.4, 1.4]
      - [light, 1, 200, 129.5, 1.7, 1.7]
      - [light, 1, 300, 229.5, 2.3, 2.3]
      - [light, 1, 400, 329.5, 2.9, 2.9]
      - [light, 1, 500, 429.5, 3.5, 3.5]
      - [light, 1, 600, 529.5, 4.1, 4.1]
      - [light, 2, 200, 68.5, 1.9, 1.9]
      - [light, 2, 300, 168.5, 2.5, 2.5]
      - [light, 2, 400, 268.5, 3.1, 3.1]
      - [light, 2, 500, 368.5, 3.7, 3.7]
      - [light, 2, 600, 468.5, 4.3, 4.3]
  kp-accuracy:
    source: MOSIONX General Catalogue, single-axis robots table 1.4.1
    key: [rail_length_mm, grade]
    values: [repeatability_mm, positioning_accuracy_mm, running_parallelism_mm, starting_torque_n_cm]
    rows:
      - [150..400, precision, 0.003, 0.02, 0.01, 15]
      - [150..400, high, 0.005, 0.06, 0.025, 7]
      - [150..400, normal, 0.01, ~, ~, 7]
      - [500..600, precision, 0.003, 0.025, 0.015, 15]
      - [500..600, high, 0.005, 0.1, 0.035, 10]
      - [500..600, normal, 0.01, ~, ~, ~]
  kp-speeds:
    source: MOSIONX General Catalogue, single-axis robots table 1.5.1
    key: [lead_mm, rail_length_mm, grade]
    values: [max_speed_mm_s]
    rows:
      - [5, 150..500, [precision, high], 550]
      - [5, 150..500, normal, 390]
      - [5, 600, any, 340]
      - [10, 150..500, [precision, high], 1100]
      - [10, 150..500, normal, 790]
      - [10, 600, any, 670]
