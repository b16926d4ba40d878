# A screw that goes by a trade name is sized by the method of MOSIONX, with the lowest ratings that its sellers print.
format: 1
schemes: [trade-screw]
tables:
  screw-sizing:
    source: MOSIONX General Catalogue, ball screws 1-4, 1-5 and 1-9
    key: []
    values: [_sized_as, _body_fields, _length_field, _plain_code]
    rows:
      - [screw, [series, shaft_diameter_mm, lead_mm], length_mm, SFU1605-600mm]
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
  screw-dn-limit:                      # that of a rolled screw, which a trade name usually is
    source: MOSIONX General Catalogue, ball screws 1-4-3
    key: []
    values: [dn_limit]
    rows:
      - [50000]
  load-factors:
    source: MOSIONX General Catalogue, ball screws, table 1.9.2
    key: []
    values: [_load_factor_above_mm_s, _load_factors]
    rows:
      - [[0, 1000, 2000], [1.2, 1.5, 2]]
specs:
  - load-factors
  - screw-dn-limit
  - screw-sizing
  - screw-buckling
  - screw-whirling
  - screw-ball-circles
