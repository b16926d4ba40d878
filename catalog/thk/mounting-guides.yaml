# Which guides of other series and makers a THK guide can stand in for.
format: 1
schemes: [thk-guide, thk-miniature-guide]
specs:
  - guide_dynamic_load_at_50_km_n = guide_dynamic_load_n    # THK rates its ball guides for 50 km
mounting:
  kind: profile rail guide
  series: series
  same: [height_mm, block_width_mm, block_hole_span_across_mm, block_hole_span_along_mm, rail_width_mm, hole_pitch_mm]
  compare: [block_length_mm, guide_dynamic_load_at_50_km_n, guide_static_load_n, rolling_element, block_hole_count,
            block_thread, block_thread_depth_mm, block_through_hole_mm, rail_height_mm, rail_hole_mm]
