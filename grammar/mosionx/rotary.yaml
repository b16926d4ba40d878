# The rotary series: nuts that turn in their own support bearing, on a screw, a spline, or a shaft that is both.
format: 1
maker: MOSIONX
fields:
  hand: { one_of: { R: right } }
  shaft_diameter_mm: { one_of: { "016": 16, "020": 20, "025": 25, "032": 32, "040": 40, "050": 50 } }
  lead_mm: { one_of: [16, 20, 25, 32, 40, 50] }
  flange: { one_of: { N: round }, meanings: { round: round flange } }
  shaft_type: { use: spline-shaft-type }
  length_mm: { digits: [2, 4] }
schemes:
  rotary-screw:
    title: Ball screw with a rotating nut
    kind: screw
    source: MOSIONX General Catalogue, rotary series 1-5
    pattern: "{series}{hand}{shaft_diameter_mm}{lead_mm}{circuits}{flange}{process}{grade}\
      -{length_mm}-{preload}({starts})"
    model: "{series}{shaft_diameter_mm}{lead_mm}-{circuits:turns}"
    fields:
      series:
        one_of: [RFBY, RFSY]
        meanings: { RFBY: large rotating nut, RFSY: compact rotating nut }
      circuits:
        one_of: [A1, A2]
        meanings: { A1: one circuit of 1.8 turns, A2: two circuits of 1.8 turns }
        spellings:
          turns: { "1.8": A1, "3.6": A2 }
      process: { one_of: { G: ground, F: rolled } }
      grade: { one_of: [C0, C1, C2, C3, C5, C7, C10], label: lead accuracy }
      preload:
        one_of: [P0, P1, P2, P3, P4]
        meanings: { P0: axial play, P1: no play and at most a slight preload, P2: light preload, P3: medium preload,
                    P4: heavy preload }
      starts: { one_of: { 1A: 1, 2A: 2 }, label: thread starts }
    example: RFSYR01616A2NGC5-500-P0(2A)
    bad: RFSYR05050A1NGC5-500-P0(1A)
  rotary-spline:
    title: Ball spline with a rotating nut
    kind: spline
    source: MOSIONX General Catalogue, rotary series 1-5
    pattern: "{series}{shaft_diameter_mm}{rows}{flange}{grade}{shaft_type}-{length_mm}-{preload}"
    model: "{series}{shaft_diameter_mm}"
    fields:
      series:
        one_of: [RLBF, RLSF]
        meanings: { RLBF: large rotating spline nut, RLSF: compact rotating spline nut }
      rows: { use: spline-rows }
      grade: { use: spline-grade }
      preload: { use: spline-preload }
    example: RLSF016T2NNH-500-P0
    bad: RLBF032T2NNS-500-P0
  screw-spline:
    title: Ball screw and spline on one shaft
    kind: spline
    source: MOSIONX General Catalogue, rotary series 1-5
    pattern: "{series}{hand}{shaft_diameter_mm}{lead_mm}{circuits}{process}{grade}{spline_grade}{shaft_type}\
      -{length_mm}-{preload}({starts})"
    model: "{series}{shaft_diameter_mm}{lead_mm}-{circuits:turns}"
    fields:
      series:
        one_of: [RBBY, RBLY, RSSY, RSLY]
        meanings:
          RBBY: RFBY screw nut and rotating RLBF spline nut
          RBLY: RFBY screw nut and fixed SLF spline nut
          RSSY: RFSY screw nut and rotating RLSF spline nut
          RSLY: RFSY screw nut and fixed SLF spline nut
      circuits:
        one_of: [A1]
        meanings: { A1: one circuit of 1.8 turns }
        spellings:
          turns: { "1.8": A1 }
      process: { one_of: { G: ground } }
      grade: { one_of: [C5], label: lead accuracy }
      spline_grade: { one_of: { H: high } }
      preload: { one_of: [P1], meanings: { P1: light preload } }
      starts: { one_of: { 1A: 1 }, label: thread starts }
    example: RSSYR01616A1GC5HH-500-P1(1A)
    bad: RSSYR01616A1GC7HS-500-P1(1A)
