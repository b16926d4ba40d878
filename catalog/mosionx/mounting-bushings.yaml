# Plain closed bushings of one bore, outside diameter and length go into the same housing.
format: 1
schemes: [bushing]
mounting:
  kind: linear bushing
  when: { series: LM }
  same: [shaft_diameter_mm, bushing_diameter_mm, bushing_length_mm]
  compare: [guide_dynamic_load_n, guide_static_load_n, guide_rated_distance_km, groove_span_mm, groove_width_mm,
            groove_diameter_mm]
