format: 1
schemes: [nsk-rail-cap]
tables:
  guide-caps:
    source: NSK Linear Guides, table V-1.3-14
    key: [bolt_diameter_mm]
    values: [rail_bolt, caps_per_box]
    rows:
      - [3, M3, 20]
      - [4, M4, 20]
      - [5, M5, 20]
      - [6, M6, 20]
      - [8, M8, 20]
      - [12, M12, 20]
      - [14, M14, 20]
      - [16, M16, 20]
rules:
  - id: size-not-made
    require: guide-caps
    blame: bolt_diameter_mm
    verdict: invalid
    message: no cap is made for M{bolt_diameter_mm} bolts
    bad: LG-CAP/M10
specs:
  - guide-caps
