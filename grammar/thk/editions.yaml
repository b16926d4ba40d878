format: 1
maker: THK
precedence: 2
editions:
  - THK LM Guide General Catalog, Russian edition 511, undated
  - THK General Catalog, English edition of 2006 # the KR and SKR actuators, and the guides that edition 511 dropped
