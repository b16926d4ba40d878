format: 1
schemes: [nsk-guide]
tables:
  guide-heavy-preloads:
    source: NSK Linear Guides, A-III-2.2 (8)
    key: [preload]
    values: [_sizing_caveat]
    rows:
      - [[Z3, Z4], "this life leaves out the preload, which NSK asks to be consulted about for Z3 and Z4"]
specs:
  - guide-heavy-preloads
