# KK linear stages, as HIWIN Germany's Compact catalogue codes them, and in the spelling that part lists mostly have.
format: 1
maker: HIWIN
fields:
  size:
    one_of: ["40", "50", "60", "86", "100"]
    spellings:
      alone: { "40": "40", "50": "50", "60": "60", "86": "86" } # KK100 alone is more often a Molex connector
  lead_mm: { one_of: { "01": 1, "02": 2, "05": 5, "10": 10, "20": 20 } }
  grade:
    label: accuracy grade
    one_of: { P: precision, C: standard }
    meanings: { precision: precision grade, standard: standard grade }
  slider:
    label: block type
    one_of: { A: standard, S: short }
    usual: standard
    meanings: { standard: standard block, short: short block }
  sliders: { one_of: { "1": 1, "2": 2 }, usual: 1, label: number of blocks }
schemes:
  kk:
    title: KK linear stage
    kind: actuator
    source: HIWIN Compact, 3.2
    pattern: KK{equipment}{size}{lead_mm}{grade}{rail_length_mm}{slider}{sliders}{drive}{brake}{cover}
    model: KK{size}{lead_mm}
    also: ["KK{size}{lead_mm}{grade}", "KK-{size:alone}"]
    fixed: { series: KK }
    fields:
      equipment:
        one_of: { "0": stage, "2": driven }
        meanings: { stage: the stage alone, driven: with motor and amplifier }
      rail_length_mm: { digits: 4 }
      drive:
        label: motor or flange
        one_of: [F0, F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, M1, M2]
        meanings: { M1: stepping motor, M2: servo motor }
      brake: { one_of: { "0": none, B: brake }, meanings: { none: no motor brake, brake: motor brake } }
      cover:
        one_of: { "0": none, C: top, B: bellows }
        usual: none
        meanings: { none: no cover, top: aluminium cover, bellows: bellows }
    example: KK06010P0300A1F000
    bad: KK06020P0300A1F000
  kk-short:
    title: KK linear stage, in the spelling without an equipment digit
    kind: actuator
    source: order codes in public part lists; HIWIN Compact does not have this spelling
    pattern: "KK{size}[{variant}]{lead_mm}{grade}-{rail_length_mm}[{rail}]{slider}{sliders}-{flange}[{cover}]\
      [{options}]"
    fixed: { series: KK }
    fields:
      size: { one_of: ["30", "40", "50", "60", "80", "86", "100", "130"] }
      variant: { one_of: { D: D }, absent: none, label: letter after the size }
      lead_mm: { digits: 2 }
      rail_length_mm: { digits: [3, 4] }
      rail: { one_of: { E: E }, absent: none, label: letter after the rail length }
      flange: { one_of: [F0, F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, H0], label: motor flange }
      cover:
        one_of: { C: top, B: bellows }
        absent: none
        meanings: { none: no cover, top: aluminium cover, bellows: bellows }
      options:
        label: further options
        other: { like: ["S#", "M", "M###", "S#M", "S#M###"], sample: S2 }
        absent: none
    example: KK6010P-500A1-F0
    bad: KK6010X-500A1-F0
  kk-adapter-plate:
    title: Motor adapter plate for KK stages, with its screws
    kind: motor-bracket
    source: HIWIN Compact, 3.4.1
    pattern: KK-{size}-{flange}
    fields:
      flange: { one_of: [F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11], label: motor flange }
    example: KK-60-F3
    bad: KK-40-F4
  kk-adapter-plate-article:
    title: Motor adapter plate for KK stages, by its article number
    kind: motor-bracket
    source: HIWIN Compact, 3.4.1
    pattern: 8-11-0{article}
    fields:
      article:
        label: article number
        one_of: ["068", "120", "129", "132", "205", "206", "207", "209", "210", "211", "212", "213", "214", "215",
                 "216", "217", "218", "219", "220", "221", "222", "223", "224", "225", "226", "227", "228", "229",
                 "230", "231", "232", "233", "234", "235", "236", "237"]
    example: 8-11-0217
    bad: 8-11-O217
  kk-sensor-rail:
    title: Sensor rail set for KK stages, with its switch cam
    kind: sensor-rail
    source: HIWIN Compact, 3.4.2
    pattern: 8-11-02{article}
    fields:
      article:
        label: article number
        one_of: ["39", "40", "41", "42", "43", "44", "45", "46", "47", "48", "49", "50", "51", "52", "53", "54", "55",
                 "56", "57", "58", "59", "60", "61", "62"]
    example: 8-11-0248
    bad: 8-11-O248
  kk-switch:
    title: Inductive proximity switch for KK stages, with its bracket
    kind: sensor
    source: HIWIN Compact, 3.4.2
    pattern: 8-11-026{cable_length_mm}
    fixed: { sensor: proximity }
    fields:
      cable_length_mm: { one_of: { "3": 2000, "4": 4000 } }
    example: 8-11-0263
    bad: 8-11-O263
