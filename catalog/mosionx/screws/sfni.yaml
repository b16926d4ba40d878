# SFNI: the nut with internal return and a counterbored flange. nuts.yaml explains the columns.
format: 1
schemes: [screw, screw-nut]
for: { series: SFNI }
tables:
  screw-nuts:
    source: MOSIONX General Catalogue, ball screws 2-2, 2-4 and 2-5, SFNI/SFI tables
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [_ground, _rolled, shaft_type, ball_diameter_mm, nut_diameter_mm, flange_diameter_mm, flange_thickness_mm,
             nut_length_mm, bolt_circle_mm, flange_width_mm, flange_hole_mm, counterbore_mm, counterbore_depth_mm,
             oil_hole, screw_dynamic_load_kgf, screw_static_load_kgf, _stiffness, nut_mass_kg, shaft_mass_kg_per_m]
    rows:
      - [16, 5, 1x4, R/L, R/L, SC, 3.175, 30, 49, 10, 45, 39, 34, 4.5, 8, 4.5, M6, 1380, 3052, 33, 0.194, 1.56]
      - [16, 10, 1x3, R/L, R, SC, 3.175, 34, 58, 10, 57, 45, 34, 5.5, 9.5, 5.5, M6, 1103, 2401, 27, 0.325, 1.56]
      - [20, 5, 1x4, R/L, R/L, SC, 3.175, 34, 57, 11, 51, 45, 40, 5.5, 9.5, 5.5, M6, 1551, 3875, 39, 0.269, 2.45]
      - [25, 5, 1x4, R/L, R/L, SC, 3.175, 40, 63, 11, 51, 51, 46, 5.5, 9.5, 5.5, M8, 1724, 4904, 45, 0.339, 3.83]
      - [25, 10, 1x4, R/L, R, SC, 4.762, 46, 72, 12, 80, 58, 52, 6.5, 11, 6.5, M6, 2954, 7295, 51, 0.744, 3.81]
      - [32, 5, 1x4, R/L, R/L, SC, 3.175, 46, 72, 12, 52, 58, 52, 6.5, 11, 6.5, M8, 1922, 6343, 52, 0.401, 6.29]
      - [32, 10, 1x4, R/L, R/L, SC, 6.35, 54, 88, 15, 85, 70, 62, 9, 14, 8.5, M8, 4805, 12208, 62, 1.140, 6.23]
      - [40, 5, 1x4, R/L, R/L, SC, 3.175, 56, 90, 15, 55, 72, 64, 9, 14, 8.5, M8, 2110, 7988, 59, 0.888, 9.84]
      - [40, 10, 1x4, R/L, R/L, SC, 6.35, 62, 104, 18, 88, 82, 70, 11, 17.5, 11, M8, 5399, 15500, 72, 1.310, 9.78]
      - [50, 10, 1x4, R/L, R/L, SC, 6.35, 72, 114, 18, 88, 92, 82, 11, 17.5, 11, M8, 6004, 19614, 83, 1.712, 15.33]
      - [63, 10, 1x4, R, R, SC, 6.35, 85, 131, 22, 93, 107, 95, 14, 20, 13, M8, 6719, 25358, 95, 2.674, 24.39]
      - [80, 10, 1x4, R, R, SC, 6.35, 105, 150, 22, 93, 127, 115, 14, 20, 13, M8, 7346, 31953, 109, 3.90, 39.38]
