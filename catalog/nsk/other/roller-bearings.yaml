# LRB linear roller bearings.
format: 1
schemes: [nsk-roller-bearing]
tables:
  lrb-bearings:
    source: NSK Linear Guides, A-VI-4.8
    key: [size]
    values: [block_width_mm, height_mm, block_length_mm, block_hole_span_along_mm, block_hole_span_across_mm,
             block_hole_count, block_through_hole_mm, guide_dynamic_load_n, guide_static_load_n]
    rows:
      # Span A is taken as the one along the bearing: in the largest size it leaves no room for a hole across it.
      - [14X53, 26.5, 14.29, 52.8, 19, 19.3, 4, 3.4, 15400, 21900]
      - [19X69, 30.5, 19.05, 68.6, 25.4, 23.3, 4, 3.4, 27000, 39000]
      - [29X92, 41.5, 28.58, 92, 38.1, 32.7, 4, 4.5, 57500, 76500]
      - [38X132, 51.4, 38.1, 132, 50.8, 41.5, 4, 5.5, 119000, 159000]
  lrb-basis:
    source: NSK Linear Guides, A-VI-4.7
    key: []
    values: [guide_rated_distance_km, rolling_element]
    rows:
      - [50, roller]
rules:
  - id: spelling-unconfirmed
    forbid: { height_class: { not: [unsorted] } }
    blame: height_class
    verdict: consult
    message: bearings can be sorted into height class {height_class}, but the catalogue does not show it in a code
    help: confirm the spelling with NSK
    source: NSK Linear Guides, table VI-4.1
    bad: LRB 14X53C
specs:
  - lrb-bearings
  - lrb-basis
fits:
  - role: preload-pad
    part: nsk-preload-pad
    same: [size]
    quantity: 1
    reason: preloads the lower bearing of an opposed pair
    source: NSK Linear Guides, A-VI-4.1 and A-VI-4.8
