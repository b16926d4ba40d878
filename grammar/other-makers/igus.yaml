format: 1
maker: igus
not_covered:
  - { prefix: [RJM, RJMP, RJ4JP, RJUM, RJZM, FJUM, OJUM], note: these are drylin plain bushings }
  - { prefix: [WJ200UM, WSQ], note: these are parts of drylin W guides }
