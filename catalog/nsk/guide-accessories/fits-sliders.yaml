# The parts of fits-guides.yaml, for a slider that is bought without its rail.
format: 1
schemes: [nsk-guide-slider]
fits:
  - role: seal
    part: nsk-double-seal
    same: [size]
    via: guide-set-series
    quantity: 1
    reason: doubles the seal at one end of the slider
    source: NSK Linear Guides, A-III-6 (2)
  - role: protector
    part: nsk-protector
    same: [size]
    via: guide-set-series
    quantity: 1
    reason: shields the seal at one end of the slider
    source: NSK Linear Guides, A-III-6 (2)
  - role: bellows
    part: nsk-bellows
    same: [size]
    via: guide-bellows-series
    quantity: 1
    reason: covers the rail on one side of the slider
    source: NSK Linear Guides, A-III-6 (2)
  - role: bellows
    part: nsk-bellows-fastener
    same: [size]
    via: guide-fastener-series
    quantity: 1
    reason: holds the bellows at one end of the slider's rail
    source: NSK Linear Guides, figure III-6.7
