# How KP robots are sized. Two sliders always touch. The contact factor is in the formula for life, and not in that
# for static safety.
format: 1
schemes: [kp]
tables:
  kp-sizing:
    source: MOSIONX General Catalogue, single-axis robots 1-6
    key: []
    values: [_sized_as, _guide_method, _body_fields, _length_field, _plain_code]
    rows:
      - [actuator, sum, [size, slider, sliders, lead_mm], rail_length_mm, KP02602KN-1-200-N+F00]
specs:
  - kp-sizing
  - _pair_dynamic_share = contact_factor
  - _pair_roll_per_m = moment_factor_roll_per_m / 2
  - _pair_pitch_per_m = moment_factor_pitch_per_m
  - _pair_yaw_per_m = moment_factor_yaw_per_m
