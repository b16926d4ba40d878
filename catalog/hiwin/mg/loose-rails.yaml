# What holds for a loose MG rail alone.
format: 1
schemes: [hiwin-mg-rail]
specs:
  - mass_kg = rail_length_mm * rail_mass_kg_per_m / 1000
