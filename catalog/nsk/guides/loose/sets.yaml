# An interchangeable set can be ordered as its rail and its sliders. No code is shown for a slider alone that is
# treated, special or has food-grade K1, so such a set is not split.
format: 1
schemes: [nsk-guide]
tables:
  guide-rail-series:
    source: NSK Linear Guides, A-V, dimension tables
    key: [series, part.series]
    rows:
      - [[LH, SH], LH]                 # inferred: SH has the rail section of LH, and SS that of LS
      - [[LS, SS], LS]
      - [VH, VH]
      - [LW, LW]
      - [RA, RA]
      - [PU, PU]
      - [PE, PE]
      - [LU, LU]
      - [LE, LE]
fits:
  - role: block
    part: nsk-guide-slider
    same: [series, size, shape, material, preload, lubricator]
    when: { part.finish: untreated }
    quantity: blocks
    reason: the set's slider, sold apart
    source: NSK Linear Guides, A-V, reference numbers of interchangeable products
  - role: block
    part: nsk-ra-slider
    same: [series, size, shape, grade, preload, lubricator]
    when: { material: carbon-steel }
    quantity: blocks
    reason: the set's slider, sold apart
    source: NSK Linear Guides, table V-2.1-17
  - role: rail
    part: nsk-guide-rail
    same: [size, rail_length_mm, material, grade, preload]
    via: guide-rail-series
    when:
      # Where no shape letter is shown, the set is given the L of RA and TS rails.
      - { series: [PU, PE], size: ["09", "12", "15"], material: stainless, lubricator: [none, k1],
          part.joint: one-piece, part.design: unassigned, part.variant: none }
      - { material: [carbon-steel, stainless], lubricator: [none, k1], part.rail_shape: L,
          part.joint: one-piece, part.design: unassigned, part.variant: none }
    quantity: 1
    reason: the set's rail, sold apart
    source: NSK Linear Guides, A-V, reference numbers of interchangeable products
