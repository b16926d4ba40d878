# MISUMI's own parts. It also sells those of other makers, under their makers' codes.
format: 1
maker: MISUMI
also_called: [米思米, ミスミ]
not_covered:
  - prefix: [SEB, SSEB, SSEBL, SSEBZ, SSEBLZ, SSELB, SSELBL, SSELBZ, SSE2B, SSE2BL, SSE2BZ, SSEL2B, SSEBW, SSEBWL,
             SSEBWZ, SSELBW, SSE2BW]
    note: these are miniature guides
  - prefix: [SXR, SXRL, SX2R, SX2RL, SXW, SXWL, SX2W, SV2R, SV2RL, SVRL, SSXR, SSX2R, SSVR, SSV2R]
    note: these are ball guides
  - { prefix: BSS, like: ["BSS#-#"], note: these are ball screws }          # BSS138 is a transistor
  - { prefix: [BSSC, BSSE, BSSR, BSST, BSSZ, C-BSSC, C-BSSH], note: these are ball screws }
  - { prefix: [BSW, BSWE, BSWG, BRW, BRWE, BUN, BUR, BTN], note: these are ball screw supports }
  - { prefix: [PSFJ, SSFJ, PSSFJ, SFJT, SFJW, PSFJT, PSFJW, SFAD, PSFAD], note: these are shafts }
  - { prefix: SFJ, like: ["SFJ#-#"], note: these are shafts }               # SFJ is also a MOSIONX ball nut
  - prefix: [LMU, LMUW, LHFR, LHFS, LHFC, LHFRW, LHFSW, LHFCW, LHIRW, LHISW, LHICW, LHBB, LHBBW, LHSS, LHSSW]
    note: these are linear bushings
  - { prefix: [SHATN, STHRB, STHSB, STHCB], note: these are shaft supports }
  - { prefix: LX, like: ["LX15#", "LX20#", "LX26#", "LX30#", "LX45#"], note: these are single-axis actuators }
