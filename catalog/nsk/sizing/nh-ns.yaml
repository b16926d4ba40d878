# How NH and NS guides are sized. Their brochure has no method, so they follow LH and LS, whose dimensions and static
# ratings they have. The dynamic rating is C50, the one for 50 km.
format: 1
schemes: [nsk-nh-ns-guide, nsk-nh-ns-slider]
sizing:
  - source: NSK Linear Guides, A-III-2.2
    kind: guide
    guide_method: contact-angle
    derive_moment_factors: true
    least_reliable_life_km: 3000
    assume: { contact_angle_deg: 50, guide_static_reverse_ratio: 0.78, guide_static_lateral_ratio: 0.65 }
    note: the brochure of NH and NS has no method, so that of LH and LS is used, with their contact angle
  - schemes: [nsk-nh-ns-guide]
    source: NSK Linear Guides NH and NS, 11 (1)
    offer: { body: [series, size, shape], length: rail_length_mm, plain_code: NH301000ANC2-**PN0 }
  - source: NSK Linear Guides, A-III-2.2 (8)
    when: { preload: [Z3, ZH] }
    caveat: this life leaves out the preload, which NSK asks to be consulted about for a medium one
  - schemes: [nsk-nh-ns-slider]
    source: NSK Linear Guides NH and NS, 11 (2)
    note: a loose slider has no rail, so the stroke is not checked
