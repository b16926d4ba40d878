# Plain closed bushings of one bore, outside diameter and length go into the same housing.
format: 1
schemes: [nsk-bushing]
tables:
  bushings-flanges:
    source: NSK Linear Guides, linear ball bushings
    key: []
    values: [_flange]
    rows:
      - [none]
  bushings-seals:
    source: NSK Linear Guides, linear ball bushings
    key: [seal]
    values: [_seals]
    rows:
      - [none, 0]
      - [one-end, 1]
      - [both-ends, 2]
specs:
  - bushings-flanges
  - bushings-seals
mounting:
  kind: linear bushing
  when: { style: closed }
  same: [shaft_diameter_mm, bushing_diameter_mm, bushing_length_mm]
  compare: [guide_dynamic_load_n, guide_static_load_n, guide_rated_distance_km, groove_span_mm, groove_width_mm,
            groove_diameter_mm]
  near: { shaft_diameter_mm: 0, bushing_diameter_mm: 10, bushing_length_mm: 20 }
  keep: [_flange]
  model: [shaft_diameter_mm, body]
  fixing: [[_flange, groove_span_mm]]
  nearest: [_seals]
