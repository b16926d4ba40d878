# Sensors come three to an actuator, with their rail and detecting plate.
format: 1
schemes: [kr]
tables:
  kr-sensors:
    source: THK General Catalog (2006), B-308 to B-310
    key: [sensor]
    values: [sensor_kind, switch_model, switches, _has_sensor_rail]
    rows:
      - ["1", rail-only, ~, ~, 1]
      - ["2", photo, EE-SX671, 3, 1]
      - ["4", proximity-no, GL-12F, 3, 1]
      - ["5", proximity-no, GXL-N12F, 3, 1]
      - ["6", photo, EE-SX674, 3, 1]
      - ["7", proximity-no, APM-D3A1-001, 3, 1]
      - ["8", proximity-no, GL-N12F, 3, 1]
      - ["9", proximity-nc, GL-N12FB, 3, 1]
      - [A, proximity-nc, GXL-N12FB, 3, 1]
      - [B, proximity-nc, APM-D3B1-003, 3, 1]
      - [C, proximity-mixed, [GL-N12F, GL-N12FB], 3, 1]
      - [D, proximity-mixed, [GXL-N12F, GXL-N12FB], 3, 1]
      - [E, proximity-mixed, [APM-D3A1-001, APM-D3B1-003], 3, 1]
rules:
  - id: option-not-made
    forbid: { size: "15", sensor: ["2", "6"] }
    blame: [sensor, size]
    verdict: invalid
    message: KR15 takes no photo sensors
    help: take the Yamatake proximity sensors 7, B or E
    source: THK General Catalog (2006), A-430
    bad: KR1502A+150LH0-0600
  - id: not-in-catalogue
    forbid: { size: "15", sensor: ["4", "5", "8", "9", A, C, D] }
    blame: [sensor, size]
    verdict: consult
    message: the catalogue shows KR15 with Yamatake's proximity sensors only, and not with those of SUNX
    help: take sensors 7, B or E, or ask THK
    source: THK General Catalog (2006), B-309
    bad: KR1502A+150LH0-0400
