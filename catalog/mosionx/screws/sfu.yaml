# SFU: the sizes of the DIN 69051 form B nut that are not made as SFNU. nuts.yaml explains the columns.
format: 1
schemes: [screw, screw-nut]
for: { series: SFU }
tables:
  screw-nuts:
    source: MOSIONX General Catalogue, ball screws 2-2, 2-4 and 2-5, SFNU/SFU tables
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [_ground, _rolled, shaft_type, ball_diameter_mm, nut_diameter_mm, flange_diameter_mm, flange_thickness_mm,
             nut_length_mm, bolt_circle_mm, flange_width_mm, flange_hole_mm, oil_hole, screw_dynamic_load_kgf,
             screw_static_load_kgf, _stiffness, nut_mass_kg, shaft_mass_kg_per_m]
    rows:
      - [12, 4, 1x4, R, R, SC, 2.5, 24, 40, 10, 40, 32, 30, 4.5, ~, 902, 1884, 26, 0.13, 0.87]
      - [16, 4, 1x4, R, R, SC, 2.381, 28, 48, 10, 40, 38, 40, 5.5, M6, 973, 2406, 32, 0.168, 1.57]
      - [20, 4, 1x4, R, R, SC, 2.381, 36, 58, 10, 42, 47, 44, 6.6, M6, 1066, 2987, 38, 0.291, 2.45]
      - [25, 4, 1x4, R, R, SC, 2.381, 40, 62, 10, 42, 51, 48, 6.6, M6, 1180, 3795, 43, 0.384, 3.84]
      - [25, 6, 1x4, R, none, SC, 3.969, 40, 62, 10, 54, 51, 48, 6.6, M6, 2318, 6057, 47, 0.4, 3.82]
      - [25, 8, 1x4, R, none, SC, 4.762, 40, 62, 10, 63, 51, 48, 6.6, M6, 2963, 7313, 49, 0.410, 3.81]
      - [32, 4, 1x4, R, R, SC, 2.381, 50, 80, 12, 44, 65, 62, 9, M6, 1296, 4838, 51, 0.566, 6.30]
      - [32, 6, 1x4, R, none, SC, 3.969, 50, 80, 12, 57, 65, 62, 9, M6, 2632, 7979, 57, 0.660, 6.28]
      - [32, 8, 1x4, R, none, SC, 4.762, 50, 80, 12, 65, 65, 62, 9, M6, 3387, 9622, 60, 0.73, 6.27]
      - [40, 6, 1x4, R, none, SC, 3.969, 63, 93, 14, 60, 78, 70, 9, M6, 2873, 9913, 66, 1.076, 9.83]
      - [40, 8, 1x4, R, none, SC, 4.762, 63, 93, 14, 67, 78, 70, 9, M6, 3712, 11947, 70, 1.200, 9.82]
      - [100, 20, 1x4, R, R, SC, 9.525, 150, 202, 30, 180, 170, 155, 17.5, M8, 14303, 60698, 162, 10, 61.47]
