# XSY and XCYA: the miniature high-lead nut, flanged or keyed. nuts.yaml explains the columns.
format: 1
schemes: [screw, screw-nut]
tables:
  screw-nuts:
    source: MOSIONX General Catalogue, ball screws 2-4 and 2-5, XSY and XCYA tables
    key: [series, shaft_diameter_mm, lead_mm, circuits]
    values: [_ground, _rolled, shaft_type, ball_diameter_mm, nut_diameter_mm, flange_diameter_mm, flange_thickness_mm,
             nut_length_mm, bolt_circle_mm, flange_width_mm, flange_hole_mm, keyway_width_mm, keyway_depth_mm,
             screw_dynamic_load_kgf, screw_static_load_kgf, _stiffness, nut_mass_kg, shaft_mass_kg_per_m]
    rows:
      - [XSY, 12, 20, 1.8x2, none, R, SC, 2.5, 24, 41, 5, 50, 32, 24, 4.5, ~, ~, 777, 1718, 13, 0.124, 0.87]
      - [XCYA, 12, 20, 1.8x2, none, R, SC, 2.5, 24, ~, ~, 50, ~, ~, ~, 6, 3, 777, 1718, 13, 0.095, 0.87]
