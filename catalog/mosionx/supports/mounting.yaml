# Support units for one end of one journal. A square one stands on its base, and a flanged one sits in a bore.
format: 1
schemes: [support]
tables:
  support-ends:
    source: MOSIONX General Catalogue, support units
    key: [series]
    values: [_screw_end]
    rows:
      - [[BK, EK, FK], fixed]
      - [[BF, EF, FF], free]
specs:
  - support-ends
mounting:
  kind: screw support
  series: series
  model: [series, size]
  near: { journal_diameter_mm: 0 }
  keep: [_screw_end]
  fixing: [journal_diameter_mm, [centre_height_mm, pilot_diameter_mm], [hole_span_mm, bolt_circle_mm], bolt_hole_mm,
           housing_length_mm]
  compare: [width_mm, height_mm, flange_diameter_mm, drive_end_diameter_mm]
