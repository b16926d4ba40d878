# Names that many sellers share, and that belong to none of them. docs/coverage/trade.md describes the sources.
format: 1
maker: Trade
many_sellers: true
precedence: 2
editions:
  - Trade names, from the tables of TECHNIX, NBS, LIMON, DLY, Wangong, FBJ, FLI, THK and TBI
