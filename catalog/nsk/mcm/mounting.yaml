# Which actuators can stand in for an MCM, by width, lead and stroke.
format: 1
schemes: [mcm, mce]
specs:
  - actuator-accuracy-levels
mounting:
  kind: actuator
  model: [size, lead_mm, slider]
  near: { rail_width_mm: 25, lead_mm: 25 }
  keep: [sliders]
  at_least: [stroke_mm]
  nearest: [lead_mm, _accuracy, cover]
  compare: [rail_width_mm, lead_mm, overall_length_mm, rail_length_mm, max_speed_mm_s, repeatability_mm,
            guide_dynamic_load_at_50_km_n, rolling_element, mass_kg]
  series: series
  defaults: { grade: high, management: "0" }
  not_offered: [mce]
  notes:
    - text: the motor's bracket and coupling, the sensors and other accessories are chosen anew
    - text: the holes of the slider and the motor housing are only in the drawings, so compare those
      rules_out_drop_in: true
