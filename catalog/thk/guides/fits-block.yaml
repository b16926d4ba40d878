# The rail that a loose HSR, SHS, SSR or SR block runs on.
format: 1
schemes: [thk-guide-block]
specs:
  - mass_kg = block_mass_kg
fits:
  - role: rail
    part: thk-guide-rail
    same: [series, size]
    quantity: 1
    reason: a loose block runs on a loose {series}{size} rail
    source: THK LM Guide General Catalog, dimension tables
  - role: rail
    part: thk-guide-rail
    same: [size]
    when: { series: SSR, part.series: SR }
    quantity: 1
    unconfirmed: true
    reason: the SR{size} rail has the section of the SSR{size} rail, and is listed with SSR blocks in the trade, but the
      catalogue does not say that they go together
    source: THK LM Guide General Catalog, A1-109 and A1-211
