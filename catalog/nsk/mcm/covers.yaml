# A cover is numbered by the stroke of the single-slider body. A double slider takes the cover of equal rail.
format: 1
schemes: [mcm-cover]
tables:
  mcm-cover-variants:
    source: NSK Monocarrier, C-1-5.3.2
    key: [size, stroke_mm, variant]
    values: [cover]
    rows:
      - ["02", any, ["00", "01", "02"], ~]            # only the heading of the MCM02 table survives
      - ["03", any, "02", top]
      - ["03", any, "01", full]
      - ["03", 50, 02A, top]
      - ["03", 50, 01A, full]
      - [["05", "06", "08", "10"], any, "01", top]
      - [["05", "06", "08", "10"], any, "00", full]
  mcm-covers:
    source: NSK Monocarrier, C-1-5.3.2
    key: [size, stroke_mm]
    rows:                              # the printed size and stroke columns are out of step; these follow the numbers
      - ["03", [50, 100, 150, 200, 250]]
      - ["05", [50, 100, 150, 200, 250, 300, 400, 500, 600]]
      - ["06", [50, 100, 150, 200, 250, 300, 400, 500, 600, 700, 800]]
      - ["08", [50, 100, 150, 200, 250, 300, 400, 500, 600, 700, 800]]
      - ["10", [100, 150, 200, 250, 300, 400]]
      - ["10", [500, 600, 700, 800, 900, 1000]]       # by pattern: the table breaks off at 400
  mcm-double-strokes:
    source: NSK Monocarrier, C-1-5.2 and C-1-5.3.2
    key: [size, stroke_mm]
    rows:
      - ["05", [60, 110, 160, 210, 310, 410, 510]]
      - ["06", [110, 210, 310, 410, 510, 610, 710]]
      - ["08", [80, 180, 280, 380, 480, 580, 680]]
      - ["10", [70, 170, 270, 370, 470, 570, 670, 870]]
  mcm-cover-sizes:
    source: NSK Monocarrier, C-1-5.3.2
    key: [size, stroke_mm, variant]
    values: [_rail_over_stroke_mm, _cover_over_rail_mm, height_mm, width_mm]
    rows:                              # without the screw heads, which add about 2.5 mm
      - ["03", 50, ["01", "02"], 65, 24, ~, ~]
      - ["03", 50, [01A, 02A], 90, 24, ~, ~]
      - ["03", 60.., any, 90, 24, ~, ~]
      - ["05", any, any, 130, 20, 38.5, 65]
      - ["06", any, any, 140, 35, 48.5, 75]
      - ["08", any, any, 170, 28, 56.5, 90]
      - ["10", any, any, 180, 28, 66.5, 110]
rules:
  - id: stroke-too-long
    limit: mcm-range
    at_most: max_stroke_mm
    blame: stroke_mm
    verdict: invalid
    message: MCM{size} is not made with a stroke as long as {stroke_mm} mm
    bad: MC-CV05100-01
  - id: accessory-not-made
    forbid: mcm-double-strokes
    blame: stroke_mm
    verdict: invalid
    message: "{stroke_mm} mm is a double-slider stroke, and MCM covers are numbered by the single-slider stroke"
    help: take the cover of the single slider with the same rail, which is listed as fitting the body
    suggest: false                   # the nearest stroke is a cover that does not fit
    bad: MC-CV05021-01
  - id: accessory-not-made
    require: mcm-cover-variants
    blame: variant
    verdict: invalid
    message: no cover for MCM{size} with a {stroke_mm} mm stroke ends in {variant:token}
    bad: MC-CV05020-02
  - id: stroke-not-standard
    when: { size: { not: ["02"] } }
    require: mcm-covers
    blame: stroke_mm
    verdict: consult
    message: no cover is listed for MCM{size} with a {stroke_mm} mm stroke, which is itself made to order
    bad: MC-CV06035-01
  - id: spelling-unconfirmed
    forbid: { size: "10", stroke_mm: [500, 600, 700, 800, 900, 1000] }
    blame: stroke_mm
    verdict: consult
    message: the table of MCM10 covers breaks off at 400 mm, so this number only follows its pattern
    help: confirm the number with NSK
    source: NSK Monocarrier, C-1-5.3.2
    bad: MC-CV10050-01
  - id: spelling-unconfirmed
    forbid: { size: "02" }
    blame: size
    verdict: consult
    message: MCM02 has a cover unit, but no edition gives its numbers
    help: confirm the number with NSK
    source: NSK Monocarrier, C-1-5.3.2
    bad: MC-CV02010-00
specs:
  - mcm-cover-variants
  - mcm-cover-sizes
  - rail_length_mm = stroke_mm + _rail_over_stroke_mm
  - length_mm = rail_length_mm + _cover_over_rail_mm
