# RBBY, RBLY, RSSY and RSLY: a screw nut and a spline nut on one shaft. `nut_` figures are those of the screw nut.
format: 1
schemes: [screw-spline]
tables:
  screw-spline-shafts:
    source: MOSIONX General Catalogue, rotary series 1-5 and 1-6
    key: [shaft_diameter_mm, shaft_type]
    values: [shaft_bore_mm, shaft_mass_kg_per_m]
    rows:
      - [16, solid, ~, 1.54]
      - [20, solid, ~, 2.42]
      - [25, solid, ~, 3.77]
      - [32, solid, ~, 6.21]
      - [40, solid, ~, 9.61]
      - [50, solid, ~, 15.06]
      - [16, hollow, 11, 0.83]
      - [20, hollow, 14, 1.26]
      - [25, hollow, 18, 1.86]
      - [32, hollow, 23, 3.05]
      - [40, hollow, 29, 4.68]
      - [50, hollow, 36, 7.42]
specs:
  - rotary-spline-nuts
  - rotary-spline-life
  - screw-spline-shafts
  - spline_nut_diameter_mm = _diameter_mm
  - spline_nut_length_mm = _length_mm
  - spline_flange_diameter_mm = _flange_mm
  - spline_bolt_circle_mm = _bolt_circle_mm
  - spline_bolt_hole_mm = _bolt_hole_mm
  - spline_support_dynamic_load_n = _bearing_dynamic_n
  - spline_support_static_load_n = _bearing_static_n
  - spline_nut_mass_kg = _mass_kg
  - mass_kg = nut_mass_kg + spline_nut_mass_kg + shaft_mass_kg_per_m * length_mm / 1000
