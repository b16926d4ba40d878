# LU and LP share their printed rows, but LP has no bushing, so the ratings and masses are those of LU.
format: 1
schemes: [bushing-unit]
tables:
  bushing-unit-ratings:
    source: MOSIONX General Catalogue, linear bushings 1-1, LU and LP table
    key: [shaft_diameter_mm]
    values: [guide_dynamic_load_kgf, guide_static_load_kgf, mass_g]
    rows:
      - [8, 28, 40, 52]
      - [10, 38, 56, 92]
      - [12, 52, 80, 102]
      - [16, 79, 120, 200]
      - [20, 90, 140, 255]
      - [25, 100, 160, 600]
      - [30, 160, 280, 735]
      - [40, 220, 410, 1590]
      - [50, 390, 810, 3340]
specs:
  - bushing-unit-ratings
mounting:
  kind: bushing block
  same: [shaft_diameter_mm, centre_height_mm, housing_hole_span_across_mm, housing_hole_span_along_mm]
  compare: [housing_width_mm, housing_height_mm, housing_length_mm, guide_dynamic_load_n, guide_static_load_n]
  model: [shaft_diameter_mm, style]
  near: { shaft_diameter_mm: 0, centre_height_mm: 20 }
  fixing: [[housing_thread, housing_through_hole_mm]]
