# A round shaft on an aluminium rail, and the open blocks that run on it. `UU` tells the block from the rail.
format: 1
maker: Trade
fields:
  series:
    one_of: [SBR, TBR]
    meanings: { SBR: plain block and its rail, TBR: flanged block and its rail }
  shaft_diameter_mm: { digits: [1, 2] }
schemes:
  trade-round-rail:
    title: SBR or TBR supported round rail
    kind: supported-shaft
    source: NBS, Linear systems, SBR-S, TBR-S, SBR-L and TBR-L
    pattern: "{series}{shaft_diameter_mm}[-{rail_length_mm}mm]"
    also:                              # SBR16S, SBR16-1000, SBR16 L=1000mm, SBR16-1000L, SBR16x1000 and SBR16*1000
      - "{series}-{shaft_diameter_mm}[S]"
      - "{series}-{shaft_diameter_mm}[S]-[L][=]{rail_length_mm}[MM]"
      - "{series}-{shaft_diameter_mm}[S]-{rail_length_mm}L"
      - "{series}-{shaft_diameter_mm}[S]X{rail_length_mm}[MM]"
      - "{series}-{shaft_diameter_mm}[S]*{rail_length_mm}[MM]"
    fields:
      rail_length_mm: { digits: [3, 4], min: 100, left_to_seller: true }
    left_to_seller: [places of the bolt holes]
    example: SBR16-1000mm
    bad: SBR18-1000mm
  trade-round-rail-block:
    title: SBR or TBR open block for a supported round rail
    kind: bushing-unit
    source: NBS, Linear systems, pp. 86 and 87
    pattern: "{series}{shaft_diameter_mm}[{style}]UU[{lubrication}]"
    also: ["{series}-{shaft_diameter_mm}-[{style}]UU[-{lubrication}]"]
    fields:
      style: { label: block length, one_of: { L: long }, absent: standard }
      lubrication: { one_of: { AS: oil-hole }, absent: none, meanings: { oil-hole: with an oil hole } }
    example: SBR16UU
    bad: SBR18UU
