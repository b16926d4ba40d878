# Supported round rails. The sources give the figures of SBR16 alone.
format: 1
schemes: [trade-round-rail]
tables:
  trade-round-rails:
    source: NopSCADlib, SBR rails
    key: [series, shaft_diameter_mm]
    values: [rail_width_mm, centre_height_mm, rail_hole_span_across_mm, hole_pitch_mm]
    rows:
      - [SBR, 16, 40, 25, 30, 150]
specs:
  - trade-round-rails
fits:
  - role: block
    part: trade-round-rail-block
    same: [shaft_diameter_mm, series]
    quantity: 1
    reason: runs on the {series}{shaft_diameter_mm} rail
    source: NBS, Linear systems, pp. 86 to 90
roles:                                 # advisory, since a rail is often sold with its blocks under the rail's name
  - { role: block, kind: counterpart, advisory: true }
