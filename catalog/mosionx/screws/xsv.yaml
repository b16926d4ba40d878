# XSV: ground screws with finished ends, in fixed lengths. nuts.yaml explains the columns of `screw-nuts`.
format: 1
schemes: [screw, screw-nut]
for: { series: XSV }
tables:
  screw-nuts:
    source: MOSIONX General Catalogue, ball screws 2-2 and 2-5, XSV tables
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [_ground, _rolled, ball_diameter_mm, ball_circle_diameter_mm, lead_angle_deg, preload_force_kgf,
             screw_dynamic_load_kgf, screw_static_load_kgf, nut_mass_kg, shaft_mass_kg_per_m]
    rows:
      - [12, 10, 2.7x1, R, none, 2.5, 12.85, 13.91, 25, 623, 1241, 0.262, 0.87]
      - [15, 10, 2.7x1, R, none, 3.175, 15.5, 11.6, 38, 972, 2020, 0.314, 1.37]
      - [15, 20, 1.8x1, R, none, 3.175, 15.5, 22.33, 38, 580, 875, 0.329, 1.37]
      - [20, 10, 2.7x1, R, none, 3.969, 21.35, 8.48, 43, 1518, 3398, 0.646, 2.43]
      # The printed shaft mass, 0.39 kg/m, is that of an 8 mm shaft; the same 20 x 20 shaft weighs 2.45 under SFA.
      - [20, 20, 1.8x1, R, none, 3.175, 20.75, 17.05, 31, 764, 1758, 0.745, 2.45]
