# The carriers that `select` offers: bare bodies, since accessories are ordered beside them.
format: 1
schemes: [mcm, mch, tch]
tables:
  carrier-offers:
    source: NSK Monocarrier, C-1-6.1, and NSK Toughcarrier, C-2-4.3
    key: []
    values: [_body_fields, _length_field]
    rows:
      - [[series, size, slider, lead_mm], stroke_mm]
  carrier-greases:
    source: NSK Monocarrier, C-1-6.1
    key: [grease]
    values: [_clean_room]
    rows:
      - [LG2, 1]
specs:
  - carrier-offers
  - carrier-greases
