# How guides are sized, and which are offered.
format: 1
schemes: [nsk-guide, nsk-ts-guide]
sizing:
  - source: NSK Linear Guides, A-III-2.2
    kind: guide
    guide_method: contact-angle
    guideline_speed_mm_s: 1667     # printed as 100 m/min; more needs other end caps
    least_reliable_life_km: 3000
  - schemes: [nsk-guide]
    source: NSK Linear Guides, A-V
    offer: { body: [series, size, shape], length: rail_length_mm, plain_code: LH301000ANC2-**PN0 }
  - schemes: [nsk-ts-guide]
    source: NSK Linear Guides, A-V
    offer: { body: [series, size, shape], length: rail_length_mm }
  - schemes: [nsk-guide]
    source: NSK Linear Guides, A-III-2.2 (8)
    when: { preload: [Z3, Z4] }
    caveat: this life leaves out the preload, which NSK asks to be consulted about for Z3 and Z4
