# Bellows and covers for a set. One goes from each end of the rail to the nearest block, and is compressed when the other
# is extended.
format: 1
schemes: [thk-guide]
tables:
  thk-bellows-for-guides:
    source: THK LM Guide General Catalog, A1-498 to A1-504
    key: [series, size, part.style, part.size]
    rows:
      - [SHS, "15", JSH, "15"]
      - [SHS, "20", JSH, "20"]
      - [SHS, "25", JSH, "25"]
      - [SHS, "30", JSH, "30"]
      - [SHS, "35", JSH, "35"]
      - [SHS, "45", JSH, "45"]
      - [SHS, "55", JSH, "55"]
      - [SHS, "65", JSH, "65"]
      - [SSR, "15", JSSR, 15X]
      - [SSR, "20", JSSR, 20X]
      - [SSR, "25", JSSR, 25X]
      - [SSR, "30", JSSR, 30X]
      - [SSR, "35", JSSR, 35X]
      - [HSR, "15", [JH, DH], "15"]
      - [HSR, "20", [JH, DH], "20"]
      - [HSR, "25", [JH, DH], "25"]
      - [HSR, "30", JH, "30"]
      - [HSR, "35", JH, "35"]
      - [HSR, "45", JH, "45"]
      - [HSR, "55", JH, "55"]
      - [HSR, "65", JH, "65"]
      - [HSR, "85", JH, "85"]
      - [SR, "15", [JS, DS], "15"]
      - [SR, "20", [JS, DS], "20"]
      - [SR, "25", [JS, DS], "25"]
      - [SR, "30", JS, "30"]
      - [SR, "35", JS, "35"]
      - [SR, "45", JS, "45"]
      - [SR, "55", JS, "55"]
      - [SR, "70", JS, "70"]
specs:
  - _free_rail_mm = rail_length_mm - blocks * block_length_mm
fits:
  - role: bellows
    part: thk-bellows
    via: thk-bellows-for-guides
    quantity: 2
    enough: part.extended_length_mm >= _free_rail_mm - part.compressed_length_mm
    room: part.compressed_length_mm <= _free_rail_mm / 2
    reason: covers the rail from each end to the nearest block, and takes {part.compressed_length_mm} mm of the travel at
      each
    source: THK LM Guide General Catalog, A1-498 to A1-504
  - role: cover
    part: thk-guide-cover
    same: [size]
    when: { series: HSR }
    quantity: 2
    enough: part.extended_length_mm >= _free_rail_mm - part.compressed_length_mm
    room: part.compressed_length_mm <= _free_rail_mm / 2
    reason: covers the rail from each end to the nearest block, and takes {part.compressed_length_mm} mm of the travel at
      each
    source: THK LM Guide General Catalog, A1-511
roles:
  - role: bellows
    note: THK machines the block and the rail for bellows, so name them when ordering the guide; the lengths are for
      blocks that touch, on a level rail
  - role: cover
    note: THK machines the block and the rail for covers, so name them when ordering the guide
