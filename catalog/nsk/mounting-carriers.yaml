# Monocarrier MCH and Toughcarrier TCH. The editions give no slider outline, so that two of them mount alike rests on
# NSK's own statement (`mounts_as`) together with the rail's printed dimensions.
format: 1
schemes: [mch, mcs, tch, tcs]
tables:
  actuator-accuracy-levels:
    source: model-made levels for the options in NSK Monocarrier and Toughcarrier
    key: [grade]
    values: [_accuracy]
    rows:
      - [high, 2]
      - [precision, 3]
specs:
  - actuator-accuracy-levels
  - life-exponents
  - guide_dynamic_load_at_50_km_n = floor(guide_dynamic_load_n * (guide_rated_distance_km / 50) ^ _load_exponent + 0.5)
mounting:
  kind: actuator
  same: [mounts_as, rail_width_mm, rail_length_mm, hole_pitch_mm, sliders, lead_mm]
  compare: [stroke_mm, stroke_limit_mm, overall_length_mm, max_speed_mm_s, guide_dynamic_load_at_50_km_n,
            guide_static_load_n, rolling_element, screw_dynamic_load_n, support_dynamic_load_n, mass_kg]
  model: [series, size, lead_mm, slider]
  near: { rail_width_mm: 25, lead_mm: 25 }
  keep: [sliders]
  at_least: [stroke_mm]
  nearest: [lead_mm, _accuracy, cover]
  defaults: { grade: high, management: "2", pin_holes: without }
  not_offered: [mcs, tcs]
  notes:
    - text: the motor's bracket and coupling, the sensors and other accessories are chosen anew
