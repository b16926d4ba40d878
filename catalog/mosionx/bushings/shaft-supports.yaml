# SS supports, which clamp the end of a shaft.
format: 1
schemes: [shaft-support]
tables:
  bushing-shaft-supports:
    source: MOSIONX General Catalogue, linear bushings 1-1, SS table
    key: [shaft_diameter_mm]
    # Columns h, L, W, H, L1 and S of the print, named from their proportions.
    values: [centre_height_mm, housing_width_mm, housing_length_mm, housing_height_mm, housing_hole_span_across_mm,
             housing_through_hole_mm, mass_g]
    rows:
      - [[4, 6, 8, 10], 20, 42, 14, 32.8, 32, 5.5, 24]
      - [12, 23, 42, 14, 37.5, 32, 5.5, 30]
      - [16, 27, 48, 16, 44, 38, 5.5, 40]
      - [20, 31, 60, 20, 51, 45, 6.6, 70]
      - [25, 35, 70, 24, 60, 56, 6.6, 130]
      - [30, 42, 84, 28, 70, 64, 9, 180]
      - [40, 60, 114, 36, 96, 90, 11, 420]
      - [50, 70, 126, 40, 120, 100, 14, 750]
rules:
  - id: size-not-made
    require: bushing-shaft-supports
    blame: shaft_diameter_mm
    verdict: invalid
    message: MOSIONX makes no support for a shaft of {shaft_diameter_mm} mm
    bad: SS-32
specs:
  - bushing-shaft-supports
regularities:
  - holds: housing_hole_span_across_mm < housing_width_mm
  - holds: centre_height_mm + shaft_diameter_mm / 2 < housing_height_mm
mounting:
  kind: shaft support
  same: [shaft_diameter_mm, centre_height_mm, housing_hole_span_across_mm]
  compare: [housing_width_mm, housing_length_mm, housing_height_mm]
  model: [shaft_diameter_mm]
  near: { shaft_diameter_mm: 0, centre_height_mm: 20 }
  fixing: [housing_through_hole_mm]
