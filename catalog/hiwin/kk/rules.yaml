# The Compact catalogue's own spelling, which it can judge in full.
format: 1
schemes: [kk]
tables:
  kk-flanges:
    source: HIWIN Compact, 3.3.4 to 3.3.8
    key: [size, drive]
    rows:
      - ["40", [F0, F1, F2, F3]]
      - [["50", "100"], [F0, F1, F2, F3, F4, F5, F6, F7]]
      - ["60", [F0, F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11]]
      - ["86", [F0, F1, F2, F3, F4, F5, F6, F7, F8, F9, F10]]
rules:
  - id: lead-not-made
    require: kk-screws
    on: [size, lead_mm]
    blame: [lead_mm, size]
    verdict: invalid
    message: KK{size} is not made with a {lead_mm} mm lead
    bad: KK08605P0340A1F000
  - id: grade-not-made
    require: kk-screws
    on: [size, grade]
    blame: [grade, size]
    verdict: invalid
    message: KK{size} is made in the precision grade only
    bad: KK04001C0100A1F000
  - id: length-not-made
    require: kk-rails
    blame: [rail_length_mm, size]
    verdict: invalid
    message: KK{size} is not made with a {rail_length_mm} mm rail
    bad: KK06010P0350A1F000
  - id: slider-not-made
    require: kk-sliders
    on: [size, slider]
    blame: [slider, size]
    verdict: invalid
    message: KK{size} is not made with short blocks
    bad: KK08610P0340S1F000
  - id: rail-too-short
    when: { sliders: 2 }
    require: kk-bodies
    blame: [sliders, rail_length_mm]
    verdict: invalid
    message: two standard blocks do not fit on a {rail_length_mm} mm rail of KK{size}
    help: take a longer rail, or one block
    suggest: false
    bad: KK06010P0200A2F000
  - id: option-not-made
    when: { drive: { not: [M1, M2] } }
    require: kk-flanges
    blame: [drive, size]
    verdict: invalid
    message: KK{size} has no flange {drive}
    bad: KK04001P0100A1F400
  - id: option-not-made
    require: [{ equipment: driven, drive: [M1, M2] }, { equipment: stage, drive: { not: [M1, M2] } }]
    blame: [drive, equipment]
    verdict: invalid
    message: "{drive} contradicts the {equipment:token} after KK, which means {equipment:meaning}"
    help: KK0 goes with a flange such as F0, and KK2 with a motor, M1 or M2
    suggest: false
    source: HIWIN Compact, 3.2
    bad: KK06010P0300A1M100
  - id: option-not-made
    forbid: { equipment: stage, brake: brake }
    blame: [brake, equipment]
    verdict: invalid
    message: a stage without a motor has no motor brake
    source: HIWIN Compact, 3.2
    bad: KK06010P0300A1F0B0
  - id: sources-disagree
    forbid: { size: "100", grade: standard }
    blame: [grade, size]
    verdict: consult
    message: the catalogue gives KK100 ratings and accuracy in the standard grade, but no speed
    source: HIWIN Compact, 3.3.1 to 3.3.3
    bad: KK010020C0980A1F000
  - id: sources-disagree
    forbid: { size: "86", rail_length_mm: 940, grade: precision }
    blame: [grade, rail_length_mm]
    verdict: consult
    message: the catalogue gives the 940 mm rail of KK86 an accuracy in the precision grade, but no speed
    source: HIWIN Compact, 3.3.1 and 3.3.3
    bad: KK08610P0940A1F000
  - id: not-in-catalogue
    when: { cover: bellows }
    require: kk-bellows
    on: [size, slider]
    blame: [cover, size]
    verdict: consult
    message: the catalogue shows bellows only on KK60 and KK86 with standard blocks
    bad: KK05002P0200A1F00B
regularities:
  - holds: _open_stroke_mm = rail_length_mm - _stroke_loss_mm
  - holds: stroke_mm <= _open_stroke_mm
  - holds: overall_length_mm = rail_length_mm + _ends_mm
  - holds: rail_length_mm = (rail_holes_per_row - 1) * hole_pitch_mm + 2 * rail_end_distance_mm
  - holds: _covered_mass_kg > _open_mass_kg
  - holds: guide_static_load_n > guide_dynamic_load_n
  - holds: screw_static_load_n > screw_dynamic_load_n
  - holds: static_moment_yaw_n_m = static_moment_pitch_n_m
