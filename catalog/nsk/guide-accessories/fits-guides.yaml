# Seals, protectors and bellows for a rail with sliders.
#
# The catalogue does not say how many sets a slider takes. They are counted one to an end, since only the end with the
# grease nipple needs the connector.
format: 1
schemes: [nsk-guide]
tables:
  guide-set-series:
    source: NSK Linear Guides, A-V, tables of double-seal and protector sets
    key: [series, size, part.series]
    rows:
      - [[LH, SH], ["15", "20", "25", "30", "35", "45", "55"], LH]
      - [[LS, SS, HS], any, LS]
      - [LW, any, LW]
  guide-bellows-series:
    source: NSK Linear Guides, A-III-6 (2) and A-V, tables of bellows
    key: [series, size, shape, part.series, part.profile]
    rows:
      # High bellows are meant for AN and BN. They also mount on a lower slider, and then stand above it.
      - [[LH, SH], { not: ["08", "10", "12", "15"] }, any, LH, high]
      - [[LH, SH], ["25", "30", "35", "45", "55"], { not: [AN, BN] }, LH, low]
      - [[LS, SS], any, any, LS, low]
      - [LW, any, any, LW, any]
      - [LA, any, any, LA, high]
      - [LA, any, { not: [AN, BN] }, LA, low]
  guide-fastener-series:
    source: NSK Linear Guides, tables V-1.1-17, V-1.2-17, V-1.3-16 and V-1.4-17
    key: [series, size, part.series]
    rows:
      - [[LH, SH], ["20", "25", "30", "35", "45", "55", "65"], LH]
      - [[LS, SS], any, LS]
fits:
  - role: seal
    part: nsk-double-seal
    same: [size]
    via: guide-set-series
    when: { part.connector: none }
    quantity: blocks
    reason: doubles the seal at the end of each slider that has no grease nipple
    source: NSK Linear Guides, A-III-6 (2)
  - role: seal
    part: nsk-double-seal
    same: [size]
    via: guide-set-series
    when: { part.connector: with-connector }
    quantity: blocks
    reason: doubles the seal at the end of each slider that has the grease nipple
    source: NSK Linear Guides, A-III-6 (2)
  - role: protector
    part: nsk-protector
    same: [size]
    via: guide-set-series
    when: { part.connector: none }
    quantity: blocks
    reason: shields the seal at the end of each slider that has no grease nipple
    source: NSK Linear Guides, A-III-6 (2)
  - role: protector
    part: nsk-protector
    same: [size]
    via: guide-set-series
    when: { part.connector: with-connector }
    quantity: blocks
    reason: shields the seal at the end of each slider that has the grease nipple
    source: NSK Linear Guides, A-III-6 (2)
  - role: bellows
    part: nsk-bellows
    same: [size]
    via: guide-bellows-series
    when: { part.position: end }
    quantity: 2
    enough: part.extended_length_mm >= rail_length_mm - blocks * block_length_mm - part.compressed_length_mm
    room: part.compressed_length_mm <= (rail_length_mm - blocks * block_length_mm) / 2
    prefer: [{ shape: [AN, BN], part.profile: high }, { shape: { not: [AN, BN] }, part.profile: low }]
    reason: covers the rail from each end to the nearest slider, and takes {part.compressed_length_mm} mm of the travel
      at each
    source: NSK Linear Guides, A-III-6 (2)
  - role: middle-bellows
    part: nsk-bellows
    same: [size]
    via: guide-bellows-series
    when: { blocks: 2.., part.position: middle }
    quantity: blocks - 1
    room: part.compressed_length_mm <= (rail_length_mm - blocks * block_length_mm) / (blocks - 1)
    reason: covers the rail between two sliders
    source: NSK Linear Guides, A-III-6 (2)
  - role: bellows
    part: nsk-bellows-fastener
    same: [size]
    via: guide-fastener-series
    quantity: 2
    reason: holds the bellows at each end of the rail
    source: NSK Linear Guides, figure III-6.7
