# SFJ: the miniature high-lead nut. nuts.yaml explains the columns.
format: 1
schemes: [screw, screw-nut]
for: { series: SFJ }
tables:
  screw-nuts:
    source: MOSIONX General Catalogue, ball screws 2-2, 2-4 and 2-5, SFJ tables
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [_ground, _rolled, shaft_type, ball_diameter_mm, nut_diameter_mm, flange_diameter_mm, flange_thickness_mm,
             nut_length_mm, bolt_circle_mm, flange_width_mm, flange_hole_mm, oil_hole, screw_dynamic_load_kgf,
             screw_static_load_kgf, _stiffness, nut_mass_kg, shaft_mass_kg_per_m]
    rows:
      - [6, 6, 1.8x1, R, R, SC, 1.2, 14, 27, 4, 21, 21, 16, 3.4, ~, 78, 122, 4, 0.019, 0.2]
      - [8, 8, 1.8x1, R, R, SC, 1.2, 18, 31, 4, 26, 25, 20, 3.4, ~, 89, 164, 5, 0.050, 0.405]
