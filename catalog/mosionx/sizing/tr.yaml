# How TR and SR guides are sized. SR has the ratings of TR, and is offered only when it is asked for.
format: 1
schemes: [tr]
tables:
  tr-sizing:
    source: MOSIONX General Catalogue, linear guides 1-3 to 1-8
    key: []
    values: [_sized_as, _guide_method, _body_fields, _length_field, _plain_code]
    rows:
      - [guide, sum, [profile, size, flange, slider], rail_length_mm, TRH20VN-2-1200-N-Z0]
specs:
  - tr-sizing
