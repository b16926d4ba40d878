# Which actuators can stand in for a KK, by width, lead and stroke.
format: 1
schemes: [kk, kk-short]
tables:
  actuator-accuracy-levels:
    source: model-made levels for the options in HIWIN Compact
    key: [grade]
    values: [_accuracy]
    rows:
      - [standard, 1]
      - [precision, 3]
specs:
  - actuator-accuracy-levels
mounting:
  kind: actuator
  model: [size, lead_mm, slider, sliders]
  near: { rail_width_mm: 25, lead_mm: 25 }
  keep: [sliders]
  at_least: [stroke_mm]
  nearest: [lead_mm, _accuracy, cover]
  compare: [rail_width_mm, lead_mm, overall_length_mm, rail_length_mm, max_speed_mm_s, repeatability_mm,
            guide_dynamic_load_at_50_km_n, rolling_element, mass_kg]
  defaults: { grade: standard, drive: F0, flange: F0 }
  not_offered: [kk-short]
  notes:
    - text: the motor's bracket and coupling, the sensors and other accessories are chosen anew
    - text: the holes of the slider and the motor housing are only in the drawings, so compare those
      rules_out_drop_in: true
