# Top covers, numbered by the body's own stroke and slider, since the spacer plates that they include differ with the
# slider. There is no full cover.
format: 1
schemes: [tch-cover]
tables:
  tch-covers:
    source: NSK Toughcarrier, C-2-6.2
    key: [size, slider, stroke_mm]
    values: [_cover_extra_mm] # over the body's rail
    rows:
      - ["06", single, [50, 100, 200, 300, 400, 500], 20]
      - ["06", double, [130, 230, 330, 430], 20]
      - ["06", short-single, [70, 120, 220, 320, 420, 520], 20]
      - ["06", short-double, [170, 270, 370, 470], 20]
      - ["09", single, [100, 200, 300, 400, 500, 600, 700, 800], 24]
      - ["09", double, [170, 270, 370, 470, 670], 24]
      - ["09", short-single, [140, 240, 340, 440, 540, 640, 740, 840], 24]
      - ["09", short-double, [250, 350, 450, 550, 750], 24]
      - ["10", single, [100, 200, 300, 400, 500, 600, 700, 800, 900, 1000, 1100, 1200], 30]
      - ["10", double, [270, 370, 470, 570, 670, 770, 870, 970, 1070], 30]
      - ["10", short-single, [160, 260, 360, 460, 560, 660, 760, 860, 960, 1060, 1160, 1260], 30]
      - ["10", short-double, [360, 460, 560, 660, 760, 860, 960, 1060, 1160], 30]
rules:
  - id: accessory-not-made
    require: tch-covers
    blame: [stroke_mm, slider]
    verdict: invalid
    message: TCH{size} has no cover for a {slider:meaning} with a {stroke_mm} mm stroke
    bad: TC-HV06032D00
specs:
  - tch-lengths
  - tch-covers
  - cover_length_mm = stroke_mm + _rail_extra_mm + _cover_extra_mm
