# A rail with its sliders. An interchangeable set can also be ordered as those pieces, unless it is treated, special or
# has food-grade K1, for which no slider code is shown.
format: 1
schemes: [nsk-nh-ns-guide]
tables:
  nh-ns-rail-preloads:
    source: NSK Linear Guides NH and NS, 11 (2)
    key: [preload, part.preload]
    rows:
      - [ZT, ZT]
      - [[ZZ, ZH], ZZ]
rules:
  - id: lubricator-not-made
    require: nh-ns-lubricators
    blame: [lubricator, size]
    verdict: invalid
    message: "{series}{size} is not made with {lubricator:meaning}"
    bad: NH451500ANC2-**F51
  - id: rail-needs-joint
    limit: nh-ns-materials
    at_most: max_rail_length_mm
    blame: rail_length_mm
    verdict: consult
    message: a {rail_length_mm} mm {series}{size} rail is too long for one piece; butted rails are on request
    bad: NH453991GMC2-**PN1
  - id: rail-too-short
    limit: nh-ns-sliders
    at_least: _slider_length_mm
    times: blocks
    blame: rail_length_mm
    verdict: consult
    message: a {rail_length_mm} mm rail is shorter than its sliders, {blocks} x {series}{size}{shape}
    bad: NH300160ANC2-**P53
specs:
  - nh-ns-stainless-holes
  - nh-ns-sliders
  - nh-ns-lubricators
  - block_length_mm = _slider_length_mm + _k1_extra_mm
  - nh-ns-rails
  - nh-ns-materials
  - nh-ns-ratings
  - nh-ns-series
  - nh-ns-speeds
  - nh-ns-temperatures
  - nh-ns-preloads
  - nh-ns-clearances
  - nh-ns-tolerances
  - nh-ns-parallelism
  - nh-ns-mounting-errors
  - nh-ns-level-errors
  - nh-ns-shoulders
  - mass_kg = blocks * block_mass_kg + rail_length_mm * rail_mass_kg_per_m / 1000
fits:
  - role: block
    part: nsk-nh-ns-slider
    same: [series, size, shape, material, preload, lubricator]
    when: { part.finish: untreated }
    quantity: blocks
    reason: the set's slider, sold apart
    source: NSK Linear Guides NH and NS, 11 (2)
  - role: rail
    part: nsk-nh-ns-rail
    same: [series, size, rail_length_mm, material, grade]
    via: nh-ns-rail-preloads
    when: { material: [carbon-steel, stainless], lubricator: [none, k1], part.rail_shape: L, part.joint: one-piece,
            part.design: unassigned, part.variant: none }
    quantity: 1
    reason: the set's rail, sold apart
    source: NSK Linear Guides NH and NS, 11 (2)
roles:
  - { role: block, kind: piece }
  - { role: rail, kind: piece }
regularities:
  - holds: block_width_mm = rail_width_mm + 2 * _rail_offset_mm
  - holds: block_width_mm > block_hole_span_across_mm
  - holds: block_length_mm > block_hole_span_along_mm
  - holds: height_mm > rail_height_mm
  - holds: rail_counterbore_mm > rail_hole_mm
  - holds: rail_mass_kg_per_m / (rail_width_mm * rail_height_mm * 0.00785) = 0.92
    within: 0.05
  - holds: block_mass_kg < block_width_mm * height_mm * _slider_length_mm * 0.00000785
  - holds: guide_dynamic_load_n / guide_dynamic_load_at_100_km_n = 1.26 # the cube root of 2
    within: 0.015
  - holds: guide_static_load_n > guide_dynamic_load_n
  - holds: static_moment_pitch_n_m / static_moment_yaw_n_m = 1.19
    within: 0.02
  - holds: static_moment_pitch_pair_n_m / static_moment_yaw_pair_n_m = 1.19
    within: 0.02
