# A TS set: its figures are those of its rail and sliders, and it can be ordered as these two.
format: 1
schemes: [nsk-ts-guide]
tables:
  guide-ts-finishes:
    source: NSK Linear Guides, A-V-1.7 (7)
    key: [rail_type, part.finish]
    rows:
      - [$guide-ts-untreated, untreated]
      - [$guide-ts-plated, plated]     # the standard grease
specs:
  - guide-ts-sliders
  - guide-ts-rails
  - guide-ts-counterbores
  - guide-ts-threads
  - guide-ts-lengths
  - guide-ts-ratings
  - guide-ts-series
  - guide-load-directions
  - mass_kg = blocks * block_mass_kg + rail_length_mm * rail_mass_kg_per_m / 1000
fits:
  - role: block
    part: nsk-ts-slider
    same: [size, shape]
    via: guide-ts-finishes
    quantity: blocks
    reason: the set's slider, sold apart
    source: NSK Linear Guides, A-V-1.7 (7)
  - role: rail
    part: nsk-ts-rail
    same: [size, rail_length_mm, rail_type]
    when: { part.joint: one-piece, part.design: unassigned, part.variant: none }
    quantity: 1
    reason: the set's rail, sold apart
    source: NSK Linear Guides, A-V-1.7 (7)
