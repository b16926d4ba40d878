format: 1
schemes: [nsk-wedge-block]
tables:
  wed-blocks:
    source: NSK Linear Guides, A-VI-3.10
    key: [size]
    values: [width_mm, height_mm, min_height_mm, max_height_mm, overall_length_mm]
    rows:
      - ["25", 23, 12, 11.5, 12.5, 47]
      - ["31", 28, 14, 13.5, 14.5, 63]
      - ["38", 35, 17.47, 16.9, 18.1, 76]
      - ["45", 40, 20, 19.2, 20.8, 95]
specs:
  - wed-blocks
