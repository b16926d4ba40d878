# The brochure offers double seals, protectors, caps and bellows for NH and NS, and prints a code for none of them. It
# does not say that those of LH and LS fit, so each such pairing is unconfirmed. K1 and plating are in the order code.
format: 1
schemes: [nsk-nh-ns-guide]
tables:
  # The sizes and shapes for which the earlier series has such a part.
  nh-ns-set-series:
    source: NSK Linear Guides, A-V, tables of double-seal and protector sets
    key: [series, size, part.series]
    rows:
      - [NH, { not: ["65"] }, LH]
      - [NS, any, LS]
  nh-ns-bellows-series:
    source: NSK Linear Guides, A-III-6 (2) and A-V, tables of bellows
    key: [series, size, shape, part.series, part.profile]
    rows:
      - [NH, { not: ["15"] }, any, LH, high]
      - [NH, ["25", "30", "35", "45", "55"], { not: [AN, BN] }, LH, low]
      - [NS, any, any, LS, low]
  nh-ns-fastener-series:
    source: NSK Linear Guides, tables V-1.3-16 and V-1.4-17
    key: [series, size, part.series]
    rows:
      - [NH, { not: ["15"] }, LH]
      - [NS, any, LS]
fits:
  - role: seal
    part: nsk-double-seal
    same: [size]
    via: nh-ns-set-series
    when: { part.connector: none }
    quantity: blocks
    unconfirmed: true
    reason: &unconfirmed is made for the series that {series} succeeds; the brochure offers such parts for {series},
      but prints no codes, and does not say that these fit
    source: NSK Linear Guides NH and NS, table 10
  - role: seal
    part: nsk-double-seal
    same: [size]
    via: nh-ns-set-series
    when: { part.connector: with-connector }
    quantity: blocks
    unconfirmed: true
    reason: *unconfirmed
    source: NSK Linear Guides NH and NS, table 10
  - role: protector
    part: nsk-protector
    same: [size]
    via: nh-ns-set-series
    when: { part.connector: none }
    quantity: blocks
    unconfirmed: true
    reason: *unconfirmed
    source: NSK Linear Guides NH and NS, table 10
  - role: protector
    part: nsk-protector
    same: [size]
    via: nh-ns-set-series
    when: { part.connector: with-connector }
    quantity: blocks
    unconfirmed: true
    reason: *unconfirmed
    source: NSK Linear Guides NH and NS, table 10
  - role: bellows
    part: nsk-bellows
    same: [size]
    via: nh-ns-bellows-series
    when: { part.position: end }
    enough: part.extended_length_mm >= rail_length_mm - blocks * block_length_mm - part.compressed_length_mm
    room: part.compressed_length_mm <= (rail_length_mm - blocks * block_length_mm) / 2
    prefer: [{ shape: [AN, BN], part.profile: high }, { shape: { not: [AN, BN] }, part.profile: low }]
    quantity: 2
    unconfirmed: true
    reason: *unconfirmed
    source: NSK Linear Guides NH and NS, table 10
  - role: middle-bellows
    part: nsk-bellows
    same: [size]
    via: nh-ns-bellows-series
    when: { blocks: 2.., part.position: middle }
    room: part.compressed_length_mm <= (rail_length_mm - blocks * block_length_mm) / (blocks - 1)
    quantity: blocks - 1
    unconfirmed: true
    reason: *unconfirmed
    source: NSK Linear Guides NH and NS, table 10
  - role: bellows
    part: nsk-bellows-fastener
    same: [size]
    via: nh-ns-fastener-series
    quantity: 2
    unconfirmed: true
    reason: *unconfirmed
    source: NSK Linear Guides NH and NS, table 10
roles:
  - { role: seal, each: true }
  - { role: protector, each: true }
  - { role: bellows, each: true }
