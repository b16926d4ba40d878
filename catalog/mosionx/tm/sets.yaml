# A TM set, and the loose parts that make the same guide.
format: 1
schemes: [tm]
rules:
  - id: model-not-made
    when: { size: $tm-smallest-sizes }
    require: { width: N }
    blame: [width, size]
    verdict: invalid
    message: size {size} has no wide rail
    source: MOSIONX General Catalogue, linear guides 3-1, dimension tables
    bad: TM05WNS-2-100-NS-Z0
  - id: material-not-made
    when: { size: $tm-smallest-sizes }
    require: { block_material: stainless }
    blame: [block_material, size]
    verdict: invalid
    message: size {size} blocks are made only of stainless steel
    source: MOSIONX General Catalogue, linear guides 3-1, dimension tables
    bad: TM05NNA-2-100-NS-Z0
  - id: material-not-made
    when: { size: $tm-smallest-sizes }
    require: { rail_material: stainless }
    blame: [rail_material, size]
    verdict: invalid
    message: size {size} rails are made only of stainless steel
    source: MOSIONX General Catalogue, linear guides 3-1, dimension tables
    bad: TM05NNS-2-100-NA-Z0
  - id: not-in-catalogue
    forbid:
      - { block_material: stainless, rail_material: carbon-steel }
      - { block_material: carbon-steel, rail_material: stainless }
    blame: [rail_material, block_material]
    verdict: consult
    message: the catalogue neither shows nor bars a set whose blocks and rail are of different steels
    source: MOSIONX General Catalogue, linear guides 3-1-8
    bad: TM12NNS-2-500-NA-Z0
  - id: not-in-catalogue # the length is held against ten at most
    forbid: { blocks: 11.. }
    blame: blocks
    verdict: consult
    message: the catalogue does not say whether {blocks} blocks go on one rail
    source: MOSIONX General Catalogue, linear guides 3-1-8
    bad: TM12NNS-40-1000-NS-Z0
  - id: rail-too-short
    when: { series: TM }
    limit: tm-blocks
    at_least: block_length_mm
    times: blocks
    blame: [rail_length_mm, size]
    verdict: consult
    message: a {rail_length_mm} mm rail is too short to carry {blocks} of these blocks
    bad: TM12NNS-2-60-NS-Z0
  - id: spelling-unconfirmed
    forbid: { rails: 3 }
    blame: rails
    verdict: consult
    message: the enquiry form allows three parallel rails, but the order code shows only II
    source: MOSIONX General Catalogue, linear guides 3-1-8 and the enquiry form
    bad: TM12NNS-2-500-NS-Z0-III
specs:
  - mass_kg = blocks * block_mass_kg + rail_length_mm * rail_mass_kg_per_m / 1000      # of one rail with its blocks
fits:
  - role: block
    part: tm-block
    same: [series, size, width, slider, block_material, grade, preload]
    quantity: blocks
    reason: the block of this set, sold loose
    source: MOSIONX General Catalogue, linear guides 3-1-8
  - role: rail
    part: tm-rail
    same: [series, size, width, rail_length_mm, grade, rail_material, rail_holes]
    quantity: 1
    reason: the rail of this set, sold loose
    source: MOSIONX General Catalogue, linear guides 3-1-8
regularities:
  - holds: height_mm > rail_height_mm
roles:
  - { role: block, kind: piece }
  - { role: rail, kind: piece }
