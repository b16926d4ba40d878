# Toughcarrier TCH, its special and with-accessories forms, and its accessories.
format: 1
maker: NSK
fields:
  size: { one_of: ["06", "09", "10"] }
  stroke_mm: { digits: 3, times: 10 }
  grade:
    label: accuracy grade
    one_of: { H: high, P: precision }
    meanings: { high: high grade, precision: precision grade }
  lead_mm: { one_of: { "05": 5, "10": 10, "20": 20 } }
  slider:
    one_of: { K: single, D: double, A: short-single, B: short-double }
    meanings:
      single: single slider
      double: double slider
      short-single: short single slider
      short-double: short double slider
  grease:
    one_of: { "0": standard, B: LG2 } # B is the Monocarrier's letter; the Toughcarrier coding shows only 0
    meanings: { standard: YS2 grease, LG2: LG2 clean-room grease }
  pin_holes: { one_of: { "0": without, "1": with }, meanings: { without: no pin holes, with: with pin holes } }
  design: { label: design serial number, digits: 2, min: 0 }
  accessories:
    label: accessory digits
    other: { like: ["?", "??", "???", "????", "?????", "??????"], sample: K000 } # the sample follows MCS
    absent: not-written
  sensor: { use: mch-sensor }
  rail_length_mm: { label: body's rail length, digits: 4 }
  mount: { label: motor mount, one_of: ["145", "146", "148", "160", "170", "190", "250", "270"] }
  variant: { one_of: ["00", "01"] }
schemes:
  tch:
    title: Toughcarrier actuator
    kind: actuator
    source: NSK Toughcarrier, C-2-4.3
    pattern: TCH{size}{stroke_mm}{grade}{lead_mm}{slider}{grease}{pin_holes}
    model: TCH{size}
    example: TCH06030H10K00
    bad: TCH06007H20A00
  tch-special:
    title: Toughcarrier actuator to a special specification
    kind: actuator
    source: NSK Toughcarrier, C-2-4.3
    pattern: TCH{size}{stroke_mm}{grade}{lead_mm}{slider}-3{design}B
    example: TCH06030H10K-301B
    bad: TCH06030H10K-301C
  tch-thrust:
    title: Toughcarrier high-thrust actuator
    kind: actuator
    source: NSK Toughcarrier, C-2-4.3 and C-2-9
    pattern: TCH{size}{stroke_mm}{grade}{lead_mm}{slider}-5{design}B
    fields:
      lead_mm: { one_of: { "10": 10, "20": 20, "25": 25 } }
    example: TCH09080H10K-501B
    bad: TCH09034H10A-501B
  tcs:
    title: Toughcarrier actuator with accessories (TCS)
    kind: actuator
    source: NSK Toughcarrier, C-2-4.3
    pattern: TCS{size}{stroke_mm}{grade}{lead_mm}{slider}{grease}{pin_holes}[{accessories}]
    example: TCS06030H10K00
    bad: TCS10050H05K00
  tch-sensor:
    title: Sensor unit for Toughcarrier
    kind: sensor
    source: NSK Toughcarrier, C-2-6.1
    pattern: TC-SRH{size}-{sensor}
    example: TC-SRH06-13
    bad: TC-SRH10-20
  tch-sensor-rail:
    title: Sensor rail for Toughcarrier
    kind: sensor-rail
    source: NSK Toughcarrier, C-2-6.1
    pattern: TC-SRL{size}-{rail_length_mm}
    fields:
      size: { one_of: { "6": "06", "9": "09", "1": "10" } }
    example: TC-SRL6-0400
    bad: TC-SRL6-0700
  tch-cover:
    title: Top cover for Toughcarrier
    kind: cover
    source: NSK Toughcarrier, C-2-6.2
    pattern: TC-HV{size}{stroke_mm}{slider}00
    also: ["TC-HV{size}{stroke_mm}-{slider}00"] # as in the Chinese edition's coding
    fixed: { cover: top }
    example: TC-HV06030K00
    bad: TC-HV06032D00
  tch-bracket:
    title: Motor bracket for Toughcarrier
    kind: motor-bracket
    source: NSK Toughcarrier, C-2-6.3
    pattern: TC-BKH{size}-{mount}-{variant}
    example: TC-BKH06-146-00
    bad: TC-BKH10-145-00
