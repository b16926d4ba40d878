# Nuts of one screw size, body and flange go into the same housing.
format: 1
schemes: [trade-screw]
tables:
  screw-hands:
    source: the trade's names, in which only a left-hand thread is marked
    key: [hand]
    values: [_hand]
    rows:
      - [[unmarked, right], right]
      - [left, left]
specs:
  - screw-hands
mounting:
  kind: ball nut
  series: series
  same: [shaft_diameter_mm, lead_mm, nut_diameter_mm, flange_diameter_mm, bolt_circle_mm, flange_width_mm,
         flange_hole_mm]
  compare: [nut_length_mm, flange_thickness_mm, actual_diameter_mm, screw_dynamic_load_n, screw_static_load_n]
  near: { shaft_diameter_mm: 0, lead_mm: 0, flange_diameter_mm: 20, bolt_circle_mm: 20 }
  keep: [length_mm, _hand]
  nearest: [grade]
  notes:
    - text: a nut never runs on another maker's shaft, so it is replaced together with the shaft, whose ends are machined to
        your drawing
