# The last two characters of the code: the motor housing, then the intermediate flange. One number means different
# parts in different sizes. In a motor's name, `x` is any one character.
format: 1
schemes: [kr]
sets:
  # Servo motors, by the side of their flange. The smallest sizes do not take the strongest motor of a frame.
  kr-servos-40mm-to-50w: [SGMAH-A3, SGMAH-A5, HC-MFS053, Q1AA04003D, Q1AA04005D, R88M-W03030, R88M-W05030, β0.2/5000is]
  kr-servos-40mm-100w: [SGMAH-01, HC-MFS13, Q1AA04010D, R88M-W10030, β0.3/5000is]
  kr-servos-60mm: [SGMPH-01, SGMAH-02, SGMAH-04, HC-MFS23, HC-KFS23, HC-MFS43, HC-KFS43, Q1AA06020D, Q1AA06040D,
                   R88M-W20030, R88M-W40030, β0.4/5000is, β0.5/5000is, β1/5000is]
  kr-servos-80mm-flat: [SGMPH-02, SGMPH-04]
  kr-servos-80mm-750w: [SGMAH-08, HC-MFS73, HC-KFS73, R88M-W75030]
  kr-matsushita-38mm: [MSMA3A, MSMA5A, MSMA01]
  kr-matsushita-60mm: [MQMA01, MSMA02, MSMA04]
  # Oriental Motor's steppers.
  kr-steppers-28mm: [ASC3x, PMU33, PMU35, PMC33, PMC35, PMM33, PMM35]
  kr-steppers-42mm: [AS46, ASC46, RK54x, UMK24x, PK24x]
  kr-steppers-56mm: [UMK26x, PK26x]
  kr-steppers-60mm: [AS6x, ASC66, RK56x]
  kr-steppers-85mm: [AS9x, RK59x]
tables:
  kr-brackets:
    source: THK General Catalog (2006), B-312 to B-341
    key: [series, size, bracket]
    values: [intermediate_flange, motors]
    rows:
      - [KR, "15", "00", ~, ~]
      - [KR, "15", 0A, F15-A, [HC-AQ013, HC-AQ023]]
      - [KR, "15", 0B, F15-B, [SGMM-A1, SGMM-A2]]
      - [KR, "15", 0C, F15-C, ~]
      - [KR, "15", 0D, F15-D, $kr-steppers-28mm]

      - [KR, "20", "00", ~, ~]
      - [KR, "20", 0A, F20-A, [MSMA3A, MSMA5A]]
      - [KR, "20", 0B, F20-B, $kr-servos-40mm-to-50w]
      - [KR, "20", 0E, F20-E, $kr-steppers-42mm]
      - [KR, "20", 0F, F20-F, $kr-steppers-28mm]
      - [KR, "20", 0G, F20-G, ~]
      - [KR, "20", 3M, F20-M, [HC-AQ013, HC-AQ023, HC-AQ033]]
      - [KR, "20", 3N, F20-N, [SGMM-A1, SGMM-A2, SGMM-A3]]

      - [KR, "26", "00", ~, ~]
      - [KR, "26", 0A, F26-A, [MSMA3A, MSMA5A]]
      - [KR, "26", 0B, F26-B, $kr-servos-40mm-to-50w]
      - [KR, "26", 0E, F26-E, $kr-steppers-42mm]
      - [KR, "26", 0F, F26-F, $kr-steppers-28mm]
      - [KR, "26", 0G, F26-G, ~]
      - [KR, "26", 0M, F26-M, [HC-AQ013, HC-AQ023, HC-AQ033]]
      - [KR, "26", 0N, F26-N, [SGMM-A1, SGMM-A2, SGMM-A3]]

      - [KR, 30H, "00", ~, ~]
      - [KR, 30H, 0A, F30-A, $kr-matsushita-38mm]
      - [KR, 30H, 0B, F30-B, [$kr-servos-40mm-to-50w, $kr-servos-40mm-100w]]
      - [KR, 30H, XC, F30-C, $kr-steppers-42mm]
      - [KR, 30H, 0D, F30-D, $kr-steppers-56mm]
      - [KR, 30H, 0E, F30-E, $kr-steppers-60mm]

      - [KR, "33", ["00", "10", "50"], ~, ~]
      - [KR, "33", "30", ~, ~] # the housing for a bracket of one's own
      - [KR, "33", "40", ~, ~] # the turnaround housing
      - [KR, "33", 5F, F33-F, $kr-steppers-56mm]
      - [KR, "33", 5G, F33-G, $kr-steppers-60mm]
      - [KR, "33", 5H, F33-H, [$kr-servos-40mm-to-50w, $kr-servos-40mm-100w]]
      - [KR, "33", 5I, F33-I, $kr-steppers-42mm]
      - [KR, "33", 5K, F33-K, $kr-matsushita-38mm]

      - [KR, 45H, "00", ~, ~]
      - [KR, 45H, 0A, F45-A, $kr-matsushita-38mm]
      - [KR, 45H, 0B, F45-B, [$kr-servos-40mm-to-50w, $kr-servos-40mm-100w]]
      - [KR, 45H, 0C, F45-C, $kr-matsushita-60mm]
      - [KR, 45H, 0D, F45-D, $kr-servos-60mm]
      - [KR, 45H, 0F, F45-F, $kr-steppers-60mm]

      - [KR, "46", ["00", "20", "50", "60"], ~, ~]
      - [KR, "46", "10", ~, $kr-steppers-60mm]
      - [KR, "46", "30", ~, $kr-matsushita-60mm]
      - [KR, "46", "40", ~, $kr-servos-60mm]
      - [KR, "46", 0F, F46-F, [$kr-servos-40mm-to-50w, $kr-servos-40mm-100w]]
      - [KR, "46", 0G, F46-G, $kr-matsushita-38mm]

      - [KR, "55", "00", ~, $kr-servos-60mm]
      - [KR, "55", "10", ~, ~]
      - [KR, "55", 0A, F55-A, [MSMA08, Q1AA07075D]]
      - [KR, "55", 0B, F55-B, [$kr-servos-80mm-flat, $kr-servos-80mm-750w]]
      - [KR, "55", 0G, F55-G, $kr-steppers-85mm]

      - [KR, "65", "00", ~, $kr-servos-80mm-flat]
      - [KR, "65", ["10", "20"], ~, ~]
      - [KR, "65", 0A, F65-A, $kr-servos-60mm]
      - [KR, "65", 2B, F65-B, [MSMA08, Q1AA07075D]]
      - [KR, "65", 2F, F65-F, $kr-steppers-85mm]
      - [KR, "65", 0G, F65-G, $kr-servos-80mm-750w]

      # The flanges of SKR have no model numbers.
      - [SKR, "33", ["00", 0B], ~, ~]
      - [SKR, "33", 0F, ~, [UMK26x, CSK26x]]
      - [SKR, "33", 0G, ~, $kr-steppers-60mm]
      - [SKR, "33", 0H, ~, [$kr-servos-40mm-to-50w, $kr-servos-40mm-100w, HC-KFS053, HC-KFS13]]
      - [SKR, "33", 0I, ~, [AS46, ASC46, RK54x, UMK24x, CSK24x]]
      - [SKR, "33", 0K, ~, $kr-matsushita-38mm]

      - [SKR, "46", ["00", "02", 0A], ~, ~]
      - [SKR, "46", "01", ~, $kr-steppers-60mm]
      - [SKR, "46", "03", ~, $kr-matsushita-60mm]
      - [SKR, "46", "04", ~, $kr-servos-60mm]
      - [SKR, "46", 0F, ~, [$kr-servos-40mm-to-50w, $kr-servos-40mm-100w, HC-KFS053, HC-KFS13]]
      - [SKR, "46", 0G, ~, $kr-matsushita-38mm]
rules:
  - id: option-not-made
    when: [{ series: KR }, { size: ["33", "46"] }]
    require: kr-brackets
    blame: [bracket, size]
    verdict: invalid
    message: "{series}{size} has no motor bracket {bracket}"
    bad: KR2001A+150LH0-005H
  - id: spelling-unconfirmed
    forbid:
      - { series: KR, size: "46", bracket: ["50", "60"] }
      - { series: KR, size: "55", bracket: "10" }
      - { series: KR, size: "65", bracket: ["10", "20"] }
    blame: [bracket, size]
    verdict: consult
    message: "{bracket} seems to be a motor housing of KR{size}, but the source does not tell it from a dimension"
    help: ask THK for the number of the housing
    source: THK General Catalog (2006), B-330 to B-335
    bad: KR4610A+540LH0-0060
