# Which preloads go with which grade and size of TR and SR block, and the clearance that each gives.
format: 1
schemes: [tr, tr-block]
tables:
  tr-preloads:
    source: MOSIONX General Catalogue, linear guides, table 2.6.2
    key: [grade, preload]
    rows:
      - [N, [ZF, Z0, Z1, Z2]]
      - [[H, P], [Z0, Z1, Z2, Z3]]
      - [[SP, UP], [Z1, Z2, Z3]]
  tr-clearances:
    source: MOSIONX General Catalogue, linear guides, table 2.6.1
    key: [size, preload]
    values: [radial_clearance_min_um, radial_clearance_max_um]
    rows:
      - ["15", ZF, 5, 12]
      - ["15", Z0, -4, 4]
      - ["15", Z1, -12, -5]
      - ["15", Z2, -20, -13]
      - ["15", Z3, -28, -21]
      - ["20", ZF, 6, 14]
      - ["20", Z0, -5, 5]
      - ["20", Z1, -14, -6]
      - ["20", Z2, -23, -15]
      - ["20", Z3, -32, -24]
      - ["25", ZF, 7, 16]
      - ["25", Z0, -6, 6]
      - ["25", Z1, -16, -7]
      - ["25", Z2, -26, -17]
      - ["25", Z3, -36, -27]
      - ["30", ZF, 8, 18]
      - ["30", Z0, -7, 7]
      - ["30", Z1, -18, -8]
      - ["30", Z2, -29, -19]
      - ["30", Z3, -40, -30]
      - ["35", ZF, 9, 20]
      - ["35", Z0, -8, 8]
      - ["35", Z1, -20, -9]
      - ["35", Z2, -32, -21]
      - ["35", Z3, -44, -33]
      - ["45", ZF, 10, 22]
      - ["45", Z0, -9, 9]
      - ["45", Z1, -22, -10]
      - ["45", Z2, -35, -23]
      - ["45", Z3, -48, -36]
      - ["55", ZF, 11, 24]
      - ["55", Z0, -10, 10]
      - ["55", Z1, -24, -11]
      - ["55", Z2, -38, -25]
      - ["55", Z3, -52, -39]
      - ["65", ZF, 12, 26]
      - ["65", Z0, -11, 11]
      - ["65", Z1, -26, -12]
      - ["65", Z2, -41, -27]
      - ["65", Z3, -56, -42]
rules:
  - id: preload-not-made
    schemes: [tr]
    require: tr-preloads
    blame: [preload, grade]
    verdict: invalid
    message: grade {grade} is not made with preload {preload}
    bad: TRH25VN-2-1000-N-Z3
  - id: sources-disagree
    schemes: [tr]
    forbid: [{ size: "15", preload: [Z2, Z3] }, { size: "20", preload: Z3 }]
    blame: [preload, size]
    verdict: consult
    message: the clearance table lists preload {preload} for size {size}, but the mounting table leaves it out
    source: MOSIONX General Catalogue, linear guides, tables 2.6.1 and 2.12.1
    bad: TRH15VN-2-1000-H-Z2
  - id: preload-not-made
    schemes: [tr-block]
    require: { preload: [ZF, Z0, Z1] }
    blame: preload
    verdict: invalid
    message: preload {preload} is made only in a matched set, not as a loose block
    source: MOSIONX General Catalogue, linear guides 2-2-5 and table 2.6.2
    bad: TRH20FN-N-Z2
  - id: sources-disagree
    schemes: [tr-block]
    forbid: { preload: Z1 }
    blame: preload
    verdict: consult
    message: the preload table offers Z1 on loose blocks, but their order code has only ZF and Z0
    source: MOSIONX General Catalogue, linear guides 2-2-5 and table 2.6.2
    bad: TRH20FN-N-Z1
specs:
  - tr-clearances
