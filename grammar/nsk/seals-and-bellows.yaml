# What keeps dirt out of a linear guide. catalog/nsk/guide-accessories says which are made and what they fit.
format: 1
maker: NSK
fields:
  # Only LH, LS and LW name a set. The other series are read so that the answer can say what they take instead.
  series: { one_of: [LH, LS, LW, SH, SS, HS, VH, TS, RA, LA, HA, PU, PE, LU, LE] }
  size: { use: guide-size }
  connector:
    one_of: { C: with-connector }
    absent: none
    meanings: { none: no connector, with-connector: with the connector that carries the grease nipple }
schemes:
  nsk-double-seal:
    title: Double-seal set for a guide slider
    kind: seal
    source: NSK Linear Guides, tables V-1.3-12, V-1.4-13 and V-1.6-13
    pattern: "{series}{size}WS[{connector}]-01"
    fixed: { kit: double-seal }
    example: LH25WSC-01
    bad: LS45WS-01
  nsk-protector:
    title: Protector set for a guide slider
    kind: seal
    source: NSK Linear Guides, tables V-1.3-13, V-1.4-14 and V-1.6-14
    pattern: "{series}{size}PT[{connector}]-01"
    fixed: { kit: protector }
    example: LS20PT-01
    bad: RA25PT-01
  nsk-bellows-fastener:
    title: Fastener kit for guide bellows
    kind: accessory
    source: NSK Linear Guides, tables V-1.3-16 and V-1.4-17
    pattern: "{series}{size}FS-01"
    fixed: { kit: bellows-fastener }
    example: LH25FS-01
    bad: LW27FS-01
  nsk-bellows:
    title: Bellows for a linear guide
    kind: bellows
    source: NSK Linear Guides, figure V-1.4-17 and A-V-2.2, reference number of bellows
    pattern: J{position}{series}{size}{profile}{sections}
    model: J{position}{series}{size}{profile}
    fields:
      position:
        one_of: { A: end, B: middle }
        meanings: { end: between a slider and the end of the rail, middle: between two sliders }
      series: { one_of: { H: LH, S: LS, W: LW, A: LA } }
      profile: { one_of: { L: low, N: high } }
      sections: { digits: 2, label: number of sections }
    example: JAS15L08
    bad: JAS15N08
  nsk-rail-cap:
    title: Cap for a rail's bolt hole
    kind: cap
    source: NSK Linear Guides, tables V-1.3-14 and V-2.1-14
    pattern: LG-CAP/M{bolt_diameter_mm}
    fields:
      bolt_diameter_mm: { digits: [1, 2], label: rail bolt }
    example: LG-CAP/M6
    bad: LG-CAP/M10
