# Open blocks for supported round rails. The print's drawing is lost, so the columns are named from their proportions.
# The long blocks are sold, and no source gives their figures.
format: 1
schemes: [trade-round-rail-block]
sellers:
  table: trade-round-rail-ratings
  lowest: [guide_dynamic_load_n, guide_static_load_n]
tables:
  trade-round-rail-blocks:
    source: NBS, Linear systems, pp. 86 and 87
    for: { style: standard }
    key: [series, shaft_diameter_mm]
    values: [housing_width_mm, housing_length_mm, housing_height_mm, centre_height_mm, housing_hole_span_across_mm,
             housing_hole_span_along_mm, housing_thread]
    rows:
      - [SBR, 16, 45, 45, 33, 20, 32, 30, M5]
      - [SBR, 20, 48, 50, 39, 23, 35, 35, M6]
      - [SBR, 25, 60, 65, 47, 27, 40, 40, M6]
      - [SBR, 30, 70, 70, 56, 33, 50, 50, M8]
      - [SBR, 40, 90, 90, 72, 42, 65, 65, M10]
      - [SBR, 50, 120, 110, 91, 53, 94, 80, M10]
      - [TBR, 16, 62, 42, 27, 17.9, 50, 30, M5]
      - [TBR, 20, 68, 51, 31.4, 21, 54, 37, M6]
      - [TBR, 25, 82, 65, 41, 28, 65, 50, M8]
      - [TBR, 30, 91, 75, 48, 33.5, 75, 60, M8]
  trade-round-rail-ratings:
    source: NBS, Linear systems, pp. 86 and 87
    for: { style: standard }
    key: [series, shaft_diameter_mm]
    values: [seller, guide_dynamic_load_n, guide_static_load_n]
    rows:
      - [SBR, 16, NBS, 590, 910]
      - [SBR, 20, NBS, 880, 1400]
      - [SBR, 25, NBS, 1000, 1600]
      - [SBR, 30, NBS, 1600, 2800]
      - [SBR, 40, NBS, 2200, 4100]
      - [SBR, 50, NBS, 3900, 8100]
      - [TBR, 16, NBS, 392, 490]
      - [TBR, 20, NBS, 784, 1176]
      - [TBR, 25, NBS, 1568, 2352]
      - [TBR, 30, NBS, 1764, 2940]
specs:
  - trade-round-rail-blocks
fits:
  - role: rail
    part: trade-round-rail
    same: [shaft_diameter_mm, series]
    quantity: 1
    reason: the {shaft_diameter_mm} mm rail that the block runs on
    source: NBS, Linear systems, pp. 86 to 90
  - role: rail
    part: trade-round-rail
    same: [shaft_diameter_mm]
    when: [{ series: SBR, part.series: TBR }, { series: TBR, part.series: SBR }]
    unconfirmed: true
    quantity: 1
    reason: has the block's shaft, but no table says that the block clears the other series' rail; ask the seller
    source: NBS, Linear systems, pp. 86 to 90
roles:
  - { role: rail, kind: counterpart }
regularities:
  - holds: housing_hole_span_across_mm < housing_width_mm
  - holds: housing_hole_span_along_mm < housing_length_mm
  - holds: centre_height_mm < housing_height_mm
  - holds: guide_static_load_n > guide_dynamic_load_n
