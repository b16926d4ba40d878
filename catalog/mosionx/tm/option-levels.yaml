# The options of TM guides, as levels that all makers share. docs/cross.md has the scales.
format: 1
schemes: [tm, tm-block]
tables:
  tm-block-levels:
    source: model-made levels for the options in MOSIONX General Catalogue
    key: [block_material]
    values: [_block_material, _seals]
    rows:
      - [carbon-steel, steel, 1]
      - [stainless, stainless, 1]
specs:
  - tm-block-levels
