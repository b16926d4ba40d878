# NSK's series that none of the covered catalogues has.
format: 1
maker: NSK
not_covered:
  - { prefix: DH, like: ["DH#@@C#", "DH#@@K#"], note: these are long-life guides }
  - { prefix: DS, like: ["DS#@@C#", "DS#@@K#"], note: these are long-life guides }
  - { prefix: DV, like: ["DV#@@C#", "DV#@@K#"], note: these are long-life guides for dusty places }
  - { prefix: RB, like: ["RB#@@C#", "RB#@@K#"], note: these are low roller guides }
  - { prefix: [PSS, FSS, USS], note: these are ball screws with finished ends }
  - { prefix: W, like: ["W#FA-#", "W#MA-#", "W#SA-#", "W#KA-#"], note: these are ball screws }
  - { prefix: [RNFTL, RNFBL, RNFCL, RNCT, RNSTL], note: these are nuts of rolled ball screws }
  - { prefix: WBK, note: these are ball screw supports }
