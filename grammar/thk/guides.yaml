# HSR, SHS, SSR and SR guides: sets, and the blocks and rails that are sold loose.
format: 1
maker: THK
shared:                                # the miniature guides use these too
  guide-blocks: { digits: [1, 2], label: blocks per rail }
  guide-lubricator:
    one_of: [QZ]
    absent: none
    meanings: { none: no lubricator, QZ: "QZ lubricator at each end of the block, and no grease nipple" }
  guide-seal:
    one_of: [UU, SS, DD, ZZ, KK, UUHH, SSHH, DDHH, ZZHH, KKHH, GG, PP, LL, RR]
    absent: none
    usual: UU
    meanings:
      none: no seals
      UU: end seals
      SS: end and side seals, and inner seals where the model has them
      DD: double end seals and side seals
      ZZ: end and side seals with metal scrapers
      KK: double end seals and side seals with metal scrapers
      UUHH: end seals with LaCS contact scrapers
      SSHH: end and side seals with LaCS contact scrapers
      DDHH: double end seals and side seals with LaCS contact scrapers
      ZZHH: end and side seals with metal scrapers and LaCS contact scrapers
      KKHH: double end seals and side seals with metal scrapers and LaCS contact scrapers
      GG: LiCS light-contact end seals
      PP: LiCS light-contact end seals and side seals
      LL: low-resistance end seals
      RR: low-resistance end seals and side seals
  guide-preload:
    one_of: [C1, C0]
    absent: normal
    meanings: { normal: normal clearance, C1: light preload, C0: medium preload }
  guide-material:
    one_of: { M: stainless }
    absent: steel
    meanings: { steel: carbon steel, stainless: stainless steel }
  guide-finish:                        # E and S are in neither edition; orders are said to have them in the place of F
    one_of: { F: treated, E: marked-e, S: marked-s }
    absent: plain
    meanings:
      plain: no surface treatment
      treated: surface treatment AP-HC, AP-C or AP-CF
      marked-e: a mark that the catalogues do not explain
      marked-s: a mark that the catalogues do not explain
  guide-rail-finish:
    one_of: { F: treated, E: marked-e }
    absent: plain
    meanings:
      plain: no surface treatment
      treated: surface treatment AP-HC, AP-C or AP-CF
      marked-e: a mark that the catalogues do not explain
  guide-rail-length: { digits: [1, 5] }
  guide-grade:
    label: accuracy grade
    one_of: [H, P, SP, UP]
    absent: normal
    meanings: { normal: normal, H: high, P: precision, SP: super precision, UP: ultra precision }
  guide-joint:
    one_of: { T: jointed }
    absent: none
    meanings: { none: a rail in one piece, jointed: a rail joined from several pieces }
  guide-rails:
    label: parallel rails
    one_of: { II: 2, III: 3, IV: 4, V: 5, VI: 6, VII: 7, VIII: 8 }
    absent: 1
    meanings:
      1: a rail used alone
      2: one of two rails in a plane; the code orders one rail
      3: one of three rails in a plane; the code orders one rail
      4: one of four rails in a plane; the code orders one rail
      5: one of five rails in a plane; the code orders one rail
      6: one of six rails in a plane; the code orders one rail
      7: one of seven rails in a plane; the code orders one rail
      8: one of eight rails in a plane; the code orders one rail
  guide-loose-mark:
    label: mark of a loose block
    one_of: { (GK): GK }
    meanings: { GK: a block that is sold without a rail }
fields:
  series:
    one_of: [HSR, SHS, SSR, SR]
    spellings:
      own: [HSR, SHS, SSR]             # `SR20-1000` is also how a MOSIONX rail begins
      ssr: [SSR]
      hyphenated: [HSR, SHS]           # SSR-25A is a relay
    meanings:
      HSR: full-ball guide for loads from all sides
      SHS: caged-ball guide for loads from all sides
      SSR: low caged-ball guide for radial loads
      SR: low full-ball guide for radial loads
  size: { one_of: ["8", "10", "12", "15", "20", "25", "30", "35", "45", "55", "65", "70", "85", "100", "120", "150"] }
  shape:
    label: block type
    one_of: [A, LA, B, LB, C, LC, CA, HA, CB, HB, R, LR, HR, YR, V, LV, W, T, TB, SB, XW, XV, XTB, XSB]
    spellings:
      after-x: { W: XW, V: XV, TB: XTB }
    meanings:
      A: flanged, with tapped holes
      LA: long and flanged, with tapped holes
      B: flanged, with through holes
      LB: long and flanged, with through holes
      C: flanged, bolted from above or below
      LC: long and flanged, bolted from above or below
      CA: flanged, with six tapped holes
      HA: long and flanged, with six or nine tapped holes
      CB: flanged, with six through holes
      HB: long and flanged, with six or nine through holes
      R: square and high
      LR: long, square and high
      HR: long and square, with six tapped holes
      YR: square, with tapped holes in its side
      V: square and low; in SR, the short block
      LV: long, square and low
      W: square
      T: square, in the large sizes
      TB: flanged, with through holes
      SB: short and flanged, with through holes
      XW: square
      XV: short and square
      XTB: flanged, with through holes
      XSB: short and flanged, with through holes
  blocks: { use: guide-blocks }
  lubricator: { use: guide-lubricator }
  seal: { use: guide-seal }
  preload: { use: guide-preload }
  block_material: { use: guide-material }
  block_finish: { use: guide-finish }
  rail_length_mm: { use: guide-rail-length }
  hole_size:
    label: rail hole size
    one_of: [Y]
    absent: unmarked
    usual: Y                           # the standard rail of SSR15, SSR25 and SR25
    meanings: { unmarked: "the only hole size, or the smaller of two", Y: the larger of two hole sizes }
  grade: { use: guide-grade }
  tape:
    one_of: { Z: steel-tape }
    absent: none
    meanings: { none: no tape, steel-tape: a steel tape covers the rail's holes }
  joint: { use: guide-joint }
  rail_holes:
    one_of: { K: tapped }
    absent: standard
    meanings: { standard: "counterbored holes, bolted from above", tapped: "tapped holes, bolted from below" }
  rail_material: { use: guide-material }
  rail_finish: { use: guide-rail-finish }
  rails: { use: guide-rails }
  caps:
    one_of: [GC]
    absent: none
    meanings: { none: no metal caps, GC: metal caps for the rail's holes }
  loose_mark: { use: guide-loose-mark }
schemes:
  thk-guide:
    title: HSR, SHS, SSR or SR linear guide, rail with blocks
    kind: guide
    source: THK LM Guide General Catalog, A1-522
    pattern: "{series}{size}{shape}{blocks}[{lubricator}][{seal}][{preload}][{block_material}][{block_finish}]\
              +{rail_length_mm}L[{hole_size}][{grade}][{tape}][{joint}][{rail_holes}][{rail_material}][{rail_finish}]\
              [-{rails}][{caps}]"
    model: "{series}{size}{shape}"
    also:
      - "{series}{size}{shape}[{block_material}][{hole_size}]"    # HSR25AM and SSR15XWY, as the tables name them
      - "{series:ssr}{size}X"
      - "{series:hyphenated}-{size}-{shape}"
      - "{series:ssr}-{size}X{shape:after-x}"
      # The edition of 2006 writes T before Z.
      - "{series}{size}{shape}{blocks}[{lubricator}][{seal}][{preload}][{block_material}]\
         +{rail_length_mm}L[{hole_size}][{grade}]{joint}{tape}[{rail_material}][-{rails}]"
      # Lists leave out the count of blocks, write the length in their own way, or add the dealers' mark.
      - "{series}{size}{shape}[{lubricator}][{seal}][{preload}][{block_material}]\
         +{rail_length_mm}L[{hole_size}][{grade}][{rail_material}][-{rails}]"
      - "{series}{size}{shape}-{rail_length_mm:3-4}[L]"
      - "{series}{size}{shape}{blocks}[{lubricator}][{seal}][{preload}](GK)+{rail_length_mm}L[{hole_size}][-{rails}]"
      - "{series}{size}{shape}{blocks}[{lubricator}][{seal}][{preload}][{block_material}]\
         +{rail_length_mm}L[{hole_size}][{rail_material}][-{rails}](GK)"
    example: HSR25A2QZUUC0M+1200LPTM-II
    bad: HSR15LA2UU+820L
  thk-guide-block:
    title: HSR, SHS, SSR or SR loose block
    kind: guide-block
    source: the spelling of THK's dealers; the catalogues have none
    pattern: "{series}{size}{shape}1[{lubricator}]{seal}[{preload}][{block_material}]{loose_mark}"
    also:
      - "{series}{size}{shape}1[{lubricator}]{seal}[{preload}][{block_material}]"
      - "{series}{size}{shape}[{lubricator}]{seal}[{preload}][{block_material}]"
      - "{series}{size}{shape}[{lubricator}]{seal}[{preload}][{block_material}]{loose_mark}"
      - "{series}{size}{shape}1[{lubricator}]{seal}[{preload}][{block_material}]{loose_mark}BLOCK"
      - "{series}{size}{shape}1[{lubricator}]{seal}[{preload}][{block_material}]BLOCK"
    example: SSR15XV1SS(GK)
    bad: SSR15XV1SSC0(GK)
  thk-guide-rail:
    title: HSR, SHS, SSR or SR loose rail
    kind: guide-rail
    source: the spelling of THK's dealers; the catalogues have none
    pattern: "{series}{size}-{rail_length_mm}L[{hole_size}][{grade}][{rail_holes}][{rail_material}]"
    fields:
      rail_length_mm: { digits: [2, 5] }
    also:
      - "{series}{size}-{rail_length_mm}L[{hole_size}][{grade}][{rail_holes}][{rail_material}][(GK)][RAIL]"
      - "{series}{size}+{rail_length_mm}L[{hole_size}][{grade}][{rail_holes}][{rail_material}]"
      - "{series:ssr}{size}X-{rail_length_mm}L[{hole_size}][{grade}][{rail_holes}][{rail_material}]"
      - "{series:own}{size}-{rail_length_mm}MM"
    example: SR15-340LY
    bad: SHS25-1000LY
  thk-ct-block:
    title: HSR loose block of grade Ct
    kind: guide-block
    source: THK General Catalog of 2006, B-66 and B-72
    pattern: HSR{size}{shape}1{seal}CT BLOCK
    fixed: { series: HSR }
    fields:
      size: { one_of: ["15", "20", "25", "30", "35"] }
      shape:
        label: block type
        one_of: [C, R]
        meanings: { C: "flanged, bolted from above or below", R: square and high }
      seal: { one_of: [SS], meanings: { SS: end and side seals } }
    example: HSR25C1SSCT BLOCK
    bad: HSR45C1SSCT BLOCK
  thk-ct-rail:
    title: HSR loose rail of grade Ct
    kind: guide-rail
    source: THK General Catalog of 2006, B-66 and B-72
    pattern: HSR{size}-{rail_length_mm}L{grade} RAIL
    fixed: { series: HSR }
    fields:
      size: { one_of: ["15", "20", "25", "30", "35"] }
      grade: { label: accuracy grade, one_of: { CT7: Ct7, CT5: Ct5 } }
    example: HSR25-3000LCT7 RAIL
    bad: HSR25-3000LCT6 RAIL
