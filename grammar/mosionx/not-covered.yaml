# TBI Motion's series that the MOSIONX catalogue lacks. The short names of SFH, SFS, SFE, DFU and DFI are the trade's.
format: 1
maker: MOSIONX
not_covered:
  - { prefix: [THH, THS, THC], note: these are TBI's TH guides }
  - prefix: [SFHR, SFHL, SFSR, SFSL, SFER, SFEL, SFNHR, SFNHL, DFUR, DFUL, DFIR, DFIL, DFSR, DFSL, DFVR, DFVL]
    note: these are order codes of TBI ball screws from other editions
  - { prefix: [SFNH, DFS, DFV], note: these are TBI ball nuts from other editions }
