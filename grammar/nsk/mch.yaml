# Monocarrier MCH and its low-rail version MCL, bare and with accessories, and the accessories on their own.
format: 1
maker: NSK
shared:
  mch-sensor: # the Toughcarrier sensor units are numbered alike
    one_of: { "10": proximity-nc, "11": proximity-no, "12": proximity-mixed, "13": photo }
    meanings:
      proximity-nc: three normally closed proximity switches
      proximity-no: three normally open proximity switches
      proximity-mixed: one normally open and two normally closed proximity switches
      photo: three photo sensors
fields:
  series: { one_of: [MCH, MCL], meanings: { MCH: rigid rail, MCL: low rail } }
  size: { one_of: ["06", "09", "10"] }
  stroke_mm: { digits: 3, times: 10 }
  grade:
    label: accuracy grade
    one_of: { H: high, P: precision }
    meanings: { high: high grade, precision: precision grade }
  lead_mm: { one_of: { "05": 5, "10": 10, "20": 20 } }
  slider: { one_of: { K: single, D: double }, meanings: { single: single slider, double: double slider } }
  grease:
    one_of: { "0": standard, B: LG2 }
    absent: standard
    meanings: { standard: standard grease, LG2: LG2 clean-room grease }
  management: { label: management digit, one_of: ["0", "2"], absent: none }
  sensor: { use: mch-sensor }
  rail_length_mm: { label: body's rail length, digits: 4 }
  mount: { label: motor mount, one_of: ["145", "146", "170", "190", "231", "250", "270"] }
  variant: { one_of: ["00", "01"] }
schemes:
  mch:
    title: Monocarrier MCH and MCL actuator
    kind: actuator
    source: NSK Monocarrier, C-1-6.1
    pattern: "{series}{size}{stroke_mm}{grade}{lead_mm}{slider}[{grease}{management}]"
    model: "{series}{size}"
    example: MCH06040H10K02
    bad: MCH10040H05K02
  mcs:
    title: Monocarrier MCH and MCL actuator with accessories (MCS, MCR)
    kind: actuator
    source: NSK Monocarrier, C-1-6.1
    pattern: "{series}{size}{stroke_mm}{grade}{lead_mm}{slider}[{grease}{management}]K{sensor}{cover}{bracket}"
    fields:
      series:
        one_of: { MCS: MCH, MCR: MCL }
        meanings: { MCH: MCH with accessories, MCL: MCL with accessories }
      # The order of the last three digits is that of the legend and of tables 1 to 3; the example is all zeros.
      sensor:
        one_of: { "0": none, "1": proximity-nc, "2": proximity-no, "3": proximity-mixed, "4": photo }
        meanings:
          none: no sensor unit
          proximity-nc: three normally closed proximity switches
          proximity-no: three normally open proximity switches
          proximity-mixed: one normally open and two normally closed proximity switches
          photo: three photo sensors
      cover: { one_of: { "0": none, "1": top }, meanings: { none: no cover, top: top cover } }
      bracket:
        label: motor plate
        one_of: { "0": none, "1": "1", "2": "2", "3": "3", "4": "4", "5": "5", "6": "6" }
        meanings: { none: no motor plate }
    example: MCS06040H10K02K112
    bad: MCS06040H10K02K115
  mch-sensor:
    title: Sensor unit for MCH and MCL
    kind: sensor
    source: NSK Monocarrier, C-1-6.3.1
    pattern: MC-SRH{size}-{sensor}
    example: MC-SRH06-13
    bad: MC-SRH06-14
  mch-sensor-rail:
    title: Sensor rail for MCH and MCL
    kind: sensor-rail
    source: NSK Monocarrier, C-1-6.3.1
    pattern: MC-SRL-{rail_length_mm}
    example: MC-SRL-0500
    bad: MC-SRL-0050
  mch-cover:
    title: Top cover for MCH and MCL with a single slider
    kind: cover
    source: NSK Monocarrier, C-1-6.3.2
    pattern: MC-HV{size}{stroke_mm}-00
    fixed: { cover: top, slider: single }
    example: MC-HV06040-00
    bad: MC-HV10025-00
  mch-double-cover:
    title: Top cover for MCH and MCL with a double slider
    kind: cover
    source: NSK Monocarrier, C-1-6.3.2
    pattern: MC-HV{size}{stroke_mm}D00
    fixed: { cover: top, slider: double }
    example: MC-HV06040D00
    bad: MC-HV06005D00
  mch-bracket:
    title: Motor plate for MCH and MCL
    kind: motor-bracket
    source: NSK Monocarrier, C-1-6.3.3
    pattern: MC-BKH{size}-{mount}-{variant}
    example: MC-BKH06-146-00
    bad: MC-BKH10-145-00
