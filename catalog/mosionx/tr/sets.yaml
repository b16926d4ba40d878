# A TR or SR set, and the loose parts that make the same guide.
format: 1
schemes: [tr]
rules:
  - id: not-in-catalogue # the length is held against ten at most
    forbid: { blocks: 11.. }
    blame: blocks
    verdict: consult
    message: the catalogue does not say whether {blocks} blocks go on one rail
    source: MOSIONX General Catalogue, linear guides 2-2-4
    bad: TRH20VN-60-4000-N-Z0
  - id: rail-too-short
    when: { series: [TR, SR] }
    limit: tr-blocks
    at_least: _block_length_mm
    times: blocks
    blame: [rail_length_mm, size]
    verdict: consult
    message: a {rail_length_mm} mm rail is too short to carry {blocks} of these blocks
    bad: TRH45VE-2-300-N-Z0
  - id: spelling-unconfirmed
    forbid: { rails: 3 }
    blame: rails
    verdict: consult
    message: the enquiry form allows three parallel rails, but the order code shows only II
    source: MOSIONX General Catalogue, linear guides 2-2-4 and the enquiry form
    bad: TRH20VN-2-1200-N-Z0-III
specs:
  - mass_kg = blocks * block_mass_kg + rail_length_mm * rail_mass_kg_per_m / 1000      # of one rail with its blocks
fits:
  - role: block
    part: tr-block
    same: [series, profile, size, flange, slider, seal, grade, preload, block_finish = part.finish]
    quantity: blocks
    reason: the block of this set, sold loose
    source: MOSIONX General Catalogue, linear guides 2-2-5
  - role: rail
    part: tr-rail
    same: [series, size, rail_length_mm, grade, rail_holes, rail_finish = part.finish]
    when: { preload: [ZF, Z0, Z1] }    # with more preload there is no loose block to go on it
    quantity: 1
    reason: the rail of this set, sold loose
    source: MOSIONX General Catalogue, linear guides 2-2-5
  - role: nipple
    part: nipple
    via: tr-nipples
    quantity: blocks
    included: true
    reason: comes with each size {size} block that has these seals
    source: MOSIONX General Catalogue, linear guides, table 2.8.1
  - role: pipe-joint
    part: nipple
    via: tr-pipe-joints
    quantity: blocks
    reason: takes the place of the nipple where oil is piped in
    source: MOSIONX General Catalogue, linear guides, table 2.8.2
regularities:
  - holds: height_mm > rail_height_mm
