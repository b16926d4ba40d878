# How KP robots are sized. Two sliders are rated as touching. The contact factor is in the formula for life, and not
# in that for static safety.
format: 1
schemes: [kp]
tables:
  kp-sizing:
    source: MOSIONX General Catalogue, single-axis robots 1-6
    key: []
    values: [_sized_as, _guide_method, _body_fields, _length_field, _plain_code]
    rows:
      - [actuator, sum, [size, slider, sliders, lead_mm], rail_length_mm, KP02602KN-1-200-N+F00]
  kp-spans: # inferred: a second slider, touching the first, takes this much off a rail's stroke
    source: MOSIONX General Catalogue, single-axis robots 1-8
    key: [size, slider, sliders]
    values: [least_slider_span_mm]
    rows:
      - ["26", standard, 2, 69]
      - ["33", standard, 2, 77]
      - ["33", light, 2, 61]
      - ["46", standard, 2, 112]
      - ["46", light, 2, 85.5]
  kp-largest-motors: # the greatest output among the motors that have a flange for the size
    source: MOSIONX General Catalogue, single-axis robots tables 1.9.1 to 1.9.5
    key: [size]
    values: [_largest_motor_w]
    rows:
      - [["26", "33"], 100]
      - ["46", 400]
specs:
  - kp-sizing
  - kp-spans
  - kp-largest-motors
  - _pair_dynamic_share = contact_factor
  - _pair_roll_per_m = moment_factor_roll_per_m / 2
  - _pair_pitch_per_m = moment_factor_pitch_per_m
  - _pair_yaw_per_m = moment_factor_yaw_per_m
