# How TM guides are sized. Their bands of load factors differ from those of TR.
format: 1
schemes: [tm]
tables:
  tm-sizing:
    source: MOSIONX General Catalogue, linear guides 3-1
    key: []
    values: [_sized_as, _guide_method, _body_fields, _length_field, _load_factor_above_mm_s, _load_factors]
    rows:
      - [guide, sum, [size, width, slider], rail_length_mm, [0, 250, 1000], [1.2, 1.5, 2]]
specs:
  - tm-sizing
