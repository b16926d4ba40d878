# Ball screws, and the housings of their nuts. One name serves for the nut alone and for the nut on its shaft.
format: 1
maker: Trade
schemes:
  trade-screw:
    title: Ball screw or its nut
    kind: screw
    source: TECHNIX, pp. 78 to 80, and the tables of NBS, LIMON, DLY and Wangong
    pattern: "{series}[{hand}]{shaft_diameter_mm}{lead_mm}[-{circuits}][-{suffix}][-{grade}][-{length_mm}mm]"
    model: "{series}{shaft_diameter_mm}{lead_mm}"
    also:
      # SFU-1605, SFU1605-T4D, SFU1605-600, SFU1605-4-C7-L600, SFU1605 L=600mm and SFU1204-DM-485.
      - "{series}[{hand}]-{shaft_diameter_mm}{lead_mm}[-{circuits}[D]][-{suffix}][-{grade}]"
      - "{series}[{hand}]-{shaft_diameter_mm}{lead_mm}[-{circuits}][-{suffix}][-{grade}]-[L][=]{length_mm:3-4}[MM]"
      # SFU1605-600-C7, SFU1605-600L, SFU1605x600 and SFU1605*600.
      - "{series}[{hand}]-{shaft_diameter_mm}{lead_mm}[-{circuits}]-[L][=]{length_mm:3-4}[MM]-{grade}"
      - "{series}[{hand}]-{shaft_diameter_mm}{lead_mm}[-{circuits}][-{grade}]-{length_mm:3-4}L"
      - "{series}[{hand}]-{shaft_diameter_mm}{lead_mm}[-{circuits}][-{grade}]X{length_mm:3-4}[MM]"
      - "{series}[{hand}]-{shaft_diameter_mm}{lead_mm}[-{circuits}][-{grade}]*{length_mm:3-4}[MM]"
      # SFK0825 and SFK08025, which are how listings write SFK082.5.
      - "{series:miniature}-{shaft_diameter_mm:eight}{lead_mm:listed}[-{grade}]"
      - "{series:miniature}-{shaft_diameter_mm:eight}{lead_mm:listed}[-{grade}]-[L]{length_mm:3-4}[MM]"
      # SFH01605-3.8, with the diameter padded as TBI does. The series that MOSIONX lists keep that spelling as its own.
      - "{series:padded}[{hand}]0{shaft_diameter_mm}{lead_mm}[-{circuits}][-{grade}]"
      - "{series:padded}[{hand}]0{shaft_diameter_mm}{lead_mm}[-{circuits}][-{grade}]-[L]{length_mm:3-4}[MM]"
    fields:
      series:
        label: nut series
        one_of: [SFU, DFU, SFI, DFI, SFE, SFY, SFS, SFH, SFK, RM]
        spellings:
          miniature: [SFK]
          padded: [DFU, DFI, SFE, SFS, SFH]
        meanings:
          SFU: DIN flanged nut, internal return
          DFU: double nut with a DIN flange
          SFI: flanged nut, internal return
          DFI: double nut, internal return
          SFE: high-lead flanged nut
          SFY: high-lead flanged nut
          SFS: high-speed DIN flanged nut
          SFH: high-speed DIN flanged nut
          SFK: miniature flanged nut
          RM: rolled screw with a nut of the seller's choice
      hand:
        one_of: { R: right, L: left }
        absent: unmarked
        meanings: { right: right-hand thread, left: left-hand thread, unmarked: "right-hand thread, as is usual" }
      shaft_diameter_mm:
        one_of: { "04": 4, "06": 6, "08": 8, "10": 10, "12": 12, "14": 14, "16": 16, "20": 20, "25": 25, "32": 32,
                  "40": 40, "50": 50, "63": 63, "80": 80 }
        spellings: { eight: { "08": 8 } }
      lead_mm:
        one_of: { "01": 1, "02": 2, "2.5": 2.5, "03": 3, "04": 4, "05": 5, "06": 6, "08": 8, "10": 10, "16": 16,
                  "20": 20, "25": 25, "32": 32, "40": 40, "50": 50, "64": 64, "80": 80, "100": 100 }
        spellings: { listed: { "25": 2.5, "025": 2.5 } }
      circuits:                        # turns x rows; the name gives their product, which SFE rounds
        label: ball circuits
        left_to_seller: true
        one_of: { "2": 1x2, "3": [1x3, 1.7x2, 0.7x2], "4": [1x4, 1.7x2-long], "5": 1x5, "6": [1x6, 1.7x4, 0.7x4],
                  "1.6": 0.8x2, "1.8": 1.8x1, "2.8": 2.8x1, "3.6": 1.8x2, "3.8": 3.8x1, "5.6": 2.8x2, T3: 1x3, T4: 1x4 }
        meanings:
          1x2: 2 circuits of 1 turn
          1x3: 3 circuits of 1 turn
          1x4: 4 circuits of 1 turn
          1x5: 5 circuits of 1 turn
          1x6: 6 circuits of 1 turn
          0.7x2: 2 circuits of 0.7 turns
          0.7x4: 4 circuits of 0.7 turns
          0.8x2: 2 circuits of 0.8 turns
          1.7x2: 2 circuits of 1.7 turns
          1.7x2-long: 2 circuits of 1.7 turns in DLY's longer nut
          1.7x4: 4 circuits of 1.7 turns
          1.8x1: 1 circuit of 1.8 turns
          1.8x2: 2 circuits of 1.8 turns
          2.8x1: 1 circuit of 2.8 turns
          2.8x2: 2 circuits of 2.8 turns
          3.8x1: 1 circuit of 3.8 turns
      suffix:
        label: seller's suffix
        one_of: [DM]
        absent: none
        meanings: { DM: Dold Mechatronik's mark on a whole screw }
      grade:
        label: accuracy grade
        left_to_seller: true
        one_of: [C7, C5, C3, C10]
        meanings:
          C3: lead within 8 µm in 300 mm
          C5: lead within 18 µm in 300 mm, or 23 µm if rolled
          C7: lead within 50 µm in 300 mm
          C10: lead within 210 µm in 300 mm
      length_mm: { digits: [2, 4], min: 50, label: shaft length, left_to_seller: true }
    left_to_seller: [preload, machining of the ends]
    example: SFU1605-4-C7-600mm
    bad: DFU1650
  trade-nut-housing:
    title: DSG housing for a ball nut
    kind: nut-housing
    source: TECHNIX, p. 81
    pattern: DSG{shaft_diameter_mm}
    also: ["DSG-{shaft_diameter_mm}[H]", "DSG-{shaft_diameter_mm:screw}[H]"]
    fields:
      shaft_diameter_mm:
        label: screw diameter
        one_of: [12, 16, 20, 25, 32, 40, 50]
        spellings:                     # the housing is also named after a screw that it takes, whatever the lead
          screw: { "1204": 12, "1205": 12, "1210": 12, "1604": 16, "1605": 16, "1610": 16, "2005": 20, "2010": 20,
                   "2505": 25, "2510": 25, "3205": 32, "3210": 32, "4005": 40, "4010": 40, "5005": 50, "5010": 50 }
    example: DSG16
    bad: DSG18
