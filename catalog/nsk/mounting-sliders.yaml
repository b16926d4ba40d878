# Which loose blocks of other series and makers an NSK loose block can stand in for.
format: 1
schemes: [nsk-guide-slider, nsk-nh-ns-slider, nsk-ra-slider, nsk-ts-slider]
mounting:
  kind: loose guide block
  series: series
  model: [series, size, shape]
  near: { height_mm: 10, block_width_mm: 10, block_hole_span_across_mm: 10 }
  fixing: [height_mm, block_width_mm, block_hole_span_across_mm, block_hole_span_along_mm, block_hole_count,
           [block_thread, _bolt_from_below]]
  compare: [block_length_mm, guide_dynamic_load_n, rolling_element, block_thread_depth_mm]
  nearest: [_block_material, _preload, _accuracy, _seals, _lubricator, _surface_treatment]
  notes:
    - text: a block never runs on another maker's rail, and on its own maker's only if that rail is listed as fitting
        it; otherwise replace the rail too
      rules_out_drop_in: true
  successor: { scheme: nsk-nh-ns-slider, fields: { series: _successor_series, size: size, shape: _successor_shape } }
