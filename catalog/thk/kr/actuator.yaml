# What is made of KR and SKR. Each size adds its rows to these tables in its own file:
#   kr-sizes       outline, rail holes, screw diameter and the ratings of the screw's fixed bearing
#   kr-screws      the leads, with the screw's ratings in each grade
#   kr-blocks      guide ratings of one block; moments and moment factors of one block, or of two in contact
#   kr-clearances  radial clearance in each grade
#   kr-rails       the standard rails, with overall length, holes and sensor rail
#   kr-bodies      stroke and mass on each rail, for each block type
#   kr-accuracy    accuracy and starting torque
#   kr-speeds      top speed
# The catalogue prints the moment factors per mm, and they are per m here.
format: 1
schemes: [kr]
sets:
  kr-later-skr-sizes: ["20", "26", "55", "65"] # not in this edition, which does not make them wrong
tables:
  kr-block-types:
    source: THK General Catalog (2006), A-399 to A-401, A-426 and A-427
    key: [block]
    values: [sliders, contact_factor, guide_rated_distance_km, rolling_element]
    rows:
      - [[A, C], 1, 1, 50, ball]
      - [[B, D], 2, 0.81, 50, ball]
  kr-series:
    source: THK General Catalog (2006), A-418 and A-436
    key: [series]
    values: [temperature_range, max_screw_speed_rpm]
    rows:
      - [KR, 0 to 40 °C, ~]
      - [SKR, 0 to 40 °C, 6000]
  kr-longest-rails:
    source: THK General Catalog (2006), A-396, A-397 and A-418
    key: [series, size, grade]
    values: [max_rail_length_mm]
    rows:
      - [KR, ["15", "20"], any, 250]
      - [KR, "26", any, 350]
      - [KR, [30H, "33"], precision, 600]
      - [KR, [30H, "33"], [high, normal], 700]
      - [KR, [45H, "46"], precision, 800]
      - [KR, [45H, "46"], [high, normal], 1200]
      - [KR, "55", precision, 1180]
      - [KR, "65", precision, 1380]
      - [KR, ["55", "65"], [high, normal], 2000]
      - [SKR, "33", any, 700]
      - [SKR, "46", any, 940]
  kr-too-short-for-two: # the rails for which the stroke of type B is a dash, and all shorter ones
    source: THK General Catalog (2006), B-264 to B-275 and B-292
    key: [series, size, block, rail_length_mm]
    rows:
      - [KR, ["15", "20"], B, ..100]
      - [KR, ["26", 30H], B, ..150] # KR30H on 200 has a rule of its own
      - [[KR, SKR], "33", B, ..200]
  kr-covers: # the mass with bellows is not printed
    source: THK General Catalog (2006), B-264 to B-299
    key: [cover]
    values: [_covered]
    rows:
      - [none, 0]
      - [top, 1]
  kr-plain-ends: # the overall length is printed only for these
    source: THK General Catalog (2006), B-264 to B-299
    key: [cover, bracket]
    values: [_has_plain_ends]
    rows:
      - [[none, top], "00", 1]
rules:
  - id: size-not-made
    forbid: { series: SKR, size: ["15", 30H, 45H] }
    blame: [size, series]
    verdict: invalid
    message: the SKR series has no size {size}
    source: THK General Catalog (2006), A-423
    bad: SKR30H10A+400LH0-0000
  - id: not-in-catalogue
    forbid: { series: SKR, size: $kr-later-skr-sizes }
    blame: [size, series]
    verdict: consult
    message: SKR{size} is not in the catalogue of 2006, and THK has added sizes since, so this code was not checked
    help: check it against THK's current catalogue
    suggest: false
    source: THK General Catalog (2006), A-423
    bad: SKR2602A+200LH0-0000
  - id: lead-not-made
    when: &in-this-edition [{ series: KR }, { size: ["33", "46"] }]
    require: kr-screws
    on: [series, size, lead_mm]
    blame: [lead_mm, size]
    verdict: invalid
    message: "{series}{size} is not made with a {lead_mm} mm lead"
    bad: KR2002A+150LH0-0000
  - id: slider-not-made
    when: *in-this-edition
    require: kr-blocks
    blame: [block, size]
    verdict: invalid
    message: "{series}{size} is not made with short blocks"
    bad: KR2001C+150LH0-0000
  - id: slider-not-made
    forbid: { series: SKR, size: "33", lead_mm: 20, block: [C, D] }
    blame: [block, lead_mm]
    verdict: invalid
    message: SKR33 with a 20 mm lead is not made with short blocks
    source: THK General Catalog (2006), A-421
    bad: SKR3320C+400L0-0000
  - id: rail-too-short
    forbid: kr-too-short-for-two
    blame: [rail_length_mm, block]
    verdict: invalid
    message: two long blocks do not fit on a {rail_length_mm} mm rail of {series}{size}
    bad: KR3306B+150LH0-0000
  - id: rail-too-short
    when: *in-this-edition
    limit: kr-blocks
    at_least: _stroke_loss_mm
    blame: [rail_length_mm, block]
    verdict: invalid
    message: a {rail_length_mm} mm rail leaves {series}{size} with {block:meaning} no stroke
    bad: KR3306A+80LH0-0000
  - id: length-too-long
    when: { series: KR }
    limit: kr-longest-rails
    at_most: max_rail_length_mm
    blame: [rail_length_mm, grade]
    verdict: invalid
    message: KR{size} in the {grade:meaning} is not made with a rail as long as {rail_length_mm} mm
    bad: KR4610B+940LP0-0000
  - id: grade-not-made
    forbid: { size: "15", grade: normal }
    blame: [grade, size]
    verdict: invalid
    message: KR15 is not made in the normal grade
    help: write H or P after the L of the rail length
    source: THK General Catalog (2006), A-396 and A-413
    bad: KR1501A+100L0-0000
  - id: length-not-standard
    when: *in-this-edition
    require: kr-rails
    blame: [rail_length_mm, size]
    verdict: consult
    message: "{rail_length_mm} mm is not a standard rail of {series}{size}, so THK must confirm it and its top speed"
    bad: KR3310A+700LH0-0000
  - id: sources-disagree
    forbid: { series: KR, size: 30H, block: B, rail_length_mm: 200 }
    blame: [rail_length_mm, block]
    verdict: consult
    message: the catalogue gives two long blocks on a 200 mm rail of KR30H a stroke with bellows, but none without
    source: THK General Catalog (2006), B-270 and B-304
    bad: KR30H06B+200LH0-0000
  - id: sources-disagree
    forbid: { series: KR, size: "46", rail_length_mm: 840 }
    blame: [rail_length_mm, size]
    verdict: consult
    message: the 840 mm rail of KR46 has dimensions and speeds, but no accuracy, bellows or sensor rail
    source: THK General Catalog (2006), A-397, A-413, B-282 and B-311
    bad: KR4620A+840LH0-0000
  - id: not-in-catalogue
    forbid: { series: SKR, size: "46", rail_length_mm: 940, grade: precision }
    blame: [grade, rail_length_mm]
    verdict: consult
    message: the catalogue gives the precision grade of SKR46 no accuracy on a 940 mm rail
    source: THK General Catalog (2006), A-429
    bad: SKR4610A+940LP0-0000
  - id: on-request
    forbid: { motor: mounted }
    blame: motor
    verdict: consult
    message: THK is to mount a motor, and the code does not say which
    help: name the motor in the order, or write 0 for none
    source: THK General Catalog (2006), B-290 and B-300
    bad: KR3310A+300LH1-005H
specs:
  - kr-block-types
  - kr-series
  - kr-sizes
  - kr-screws
  - kr-blocks
  - kr-clearances
  - kr-rails
  - kr-longest-rails
  - kr-bodies
  - kr-bellows
  - kr-covers
  - kr-plain-ends
  - kr-bellows-or-not
  - kr-accuracy
  - kr-speeds
  - stroke_mm = _open_stroke_mm * _has_no_bellows
  - stroke_limit_mm = stroke_mm # the one stroke that is printed is the greatest
  - overall_length_mm = _overall_length_mm * _has_plain_ends
  - mass_kg = _covered * _covered_mass_kg + (1 - _covered) * _open_mass_kg
  - moving_mass_kg = sliders * (block_mass_kg + _covered * _sub_table_mass_kg)
  - kr-sensors
  - sensor_rail_length_mm = _sensor_rail_length_mm * _has_sensor_rail
  - kr-brackets
regularities:
  - holds: _open_stroke_mm = rail_length_mm - _stroke_loss_mm
  - holds: stroke_mm <= _open_stroke_mm
    except: { size: 30H, block: D, rail_length_mm: 150 } # printed 40 with bellows, and 35.4 without
  - holds: _overall_length_mm = rail_length_mm + _ends_mm
  - holds: rail_length_mm = (rail_holes_per_row - 1) * hole_pitch_mm + 2 * rail_end_distance_mm
  - holds: _covered_mass_kg > _open_mass_kg
  - holds: guide_static_load_n > guide_dynamic_load_n
  - holds: screw_static_load_n > screw_dynamic_load_n
  - holds: static_moment_yaw_n_m = static_moment_pitch_n_m
  - holds: moment_factor_yaw_per_m = moment_factor_pitch_per_m
  - holds: static_moment_roll_n_m * moment_factor_roll_per_m / guide_static_load_n / sliders = 1
    within: 0.06
    except: { size: 45H } # all four of its block types are printed 19 % lower
  - holds: max_speed_mm_s <= lead_mm * max_screw_speed_rpm / 60
fits:
  - role: xy-bracket
    part: kr-xy-bracket
    when: { series: KR }
    same: [size]
    reason: holds a KR{size}
    source: THK General Catalog (2006), B-343 to B-345
roles:
  # These three have no codes of their own: they are written into the order code.
  - { role: cover, built_in: cover, option: cover }
  - { role: sensor, built_in: sensor, option: sensor, by: sensor_kind }
  - { role: bracket, built_in: bracket, option: motor, by: motors }
  - { role: xy-bracket, advisory: true }
