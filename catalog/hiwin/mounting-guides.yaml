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
  fixing: [block_hole_count, [block_thread, _bolt_from_below], [rail_hole_mm, rail_thread]]
  near: { rail_width_mm: 10, height_mm: 15, block_width_mm: 15 }
  keep: [rail_length_mm, blocks]
  nearest: [rail_thread, _block_material, _rail_material, rail_hole_mm, _accuracy, _preload, _seals, _lubricator,
            _surface_treatment, rails]
  defaults: { blocks: 1, preload: Z0, grade: C }
  notes:
    - text: a guide is replaced whole, since a block never runs on another maker's rail; order the new rail with the old
        one's distance from its end to the first hole
    - when: [{ block_design: special }, { rail_design: special }]
      text: a part that is made to a drawing may differ from the catalogue in any figure
      rules_out_drop_in: true
    - when: { rails: { not: [1] } }
      text: say on the order whether the quantity counts rails or matched sets, since makers count them differently
