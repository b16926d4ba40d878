format: 1
schemes: [nsk-fitting-plate]
tables:
  wft-plates:
    source: NSK Linear Guides, A-VI-3.10
    key: [size]
    values: [width_mm, height_mm, overall_length_mm]
    rows:
      - ["25", 10, 5, 20]
      - ["31", 12, 5, 26]
      - ["38", 12.8, 5.6, 29]
      - ["45", 16, 5, 40]
specs:
  - wft-plates
