# The options of MOSIONX guides, as levels that all makers share. docs/cross.md has the scales.
format: 1
schemes: [tr, tr-block, tm, tm-block]
tables:
  accuracy-levels:
    source: model-made levels for the options in MOSIONX General Catalogue
    key: [grade]
    values: [_accuracy]
    rows:
      - [N, 1]
      - [H, 2]
      - [P, 3]
      - [SP, 4]
      - [UP, 5]
  preload-levels:
    source: model-made levels for the options in MOSIONX General Catalogue
    key: [preload]
    values: [_preload]
    rows:
      - [ZF, 0]
      - [Z0, 1]
      - [Z1, 2]
      - [Z2, 3]
      - [Z3, 4]
specs:
  - accuracy-levels
  - preload-levels
