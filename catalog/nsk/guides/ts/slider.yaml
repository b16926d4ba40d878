# A TS slider, sold apart.
format: 1
schemes: [nsk-ts-slider]
specs:
  - guide-ts-sliders
  - guide-ts-ratings
  - guide-ts-series
  - guide-load-directions
  - mass_kg = block_mass_kg
fits:
  - role: rail
    part: nsk-ts-rail
    same: [size]
    quantity: 1
    reason: the slider runs on any TS{size} rail
    source: NSK Linear Guides, A-V-1.7 (7)
