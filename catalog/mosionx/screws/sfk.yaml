# SFK, XSK and XSU: miniature nuts. nuts.yaml explains the columns.
format: 1
schemes: [screw, screw-nut]
tables:
  screw-nuts:
    source: MOSIONX General Catalogue, ball screws 2-2, 2-4 and 2-5, SFK tables
    key: [series, shaft_diameter_mm, lead_mm, circuits]
    values: [_ground, _rolled, shaft_type, ball_diameter_mm, nut_diameter_mm, flange_diameter_mm, flange_thickness_mm,
             nut_length_mm, bolt_circle_mm, flange_width_mm, flange_hole_mm, counterbore_mm, counterbore_depth_mm,
             oil_hole, screw_dynamic_load_kgf, screw_static_load_kgf, _stiffness, nut_mass_kg, shaft_mass_kg_per_m]
    rows:
      - [SFK, 4, 1, 1x2, R, none, SC, 0.8, 10, 20, 3, 12, 15, 14, 2.9, ~, ~, ~, 64, 97, 5, 0.012, 0.1]
      - [SFK, 6, 1, 1x3, R, R, SC, 0.8, 12, 24, 3.5, 15, 18, 16, 3.4, ~, ~, ~, 111, 224, 9, 0.014, 0.22]
      - [SFK, 8, 1, 1x4, R/L, R, SC, 0.8, 14, 27, 4, 16, 21, 18, 3.4, ~, ~, ~, 161, 403, 14, 0.022, 0.39]
      - [SFK, 8, 2, 1x3, R/L, R, SC, 1.2, 14, 27, 4, 18, 21, 18, 3.4, ~, ~, ~, 222, 458, 13, 0.019, 0.39]
      - [SFK, 8, 2.5, 1x3, R, R, SC, 1.2, 16, 29, 4, 26, 23, 20, 3.4, ~, ~, ~, 221, 457, 13, 0.034, 0.39]
      - [SFK, 10, 2, 1x3, R/L, R, SC, 1.2, 18, 35, 5, 28, 27, 22, 4.5, ~, ~, ~, 243, 569, 15, 0.049, 0.61]
      - [SFK, 10, 4, 1x3, R, R, SC, 2, 20, 37, 6, 34, 29, 28, 4.5, ~, ~, ~, 468, 905, 17, 0.080, 0.61]
      - [SFK, 12, 2, 1x4, R/L, R, SC, 1.2, 20, 37, 5, 28, 29, 24, 4.5, ~, ~, ~, 334, 906, 22, 0.055, 0.88]
      - [SFK, 12, 5, 1x3, R, R, SC, 2.5, 22, 37, 8, 39, 29, 24, 4.5, ~, ~, ~, 702, 1409, 17, 0.080, 0.87]
      # The printed mass, 0.650 kg, is more than a solid nut would weigh.
      - [SFK, 14, 2, 1x4, R/L, R, SC, 1.2, 21, 40, 6, 23, 31, 26, 5.5, ~, ~, ~, 354, 1053, 24, ~, 1.21]
      # The rolled table prints 2155 kgf static; the ground table and the twin XSK01404 have 2145.
      - [SFK, 14, 4, 1x4, R, R, SC, 2.5, 25, 42, 10, 45, 35, 29, 4.5, ~, ~, ~, 957, 2145, 16, 0.116, 1.2]
      - [SFK, 16, 2, 1x4, R/L, none, SC, 1.2, 25, 42, 10, 40, 35, 29, 5.5, ~, ~, M6x1, 373, 1200, 26, 0.116, 1.58]
      - [SFK, 20, 2, 1x6, R, none, SC, 1.2, 50, 80, 15, 55, 65, 68, 6.5, 10.5, 6, M6x1, 581, 2284, 48, 1, 2.46]
      - [SFK, 25, 2, 1x5, R, none, SC, 1.2, 50, 80, 13, 43, 65, 68, 6.5, 10.5, 6, M6x1, 540, 2381, 46, 0.380, 3.85]
      - [XSK, 10, 4, 1x3, R, R, SC, 2, 26, 46, 10, 34, 36, 28, 4.5, 8, 4.5, M6x1, 468, 905, 17, 0.146, 0.61]
      - [XSK, 14, 4, 1x4, R, R, SC, 2.5, 26, 46, 10, 45, 36, 28, 4.5, 8, 4.5, M6x1, 957, 2145, 16, 0.121, 1.2]
      - [XSU, 12, 4, 1x3, R, R, SC, 2.5, 24, 40, 6, 28, 32, 25, 3.5, ~, ~, ~, 454, 722, ~, 0.087, 0.87]
