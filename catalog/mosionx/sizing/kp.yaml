# How KP robots are sized. Two sliders are rated as touching. The contact factor is in the formula for life, and not
# in that for static safety.
format: 1
schemes: [kp]
sizing:
  - source: MOSIONX General Catalogue, single-axis robots 1-6
    kind: actuator
    guide_method: sum
    pair:
      roll_per_m: moment_factor_roll_per_m / 2
      pitch_per_m: moment_factor_pitch_per_m
      yaw_per_m: moment_factor_yaw_per_m
      dynamic_share: contact_factor
    offer: { body: [size, slider, sliders, lead_mm], length: rail_length_mm, plain_code: KP02602KN-1-200-N+F00 }
  - source: MOSIONX General Catalogue, linear guides, table 1.3.3, and ball screws, table 1.9.2
    load_factors:
      - { above_mm_s: 0, factor: 1.2 }
      - { above_mm_s: 1000, factor: 1.5 }
      - { above_mm_s: 2000, factor: 2 }
  # The greatest output among the motors that have a flange for the size.
  - source: MOSIONX General Catalogue, single-axis robots tables 1.9.1 to 1.9.5
    when: { size: ["26", "33"] }
    largest_motor_w: 100
  - source: MOSIONX General Catalogue, single-axis robots tables 1.9.1 to 1.9.5
    when: { size: "46" }
    largest_motor_w: 400
tables:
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
specs:
  - kp-spans
