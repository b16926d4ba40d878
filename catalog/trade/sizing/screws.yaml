# A screw that goes by a trade name is sized by the method of MOSIONX, with the lowest ratings that its sellers print.
format: 1
schemes: [trade-screw]
sizing:
  - source: MOSIONX General Catalogue, ball screws 1-4, 1-5 and 1-9
    kind: screw
    load_factors:                  # the foot of each band of table 1.9.2, and never less than 1.2
      - { above_mm_s: 0, factor: 1.2 }
      - { above_mm_s: 1000, factor: 1.5 }
      - { above_mm_s: 2000, factor: 2 }
    offer: { body: [series, shaft_diameter_mm, lead_mm], length: length_mm, plain_code: SFU1605-600mm }
  - source: MOSIONX General Catalogue, ball screws 1-4-2 and 1-4-3
    shaft:
      buckling: { fixed-fixed: 20.3, fixed-supported: 10.2, supported-supported: 5.1, fixed-free: 1.3 }
      whirling: { fixed-fixed: 21.9, fixed-supported: 15.1, supported-supported: 9.7, fixed-free: 3.4 }
      yield: 11.8
      ball_circle_excess: 0.35
    assume:
      dn_limit: 50000                          # that of a rolled screw, which a trade name usually is
      ball_diameter_mm: shaft_diameter_mm / 4  # larger than any that is printed, which is the safe side
  - source: TECHNIX, p. 80, against the sellers' tables of SFU
    when: { series: DFU }
    note: the ratings printed for DFU are TBI's for the single nut, and other sellers rate that nut lower, at times by
      half; ask the seller for its own
