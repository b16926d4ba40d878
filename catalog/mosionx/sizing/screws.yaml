# How ball screws are sized.
format: 1
schemes: [screw]
sizing:
  - source: MOSIONX General Catalogue, ball screws 1-4, 1-5 and 1-9
    kind: screw
    load_factors:                  # the foot of each band of table 1.9.2, and never less than 1.2
      - { above_mm_s: 0, factor: 1.2 }
      - { above_mm_s: 1000, factor: 1.5 }
      - { above_mm_s: 2000, factor: 2 }
    offer:
      body: [series, shaft_diameter_mm, lead_mm, circuits]
      length: length_mm
      plain_code: SFNUR01605T4DFC7-600-P0
  - source: MOSIONX General Catalogue, ball screws 1-4-2 and 1-4-3
    shaft:
      # m, which includes a safety factor of 0.5
      buckling: { fixed-fixed: 20.3, fixed-supported: 10.2, supported-supported: 5.1, fixed-free: 1.3 }
      # f, which includes a safety factor of 0.8
      whirling: { fixed-fixed: 21.9, fixed-supported: 15.1, supported-supported: 9.7, fixed-free: 3.4 }
      yield: 11.8
      # Inferred: the few ball circles that are printed, for XSV and in 1-9, exceed the shaft by 0.16 to 0.34 balls.
      ball_circle_excess: 0.35
  - source: MOSIONX General Catalogue, ball screws 2-1
    when: { process: ground }
    precision: true
