# What holds for the blocks of HG, EG, QH, QE, WE and RG. Each series has its dimension tables in a file of its own.
format: 1
schemes: [hiwin-guide, hiwin-block]
tables:
  guide-series:
    source: HIWIN Linear Guideway, 1-4, and the model numbers of each series
    key: [series]
    values: [rail_series, rolling_element, guide_rated_distance_km, _load_exponent]    # the inverse of the life exponent
    rows:
      - [[HG, QH], HG, ball, 50, 0.333333]
      - [[EG, QE], EG, ball, 50, 0.333333]
      - [WE, WE, ball, 50, 0.333333]
      - [RG, RG, roller, 100, 0.3]
  guide-hole-counts:
    source: HIWIN Linear Guideway, drawings of the dimension tables
    key: [series, block_type, load_type]
    values: [block_hole_count]
    rows:                              # WEH is drawn with four holes and with six, and the text does not say which has which
      - [[HG, QH], any, any, 4]        # inferred for QH, which HIWIN says can take the place of HG
      - [[EG, QE], any, S, 2]
      - [[EG, QE], any, C, 4]
      - [WE, W, any, 6]
      - [RG, [H, L, W], any, 6]
  guide-oil-holes:
    source: HIWIN Linear Guideway, 2-1-7 and 2-2-7
    for: { series: [HG, EG] }
    key: [size]
    values: [oil_hole]
    rows:
      - ["15", M4x0.7]
      - [["20", "25", "30", "35"], M6x0.75]
      - [["45", "55", "65"], PT1/8]
rules:
  - id: model-not-made
    require: guide-blocks
    on: [series, block_type]
    blame: [block_type, series]
    verdict: invalid
    message: "{series} has no {block_type:meaning} block"
    bad: EGL20CAZ0C
  - id: model-not-made
    require: guide-blocks
    on: [series, block_type, size]
    blame: [size, block_type, series]
    verdict: invalid
    message: "{series}{block_type} blocks are not made in size {size}"
    bad: HGL20CAZ0C
  - id: slider-not-made
    require: guide-blocks
    on: [series, block_type, size, load_type]
    blame: [load_type, size, series]
    verdict: invalid
    message: "{series}{block_type}{size} is not made for {load_type:meaning}"
    bad: HGH15HAZ0C
  - id: model-not-made
    require: guide-blocks
    blame: [block_mounting, block_type, series]
    verdict: invalid
    message: no {series}{block_type}{size} block has mounting {block_mounting}, which is {block_mounting:meaning}
    bad: HGH20CCZ0C
  - id: sources-disagree
    forbid: { series: EG, block_mounting: C }
    blame: [block_mounting, series]
    verdict: consult
    message: EGW blocks with mounting C are in HIWIN Germany's stock catalogue, but not in the main catalogue
    source: HIWIN Linear Guideway, table 2-1, and HIWIN Compact, dimensions of EGW blocks
    bad: EGW20CCZ0C
  - id: sources-disagree
    forbid: { series: RG, block_type: W, block_mounting: A }
    blame: [block_mounting, series]
    verdict: consult
    message: RGW25CA is the example of the order code, but the tables have only RGW25CC
    source: HIWIN Linear Guideway, 2-9-3 and 2-9-13
    bad: RGW25CAZAP
  - id: not-in-catalogue
    forbid: { block_type: [S, F] }
    blame: block_type
    verdict: consult
    message: "{series}{block_type} blocks are newer than the 2018 catalogue, so their figures were not checked"
    help: confirm the code with HIWIN
    source: HIWIN Linear Guideway, 2022 edition, RG series
    bad: RGS35CAZAP
  - id: special-order
    forbid: { block_design: special }
    blame: block_design
    verdict: consult
    message: E marks a special block, which the code does not describe
    help: confirm the drawing with HIWIN; the figures shown are those of the standard block
    source: HIWIN Linear Guideway, the model numbers of each series
    bad: HGW25CAEZAP
specs:
  - guide-blocks
  - guide-block-holes
  - guide-hole-counts
  - guide-middle-holes
  - guide-block-clearances
  - guide-ratings
  - guide-series
  - guide-oil-holes
regularities:
  - holds: block_width_mm = rail_width_mm + 2 * rail_offset_mm
  - holds: block_width_mm > block_hole_span_across_mm
  - holds: block_body_length_mm > block_hole_span_along_mm
  - holds: _block_length_mm > block_body_length_mm
  - holds: height_mm > rail_height_mm
  - holds: rail_height_mm > block_ground_clearance_mm
  - holds: static_moment_yaw_n_m = static_moment_pitch_n_m
  # The static load acts at about half the rail's width to give the roll moment, and within the steel body for pitch.
  - holds: 1000 * static_moment_roll_n_m / guide_static_load_n / rail_width_mm = 0.58
    within: 0.3
  - holds: 1000 * static_moment_pitch_n_m / guide_static_load_n / block_body_length_mm = 0.135
    within: 0.05
  - holds: guide_static_load_n > guide_dynamic_load_n
    when: { series: [HG, EG, WE, RG] }
