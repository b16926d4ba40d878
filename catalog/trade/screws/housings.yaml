# DSG: the aluminium block that holds a nut with a DIN flange. The print's drawing is lost, so the columns are named from
# their proportions.
format: 1
schemes: [trade-nut-housing]
tables:
  trade-nut-housings:
    source: TECHNIX, p. 81
    key: [shaft_diameter_mm]
    values: [bore_mm, housing_width_mm, housing_length_mm, housing_height_mm, housing_hole_span_across_mm,
             housing_hole_span_along_mm, bolt_circle_mm, mass_kg]
    rows:
      - [12, ~, 50, 36, 30, 35, 24, 32, 0.10]       # bored 22 or 24
      - [16, 28, 52, 40, 40, 40, 24, 38, 0.134]
      - [20, 36, 62, 40, 44, 48, 24, 47, 0.15]
      - [25, 40, 66, 40, 48, 50, 24, 51, 0.20]
      - [32, 50, 86, 40, 62, 66, 24, 65, 0.30]
      - [40, 63, 100, 60, 80, 78, 39, 78, 0.75]
      - [50, 75, 116, 46, 85, 92, 26, 93, 1.20]
rules:
  - id: name-is-ambiguous
    forbid: { shaft_diameter_mm: 12 }
    blame: shaft_diameter_mm
    verdict: note
    message: this housing is sold with a bore of 22 mm or of 24 mm, as two nuts are sold as SFU1204
    help: state the bore on the order
    source: TECHNIX, p. 81
    bad: DSG1204
specs:
  - trade-nut-housings
regularities:
  - holds: bore_mm < bolt_circle_mm
  - holds: bore_mm < housing_height_mm
  - holds: housing_hole_span_across_mm < housing_width_mm
  - holds: housing_hole_span_along_mm < housing_length_mm
