# The loose parts that make the same guide as an SRS or RSR set. A higher grade is that of a matched set.
format: 1
schemes: [thk-miniature-guide]
for: { grade: normal, block_finish: plain, rail_finish: plain, joint: none }
fits:
  - role: block
    part: thk-miniature-block
    same: [series, size, width, shape, lubricator, seal, preload]
    quantity: blocks
    reason: the block of this set, as dealers sell it loose
    source: THK LM Guide General Catalog, A1-523
  - role: rail
    part: thk-miniature-rail
    same: [series, size, width, rail_length_mm, grade, rail_material]
    quantity: 1
    reason: the rail of this set, as dealers sell it loose
    source: THK LM Guide General Catalog, A1-523
