# The loose parts that make the same guide as an HSR, SHS, SSR or SR set. A higher grade is that of a matched set.
format: 1
schemes: [thk-guide]
for: { grade: normal, block_finish: plain, rail_finish: plain, joint: none, tape: none, caps: none }
fits:
  - role: block
    part: thk-guide-block
    same: [series, size, shape, lubricator, seal, preload, block_material]
    quantity: blocks
    reason: the block of this set, as dealers sell it loose
    source: THK LM Guide General Catalog, A1-522
  - role: rail
    part: thk-guide-rail
    same: [series, size, rail_length_mm, hole_size, grade, rail_holes, rail_material]
    quantity: 1
    reason: the rail of this set, as dealers sell it loose
    source: THK LM Guide General Catalog, A1-522
