# The options of HIWIN guides, as levels that all makers share. docs/cross.md has the scales.
format: 1
schemes: [hiwin-guide, hiwin-block, hiwin-mg, hiwin-mg-block]
tables:
  accuracy-levels:
    source: model-made levels for the options in HIWIN Linear Guideway
    key: [grade]
    values: [_accuracy]
    rows:
      - [C, 1]
      - [H, 2]
      - [P, 3]
      - [SP, 4]
      - [UP, 5]
  preload-levels:
    source: model-made levels for the options in HIWIN Linear Guideway
    key: [preload]
    values: [_preload]
    rows:
      - [ZF, 0]
      - [Z0, 1]
      - [[ZA, Z1], 2]
      - [ZB, 3]
  seal-levels:
    source: model-made levels for the options in HIWIN Linear Guideway
    key: [series, seal]
    values: [_seals]
    rows:
      - [[MGN, MGW], standard, 1]
      - [[MGN, MGW], U, 2]
      - [{ not: [MGN, MGW] }, standard, 2]
      - [any, SH, 2.5]
      - [any, SW, 2.7]
      - [any, ZZ, 3]
      - [any, ZH, 3.5]
      - [any, ZW, 3.7]
      - [any, DD, 4]
      - [any, DH, 4.5]
      - [any, KK, 5]
      - [any, KH, 5.5]
  lubricator-levels:
    source: model-made levels for the options in HIWIN Linear Guideway
    key: [block_option]
    values: [_lubricator]
    rows:
      - [none, 0]
      - [E2, 1]
  material-levels:
    source: model-made levels for the options in HIWIN Linear Guideway
    key: [material]
    values: [_block_material, _rail_material, _surface_treatment]
    rows:
      - [carbon-steel, steel, steel, 0]
      - [stainless, stainless, stainless, 0]
      - [[hard-chrome, black-chrome], steel, steel, 1]
specs:
  - accuracy-levels
  - preload-levels
  - seal-levels
  - lubricator-levels
  - material-levels
