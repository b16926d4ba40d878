# Two blocks that touch have their own factors for pitch and yaw, share the roll, and lose some of their ratings.
format: 1
schemes: [tr, tm]
tables:
  touching-blocks:
    source: MOSIONX General Catalogue, linear guides, table 1.3.2 and 3-1
    key: []
    values: [_pair_dynamic_share, _pair_static_share]
    rows:
      - [0.81, 0.81]
specs:
  - touching-blocks
  - _pair_roll_per_m = moment_factor_roll_per_m / 2
  - _pair_pitch_per_m = moment_factor_pitch_pair_per_m
  - _pair_yaw_per_m = moment_factor_yaw_pair_per_m
