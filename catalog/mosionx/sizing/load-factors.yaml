# The load factor to assume: the foot of the printed band for the speed, and never less than 1.2.
format: 1
schemes: [tr, kp, screw]
tables:
  load-factors:
    source: MOSIONX General Catalogue, linear guides, table 1.3.3, and ball screws, table 1.9.2
    key: []
    values: [_load_factor_above_mm_s, _load_factors]
    rows:
      - [[0, 1000, 2000], [1.2, 1.5, 2]]
specs:
  - load-factors
