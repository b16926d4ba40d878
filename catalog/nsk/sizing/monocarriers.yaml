# How Monocarriers are sized. The moment factors of a double slider are those of the butted pair.
format: 1
schemes: [mcm, mce, mch, mcs]
tables:
  monocarrier-sizing:
    source: NSK Monocarrier, C-1-4.7
    key: []
    values: [_sized_as, _guide_method]
    rows:
      - [actuator, largest-term]
specs:
  - monocarrier-sizing
  - _pair_roll_per_m = moment_factor_roll_per_m
  - _pair_pitch_per_m = moment_factor_pitch_per_m
  - _pair_yaw_per_m = moment_factor_yaw_per_m
