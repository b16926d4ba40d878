# The motors that ship on a KP, each with its drive and cables, and the flange that joins it to each size.
format: 1
schemes: [kp]
sets:
  kp-servos-to-100w: [M01, M02, M03, M04, M20, M21, M22, M23, M24, M25, M26, M27, M48, M49, M50, M51]
  kp-servos-to-400w: [M05, M06, M07, M08, M28, M29, M30, M31, M32, M33, M34, M35, M52, M53,
                      M54, M55, M56, M57, M58, M59]
  kp-panasonic-to-100w: [M11, M12, M13, M14]
  kp-panasonic-to-400w: [M15, M16, M17, M18]
  kp-small-steppers: [M40, M41, M42]
  kp-large-steppers: [M43, M44]
  kp-110v-motors: [M11, M13, M15, M17, M40, M41, M42, M43, M44, M45, M46, M47]
tables:
  kp-flanges:
    source: MOSIONX General Catalogue, single-axis robots 1-9-2
    key: [size, flange]
    rows:
      - ["26", [F00, F01, F02, F03]]
      - ["33", [F04, F05, F06, F07, F08, F09]]
      - ["46", [F10, F11, F12, F13, F14, F15, F16]]
  kp-motor-flanges:
    source: MOSIONX General Catalogue, single-axis robots tables 1.9.1 to 1.9.5
    key: [motor, size, flange]
    rows:
      # The 750 W servo motors and the PKE59 steppers are listed, and fit no size.
      - [$kp-servos-to-100w, "26", F01]
      - [$kp-servos-to-100w, "33", F05]
      - [$kp-servos-to-100w, "46", F12]
      - [$kp-servos-to-400w, "46", F10]
      - [$kp-panasonic-to-100w, "26", F02]
      - [$kp-panasonic-to-100w, "33", F06]
      - [$kp-panasonic-to-100w, "46", F13]
      - [$kp-panasonic-to-400w, "46", F11]
      - [$kp-small-steppers, "26", F03]
      - [$kp-small-steppers, "33", F09]
      - [$kp-large-steppers, "46", F15]
  kp-motors:
    source: MOSIONX General Catalogue, single-axis robots tables 1.9.1 to 1.9.5
    key: [motor]
    values: [motors, motor_power_w, motor_mass_kg, drive]
    rows:
      # Mitsubishi servo motors
      - [M01, [HG-KR053], 50, 0.34, MR-J4-10A]
      - [M02, [HG-KR053K], 50, 0.34, MR-J4-10A]
      - [M03, [HG-KR13], 100, 0.54, MR-J4-10A]
      - [M04, [HG-KR13K], 100, 0.54, MR-J4-10A]
      - [M05, [HG-KR23], 200, 0.91, MR-J4-20A]
      - [M06, [HG-KR23K], 200, 0.91, MR-J4-20A]
      - [M07, [HG-KR43], 400, 1.4, MR-J4-40A]
      - [M08, [HG-KR43K], 400, 1.4, MR-J4-40A]
      - [M09, [HG-KR73], 750, 2.8, MR-J4-70A]
      - [M10, [HG-KR73K], 750, 2.8, MR-J4-70A]
      # Panasonic servo motors
      - [M11, [MSMF5AZL1U2], 50, 0.32, MADLN01SE]
      - [M12, [MSMF5AZL1U2], 50, 0.32, MADLN05SE]
      - [M13, [MSMF011L1U2], 100, 0.47, MADLN11SE]
      - [M14, [MSMF012L1U2], 100, 0.47, MADLN05SE]
      - [M15, [MSMF021L1U2], 200, 0.82, MBDLN21SE]
      - [M16, [MSMF022L1U2], 200, 0.82, MADLN15SE]
      - [M17, [MSMF041L1U2], 400, 1.2, MCDLN31SE]
      - [M18, [MSMF042L1U2], 400, 1.2, MBDLN25SE]
      - [M19, [MSMF082L1U2], 750, 2.3, MCDLN35SE]
      # Yaskawa servo motors
      - [M20, [SGM7J-A5AF61], 50, 0.3, SGD7S-R70A00A]
      - [M21, [SGM7J-A5AF6C], 50, 0.6, SGD7S-R70A00A]
      - [M22, [SGM7J-A5AF6S], 50, 0.3, SGD7S-R70A00A]
      - [M23, [SGM7J-A5AF6E], 50, 0.6, SGD7S-R70A00A]
      - [M24, [SGM7J-01AF61], 100, 0.4, SGD7S-R90A00A]
      - [M25, [SGM7J-01AF6C], 100, 0.7, SGD7S-R90A00A]
      - [M26, [SGM7J-01AF6S], 100, 0.4, SGD7S-R90A00A]
      - [M27, [SGM7J-01AF6E], 100, 0.7, SGD7S-R90A00A]
      - [M28, [SGM7J-02AF61], 200, 0.8, SGD7S-1R6A00A]
      - [M29, [SGM7J-02AF6C], 200, 1.4, SGD7S-1R6A00A]
      - [M30, [SGM7J-02AF6S], 200, 0.8, SGD7S-1R6A00A]
      - [M31, [SGM7J-02AF6E], 200, 1.4, SGD7S-1R6A00A]
      - [M32, [SGM7J-04AF61], 400, 1.1, SGD7S-2R8A00A]
      - [M33, [SGM7J-04AF6C], 400, 1.7, SGD7S-2R8A00A]
      - [M34, [SGM7J-04AF6S], 400, 1.1, SGD7S-2R8A00A]
      - [M35, [SGM7J-04AF6E], 400, 1.7, SGD7S-2R8A00A]
      - [M36, [SGM7J-08AF61], 750, 2.2, SGD7S-5R5A00A]
      - [M37, [SGM7J-08AF6C], 750, 2.8, SGD7S-5R5A00A]
      - [M38, [SGM7J-08AF6S], 750, 2.2, SGD7S-5R5A00A]
      - [M39, [SGM7J-08AF6E], 750, 2.8, SGD7S-5R5A00A]
      # Oriental steppers, each also under the name of its set with the drive
      - [M40, [PKE543AC, RKS543AA-3], ~, 0.26, RKSD503-A]
      - [M41, [PKE544AC, RKS544AA-3], ~, 0.32, RKSD503-A]
      - [M42, [PKE545AC, RKS545AA-3], ~, 0.38, RKSD503-A]
      - [M43, [PKE566AC, RKS566AA-3], ~, 0.9, RKSD507-A]
      - [M44, [PKE569AC, RKS569AA-3], ~, 1.4, RKSD507-A]
      - [M45, [PKE596AC, RKS596AA-3], ~, 1.9, RKSD507-A]
      - [M46, [PKE599AC, RKS599AA-3], ~, 3, RKSD507-A]
      - [M47, [PKE5913AC, RKS5913AA-3], ~, 4.1, RKSD507-A]
      # Shihlin servo motors
      - [M48, [SME-L01030SAA], 100, 0.45, SDE-010A2]
      - [M49, [SME-L01030SAB], 100, 0.45, SDE-010A2]
      - [M50, [SME-L01030SBA], 100, 0.67, SDE-010A2]
      - [M51, [SME-L01030SBB], 100, 0.67, SDE-010A2]
      - [M52, [SME-L02030SAA], 200, 0.85, SDE-020A2]
      - [M53, [SME-L02030SAB], 200, 0.85, SDE-020A2]
      - [M54, [SME-L02030SBA], 200, 1.23, SDE-020A2]
      - [M55, [SME-L02030SBB], 200, 1.23, SDE-020A2]
      - [M56, [SME-L04030SAA], 400, 1.23, SDE-040A2]
      - [M57, [SME-L04030SAB], 400, 1.23, SDE-040A2]
      - [M58, [SME-L04030SBA], 400, 1.59, SDE-040A2]
      - [M59, [SME-L04030SBB], 400, 1.59, SDE-040A2]
      - [M60, [SME-L07530SAA], 750, 2.24, SDE-075A2]
      - [M61, [SME-L07530SAB], 750, 2.24, SDE-075A2]
      - [M62, [SME-L07530SBA], 750, 2.87, SDE-075A2]
      - [M63, [SME-L07530SBB], 750, 2.87, SDE-075A2]
  kp-motor-supplies:
    source: MOSIONX General Catalogue, single-axis robots tables 1.9.1 to 1.9.5
    key: [motor]
    values: [drive_supply]
    rows:
      - [$kp-110v-motors, 110 V]
      - [{ not: [none, $kp-110v-motors] }, 220 V]
rules:
  - id: motor-does-not-fit
    when: { motor: { not: [none] } }
    require: kp-motor-flanges
    on: [motor, size]
    blame: [motor, size]
    verdict: invalid
    message: no flange joins motor {motor} ({motor:meaning}) to KP{size}
    bad: KP03310VN-1-300-H+M30F05
  - id: option-not-made
    require: kp-flanges
    blame: [flange, size]
    verdict: invalid
    message: flange {flange} belongs to another size than KP{size}
    bad: KP02602KN-1-200-H+F04
  - id: motor-does-not-fit
    when: { motor: { not: [none] } }
    require: kp-motor-flanges
    blame: [flange, motor]
    verdict: invalid
    message: flange {flange} does not take motor {motor} ({motor:meaning})
    bad: KP04610VN-1-540-H+M15F10
