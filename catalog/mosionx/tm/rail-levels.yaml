# The material of a TM guide's rail, in the words that all makers share.
format: 1
schemes: [tm]
tables:
  tm-rail-levels:
    source: model-made levels for the options in MOSIONX General Catalogue
    key: [rail_material]
    values: [_rail_material]
    rows:
      - [carbon-steel, steel]
      - [stainless, stainless]
specs:
  - tm-rail-levels
