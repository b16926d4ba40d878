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
  thk-usual-bellows:
    source: THK LM Guide General Catalog, A1-498 to A1-503
    key: [series, size]
    values: [_bellows_ratio]
    rows:
      - [[SHS, HSR, SSR, SR], "15", 5]
      - [[SHS, HSR], "20", 6]
      - [[SSR, SR], "20", 5]
      - [[SHS, HSR, SSR, SR], ["25", "30", "35", "45"], 7]
      - [[SHS, HSR], "55", 7]
      - [SR, "55", 9]
      - [SHS, "65", 9]
      - [HSR, "65", 7]
      - [SR, "70", 10]
      - [HSR, "85", 10]
  # The shortest listed cover of which one compressed and one extended span the free rail.
  thk-usual-covers:
    source: THK LM Guide General Catalog, A1-511
    for: { series: HSR }
    key: [size, _free_rail_mm]
    values: [_cover_compressed_mm, _cover_extended_mm]
    rows:
      - ["25", ..330, 100, 230]
      - ["25", 331..530, 150, 380]
      - ["25", 531..730, 200, 530]
      - [["30", "35"], ..530, 150, 380]
      - [["30", "35"], 531..730, 200, 530]
      - [["30", "35", "45"], 731..930, 250, 680]
      - [["35", "45"], 931..1130, 300, 830]
      - ["45", ..730, 200, 530]
      - ["45", 1131..1330, 350, 980]
      - ["55", ..1110, 250, 860]
      - ["55", 1111..1360, 300, 1060]
      - ["55", 1361..1680, 350, 1330]
      - ["55", 1681..1860, 400, 1460]
specs:
  - _free_rail_mm = ceil(rail_length_mm - blocks * block_length_mm)
  - thk-usual-bellows
  - thk-usual-covers
  # The catalogue's Lmin = stroke / (A - 1), where the stroke is the free rail less two Lmin. Its example rounds up to 5 mm.
  - _bellows_compressed_mm = 5 * ceil(_free_rail_mm / (_bellows_ratio + 1) / 5)
  - _bellows_extended_mm = _bellows_compressed_mm * _bellows_ratio
fits:
  # A bill takes the first fit of each role. The second lets a list have other lengths.
  - role: bellows
    part: thk-bellows
    same: [_bellows_compressed_mm = part.compressed_length_mm, _bellows_extended_mm = part.extended_length_mm]
    via: thk-bellows-for-guides
    when: { part.style: [JSH, JSSR, JH, JS] }
    quantity: 2
    enough: &spans part.extended_length_mm >= _free_rail_mm - part.compressed_length_mm
    room: &has-room part.compressed_length_mm <= _free_rail_mm / 2
    reason: &covers-the-rail covers the rail from each end to the nearest block, and takes {part.compressed_length_mm} mm
      of the travel at each
    source: THK LM Guide General Catalog, A1-498 to A1-503
  - role: bellows
    part: thk-bellows
    via: thk-bellows-for-guides
    quantity: 2
    enough: *spans
    room: *has-room
    reason: *covers-the-rail
    source: THK LM Guide General Catalog, A1-498 to A1-504
  - role: cover
    part: thk-guide-cover
    same: [size, _cover_compressed_mm = part.compressed_length_mm, _cover_extended_mm = part.extended_length_mm]
    quantity: 2
    enough: *spans
    room: *has-room
    reason: *covers-the-rail
    source: THK LM Guide General Catalog, A1-511
  - role: cover
    part: thk-guide-cover
    same: [size]
    when: { series: HSR }
    quantity: 2
    enough: *spans
    room: *has-room
    reason: *covers-the-rail
    source: THK LM Guide General Catalog, A1-511
roles:
  - role: bellows
    note: THK machines the block and the rail for bellows, so name them when ordering the guide; the lengths are for
      blocks that touch, on a level rail
  - role: cover
    note: THK machines the block and the rail for covers, so name them when ordering the guide
    gaps:
      - reason: the listed covers are for HSR25 to HSR55, and only for short rails; bellows are made to any length
        source: THK LM Guide General Catalog, A1-511
