# The bolt that holds a flanged block from below, by which `cross` tells whether another block takes the same one.
format: 1
schemes: [hiwin-guide, hiwin-block]
tables:
  bolts-from-below:
    source: the largest metric bolt that passes the hole in HIWIN Linear Guideway
    key: [block_through_hole_mm]
    values: [_bolt_from_below]
    rows:
      - [4.2..4.9, M4]
      - [5.1..6.4, M5]
      - [6.6..7.9, M6]
      - [8.4..9.9, M8]
      - [10.2..11.9, M10]
      - [12.3..14.4, M12]
      - [14.5..16.4, M14]
      - [17.5..19, M16]
  bolts-through-threads:
    source: inferred from the core of the thread, for the blocks that HIWIN Linear Guideway bolts from either side
    key: [block_mounting, block_thread]
    values: [_bolt_from_below]
    rows:
      - [C, M5, M4]
      - [C, M6, M5]
      - [C, M8, M6]
      - [C, M10, M8]
      - [C, M12, M10]
      - [C, M14, M12]
      - [C, M16, M14]
specs:
  - bolts-from-below
  - bolts-through-threads
