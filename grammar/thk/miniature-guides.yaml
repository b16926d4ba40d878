# SRS and RSR miniature guides. A set's code begins with its count of blocks, and the M of SRS12M is its block type.
format: 1
maker: THK
fields:
  series:
    one_of: [SRS, RSR]
    spellings:
      hyphenated: [RSR]                # SRS-12V is a relay
    meanings: { SRS: miniature guide with a ball cage, RSR: full-ball miniature guide }
  size: { one_of: ["1", "2", "3", "5", "7", "9", "12", "14", "15", "20", "25"] }
  width:
    one_of: { W: wide }
    absent: standard
    meanings: { standard: the standard rail, wide: the wide rail }
  shape:
    label: block type
    one_of: [S, M, N, GS, GM, GN, XS, XM, XN, XGS, XGM, XGN, KM, V, VM, ZM]
    spellings:
      short: { K: KM, Z: ZM }          # as the tables of moment factors name them
    meanings:
      S: short
      M: normal length
      N: long
      GS: short, without the ball cage
      GM: normal length, without the ball cage
      GN: long, without the ball cage
      XS: short
      XM: normal length
      XN: long
      XGS: short, without the ball cage
      XGM: normal length, without the ball cage
      XGN: long, without the ball cage
      KM: normal length
      V: normal length, in carbon steel
      VM: normal length
      ZM: normal length, with a body partly of resin
  blocks: { use: guide-blocks }
  lubricator: { use: guide-lubricator }
  seal: { use: guide-seal }
  preload: { use: guide-preload }
  block_finish: { use: guide-finish }
  rail_length_mm: { use: guide-rail-length }
  grade: { use: guide-grade }
  joint: { use: guide-joint }
  rail_material: { use: guide-material }
  rail_finish: { use: guide-rail-finish }
  rails: { use: guide-rails }
  loose_mark: { use: guide-loose-mark }
schemes:
  thk-miniature-guide:
    title: SRS or RSR miniature guide, rail with blocks
    kind: guide
    source: THK LM Guide General Catalog, A1-523
    pattern: "{blocks}{series}{size}[{width}]{shape}[{lubricator}][{seal}][{preload}][{block_finish}]\
              +{rail_length_mm}L[{grade}][{joint}][{rail_material}][{rail_finish}][-{rails}]"
    model: "{series}{size}[{width}]{shape}"
    also:
      - "{series}{size}[{width}]{shape:short}"
      - "{series:hyphenated}-{size}-[{width}]{shape}"
      # Lists leave out the count of blocks, or write the length in their own way.
      - "{series}{size}[{width}]{shape}[{lubricator}][{seal}][{preload}]\
         +{rail_length_mm}L[{grade}][{rail_material}][-{rails}]"
      - "{series}{size}[{width}]{shape}-{rail_length_mm:2-4}[L]"
    example: 2SRS12MQZUUC1+220LPM-II
    bad: 2SRS20NUU+220LM
  thk-miniature-block:
    title: SRS or RSR loose block
    kind: guide-block
    source: the spelling of THK's dealers; the catalogues have none
    pattern: "{series}{size}[{width}]{shape}[{lubricator}][{seal}][{preload}]{loose_mark}"
    also:
      - "{series}{size}[{width}]{shape}[{lubricator}]{seal}[{preload}]"
      - "{series}{size}[{width}]{shape}[{lubricator}]{seal}[{preload}]{loose_mark}BLOCK"
      - "{series}{size}[{width}]{shape}[{lubricator}]{seal}[{preload}]BLOCK"
    example: SRS12WMUU(GK)
    bad: SRS12WMDD(GK)
  thk-miniature-rail:
    title: SRS or RSR loose rail
    kind: guide-rail
    source: the spelling of THK's dealers; the catalogues have none
    pattern: "{series}{size}[{width}]-{rail_length_mm}L[{grade}][{rail_material}]"
    fields:
      rail_length_mm: { digits: [2, 4] }
    also:
      - "{series}{size}[{width}]-{rail_length_mm}L[{grade}][{rail_material}][(GK)][RAIL]"
      - "{series}{size}[{width}]+{rail_length_mm}L[{grade}][{rail_material}]"
      - "{series}{size}[{width}]-{rail_length_mm}MM"
    example: SRS12W-470LM
    bad: SRS20W-460LM
