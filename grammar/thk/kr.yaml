# KR and SKR actuators. The source is THK's General Catalog of 2006, whose code states the length of the rail. THK's
# code of today states the stroke instead, so it is a scheme of its own, and one is never turned into the other.
format: 1
maker: THK
fields:
  series: { one_of: [KR, SKR], meanings: { KR: full-ball actuator, SKR: caged-ball actuator } }
  size: { one_of: ["15", "20", "26", 30H, "33", 45H, "46", "55", "65"] }
  lead_mm: { one_of: { "01": 1, "02": 2, "06": 6, "10": 10, "20": 20, "25": 25 } }
  block:
    label: block type
    one_of: [A, B, C, D]
    meanings: { A: one long block, B: two long blocks, C: one short block, D: two short blocks }
  rail_length_mm: { digits: [2, 4] }
  grade:
    label: accuracy grade
    one_of: { H: high, P: precision }
    absent: normal
    meanings: { normal: normal grade, high: high accuracy grade, precision: precision grade }
  motor:
    one_of: { "0": none, "1": mounted }
    usual: none
    meanings: { none: no motor, mounted: motor mounted at THK }
  cover:
    one_of: { "0": none, "1": top, "2": bellows }
    usual: none
    meanings: { none: no cover, top: top cover, bellows: bellows }
  sensor:
    one_of: { "0": none, "1": "1", "2": "2", "4": "4", "5": "5", "6": "6", "7": "7", "8": "8", "9": "9",
              A: A, B: B, C: C, D: D, E: E }
    usual: none
    meanings:
      none: no sensors
      "1": sensor rail alone
      "2": three Omron EE-SX671 photo sensors
      "4": three normally open SUNX GL-12F proximity sensors
      "5": three normally open SUNX GXL-N12F proximity sensors
      "6": three Omron EE-SX674 photo sensors
      "7": three normally open Yamatake APM-D3A1-001 proximity sensors
      "8": three normally open SUNX GL-N12F proximity sensors
      "9": three normally closed SUNX GL-N12FB proximity sensors
      A: three normally closed SUNX GXL-N12FB proximity sensors
      B: three normally closed Yamatake APM-D3B1-003 proximity sensors
      C: one normally open and two normally closed SUNX GL-N12F proximity sensors
      D: one normally open and two normally closed SUNX GXL-N12F proximity sensors
      E: one normally open and two normally closed Yamatake APM-D3 proximity sensors
  bracket:
    label: motor bracket
    one_of: ["00", "01", "02", "03", "04", 0A, 0B, 0C, 0D, 0E, 0F, 0G, 0H, 0I, 0K, 0M, 0N, "10", "20", 2B, 2F, "30",
             3M, 3N, "40", "50", 5F, 5G, 5H, 5I, 5K, "60", XC]
    usual: "00"
    meanings: { "00": standard motor housing without an intermediate flange }
schemes:
  kr:
    title: KR and SKR actuator, as coded in 2006
    kind: actuator
    source: THK General Catalog (2006), B-290 and B-300
    # The diagram's leader lines are lost. The bracket is stated to be last; the rest follows the order of the labels.
    pattern: "{series}{size}{lead_mm}{block}+{rail_length_mm}L[{grade}]{motor}-{cover}{sensor}{bracket}"
    model: "{series}{size}{lead_mm}{block}"
    also:
      - "{series}{size}{lead_mm}{block}-{rail_length_mm}L[{grade}]" # as in KR3310A-400L
      - "{series}{size}{block}"        # KR33A, as the dimension tables name a model
    example: KR3310A+400LP0-0000
    bad: KR3320A+400LP0-0000
  kr-by-stroke:
    title: KR and SKR actuator, in today's spelling by stroke
    kind: actuator
    source: order codes in public part lists; the General Catalog of 2006 does not have this spelling
    pattern: "{series}{size}{lead_mm}{block}-{stroke_mm}-[{grade}]{motor}-{cover}{options}"
    also: ["{series}{size}{lead_mm}{block}-{stroke_mm:2-4}"] # a number without its L is not a rail length
    fields:
      # No list of today's leads was at hand, so any is read.
      lead_mm: { digits: 2 }
      stroke_mm: { digits: 4 }
      motor: { other: { like: ["#", "R#"], sample: "0" }, label: motor symbol }
      options: { other: { like: ["???"], sample: 0A0 }, label: sensor and bracket symbols }
    example: KR2602A-0110-P0-01A0
    bad: KR2602E-0110-P0-01A0
  kr-xy-bracket:
    title: XY bracket for KR33 and KR46
    kind: accessory
    source: THK General Catalog (2006), B-343 and B-344
    pattern: KR-{mounting}X{size}
    fields:
      mounting:
        one_of: { "008": single-axis, "003": rail-fixed, "002": slider-fixed }
        meanings:
          single-axis: for a single axis
          rail-fixed: holds the upper axis by its rail
          slider-fixed: holds the upper axis by its slider
      size: { one_of: { S: "33", L: "46" } }
    example: KR-003XS
    bad: KR-002XL
