# SL, SO and SG ball splines: matched sets, and nuts and shafts sold apart.
format: 1
maker: MOSIONX
shared:
  spline-rows: { one_of: { T2: 2, T4: 4 }, label: ball rows }
  spline-grade: { one_of: { N: normal, H: high, P: precision } }
  spline-shaft-type: { one_of: { S: solid, H: hollow }, usual: solid }
  spline-preload:
    one_of: [P0, P1, P2]
    meanings: { P0: no preload, P1: light preload, P2: medium preload }
fields:
  series:
    one_of: [SLF, SLT, SOF, SOT, SGF]
    meanings:
      SLF: SL nut with a round flange
      SLT: cylindrical SL nut with a keyway
      SOF: SO nut with a square flange
      SOT: cylindrical SO nut with a keyway
      SGF: SG nut with a round flange
  size:
    one_of: { "006": "6", "008": "8", "010": "10", "012": "12", "013": "13", "015": "15", "016": "16", "020": "20",
              "025": "25", "030": "30", "040": "40", "050": "50" }
  rows: { use: spline-rows }
  flange:
    one_of: { N: round, D: cut }
    absent: none
    meanings: { none: no flange, round: round flange, cut: flange with cut sides }
  grade: { use: spline-grade }
  shaft_type: { use: spline-shaft-type }
  length_mm: { digits: [2, 4] }
  preload: { use: spline-preload }
  nuts: { digits: 1, min: 2, absent: 1, label: number of nuts }
  nut_finish: { use: finish }
  shaft_finish: { use: finish }
  finish: { use: finish }
schemes:
  spline:
    title: Ball spline set
    kind: spline
    source: MOSIONX General Catalogue, ball splines 3-1-1, 3-2-1 and 3-3-1
    pattern: "{series}{size}{rows}[{flange}]{grade}{shaft_type}-{length_mm}-{preload}[-B{nuts}]\
      [+{nut_finish}{shaft_finish}]"
    model: "{series}{size}"
    example: SOF008T2DNS-500-P0-B2+N3N3
    bad: SLF020T4NNS-400-P0
  spline-nut:
    title: Ball spline nut
    kind: spline-nut
    source: MOSIONX General Catalogue, ball splines 3-1-1, 3-2-1 and 3-3-1
    pattern: "{series}{size}{rows}[{flange}][+{finish}]"
    example: SLF006T2N+N3
    bad: SLF012T2N
  spline-shaft:
    title: Ball spline shaft
    kind: spline-shaft
    source: MOSIONX General Catalogue, ball splines 3-1-1, 3-2-1 and 3-3-1
    pattern: "{series}{size}{rows}{grade}{shaft_type}-{length_mm}[+{finish}]"
    fields:
      series:
        one_of: [SC, SK]
        meanings: { SC: shaft for SL and SG nuts, SK: shaft for SO nuts }
    example: SC020T2NS-500+N3
    bad: SK025T4NS-500
