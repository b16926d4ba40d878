format: 1
schemes: [kp]
for: { size: "46" }
tables:
  kp-sizes:
    source: MOSIONX General Catalogue, single-axis robots table 1.1.2, 1-3-2 and 1-8
    key: []
    values: [height_mm, rail_width_mm, shaft_diameter_mm, _ends_mm]
    rows:
      - [46, 86, 15, 100]
  kp-screws:
    source: MOSIONX General Catalogue, single-axis robots 1-3-2
    key: [lead_mm, grade]
    values: [screw_dynamic_load_kgf, screw_static_load_kgf]
    rows:
      - [10, [precision, high], 600, 1136]
      - [20, [precision, high], 387, 718]
  kp-sliders:
    source: MOSIONX General Catalogue, single-axis robots 1-3-2 and table 1.6.2
    key: [slider, sliders]
    values: [guide_dynamic_load_kgf, guide_static_load_kgf, static_moment_pitch_n_m, static_moment_yaw_n_m,
             static_moment_roll_n_m, moment_factor_pitch_per_m, moment_factor_yaw_per_m, moment_factor_roll_per_m,
             _stroke_loss_mm]
    rows:
      # The factors are printed per mm.
      - [standard, 1, 4067, 5810, 610, 610, 1728, 93.3, 93.3, 32.9, 121.5]
      - [standard, 2, 4067, 5810, 4021, 4021, 3456, 14.1, 14.1, 32.9, 233.5]
      - [light, 1, 3390, 4519, 307, 307, 1344, 144, 144, 32.9, 95]
      - [light, 2, 3390, 4519, 2517, 2517, 2688, 17.6, 17.6, 32.9, 180.5]
  kp-bodies:
    source: MOSIONX General Catalogue, single-axis robots 1-8
    key: [slider, sliders, rail_length_mm]
    values: [stroke_mm, _open_mass_kg, _covered_mass_kg]
    rows:
      - [standard, 1, 340, 218.5, 5.7, 6.5]
      - [standard, 1, 440, 318.5, 6.9, 7.8]
      - [standard, 1, 540, 418.5, 8, 9]
      - [standard, 1, 640, 518.5, 9.2, 10.3]
      - [standard, 1, 740, 618.5, 10.4, 11.6]
      - [standard, 1, 940, 818.5, 11.6, 13]
      - [standard, 2, 340, 106.5, 6.5, 7.3]
      - [standard, 2, 440, 206.5, 7.7, 8.6]
      - [standard, 2, 540, 306.5, 8.8, 9.8]
      - [standard, 2, 640, 406.5, 10.1, 11.3]
      - [standard, 2, 740, 506.5, 11.3, 12.4]
      - [standard, 2, 940, 706.5, 12.5, 13.8]
      - [light, 1, 340, 245, 5.4, 6.3]
      - [light, 1, 440, 345, 6.6, 7.6]
      - [light, 1, 540, 445, 7.7, 8.8]
      - [light, 1, 640, 545, 8.9, 10.1]
      - [light, 1, 740, 645, 10.1, 11.4]
      - [light, 1, 940, 845, 11.3, 12.8]
      - [light, 2, 340, 159.5, 5.9, 7.1]
      - [light, 2, 440, 259.5, 7.1, 8.4]
      - [light, 2, 540, 359.5, 8.2, 9.6]
      - [light, 2, 640, 459.5, 9.4, 11.1]
      - [light, 2, 740, 559.5, 10.6, 12.2]
      - [light, 2, 940, 759.5, 11.8, 13.6]
  kp-accuracy:
    source: MOSIONX General Catalogue, single-axis robots table 1.4.1
    key: [rail_length_mm, grade]
    values: [repeatability_mm, positioning_accuracy_mm, running_parallelism_mm, starting_torque_n_cm]
    rows:
      - [340..640, precision, 0.003, 0.025, 0.015, 15]
      - [340..640, high, 0.005, 0.1, 0.035, 10]
      - [740, precision, 0.003, 0.03, 0.02, 17]
      - [740, high, 0.005, 0.12, 0.04, ~]
      - [940, precision, 0.003, 0.04, 0.03, 25]
      - [940, high, 0.005, 0.15, 0.05, ~]
  kp-speeds:
    source: MOSIONX General Catalogue, single-axis robots table 1.5.1
    key: [lead_mm, rail_length_mm, grade]
    values: [max_speed_mm_s]
    rows:
      - [10, 340..740, [precision, high], 740]
      - [10, 340..740, normal, 520]
      - [10, 940, [precision, high], 610]
      - [10, 940, normal, 430]
      - [20, 340..740, [precision, high], 1480]
      - [20, 340..740, normal, 1050]
      - [20, 940, [precision, high], 1220]
      - [20, 940, normal, 870]
