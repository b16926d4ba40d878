# OFI: the one-piece double nut with the flange of SFNI. nuts.yaml explains the columns.
format: 1
schemes: [screw, screw-nut]
for: { series: OFI }
tables:
  screw-nuts:
    source: MOSIONX General Catalogue, ball screws 2-2 and 2-5, OFI tables
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [_ground, _rolled, shaft_type, ball_diameter_mm, nut_diameter_mm, flange_diameter_mm, flange_thickness_mm,
             nut_length_mm, bolt_circle_mm, flange_width_mm, flange_hole_mm, counterbore_mm, counterbore_depth_mm,
             oil_hole, screw_dynamic_load_kgf, screw_static_load_kgf, _stiffness, nut_mass_kg, shaft_mass_kg_per_m]
    rows:
      - [16, 5, 1x4, R, none, SC, 3.175, 30, 49, 10, 75, 39, 34, 4.5, 8, 4.5, M6, 1380, 3052, 44, 0.318, 1.56]
      - [20, 5, 1x4, R, none, SC, 3.175, 34, 57, 11, 85, 45, 40, 5.5, 9.5, 5.5, M6, 1551, 3875, 52, 0.440, 2.45]
      - [25, 5, 1x4, R, none, SC, 3.175, 40, 63, 11, 86, 51, 46, 5.5, 9.5, 5.5, M8, 1724, 4904, 62, 0.570, 3.83]
      - [25, 10, 1x4, R, none, SC, 4.762, 46, 72, 12, 130, 58, 52, 6.5, 11, 6.5, M6, 2954, 7295, 68, 1.348, 3.81]
      - [32, 5, 1x4, R, none, SC, 3.175, 46, 72, 12, 87, 58, 52, 6.5, 11, 6.5, M8, 1922, 6343, 72, 0.63, 6.29]
      - [32, 10, 1x4, R, none, SC, 6.35, 54, 88, 15, 145, 70, 62, 9, 14, 8.5, M8, 4805, 12208, 83, 1.65, 6.23]
      - [40, 5, 1x4, R, none, SC, 3.175, 56, 90, 15, 90, 72, 64, 9, 14, 8.5, M8, 2110, 7988, 84, 1.055, 9.84]
      - [40, 10, 1x4, R, none, SC, 6.35, 62, 104, 18, 148, 82, 70, 11, 17.5, 11, M8, 5399, 15500, 99, 2.082, 9.78]
      - [50, 10, 1x4, R, none, SC, 6.35, 72, 114, 18, 148, 92, 82, 11, 17.5, 11, M8, 6004, 19614, 115, 2.581, 15.33]
      - [63, 10, 1x4, R, none, SC, 6.35, 85, 131, 22, 153, 107, 95, 14, 20, 13, M8, 6719, 25358, 135, 3.44, 24.39]
      - [80, 10, 1x4, R, none, SC, 6.35, 105, 150, 22, 153, 127, 115, 14, 20, 13, M8, 7346, 31953, 156, 5.233, 39.38]
