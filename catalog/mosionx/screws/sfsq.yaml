# SFSQ: the square nut. nuts.yaml explains the columns.
format: 1
schemes: [screw, screw-nut]
for: { series: SFSQ }
tables:
  screw-nuts:
    source: MOSIONX General Catalogue, ball screws 2-2, 2-4 and 2-5, SFSQ tables
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [_ground, _rolled, shaft_type, ball_diameter_mm, nut_height_mm, nut_width_mm, oil_hole, nut_length_mm,
             nut_hole_span_across_mm, nut_hole_span_along_mm, nut_hole_thread, screw_dynamic_load_kgf,
             screw_static_load_kgf, _stiffness, nut_mass_kg, shaft_mass_kg_per_m]
    rows:
      - [16, 5, 3.8x1, R, R, SS, 2.778, 32, 42, M6, 31, 32, 22, M5x8, 1112, 2507, 19, 0.24, 1.37]
      - [20, 5, 3.8x1, R, R, SC, 3.175, 36, 48, M6, 33, 35, 22, M6x10, 1484, 3681, 25, 0.3, 2.45]
      - [20, 10, 3.8x1, R, R, SS, 3.175, 37, 48, M6, 52, 35, 35, M6x10, 1516, 3833, 26, 0.51, 2.45]
      - [25, 5, 3.8x1, R, R, SC, 3.175, 42, 60, M6, 33, 40, 20, M8x12, 1650, 4658, 29, 0.44, 3.83]
      - [25, 10, 3.8x1, R, R, SS, 3.175, 46, 60, M6, 52, 40, 18, M8x12, 1638, 4633, 30, 0.82, 3.83]
      - [32, 10, 3.8x1, R, R, SS, 3.969, 52, 70, M6, 53, 50, 34, M8x12, 2460, 7255, 37, 1.01, 5.89]
