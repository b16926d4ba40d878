# What the three KP sizes have in common. Each size adds its rows to these tables in its own file:
#   kp-sizes     outline and screw diameter
#   kp-screws    the leads, with the screw's ratings in each grade
#   kp-sliders   guide ratings of one slider; moments and moment factors of one slider, or of two in contact
#   kp-bodies    the rail lengths, with stroke and mass (without a motor)
#   kp-accuracy  accuracy and starting torque
#   kp-speeds    top speed
format: 1
schemes: [kp]
tables:
  kp-series:
    source: MOSIONX General Catalogue, single-axis robots 1-6-2
    key: [sliders]
    values: [guide_rated_distance_km, rolling_element, contact_factor]
    rows:
      - [1, 50, ball, 1]
      - [2, 50, ball, 0.81]
  kp-covers:
    source: MOSIONX General Catalogue, single-axis robots 1-8
    key: [cover, size, slider]
    values: [_covered]
    rows:
      - [none, any, any, 0]
      - [top, any, any, 1]
      # The low housing changes no figure in the four tables that show it. The light KP46 has no table, so no mass.
      - [low-housing, ["26", "33"], any, 0]
      - [low-housing, "46", standard, 0]
rules:
  - id: lead-not-made
    require: kp-screws
    on: [size, lead_mm]
    blame: [lead_mm, size]
    verdict: invalid
    message: KP{size} is not made with a {lead_mm} mm lead
    bad: KP03320VN-1-300-H+F04
  - id: option-not-made
    require: [{ size: "26", nut: [K, X] }, { size: ["33", "46"], nut: [V, X] }]
    blame: [nut, size]
    verdict: invalid
    message: KP{size} is not made with a {nut} nut
    source: MOSIONX General Catalogue, single-axis robots 1-3-2
    bad: KP02602VN-1-200-H+F00
  - id: slider-not-made
    require: kp-sliders
    on: [size, slider]
    blame: [slider, size]
    verdict: invalid
    message: KP{size} is not made with a {slider} slider
    bad: KP02602KS-1-200-H+F00
  - id: length-not-made
    require: kp-bodies
    on: [size, rail_length_mm]
    blame: [rail_length_mm, size]
    verdict: invalid
    message: KP{size} is not made with a {rail_length_mm} mm rail
    bad: KP03305VN-1-250-H+F04
  - id: rail-too-short
    forbid: { sliders: 2, rail_length_mm: 150 }
    blame: [rail_length_mm, sliders]
    verdict: invalid
    message: two sliders do not fit on a 150 mm rail
    source: MOSIONX General Catalogue, single-axis robots 1-8
    bad: KP03305VN-2-150-H+F04
  - id: option-not-made
    forbid: { size: "26", shaft_end: thick }
    blame: [shaft_end, size]
    verdict: invalid
    message: KP26 is not made with a thickened shaft end
    help: leave out (D)
    source: MOSIONX General Catalogue, single-axis robots 1-3-2
    bad: KP02602KN-1-200-P(D)+F00
  - id: option-not-made
    forbid: { grade: normal, shaft_end: thick }
    blame: [shaft_end, grade]
    verdict: invalid
    message: the normal grade is not made with a thickened shaft end
    help: leave out (D), or order grade H or P
    source: MOSIONX General Catalogue, single-axis robots 1-3-2
    bad: KP03305VN-1-300-N(D)+F04
  - id: special-order
    forbid: { nut: X }
    blame: nut
    verdict: consult
    message: a special nut is made to order
    help: agree the nut with MOSIONX
    source: MOSIONX General Catalogue, single-axis robots 1-3-2
    bad: KP02602XN-1-200-P+F00
  - id: sources-disagree
    forbid: { size: "46", grade: normal }
    blame: [grade, size]
    verdict: consult
    message: the catalogue gives KP46 a speed in the normal grade, but no screw rating and no accuracy
    source: MOSIONX General Catalogue, single-axis robots 1-3-2, tables 1.4.1 and 1.5.1
    bad: KP04610VN-1-540-N+F10
specs:
  - kp-series
  - kp-covers
  - kp-sizes
  - kp-screws
  - kp-sliders
  - kp-bodies
  - kp-accuracy
  - kp-speeds
  - overall_length_mm = rail_length_mm + _ends_mm
  - mass_kg = _covered * _covered_mass_kg + (1 - _covered) * _open_mass_kg
  - stroke_limit_mm = stroke_mm     # the one stroke that is printed is the greatest
  - kp-motors
  - kp-motor-supplies
  - kp-switches
regularities:
  - holds: stroke_mm = rail_length_mm - _stroke_loss_mm
  - holds: _covered_mass_kg >= _open_mass_kg
  - holds: static_moment_pitch_n_m * moment_factor_pitch_per_m / guide_static_load_n = 1
    within: 0.015
  - holds: static_moment_yaw_n_m = static_moment_pitch_n_m
  - holds: moment_factor_yaw_per_m = moment_factor_pitch_per_m
  - holds: static_moment_roll_n_m * moment_factor_roll_per_m / guide_static_load_n = sliders
    within: 0.015
