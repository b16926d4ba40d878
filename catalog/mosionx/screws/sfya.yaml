# SFYA: a high-lead nut with the dimensions and ratings of SFY. nuts.yaml explains the columns.
# For 16, 32, 40 and 50 mm the weight table prints the masses of the 15, 31, 38 and 48 mm shafts of SFA. The shaft
# tables put SFYA on the full-size shafts of SFY, so those rows have the shaft masses of SFY.
format: 1
schemes: [screw, screw-nut]
for: { series: SFYA }
tables:
  screw-nuts:
    source: MOSIONX General Catalogue, ball screws 2-2, 2-4 and 2-5, SFYA tables
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [_ground, _rolled, shaft_type, ball_diameter_mm, nut_diameter_mm, flange_diameter_mm, flange_thickness_mm,
             nut_length_mm, bolt_circle_mm, flange_width_mm, flange_hole_mm, oil_hole, screw_dynamic_load_kgf,
             screw_static_load_kgf, _stiffness, nut_mass_kg, shaft_mass_kg_per_m]
    rows:
      - [16, 16, 1.8x2, R, R, SC, 2.778, 32, 53, 10, 45, 42, 34, 4.5, M6, 1073, 2551, 31, 0.230, 1.55]
      # The printed mass, 0.925 kg, is more than a solid nut would weigh, and three times that of the same SFY nut.
      - [16, 16, 2.8x2, R, ask, SC, 2.778, 32, 53, 10, 61, 42, 34, 4.5, M6, 1568, 3968, 47, ~, 1.55]
      - [20, 20, 1.8x2, R, R, SC, 3.175, 39, 62, 10, 52, 50, 41, 5.5, M6, 1387, 3515, 37, 0.384, 2.45]
      - [20, 20, 2.8x2, R, ask, SC, 3.175, 39, 62, 10, 72, 50, 41, 5.5, M6, 2029, 5468, 56, 0.530, 2.45]
      - [25, 25, 1.8x2, R, R, SC, 3.969, 47, 74, 12, 64, 60, 49, 6.6, M6, 2074, 5494, 45, 0.649, 3.83]
      - [25, 25, 2.8x2, R, ask, SC, 3.969, 47, 74, 12, 89, 60, 49, 6.6, M6, 3032, 8546, 69, 0.895, 3.83]
      - [32, 32, 1.8x2, R, R, SC, 4.762, 58, 92, 12, 78, 74, 60, 9, M6, 3021, 8690, 58, 1.161, 6.22]
      - [32, 32, 2.8x2, R, ask, SC, 4.762, 58, 92, 12, 110, 74, 60, 9, M6, 4417, 13517, 88, 1.671, 6.22]
      - [40, 40, 1.8x2, R, R, SC, 6.35, 73, 114, 15, 99, 93, 75, 11, M6, 4831, 14062, 70, 2.317, 9.70]
      - [40, 40, 2.8x2, R, ask, SC, 6.35, 73, 114, 15, 139, 93, 75, 11, M6, 7065, 21874, 106, 3.290, 9.70]
      - [50, 50, 1.8x2, R, R, SC, 7.938, 90, 135, 20, 117, 112, 92, 14, M6, 7220, 21974, 86, 3.790, 15.15]
      - [50, 50, 2.8x2, R, ask, SC, 7.938, 90, 135, 20, 167, 112, 92, 14, M6, 10558, 34182, 131, 5.700, 15.15]
      - [16, 32, 0.8x2, R, R, SC, 2.778, 32, 53, 10, 42.5, 42, 34, 4.5, M6, 493, 1116, 11, 0.217, 1.55]
      - [16, 32, 1.8x2, R, ask, SC, 2.778, 32, 53, 10, 74.5, 42, 34, 4.5, M6, 989, 2511, 23, 0.355, 1.55]
      - [20, 40, 0.8x2, R, R, SC, 3.175, 39, 62, 10, 48, 50, 41, 5.5, M6, 653, 1597, 15, 0.357, 2.45]
      - [20, 40, 1.8x2, R, ask, SC, 3.175, 39, 62, 10, 88, 50, 41, 5.5, M6, 1311, 3592, 30, 0.614, 2.45]
      - [25, 50, 0.8x2, R, R, SC, 3.969, 47, 74, 12, 58, 60, 49, 6.6, M6, 976, 2495, 19, 0.604, 3.83]
      - [25, 50, 1.8x2, R, ask, SC, 3.969, 47, 74, 12, 108, 60, 49, 6.6, M6, 1960, 5614, 32, 1, 3.83]
      - [32, 64, 0.8x2, R, R, SC, 4.762, 58, 92, 12, 71, 74, 60, 9, M6, 1374, 3571, 22, 1.071, 6.22]
      - [32, 64, 1.8x2, R, ask, SC, 4.762, 58, 92, 12, 135, 74, 60, 9, M6, 2759, 8441, 46, 1.996, 6.22]
      - [40, 80, 0.8x2, R, R, SC, 6.35, 73, 114, 15, 90, 93, 75, 11, M6, 2273, 6387, 29, 2.010, 9.70]
      - [40, 80, 1.8x2, R, ask, SC, 6.35, 73, 114, 15, 170, 93, 75, 11, M6, 4566, 14370, 50, 3.620, 9.70]
      - [50, 100, 0.8x2, R, R, SC, 7.938, 90, 135, 20, 111, 112, 92, 14, M6, 3398, 9980, 35, 3.847, 15.15]
      - [50, 100, 1.8x2, R, ask, SC, 7.938, 90, 135, 20, 211, 112, 92, 14, M6, 6824, 22455, 72, 7.162, 15.15]
