# Shafts for linear bushings. Every SF size is also made chrome-plated, as WV.
format: 1
schemes: [shaft]
tables:
  bushing-shafts:
    source: MOSIONX General Catalogue, linear bushings 1-1, SF and WV table
    key: [shaft_diameter_mm]
    values: [hardened_depth_mm]
    rows:
      - [[4, 6, 8, 10], 1.0]
      - [[12, 16], 1.6]
      - [[20, 25, 30, 32], 2.2]
      - [[40, 50], 3.5]
rules:
  - id: size-not-made
    require: bushing-shafts
    blame: shaft_diameter_mm
    verdict: invalid
    message: MOSIONX makes no {series} shaft of {shaft_diameter_mm} mm
    bad: SF-05
  - id: not-in-catalogue
    forbid: {}
    blame: series
    verdict: note
    message: the code of a shaft has no place for its length
    help: state the length on the order
    source: MOSIONX General Catalogue, linear bushings 1-1, SF and WV table
    bad: SF-20
specs:
  - bushing-shafts
fits:
  - role: shaft-support
    part: shaft-support
    same: [shaft_diameter_mm]
    quantity: 2
    reason: holds an end of the {shaft_diameter_mm} mm shaft
    source: MOSIONX General Catalogue, linear bushings 1-1, SS table
roles:
  - { role: shaft-support, advisory: true }
