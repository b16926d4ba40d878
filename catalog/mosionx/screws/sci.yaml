# SCNI and SCI: keyed nuts with internal return and no flange. nuts.yaml explains the columns.
format: 1
schemes: [screw, screw-nut]
tables:
  screw-nuts:
    source: MOSIONX General Catalogue, ball screws 2-2, 2-4 and 2-5, SCNI/SCI tables
    key: [series, shaft_diameter_mm, lead_mm, circuits]
    values: [_ground, _rolled, shaft_type, ball_diameter_mm, nut_diameter_mm, nut_length_mm, keyway_length_mm,
             keyway_width_mm, keyway_depth_mm, screw_dynamic_load_kgf, screw_static_load_kgf, _stiffness, nut_mass_kg,
             shaft_mass_kg_per_m]
    rows:
      - [SCNI, 16, 5, 1x4, R, R, SC, 3.175, 30, 45, 20, 5, 3, 1380, 3052, 33, 0.145, 1.56]
      - [SCNI, 20, 5, 1x4, R, R, SC, 3.175, 34, 45, 20, 5, 3, 1551, 3875, 39, 0.168, 2.45]
      - [SCNI, 25, 5, 1x4, R, R, SC, 3.175, 40, 45, 20, 5, 3, 1724, 4904, 45, 0.220, 3.83]
      - [SCNI, 25, 10, 1x4, R, R, SC, 4.762, 46, 85, 30, 5, 3, 2954, 7295, 51, 0.656, 3.81]
      - [SCNI, 32, 5, 1x4, R, R, SC, 3.175, 46, 45, 20, 5, 3, 1922, 6343, 52, 0.243, 6.29]
      - [SCNI, 32, 10, 1x4, R, R, SC, 6.35, 54, 85, 30, 5, 3, 4805, 12208, 62, 0.766, 6.23]
      - [SCNI, 40, 5, 1x4, R, R, SC, 3.175, 56, 45, 20, 5, 3, 2110, 7988, 59, 0.393, 9.84]
      - [SCNI, 40, 10, 1x4, R, R, SC, 6.35, 62, 85, 30, 5, 3, 5399, 15500, 72, 0.905, 9.78]
      - [SCNI, 50, 10, 1x4, R, R, SC, 6.35, 72, 85, 30, 5, 3, 6004, 19614, 83, 1.190, 15.33]
      - [SCNI, 63, 10, 1x4, R, R, SC, 6.35, 85, 85, 30, 6, 3.5, 6719, 25358, 95, 1.520, 24.39]
      - [SCNI, 80, 10, 1x4, R, R, SC, 6.35, 105, 85, 30, 8, 4.5, 7346, 31953, 109, 2.292, 39.38]
      - [SCI, 16, 4, 1x4, R, R, SC, 2.381, 30, 40, 15, 3, 1.5, 973, 2406, 32, 0.130, 1.57]
      - [SCI, 20, 4, 1x4, R, R, SC, 2.381, 34, 40, 15, 3, 1.5, 1066, 2987, 37, 0.160, 2.45]
      - [SCI, 25, 4, 1x4, R, R, SC, 2.381, 40, 40, 15, 3, 1.5, 1180, 3795, 43, 0.220, 3.84]
      - [SCI, 32, 4, 1x4, R, R, SC, 2.381, 46, 40, 15, 3, 1.5, 1296, 4838, 49, 0.200, 6.30]
