# NH and NS take the place of LH and LS, with the same mounting dimensions. The brochure names neither SH and SS, which
# have the outlines of LH and LS, nor single shapes: those rows are inferred from equal heights, widths and hole spans.
format: 1
schemes: [nsk-guide, nsk-guide-slider]
sets:
  sizes-with-successors: ["15", "20", "25", "30", "35", "45", "55", "65"]
tables:
  successor-series:
    source: NSK Linear Guides NH and NS, features
    key: [series, size]
    values: [_successor_series]
    rows:
      - [[LH, SH], $sizes-with-successors, NH]
      - [[LS, SS], $sizes-with-successors, NS]
  successor-shapes:
    source: NSK Linear Guides NH and NS, tables of dimensions
    key: [shape]
    values: [_successor_shape]
    rows:
      - [AN, AN]
      - [BN, BN]
      - [AL, AL]
      - [BL, BL]
      - [CL, CL]
      - [[EL, FL, EM], EM]           # one flange now serves for bolts from above and from below
      - [[GL, HL, GM], GM]
      - [[JL, KL, JM], JM]
specs:
  - successor-series
  - successor-shapes
rules:
  - id: superseded
    forbid: { series: [LH, SH], size: $sizes-with-successors }
    blame: series
    verdict: note
    message: "{series}{size} is succeeded by NH{size}"
    help: the code of the successor is among this part's replacements
    source: NSK Linear Guides NH and NS, features
    bad: LH251000ANC2-**P53
  - id: superseded
    forbid: { series: [LS, SS], size: $sizes-with-successors }
    blame: series
    verdict: note
    message: "{series}{size} is succeeded by NS{size}"
    help: the code of the successor is among this part's replacements
    source: NSK Linear Guides NH and NS, features
    bad: LS251000ALC2-**P53
