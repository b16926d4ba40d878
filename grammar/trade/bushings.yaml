# Linear bushings, the blocks that hold them, and the supports of their shafts.
format: 1
maker: Trade
fields:
  shaft_diameter_mm: { digits: [1, 2] }
  style: { label: bushing length, one_of: { L: long }, absent: standard }
schemes:
  trade-flanged-bushing:
    title: LMF, LMK or LMH flanged linear bushing
    kind: bushing
    source: THK 511RU, A4-52 to A4-73, and FBJ
    pattern: "{series}{shaft_diameter_mm}[{style}]UU"
    also: ["{series}-{shaft_diameter_mm}-[{style}]UU"]
    fields:
      series:
        one_of: [LMF, LMK, LMH]
        meanings: { LMF: round flange, LMK: square flange, LMH: flange with two flats }
      style: { label: bushing length, one_of: { L: long, S: short }, absent: standard }
    example: LMK12UU
    bad: LMH40UU
  # The other sizes of LM are read as MOSIONX's `bushing`, and so is any size that is written with its hyphen.
  trade-bushing:
    title: LM linear bushing in a size that MOSIONX lacks
    kind: bushing
    source: THK 511RU, A4, and NopSCADlib
    pattern: LM{shaft_diameter_mm}[{style}]UU
    fixed: { series: LM }
    fields:
      shaft_diameter_mm: { one_of: [3, 4, 5, 13, 35, 60] }
    example: LM13UU
    bad: LM13UUU
  trade-bushing-block:
    title: SC or SCS linear bearing block
    kind: bushing-unit
    source: THK 511RU, A4-98 to A4-100, and NBS, Linear systems, pp. 83 to 85
    pattern: "{series}{shaft_diameter_mm}[{style}]UU"
    also: ["{series}-{shaft_diameter_mm}-[{style}]UU"]
    fields:
      series:
        one_of: [SC, SCS, SCV, SCW]
        meanings: { SC: bushing in a block, SCS: bushing in a block, SCV: short block, SCW: long block }
      style: { label: block length, one_of: { L: long }, absent: standard }
    example: SC8UU
    bad: SC9UU
  trade-shaft-support:
    title: SK or SHF shaft support
    kind: shaft-support
    source: FBJ; THK 511RU, A4-108; FLI Industrie, Arbres de précision, p. 22
    pattern: "{series}{shaft_diameter_mm}"
    also: ["{series}-{shaft_diameter_mm}[A]"]      # FBJ writes SK8A
    fields:
      series:
        one_of: [SK, SHF]
        meanings: { SK: upright support, SHF: flanged support }
    example: SK16
    bad: SHF18
not_covered:
  - { prefix: [LME, LMEF, LMEK, LMEH], note: these are bushings in European sizes }
  - { prefix: [LMB, LMBF, LMBK], note: these are bushings in inch sizes }
  - { prefix: [LMFP, LMKP, LMHP, LMFC, LMKC, LMHC], note: these are bushings with a pilot or a middle flange }
  - { prefix: SCE, like: ["SCE#UU", "SCE#LUU"], note: these are blocks for bushings in European sizes }
# Schottky diodes, then the packages of transistors.
look_alikes: [SK22, SK24, SK26, SK32, SK33, SK34, SK34A, SK36, SK36A, SK38, SK52, SK54, SK54A, SK56, SK56A, SK58, SK84,
              SK86, SC59, SC70, "SC70-#", SC74, SC75, SC79, SC88, SC89]
