# The support units of a ball screw, singly and in pairs. With a hyphen after its letters, a name is MOSIONX's own.
format: 1
maker: Trade
fields:
  size: { digits: [1, 2] }             # the journal of the fixed end, not the screw's diameter
  grade:
    label: seller's grade
    one_of: [C7, C5, C3]
    absent: none
schemes:
  trade-support:
    title: Ball screw support unit
    kind: screw-support
    source: TECHNIX, pp. 76 and 77, and NBS, tables of shaft ends
    pattern: "{series}{size}[-{grade}]"
    fields:
      series:
        one_of: [BK, BF, EK, EF, FK, FF]
        meanings:
          BK: fixed end, square housing
          BF: free end, square housing
          EK: fixed end, square housing
          EF: free end, square housing
          FK: fixed end, flanged housing
          FF: free end, flanged housing
    example: BK12-C5
    bad: BK45-C5
  trade-support-pair:
    title: Pair of ball screw support units
    kind: screw-support
    source: TECHNIX, pp. 76 and 77; the pairs are named as in the PrintNC part lists
    pattern: "{series}{size}[-{grade}]"
    also: ["{series}-{size}[-{grade}]"]
    fields:
      series:
        one_of: { BKBF: BKBF, EKEF: EKEF, FKFF: FKFF, BK/BF: BKBF, EK/EF: EKEF, FK/FF: FKFF }
        meanings:
          BKBF: a fixed BK and a free BF
          EKEF: a fixed EK and a free EF
          FKFF: a fixed FK and a free FF
    example: BKBF12
    bad: BKBF45
