# SC and SCS: a bushing in an aluminium block. NBS's short SCV and long SCW are read, without dimensions.
format: 1
schemes: [trade-bushing-block]
tables:
  trade-bushing-blocks:
    source: THK 511RU, A4-98 to A4-100; the long blocks and size 6 from NopSCADlib
    for: { series: [SC, SCS] }
    key: [style, shaft_diameter_mm]
    values: [housing_width_mm, housing_height_mm, housing_length_mm, centre_height_mm, housing_hole_span_across_mm,
             housing_hole_span_along_mm]
    rows:
      - [standard, 6, 30, 18, 25, 9, 20, 15]
      - [standard, 8, 34, 22, 30, 11, 24, 18]
      - [standard, 10, 40, 26, 35, 13, 28, 21]
      - [standard, 12, 42, 29, 36, 15, 30.5, 26]    # 28 high in NopSCADlib
      - [standard, 13, 44, 30, 39, 15, 33, 26]
      - [standard, 16, 50, 38.5, 44, 19, 36, 34]
      - [standard, 20, 54, 42, 50, 21, 40, 40]
      - [standard, 25, 76, 51.5, 67, 26, 54, 50]
      - [standard, 30, 78, 59.5, 72, 30, 58, 58]
      - [standard, 35, 90, 68, 80, 34, 70, 60]
      - [standard, 40, 102, 78, 90, 40, 80, 60]
      - [standard, 50, 122, 102, 110, 52, 100, 80]
      - [long, 8, 34, 22, 58, 11, 24, 42]
      - [long, 10, 40, 26, 68, 13, 28, 45]
      - [long, 12, 42, 28, 70, 15, 30.5, 50]
      - [long, 16, 50, 38.5, 85, 19, 36, 60]
rules:
  - id: size-not-made
    require: trade-bushing-blocks
    on: [shaft_diameter_mm]
    blame: shaft_diameter_mm
    verdict: invalid
    message: no seller's table has a bearing block for a shaft of {shaft_diameter_mm} mm
    bad: SCS14UU
  - id: model-not-made
    forbid: { series: [SCV, SCW], style: long }
    blame: style
    verdict: invalid
    message: "{series} already names the length of the block"
    source: NBS, Linear systems, pp. 84 and 85
    bad: SCW8LUU
specs:
  - trade-bushing-blocks
mounting:
  kind: bushing block
  same: [shaft_diameter_mm, centre_height_mm, housing_hole_span_across_mm, housing_hole_span_along_mm]
  compare: [housing_width_mm, housing_height_mm, housing_length_mm, guide_dynamic_load_n, guide_static_load_n]
  model: [series, shaft_diameter_mm, style]
  near: { shaft_diameter_mm: 0, centre_height_mm: 20 }
  fixing: [[housing_thread, housing_through_hole_mm]]
regularities:
  - holds: housing_hole_span_across_mm < housing_width_mm
  - holds: housing_hole_span_along_mm < housing_length_mm
  - holds: centre_height_mm + shaft_diameter_mm / 2 < housing_height_mm
