# OFU: the one-piece double nut with the flange of SFNU. nuts.yaml explains the columns.
format: 1
schemes: [screw, screw-nut]
for: { series: OFU }
tables:
  screw-nuts:
    source: MOSIONX General Catalogue, ball screws 2-2 and 2-5, OFU tables
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [_ground, _rolled, shaft_type, ball_diameter_mm, nut_diameter_mm, flange_diameter_mm, flange_thickness_mm,
             nut_length_mm, bolt_circle_mm, flange_width_mm, flange_hole_mm, oil_hole, screw_dynamic_load_kgf,
             screw_static_load_kgf, _stiffness, nut_mass_kg, shaft_mass_kg_per_m]
    rows:
      - [16, 5, 1x4, R, none, SC, 3.175, 28, 48, 10, 75, 38, 40, 5.5, M6, 1380, 3052, 44, 0.270, 1.56]
      - [20, 5, 1x4, R, none, SC, 3.175, 36, 58, 10, 85, 47, 44, 6.6, M6, 1551, 3875, 53, 0.471, 2.45]
      - [25, 5, 1x4, R, none, SC, 3.175, 40, 62, 10, 86, 51, 48, 6.6, M6, 1724, 4904, 62, 0.521, 3.83]
      - [25, 10, 1x4, R, none, SC, 4.762, 40, 62, 12, 130, 51, 48, 6.6, M6, 2954, 7295, 67, 0.808, 3.81]
      - [32, 5, 1x4, R, none, SC, 3.175, 50, 80, 12, 87, 65, 62, 9, M6, 1922, 6343, 74, 0.878, 6.29]
      - [32, 10, 1x4, R, none, SC, 6.35, 50, 80, 12, 145, 65, 62, 9, M6, 4805, 12208, 82, 1.253, 6.23]
      - [40, 5, 1x4, R, none, SC, 3.175, 63, 93, 14, 90, 78, 70, 9, M8, 2110, 7988, 87, 1.467, 9.84]
      - [40, 10, 1x4, R, none, SC, 6.35, 63, 93, 14, 148, 78, 70, 9, M8, 5399, 15500, 99, 2.042, 9.78]
      - [50, 10, 1x4, R, none, SC, 6.35, 75, 110, 16, 148, 93, 85, 11, M8, 6004, 19614, 117, 2.841, 15.33]
      - [63, 10, 1x4, R, none, SC, 6.35, 90, 125, 18, 153, 108, 95, 11, M8, 6719, 25358, 139, 3.903, 24.39]
      - [80, 10, 1x4, R, none, SC, 6.35, 105, 145, 20, 153, 125, 110, 13.5, M8, 7346, 31953, 156, 4.645, 39.38]
