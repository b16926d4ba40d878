# Interchangeable rails and sliders, sold apart. A prefix stands for its series, so they share the series' tables.
# The catalogue spells out RA, PU and PE; catalog/nsk/guides/loose says what is only inferred for the rest.
format: 1
maker: NSK
shared:
  guide-joint:
    one_of: { N: one-piece, L: butted }
    meanings: { one-piece: a rail in one piece, butted: rails butted end to end }
fields:
  size: { use: guide-size }
  shape: { use: guide-shape }
  grade: { use: guide-grade }
  preload: { use: guide-preload }
schemes:
  nsk-guide-rail:
    title: Interchangeable guide rail
    kind: guide-rail
    source: NSK Linear Guides, tables V-2.1-17, V-3.1-13 and V-3.2-13
    pattern: "{series}{size}{rail_length_mm}{rail_shape}{material}{joint}[-{design}][{variant}]P{grade}{preload}"
    also: ["{series}{size}{rail_length_mm}{rail_shape}{material}{joint}-P{grade}{preload}"]
    fields:
      series:
        one_of: { R1A: RA, P1U: PU, P1E: PE, L1H: LH, L1S: LS, V1H: VH, L1W: LW, L1U: LU, L1E: LE }
      rail_length_mm: { use: guide-length }
      rail_shape: { one_of: [L, S, R, P], other: { like: ["@"], sample: T } }
      material: { use: guide-material }
      joint: { use: guide-joint }
      design: { use: guide-design }
      variant: { use: guide-variant }
    example: P1U150470RKN-**PCT
    bad: P1U150470SKN-**PCT
  nsk-guide-slider:
    title: Interchangeable ball guide slider
    kind: guide-block
    source: NSK Linear Guides, A-V-3.1 (8) and the PE, LW, LU and LE dimension tables
    pattern: "{series}{size}{shape}[{material}][{preload}][-{lubricator}][-{finish}]"
    fields:
      series:
        one_of: { PAU: PU, PAE: PE, LAW: LW, LAU: LU, LAE: LE, LAH: LH, LAS: LS, SAH: SH, SAS: SS, VAH: VH }
      material:
        one_of: { S: stainless }
        absent: carbon-steel
        meanings: { carbon-steel: high-carbon steel, stainless: stainless steel }
      preload:
        one_of: { Z: ZZ }
        absent: ZT
        meanings: { ZT: fine clearance (ZT), ZZ: slight preload (ZZ) }
      lubricator:
        label: lubrication unit
        one_of: { K: k1 }
        absent: none
        meanings: { none: no lubrication unit, k1: NSK K1 }
      finish: { use: guide-slider-finish }
    example: PAU15ALS-K
    bad: PAU15BLS
  nsk-ra-slider:
    title: Interchangeable RA roller guide slider
    kind: guide-block
    source: NSK Linear Guides, table V-2.1-17
    pattern: RAA{size}{shape}{lubricator}{grade}{preload}
    model: RAA{size}{shape}
    fixed: { series: RA }
    fields:
      lubricator: { use: guide-lubricator }
    example: RAA35ANP6Z
    bad: RAA35ANPCZ
