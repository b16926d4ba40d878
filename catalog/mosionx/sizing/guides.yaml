# How TR, SR and TM guides are sized. Each load factor is the foot of its printed band, and never less than 1.2.
format: 1
schemes: [tr, tm]
sizing:
  - schemes: [tr]                  # SR has the ratings of TR, so the series is no body field
    source: MOSIONX General Catalogue, linear guides 1-3 to 1-8
    kind: guide
    guide_method: sum
    load_factors:
      - { above_mm_s: 0, factor: 1.2 }
      - { above_mm_s: 1000, factor: 1.5 }
      - { above_mm_s: 2000, factor: 2 }
    offer: { body: [profile, size, flange, slider], length: rail_length_mm, plain_code: TRH20VN-2-1200-N-Z0 }
  - schemes: [tm]
    source: MOSIONX General Catalogue, linear guides 3-1
    kind: guide
    guide_method: sum
    load_factors:
      - { above_mm_s: 0, factor: 1.2 }
      - { above_mm_s: 250, factor: 1.5 }
      - { above_mm_s: 1000, factor: 2 }
    offer: { body: [size, width, slider], length: rail_length_mm }
  # Two blocks that touch have their own factors for pitch and yaw, share the roll, and lose some of their ratings.
  - source: MOSIONX General Catalogue, linear guides, table 1.3.2 and 3-1
    pair:
      roll_per_m: moment_factor_roll_per_m / 2
      pitch_per_m: moment_factor_pitch_pair_per_m
      yaw_per_m: moment_factor_yaw_pair_per_m
      dynamic_share: 0.81
      static_share: 0.81
