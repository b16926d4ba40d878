# The options of NSK guides, as levels that all makers share. docs/cross.md has the scales.
format: 1
schemes: [nsk-guide, nsk-guide-slider, nsk-nh-ns-guide, nsk-nh-ns-slider]
tables:
  preload-levels:
    source: model-made levels for the options in NSK Linear Guides
    key: [preload]
    values: [_preload]
    rows:
      - [[Z0, ZT], 0]
      - [[Z1, ZZ], 1]
      - [Z2, 2]
      - [[Z3, ZH], 3]
      - [Z4, 4]
  seal-levels:
    source: model-made levels for the options in NSK Linear Guides
    key: [series]
    values: [_seals]
    rows:
      - [[PU, PE, LU, LE], 1]
      - [{ not: [PU, PE, LU, LE, LL] }, 2]
  lubricator-levels:
    source: model-made levels for the options in NSK Linear Guides
    key: [lubricator]
    values: [_lubricator]
    rows:
      - [none, 0]
      - [k1, 1]
      - [food-grade-k1, 1.5]
  material-levels:
    source: model-made levels for the options in NSK Linear Guides
    key: [material]
    values: [_block_material, _rail_material, _surface_treatment]
    rows:
      - [carbon-steel, steel, steel, 0]
      - [stainless, stainless, stainless, 0]
      - [treated-carbon-steel, steel, steel, 1]
      - [treated-stainless, stainless, stainless, 1]
  bolts-from-below:
    source: the largest metric bolt that passes the hole in NSK Linear Guides
    key: [block_through_hole_mm]
    values: [_bolt_from_below]
    rows:
      - [4.2..4.9, M4]
      - [5.1..6.4, M5]
      - [6.6..7.9, M6]
      - [8.4..9.9, M8]
      - [10.2..11.9, M10]
      - [12.3..14.4, M12]
      - [14.5..16.4, M14]
      - [17.5..19, M16]
specs:
  - preload-levels
  - seal-levels
  - lubricator-levels
  - material-levels
  - bolts-from-below
