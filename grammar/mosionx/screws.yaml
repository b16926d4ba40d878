# Ball screws: a shaft with its nuts, a loose rolled shaft, and a loose rolled nut.
format: 1
maker: MOSIONX
fields:
  series:
    label: nut series
    one_of: [SFNU, SFU, OFU, SFNI, SFI, OFI, SCNI, SCI, SFM, SFA, SFB, SFJ, SCNH, XCNH, SFSQ, SFV, OFV, XSV, SFY, SFYA,
             XSY, XCYA, SFK, XSK, XSU, BSH]
    spellings:
      # The trade drops the N of SFNU, SFNI and SCNI. SFJ is left out: under that name others sell plain shafts.
      trade: { SFNU: SFNU, SFNI: SFNI, SCNI: SCNI, SFU: [SFNU, SFU], SFI: [SFNI, SFI], SCI: [SCNI, SCI], OFU: OFU,
               OFI: OFI, SFM: SFM, SFA: SFA, SFB: SFB, SCNH: SCNH, SFSQ: SFSQ, SFV: SFV, OFV: OFV, SFY: SFY, SFYA: SFYA,
               SFK: SFK, XSK: XSK, BSH: BSH }
      miniature: { SFK: SFK, XSK: XSK }
      xsv: { XSV: XSV }
      xsy: { XSY: XSY }
      xcya: { XCYA: XCYA }
      xsu: { XSU: XSU }
    meanings:
      SFNU: DIN flanged nut, internal return
      SFU: DIN flanged nut, internal return
      OFU: one-piece double nut with a DIN flange
      SFNI: flanged nut, internal return
      SFI: flanged nut, internal return
      OFI: one-piece double nut, internal return
      SCNI: keyed nut without a flange
      SCI: keyed nut without a flange
      SFM: flanged nut for milling machines
      SFA: high-speed DIN flanged nut
      SFB: quiet high-speed DIN flanged nut
      SFJ: quiet miniature high-lead nut
      SCNH: keyed nut for slide tables
      XCNH: short keyed nut for slide tables
      SFSQ: square nut
      SFV: heavy-load flanged nut, external return
      OFV: one-piece double nut, external return
      XSV: ground screw with finished ends
      SFY: high-lead flanged nut
      SFYA: high-lead flanged nut
      XSY: miniature high-lead flanged nut
      XCYA: miniature high-lead keyed nut
      SFK: miniature flanged nut
      XSK: miniature nut with a larger flange
      XSU: short miniature flanged nut
      BSH: nut with a threaded nose
  shaft_type:
    one_of: [SC, SS]
    meanings: { SC: standard shaft, SS: shaft for the high-speed nuts }
  hand:
    one_of: { R: right, L: left }
    usual: right
    meanings: { right: right-hand thread, left: left-hand thread }
  shaft_diameter_mm: { digits: 3 }
  lead_mm:
    one_of: { "01": 1, "02": 2, "2.5": 2.5, "04": 4, "05": 5, 5T: 5.08, "06": 6, "08": 8, "10": 10, "16": 16, "20": 20,
              "25": 25, "30": 30, "32": 32, "40": 40, "50": 50, "64": 64, "80": 80, "100": 100 }
    spellings: { listed: { "25": 2.5, "025": 2.5 } }       # as listings write SFK082.5
  # Turns x rows. The legend omits 2.7 turns, which XSV writes as B, and 3.8, for which C is the only fit. It has no
  # letter for 0.8 turns, so those nuts can be named and not ordered. A model's name ends in the product of the two.
  circuits:
    label: ball circuits
    one_of: { T2: 1x2, T3: 1x3, T4: 1x4, T5: 1x5, T6: 1x6, A1: 1.8x1, A2: 1.8x2, B1: [2.7x1, 2.8x1, 2.5x1], B2: 2.8x2,
              C1: [3.8x1, 3.5x1], C2: 3.8x2, D1: 4.8x1, E1: 5.8x1 }
    spellings:
      total: { "2": 1x2, "3": 1x3, "4": 1x4, "5": 1x5, "6": 1x6, "1.6": 0.8x2, "1.8": 1.8x1, "2.5": 2.5x1, "2.7": 2.7x1,
               "2.8": 2.8x1, "3.5": 3.5x1, "3.6": 1.8x2, "3.8": 3.8x1, "4.8": 4.8x1, "5.6": 2.8x2, "5.8": 5.8x1,
               "7.6": 3.8x2 }
    meanings:
      1x2: 2 circuits of 1 turn
      1x3: 3 circuits of 1 turn
      1x4: 4 circuits of 1 turn
      1x5: 5 circuits of 1 turn
      1x6: 6 circuits of 1 turn
      0.8x2: 2 circuits of 0.8 turns
      1.8x1: 1 circuit of 1.8 turns
      1.8x2: 2 circuits of 1.8 turns
      2.5x1: 1 circuit of 2.5 turns
      2.7x1: 1 circuit of 2.7 turns
      2.8x1: 1 circuit of 2.8 turns
      2.8x2: 2 circuits of 2.8 turns
      3.5x1: 1 circuit of 3.5 turns
      3.8x1: 1 circuit of 3.8 turns
      3.8x2: 2 circuits of 3.8 turns
      4.8x1: 1 circuit of 4.8 turns
      5.8x1: 1 circuit of 5.8 turns
  flange:
    one_of: { D: two-flats, S: one-flat, N: round }
    absent: none
    meanings: { two-flats: flange with two flats, one-flat: flange with one flat, round: round flange, none: no flange }
  process: { one_of: { F: rolled, G: ground } }
  grade:
    label: accuracy grade
    one_of: [C0, C1, C2, C3, C5, C7, C10]
    meanings:
      C0: lead within 3.5 µm in 300 mm
      C1: lead within 5 µm in 300 mm
      C2: lead within 7 µm in 300 mm
      C3: lead within 8 µm in 300 mm
      C5: lead within 18 µm in 300 mm, or 23 µm if rolled
      C7: lead within 50 µm in 300 mm
      C10: lead within 210 µm in 300 mm
  length_mm: { digits: [1, 5], label: shaft length }
  preload:
    one_of: [P0, P1, P2, P3, P4]
    meanings: { P0: axial play, P1: no play and at most a slight preload, P2: light preload, P3: medium preload,
                P4: heavy preload }
  nuts: { digits: [1, 2], min: 2, absent: 1, label: number of nuts }     # one nut is not written, and B1 is a finish
  nut_finish: { use: finish, label: nut finish }
  shaft_finish: { use: finish, label: shaft finish }
  finish: { use: finish }
schemes:
  screw:
    title: Ball screw, shaft with nut
    kind: screw
    source: MOSIONX General Catalogue, ball screws 2-1
    pattern: "{series}{hand}{shaft_diameter_mm}{lead_mm}{circuits}[{flange}]{process}{grade}-{length_mm}-{preload}\
              [-B{nuts}][+{nut_finish}{shaft_finish}]"
    model:                             # SFK00802, XSVR01210, XSYR01220A2D-00, and for the rest SFNU01605-4
      - "{series:miniature}{shaft_diameter_mm}{lead_mm}"
      - "{series:xsv}R{shaft_diameter_mm}{lead_mm}"
      - "{series:xsy}R{shaft_diameter_mm}{lead_mm}{circuits}D-00"
      - "{series:xcya}R{shaft_diameter_mm}{lead_mm}{circuits}-00"
      - "{series:xsu}R{shaft_diameter_mm}{lead_mm}{circuits}D-02"
      - "{series}{shaft_diameter_mm}{lead_mm}-{circuits:total}"
    also:
      # The headings of the XSV tables end in a drawing number, and the weight table leaves out the hand.
      - "{series:xsv}[{hand}]{shaft_diameter_mm}{lead_mm}-00"
      - "{series:xsv}[{hand}]{shaft_diameter_mm}{lead_mm}-01"
      - "{series:xsy}{shaft_diameter_mm}{lead_mm}{circuits}D-00"
      - "{series:xcya}{shaft_diameter_mm}{lead_mm}{circuits}-00"
      - "{series:xsu}{shaft_diameter_mm}{lead_mm}{circuits}D-02"
      # The trade: SFU1605, SFU1204-4, SFU1204 C7, SFU1605-600mm, SFU1605-L500-C7, SFU1605-4-600, SFU1605x600.
      - "{series:trade}[{hand}][-]{shaft_diameter_mm:2-3}{lead_mm}[-{circuits:total}][-{grade}]"
      - "{series:trade}[{hand}][-]{shaft_diameter_mm:2-3}{lead_mm}[-{grade}]-[L]{length_mm:3-4}[MM]"
      - "{series:trade}[{hand}][-]{shaft_diameter_mm:2-3}{lead_mm}-[L]{length_mm:3-4}[MM]-{grade}"
      - "{series:trade}[{hand}][-]{shaft_diameter_mm:2-3}{lead_mm}-{circuits:total}[-{grade}]-[L]{length_mm:3-4}[MM]"
      - "{series:trade}[{hand}][-]{shaft_diameter_mm:2-3}{lead_mm}X{length_mm:3-4}[MM]"
      # Also SFU1605*600, SFU1605-600L, SFU1605 L=600 and SFU1605-T4.
      - "{series:trade}[{hand}][-]{shaft_diameter_mm:2-3}{lead_mm}*{length_mm:3-4}[MM]"
      - "{series:trade}[{hand}][-]{shaft_diameter_mm:2-3}{lead_mm}[-{grade}]-{length_mm:3-4}L"
      - "{series:trade}[{hand}][-]{shaft_diameter_mm:2-3}{lead_mm}[-{grade}]-L={length_mm:3-4}[MM]"
      - "{series:trade}[{hand}][-]{shaft_diameter_mm:2}{lead_mm}-{circuits}[{flange}]"
      - "{series:miniature}{shaft_diameter_mm:2}{lead_mm:listed}"
    generic: true
    example: SFUR02504T4DGC5-600-P1-B2+N3N3
    bad: SFNUR02010T4DGC5-600-P1
  screw-shaft:
    title: Rolled ball screw shaft
    kind: screw-shaft
    source: MOSIONX General Catalogue, ball screws 2-3-3
    pattern: "{shaft_type}{hand}{shaft_diameter_mm}{lead_mm}[{mark}]{process}{grade}-{length_mm}[+{finish}]"
    model: "{shaft_type}{hand}{shaft_diameter_mm}{lead_mm}"
    also: ["{shaft_type}{hand}{shaft_diameter_mm}{lead_mm}{mark}"]
    fields:
      mark:                            # as in the shaft tables' SCR02510-A and SCR01604(N)
        label: shaft mark
        one_of: { "-A": A, "-B": B, "(N)": N }
        absent: none
    example: SCR02505FC7-1000+N3
    bad: SCL02020FC7-600
  screw-nut:
    title: Loose nut for a rolled ball screw
    kind: screw-nut
    source: MOSIONX General Catalogue, ball screws 2-3-3
    pattern: "G{series}{hand}{shaft_diameter_mm}{lead_mm}{circuits}[{flange}][+{finish}]"
    fixed: { process: rolled }
    example: GSFNUR02005T4D+N3
    bad: GSFUR02506T4D
