# WRP roller packs. The pack on the loaded side takes a fitting plate, and the one opposite a wedge block.
format: 1
schemes: [nsk-roller-pack]
tables:
  wrp-packs:
    source: NSK Linear Guides, A-VI-3.10
    key: [size]
    values: [block_width_mm, height_mm, block_length_mm, height_with_plate_mm, height_with_wedge_mm,
             guide_dynamic_load_n, guide_static_load_n]
    rows:
      - ["251907", 25, 19, 65.5, 24, 31, 31000, 40500]
      - ["312609", 31, 26, 85, 31, 40, 57000, 73000]
      - ["383310", 38.1, 33.31, 104, 38.91, 50.8, 91000, 113000]
      - ["454014", 45, 40, 138, 45, 60, 151000, 191000]
  wrp-basis:
    source: NSK Linear Guides, A-VI-3.8
    key: []
    values: [guide_rated_distance_km, rolling_element]
    rows:
      - [50, roller]
  wrp-partners:
    source: NSK Linear Guides, A-VI-3.10
    key: [size, part.size]
    rows:
      - ["251907", "25"]
      - ["312609", "31"]
      - ["383310", "38"]
      - ["454014", "45"]
rules:
  - id: spelling-unconfirmed
    forbid: { height_class: { not: [unsorted] } }
    blame: height_class
    verdict: consult
    message: packs can be sorted into height class {height_class}, but the catalogue does not show it in a code
    help: confirm the spelling with NSK
    source: NSK Linear Guides, table VI-3.1
    bad: WRP 251907C
specs:
  - wrp-packs
  - wrp-basis
fits:
  - role: fitting-plate
    part: nsk-fitting-plate
    via: wrp-partners
    quantity: 1
    reason: aligns a pack on the loaded side
    source: NSK Linear Guides, A-VI-3.7
  - role: wedge-block
    part: nsk-wedge-block
    via: wrp-partners
    quantity: 1
    reason: preloads a pack on the unloaded side
    source: NSK Linear Guides, A-VI-3.7
