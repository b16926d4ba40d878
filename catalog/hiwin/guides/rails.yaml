# HGR, EGR, WER and RGR rails, which are cut to any length. QH runs on HGR, and QE on EGR.
format: 1
schemes: [hiwin-guide, hiwin-block, hiwin-rail]
sets:
  on-hg-rails: [HG, QH]
  on-eg-rails: [EG, QE]
tables:
  guide-rails:
    source: HIWIN Linear Guideway, 2-1-13, 2-2-13, 2-3-13 and 2-9-13
    key: [series, size]
    values: [rail_width_mm, rail_height_mm, hole_pitch_mm, rail_end_distance_mm, rail_hole_span_across_mm]
    rows:
      - [$on-hg-rails, "15", 15, 15, 60, 20, ~]
      - [$on-hg-rails, "20", 20, 17.5, 60, 20, ~]
      - [$on-hg-rails, "25", 23, 22, 60, 20, ~]
      - [$on-hg-rails, "30", 28, 26, 80, 20, ~]
      - [$on-hg-rails, "35", 34, 29, 80, 20, ~]      # the QHW tables misprint the end distance as 30
      - [$on-hg-rails, "45", 45, 38, 105, 22.5, ~]
      - [HG, "55", 53, 44, 120, 30, ~]
      - [HG, "65", 63, 53, 150, 35, ~]

      - [$on-eg-rails, "15", 15, 12.5, 60, 20, ~]
      - [$on-eg-rails, "20", 20, 15.5, 60, 20, ~]
      - [$on-eg-rails, "25", 23, 18, 60, 20, ~]
      - [$on-eg-rails, "30", 28, 23, 80, 20, ~]
      - [$on-eg-rails, "35", 34, 27.5, 80, 20, ~]

      - [WE, "17", 33, 9.3, 40, 15, 18]
      - [WE, "21", 37, 11, 50, 15, 22]
      - [WE, "27", 42, 15, 60, 20, 24]
      - [WE, "35", 69, 19, 80, 20, 40]
      - [WE, "50", 90, 24, 80, 20, 60]

      - [RG, "15", 15, 16.5, 30, 20, ~]
      - [RG, "20", 20, 21, 30, 20, ~]
      - [RG, "25", 23, 23.6, 30, 20, ~]
      - [RG, "30", 28, 28, 40, 20, ~]
      - [RG, "35", 34, 30.2, 40, 20, ~]
      - [RG, "45", 45, 38, 52.5, 22.5, ~]
      - [RG, "55", 53, 44, 60, 30, ~]
      - [RG, "65", 63, 53, 75, 35, ~]
rules:
  - id: size-not-made
    require: guide-rails
    blame: [size, series]
    verdict: invalid
    message: "{series} is not made in size {size}"
    bad: EGR45R1000C
specs:
  - guide-rails
regularities:
  - holds: rail_width_mm > rail_height_mm - 2
  - holds: hole_pitch_mm > rail_end_distance_mm
