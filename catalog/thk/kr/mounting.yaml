# KR33 and KR46 have the rails of the SKR of the same size. Other actuators stand in by width, lead and stroke.
format: 1
schemes: [kr]
tables:
  actuator-accuracy-levels:
    source: model-made levels for the options in THK General Catalog (2006)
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
  series: series
  same: [height_mm, rail_width_mm, rail_length_mm, hole_pitch_mm, rail_end_distance_mm, rail_hole_mm, block, lead_mm]
  compare: [stroke_mm, drive_end_diameter_mm, max_speed_mm_s, guide_dynamic_load_n, guide_static_load_n,
            screw_dynamic_load_n, support_dynamic_load_n, mass_kg, overall_length_mm, repeatability_mm]
  near: { rail_width_mm: 25, lead_mm: 25 }
  keep: [sliders]
  at_least: [stroke_mm]
  nearest: [lead_mm, _accuracy, cover]
  notes:
    - text: the motor's bracket and coupling, the sensors and other accessories are chosen anew
    - text: the holes of the slider and the motor housing are only in the drawings, so compare those
      rules_out_drop_in: true
