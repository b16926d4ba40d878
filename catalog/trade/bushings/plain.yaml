# Plain closed bushings of one bore, outside diameter and length go into the same housing.
format: 1
schemes: [trade-bushing]
mounting:
  kind: linear bushing
  same: [shaft_diameter_mm, bushing_diameter_mm, bushing_length_mm]
  compare: [guide_dynamic_load_n, guide_static_load_n]
