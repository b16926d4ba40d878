# An HG, EG, QH, QE, WE or RG set, and the loose parts that make the same guide.
format: 1
schemes: [hiwin-guide]
rules:
  - id: rail-too-short
    limit: guide-ratings
    at_least: _block_length_mm
    times: blocks
    blame: [rail_length_mm, size]
    verdict: consult
    message: a {rail_length_mm} mm rail is too short to carry {blocks} of these blocks
    bad: HGH45HA2R300ZAC
  - id: not-in-catalogue               # the rule above holds the length against ten blocks at most
    forbid: { blocks: 11.. }
    blame: blocks
    verdict: consult
    message: the catalogue does not say whether {blocks} blocks go on one rail
    source: HIWIN Linear Guideway, the model numbers of each series
    bad: HGH20CA60R4000ZAC
specs:
  - mass_kg = blocks * block_mass_kg + rail_length_mm * rail_mass_kg_per_m / 1000      # of one rail with its blocks
fits:
  - role: block
    part: hiwin-block
    same: [series, block_type, size, load_type, block_mounting, block_design, preload, grade, material, seal,
           block_option]
    quantity: blocks
    reason: the block of this set, sold loose
    source: HIWIN Linear Guideway, the model numbers of each series
  - role: rail
    part: hiwin-rail
    same: [rail_series = part.series, size, rail_mounting, rail_length_mm, rail_design, grade, material, caps]
    when: { preload: [Z0, ZA] }        # with ZB there is no loose block to go on it
    quantity: 1
    reason: the rail of this set, sold loose
    source: HIWIN Linear Guideway, the model numbers of each series
roles:
  - { role: block, kind: piece }
  - { role: rail, kind: piece }
  - role: seal
    gaps:
      - reason: the seals of a HIWIN block are chosen at the end of its order code, as in +DD
        source: HIWIN Linear Guideway, 2-1-8
  - role: protector
    gaps:
      - reason: a metal scraper is chosen at the end of the order code, with +ZZ or +KK
        source: HIWIN Linear Guideway, 2-1-8
  - role: cap
    kind: supplied
    note: caps have no code and come with the rail; RC in the order code asks for reinforced ones
    gaps:
      - when: { rail_mounting: T }
        reason: a rail that is bolted from below has no holes to cap
        source: HIWIN Linear Guideway, table 2-1-2
