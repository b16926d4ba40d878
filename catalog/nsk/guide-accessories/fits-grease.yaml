# The grease that a slider is packed with, and the nozzles that reach it. Nipples come fitted, and have no code.
format: 1
schemes: [nsk-guide, nsk-guide-slider, nsk-ra-slider, nsk-ts-guide, nsk-ts-slider]
sets:
  guide-miniature: [PU, PE, LU, LE]
  guide-full-size: [SH, SS, LH, LS, VH, LW, TS, RA, LA, HA, HS]
tables:
  guide-standard-greases:
    source: NSK Linear Guides, notes to table III-5.2
    key: [series, part.grease]
    rows:
      - [$guide-full-size, AS2]
      - [$guide-miniature, PS2]
  guide-other-greases:
    source: NSK Linear Guides, table III-5.2
    key: [series, part.grease]
    rows:
      - [$guide-full-size, { not: [AS2] }]
      - [$guide-miniature, { not: [PS2] }]
      - [LL, any]                      # no standard grease is named
  guide-nozzles:
    source: NSK Linear Guides, table III-5.6 and its notes
    key: [series, size, part.item]
    rows:
      - [[SH, SS, LH, LS, VH, LW, TS, HS], ["12", "15", "17"], NZ3]
      - [RA, ["15", "20"], NZ3]
      - [[PU, PE], "15", NZ3]
      - [LE, "15", NZ3]                # not in the table; A-V-3.4 (6) gives LE15 a drive-in nipple
      - [[SH, SS, LH, LS, VH, LW, TS, HS], { not: ["08", "10", "12", "15", "17"] }, [NZ1, NZ2, NZ5]]
      - [RA, { not: ["15", "20"] }, [NZ1, NZ2, NZ5]]
      - [[LA, HA], any, [NZ1, NZ2, NZ5]]
      - [LH, ["08", "10"], NZ4]
      - [$guide-miniature, any, NZ4]
fits:
  - role: grease
    part: nsk-grease
    via: guide-standard-greases
    quantity: 1
    reason: the standard grease of the {series} series
    source: NSK Linear Guides, notes to table III-5.2
  - role: other-grease
    part: nsk-grease
    via: guide-other-greases
    quantity: 1
    reason: for a slider that was ordered with this grease; greases must not be mixed
    source: NSK Linear Guides, A-III-5
  - role: nozzle
    part: nsk-grease-pump
    via: guide-nozzles
    quantity: 1
    reason: greases the {series}{size} slider
    source: NSK Linear Guides, table III-5.6
  - role: pump
    part: nsk-grease-pump
    when: { part.item: [pump, NZ6, NZ7] }
    quantity: 1
    reason: for greasing by hand from NSK's tubes
    source: NSK Linear Guides, A-III-5, NSK grease unit
roles:
  - { role: grease, kind: consumable }
  - { role: other-grease, kind: consumable }
  - { role: nozzle, kind: consumable }
  - { role: pump, kind: consumable }
