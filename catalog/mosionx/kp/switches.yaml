# Limit switches come three to a set. Each kind has one code for each size.
format: 1
schemes: [kp]
tables:
  kp-switch-sizes:
    source: MOSIONX General Catalogue, single-axis robots 1-9-3 and table 1.9.6
    key: [size, switch]
    rows:
      - ["26", [none, S01, S04, S07, S10, S13]]
      - ["33", [none, S02, S05, S08, S11, S14]]
      - ["46", [none, S03, S06, S09, S12, S15]]
  kp-switches:
    source: MOSIONX General Catalogue, single-axis robots 1-3-2 and 1-9-3
    key: [switch]
    values: [switch_model, switches, sensor]
    rows:
      # The catalogue names only the models. NSK Monocarrier lists the EE-SX67 series as photo sensors, and in
      # Panasonic's order guide for GX-F/H proximity sensors the letter A is normally open.
      - [[S04, S05, S06], EE-SX671, 3, photo]
      - [[S07, S08, S09], EE-SX674, 3, photo]
      - [[S10, S11, S12], GX-F12A, 3, proximity-no]
      - [[S13, S14, S15], GX-F12A-P, 3, proximity-no]
rules:
  - id: option-not-made
    require: kp-switch-sizes
    blame: [switch, size]
    verdict: invalid
    message: switch code {switch} belongs to another size than KP{size}
    bad: KP02602KN-1-200-H+F00S08
