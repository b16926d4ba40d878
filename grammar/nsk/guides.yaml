# A rail with its sliders. Every series but TS is spelled this way; catalog/nsk/guides says what each one makes.
format: 1
maker: NSK
shared:
  guide-size:
    one_of: ["05", "07", "08", "09", "10", "12", "15", "17", "20", "21", "25", "27", "30", "35", "45", "50", "55",
             "65", "85"]
  guide-length: { digits: 4, label: rail length }
  guide-shape:
    label: slider shape
    one_of: [AN, BN, AL, BL, CL, EL, GL, JL, FL, HL, KL, EM, GM, JM, TL, UL, SL, AR, BR, TR, UR, PL]
    meanings:
      AN: square
      BN: square, long
      AL: low square
      BL: low square, long
      CL: low square, short
      EL: flanged with tapped holes
      GL: flanged with tapped holes, long
      JL: flanged with tapped holes, short
      FL: flanged with through holes
      HL: flanged with through holes, long
      KL: flanged with through holes, short
      EM: flanged, bolted from above or below
      GM: flanged, bolted from above or below, long
      JM: flanged, bolted from above or below, short
      TL: miniature with larger tapped holes
      UL: miniature with larger tapped holes, long
      SL: miniature with larger tapped holes, short
      AR: miniature with ball retainer
      BR: miniature with ball retainer, long
      TR: miniature with ball retainer and larger tapped holes
      UR: miniature with ball retainer and larger tapped holes, long
      PL: lightweight miniature
  guide-material:
    one_of: { C: carbon-steel, K: stainless, D: treated-carbon-steel, H: treated-stainless, Z: special }
    meanings:
      carbon-steel: high-carbon steel
      stainless: stainless steel
      treated-carbon-steel: high-carbon steel with surface treatment
      treated-stainless: stainless steel with surface treatment
      special: a special material or treatment
  guide-blocks: { digits: [1, 2], label: slider count }
  guide-design:
    label: design number
    one_of: { "**": unassigned }
    other: { like: ["##"], sample: "01" }
    absent: omitted
    meanings: { unassigned: not yet assigned by NSK, omitted: left out }
  guide-variant:                       # real orders can have a letter for the hyphen, as in LH100120ANK1B01PN1
    label: lettered design number
    other: { like: ["@##"], sample: B01 }
    absent: none
  guide-lubricator:
    label: lubrication unit
    one_of: { P: none, K: k1, F: food-grade-k1 }
    usual: none
    meanings: { none: no lubrication unit, k1: NSK K1, food-grade-k1: NSK K1 for food and medical equipment }
  guide-grade:
    label: accuracy grade
    one_of: { N: PN, "6": P6, "5": P5, "4": P4, "3": P3, C: PC }
    meanings:
      PN: normal (PN)
      P6: precision (P6)
      P5: high precision (P5)
      P4: super precision (P4)
      P3: ultra precision (P3)
      PC: normal, interchangeable (PC)
  guide-preload:
    one_of: { "0": Z0, "1": Z1, "2": Z2, "3": Z3, "4": Z4, T: ZT, Z: ZZ }
    spellings:
      name: { Z0: Z0, Z1: Z1, Z2: Z2, Z3: Z3, Z4: Z4, ZT: ZT, ZZ: ZZ }
    meanings:
      Z0: fine clearance (Z0)
      Z1: slight preload (Z1)
      Z2: light preload (Z2)
      Z3: medium preload (Z3)
      Z4: heavy preload (Z4)
      ZT: fine clearance, interchangeable (ZT)
      ZZ: slight preload, interchangeable (ZZ)
schemes:
  nsk-guide:
    title: Linear guide, rail with sliders
    kind: guide
    source: NSK Linear Guides, A-V, reference numbers of the PU, LE, LL and HS series
    pattern: "{series}{size}{rail_length_mm}{shape}{material}{blocks}[-{design}][{variant}]{lubricator}{grade}{preload}"
    model: "{series}{size}{shape}"
    also:
      - "{series}{size}{shape}-{preload:name}"
      - "{series}{size}{rail_length_mm}{shape}{material}{blocks}-{lubricator}{grade}{preload}"
    fields:
      series:
        one_of: [SH, SS, LH, LS, VH, LW, RA, LA, PU, PE, LU, LE, LL, HA, HS]
        meanings:
          SH: SH, quiet general-purpose guide
          SS: SS, quiet compact guide
          LH: LH, general-purpose guide
          LS: LS, compact guide
          VH: VH, dust-resistant guide
          LW: LW, wide guide
          RA: RA, roller guide
          LA: LA, high-rigidity guide
          PU: PU, miniature guide
          PE: PE, wide miniature guide
          LU: LU, miniature guide
          LE: LE, wide miniature guide
          LL: LL, lightweight miniature guide
          HA: HA, high-accuracy guide
          HS: HS, compact high-accuracy guide
      size: { use: guide-size }
      rail_length_mm: { use: guide-length }
      shape: { use: guide-shape }
      material: { use: guide-material }
      blocks: { use: guide-blocks }
      design: { use: guide-design }
      variant: { use: guide-variant }
      lubricator: { use: guide-lubricator }
      grade: { use: guide-grade }
      preload: { use: guide-preload }
    example: LH301000ANC2-**P53
    bad: LH301000ANC2-**PN3
