# The options of THK guides, as levels that all makers share. docs/cross.md has the scales.
format: 1
schemes: [thk-guide, thk-guide-block, thk-miniature-guide, thk-miniature-block]
tables:
  accuracy-levels:
    source: model-made levels for the options in THK LM Guide General Catalog
    key: [grade]
    values: [_accuracy]
    rows:
      - [normal, 1]
      - [H, 2]
      - [P, 3]
      - [SP, 4]
      - [UP, 5]
  preload-levels:
    source: model-made levels for the options in THK LM Guide General Catalog
    key: [preload]
    values: [_preload]
    rows:
      - [normal, 1]
      - [C1, 2]
      - [C0, 3]
  seal-levels:
    source: model-made levels for the options in THK LM Guide General Catalog
    key: [seal]
    values: [_seals]
    rows:
      - [none, 0]
      - [LL, 0.7]
      - [GG, 0.8]
      - [UU, 1]
      - [UUHH, 1.6]
      - [RR, 1.7]
      - [PP, 1.8]
      - [SS, 2]
      - [SSHH, 2.6]
      - [ZZ, 3]
      - [ZZHH, 3.6]
      - [DD, 4]
      - [DDHH, 4.6]
      - [KK, 5]
      - [KKHH, 5.6]
  lubricator-levels:
    source: model-made levels for the options in THK LM Guide General Catalog
    key: [lubricator]
    values: [_lubricator]
    rows:
      - [none, 0]
      - [QZ, 1]
  block-material-levels:
    source: model-made levels for the options in THK LM Guide General Catalog
    key: [series, shape, block_material]
    values: [_block_material]
    rows:
      - [[SRS, RSR], V, any, steel]
      - [[SRS, RSR], { not: [V] }, any, stainless]
      - [{ not: [SRS, RSR] }, any, steel, steel]
      - [{ not: [SRS, RSR] }, any, stainless, stainless]
  rail-material-levels:
    source: model-made levels for the options in THK LM Guide General Catalog
    key: [rail_material]
    values: [_rail_material]
    rows:
      - [steel, steel]
      - [stainless, stainless]
  bolts-from-below:
    source: the largest metric bolt that passes the hole in THK LM Guide General Catalog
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
  - block-material-levels
  - bolts-from-below
