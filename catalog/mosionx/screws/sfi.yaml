# SFI: the 4 mm leads of SFNI. nuts.yaml explains the columns.
format: 1
schemes: [screw, screw-nut]
for: { series: SFI }
tables:
  screw-nuts:
    source: MOSIONX General Catalogue, ball screws 2-2, 2-4 and 2-5, SFNI/SFI tables
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [_ground, _rolled, shaft_type, ball_diameter_mm, nut_diameter_mm, flange_diameter_mm, flange_thickness_mm,
             nut_length_mm, bolt_circle_mm, flange_width_mm, flange_hole_mm, counterbore_mm, counterbore_depth_mm,
             oil_hole, screw_dynamic_load_kgf, screw_static_load_kgf, _stiffness, nut_mass_kg, shaft_mass_kg_per_m]
    rows:
      - [16, 4, 1x4, R, R, SC, 2.381, 30, 49, 10, 45, 39, 34, 4.5, 8, 4.5, M6, 973, 2406, 32, 0.195, 1.57]
      - [20, 4, 1x4, R, R, SC, 2.381, 34, 57, 11, 46, 45, 40, 5.5, 9.5, 5.5, M6, 1066, 2987, 37, 0.269, 2.45]
      - [25, 4, 1x4, R/L, R, SC, 2.381, 40, 63, 11, 46, 51, 46, 5.5, 9.5, 5.5, M6, 1180, 3795, 43, 0.330, 3.84]
      - [32, 4, 1x4, R, R, SC, 2.381, 46, 72, 12, 47, 58, 52, 6.5, 11, 6.5, M6, 1296, 4838, 49, 0.425, 6.30]
