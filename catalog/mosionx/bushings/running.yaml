# What holds for every bushing, bare or in its housing.
format: 1
schemes: [bushing, bushing-unit]
tables:
  bushing-life:
    source: MOSIONX General Catalogue, linear guides 1-3-5      # stated there for every linear motion system on balls
    key: []
    values: [guide_rated_distance_km, rolling_element]
    rows:
      - [50, ball]
specs:
  - bushing-life
fits:
  - role: shaft
    part: shaft
    same: [shaft_diameter_mm]
    quantity: 1
    reason: the {shaft_diameter_mm} mm shaft that the bushing runs on
    source: MOSIONX General Catalogue, linear bushings 1-1, SF and WV table
regularities:
  - holds: guide_static_load_n > guide_dynamic_load_n
roles:
  - { role: shaft, kind: counterpart, advisory: true }    # any ground shaft will do
