# Closed bushings of one bore, outside diameter and length go into the same housing.
format: 1
schemes: [bushing]
tables:
  bushings-flanges:
    source: MOSIONX General Catalogue, linear bushings
    key: [series]
    values: [_flange, _seals]
    rows:
      - [LM, none, 2]
      - [LF, flanged, 2]
specs:
  - bushings-flanges
mounting:
  kind: linear bushing
  same: [shaft_diameter_mm, bushing_diameter_mm, bushing_length_mm]
  compare: [guide_dynamic_load_n, guide_static_load_n, guide_rated_distance_km, groove_span_mm, groove_width_mm,
            groove_diameter_mm]
  near: { shaft_diameter_mm: 0, bushing_diameter_mm: 10, bushing_length_mm: 20 }
  keep: [_flange]
  model: [series, shaft_diameter_mm, style]
  fixing: [[_flange, groove_span_mm, flange_bolt_circle_mm, flange_hole_mm]]
  nearest: [_seals]
