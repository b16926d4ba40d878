# Top covers, numbered by the body's own stroke. Each includes its spacer plates; there is no full cover.
format: 1
schemes: [mch-cover, mch-double-cover]
tables:
  mch-covers:
    source: NSK Monocarrier, C-1-6.3.2
    key: [size, slider, stroke_mm]
    values: [_cover_extra_mm] # over the body's rail
    rows:
      - ["06", single, [50, 100, 200, 300, 400, 500], 20]
      - ["06", double, [100, 200, 300, 400], 20]
      - ["09", single, [100, 200, 300, 400, 500, 600, 700, 800], 24]
      - ["09", double, [150, 250, 350, 450, 650], 24]
      - ["10", single, [100, 200, 300, 400, 500, 600, 700, 800, 900, 1000, 1100, 1200], 30]
      - ["10", double, [250, 350, 450, 550, 650, 750, 850, 950, 1050], 30]
rules:
  - id: accessory-not-made
    schemes: [mch-cover]
    require: mch-covers
    blame: [stroke_mm, size]
    verdict: invalid
    message: size {size} has no single-slider cover for a {stroke_mm} mm stroke
    bad: MC-HV10025-00
  - id: accessory-not-made
    schemes: [mch-double-cover]
    require: mch-covers
    blame: [stroke_mm, size]
    verdict: invalid
    message: size {size} has no double-slider cover for a {stroke_mm} mm stroke
    bad: MC-HV06005D00
specs:
  - mch-lengths
  - mch-covers
  - cover_length_mm = stroke_mm + _rail_extra_mm + _cover_extra_mm
