format: 1
maker: Schaeffler
not_covered:
  - { prefix: [KUVE, KWVE, TKVD, KUSE, KWSE, TKSD], note: these are INA ball guides }
  - { prefix: [KUEM, KWEM, TKDM], note: these are INA miniature guides }
  - { prefix: [RUE, RWU], note: these are INA roller guides }
  - { prefix: KH, like: ["KH#-PP", "KH#PP", "KH#-B"], note: these are INA linear bushings }
