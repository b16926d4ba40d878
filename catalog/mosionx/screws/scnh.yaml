# SCNH and XCNH: keyed nuts without a flange, for slide tables. nuts.yaml explains the columns.
# No shaft row lists these nuts, but the heading of tables 2.1.3 and 2.3.3 names type H with A and B. Their diameters
# and balls are those of SFA, so they are given its shafts.
format: 1
schemes: [screw, screw-nut]
tables:
  screw-nuts:
    source: MOSIONX General Catalogue, ball screws 2-2, 2-4 and 2-5, SCNH tables
    key: [series, shaft_diameter_mm, lead_mm, circuits]
    values: [_ground, _rolled, shaft_type, ball_diameter_mm, nut_diameter_mm, nut_length_mm, keyway_length_mm,
             keyway_width_mm, keyway_depth_mm, screw_dynamic_load_kgf, screw_static_load_kgf, _stiffness, nut_mass_kg,
             shaft_mass_kg_per_m]
    rows:
      # The ground table prints 1011 and 2105 kgf; the rolled table's figures are those that scale from SFA01205-2.8.
      - [SCNH, 12, 5, 4.8x1, R, R, SS, 2.5, 24, 40, 12, 3, 1.5, 1051, 2255, 34, 0.092, 0.87]
      - [SCNH, 12, 10, 2.8x1, R, R, SS, 2.5, 24, 45, 15, 3, 1.5, 642, 1287, 19, 0.100, 0.87]
      - [XCNH, 12, 10, 1.8x1, R, R, SS, 2.5, 24, 40, 12, 3, 1.5, 439, 827, 33, 0.080, 0.87]
      - [SCNH, 16, 5, 5.8x1, R, R, SS, 2.778, 28, 45, 20, 5, 3, 1599, 3827, 49, 0.139, 1.37]
      - [SCNH, 16, 10, 2.8x1, R, R, SS, 2.778, 28, 45, 20, 5, 3, 839, 1821, 23, 0.136, 1.37]
      - [SCNH, 16, 16, 1.8x1, R, R, SS, 2.778, 28, 45, 20, 5, 3, 552, 1137, 18, 0.136, 1.37]
      - [SCNH, 16, 20, 1.8x1, R, R, SS, 2.778, 28, 58, 20, 5, 3, 554, 1170, 14, 0.166, 1.37]
      - [SCNH, 20, 5, 5.8x1, R, R, SC, 3.175, 36, 47, 20, 5, 3, 2134, 5619, 60, 0.214, 2.45]
      - [SCNH, 20, 10, 3.8x1, R, R, SS, 3.175, 36, 55, 20, 5, 3, 1516, 3833, 40, 0.254, 2.45]
      - [SCNH, 20, 20, 1.8x1, R, R, SS, 3.175, 36, 55, 20, 5, 3, 764, 1758, 19, 0.249, 2.45]
