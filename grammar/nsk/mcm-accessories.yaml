format: 1
maker: NSK
fields:
  size: { use: mcm-size }
schemes:
  mcm-sensor:
    title: Sensor unit for Monocarrier MCM
    kind: sensor
    source: NSK Monocarrier, C-1-5.3.1
    pattern: MC-SR{size}-{design}{sensor}
    fields:
      design: { label: design digit, one_of: ["0", "1"], meanings: { "0": for MCM02, "1": for MCM03 and larger } }
      sensor:
        one_of: { "0": proximity-nc, "1": proximity-no, "2": proximity-mixed, "3": photo }
        meanings:
          proximity-nc: three normally closed proximity switches
          proximity-no: three normally open proximity switches
          proximity-mixed: one normally open and two normally closed proximity switches
          photo: three photo sensors
    example: MC-SR05-12
    bad: MC-SR02-03
  mcm-sensor-rail:
    title: Sensor rail for Monocarrier MCM
    kind: sensor-rail
    source: NSK Monocarrier, C-1-5.3.1
    pattern: MC-SRL{size}-{length_mm}
    fields:
      size: { one_of: { "2": "02", "3": "03", "5": "05", "6": "06", "8": "08", "1": "10" } }
      length_mm: { digits: 4 }
    example: MC-SRL5-0330
    bad: MC-SRL5-0435
  mcm-cover:
    title: Cover unit for Monocarrier MCM
    kind: cover
    source: NSK Monocarrier, C-1-5.3.2
    pattern: MC-CV{size}{stroke_mm}-{variant}
    fields:
      stroke_mm: { use: mcm-stroke, label: single-slider stroke }
      variant:
        one_of: ["00", "01", "02", 01A, 02A]
        meanings:
          "00": full cover, from MCM05 up
          "01": top cover from MCM05 up, full cover on MCM03
          "02": top cover on MCM03
          01A: full cover on MCM03 with a 50 mm stroke and a lead of 5 mm or more
          02A: top cover on MCM03 with a 50 mm stroke and a lead of 5 mm or more
    example: MC-CV05020-01
    bad: MC-CV05021-01
  mcm-spacer:
    title: Spacer plate for Monocarrier MCM03
    kind: plate
    source: NSK Monocarrier, C-1-5.3.2
    pattern: MC-SP{size}-{variant}
    fields:
      variant: { one_of: ["00", "01"], meanings: { "00": for leads of 1 and 2 mm, "01": for the 15 mm lead } }
    example: MC-SP03-00
    bad: MC-SP05-00
  mcm-bracket:
    title: Motor bracket for Monocarrier MCM
    kind: motor-bracket
    source: NSK Monocarrier, C-1-5.3.3
    pattern: MC-BK{size}-{mount}-{variant}
    fields:
      mount:
        label: motor mount
        one_of: ["128", "133", "145", "146", "148", "160", "170", "190", "223", "231", "250", "270"]
      variant: { one_of: ["00", "01"] }
    example: MC-BK05-146-00
    bad: MC-BK05-170-00
