# Interchangeable rails and sliders, sold apart. A prefix stands for its series, so they share the series' tables.
format: 1
maker: NSK
fields:
  size: { use: guide-size }
  shape: { use: guide-shape }
  grade: { use: guide-grade }
  preload: { use: guide-preload }
schemes:
  nsk-guide-rail:
    title: Interchangeable guide rail
    source: NSK Linear Guides, tables V-2.1-17 and V-3.1-13, and the PE dimension table
    pattern: "{series}{size}{rail_length_mm}{rail_shape}{material}{joint}[-{design}][{variant}]P{grade}{preload}"
    also: ["{series}{size}{rail_length_mm}{rail_shape}{material}{joint}-[{design}]P{grade}{preload}"]
    fields:
      series:
        one_of: { R1A: RA, P1U: PU, P1E: PE, L1H: LH, L1S: LS, V1H: VH, L1W: LW, L1U: LU, L1E: LE }
      rail_length_mm: { use: guide-length }
      rail_shape: { one_of: [L, S, R, P], other: { like: ["@"], sample: T } }
      material: { use: guide-material }
      joint:
        one_of: { N: one-piece, L: butted }
        meanings: { one-piece: a rail in one piece, butted: rails butted end to end }
      design: { use: guide-design }
      variant: { use: guide-variant }
    example: P1U150470RKN-**PCT
    bad: P1U150470SKN-**PCT
  nsk-guide-slider:
    title: Interchangeable ball guide slider
    source: NSK Linear Guides, A-V-3.1 (8), and the PE, LW, LU and LE dimension tables
    pattern: "{series}{size}{shape}[{material}][{preload}][-{lubricator}]"
    fields:
      series:
        one_of: { PAU: PU, PAE: PE, LAW: LW, LAU: LU, LAE: LE, LAH: LH, LAS: LS, SAH: SH, SAS: SS, VAH: VH }
      material:
        one_of: { S: stainless }
        absent: standard
        meanings: { standard: the model's standard steel, stainless: stainless steel }
      preload:
        one_of: { Z: ZZ }
        absent: ZT
        meanings: { ZT: fine clearance (ZT), ZZ: slight preload (ZZ) }
      lubricator: { use: guide-lubricator, one_of: { K: k1, F: food-grade-k1 }, absent: none }
    example: PAU15ALS-K
    bad: PAU15BLS
  nsk-ra-slider:
    title: Interchangeable RA roller guide slider
    source: NSK Linear Guides, table V-2.1-17
    pattern: RAA{size}{shape}{lubricator}{grade}{preload}
    model: RAA{size}{shape}
    fixed: { series: RA }
    fields:
      lubricator: { use: guide-lubricator }
    example: RAA35ANP6Z
    bad: RAA35ANPCZ
