# A loose HG, EG, QH, QE, WE or RG block: its accuracy, and the rails that it runs on.
format: 1
schemes: [hiwin-block]
tables:
  guide-loose-tolerances:
    source: HIWIN Linear Guideway, tables 2-1-7 to 2-1-10, which the other series repeat
    key: [size, grade]
    values: [height_tolerance_upper_mm, height_variation_mm, width_variation_mm]       # the tolerance is plus or minus
    rows:
      - [$guide-small-sizes, C, 0.1, 0.02, 0.02]
      - [$guide-small-sizes, H, 0.03, 0.01, 0.01]
      - [$guide-small-sizes, P, 0.015, 0.006, 0.006]
      - [$guide-medium-sizes, C, 0.1, 0.02, 0.03]
      - [$guide-medium-sizes, H, 0.04, 0.015, 0.015]
      - [$guide-medium-sizes, P, 0.02, 0.007, 0.007]
      - [$guide-large-sizes, C, 0.1, 0.03, 0.03]
      - [$guide-large-sizes, H, 0.05, 0.015, 0.02]
      - [$guide-large-sizes, P, 0.025, 0.007, 0.01]
      - ["65", C, 0.1, 0.03, 0.03]
      - ["65", H, 0.07, 0.02, 0.025]
      - ["65", P, 0.035, 0.01, 0.015]
specs:
  - guide-loose-tolerances
  - height_tolerance_lower_mm = 0 - height_tolerance_upper_mm
  - width_tolerance_upper_mm = height_tolerance_upper_mm
  - width_tolerance_lower_mm = height_tolerance_lower_mm
  - mass_kg = block_mass_kg
fits:
  - role: rail
    part: hiwin-rail
    same: [size, rail_series = part.series]
    quantity: 1
    reason: a loose {series} block runs on any loose {rail_series}R{size} rail
    source: HIWIN Linear Guideway, the model numbers of each series
roles:
  - { role: rail, kind: counterpart }
