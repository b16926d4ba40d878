# How KK stages are sized. Their catalogue has ratings and no formula, so they follow HIWIN's guides. The static
# moments of two sliders are printed for the pair.
format: 1
schemes: [kk, kk-short]
sizing:
  - source: HIWIN Linear Guideway, 1-3 to 1-5
    kind: actuator
    guide_method: sum
    derive_moment_factors: true
    pair:
      roll_per_m: guide_static_load_n / static_moment_roll_n_m
      pitch_per_m: guide_static_load_n / static_moment_pitch_n_m
      yaw_per_m: guide_static_load_n / static_moment_yaw_n_m
    load_factors:                  # the foot of each band of table 1-2, and never less than 1.2
      - { above_mm_s: 0, factor: 1.2 }
      - { above_mm_s: 1000, factor: 1.5 }
      - { above_mm_s: 2000, factor: 2 }
    note: the catalogue of KK has no formula for life, so that of HIWIN's guides is used, with ratings for 50 km
  - schemes: [kk]
    source: HIWIN Compact, 3.2
    offer: { body: [size, lead_mm, slider, sliders], length: rail_length_mm, plain_code: KK06010C0300A1F000 }
  - source: HIWIN Compact, 3.3.3
    when: { grade: precision }
    precision: true
