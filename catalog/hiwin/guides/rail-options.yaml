# What is chosen with an HG, EG, QH, QE, WE or RG rail: its holes, their caps, and its length, which need not be standard.
format: 1
schemes: [hiwin-guide, hiwin-rail]
tables:
  guide-counterbored-holes:
    source: HIWIN Linear Guideway, 2-1-13, 2-2-13, 2-3-13 and 2-9-13
    key: [series, size, rail_mounting]
    values: [rail_hole_mm, rail_counterbore_mm, rail_counterbore_depth_mm, rail_bolt, rail_mass_kg_per_m]
    rows:
      - [$on-hg-rails, "15", R, 4.5, 7.5, 5.3, M4x16, 1.45]
      - [$on-hg-rails, "20", R, 6, 9.5, 8.5, M5x16, 2.21]
      - [$on-hg-rails, "25", R, 7, 11, 9, M6x20, 3.21]
      - [$on-hg-rails, "30", R, 9, 14, 12, M8x25, 4.47]
      - [$on-hg-rails, "35", R, 9, 14, 12, M8x25, 6.3]
      - [$on-hg-rails, "45", R, 14, 20, 17, M12x35, 10.41]
      - [HG, "55", R, 16, 23, 20, M14x45, 15.08]
      - [HG, "65", R, 18, 26, 22, M16x50, 21.18]

      - [$on-eg-rails, "15", R, 3.5, 6, 4.5, M3x16, 1.25]
      - [$on-eg-rails, "20", R, 6, 9.5, 8.5, M5x16, 2.08]
      - [$on-eg-rails, "25", R, 7, 11, 9, M6x20, 2.67]
      - [$on-eg-rails, "30", R, 7, 11, 9, M6x25, 4.35]
      - [$on-eg-rails, "35", R, 9, 14, 12, M8x25, 6.14]
      - [$on-eg-rails, "15", U, 4.5, 7.5, 5.3, M4x16, 1.23]      # the titles of the U and T tables are swapped in print
      - [$on-eg-rails, "30", U, 9, 14, 12, M8x25, 4.23]

      - [WE, "17", R, 4.5, 7.5, 5.3, M4x12, 2.2]
      - [WE, "21", R, 4.5, 7.5, 5.3, M4x12, 3]
      - [WE, "27", R, 4.5, 7.5, 5.3, M4x16, 4.7]
      - [WE, "35", R, 7, 11, 9, M6x20, 9.7]
      - [WE, "50", R, 9, 14, 12, M8x25, 14.6]

      - [RG, "15", R, 4.5, 7.5, 5.7, M4x16, 1.8]
      - [RG, "20", R, 6, 9.5, 8.5, M5x20, 2.76]
      - [RG, "25", R, 7, 11, 9, M6x20, 3.08]
      - [RG, "30", R, 9, 14, 12, M8x25, 4.41]
      - [RG, "35", R, 9, 14, 12, M8x25, 6.06]
      - [RG, "45", R, 14, 20, 17, M12x35, 9.97]
      - [RG, "55", R, 16, 23, 20, M14x45, 13.98]
      - [RG, "65", R, 18, 26, 22, M16x50, 20.22]
  guide-tapped-holes:
    source: HIWIN Linear Guideway, 2-1-13 (6), 2-2-13 and 2-9-13 (4)
    for: { rail_mounting: T }
    key: [series, size]
    values: [rail_thread, rail_thread_depth_mm, rail_mass_kg_per_m]
    rows:
      - [$on-hg-rails, "15", M5, 8, 1.48]
      - [$on-hg-rails, "20", M6, 10, 2.29]
      - [$on-hg-rails, "25", M6, 12, 3.35]
      - [$on-hg-rails, "30", M8, 15, 4.67]
      - [$on-hg-rails, "35", M8, 17, 6.51]
      - [$on-hg-rails, "45", M12, 24, 10.87]
      - [HG, "55", M14, 24, 15.67]
      - [HG, "65", M20, 30, 21.73]

      - [$on-eg-rails, "15", M5, 7, 1.26]
      - [$on-eg-rails, "20", M6, 9, 2.15]
      - [$on-eg-rails, "25", M6, 10, 2.79]
      - [$on-eg-rails, "30", M8, 14, 4.42]
      - [$on-eg-rails, "35", M8, 17, 6.34]

      - [RG, "15", M5, 8, 1.86]
      - [RG, "20", M6, 10, 2.76]
      - [RG, "25", M6, 12, 3.36]
      - [RG, "30", M8, 15, 4.82]
      - [RG, "35", M8, 17, 6.48]
      - [RG, "45", M12, 24, 10.83]
      - [RG, "55", M14, 24, 15.15]
      - [RG, "65", M20, 30, 21.24]
rules:
  - id: option-not-made
    when: { rail_mounting: U }
    require: guide-counterbored-holes
    blame: [rail_mounting, size, series]
    verdict: invalid
    message: rail U, for larger bolts, is made only for EG and QE in sizes 15 and 30
    bad: EGR20U1000C
  - id: not-in-catalogue
    forbid: { series: WE, rail_mounting: T }
    blame: [rail_mounting, series]
    verdict: consult
    message: WE rails that are bolted from below are newer than the 2018 catalogue
    help: confirm the code with HIWIN, or order rail R
    source: HIWIN Linear Guideway, 2-3-3, and its 2022 edition
    bad: WER27T1000C
  - id: sources-disagree
    forbid: { series: WE, size: "50", caps: reinforced }
    blame: [caps, size]
    verdict: consult
    message: the order code offers reinforced caps on WE rails, but the table of caps leaves out size 50
    source: HIWIN Linear Guideway, 2-3-3 and 2-14-3
    bad: WER50R1000C+RC
  - id: rail-too-short
    require: { rail_length_mm: 100.. }
    blame: rail_length_mm
    verdict: consult
    message: the catalogue lists rails from 100 mm, and does not say whether one is cut to {rail_length_mm} mm
    source: HIWIN Linear Guideway, the table of block types of each series
    bad: HGR20R80C
  - id: rail-needs-joint
    require: { rail_length_mm: ..4000 }
    blame: rail_length_mm
    verdict: consult
    message: one rail is at most 4000 mm long, so {rail_length_mm} mm is joined from several
    help: agree the places of the joints with HIWIN
    source: HIWIN Linear Guideway, 1-8 and tables 2-1-25, 2-2-21, 2-3-19 and 2-9-27
    bad: HGR20R4500C
  - id: special-order
    forbid: { rail_design: special }
    blame: rail_design
    verdict: consult
    message: E marks a special rail, which the code does not describe
    help: confirm the drawing with HIWIN; the figures shown are those of the standard rail
    source: HIWIN Linear Guideway, the model numbers of each series
    bad: HGR25R1200EP
specs:
  - guide-counterbored-holes
  - guide-tapped-holes
regularities:
  - holds: rail_counterbore_mm > rail_hole_mm
  - holds: rail_height_mm > rail_counterbore_depth_mm
  - holds: rail_height_mm > rail_thread_depth_mm
  # Steel weighs 7.85 g per cubic centimetre, and grooves and holes take about a fifth of the rail's section.
  - holds: 1000 * rail_mass_kg_per_m / (7.85 * rail_width_mm * rail_height_mm) = 0.84
    within: 0.125
