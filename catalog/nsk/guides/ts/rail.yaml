# A TS rail, sold apart.
format: 1
schemes: [nsk-ts-rail]
specs:
  - guide-ts-rails
  - guide-ts-counterbores
  - guide-ts-threads
  - guide-ts-lengths
  - mass_kg = rail_length_mm * rail_mass_kg_per_m / 1000
