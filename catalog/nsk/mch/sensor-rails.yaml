# A sensor rail is numbered by the length of the body's rail, whatever the size.
format: 1
schemes: [mch-sensor-rail]
sets:
  mch-06-rails: [150, 200, 300, 400, 500, 600]
  mch-09-rails: [240, 340, 440, 540, 640, 740, 840, 940]
  mch-10-rails: [280, 380, 480, 580, 680, 780, 880, 980, 1080, 1180, 1280, 1380]
rules:
  - id: length-too-short
    require: { rail_length_mm: 110.. } # size 06 with the shortest stroke that can be written
    blame: rail_length_mm
    verdict: invalid
    message: no MCH or MCL body has a rail as short as {rail_length_mm} mm
    help: the shortest standard rail is 150 mm
    source: NSK Monocarrier, C-1-6.3.1, table 4
    bad: MC-SRL-0050
  - id: accessory-not-made
    require: { rail_length_mm: 10..9990 by 10 }
    blame: rail_length_mm
    verdict: invalid
    message: no MCH or MCL body has a {rail_length_mm} mm rail
    help: a sensor rail takes the rail length of its body, which goes in steps of 10 mm
    source: NSK Monocarrier, C-1-6.3.1
    bad: MC-SRL-0155
  - id: not-in-catalogue
    forbid: { rail_length_mm: 1381.. }
    blame: rail_length_mm
    verdict: consult
    message: the catalogue does not say whether MCH can be made with a rail as long as {rail_length_mm} mm
    help: the longest standard rail is 1380 mm
    source: NSK Monocarrier (Chinese edition), table 4.9
    bad: MC-SRL-1480
  - id: length-not-standard
    when: { rail_length_mm: ..1380 }
    require: { rail_length_mm: [$mch-06-rails, $mch-09-rails, $mch-10-rails] }
    blame: rail_length_mm
    verdict: consult
    message: no standard MCH or MCL body has a {rail_length_mm} mm rail, so this sensor rail must be made to order
    source: NSK Monocarrier, C-1-6.3.1, table 4
    bad: MC-SRL-0350
