# Monocarrier MCH and Toughcarrier TCH. The editions give no slider outline, so that two of them mount alike rests on
# NSK's own statement (`mounts_as`) together with the rail's printed dimensions.
format: 1
schemes: [mch, tch]
specs:
  - life-exponents
  - guide_dynamic_load_at_50_km_n = floor(guide_dynamic_load_n * (guide_rated_distance_km / 50) ^ _load_exponent + 0.5)
mounting:
  kind: NSK carrier
  same: [mounts_as, rail_width_mm, rail_length_mm, hole_pitch_mm, sliders, lead_mm]
  compare: [stroke_mm, stroke_limit_mm, overall_length_mm, max_speed_mm_s, guide_dynamic_load_at_50_km_n,
            guide_static_load_n, rolling_element, screw_dynamic_load_n, support_dynamic_load_n, mass_kg]
