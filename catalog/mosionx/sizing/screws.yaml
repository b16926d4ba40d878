# How ball screws are sized.
format: 1
schemes: [screw]
tables:
  screw-sizing:
    source: MOSIONX General Catalogue, ball screws 1-4, 1-5 and 1-9
    key: []
    values: [_sized_as, _body_fields, _length_field, _plain_code]
    rows:
      - [screw, [series, shaft_diameter_mm, lead_mm, circuits], length_mm, SFNUR01605T4DFC7-600-P0]
  screw-buckling:                      # m, which includes a safety factor of 0.5
    source: MOSIONX General Catalogue, ball screws 1-4-2
    key: []
    values: [_buckling_fixed_fixed, _buckling_fixed_supported, _buckling_supported_supported, _buckling_fixed_free,
             _yield]
    rows:
      - [20.3, 10.2, 5.1, 1.3, 11.8]
  screw-whirling:                      # f, which includes a safety factor of 0.8
    source: MOSIONX General Catalogue, ball screws 1-4-3
    key: []
    values: [_whirling_fixed_fixed, _whirling_fixed_supported, _whirling_supported_supported, _whirling_fixed_free]
    rows:
      - [21.9, 15.1, 9.7, 3.4]
  screw-ball-circles:                  # inferred: the few that are printed exceed the shaft by 0.16 to 0.34 balls
    source: MOSIONX General Catalogue, ball screws 2-2, XSV tables, and the example of 1-9
    key: []
    values: [_ball_circle_excess]
    rows:
      - [0.35]
specs:
  - screw-sizing
  - screw-buckling
  - screw-whirling
  - screw-ball-circles
