# The seals and the lubricator that each block takes, and how long they make it.
format: 1
schemes: [thk-guide, thk-guide-block, thk-miniature-guide, thk-miniature-block]
sets:
  thk-basic-seals: [UU, SS, DD, ZZ, KK]
  thk-lacs-seals: [UUHH, SSHH, DDHH, ZZHH, KKHH]
tables:
  thk-seals:
    source: THK LM Guide General Catalog, A1-458 to A1-461; for RSR5 to RSR20, the edition of 2006, B-226 and B-227
    key: [series, size, width, shape, seal]
    rows:
      - [any, any, any, any, none]
      - [[SHS, SSR], any, any, any, [$thk-basic-seals, $thk-lacs-seals, GG, PP]]
      - [HSR, ["8", "10", "12"], any, any, UU]
      - [HSR, ["15", "20", "25", "30", "35", "45", "55", "65"], any, any, [$thk-basic-seals, $thk-lacs-seals, LL, RR]]
      - [HSR, "25", any, any, GG]
      - [HSR, "85", any, any, [$thk-basic-seals, $thk-lacs-seals]]
      - [HSR, ["100", "120", "150"], any, any, [UU, SS]]
      - [SR, ["15", "20", "25"], any, any, [$thk-basic-seals, LL, RR]]
      - [SR, ["30", "35", "45", "55", "70"], any, any, $thk-basic-seals]
      - [SR, ["85", "100", "120", "150"], any, any, [UU, SS]]
      - [SRS, "5", any, any, UU]
      - [SRS, "7", any, any, [UU, SS]]
      - [SRS, ["9", "12", "15", "20", "25"], any, any, [UU, SS, UUHH, SSHH]]
      - [RSR, ["3", "5", "7", "9", "12", "14", "15", "20"], any, any, UU]    # RSR3M and RSR3N: see the rule below
      - [RSR, ["12", "15"], any, ZM, SS]
      - [RSR, "9", wide, ZM, SS]
  thk-lubricators:
    source: THK LM Guide General Catalog, A1-459 and A1-461; for RSR9 to RSR15, the edition of 2006, A-371
    key: [series, size]
    rows:
      - [[SHS, SSR], any]
      - [HSR, ["15", "20", "25", "30", "35", "45", "55", "65", "85"]]
      - [SRS, { not: ["5"] }]
      - [RSR, ["9", "12", "15"]]
  # The tables of block lengths have a column for each seal, as printed. This table says which column a seal reads.
  thk-length-columns:
    source: THK LM Guide General Catalog, A1-470 to A1-473
    key: [seal]
    values: [_reads_ss, _reads_dd, _reads_zz, _reads_kk, _reads_sshh, _reads_ddhh, _reads_zzhh, _reads_kkhh]
    rows:
      - [[UU, SS], 1, ~, ~, ~, ~, ~, ~, ~]
      - [DD, ~, 1, ~, ~, ~, ~, ~, ~]
      - [ZZ, ~, ~, 1, ~, ~, ~, ~, ~]
      - [KK, ~, ~, ~, 1, ~, ~, ~, ~]
      - [SSHH, ~, ~, ~, ~, 1, ~, ~, ~]
      - [DDHH, ~, ~, ~, ~, ~, 1, ~, ~]
      - [ZZHH, ~, ~, ~, ~, ~, ~, 1, ~]
      - [KKHH, ~, ~, ~, ~, ~, ~, ~, 1]
  thk-plain-blocks: # those whose length is that of the dimension table
    source: THK LM Guide General Catalog, A1-252 and A1-470 to A1-473
    key: [series, size, width, lubricator, seal]
    values: [_is_plain]
    rows:
      - [any, any, any, none, [UU, SS], 1]
      - [RSR, "2", any, none, none, 1]
      - [RSR, "3", standard, none, none, 1]
rules:
  - id: seal-not-made
    require: thk-seals
    blame: [seal, size]
    verdict: invalid
    message: this {series}{size} block is not made with seals {seal}
    bad: HSR120HR2KK+1470L
  - id: lubricator-not-made
    when: { lubricator: QZ }
    require: thk-lubricators
    blame: [lubricator, size]
    verdict: invalid
    message: "{series}{size} takes no QZ lubricator"
    bad: SR25W2QZUU+1000LY
  - id: on-request
    schemes: [thk-guide, thk-guide-block]
    forbid: { seal: none }
    blame: seal
    verdict: consult
    message: the code names no seals, and a block without end seals is on request
    help: add the seals after the number of blocks, such as UU or SS
    source: THK LM Guide General Catalog, A1-477, note 1
    bad: SHS45LV3C0+1830LH
  - id: on-request
    schemes: [thk-miniature-guide, thk-miniature-block]
    forbid:
      - { seal: none, size: { not: ["1", "2", "3"] } }
      - { seal: none, size: "3", width: wide }
    blame: seal
    verdict: consult
    message: the code names no seals, and a block without end seals is on request
    help: add the seals after the block type, such as UU
    source: THK LM Guide General Catalog, A1-477, note 1
    bad: 2SRS12M+220LM
  - id: sources-disagree
    schemes: [thk-miniature-guide, thk-miniature-block]
    forbid: { series: RSR, size: "3", width: standard, seal: UU }
    blame: seal
    verdict: consult
    message: the catalogue's example has seals on RSR3M, but a note and two tables give RSR3M and RSR3N none
    source: THK LM Guide General Catalog, A1-252, A1-460 and A1-473
    bad: 2RSR3MUUC1+80LPM-II
  - id: not-in-catalogue
    forbid: { seal: UUHH }
    blame: seal
    verdict: consult
    message: the catalogue names seals UUHH, but lists no block with them
    source: THK LM Guide General Catalog, A1-470 to A1-473, and the symbols for LaCS
    bad: SHS25C2UUHH+820L
  - id: not-in-catalogue
    schemes: [thk-guide, thk-guide-block]
    forbid:
      - { seal: [LL, RR] }
      - { seal: [GG, PP], series: [HSR, SHS] }
    blame: seal
    verdict: consult
    message: the table of options offers {series}{size} with seals {seal}, but the catalogue lists no such block
    source: THK LM Guide General Catalog, A1-459 and A1-480
    bad: SHS25C2GG+820L
  - id: not-in-catalogue
    schemes: [thk-guide, thk-guide-block]
    forbid: { series: HSR, size: "85", lubricator: QZ }
    blame: lubricator
    verdict: consult
    message: the table of options offers HSR85 with a QZ lubricator, but the catalogue lists no such block
    source: THK LM Guide General Catalog, A1-459 and A1-492
    bad: HSR85A2QZUU+1530L
  - id: not-in-catalogue
    schemes: [thk-miniature-guide, thk-miniature-block]
    when: { shape: [GS, GM, GN, XGS, XGM, XGN] }
    require: { lubricator: none, seal: [none, UU] }
    blame: [seal, lubricator]
    verdict: consult
    message: the catalogue does not say whether a block without the ball cage takes side seals, scrapers or a lubricator
    source: THK LM Guide General Catalog, A1-471 and A1-491
    bad: 2SRS12GMSS+220LM
specs:
  - thk-block-lengths
  - thk-length-columns
  - thk-plain-blocks
  - block_length_mm = _block_length_mm * _is_plain
  - block_length_mm = _ss_mm * _reads_ss
  - block_length_mm = _dd_mm * _reads_dd
  - block_length_mm = _zz_mm * _reads_zz
  - block_length_mm = _kk_mm * _reads_kk
  - block_length_mm = _sshh_mm * _reads_sshh
  - block_length_mm = _ddhh_mm * _reads_ddhh
  - block_length_mm = _zzhh_mm * _reads_zzhh
  - block_length_mm = _kkhh_mm * _reads_kkhh
  - thk-lics-block-lengths
regularities:
  - holds: _ss_mm = _block_length_mm
    when: { lubricator: none }
  - holds: block_length_mm >= _block_length_mm
  - holds: _sshh_mm > _ss_mm
  # A second end seal adds the same length, with or without scrapers.
  - holds: _kk_mm - _zz_mm = _ddhh_mm - _sshh_mm
    within: 1.3
  - holds: _kk_mm - _zz_mm = _kkhh_mm - _zzhh_mm
    within: 0.25
