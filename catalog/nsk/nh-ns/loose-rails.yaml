# A rail, sold apart.
format: 1
schemes: [nsk-nh-ns-rail]
tables:
  nh-ns-larger-holes:
    source: NSK Linear Guides NH and NS, notes to the NS dimension tables
    key: [series, size, rail_shape]
    values: [rail_hole_mm, rail_counterbore_mm, rail_counterbore_depth_mm, rail_bolt]
    rows:
      - [NS, "15", T, 4.5, 7.5, 5.3, M4]
rules:
  - id: rail-shape-not-made
    when: { rail_shape: T }
    require: nh-ns-larger-holes
    blame: [rail_shape, size]
    verdict: invalid
    message: only the NS15 rail has the shape letter T
    help: write L
    bad: N1H151000TCN-**PCZ
  - id: on-request
    forbid: { rail_shape: T }
    blame: rail_shape
    verdict: consult
    message: the NS15 rail with holes for M4 bolts is on request
    source: NSK Linear Guides NH and NS, notes to the NS dimension tables
    bad: N1S151000TCN-**PCZ
  - id: on-request
    forbid: { joint: butted }
    blame: joint
    verdict: consult
    message: butted rails are on request
    help: agree the lengths of the pieces with NSK
    source: NSK Linear Guides NH and NS, 11 (2)
    bad: N1S255000LCL-**PCT
  - id: rail-needs-joint
    when: { joint: one-piece }
    limit: nh-ns-materials
    at_most: max_rail_length_mm
    blame: rail_length_mm
    verdict: consult
    message: a {rail_length_mm} mm {series}{size} rail is too long for one piece; butted rails are on request
    bad: N1H153000LCN-**PCZ
  - id: rail-too-short
    limit: nh-ns-rails
    at_least: hole_pitch_mm
    blame: rail_length_mm
    verdict: consult
    message: a {rail_length_mm} mm rail is shorter than its hole pitch; no shortest rail is listed
    bad: N1H350030LCN-**PCZ
specs:
  - nh-ns-larger-holes
  - nh-ns-rails
  - nh-ns-materials
  - nh-ns-parallelism
  - mass_kg = rail_length_mm * rail_mass_kg_per_m / 1000
