# THK's other series. Where other trades use the same letters, as in MX25L128 or HR911105A, `like` asks for more of the code.
format: 1
maker: THK
not_covered:
  - { prefix: [SRG, SRN, SRW], note: these are roller guides }
  - { prefix: [HRW, SHW], note: these are wide guides }
  - { prefix: [SVR, SVS, SNR, SNS, NRS], note: these are guides for machine tools }
  - prefix: NR
    like: ["NR#R", "NR#LR", "NR#LA", "NR#LB", "NR#XR", "NR#XL", "NR#XA", "NR#XB", "NR#A#", "NR#B#"]
    note: these are guides for machine tools
  - { prefix: RSH, like: ["RSH#", "#RSH#"], note: these are miniature guides }
  - { prefix: EPF, like: ["EPF#M"], note: these are guides with a limited stroke }
  - { prefix: GSR, note: these are guides with separate rails }
  - prefix: HR
    like: ["#HR#", HR918, HR1123, HR1530, HR2042, HR2555, HR3065, HR3575, HR4085, HR50105, HR60125]
    note: these are guides with separate rails
  - { prefix: CSR, like: ["#CSR#", CSR15, CSR20, CSR25, CSR30, CSR35, CSR45], note: these are cross guides }
  - { prefix: SCR, like: ["#SCR#"], note: these are cross guides }    # SCR alone begins a MOSIONX screw shaft
  - { prefix: MX, like: ["#MX#M", "#MX#WM", MX5M, MX7WM], note: these are miniature cross guides }
  - { prefix: [HCR, HMG], note: these are curved guides }
  - { prefix: JR, like: ["JR#A", "JR#B", "JR#R"], note: these are guides whose rail is a structural beam }
  - { prefix: NSR, like: ["NSR#TBC"], note: these are self-aligning guides }
  - { prefix: HSR-M1, like: ["HSR#M1"], note: these are guides for high temperatures or a vacuum }
  - { prefix: SR-M1, like: ["SR#M1"], note: these are guides for high temperatures }
  - { prefix: RSR-M1, like: ["RSR#M1", "#RSR#M1"], note: these are miniature guides for high temperatures }
  - { prefix: HSR-M2, like: ["HSR#M2"], note: these are corrosion-resistant guides }
  - { prefix: SR-MS, like: ["SR#MS"], note: these are oil-free guides }
  - { prefix: [JSHW, JSRG, JSRW, JHRW, JSV], note: these are bellows for series that are not covered }
  - { prefix: [BNK, BNF, BNFN, BTK], note: these are ball screws }
# Solid-state relays, then transistors. SSR25A is a relay too, but may as well be a guide with the wrong block.
look_alikes: ["SSR#DA", "SSR#DA-H", "SSR#DAH", "SSR#AA", "SSR#AA-H", "SSR#DD", "SSR#VA", SSR10A, SSR40A, SSR50A, SSR60A,
              "RSR0#N#", "RSR0#N#TL", "RSR0#P#", "RSR0#P#TL"]
