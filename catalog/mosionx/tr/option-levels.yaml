# The options of TR guides, as levels that all makers share. docs/cross.md has the scales.
format: 1
schemes: [tr, tr-block]
tables:
  tr-seal-levels:
    source: model-made levels for the options in MOSIONX General Catalogue
    key: [seal]
    values: [_seals, _lubricator]
    rows:
      - [XNC, 1.8, 0]
      - [[standard, XN], 2, 0]
      - [UN, 2.5, 0]
      - [SU, 3.5, 0]
      - [ZN, 4.5, 0]
      - [SZ, 5.5, 0]
      - [[BN, WW], 2, 1]
      - [WU, 2.5, 1]
      - [DU, 3.5, 1]
      - [WZ, 4.5, 1]
      - [DZ, 5.5, 1]
  tr-material-levels:
    source: model-made levels for the options in MOSIONX General Catalogue
    key: []
    values: [_block_material, _rail_material]
    rows:
      - [steel, steel]
specs:
  - tr-seal-levels
  - tr-material-levels
