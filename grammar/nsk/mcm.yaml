# No edition has the MCM coding page. The fields are those of the MCH coding (C-1-6.1), which every listed MCM
# number follows.
format: 1
maker: NSK
shared:
  mcm-size: { one_of: ["02", "03", "05", "06", "08", "10"] }
  mcm-stroke: { digits: 3, times: 10 }
fields:
  size: { use: mcm-size }
  stroke_mm: { use: mcm-stroke }
  grade:
    label: accuracy grade
    one_of: { H: high, P: precision }
    meanings: { high: high grade, precision: precision grade }
  lead_mm:
    one_of: { "01": 1, "02": 2, "05": 5, "10": 10, "12": 12, "15": 15, "20": 20, "30": 30 }
  slider:
    one_of: { K: single, D: double }
    meanings: { single: single slider, double: double slider }
  grease:
    one_of: { "0": standard, B: LG2 }
    absent: standard
    meanings: { standard: standard grease, LG2: NSK LG2 clean-room grease }
  management:
    label: management digit
    one_of: ["0", "2"]
    absent: none
    meanings: { "0": set by NSK, "2": set by NSK, none: not written }
  accessories:
    label: accessory digits
    other: { like: ["???", "????", "?????"], sample: K000 }
  design:
    label: design number
    other: { like: ["###@"], sample: 301B }
schemes:
  mcm:
    title: Monocarrier MCM actuator
    kind: actuator
    source: NSK Monocarrier, C-1-5.2 and C-1-6.1
    pattern: MCM{size}{stroke_mm}{grade}{lead_mm}{slider}[{grease}{management}]
    model: MCM{size}
    example: MCM06030H10K00
    bad: MCM05030H15K00
  mcm-special:
    title: Monocarrier MCM actuator to a special specification
    kind: actuator
    source: NSK Monocarrier, C-3-3; spelled by analogy with NSK Toughcarrier, C-2-4.3
    pattern: MCM{size}{stroke_mm}{grade}{lead_mm}{slider}-{design}
    example: MCM06030H10K-301B
    bad: MCM05030H15K-301B
  mce:
    title: Monocarrier MCM actuator with accessories
    kind: actuator
    source: NSK Monocarrier, C-1-3; spelled by analogy with C-1-6.1
    pattern: MCE{size}{stroke_mm}{grade}{lead_mm}{slider}[{grease}{management}]{accessories}
    example: MCE06030H10K00K000
    bad: MCE05030H15K00K000
