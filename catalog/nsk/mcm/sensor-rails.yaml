# A sensor rail is as long as the rail of its body.
format: 1
schemes: [mcm-sensor-rail]
tables:
  mcm-sensor-rails:
    source: NSK Monocarrier, C-1-5.3.1, table 4
    key: [size, length_mm]
    rows:
      - ["02", [100, 150, 200]]
      - ["03", [115, 140, 190, 240, 290, 340]]
      # The table lists the bodies of MC-SRL5-0730, MC-SRL6-0190 and MC-SRL6-0240, and has lost those numbers.
      - ["05", [180, 230, 280, 330, 380, 430, 530, 630, 730]]
      - ["06", [190, 240, 290, 340, 390, 440, 540, 640, 740, 840, 940]]
      - ["08", [220, 270, 320, 370, 420, 470, 570, 670, 770, 870, 970]]
      - ["10", [280, 330, 380, 430, 480, 580, 680, 780, 880, 980, 1080, 1180]]
  mcm-sensor-rail-range:
    source: NSK Monocarrier (Chinese edition), table 4.9 and C-1-5.3.1
    key: [size]
    values: [min_length_mm, max_length_mm]
    rows:                              # the rails of a 10 mm stroke and of the longest stroke
      - ["02", 60, 200]
      - ["03", 100, 440]
      - ["05", 140, 1030]
      - ["06", 150, 1140]
      - ["08", 180, 1170]
      - ["10", 190, ~]
rules:
  - id: length-too-long
    limit: mcm-sensor-rail-range
    at_most: max_length_mm
    blame: length_mm
    verdict: invalid
    message: no MCM{size} has a rail as long as {length_mm} mm
    bad: MC-SRL3-0900
  - id: length-too-short
    limit: mcm-sensor-rail-range
    at_least: min_length_mm
    blame: length_mm
    verdict: invalid
    message: no MCM{size} has a rail as short as {length_mm} mm
    bad: MC-SRL8-0100
  - id: accessory-not-made
    require: [{ length_mm: 10..9990 by 10 }, { size: "03", length_mm: 115 }]
    blame: length_mm
    verdict: invalid
    message: no MCM{size} has a {length_mm} mm rail
    help: a sensor rail takes the rail length of its body, which goes in steps of 10 mm
    source: NSK Monocarrier, C-1-5.3.1
    bad: MC-SRL5-0435
  - id: not-in-catalogue
    forbid: { size: "10", length_mm: 1181.. }
    blame: length_mm
    verdict: consult
    message: the catalogue does not say whether MCM10 can be made with a rail as long as {length_mm} mm
    help: the longest standard rail is 1180 mm
    source: NSK Monocarrier (Chinese edition), table 4.9
    bad: MC-SRL1-1280
  - id: length-not-standard
    when: { length_mm: ..1180 }
    require: mcm-sensor-rails
    blame: length_mm
    verdict: consult
    message: no standard MCM{size} has a {length_mm} mm rail, so this sensor rail is made to order
    bad: MC-SRL6-0430
