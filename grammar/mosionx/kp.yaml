# KP single-axis robots. Motor, flange, cover and switches have no codes of their own: they follow the `+`.
format: 1
maker: MOSIONX
schemes:
  kp:
    title: KP single-axis robot
    kind: actuator
    source: MOSIONX General Catalogue, single-axis robots 1-3-2
    pattern: "KP{size}{lead_mm}{nut}{slider}-{sliders}-{rail_length_mm}-{grade}[{shaft_end}]\
      +[{motor}]{flange}[{cover}][{switch}]"
    model: KP{size:short}{lead_mm}{slider}
    fixed: { series: KP }
    example: KP03305VN-1-300-P(D)+M01F05C01S05
    bad: KP03305VN-1-250-H+F04
fields:
  size:
    # The printed code has 026 and its legend has 26.
    one_of: { "026": "26", "033": "33", "046": "46", "26": "26", "33": "33", "46": "46" }
    spellings:
      short: { "26": "26", "33": "33", "46": "46" }
  lead_mm: { one_of: { "02": 2, "05": 5, "10": 10, "20": 20 } }
  nut:
    one_of: [K, V, X]
    meanings: { K: standard nut of KP26, V: standard nut of KP33 and KP46, X: special nut }
  slider:
    one_of: { N: standard, S: light }
    meanings: { standard: standard slider, light: short slider for light loads }
  sliders: { one_of: { "1": 1, "2": 2 }, usual: 1, label: number of sliders }
  rail_length_mm: { digits: [3, 4] }
  grade: { one_of: { N: normal, H: high, P: precision } }
  shaft_end:
    one_of: { (D): thick }
    absent: standard
    meanings: { standard: standard shaft end, thick: thickened shaft end }
  motor:
    one_of: [
      M01, M02, M03, M04, M05, M06, M07, M08, M09, M10, M11, M12, M13, M14, M15, M16, M17, M18, M19, M20, M21, M22,
      M23, M24, M25, M26, M27, M28, M29, M30, M31, M32, M33, M34, M35, M36, M37, M38, M39, M40, M41, M42, M43, M44,
      M45, M46, M47, M48, M49, M50, M51, M52, M53, M54, M55, M56, M57, M58, M59, M60, M61, M62, M63,
    ]
    absent: none
    meanings: {
      none: no motor,
      M01: HG-KR053, M02: HG-KR053K, M03: HG-KR13, M04: HG-KR13K, M05: HG-KR23, M06: HG-KR23K, M07: HG-KR43,
      M08: HG-KR43K, M09: HG-KR73, M10: HG-KR73K, M11: MSMF5AZL1U2 at 110 V, M12: MSMF5AZL1U2 at 220 V,
      M13: MSMF011L1U2, M14: MSMF012L1U2, M15: MSMF021L1U2, M16: MSMF022L1U2, M17: MSMF041L1U2, M18: MSMF042L1U2,
      M19: MSMF082L1U2, M20: SGM7J-A5AF61, M21: SGM7J-A5AF6C, M22: SGM7J-A5AF6S, M23: SGM7J-A5AF6E, M24: SGM7J-01AF61,
      M25: SGM7J-01AF6C, M26: SGM7J-01AF6S, M27: SGM7J-01AF6E, M28: SGM7J-02AF61, M29: SGM7J-02AF6C,
      M30: SGM7J-02AF6S, M31: SGM7J-02AF6E, M32: SGM7J-04AF61, M33: SGM7J-04AF6C, M34: SGM7J-04AF6S,
      M35: SGM7J-04AF6E, M36: SGM7J-08AF61, M37: SGM7J-08AF6C, M38: SGM7J-08AF6S, M39: SGM7J-08AF6E, M40: PKE543AC,
      M41: PKE544AC, M42: PKE545AC, M43: PKE566AC, M44: PKE569AC, M45: PKE596AC, M46: PKE599AC, M47: PKE5913AC,
      M48: SME-L01030SAA, M49: SME-L01030SAB, M50: SME-L01030SBA, M51: SME-L01030SBB, M52: SME-L02030SAA,
      M53: SME-L02030SAB, M54: SME-L02030SBA, M55: SME-L02030SBB, M56: SME-L04030SAA, M57: SME-L04030SAB,
      M58: SME-L04030SBA, M59: SME-L04030SBB, M60: SME-L07530SAA, M61: SME-L07530SAB, M62: SME-L07530SBA,
      M63: SME-L07530SBB,
    }
  flange:
    one_of: [F00, F01, F02, F03, F04, F05, F06, F07, F08, F09, F10, F11, F12, F13, F14, F15, F16]
    label: motor flange
    meanings:
      F00: bare motor housing of size 26
      F01: size 26 flange for Mitsubishi, Yaskawa and Shihlin motors to 100 W
      F02: size 26 flange for Panasonic motors to 100 W
      F03: size 26 flange for Oriental PKE54 steppers
      F04: bare motor housing of size 33
      F05: size 33 flange for Mitsubishi, Yaskawa and Shihlin motors to 100 W
      F06: size 33 flange for Panasonic motors to 100 W
      F07: size 33 flange for which no motor is listed
      F08: size 33 flange for which no motor is listed
      F09: size 33 flange for Oriental PKE54 steppers
      F10: bare motor housing of size 46, for Mitsubishi, Yaskawa and Shihlin motors of 200 and 400 W
      F11: size 46 flange for Panasonic motors of 200 and 400 W
      F12: size 46 flange for Mitsubishi, Yaskawa and Shihlin motors to 100 W
      F13: size 46 flange for Panasonic motors to 100 W
      F14: size 46 flange for which no motor is listed
      F15: size 46 flange for Oriental PKE56 steppers
      F16: size 46 flange for which no motor is listed
  cover:
    one_of: { C01: top, C02: low-housing }
    absent: none
    meanings: { none: no cover, top: aluminium dust cover, low-housing: low bearing housing }
  switch:
    one_of: [S01, S02, S03, S04, S05, S06, S07, S08, S09, S10, S11, S12, S13, S14, S15]
    absent: none
    meanings:
      none: no limit switches
      S01: switch rail alone for size 26
      S02: switch rail alone for size 33
      S03: switch rail alone for size 46
      S04: three Omron EE-SX671 switches for size 26
      S05: three Omron EE-SX671 switches for size 33
      S06: three Omron EE-SX671 switches for size 46
      S07: three Omron EE-SX674 switches for size 26
      S08: three Omron EE-SX674 switches for size 33
      S09: three Omron EE-SX674 switches for size 46
      S10: three SUNX GX-F12A switches for size 26
      S11: three SUNX GX-F12A switches for size 33
      S12: three SUNX GX-F12A switches for size 46
      S13: three SUNX GX-F12A-P switches for size 26
      S14: three SUNX GX-F12A-P switches for size 33
      S15: three SUNX GX-F12A-P switches for size 46
