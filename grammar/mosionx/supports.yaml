# What holds and turns a ball screw: its support units and its coupling.
format: 1
maker: MOSIONX
schemes:
  support:
    title: Ball screw support unit
    kind: screw-support
    source: MOSIONX General Catalogue, support units 1-1
    pattern: "{series}-{size}"
    also: ["{series}-{size:2}"]
    generic: true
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
      size: { digits: [1, 2] }      # the journal of the fixed end, not the screw's diameter
    example: BK-12
    bad: BK-45
  coupling:
    title: SRJ flexible coupling
    kind: coupling
    source: MOSIONX General Catalogue, couplings 1-1
    pattern: SRJ-{size}C-{first_bore_mm}x{second_bore_mm}
    model: SRJ-{size}C
    also: ["SRJ-{size}C-{first_bore_mm}*{second_bore_mm}"]
    fixed: { series: SRJ }
    fields:
      size: { one_of: ["20", "30", "40", "55", "65"] }
      first_bore_mm: { use: coupling-bore }
      second_bore_mm: { use: coupling-bore }
    example: SRJ-30C-8x10
    bad: SRJ-30C-6x16
shared:
  coupling-bore:
    # What can be written: whole millimetres, eighths of an inch, and 9.5. The tables say which are standard.
    one_of: [3, 3.175, 4, 5, 6, 6.35, 7, 8, 9, 9.5, 9.525, 10, 11, 12, 12.7, 13, 14, 15, 15.875, 16, 17, 18, 19, 19.05,
             20, 21, 22, 22.225, 23, 24, 25, 25.4, 26, 27, 28, 28.575, 29, 30, 31, 31.75, 32, 33, 34, 34.925, 35]
