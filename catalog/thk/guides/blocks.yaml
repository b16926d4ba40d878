# What holds for every block, in a set or loose. Its figures are in the file of its series, in these columns:
#
#   M  height_mm                    S  block_thread and its depth   W2  rail_offset_mm
#   W  block_width_mm               H  block_through_hole_mm        H3  block_ground_clearance_mm
#   L  _block_length_mm             L1 block_body_length_mm         N   greasing_depth_mm, below the block's top
#   B, C  the hole spans            E  nipple_protrusion_mm         MA, MB, MC  pitch, yaw and roll
#
# A `pair` figure is for two blocks that touch.
format: 1
schemes: [thk-guide, thk-guide-block, thk-miniature-guide, thk-miniature-block]
rules:
  - id: size-not-made
    require: thk-blocks
    on: [series, size]
    blame: [size, series]
    verdict: invalid
    message: "{series} is not made in size {size}"
    source: THK LM Guide General Catalog, dimension tables
  - id: model-not-made
    schemes: [thk-guide, thk-guide-block]
    require: thk-blocks
    blame: [shape, size]
    verdict: invalid
    message: "{series}{size} has no block of type {shape}"
    source: THK LM Guide General Catalog, dimension tables
    bad: SHS65LR2UU+2020L
  - id: model-not-made
    schemes: [thk-miniature-guide, thk-miniature-block]
    require: thk-blocks
    blame: [shape, width, size]
    verdict: invalid
    message: "{series}{size} has no block of type {shape} for {width:meaning}"
    source: THK LM Guide General Catalog, dimension tables
    bad: 2SRS12XMUU+495LM
  - id: not-in-catalogue
    forbid: thk-blocks
    where: { _edition: later }
    blame: shape
    verdict: consult
    message: this {series}{size} block is not in the editions that are covered, though THK may make it
    help: ask THK for its figures
    suggest: false
    source: THK LM Guide General Catalog, dimension tables
    bad: HSR25LC2SS+1000L
  - id: older-edition
    schemes: [thk-guide, thk-guide-block]
    forbid: { series: HSR, size: ["15", "20", "25", "30", "35"], shape: C }
    blame: shape
    verdict: consult
    message: HSR{size}C is only in the catalogue of 2006, as a block of grade Ct, and has the ratings of that edition
    help: confirm the code and the ratings with THK
    source: THK General Catalog of 2006, B-66
    bad: HSR25C2SS+1000L
  - id: older-edition
    schemes: [thk-miniature-guide, thk-miniature-block]
    forbid:
      - { series: RSR, size: ["5", "7", "9", "12", "15", "20"] }
      - { series: RSR, size: "14", shape: V }
      - { series: SRS, size: "9", width: standard, shape: [M, GM] }
    blame: [shape, size]
    verdict: consult
    message: this {series}{size} block is not in edition 511, and any figures are those of 2006; it may be discontinued
    help: ask THK whether it is still made
    source: THK General Catalog of 2006, B-50 and B-114 to B-125
    bad: 2RSR15VMUUC1+230LPM-II
  - id: preload-not-made
    when: { preload: [C1, C0] }
    require: thk-clearances
    blame: [preload, size]
    verdict: invalid
    message: "{series}{size} is not made with {preload:meaning} ({preload})"
    source: THK LM Guide General Catalog, A1-70 and A1-71
    bad: SSR20XW2UUC0+820L
specs:
  - thk-blocks
  - thk-side-holes
  - thk-ratings
  - thk-moment-factors
  - thk-clearances
  - thk-nipples
regularities:
  - holds: height_mm > block_ground_clearance_mm
  - holds: block_width_mm > block_hole_span_across_mm
  - holds: _block_length_mm > block_body_length_mm
  - holds: block_body_length_mm > block_hole_span_along_mm
  - holds: radial_clearance_max_um > radial_clearance_min_um
