# A slider, sold apart. It comes on a temporary rail.
format: 1
schemes: [nsk-nh-ns-slider]
tables:
  nh-ns-earlier-series:
    source: NSK Linear Guides NH and NS, features
    key: [series, part.series]
    rows:
      - [NH, LH]
      - [NS, LS]
rules:
  - id: spelling-unconfirmed
    forbid: { lubricator: k1, finish: { not: [untreated] } }
    blame: [finish, lubricator]
    verdict: consult
    message: the brochure shows one option in a slider's code, and not how K1 and plating are written together
    help: confirm the spelling with NSK
    source: NSK Linear Guides NH and NS, 11 (2)
    bad: NAH25ANZ-K-F
specs:
  - nh-ns-stainless-holes
  - nh-ns-sliders
  - nh-ns-lubricators
  - block_length_mm = _slider_length_mm + _k1_extra_mm
  - nh-ns-ratings
  - nh-ns-series
  - nh-ns-speeds
  - nh-ns-temperatures
  - nh-ns-clearances
  - mass_kg = block_mass_kg
fits:
  - role: rail
    part: nsk-nh-ns-rail
    same: [series, size]
    prefer: [{ preload: ZT, part.preload: ZT }, { preload: [ZZ, ZH], part.preload: ZZ }]
    quantity: 1
    reason: the slider runs on an interchangeable rail of its series and size
    source: NSK Linear Guides NH and NS, 11 (2)
  - role: rail
    part: nsk-guide-rail
    same: [size]
    via: nh-ns-earlier-series
    unconfirmed: true
    quantity: 1
    reason: has the mounting dimensions of the slider's own rail, but the ball groove has changed, and the brochure does
      not say that the one runs on the other
    source: NSK Linear Guides NH and NS, features
  # The parts of accessories.yaml, for a slider that is bought without its rail.
  - role: seal
    part: nsk-double-seal
    same: [size]
    via: nh-ns-set-series
    quantity: 1
    unconfirmed: true
    reason: &unconfirmed is made for the series that {series} succeeds; the brochure offers such parts for {series},
      but prints no codes, and does not say that these fit
    source: NSK Linear Guides NH and NS, table 10
  - role: protector
    part: nsk-protector
    same: [size]
    via: nh-ns-set-series
    quantity: 1
    unconfirmed: true
    reason: *unconfirmed
    source: NSK Linear Guides NH and NS, table 10
  - role: bellows
    part: nsk-bellows
    same: [size]
    via: nh-ns-bellows-series
    quantity: 1
    unconfirmed: true
    reason: *unconfirmed
    source: NSK Linear Guides NH and NS, table 10
  - role: bellows
    part: nsk-bellows-fastener
    same: [size]
    via: nh-ns-fastener-series
    quantity: 1
    unconfirmed: true
    reason: *unconfirmed
    source: NSK Linear Guides NH and NS, table 10
roles:
  - { role: rail, kind: counterpart }
  - { role: bellows, each: true }
