# BSH: the nut with a threaded nose in place of a flange. nuts.yaml explains the columns.
format: 1
schemes: [screw, screw-nut]
for: { series: BSH }
tables:
  screw-nuts:
    source: MOSIONX General Catalogue, ball screws 2-2, 2-4 and 2-5, BSH tables
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [_ground, _rolled, shaft_type, ball_diameter_mm, nut_diameter_mm, nut_thread, nut_thread_length_mm,
             nut_length_mm, oil_hole, screw_dynamic_load_kgf, screw_static_load_kgf, _stiffness, nut_mass_kg,
             shaft_mass_kg_per_m]
    rows:
      - [8, 2.5, 2.5x1, R, R, SC, 1.2, 17.5, M15x1P, 7.5, 23.5, ~, 189, 381, 11, 0.033, 0.39]
      - [10, 2, 3.5x1, R, R, SC, 1.2, 19.5, M17x1P, 7.5, 22, ~, 277, 664, 17, 0.031, 0.61]
      - [10, 4, 2.5x1, R, R, SC, 2, 25, M20x1P, 10, 34, ~, 400, 754, 14, 0.085, 0.61]
      - [12, 4, 3.5x1, R, R, SC, 2.5, 25.5, M20x1P, 10, 34, ~, 804, 1649, 23, 0.077, 0.87]
      - [12, 5, 3.5x1, R, R, SS, 2.5, 25.5, M20x1P, 10, 39, ~, 801, 1644, 24, 0.102, 0.87]
      - [14, 4, 1x3, R, R, SC, 2.5, 32.1, M25x1.5P, 10, 35, ~, 748, 1609, 26, 0.144, 1.20]
      - [16, 4, 1x3, R, R, SC, 2.381, 29, M22x1.5P, 8, 32, ~, 759, 1804, 24, 0.112, 1.57]
      - [16, 5, 1x3, R, R, SC, 3.175, 32.5, M26x1.5P, 12, 42, ~, 1077, 2289, 25, 0.140, 1.56]
      - [16, 10, 1x2, R, R, SC, 3.175, 32, M26x1.5P, 12, 50, M4, 779, 1601, 14, 0.170, 1.56]
      - [20, 5, 1x3, R, R, SC, 3.175, 38, M35x1.5P, 15, 45, ~, 1211, 2906, 30, 0.215, 2.45]
      - [25, 5, 1x4, R, R, SC, 3.175, 43, M40x1.5P, 19, 69, M6, 1724, 4904, 37, 0.388, 3.83]
      - [25, 10, 1x4, R, R, SC, 4.762, 43, M40x1.5P, 19, 84, M6, 2954, 7295, 41, 0.504, 3.81]
