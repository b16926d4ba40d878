# What all series of rail-with-sliders have in common. Each series adds its rows to these tables in its own file:
#
#   guide-series           the basis of its ratings
#   guide-rails            the sizes that are made, with the rail's section
#   guide-sliders          the shapes of each size, with outline, mounting holes and mass
#   guide-stainless-holes  tapped holes that differ in a stainless slider
#   guide-ratings          loads, moments and moment factors of one slider
#   guide-materials        the materials of each size, with the longest rail in one piece
#   guide-lubricators      the K1 units of each size, with what a pair adds to the slider's length
#   guide-grades           accuracy grade against preload
#   guide-interchangeable  the models whose rails and sliders are also sold apart
#
# A point that the catalogue leaves open has a row there, and a `consult` rule in the file of its series.
format: 1
schemes: [nsk-guide]
sets:
  guide-carbon: [carbon-steel, treated-carbon-steel]
  guide-stainless: [stainless, treated-stainless]
  guide-k1: [k1, food-grade-k1]
  guide-50-degree: [SH, SS, LH, LS, VH, HS, LW]
tables:
  guide-load-directions:               # the share of the static rating that holds from below and from the side
    source: NSK Linear Guides, table III-2.1
    key: [series]
    values: [guide_static_reverse_ratio, guide_static_lateral_ratio]
    rows:
      - [$guide-50-degree, 0.78, 0.65]
      - [[RA, LA, HA, TS, PU, PE, LU, LE, LL], 1, 1]
  guide-speed:                         # a guideline for standard end caps; high-speed ones are on request
    source: NSK Linear Guides, A-IV (6)
    key: []
    values: [max_speed_mm_s]
    rows:
      - [1667]                         # 100 m/min
rules:
  - id: size-not-made
    require: guide-rails
    on: [series, size]
    blame: [size, series]
    verdict: invalid
    message: the {series} series has no size {size}
    bad: LH171000ANC2-**P51
  - id: model-not-made
    require: guide-sliders
    blame: [shape, size]
    verdict: invalid
    message: "{series}{size} is not made with the {shape} slider"
    bad: LH151000ALC2-**P51
  - id: material-not-made
    when: { material: { not: [special] } }
    require: guide-materials
    blame: [material, size]
    verdict: invalid
    message: "{series}{size}{shape} is not made in {material:meaning}"
    bad: LH451000ANK2-**P51
  - id: lubricator-not-made
    when: { lubricator: $guide-k1 }
    require: guide-lubricators
    blame: [lubricator, size]
    verdict: invalid
    message: "{series}{size} is not made with {lubricator:meaning}"
    bad: LH351000ANC2-**F51
  - id: grade-not-made
    require: guide-grades
    on: [series, size, grade]
    blame: [grade, size]
    verdict: invalid
    message: "{series}{size} is not made in accuracy grade {grade}"
    bad: LH120640ANK2-**PCZ
  - id: preload-not-made
    require: guide-grades
    blame: [preload, grade]
    verdict: invalid
    message: "{series}{size} in grade {grade} is not made with preload {preload}"
    bad: LH301000ANC2-**PN3
  - id: not-interchangeable
    when: { preload: [ZT, ZZ] }
    require: guide-interchangeable
    blame: [preload, shape]
    verdict: invalid
    message: preload {preload} is for interchangeable guides, and {series}{size}{shape} is not made as one
    bad: RA151000ANC2-**P6Z
  - id: rail-needs-joint
    when: { series: { not: [LL] } }    # LL has fixed lengths and is never butted
    limit: guide-materials
    at_most: max_rail_length_mm
    blame: rail_length_mm
    verdict: consult
    message: a {rail_length_mm} mm {series}{size} rail is too long for one piece; butted rails are on request
    bad: LH304500ANC2-**P53
  - id: rail-too-short
    limit: guide-sliders
    at_least: _slider_length_mm
    times: blocks
    blame: rail_length_mm
    verdict: consult
    message: a {rail_length_mm} mm rail is shorter than its sliders, {blocks} x {series}{size}{shape}
    bad: LH300160ANC2-**P53
  - id: special-order
    forbid: { material: special }
    blame: material
    verdict: consult
    message: material Z is a special, made on request
    help: confirm the material and treatment with NSK
    source: NSK Linear Guides, A-V, material and surface treatment symbols
    bad: LH301000ANZ2-**P53
specs:
  - guide-stainless-holes
  - guide-sliders
  - guide-lubricators
  - block_length_mm = _slider_length_mm + _k1_extra_mm
  - guide-rails
  - guide-materials
  - guide-ratings
  - guide-series
  - guide-load-directions
  - guide-speed
  - mass_kg = blocks * block_mass_kg + rail_length_mm * rail_mass_kg_per_m / 1000
regularities:
  - holds: block_width_mm > block_hole_span_across_mm
  - holds: block_length_mm > block_hole_span_along_mm
  - holds: height_mm > rail_height_mm
  - holds: rail_counterbore_mm > rail_hole_mm
  - holds: rail_width_mm > rail_counterbore_mm
  # A rail weighs somewhat less than a steel bar of its outline, and a slider less than a steel block of its own.
  - holds: rail_mass_kg_per_m / (rail_width_mm * rail_height_mm * 0.00785) = 0.9
    within: 0.13
    except: { series: [PE, LE], size: "05" }    # both series print 34 g per 100 mm, a little more than the bar
  - holds: block_mass_kg < block_width_mm * height_mm * _slider_length_mm * 0.00000785
  # Pitch and yaw differ by the tangent of the contact angle, in the moment factors as in the rated moments.
  - holds: moment_factor_yaw_per_m / moment_factor_pitch_per_m = 1.19
    within: 0.03
    when: { series: $guide-50-degree }
  - holds: static_moment_pitch_n_m / static_moment_yaw_n_m = 1.19
    within: 0.04
    when: { series: $guide-50-degree }
    except: { size: ["08", "10", "12"] }    # their moments are printed equal, or nearly
  - holds: moment_factor_yaw_per_m = moment_factor_pitch_per_m
    when: { series: { not: [$guide-50-degree] } }
  - holds: static_moment_pitch_n_m = static_moment_yaw_n_m
    when: { series: { not: [$guide-50-degree] } }
  - holds: static_moment_pitch_n_m >= static_moment_yaw_n_m
  - holds: guide_static_load_n > guide_dynamic_load_n
    except: { series: LL }             # printed so
  # A moment factor turns the rated moment into a share of the static load that is fixed within a series,
  # so this ties three printed figures together.
  - holds: static_moment_roll_n_m * moment_factor_roll_per_m / guide_static_load_n = 1
    within: 0.06
    when: [{ series: [RA, PU, PE, LU, LE] }, { series: LH, size: ["08", "10", "12"] }]
  - holds: static_moment_roll_n_m * moment_factor_roll_per_m / guide_static_load_n = 0.95
    within: 0.04
    when: { series: [SH, LH, VH], size: { not: ["08", "10", "12"] } }
  - holds: static_moment_roll_n_m * moment_factor_roll_per_m / guide_static_load_n = 0.88
    within: 0.03
    when: { series: [SS, LS, HS] }
  - holds: static_moment_roll_n_m * moment_factor_roll_per_m / guide_static_load_n = 0.81
    within: 0.03
    when: { series: LW }
  - holds: static_moment_roll_n_m * moment_factor_roll_per_m / guide_static_load_n = 0.73
    within: 0.03
    when: { series: [LA, HA] }
