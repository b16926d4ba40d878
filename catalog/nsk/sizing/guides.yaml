# How guides are sized, and which are offered.
format: 1
schemes: [nsk-guide, nsk-ts-guide]
tables:
  guide-sizing:                        # the speed is printed as 100 m/min; more needs other end caps
    source: NSK Linear Guides, A-III-2.2
    key: []
    values: [_sized_as, _guide_method, _guideline_speed_mm_s, _least_reliable_life_km]
    rows:
      - [guide, contact-angle, 1667, 3000]
  guide-offers:
    source: NSK Linear Guides, A-V
    key: []
    values: [_body_fields, _length_field, _plain_code]
    rows:
      - [[series, size, shape], rail_length_mm, LH301000ANC2-**PN0]
specs:
  - guide-sizing
  - guide-offers
