# SFM: the nut for milling machines, with five turns to the inch. nuts.yaml explains the columns.
format: 1
schemes: [screw, screw-nut]
for: { series: SFM }
tables:
  screw-nuts:
    source: MOSIONX General Catalogue, ball screws 2-2, 2-4 and 2-5, SFM tables
    key: [shaft_diameter_mm, lead_mm, circuits]
    values: [_ground, _rolled, shaft_type, ball_diameter_mm, nut_diameter_mm, flange_diameter_mm, flange_thickness_mm,
             nut_length_mm, bolt_circle_mm, flange_width_mm, flange_hole_mm, counterbore_mm, counterbore_depth_mm,
             oil_hole, screw_dynamic_load_kgf, screw_static_load_kgf, _stiffness, nut_mass_kg, shaft_mass_kg_per_m]
    rows:
      - [32, 5.08, 1x4, R/L, R/L, SC, 3.175, 48, 74, 12, 53, 60, 60, 6.5, 11, 6.5, M8, 1922, 6343, 53, 0.562, 6.29]
