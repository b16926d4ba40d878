# The seals and options of HG, EG, QH, QE, WE and RG blocks, and the length that a block has with them.
format: 1
schemes: [hiwin-guide, hiwin-block]
sets:
  high-dust-proof-seals: [SH, ZH, DH, KH]
  ultra-high-dust-proof-seals: [SW, ZW]
tables:
  # The tables of block lengths have a column for each seal, as in print. This table picks the column, because a
  # formula under `specs` gives a figure only where its marker is 1.
  guide-seal-columns:
    source: HIWIN Linear Guideway, table 2-1-19 and 2-11-7
    key: [seal, block_option]
    values: [_is_ss, _is_zz, _is_dd, _is_kk, _is_sw, _is_zw]
    rows:
      - [standard, any, 1, ~, ~, ~, ~, ~]
      - [ZZ, any, ~, 1, ~, ~, ~, ~]
      - [DD, any, ~, ~, 1, ~, ~, ~]
      - [KK, any, ~, ~, ~, 1, ~, ~]
      - [SH, none, 1, ~, ~, ~, ~, ~]
      - [ZH, none, ~, 1, ~, ~, ~, ~]
      - [DH, none, ~, ~, 1, ~, ~, ~]
      - [KH, none, ~, ~, ~, 1, ~, ~]
      - [SW, none, ~, ~, ~, ~, 1, ~]
      - [ZW, none, ~, ~, ~, ~, ~, 1]
  guide-seal-drag:
    source: HIWIN Linear Guideway, tables 2-1-20, 2-2-16, 2-3-14, 2-5-16, 2-6-12 and 2-9-22
    for: { seal: [standard, ZZ, DD, KK] }
    key: [series, size]
    values: [end_seal_drag_n, block_seal_drag_n]       # the most for one end seal; QH prints it for a whole block
    rows:
      - [HG, "15", 1.18, ~]
      - [HG, "20", 1.57, ~]
      - [HG, "25", 1.96, ~]
      - [HG, "30", 2.65, ~]
      - [HG, "35", 3.04, ~]
      - [HG, "45", 3.83, ~]
      - [HG, "55", 4.61, ~]
      - [HG, "65", 5.79, ~]
      - [EG, ["15", "20", "25"], 0.98, ~]
      - [EG, "30", 1.47, ~]
      - [EG, "35", 1.96, ~]
      - [WE, "17", 1.18, ~]
      - [WE, "21", 1.96, ~]
      - [WE, "27", 2.94, ~]
      - [WE, ["35", "50"], 3.92, ~]
      - [QH, "15", ~, 1.2]
      - [QH, "20", ~, 1.6]
      - [QH, "25", ~, 2]
      - [QH, "30", ~, 2.7]
      - [QH, "35", ~, 3.1]
      - [QH, "45", ~, 5.3]
      - [QE, "15", 1.08, ~]
      - [QE, "20", 1.37, ~]
      - [QE, "25", 1.67, ~]
      - [QE, "30", 2.06, ~]
      - [QE, "35", 2.26, ~]
      - [RG, "15", 1.96, ~]
      - [RG, "20", 2.45, ~]
      - [RG, "25", 2.74, ~]
      - [RG, "30", 3.31, ~]            # as printed, although the 0.31 kgf beside it is 3.04 N
      - [RG, "35", 3.53, ~]
      - [RG, "45", 4.21, ~]
      - [RG, "55", 5.09, ~]
      - [RG, "65", 6.66, ~]
  guide-temperatures:
    source: HIWIN Linear Guideway, 1-10-6
    key: [series, block_option]
    values: [temperature_range]
    rows:
      - [[HG, EG, WE, RG], none, up to 100 °C]
      - [[QH, QE], none, -10 to 80 °C]
      - [any, E2, -10 to 50 °C]
      - [[HG, EG], SE, up to 150 °C]
rules:
  - id: seal-not-made
    when: { series: { not: [HG] } }
    require: { seal: [standard, ZZ, DD, KK] }
    blame: [seal, series]
    verdict: invalid
    message: seal {seal} is made only for HG blocks
    source: HIWIN Linear Guideway, the dust protection codes of each series
    bad: EGH20CAZ0C+ZH
  - id: seal-not-made
    when: { size: ["55", "65"] }
    forbid: { seal: $ultra-high-dust-proof-seals }
    blame: [seal, size]
    verdict: invalid
    message: seal {seal} is made only up to size 45
    source: HIWIN Linear Guideway, 2-1-8 (3) and table 2-1-19
    bad: HGH55CAZ0C+SW
  - id: sources-disagree
    when: { seal: $high-dust-proof-seals }
    forbid: [{ size: ["15", "55", "65"] }, { size: "45", load_type: H }]
    blame: [seal, size]
    verdict: consult
    message: the table of block lengths offers seal {seal} on this block, but the note on these seals leaves it out
    source: HIWIN Linear Guideway, 2-1-8 (2) and table 2-1-19
    bad: HGH15CAZ0C+ZH
  - id: sources-disagree
    forbid: { seal: $ultra-high-dust-proof-seals, size: "25" }
    blame: [seal, size]
    verdict: consult
    message: the table of block lengths offers seal {seal} on this block, but the note on these seals leaves it out
    source: HIWIN Linear Guideway, 2-1-8 (3) and table 2-1-19
    bad: HGH25CAZ0C+SW
  - id: lubricator-not-made
    forbid: { series: [QE, WE], block_option: E2 }
    blame: [block_option, series]
    verdict: invalid
    message: there is no E2 self-lubrication kit for {series} blocks
    source: HIWIN Linear Guideway, 2-3-3, 2-6-2 and 2-11-7
    bad: QEH20CAZ0H+DD/E2
  - id: not-in-catalogue
    forbid: { series: { not: [HG, EG] }, block_option: SE }
    blame: [block_option, series]
    verdict: consult
    message: only the order codes of HG and EG show metal end caps, and the catalogue does not say whether {series} takes them
    source: HIWIN Linear Guideway, 2-13, and the model numbers of each series
    bad: RGH25CAZ0H+ZZ/SE
  - id: spelling-unconfirmed
    forbid: { seal: standard, block_option: [E2, SE] }
    blame: block_option
    verdict: consult
    message: the catalogue shows {block_option} only after a seal code, as in +ZZ/{block_option}, and not how it is written alone
    help: confirm the code with HIWIN, or name the option in words beside it
    source: HIWIN Linear Guideway, 2-11-4 and 2-13-3
    bad: HGH20CAZ0C+E2
specs:
  - guide-block-lengths
  - guide-block-lengths-with-e2
  - guide-seal-columns
  - block_length_mm = _is_ss * _ss_mm
  - block_length_mm = _is_zz * _zz_mm
  - block_length_mm = _is_dd * _dd_mm
  - block_length_mm = _is_kk * _kk_mm
  - block_length_mm = _is_sw * _sw_mm
  - block_length_mm = _is_zw * _zw_mm
  # The figure in brackets, which includes the screw heads and the lips of the seals.
  - block_max_length_mm = _is_ss * _ss_max_mm
  - block_max_length_mm = _is_zz * _zz_max_mm
  - block_max_length_mm = _is_dd * _dd_max_mm
  - block_max_length_mm = _is_kk * _kk_max_mm
  - block_max_length_mm = _is_sw * _sw_max_mm
  - block_max_length_mm = _is_zw * _zw_max_mm
  - guide-seal-drag
  - guide-temperatures
regularities:
  - holds: _ss_mm = _block_length_mm   # the dimension tables and the tables of block lengths agree
    when: { block_option: none }
  - holds: _kk_mm - _dd_mm = _zz_mm - _ss_mm           # scrapers add the same to single and to double seals
    within: 0.05
  - holds: block_max_length_mm >= block_length_mm
  - holds: block_length_mm >= _block_length_mm
