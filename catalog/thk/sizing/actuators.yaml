# How KR and SKR actuators are sized. The worked examples follow one groove of the block and one flank of the screw,
# and count no load that does not press on it. The contact factor is in the formula for life, and not in that for
# static safety.
format: 1
schemes: [kr, kr-by-stroke]
sizing:
  - source: THK General Catalog (2006), A-399 to A-411, A-426 and A-427
    kind: actuator
    guide_method: by-groove
    screw_method: by-groove
    drag_n: block_resistance_n * sliders
    pair:
      roll_per_m: moment_factor_roll_per_m / 2
      pitch_per_m: moment_factor_pitch_per_m
      yaw_per_m: moment_factor_yaw_per_m
      dynamic_share: contact_factor
    load_factors:                  # the foot of each band of table 8, and never less than 1.2
      - { above_mm_s: 0, factor: 1.2 }
      - { above_mm_s: 1000, factor: 1.5 }
      - { above_mm_s: 2000, factor: 2 }
  - schemes: [kr]
    source: THK General Catalog (2006), model number coding of KR and SKR
    offer: { body: [series, size, lead_mm, block], length: rail_length_mm, plain_code: KR3310A+400L0-0000 }
  - source: THK General Catalog (2006), accuracy standards of KR and SKR
    when: { grade: precision }
    precision: true
