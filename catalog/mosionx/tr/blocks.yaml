# The TR and SR blocks that are made. The two series differ only in their standard seal (see seals.yaml).
format: 1
schemes: [tr, tr-block]
for: { series: [TR, SR] }              # a special block has the figures of its drawing
tables:
  tr-blocks:
    source: MOSIONX General Catalogue, linear guides 2-2, dimension tables
    key: [profile, size, flange, slider]
    # The length is that with XN seals. The hole count is inferred: a span each way makes four.
    values: [height_mm, block_width_mm, _block_length_mm, block_hole_span_across_mm, block_hole_span_along_mm,
             block_hole_count, block_thread, block_thread_depth_mm, block_mass_kg]
    rows:
      - [H, "15", V, N, 28, 34, 56.9, 26, 26, 4, M4, 8, 0.15]
      - [H, "20", V, N, 30, 44, 75.6, 32, 36, 4, M5, 7, 0.31]
      - [H, "20", V, E, 30, 44, 99.6, 32, 50, 4, M5, 7, 0.44]
      - [H, "25", V, N, 40, 48, 81, 35, 35, 4, M6, 8, 0.52]
      - [H, "25", V, E, 40, 48, 110, 35, 50, 4, M6, 8, 0.77]
      - [H, "30", V, N, 45, 60, 96.3, 40, 40, 4, M8, 10, 0.85]
      - [H, "30", V, E, 45, 60, 132, 40, 60, 4, M8, 10, 1.3]
      - [H, "35", V, N, 55, 70, 109, 50, 50, 4, M8, 10, 1.47]
      - [H, "35", V, E, 55, 70, 153, 50, 72, 4, M8, 10, 2.26]
      - [H, "45", V, L, 70, 85.5, 140, 60, 60, 4, M10, 15, 3]
      - [H, "45", V, E, 70, 85.5, 174, 60, 80, 4, M10, 15, 3.9]
      - [H, "55", V, L, 80, 100, 162, 75, 75, 4, M12, 18, 4.42]
      - [H, "55", V, E, 80, 100, 200.1, 75, 95, 4, M12, 18, 5.5]
      - [H, "65", V, L, 90, 126, 197, 76, 70, 4, M16, 20, 8.66]
      - [H, "65", V, E, 90, 126, 256.5, 76, 120, 4, M16, 20, 10.3]

      - [H, "15", F, N, 24, 47, 56.9, 38, 30, 4, M5, 8, 0.18]
      - [H, "20", F, N, 30, 63, 75.6, 53, 40, 4, M6, 10, 0.39]
      - [H, "20", F, E, 30, 63, 99.6, 53, 40, 4, M6, 10, 0.58]
      - [H, "25", F, N, 36, 70, 81, 57, 45, 4, M8, 12, 0.6]
      - [H, "25", F, E, 36, 70, 110, 57, 45, 4, M8, 12, 0.85]
      - [H, "30", F, N, 42, 90, 96.3, 72, 52, 4, M10, 15, 1.01]
      - [H, "30", F, E, 42, 90, 132, 72, 52, 4, M10, 15, 1.54]
      - [H, "35", F, N, 48, 100, 109, 82, 62, 4, M10, 15, 1.47]
      - [H, "35", F, E, 48, 100, 153, 82, 62, 4, M10, 15, 2.29]
      - [H, "45", F, L, 60, 120, 140, 100, 80, 4, M12, 18, 2.8]
      - [H, "45", F, E, 60, 120, 174, 100, 80, 4, M12, 18, 3.79]
      - [H, "55", F, L, 70, 140, 162, 116, 95, 4, M14, 17, 4.22]
      - [H, "55", F, E, 70, 140, 200.1, 116, 95, 4, M14, 17, 5.6]
      - [H, "65", F, L, 90, 170, 197, 142, 110, 4, M16, 23, 9.31]
      - [H, "65", F, E, 90, 170, 256.5, 142, 110, 4, M16, 23, 12.98]

      # Short blocks have no span along the rail; 35VN has that of SRS35VN.
      - [S, "15", V, S, 24, 34, 40.3, 26, ~, ~, M4, 5, 0.09]
      - [S, "15", V, N, 24, 34, 56.9, 26, 26, 4, M4, 5, 0.15]
      - [S, "20", V, S, 28, 42, 49.4, 32, ~, ~, M5, 6, 0.15]
      - [S, "20", V, N, 28, 42, 68.3, 32, 32, 4, M5, 6, 0.23]
      - [S, "25", V, S, 33, 48, 57.2, 35, ~, ~, M6, 6.5, 0.25]
      - [S, "25", V, N, 33, 48, 81, 35, 35, 4, M6, 6.5, 0.39]
      - [S, "30", V, S, 42, 60, 67.4, 40, ~, ~, M8, 10, 0.48]
      - [S, "30", V, N, 42, 60, 96.3, 40, 40, 4, M8, 10, 0.77]
      - [S, "35", V, N, 48, 70, 109, 50, 50, 4, M8, 10, 1.15]
      - [S, "35", V, E, 48, 70, 153, 50, 72, 4, M8, 10, 1.54]
      - [S, "45", V, N, 60, 85.5, 124.5, 60, 60, 4, M10, 15, 1.98]

      # The spans of 26 and 32 that the short blocks share with the normal ones are longer than their steel bodies.
      - [S, "15", F, S, 24, 52, 40.3, 41, ~, ~, M5, 7, 0.12]
      - [S, "15", F, N, 24, 52, 56.9, 41, 26, 4, M5, 7, 0.19]
      - [S, "20", F, S, 28, 59, 49.4, 49, ~, ~, M6, 9, 0.19]
      - [S, "20", F, N, 28, 59, 68.3, 49, 32, 4, M6, 9, 0.29]
      - [S, "25", F, N, 33, 73, 81, 60, 35, 4, M8, 10, 0.51]

      - [C, "25", V, E, 36, 48, 110, 35, 50, 4, M6, 6.5, 0.65]
  tr-end-caps:
    source: MOSIONX General Catalogue, linear guides 2-2, dimension tables
    key: [size]
    values: [_end_caps_mm, oil_hole]   # L less the steel body L1, which is the same for every block of a size
    rows:
      - ["15", 17.4, M4x0.7]
      - ["20", 21.6, M6x1]
      - ["25", 22, M6x1]
      - ["30", 27, M6x1]
      - ["35", 30, M6x1]
      - ["45", 34, PT1/8]
      - ["55", 44, PT1/8]
      - ["65", 50, PT1/8]
rules:
  - id: model-not-made
    require: tr-blocks
    on: [profile, size, flange]
    blame: [size, profile, flange]
    verdict: invalid
    message: "{profile:meaning} {flange:meaning} blocks are not made in size {size}"
    bad: TRS30FN-2-1200-N-Z0
  - id: slider-not-made
    require: tr-blocks
    blame: [slider, size]
    verdict: invalid
    message: "{series}{profile}{size}{flange} has no {slider:meaning} block"
    bad: TRH20VL-2-1200-N-Z0
specs:
  - tr-blocks
  - block_length_mm = _block_length_mm + _seal_extra_mm
  - tr-end-caps
  - block_body_length_mm = _block_length_mm - _end_caps_mm
regularities:
  - holds: block_width_mm > block_hole_span_across_mm
  - holds: block_body_length_mm > block_hole_span_along_mm
