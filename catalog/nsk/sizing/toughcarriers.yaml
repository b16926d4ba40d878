# How Toughcarriers are sized. A double slider has no factors as a pair: each slider is worked out, over their span.
format: 1
schemes: [tch, tcs, tch-special, tch-thrust]
tables:
  toughcarrier-sizing:
    source: NSK Toughcarrier, C-2-4.7
    key: []
    values: [_sized_as, _guide_method]
    rows:
      - [actuator, largest-term]
specs:
  - toughcarrier-sizing
