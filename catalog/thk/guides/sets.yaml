# A set is one rail with its blocks, also where its code ends in -II.
format: 1
schemes: [thk-guide, thk-miniature-guide]
rules:
  - id: option-not-made
    schemes: [thk-guide]
    forbid:
      - { tape: steel-tape, series: HSR, size: ["8", "10", "12", "120", "150"] }
      - { tape: steel-tape, series: SR, size: ["85", "100", "120", "150"] }
    blame: [tape, size]
    verdict: invalid
    message: "{series}{size} takes no steel tape"
    source: THK LM Guide General Catalog, A1-458 and A1-459
    bad: HSR120HA2UU+1930LZ
  - id: option-not-made
    schemes: [thk-guide]
    forbid:
      - { caps: GC, size: ["8", "10", "12", "15", "150"] }
      - { caps: GC, series: HSR, size: "120" }
      - { caps: GC, series: SR, size: "100" }
    blame: [caps, size]
    verdict: invalid
    message: "{series}{size} takes no GC caps"
    source: THK LM Guide General Catalog, A1-458 and A1-514
    bad: SHS15C2SS+640LGC
  - id: sources-disagree
    schemes: [thk-guide]
    forbid: { caps: GC, series: SR, size: "120" }
    blame: [caps, size]
    verdict: consult
    message: the table of GC caps lists SR120, but the table of options ends them at SR85
    source: THK LM Guide General Catalog, A1-458 and A1-514
    bad: SR120T2SS+1930LGC
  - id: option-not-made
    schemes: [thk-guide]
    when: { caps: GC }
    require: { rail_material: steel, rail_finish: plain, rail_holes: standard }
    blame: caps
    verdict: invalid
    message: GC caps go only in the counterbores of an untreated rail of carbon steel
    source: THK LM Guide General Catalog, A1-514
    bad: HSR25A2SSM+640LMGC
  - id: spelling-unconfirmed
    schemes: [thk-guide]
    forbid: { rail_holes: tapped, joint: jointed }
    blame: rail_holes
    verdict: consult
    message: the catalogue does not show K, for a tapped rail, together with T in these series
    source: THK LM Guide General Catalog, A1-103 and A1-522
    bad: SHS35LC2UU+1000LHTK
  - id: spelling-unconfirmed
    forbid: { rails: [5, 6, 7, 8] }
    blame: rails
    verdict: consult
    message: the catalogue shows up to four rails in a plane, and does not say how {rails} are ordered
    source: THK LM Guide General Catalog, A1-13
    bad: HSR25A2SS+1000L-V
  - id: not-in-catalogue # the length is held against ten at most
    forbid: { blocks: 11.. }
    blame: blocks
    verdict: consult
    message: the catalogue does not say whether {blocks} blocks go on one rail
    source: THK LM Guide General Catalog, A1-522
    bad: HSR25A12SS+3000L
  - id: rail-too-short
    limit: thk-blocks
    at_least: _block_length_mm
    times: blocks
    blame: [rail_length_mm, size]
    verdict: consult
    message: a {rail_length_mm} mm rail is too short to carry {blocks} of these blocks
    source: THK LM Guide General Catalog, dimension tables
    bad: HSR45LA2SS+300L
  - id: matched-rails
    forbid: { rails: [2, 3, 4] }
    blame: rails
    verdict: note
    message: this code orders one rail with its blocks, although it is marked for {rails} parallel rails
    help: the quantity counts rails, so order {rails} of this code for each table
    source: THK LM Guide General Catalog, the note under each series' model number coding
    bad: HSR25A2SS+1000L-II
specs:
  - mass_kg = blocks * block_mass_kg + rail_length_mm * rail_mass_kg_per_m / 1000
roles:
  - { role: block, kind: piece }
  - { role: rail, kind: piece }
  - role: seal
    gaps:
      - reason: the seals of a THK block are chosen in its order code, such as UU, SS or DD
        source: THK LM Guide General Catalog, A1-458
  - role: protector
    gaps:
      - reason: a scraper is chosen in the order code, with seals ZZ or KK, or those that end in HH
        source: THK LM Guide General Catalog, A1-458
regularities:
  - holds: height_mm > rail_height_mm
  - holds: block_width_mm = rail_width_mm + 2 * rail_offset_mm
    when: { shape: { not: [YR] } }     # that block is not symmetrical
