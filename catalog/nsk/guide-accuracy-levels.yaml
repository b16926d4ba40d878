# The accuracy grades of NSK guides, as levels that all makers share. A loose slider has no grade in its code.
format: 1
schemes: [nsk-guide, nsk-nh-ns-guide]
tables:
  accuracy-levels:
    source: model-made levels for the options in NSK Linear Guides
    key: [grade]
    values: [_accuracy]
    rows:
      - [[PN, PC], 1]
      - [[P6, PH], 2]
      - [P5, 3]
      - [P4, 4]
      - [P3, 5]
specs:
  - accuracy-levels
