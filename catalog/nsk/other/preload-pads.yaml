format: 1
schemes: [nsk-preload-pad]
tables:
  prp-pads:
    source: NSK Linear Guides, A-VI-4.8
    key: [size]
    values: [free_height_mm, compressed_height_mm, compressed_load_n, width_mm, overall_length_mm]
    rows:
      - [14X53, 10.23, 9.53, 1570, 26, 72]
      - [19X69, 11.53, 11.1, 2650, 30, 96]
      - [29X92, 13.13, 12.7, 6450, 41, 120]
      - [38X132, 16.28, 15.88, 12000, 51, 157]
specs:
  - prp-pads
regularities:
  - holds: free_height_mm > compressed_height_mm
