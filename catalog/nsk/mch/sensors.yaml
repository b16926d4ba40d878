# Sensor units. Every size of MCH and of Toughcarrier has all four.
format: 1
schemes: [mch-sensor, tch-sensor]
tables:
  mch-switches: # all by Omron
    source: NSK Monocarrier, C-1-6.3.1, and NSK Toughcarrier, C-2-6.1
    key: [sensor]
    values: [switches]
    rows:
      - [proximity-nc, [E2S-W14]]
      - [proximity-no, [E2S-W13]]
      - [proximity-mixed, [E2S-W13, E2S-W14]]
      - [photo, [EE-SX674]]
specs:
  - mch-switches
