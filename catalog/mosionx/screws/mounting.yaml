# Nuts of one screw size, body and flange go into the same housing.
format: 1
schemes: [screw]
mounting:
  kind: ball nut
  series: series
  same: [shaft_diameter_mm, lead_mm, nut_diameter_mm, flange_diameter_mm, bolt_circle_mm, flange_width_mm,
         flange_hole_mm]
  compare: [nut_length_mm, flange_thickness_mm, actual_diameter_mm, screw_dynamic_load_n, screw_static_load_n]
