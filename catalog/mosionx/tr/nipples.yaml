# Grease nipples and pipe joints, and the TR and SR blocks that take each.
format: 1
schemes: [nipple]
sets:
  tr-single-seals: [standard, XN, XNC, UN]
tables:
  tr-fittings:
    source: MOSIONX General Catalogue, linear guides, tables 2.8.1 and 2.8.2
    key: [number]
    values: [fitting, thread]          # the thread is that of the grease port of the blocks that it fits
    rows:
      - [[20, 24, 66], grease nipple, M4x0.7]
      - [[21, 25, 26, 60, 75], grease nipple, M6x1]
      - [[11, 27, 58, 59, 68], grease nipple, PT1/8]
      - [37, pipe joint, M4x0.7]
      - [[29, 38, 41, 43], pipe joint, M6x1]
      - [[39, 40, 42, 44], pipe joint, PT1/8]
  tr-nipples:
    source: MOSIONX General Catalogue, linear guides, table 2.8.1
    key: [size, seal, part.number]
    rows:                              # blocks with oil pads have no nipple, and none is listed for BN
      - ["15", $tr-single-seals, 20]
      - ["15", [SU, ZN], 24]
      - ["15", SZ, 66]
      - [["20", "25", "30"], $tr-single-seals, 21]
      - [["20", "25", "30"], SU, 25]
      - [["20", "25", "30"], SZ, 26]
      - [["20", "25", "30"], ZN, 75]
      - ["35", $tr-single-seals, 21]   # XNC is left out here, but table 4.1.2 pairs it with this M6 nipple
      - ["35", [SU, ZN], 26]           # the summary in table 4.1.2 lacks SU
      - ["35", SZ, 60]
      - [["45", "55", "65"], $tr-single-seals, 11]
      - ["45", [SZ, ZN], 27]
      - [["45", "55"], SU, 68]
      - ["55", [SZ, ZN], 59]
      - ["65", SU, 59]                 # the summary in table 4.1.2 lacks this pairing
      - ["65", [SZ, ZN], 58]
  tr-pipe-joints:
    source: MOSIONX General Catalogue, linear guides, tables 2.8.2 and 4.1.2
    key: [size, profile, seal, part.number]
    rows:                              # joints for low blocks of sizes 20 and 25 are on request
      - ["15", any, $tr-single-seals, 37]
      - [["20", "25"], H, $tr-single-seals, [29, 38, 41, 43]]
      - [["30", "35"], any, $tr-single-seals, [29, 38, 41, 43]]
      - [["45", "55", "65"], any, $tr-single-seals, [39, 40, 42, 44]]
rules:
  - id: accessory-not-made
    require: tr-fittings
    blame: number
    verdict: invalid
    message: no grease nipple or pipe joint is numbered {number:token}
    bad: SD-022
specs:
  - tr-fittings
