# OFV: the one-piece double nut with the flange of SFV. nuts.yaml explains the columns.
format: 1
schemes: [screw, screw-nut]
for: { series: OFV }
tables:
  screw-nuts:
    source: MOSIONX General Catalogue, ball screws 2-2 and 2-5, OFV tables
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [_ground, _rolled, shaft_type, ball_diameter_mm, nut_diameter_mm, flange_diameter_mm, flange_thickness_mm,
             nut_length_mm, bolt_circle_mm, flange_width_mm, flange_hole_mm, counterbore_mm, counterbore_depth_mm,
             oil_hole, screw_dynamic_load_kgf, screw_static_load_kgf, _stiffness, nut_mass_kg, shaft_mass_kg_per_m]
    rows:
      - [16, 5, 4.8x1, R, none, SC, 3.175, 40, 63, 11, 100, 51, 42, 5.5, 9.5, 5.5, M6, 1614, 3662, 53, 0.800, 1.56]
      - [20, 5, 4.8x1, R, none, SC, 3.175, 44, 67, 11, 102.5, 55, 52, 5.5, 9.5, 5.5, M6, 1814, 4650, 63, 1.066, 2.45]
      - [25, 5, 4.8x1, R, none, SC, 3.175, 50, 73, 11, 96, 61, 52, 5.5, 9.5, 5.5, M8, 2017, 5884, 75, 1.212, 3.83]
      - [32, 5, 4.8x1, R, none, SC, 3.175, 58, 85, 12, 98, 71, 64, 6.6, 11, 6.5, M8, 2249, 7612, 90, 1.418, 6.29]
      - [32, 10, 4.8x1, R, none, SC, 6.35, 74, 108, 15, 166, 90, 82, 9, 14, 9, M8, 5620, 14649, 101, 4.978, 6.23]
      - [40, 5, 4.8x1, R, none, SC, 3.175, 67, 101, 15, 100, 83, 72, 9, 14, 8.5, M8, 2468, 9586, 105, 2.226, 9.84]
      - [40, 10, 4.8x1, R, none, SC, 6.35, 82, 124, 18, 174, 102, 94, 11, 17.5, 11, M8, 6316, 18600, 121, 5.450, 9.78]
      - [50, 10, 4.8x1, R, none, SC, 6.35, 93, 135, 16, 167, 113, 98, 11, 17.5, 11, M8, 7023, 23537, 144, 6.086, 15.33]
      - [63, 10, 4.8x1, R, none, SC, 6.35, 108, 154, 22, 177, 130, 110, 14, 20, 13, M8, 7860, 30430, 172, 8.358, 24.39]
      - [80, 10, 4.8x1, R, none, SC, 6.35, 130, 176, 22, 178, 152, 132, 14, 20, 13, M8, 8593, 38344, 201, 12.890, 39.38]
