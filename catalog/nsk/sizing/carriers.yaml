# How Monocarriers and Toughcarriers are sized, and which are offered.
format: 1
schemes: [mcm, mce, mch, mcs, tch, tcs, tch-special, tch-thrust]
sizing:
  # The moment factors of a Monocarrier's double slider are those of the butted pair.
  - schemes: [mcm, mce, mch, mcs]
    source: NSK Monocarrier, C-1-4.7
    kind: actuator
    guide_method: largest-term
    pair:
      roll_per_m: moment_factor_roll_per_m
      pitch_per_m: moment_factor_pitch_per_m
      yaw_per_m: moment_factor_yaw_per_m
  # A Toughcarrier's double slider has no factors as a pair: each slider is worked out, over their span.
  - schemes: [tch, tcs, tch-special, tch-thrust]
    source: NSK Toughcarrier, C-2-4.7
    kind: actuator
    guide_method: largest-term
  # Only bare bodies are offered, since accessories are ordered beside them.
  - schemes: [mcm, tch]
    source: NSK Monocarrier, C-1-6.1, and NSK Toughcarrier, C-2-4.3
    offer: { body: [size, slider, lead_mm], length: stroke_mm }
  - schemes: [mch]
    source: NSK Monocarrier, C-1-6.1
    offer: { body: [series, size, slider, lead_mm], length: stroke_mm }
  - schemes: [mcm, mch, tch]
    source: NSK Monocarrier, C-1-6.1
    when: { grease: LG2 }
    clean_room: true
