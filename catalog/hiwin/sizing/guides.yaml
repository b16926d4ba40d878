# How guides are sized. RG has rollers and is rated for 100 km, which its specs say. The catalogue holds a moment only
# against its static rating, so the moment factors are derived. It has no rule for blocks that touch.
format: 1
schemes: [hiwin-guide, hiwin-block, hiwin-mg, hiwin-mg-block]
sizing:
  - source: HIWIN Linear Guideway, 1-3 to 1-5
    kind: guide
    derive_moment_factors: true
    load_factors:                  # the foot of each band of table 1-2, and never less than 1.2
      - { above_mm_s: 0, factor: 1.2 }
      - { above_mm_s: 1000, factor: 1.5 }
      - { above_mm_s: 2000, factor: 2 }
  - schemes: [hiwin-guide, hiwin-block]
    source: HIWIN Linear Guideway, 1-5-3
    guide_method: sum
  - schemes: [hiwin-mg, hiwin-mg-block]
    source: HIWIN Linear Guideway, 1-5-3
    guide_method: larger-direction
  - schemes: [hiwin-guide]
    source: HIWIN Linear Guideway, model numbers
    offer:
      body: [series, block_type, size, load_type, block_mounting]
      length: rail_length_mm
      plain_code: HGH20CA2R1000Z0C
  - schemes: [hiwin-mg]
    source: HIWIN Linear Guideway, model numbers
    offer: { body: [series, size, block_type], length: rail_length_mm, plain_code: MGN12H2R400Z0C }
  - schemes: [hiwin-guide, hiwin-block]
    source: HIWIN Linear Guideway, 1-5-4
    when: { preload: [ZA, ZB] }
    note: this life leaves out the preload {preload}, which HIWIN says shortens it
  - schemes: [hiwin-block, hiwin-mg-block]
    source: HIWIN Linear Guideway, model numbers
    note: a loose block has no rail, so the stroke is not checked
