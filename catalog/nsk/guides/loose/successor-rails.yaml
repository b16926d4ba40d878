# A slider of LH or LS on the rail of its successor. This file sorts after sliders.yaml, so its own rail comes first.
format: 1
schemes: [nsk-guide-slider]
tables:
  nh-ns-later-series:
    source: NSK Linear Guides NH and NS, features
    key: [series, part.series]
    rows:
      - [LH, NH]
      - [LS, NS]
fits:
  - role: rail
    part: nsk-nh-ns-rail
    same: [size]
    via: nh-ns-later-series
    unconfirmed: true
    quantity: 1
    reason: has the mounting dimensions of the slider's own rail, but the ball groove has changed, and the brochure does
      not say that the one runs on the other
    source: NSK Linear Guides NH and NS, features
