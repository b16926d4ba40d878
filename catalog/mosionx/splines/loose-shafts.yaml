# What only a loose shaft has.
format: 1
schemes: [spline-shaft]
specs:
  - spline-shaft-types
  - mass_kg = shaft_mass_kg_per_m * length_mm / 1000
fits:
  - role: nut
    part: spline-nut
    same: [size]
    when: [{ series: SC, part.series: [SLF, SLT, SGF] }, { series: SK, part.series: [SOF, SOT] }]
    reason: runs on the {series}{size:token} shaft
    source: MOSIONX General Catalogue, ball splines 3-1-1, 3-2-1 and 3-3-1
roles:
  - { role: nut, kind: counterpart }
regularities:
  - holds: shaft_mass_kg_per_m <= 0.00617 * shaft_diameter_mm * shaft_diameter_mm    # a plain steel bar
  - holds: root_diameter_mm < shaft_diameter_mm
  - holds: shaft_bore_mm < root_diameter_mm
