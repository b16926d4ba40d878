# TR and SR ball guides: matched sets, and the blocks and rails that are sold loose.
format: 1
maker: MOSIONX
shared:                                # the TM guides end their codes in the same way
  guide-blocks: { digits: [1, 2], label: blocks per rail }
  guide-rail-length: { digits: [1, 5] }
  guide-rails:
    label: parallel rails
    one_of: { II: 2, III: 3 }
    absent: 1
    meanings: { 1: a rail used alone, 2: two rails used in parallel, 3: three rails used in parallel }
  guide-rail-holes:
    one_of: { K: tapped, X: special }
    absent: standard
    meanings:
      standard: the standard holes
      tapped: tapped holes, bolted from below
      special: holes machined to order
  guide-grade:
    label: accuracy grade
    one_of: [N, H, P, SP, UP]
    meanings: { N: normal, H: high, P: precision, SP: super precision, UP: ultra precision }
  guide-preload:
    one_of: [ZF, Z0, Z1, Z2, Z3]
    meanings: { ZF: slight clearance, Z0: no clearance, Z1: light preload, Z2: medium preload, Z3: heavy preload }
fields:
  series:
    one_of: [TR, SR, TX, SX]
    meanings: { TR: standard guide, SR: sensor-ready guide, TX: special TR guide, SX: special SR guide }
  profile:
    label: assembly height
    one_of: [H, C, S]
    meanings: { H: high, C: medium, S: low }
  size: { one_of: ["15", "20", "25", "30", "35", "45", "55", "65"] }
  flange:
    label: block shape
    one_of: [V, F]
    meanings: { V: square, F: flanged }
  slider:
    label: block length
    one_of: [S, N, L, E]
    meanings: { S: short, N: normal, L: long, E: extra long }
  seal:
    one_of: [XN, XNC, UN, ZN, SU, SZ, BN, WW, WU, WZ, DU, DZ, U, UZ, UD]
    absent: standard
    spellings:
      blank: { "[]": standard }       # the empty box of the printed pattern
    meanings:
      standard: standard end and bottom seals
      XN: end and bottom seals
      XNC: low-drag end seals and bottom seals
      UN: end, bottom and top seals
      ZN: double end seals, bottom and top seals
      SU: end, bottom and top seals with metal scrapers
      SZ: double end seals, bottom and top seals with metal scrapers
      BN: end and bottom seals with an oil tank
      WW: end and bottom seals with oil pads
      WU: end, bottom and top seals with oil pads
      WZ: double end seals, bottom and top seals with oil pads
      DU: end, bottom and top seals with oil pads and metal scrapers
      DZ: double end seals, bottom and top seals with oil pads and metal scrapers
      U: a seal that only the enquiry form names
      UZ: a seal that only the enquiry form names
      UD: a seal that only the enquiry form names
  blocks: { use: guide-blocks }
  rail_length_mm: { use: guide-rail-length }
  grade: { use: guide-grade }
  preload: { use: guide-preload }
  rails: { use: guide-rails }
  rail_holes: { use: guide-rail-holes }
  block_finish: { use: finish, label: block finish }
  rail_finish: { use: finish, label: rail finish }
  finish: { use: finish }
schemes:
  tr:
    title: TR or SR linear guide, rail with blocks
    kind: guide
    source: MOSIONX General Catalogue, linear guides 2-2-4
    pattern: "{series}{profile}{size}{flange}{slider}-{blocks}[-{seal}]-{rail_length_mm}-{grade}-{preload}\
              [-{rails}][-{rail_holes}][+{block_finish}{rail_finish}]"
    model: "{series}{profile}{size}{flange}{slider}"
    also:
      - "{series}{profile}{size}{flange}{slider}-{blocks}-{seal:blank}-{rail_length_mm}-{grade}-{preload}\
         [-{rails}][-{rail_holes}][+{block_finish}{rail_finish}]"
    example: TRH20FN-2-1200-N-Z0-II-K+N3N3
    bad: TRH20VL-2-1200-N-Z0
  tr-block:
    title: TR or SR loose block
    kind: guide-block
    source: MOSIONX General Catalogue, linear guides 2-2-5
    pattern: "{series}{profile}{size}{flange}{slider}[-{seal}]-{grade}-{preload}[+{finish}]"
    also: ["{series}{profile}{size}{flange}{slider}-{seal:blank}-{grade}-{preload}[+{finish}]"]
    example: TRH20FN-N-Z0+B1
    bad: TRH20FN-N-Z3
  tr-rail:
    title: TR or SR loose rail
    kind: guide-rail
    source: MOSIONX General Catalogue, linear guides 2-2-5
    pattern: "{series}{size}-{rail_length_mm}-{grade}[-{rail_holes}][+{finish}]"
    example: TR20-4000-N-K+B1
    bad: TR20-1000-H
  nipple:
    title: Grease nipple or pipe joint for TR and SR blocks
    kind: nipple
    source: MOSIONX General Catalogue, linear guides, tables 2.8.1 and 2.8.2
    pattern: SD-{number}
    fields:
      number: { digits: 3 }
    example: SD-021
    bad: SD-022
