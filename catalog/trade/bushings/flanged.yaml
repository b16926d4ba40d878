# Flanged bushings: LMF is round, LMK square, and LMH round with two flats.
format: 1
schemes: [trade-flanged-bushing]
tables:
  flanged-flanges:
    source: the trade's names
    key: []
    values: [_flange, _seals]
    rows:
      - [flanged, 2]
  trade-flanged-sizes:
    source: THK 511RU, A4-52 to A4-73, and FBJ
    key: [series, shaft_diameter_mm, style]
    rows:
      - [[LMF, LMK], [6, 8, 10, 12, 13, 16, 20, 25, 30, 35, 40, 50, 60], [standard, long]]
      - [[LMF, LMK], 8, short]
      - [LMH, [6, 8, 10, 12, 13, 16, 20, 25, 30], [standard, long]]
  trade-bushing-flanges:               # THK's flange of size 10 is 39. The holes of LMH are not on a circle.
    source: FBJ, flanged bushings; THK 511RU, A4-52 to A4-73
    key: [series, shaft_diameter_mm]
    values: [flange_diameter_mm, flange_bolt_circle_mm, flange_width_mm]
    rows:
      - [LMF, 6, 28, 20, ~]
      - [LMF, 8, 32, 24, ~]
      - [LMF, 10, 40, 29, ~]
      - [LMF, 12, 42, 32, ~]
      - [LMF, 13, 43, 33, ~]
      - [LMF, 16, 48, 38, ~]
      - [LMF, 20, 54, 43, ~]
      - [LMF, 25, 62, 51, ~]
      - [LMF, 30, 74, 60, ~]
      - [LMF, 35, 82, 67, ~]
      - [LMF, 40, 96, 78, ~]
      - [LMF, 50, 116, 98, ~]
      - [LMK, 6, 28, 20, 22]
      - [LMK, 8, 32, 24, 25]
      - [LMK, 10, 40, 29, 30]
      - [LMK, 12, 42, 32, 32]
      - [LMK, 13, 43, 33, 34]
      - [LMK, 16, 48, 38, 37]
      - [LMK, 20, 54, 43, 42]
      - [LMK, 25, 62, 51, 50]
      - [LMK, 30, 74, 60, 58]
      - [LMK, 35, 82, 67, 64]
      - [LMK, 40, 96, 78, 75]
      - [LMK, 50, 116, 98, 92]
      - [LMH, 6, 28, ~, 18]
      - [LMH, 8, 32, ~, 21]
      - [LMH, 10, 40, ~, 25]
      - [LMH, 12, 42, ~, 27]
      - [LMH, 13, 43, ~, 29]
      - [LMH, 16, 48, ~, 34]
      - [LMH, 20, 54, ~, 38]
      - [LMH, 25, 62, ~, 46]
      - [LMH, 30, 74, ~, 51]
rules:
  - id: size-not-made
    require: trade-flanged-sizes
    blame: [shaft_diameter_mm, style]
    verdict: invalid
    message: no seller's table has a {style} {series} bushing for a shaft of {shaft_diameter_mm} mm
    bad: LMK14UU
specs:
  - flanged-flanges
  - trade-bushing-flanges
mounting:
  kind: linear bushing
  series: series
  same: [shaft_diameter_mm, bushing_diameter_mm, bushing_length_mm, flange_bolt_circle_mm]
  compare: [flange_diameter_mm, flange_width_mm]
  near: { shaft_diameter_mm: 0, bushing_diameter_mm: 10, bushing_length_mm: 20 }
  keep: [_flange]
  model: [series, shaft_diameter_mm, style]
  fixing: [flange_hole_mm]             # the sellers' tables lack it, so none of these is called a drop-in
  nearest: [_seals]
regularities:
  - holds: flange_bolt_circle_mm < flange_diameter_mm
  - holds: flange_bolt_circle_mm > bushing_diameter_mm
  - holds: flange_width_mm > bushing_diameter_mm
