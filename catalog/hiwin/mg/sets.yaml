# An MG set, and the loose parts that make the same guide.
format: 1
schemes: [hiwin-mg]
rules:
  - id: rail-too-short
    limit: mg-blocks
    at_least: block_length_mm
    times: blocks
    blame: [rail_length_mm, size]
    verdict: consult
    message: a {rail_length_mm} mm rail is too short to carry {blocks} of these blocks
    bad: MGN12H3R120Z1HM
  - id: not-in-catalogue               # the rule above holds the length against ten blocks at most
    forbid: { blocks: 11.. }
    blame: blocks
    verdict: consult
    message: the catalogue does not say whether {blocks} blocks go on one rail
    source: HIWIN Linear Guideway, 2-4-10
    bad: MGN12H40R1000Z1HM
specs:
  - mass_kg = blocks * block_mass_kg + rail_length_mm * rail_mass_kg_per_m / 1000      # of one rail with its blocks
fits:
  - role: block
    part: hiwin-mg-block
    same: [series, size, block_type, block_design, preload, grade, material, seal, block_option, recirculation]
    quantity: blocks
    reason: the block of this set, sold loose
    source: HIWIN Linear Guideway, 2-4-10
  - role: rail
    part: hiwin-mg-rail
    same: [series, size, rail_length_mm, rail_design, grade, material, caps]
    quantity: 1
    reason: the rail of this set, sold loose
    source: HIWIN Linear Guideway, 2-4-10
roles:
  - { role: block, kind: piece }
  - { role: rail, kind: piece }
  - role: cap
    gaps:
      - reason: caps have no code, and reinforced ones for MGN12 and MGN15 are chosen in the order code, with +RC
        source: HIWIN Linear Guideway, 2-4-10
  - role: seal
    gaps:
      - reason: the bottom seal of sizes 9, 12 and 15 is chosen at the end of the order code, with +U
        source: HIWIN Linear Guideway, 2-4-14
