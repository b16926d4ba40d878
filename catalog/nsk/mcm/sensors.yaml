format: 1
schemes: [mcm-sensor]
tables:
  mcm-sensor-designs:
    source: NSK Monocarrier, C-1-5.3.1
    key: [size, design]
    rows:
      - ["02", "0"]
      - [{ not: ["02"] }, "1"]
  mcm-sensor-contents:
    source: NSK Monocarrier, C-1-5.3.1
    key: [sensor]
    values: [contents]
    rows:
      - [proximity-nc, 3 Omron E2S-W14]
      - [proximity-no, 3 Omron E2S-W13]
      - [proximity-mixed, 1 Omron E2S-W13 and 2 Omron E2S-W14]
      - [photo, 3 Omron EE-SX674 with EE-1001 connectors]
rules:
  - id: accessory-not-made
    require: mcm-sensor-designs
    blame: [design, size]
    verdict: invalid
    message: sensor units end in 00 to 02 for MCM02, and in 10 to 13 for the other sizes
    bad: MC-SR05-00
  - id: accessory-not-made
    forbid: { size: "02", sensor: photo }
    blame: [sensor, size]
    verdict: invalid
    message: MCM02 has no photo sensor unit
    source: NSK Monocarrier, C-1-5.3.1
    bad: MC-SR02-03
specs:
  - mcm-sensor-contents
