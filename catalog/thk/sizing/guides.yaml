# How LM Guides are sized. The ratings in each direction and the factors Y are specs, beside the radial ratings.
format: 1
schemes: [thk-guide, thk-guide-block, thk-miniature-guide, thk-miniature-block]
sizing:
  - source: THK LM Guide General Catalog, A1-40 to A1-67
    kind: guide
    guide_method: by-direction
    derive_moment_factors: true    # for SR70 to SR150, which have none printed; A1-41 defines them so
    load_factors:                  # the foot of each band of table 11, and never less than 1.2
      - { above_mm_s: 0, factor: 1.2 }
      - { above_mm_s: 1000, factor: 1.5 }
      - { above_mm_s: 2000, factor: 2 }
  - source: THK LM Guide General Catalog, A1-43 to A1-48, and table 10 on A1-66
    when: { moment_factor_pitch_pair_per_m: 0.. }
    pair:
      roll_per_m: moment_factor_roll_per_m / 2
      pitch_per_m: moment_factor_pitch_pair_per_m
      yaw_per_m: moment_factor_yaw_pair_per_m
      dynamic_share: 0.81
      static_share: 0.81
  - schemes: [thk-guide]
    source: THK LM Guide General Catalog, model number coding
    # Y is the standard rail where there is a choice. Without it, the plainest valid rail would be the tapped one.
    offer: { body: [series, size, shape], length: rail_length_mm, plain_code: SSR25XW2SS+1000LY }
  - schemes: [thk-miniature-guide]
    source: THK LM Guide General Catalog, model number coding
    offer: { body: [series, size, width, shape], length: rail_length_mm, plain_code: 2SRS12MUU+220LM }
  - schemes: [thk-guide-block, thk-miniature-block]
    source: THK LM Guide General Catalog, model number coding
    note: a loose block has no rail, so the stroke is not checked
