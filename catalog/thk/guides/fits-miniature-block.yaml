# The rail that a loose SRS or RSR block runs on.
format: 1
schemes: [thk-miniature-block]
specs:
  - mass_kg = block_mass_kg
fits:
  - role: rail
    part: thk-miniature-rail
    same: [series, size, width]
    quantity: 1
    reason: a loose block runs on a loose {series}{size} rail of its own width
    source: THK LM Guide General Catalog, dimension tables
