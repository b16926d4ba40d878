# Plain closed bushings of one bore, outside diameter and length go into the same housing.
format: 1
schemes: [trade-bushing]
tables:
  plain-flanges:
    source: the trade's names
    key: []
    values: [_flange, _seals]
    rows:
      - [none, 2]
specs:
  - plain-flanges
mounting:
  kind: linear bushing
  same: [shaft_diameter_mm, bushing_diameter_mm, bushing_length_mm]
  compare: [guide_dynamic_load_n, guide_static_load_n]
  near: { shaft_diameter_mm: 0, bushing_diameter_mm: 10, bushing_length_mm: 20 }
  keep: [_flange]
  model: [shaft_diameter_mm, style]
  nearest: [_seals]
