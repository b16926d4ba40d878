# Which actuators can stand in for a KP, by width, lead and stroke.
format: 1
schemes: [kp]
tables:
  actuator-accuracy-levels:
    source: model-made levels for the options in MOSIONX General Catalogue
    key: [grade]
    values: [_accuracy]
    rows:
      - [normal, 1]
      - [high, 2]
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
  series: series
  defaults: { flange: F00 }            # where this is not made, the next flange is that size's bare housing
  notes:
    - text: the motor's bracket and coupling, the sensors and other accessories are chosen anew
    - text: the holes of the slider and the motor housing are only in the drawings, so compare those
      rules_out_drop_in: true
