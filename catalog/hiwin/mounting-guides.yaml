# Which guides of other series and makers a HIWIN guide can stand in for.
format: 1
schemes: [hiwin-guide, hiwin-mg]
specs:
  - guide_dynamic_load_at_50_km_n = floor(guide_dynamic_load_n * (guide_rated_distance_km / 50) ^ _load_exponent + 0.5)
mounting:
  kind: profile rail guide
  series: series
  same: [height_mm, block_width_mm, block_hole_span_across_mm, block_hole_span_along_mm, rail_width_mm, hole_pitch_mm]
  compare: [block_length_mm, guide_dynamic_load_at_50_km_n, guide_static_load_n, rolling_element, block_hole_count,
            block_thread, block_thread_depth_mm, block_through_hole_mm, rail_height_mm, rail_hole_mm]
